// The comment that keeps rows, judged by Prettier itself.
import assert from "node:assert/strict";
import { test } from "node:test";
import { format } from "prettier";
import * as engine from "../../dist/engine.js";
import { takeMarks } from "../marks.cjs";

const ROWS = "[\n  [‸1, 0],\n  [0, 1],\n].flat()";

function flattened(marked, language = "typescriptreact") {
  const { text: source, selections } = takeMarks(marked.replace("@", ROWS));
  const rules = engine.resolveRules({ flatCalls: "remove" });
  const result = engine.runAtOnce(engine.FLATTEN.run({ source, language, selections, rules }));
  const comments = engine.commentsForPrettier(result);
  const withComments = comments.reduceRight(
    (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
    result.text,
  );
  return { plain: result.text, withComments, comments };
}

for (const place of [
  "const v = @;",
  "go();\nexport const v = new Float32Array(@);",
  "const v = {\n  a: 1,\n  rows: @,\n};",
  "draw(\n  first,\n  @,\n);",
  "list\n  .concat(@)\n  .forEach(f);",
  "const v = flag\n  ? @\n  : [];",
  "class A {\n  rows = @;\n}",
])
  test(`Prettier keeps the rows only with the comment: ${JSON.stringify(place)}`, async () => {
    const { plain, withComments } = flattened(place);
    const keepsRows = async (text) => /1, 0,\n *0, 1,/.test(await format(text, { parser: "typescript" }));
    assert.deepEqual([await keepsRows(plain), await keepsRows(withComments)], [false, true]);
  });

test("no comment is offered where it is needless, or would be text", () => {
  for (const [marked, language] of [
    ["const v = [[‸1, 0], [0, 1]];"],
    ["const v = [\n  [‸1],\n  [0],\n];"],
    ["// prettier-ignore\nconst v = @;"],
    ["const v = (\n  <a>\n    <B rows={@} />\n  </a>\n);"],
    ["v = [\n  [‸1, 0],\n  [0, 1],\n]", "python"],
  ])
    assert.deepEqual(flattened(marked, language).comments, [], marked);
});
