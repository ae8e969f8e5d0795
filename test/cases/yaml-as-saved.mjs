// YAML as editors really leave it, and YAML inside Markdown.
const toPaths = { call: "toPaths" };
const fromPaths = { call: "fromPaths" };
const gather = { call: "gather" };
const codeBlock = (code, name = "yaml") => "```" + name + "\n" + code + "```\n";
const [nested, flat] = [codeBlock("[[1], [2]]\n", "json"), codeBlock("[1, 2]\n", "json")];
const skips = (name, block, because, rules) => [
  name,
  "markdown",
  block + nested,
  { text: block + flat, warns: because },
  rules,
];

export default [
  ["a last line of indentation alone", "yaml", "a:\n  b: |\n    x\n    ", "a.b: |\n  x\n", toPaths],
  ["a last line that is part of the value", "yaml", "a:\n  b: |\n    x\n      ", "a.b: |\n  x\n    ", toPaths],
  [
    "kept line breaks move to the end",
    "yaml",
    "a.x: 1\nb: |+\n  t\n\na.y: 2",
    'a:\n  x: 1\n  "y": 2\nb: |+\n  t\n\n',
    fromPaths,
  ],
  ["an explicit indentation", "yaml", "- - |2\n     x\n  \n- 1\n", "- |2\n   x\n\n- 1\n"],
  [
    "a tab before a comment",
    "yaml",
    "k:\n\t# c\n a.b: 1\n z: 2\n",
    "k:\n\t# c\n a:\n  b: 1\n z: 2\n",
    { ...fromPaths, path: "k" },
  ],
  ["a tab on an empty line", "yaml", "a:\n  -\n\t\n  - 1\n", "a[0]:\n\na[1]: 1\n", toPaths],
  ["kept line breaks alone, after a comment", "yaml", "a: 1\nb:\n  c: |+ # n\n\n", "a: 1\nb.c: |+ # n\n\n", toPaths],
  ["a byte-order mark", "yaml", "\ufeff- a\n- [b]\n", "\ufeff- a\n- b\n"],
  [
    "the version's own numbers",
    "yaml",
    "%YAML 1.1\n---\n- [010, 10, 8]\n",
    "%YAML 1.1\n---\n- 010\n- 10\n",
    { repeats: "drop" },
  ],
  [
    "the version's own booleans",
    "yaml",
    "%YAML 1.1\n---\n[[yes], [true, s]]",
    "%YAML 1.1\n---\n[yes, true]",
    { elementType: "boolean", onMismatch: "drop" },
  ],
  [
    "the next document inherits 1.1",
    "yaml",
    "%YAML 1.1\n---\n[1]\n---\n[[on], yes]",
    "%YAML 1.1\n---\n[1]\n---\n[on]",
    { repeats: "drop" },
  ],
  [
    "a handle for YAML's own tags",
    "yaml",
    "%TAG !y! tag:yaml.org,2002:\n---\n[[!y!int '1']]",
    "%TAG !y! tag:yaml.org,2002:\n---\n[!y!int '1']",
    { elementType: "integer" },
  ],
  [
    "a handle that is taken over",
    "yaml",
    "%TAG !! tag:x,2000:\n---\n[[!!null a]]",
    "%TAG !! tag:x,2000:\n---\n[!!null a]",
    { nulls: "drop" },
  ],
  ["gathering keeps the version", "yaml", "%YAML 1.1\n---\n- yes\n---\n- 1\n", "%YAML 1.1\n---\n- yes\n- 1\n", gather],
  [
    "gathering keeps a tag's handle",
    "yaml",
    "%TAG !e! tag:x,2000:\n---\n- !e!f a\n",
    "%TAG !e! tag:x,2000:\n---\n- !e!f a\n",
    gather,
  ],
  [
    "two versions make no array",
    "yaml",
    "- yes\n...\n%YAML 1.1\n---\n- yes\n",
    { error: "syntax", line: 1, says: /%YAML 1.1/, column: 1 },
    gather,
  ],
  [
    "nor does one handle with two meanings",
    "yaml",
    "%TAG !e! a:\n---\n- !e!f 1\n...\n%TAG !e! b:\n---\n- !e!f 2\n",
    { error: "syntax", line: 7 },
    gather,
  ],

  ["a comment between dashes", "markdown", codeBlock("- # first\n  - 1\n"), codeBlock("# first\n- 1\n")],
  ["a rule in a code block", "markdown", codeBlock("- 1\n- null\n"), codeBlock("- 1\n"), { nulls: "drop" }],
  skips(
    "a template",
    codeBlock("---\n{{- if .x }}\na: [[1]]\n"),
    /^skipped the code block at line \d \(it is a template\)$/,
  ),
  skips("a template of JSON", codeBlock("[[1], {% if x %} [2]]\n", "json"), /it is a template/),
  skips("a stray bracket with no language", codeBlock("a]b\n", ""), /line 2 \(it names no language/),
  skips("a sketch with nothing to flatten", codeBlock("a: 1\n  b: …\n"), /it has a syntax error, and no nested array/),
  ["a broken block with a nested array", "markdown", codeBlock("a: [[1]]\n b: 2\n") + nested, { error: "syntax" }],
  [
    "a template at the cursor",
    "markdown",
    codeBlock("{{- if .x }}\na: [[‸1]]\n"),
    { error: "syntax", says: /template/, line: 2, column: 3 },
  ],
  [
    "only a template",
    "markdown",
    codeBlock("{{- if .x }}\na: [[1]]\n"),
    { error: "no-array", says: /skipped the code block/ },
  ],
  [
    "a block in a list item",
    "markdown",
    "- Set:\n\n  ```yaml\n  ---\n  a:\n    b: ‸1\n  ```\n",
    "- Set:\n\n  ```yaml\n  ---\n  a.b: 1\n  ```\n",
    toPaths,
  ],
  [
    "documents in a list item",
    "markdown",
    "1. ```yaml\n   - [1]\n   ---\n   - - 2\n   ```\n",
    "1. ```yaml\n   - 1\n   ---\n   - 2\n   ```\n",
  ],
  [
    "a line that would end its block",
    "markdown",
    codeBlock("a:\n  b: |\n    ```\n    x\n"),
    { error: "syntax", says: /end the code block/, line: 2, column: 1 },
    toPaths,
  ],
  ["front matter", "markdown", "---\ntags: [[‸a b], [c]]\n---\n# Hi\n", "---\ntags: [a b, c]\n---\n# Hi\n"],
  [
    "front matter to paths",
    "markdown",
    "---\r\nseo:\r\n  title: ‸x\r\n---\r\n# Hi",
    "---\r\nseo.title: x\r\n---\r\n# Hi",
    toPaths,
  ],
  ["front matter in TOML", "markdown", "+++\ntags = [[‸1], [2]]\n+++\n", "+++\ntags = [1, 2]\n+++\n"],
  [
    "a whole page keeps its front matter",
    "markdown",
    `---\ntags: [[a]]\n---\n${nested}`,
    `---\ntags: [[a]]\n---\n${flat}`,
  ],
  ["even with nothing else in it", "markdown", "---\ntags: [[a]]\n---\n", { error: "no-array" }],
];
