const assert = require("node:assert/strict");
const { open, run, set, test } = require("./support.cjs");

test("a block of YAML is flattened from a cursor, in one undo step", async () => {
  const { document } = await open("yaml", "ports:\n  - - ‸80 # web\n  - [443]\n");
  assert.equal((await run("flatten.replace")).message, "Flattened: 2 elements");
  assert.equal(document.getText(), "ports:\n  - 80 # web\n  - 443\n");
  await run("undo");
  assert.equal(document.getText(), "ports:\n  - - 80 # web\n  - [443]\n");
});

test("a cursor in the comment above a Compose file means the whole file", async () => {
  const { document } = await open("dockercompose", "# ‸shop\n\nservices:\n  web:\n    image: x\n");
  await run("flatten.toPaths");
  assert.equal(document.getText(), "# shop\n\nservices.web.image: x\n");
});

test("selected members are unflattened, and no others", async () => {
  const { document } = await open("json", '{«"a.b": 1, "a.c": 2», "keep.me": 3}');
  await run("flatten.fromPaths");
  assert.equal(document.getText(), '{"a": {"b": 1, "c": 2}, "keep.me": 3}');
});

test("the settings quote keys and split further in", async () => {
  await set("flatten.keys", "quoted");
  await set("flatten.innerPaths", "split");
  const { document } = await open("yaml", "‸a:\n  b.c: 1\n");
  await run("flatten.toPaths");
  assert.equal(document.getText(), 'a["b.c"]: 1\n');
  const other = await open("yaml", "‸a:\n  - b.c: 1\n");
  await run("flatten.fromPaths");
  assert.match(other.document.getText(), /^a:\n {2}- b:\n +c: 1\n$/);
});
