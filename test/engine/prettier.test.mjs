// The comment that keeps rows, judged by Prettier itself.
import assert from "node:assert/strict";
import { test } from "node:test";
import { format } from "prettier";
import * as engine from "../../dist/engine.js";
import { takeMarks } from "../marks.cjs";

const ROWS = "[\n  [‸1, 0],\n  [0, 1],\n].flat()";

function flattened(marked, language = "typescriptreact") {
  const { text: source, selections } = takeMarks(marked.replace("ROWS", ROWS));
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
  "const v = ROWS;",
  "go();\nexport const v = new Float32Array(ROWS);",
  "const v = {\n  a: 1,\n  rows: ROWS,\n};",
  "draw(\n  first,\n  ROWS,\n);",
  "// The kernel.\nconst v: Array<number> = ROWS // 2 by 2\nf(v)",
  "class A {\n  rows = ROWS;\n}",
])
  test(`Prettier keeps the rows only with the comment: ${JSON.stringify(place)}`, async () => {
    const { plain, withComments } = flattened(place);
    const keepsRows = async (text) => /1, 0,\n *0, 1,/.test(await format(text, { parser: "typescript" }));
    assert.deepEqual([await keepsRows(plain), await keepsRows(withComments)], [false, true]);
  });

test("no comment is offered where it is needless, would be text, or would cover more than the literal's own", () => {
  for (const [marked, language] of [
    ["list\n  .concat(ROWS)\n  .forEach(f);"],
    ["const v = flag\n  ? ROWS\n  : [];"],
    ["const v =\n  ROWS;"],
    ["const v = ROWS,\n  w = f( 1 );"],
    ["const v = ROWS\n  .map( f );"],
    ["@Decorate(ROWS)\nclass A {}"],
    ["class A { rows = ROWS; go( ) {} }"],
    ["test.each(ROWS)('a', () => {\n  go( );\n});"],
    ["// @ts-expect-error\nconst v: string = ROWS;"],
    ["const v = [[‸1, 0], [0, 1]];"],
    ["const v = [\n  [‸1],\n  [0],\n];"],
    ["// prettier-ignore\nconst v = ROWS;"],
    ["const v = (\n  <a>\n    <B rows={ROWS} />\n  </a>\n);"],
    ["v = [\n  [‸1, 0],\n  [0, 1],\n]", "python"],
  ])
    assert.deepEqual(flattened(marked, language).comments, [], marked);
});
