import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { flatten, FlattenError } from "flatten-array";

test("require gives the same library as import", () => {
  assert.equal(createRequire(import.meta.url)("flatten-array").FlattenError, FlattenError);
});

test("edits are trimmed to what changes, and never split a pair", () => {
  assert.deepEqual(flatten("[1, [2], 3]").edits, [{ start: 4, end: 7, text: "2" }]);
  assert.deepEqual(flatten('["😀😁"]', { strings: "codePoints" }).edits, [{ start: 4, end: 4, text: '", "' }]);
});

test("long results keep every character, half a surrogate pair too", () => {
  for (const odd of ['"\ud83d"', '"\ude00"', '"\ufffd"', '"😀"']) {
    const elements = Array.from({ length: 3000 }, (_, index) => ['"é"', odd, '"\ufeff😀"', "1"][index % 4]);
    assert.equal(flatten(`[[${elements.join("],[")}]]`).text, `[${elements}]`);
  }
});

test("a row of numbers longer than one step keeps each number and its type", () => {
  const numbers = Array.from(
    { length: 20_000 },
    (_, index) => [`${index}`, `-${index}.50`, `-${index}`, "1e3", "6."][index % 5],
  );
  const integers = numbers.filter((number) => /^-?\d+$/.test(number));
  assert.equal(flatten(`[[${numbers}]]`).text, `[${numbers}]`);
  assert.equal(flatten(`[[${numbers}]]`, { elementType: "integer", onMismatch: "drop" }).text, `[${integers}]`);
});

test("the result tells what came out and what was dropped", () => {
  const source = "[[1, , null], new Set([2, 2]), {}, ...rest, [[3]]]";
  const { text, edits, diagnostics, ...report } = flatten(source, { language: "javascript", nulls: "drop", depth: 1 });
  assert.deepEqual([text, edits.length, diagnostics.length], ["[1, 2, {}, ...rest, [3]]", 1, 1]);
  assert.deepEqual(report, {
    targets: 1,
    elements: 5,
    dropped: 3,
    droppedAs: { nulls: 1, mismatches: 0, repeats: 1, holes: 1 },
    uses: [],
    rewrittenUses: 0,
  });
});

test("every released code is still in the library's types", () => {
  const released = {
    reasons: `depth keepInnermost objectsKept arraysKept tuplesKept setsKept typedArraysKept bytesKept unknownCall
    expression comprehension spreadsUnknown furtherArgument argumentUnknown soleArgument onlySize
    onlyCount zeroFilled mayBeZeroFilled converts mayConvert givesType makesConstant neverFlattened
    setHasSpread mayHaveDuplicates manyResults commentInside joiningCharacter isAlias hasAnchor hasTag
    hasMergeKey childrenUnknown hasFields bracesUnknown keysForSome computedKey clashes hasSpread
    computedProperty unsupportedEntries unsupportedPairs unsupportedKey duplicateKey setsPrototype
    isPrototype isMap notObjectOrArray hasSpreadOrHole innerPaths insideSkipped beginsWithIndex`,
    topics: `type uses exported usedInPlace unknownLanguage mixedElements mayBeStruct
    sizeUnknown setMayThrow setMayHaveDuplicates keyBecameString symbolWithString formulas
    longIntegers digitStrings joinInElement noSuchColumn nothingExploded ruleIgnored anchorMissing
    skippedBlock pagesWithoutMatch`,
  };
  for (const [file, codes] of Object.entries(released)) {
    const types = readFileSync(new URL(`../../dist/types/engine/model/${file}.d.ts`, import.meta.url), "utf8");
    assert.deepEqual(
      codes.split(/\s+/).filter((code) => !types.includes(` ${code}: `)),
      [],
    );
  }
});

for (const [options, message] of [
  [{ dept: 1 }, /no rule "dept". Did you mean depth\?/],
  [{ depth: 1.5 }, /depth must be "all" or a whole number from 0, not 1.5/],
  [{ depth: null }, /depth must be .* not null/],
  [{ keepInnermost: "all" }, /keepInnermost must be a whole number/],
  [{ strings: "toString" }, /strings must be one of "keep", "characters", "codePoints", "json"/],
  [{ iterables: ["map"] }, /iterables must be a list of any of "array", /],
  [
    { collections: { vec: "all" } },
    /collections must be an object that maps each name to "arguments" or "firstArgument"/,
  ],
  [{ selections: [{ start: 0, end: 6 }] }, /offsets from 0 to 5/],
  [{ language: 1 }, /language must be/],
  [null, /options must be an object/],
]) {
  test(`rejects ${JSON.stringify(options)}`, () =>
    assert.throws(() => flatten("[[1]]", options), { code: "option", message }));
}
