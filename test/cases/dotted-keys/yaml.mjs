// Dotted keys in YAML.
import { fromPaths, toPaths } from "../../case-parts.mjs";

const nested =
  "server:\n  # the proxy's\n  port: 08080\n  ssl:\n    enabled: yes # for now\nhosts:\n  - a\n  - name: b\n";
const flat = "# the proxy's\nserver.port: 08080\nserver.ssl.enabled: yes # for now\nhosts[0]: a\nhosts[1].name: b\n";

export default [
  [
    "keys that Ruby's YAML reads as other types",
    "yaml",
    "p.1,000: a\np.yEs: b\n",
    'p:\n  "1,000": a\n  "yEs": b\n',
    fromPaths,
  ],
  [
    "Helm's escaped dot",
    "yaml",
    "a\\.b: 1\n",
    { untouched: true, notes: "note partOfText 1:1", fixes: [{ keys: "asWritten" }] },
    fromPaths,
  ],
  ["a comment before a flow value", "yaml", "{r.s: # c\n  1}\n", "{r: { # c\ns: 1}}\n", fromPaths],
  ["a last line of indentation alone", "yaml", "a:\n  b: |\n    x\n    ", "a.b: |\n  x\n", toPaths],
  ["a last line that is part of the value", "yaml", "a:\n  b: |\n    x\n      ", "a.b: |\n  x\n    ", toPaths],
  [
    "kept line breaks move to the end",
    "yaml",
    "a.x: 1\nb: |+\n  t\n\na.y: 2",
    'a:\n  x: 1\n  "y": 2\nb: |+\n  t\n\n',
    fromPaths,
  ],
  [
    "a tab before a comment",
    "yaml",
    "k:\n\t# c\n a.b: 1\n z: 2\n",
    "k:\n\t# c\n a:\n  b: 1\n z: 2\n",
    { ...fromPaths, path: "k" },
  ],
  ["a tab on an empty line", "yaml", "a:\n  -\n\t\n  - 1\n", "a[0]:\n\na[1]: 1\n", toPaths],
  ["kept line breaks alone, after a comment", "yaml", "a: 1\nb:\n  c: |+ # n\n\n", "a: 1\nb.c: |+ # n\n\n", toPaths],
  ["to paths", "yaml", nested, flat, toPaths],
  ["and back", "yaml", flat, nested, fromPaths],
  ["each document", "yaml", "a:\n  b: 1\n---\na:\n  c: 2\n", "a.b: 1\n---\na.c: 2\n", toPaths],
  ["a block of text", "yaml", "a:\n  b: >-\n    x\n    y\n", "a.b: >-\n  x\n  y\n", toPaths],
  [
    "anchors and merges stay",
    "yaml",
    "a:\n  b: &b\n    c: 1\n  d:\n    <<: *b\n",
    { text: "a.b: &b\n  c: 1\na.d:\n  <<: *b\n", kept: 2 },
    toPaths,
  ],
  ["a key stays a string", "yaml", "light.on: 1\ncodes.404: x\n", 'light:\n  "on": 1\ncodes:\n  "404": x\n', fromPaths],
  [
    "partly flat",
    "yaml",
    "spring.main.lazy: true\nspring:\n  name: shop\n",
    "spring:\n  main:\n    lazy: true\n  name: shop\n",
    fromPaths,
  ],
  ["a tab", "yaml", "a:\n\tb: 1\n", { error: "syntax", line: 2 }, toPaths],
  [
    "a template",
    "helm",
    "a:\n  b: 1\n{{- if .x }}\nc: 2\n",
    { error: "syntax", line: 3, says: /template/, column: 1 },
    toPaths,
  ],
  [
    "a key that is not a string",
    "yaml",
    "codes:\n  404: x\n",
    { error: "key", line: 2, column: 3, says: /is not a string/ },
    toPaths,
  ],
  ["a path that would be a number", "yaml", '"1":\n  "5": x\n', '"1.5": x\n', toPaths],
  ["a number is not a path", "yaml", "1.5: x\n", { untouched: true }, fromPaths],
  ["paths in flow", "yaml", "{a: {b: [1], c: }}", '{"a.b[0]": 1, a.c: null}', toPaths],
  ["quoted keys", "yaml", "hosts:\n  shop.example: 1\n", 'hosts["shop.example"]: 1\n', { ...toPaths, keys: "quoted" }],
  ["the file's own comment", "yaml", "#cloud-config\na.b: 1\n", "#cloud-config\na:\n  b: 1\n", fromPaths],
  [
    "a heading",
    "yaml",
    "a: 1\n\n# B\n\nb.c: 1 # c\na2: 2\nb.d: 2\n",
    "a: 1\n\n# B\n\nb:\n  c: 1 # c\n  d: 2\na2: 2\n",
    fromPaths,
  ],
  [
    "the document's indentation",
    "yaml",
    "a:\n    b:\n    - 1\nc.d[0]: 2\n",
    "a:\n    b:\n    - 1\nc:\n    d:\n    - 2\n",
    fromPaths,
  ],
  ["an alias keeps its anchor", "yaml", "a.x: 1\nb: &k 2\na.y: *k\n", { error: "key", line: 3 }, fromPaths],
  ["selected members", "yaml", "«a.b: 1 # b\na.c: 2\n»d.e: 3\n", "a:\n  b: 1 # b\n  c: 2\nd.e: 3\n", fromPaths],
  ["a selected member", "yaml", "a:\n  b: 1\n«c:\n  d: 2»\n", "a:\n  b: 1\nc.d: 2\n", toPaths],
];
