// Printouts, embedded code and other languages.
const cutShort = { error: "syntax", says: /cut short/i };
const printout = { error: "syntax", says: /plaintext/ };
const fence = (language, code) => `# Notes [[a]]\n\n\`\`\`${language}\n${code}\n\`\`\`\n`;

export default [
  ["one column of a query", "plaintext", "[(4,), (5,)]", "[4, 5]"],
  ["rows of a query", "json", "[(4, 'a'), (5, 'b')]", "[4, 'a', 5, 'b']"],
  ["None is a null", "plaintext", "[['a', None], [True]]", "['a', True]", { nulls: "drop" }],
  ["a list of arrays", "plaintext", "[array([1., 2.], dtype=float32), array([[3.]], dtype=float32)]", "[1., 2., 3.]"],
  ["a list of tensors", "python", "x = [tensor([1, 2]), tensor([3])]", "x = [1, 2, 3]"],
  ["NumPy's print", "plaintext", "[[7 8]\n [9 6]]", "[7, 8,\n 9, 6]"],
  ["NumPy's print, signed", "plaintext", "[[ 0.5  -0.25]\n [-1.5   nan ]]", { loosely: "[0.5, -0.25, -1.5, nan]" }],
  ["words with blanks", "plaintext", "[[New York, Oslo], [San Jose]]", "[New York, Oslo, San Jose]"],
  [
    "objects as Node prints them",
    "log",
    "[ [ Point { x: 1, y: 2 } ], [ Point { x: 3, y: 4 } ] ]",
    "[ Point { x: 1, y: 2 }, Point { x: 3, y: 4 } ]",
  ],
  [
    "objects as Python prints them",
    "plaintext",
    "[[<Item: a>, <Item: b>], [<Item: c>]]",
    "[<Item: a>, <Item: b>, <Item: c>]",
  ],
  ["braces", "plaintext", "{{1, 0}, {0, 1}}", "{1, 0, 0, 1}"],
  ["some rows", "plaintext", "[1, 2],\n[3, 4]\n", "1, 2,\n3, 4\n"],
  ["a missing comma is still one", "plaintext", "[[1 2], [3]]", { error: "syntax", line: 1, column: 5 }],
  ["cut short by Node", "plaintext", "[ [ [Array], [Array] ], [ 1 ] ]", cutShort],
  ["cut short by NumPy", "plaintext", "[[1 2 ... 8 9]\n [3 4 ... 6 7]]", cutShort],
  ["a printout in JSON", "json", "[[7 8]\n [9 6]]", printout],
  ["a printed column in Python", "python", "[[0.5 ]\n [0.25]]", printout],
  ["a printout in Java", "java", "[[1, 2], [3, 4]]", printout],
  ["selected after a word", "python", "<QuerySet «[('a',), ('b',)]»>", "<QuerySet ['a', 'b']>"],
  [
    "selected in a Java string",
    "java",
    'class B { String s = "«[[1, 2], [3]]»"; }',
    'class B { String s = "[1, 2, 3]"; }',
  ],
  ["an unknown call is named", "python", "x = [vec([1, 2]), vec([3]), f(4)]", { untouched: true, kept: 2 }],
  ["a product is named", "python", "x = [[0] * 3, [1]]", { text: "x = [[0] * 3, 1]", kept: 1 }],

  [
    "a script in Vue",
    "vue",
    '<template>[[a]]</template>\n<script setup lang="ts">\nconst a = [[‸1], [2]] as const\n</script>',
    '<template>[[a]]</template>\n<script setup lang="ts">\nconst a = [1, 2] as const\n</script>',
  ],
  [
    "all of a page",
    "html",
    '<p>[[a]]</p><script type="application/json">[[1],[2]]</script><script>f([[3]])</script>',
    '<p>[[a]]</p><script type="application/json">[1,2]</script><script>f([3])</script>',
  ],
  [
    "a cursor in a fence",
    "markdown",
    fence("py", "g = [(‸1, 2), (3, 4)]  # rows"),
    fence("py", "g = [1, 2, 3, 4]  # rows"),
  ],
  [
    "a fault has the document's place",
    "markdown",
    fence("json", "[[‸1], [2 3]]"),
    { error: "syntax", line: 4, column: 10 },
  ],

  [
    "a table",
    "c",
    "int m[2][2] = «{\n  {1, 0}, // top\n  {0, '}'},\n}»;",
    "int m[2][2] = {\n  1, 0, // top\n  0, '}',\n};",
  ],
  ["designated initialisers", "c", "P p[1][2] = «{{{.x = 1}, {.x = 2}}}»;", "P p[1][2] = {{.x = 1}, {.x = 2}};"],
  ["a preprocessor line", "cpp", "int m[][1] = «{\n#if A\n{1},\n#endif\n{2}}»;", { error: "syntax", line: 2 }],
  ["a rectangle", "csharp", "var a = «new int[,] {{1, 2}, {3, 4}}»;", "var a = new int[] {1, 2, 3, 4};"],
  ["slices", "go", "m := «[][]int{{1, 2}, {3}}»", "m := []int{1, 2, 3}"],
  ["structs in slices", "go", "m := «[][]Point{{{1, 2}}, {{3, 4}}}»", "m := []Point{{1, 2}, {3, 4}}"],
  ["vectors", "rust", "let v = «vec![vec![1u8, 2], vec![b']']]»;", "let v = vec![1u8, 2, b']'];"],
  ["a repeat", "rust", "let v = «[[0; 2], [1, 2]]»;", "let v = [[0; 2], 1, 2];"],
  ["both spellings", "php", "$a = «array([1, $b], array(3), ['id' => 4])»;", "$a = array(1, $b, 3, ['id' => 4]);"],
  ["symbols", "ruby", "a = «[[:a, nil], # [one\n     [%w[b c]]]»", "a = [:a, nil, # [one\n     %w[b c]]"],
  ["comments", "toml", "x = «[\n  [1, 2], # it's [a\n  [3],\n]»", "x = [\n  1, 2, # it's [a\n  3,\n]"],
  [
    "plain scalars",
    "yaml",
    "x: «[*base, [it's, http://a.org/b#c], &n [1]]»",
    "x: [*base, it's, http://a.org/b#c, &n [1]]",
  ],
];
