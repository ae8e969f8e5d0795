// Code inside Markdown and the scripts of pages.
import { toPaths } from "../../case-parts.mjs";

const codeBlock = (language, code) => `# Notes [[a]]\n\n\`\`\`${language}\n${code}\n\`\`\`\n`;
const fenced = (code, name = "yaml") => "```" + name + "\n" + code + "```\n";
const [nestedBlock, flatBlock] = [fenced("[[1], [2]]\n", "json"), fenced("[1, 2]\n", "json")];
const skipsBlock = (name, block, because, rules) => [
  name,
  "markdown",
  block + nestedBlock,
  { text: block + flatBlock, warns: because },
  rules,
];

export default [
  [
    "a selection from prose into a code block takes only what it covers",
    "markdown",
    "«Text\n\n```json\n[[1]]»\n[[2]]\n```\n",
    "Text\n\n```json\n[1]\n[[2]]\n```\n",
  ],
  [
    "all of a page",
    "html",
    '<p>[[a]]</p><script type="application/json">[[1],[2]]</script><script>f([[3]])</script>',
    {
      text: '<p>[[a]]</p><script type="application/json">[1,2]</script><script>f([3])</script>',
      notes: "warning usedInPlace 1:73",
    },
  ],
  [
    "a cursor in a code block",
    "markdown",
    codeBlock("py", "g = [(‸1, 2), (3, 4)]  # rows"),
    codeBlock("py", "g = [1, 2, 3, 4]  # rows"),
  ],
  [
    "a syntax error has the document's place",
    "markdown",
    codeBlock("json", "[[‸1], [2 3]]"),
    { error: "syntax", line: 4, column: 10 },
  ],
  [
    "Astro's top",
    "astro",
    "---\nlet a = [[1]]\n---\n[[2]]<script>b = <any>[[3]]</script>",
    "---\nlet a = [1]\n---\n[[2]]<script>b = <any>[3]</script>",
  ],
  [
    "what is not a script",
    "html",
    '<!-- <script>[[1]]</script> --><script type="text/template">[[a]]</script>',
    { error: "no-array" },
  ],
  [
    "a code block in a list, with CRLF",
    "markdown",
    "- a\r\n  ```js\r\n  x = [[‸1],\r\n  [2]]\r\n  ```\r\n",
    "- a\r\n  ```js\r\n  x = [1,\r\n  2]\r\n  ```\r\n",
  ],
  ["a code block with no language", "markdown", codeBlock("", "[[1 2]]"), codeBlock("", "[1, 2]")],
  [
    "a page in a code block",
    "markdown",
    codeBlock("html", "<script>[[‸2]]</script>"),
    codeBlock("html", "<script>[2]</script>"),
  ],
  [
    "all of a text leaves a TOML table",
    "markdown",
    codeBlock("toml", "[[bin]]") + codeBlock("sh", "[[ a ]]"),
    { error: "no-array" },
  ],
  ["output in a program's code block", "markdown", codeBlock("java", "«[[1], [2]]»"), codeBlock("java", "[1, 2]")],
  ["a quoted code block is not read", "markdown", "> ```\n> [[‸1],\n> [2]]\n> ```", { error: "no-array" }],
  ["in Markdown", "markdown", "Try `«[1, [2]]»` here.", "Try `[1, 2]` here."],
  ["a code block", "markdown", "```rust\nlet a = [[‸1], [2]];\n```\n", "```rust\nlet a = [1, 2];\n```\n"],
  ["a comment between dashes", "markdown", fenced("- # first\n  - 1\n"), fenced("# first\n- 1\n")],
  ["a rule in a code block", "markdown", fenced("- 1\n- null\n"), fenced("- 1\n"), { nulls: "drop" }],
  skipsBlock(
    "a template",
    fenced("---\n{{- if .x }}\na: [[1]]\n"),
    /^skipped the code block at line \d \(it is a template\)$/,
  ),
  skipsBlock("a template of JSON", fenced("[[1], {% if x %} [2]]\n", "json"), /it is a template/),
  skipsBlock("a stray bracket with no language", fenced("a]b\n", ""), /line 2 \(it names no language/),
  skipsBlock(
    "a sketch with nothing to flatten",
    fenced("a: 1\n  b: …\n"),
    /it has a syntax error, and no nested array/,
  ),
  ["a broken block with a nested array", "markdown", fenced("a: [[1]]\n b: 2\n") + nestedBlock, { error: "syntax" }],
  [
    "a template at the cursor",
    "markdown",
    fenced("{{- if .x }}\na: [[‸1]]\n"),
    { error: "syntax", says: /template/, line: 2, column: 3 },
  ],
  [
    "only a template",
    "markdown",
    fenced("{{- if .x }}\na: [[1]]\n"),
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
    fenced("a:\n  b: |\n    ```\n    x\n"),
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
    `---\ntags: [[a]]\n---\n${nestedBlock}`,
    `---\ntags: [[a]]\n---\n${flatBlock}`,
  ],
  ["even with nothing else in it", "markdown", "---\ntags: [[a]]\n---\n", { error: "no-array" }],
  [
    "a code block",
    "markdown",
    "1. x\n\n   ```yml\n   a:\n     ‸b: 1\n   ```\n",
    "1. x\n\n   ```yml\n   a.b: 1\n   ```\n",
    toPaths,
  ],
];
