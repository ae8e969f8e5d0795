// Valid code that a parser must not trip over.
const kept = (language, element) => [element, language, `x = [[‸1], [${element}]]`, `x = [1, ${element}]`];
const before = (language, code) => [`after ${code}`, language, `${code}\nx = [[1], [2]]\n`, `${code}\nx = [1, 2]\n`];

export default [
  kept("javascriptreact", "<A>{/* note */}</A>"),
  kept("javascript", "import(a, { with: { type: 'json' } })"),
  kept("typescript", "(v): v is Row => true"),
  kept("typescript", "() => { try { f(); } catch (e: unknown) {} }"),
  kept("typescript", "() => { [a.b, a.c] = g(); }"),
  kept("typescript", "a?.<T>()"),
  kept("typescriptreact", "<Menu<Id> open={1} />"),
  kept("python", "lambda a, /: a"),
  kept("python", "a[*b]"),
  kept("python", "t'{a}'"),
  before("typescriptreact", "f(<p><Menu<Id> open={1} /></p>);"),
  before("typescript", "const f = async <T extends A>(o: { k: string }) => {};"),
  before("typescript", "f<[a, b?]>();"),
  before("python", "match p:\n    case []: pass\n    case [[], [q]]: pass\n    case ((), ()): pass"),
  [
    "in an attribute of a generic tag",
    "typescriptreact",
    "x = <Menu<Id> rows={[[‸1], [2]]} />",
    { text: "x = <Menu<Id> rows={[1, 2]} />", warns: /the value of rows/, notes: "warning holder 1:15" },
  ],
  [
    "module words as names",
    "java",
    "class A { int[][] a = {{‸e.from, e.to}, {with}}; }",
    { text: "class A { int[][] a = {e.from, e.to, with}; }", notes: "warning type 1:11" },
  ],
  [
    "a record pattern",
    "java",
    "class A { Object[][] a = {{‸1}, {p instanceof P(int x)}}; }",
    { text: "class A { Object[][] a = {1, p instanceof P(int x)}; }", notes: "warning type 1:11" },
  ],
  [
    "a comparison is not a type argument",
    "java",
    "class A { Object[][] a = {{‸i<MAX, null, j>>1}, {2}}; }",
    { text: "class A { Object[][] a = {i<MAX, j>>1, 2}; }", dropped: 1, notes: "warning type 1:11" },
    { nulls: "drop" },
  ],

  [
    "a pattern of a generic arrow",
    "typescript",
    "const f = async <T extends A>([a, [b]]: T) => a;",
    { error: "no-array" },
  ],
  ["a pattern that assigns to a member", "javascript", "({ p: [a.x, [b]] } = d);", { error: "no-array" }],
  [
    "a type in a default interface",
    "typescript",
    "export default interface I { a: [[number], [string]] }",
    { error: "no-array" },
  ],
  ["a type with an optional member", "typescript", "f<[[‸a], b], [c?]>();", { error: "no-array" }],
  ["a constructor type", "typescript", "type F = abstract new () => [[1], 2];", { error: "no-array" }],

  [
    "half-typed code above",
    "typescript",
    "function f() {\n  const a = g(.\n  const b = [[‸1], [2]];\n}",
    {
      text: "function f() {\n  const a = g(.\n  const b = [1, 2];\n}",
      warns: /the call to g/,
      notes: "warning call 2:13",
    },
  ],
  [
    "a call that is not closed yet",
    "javascript",
    "draw([[‸1], [2]], ",
    { text: "draw([1, 2], ", notes: "warning call 1:1" },
  ],
  [
    "brackets and quotes in a pattern",
    "javascript",
    "s.split(/[`'[]/);\nx = [[‸1], [2]];",
    "s.split(/[`'[]/);\nx = [1, 2];",
  ],
  [
    "an apostrophe in JSX text",
    "javascriptreact",
    "x = <p>it's ( <A v={[[‸1], [2]]} /></p>;",
    { text: "x = <p>it's ( <A v={[1, 2]} /></p>;", notes: "warning holder 1:18" },
  ],
  ["a missing comma is still an error", "typescript", "x = [[‸1 2], [3]];", { error: "syntax", line: 1, column: 9 }],
  [
    "a stray mark among type arguments",
    "java",
    "x = List.of(new ArrayList<#>(List.of(1)));",
    { error: "syntax", column: 27 },
  ],
  ["a call before a colon", "plaintext", "[[Array.of(1): 2], [3]]", "[Array.of(1): 2, 3]"],
];
