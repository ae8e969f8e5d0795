import assert from "node:assert/strict";
import { test } from "node:test";
import * as engine from "../../dist/engine.js";
import { putMarks, takeMarks } from "../marks.cjs";

const { runAtOnce } = engine;

function request(language, marked, rules = {}) {
  const { text, selections } = takeMarks(marked);
  return { source: text, language, selections, rules: engine.resolveRules(rules) };
}

const inspect = (...args) => runAtOnce(engine.inspect(request(...args)));

test("Inspect gives a container's length, shape, depth, types and what is skipped", () => {
  const [{ nature, length, shape, depth, elements, types, kept }] = inspect("json", '‸[[1, 2, "a"], [4, null, {}]]');
  assert.deepEqual([nature, length, shape, depth, elements], ["container", 2, [2, 3], 2, 6]);
  assert.deepEqual(types, [
    ["integer", 3],
    ["string", 1],
    ["null", 1],
    ["object", 1],
  ]);
  assert.deepEqual(
    kept.map(({ reason }) => reason),
    ["objectsKept"],
  );
});

test("Inspect finds shapes", () => {
  const shapeOf = (text) => inspect("javascript", `‸${text}`)[0].shape;
  assert.deepEqual(["[]", "[[], []]", "[[1], 2]", "[1, [2]]", "[[1], [2, 3]]", "[...[[1], [2]], [3]]"].map(shapeOf), [
    [0],
    [2, 0],
    "ragged",
    "ragged",
    "ragged",
    [3, 1],
  ]);
});

test("Inspect names the thing at the cursor, then the target around it", () => {
  const brief = (...args) => inspect(...args).map(({ nature, type }) => `${nature} ${type}`);
  assert.deepEqual(brief("python", "x = [[1‸.5], 2]"), ["scalar number", "container array"]);
  assert.deepEqual(brief("python", "x = [na‸me]"), ["unknown expression", "container array"]);
  assert.deepEqual(brief("json", '‸{"a": 1}'), ["container object"]);
  assert.deepEqual(brief("markdown", "a «[[1]]»"), ["container array"]);
  assert.throws(() => inspect("python", "pa‸ss"), { code: "no-array" });
});

test("Inspect says what the rules would reject", () => {
  const [{ failure, elements }] = inspect("json", "‸[[null], 1]", { nulls: "error" });
  assert.deepEqual([failure.message, elements], ['Found null, and the rule nulls is "error".', 2]);
});

function choices(...args) {
  const asked = request(...args);
  const listed = runAtOnce(engine.listChoices(asked, runAtOnce(engine.targetsForChoices(asked))));
  return listed
    .filter(({ group }) => group !== "Layout")
    .map(({ title, result }) => `${title}: ${result.code ?? parseInt(result)}`);
}

test("the choices are the levels that a literal has and the rules that matter for it", () => {
  assert.deepEqual(choices("json", "‸[[1, [2, [3, 4]]]]"), [
    "All levels (3): 4",
    "1 level: 2",
    "2 levels: 3",
    "Keep the innermost arrays: 3",
  ]);
  assert.deepEqual(choices("json", '‸[[null, "ab"]]'), [
    "All levels: 2",
    "Drop nulls: 1",
    "Split strings into characters: 3",
  ]);
  assert.deepEqual(choices("json", "‸[[null]]", { nulls: "error" }), [
    "All levels: null",
    "Keep nulls: 1",
    "Drop nulls: 0",
  ]);
});

test("selections follow the edits", () => {
  for (const [before, after] of [
    ["[«[1], [2]», [3]] ‸", "[«1, 2», [3]] ‸"],
    ["«[[1]]»«[[2]]»", "«[1]»«[2]»"],
    ["«[[1]]» [‸3]", "«[1]» [‸3]"],
  ]) {
    const asked = request("json", before);
    const { text, edits } = runAtOnce(engine.FLATTEN.run(asked));
    assert.equal(
      putMarks(
        text,
        asked.selections.map((span) => edits.move(span)),
      ),
      after,
    );
  }
});

test("long work comes in many steps", () => {
  for (const [language, text, rules] of [
    ["json", `‸[${"[1],".repeat(400_000)}]`],
    ["jsonl", `«${"[[1]]\n".repeat(20_000)}»`],
    ["json", `‸["${"a".repeat(100_000)}"]`, { strings: "characters" }],
    ["python", `‸[${"[a],".repeat(100_000)}]`],
  ]) {
    assert.ok([...engine.FLATTEN.run(request(language, text, rules))].length > 50, language);
  }
});

function patterns(value) {
  const found = runAtOnce(engine.findPatterns(request("json", JSON.stringify(value))));
  return found.map(({ path, count, depth }) => `${path} ${count} ${depth}`);
}

test("nested arrays are grouped by pattern, and many keys fold into a star", () => {
  assert.deepEqual(patterns({ "a.b": [{ x: [[1]] }, { x: [1] }, { x: [[[2]]] }], c: [1] }), ['["a.b"][*].x 2 3']);
  const many = Object.fromEntries(
    Array.from({ length: 5000 }, (_, index) => [`k${index}`, { v: [[1]], [`w${index}`]: 1 }]),
  );
  assert.deepEqual(patterns({ many }), ["many.*.v 5000 2"]);
  const deep = Array.from({ length: 50 }).reduce((inner) => ({ a: inner }), { "b c": [[1]] });
  assert.deepEqual(patterns(deep), ['$..["b c"] 1 2']);
});

test("a cursor with nothing to flatten aims at what is near, around or elsewhere", () => {
  const aimed = (...args) => runAtOnce(engine.suggestTargets(request(...args), true)).at;
  assert.equal(aimed("json", "[[‸1]]"), "selections");
  assert.equal(aimed("json", "[[1]]\n‸"), "nearby");
  assert.equal(aimed("json", '{\n"a": 1,\n‸"b": [[1]]\n}'), "nearby");
  assert.equal(aimed("json", '{"a": [[1]]}\n‸'), "patterns");
  assert.equal(aimed("json", '{"a": [‸1], "b": [[1]]}'), "patterns");
  assert.equal(aimed("json", '[[{"a": [‸1]}]]'), "enclosing");
  assert.equal(aimed("python", "x = [[1]]\n\n\n\n‸"), "selections");
  assert.equal(aimed("python", "x = [[‸1]]\n‸y = [[2]]"), "nearby");
});

test("a program in an untitled document is not taken for console output", () => {
  for (const [language, text] of [
    ["python", "{(‸1, 2), (2, 3)}"],
    ["python", "x = [‸array([1], dtype=f), [2]]"],
    ["javascript", "x = [(‸a, b), [c]]"],
    ["json", "[[‸1 2], [3]]"],
  ])
    assert.equal(runAtOnce(engine.readsBetterAsConsoleOutput(request(language, text))), false, text);
});

test("lines and offsets convert both ways, at every kind of line end", () => {
  const lines = new engine.LineIndex("ab\r\ncde\nf\rg\r");
  const offsets = [lines.offsetOf(1, 2), lines.offsetOf(0, 1), lines.offsetOf(3, 0), lines.offsetOf(9, 0)];
  assert.deepEqual(offsets, [6, 1, 10, 12]);
  assert.deepEqual(
    [12, 3, 4, 10].map((offset) => Object.values(lines.placeOf(offset)).join(":")),
    ["5:1", "1:4", "2:1", "4:1"],
  );
});

test("no choice is offered that changes nothing, and tuples can be turned back on", () => {
  const titles = (...args) => {
    const asked = request(...args);
    return runAtOnce(engine.listChoices(asked, runAtOnce(engine.targetsForChoices(asked)))).map(({ title }) => title);
  };
  assert.deepEqual(titles("json", '‸[["a"], ["b"]]'), ["All levels", "Put each element on its own line"]);
  assert.ok(titles("python", "‸[(1, 2), {3}]", { iterables: ["array", "set"] }).includes("Flatten tuples too"));
});

test("an unknown call is offered by where its elements are", () => {
  const offered = (text) => choices("python", text).filter((label) => /\(/.test(label) && label.startsWith("Flatten"));
  assert.deepEqual(offered("x = ‸[vec([1, 2],)]"), ["Flatten vec([…]): 2"]);
  assert.deepEqual(offered("x = ‸[vec([1], [2, 3])]"), ["Flatten vec(…) into its arguments: 3"]);
});

test("a tree is offered by the key that holds its children", () => {
  const offered = choices("json", '‸[{"id": 1, "kids": [{"id": 2, "kids": []}], "tags": ["a"]}]');
  assert.deepEqual(
    offered.filter((label) => label.includes("tree")),
    ['List the tree under "kids", parents first: 2'],
  );
});

test("a fix takes the place of an edit wherever text was typed since, unless that stands in its way", () => {
  const first = request("c", "int a;\nint g[2][2] = {{‸1, 2}, {3, 4}};\nint f(int y) { return g[y][1] + h(g); }\n");
  const made = runAtOnce(engine.FLATTEN.run(first));
  const typed = "/*x*/";
  let declined = 0;
  for (const { index: at } of made.text.matchAll(/ /g)) {
    const text = made.text.slice(0, at) + typed + made.text.slice(at);
    const move = (offset) => (offset < at ? offset : offset + typed.length);
    const holds = runAtOnce(engine.stillHolds(engine.FLATTEN, first, made.edits, { text, move }));
    declined += !holds;
    if (!holds) continue;
    const back = engine.takenBack(engine.withOptions(first, { indexedUses: "update" }), made.edits, { text, move });
    const { edits } = runAtOnce(engine.FLATTEN.run(back.request));
    assert.equal(
      engine.inPlaceOf(back.reversal, edits).text.replace(/g\[y ?\* ?2 ?\+ ?1\]/, "FLAT"),
      text.replace("g[y][1]", "FLAT"),
    );
  }
  // Three spaces are in the literal, and one is in its type.
  assert.equal(declined, 4);
});
