import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { languageEntry, runAtOnce, tokenize } from "../../dist/engine.js";
import { checkProperty } from "../generators/property.mjs";

const SCALARS = ["0", "-12", "1.50", "2.", "2e-3", "true", "null", "None", '""', '"a, [b]"', String.raw`"é\"\\"`];
const DAMAGE = ["", ..."[]{}(),:\"'`\\\n\r\f-.x\u2028", " ", "//", "/* */", "${", "able"];
const space = fc.constantFrom("", "", "", "", " ", "\n  ", "\r\n\t");

function containerOf(item, [open, close]) {
  return fc
    .tuple(fc.array(item, { maxLength: 5 }), space, space, fc.constantFrom("", "", "", ","))
    .map(([items, gap, edge, last]) => open + edge + items.join(`,${gap}`) + last + edge + close);
}

const { container } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 5 }, fc.constantFrom(...SCALARS), tie("container"), tie("grid")),
  grid: fc.constantFrom("[1,2]", "[[1, -2], [3.5, 4]]", "[[[1],[2]],[[3]]]"),
  property: fc.tuple(space, tie("value")).map(([gap, value]) => `"key":${gap}${value}`),
  container: fc.oneof(containerOf(tie("value"), "[]"), containerOf(tie("property"), "{}")),
}));

/** A quote that may begin another token turns the fast path off. This one never does. */
function withoutFastPath(lexicon) {
  return { ...lexicon, tokenRules: [{ first: '"', opener: /(?!)/y }, ...lexicon.tokenRules] };
}

function tokensOf(request, lexicon, scalars) {
  const tokens = runAtOnce(tokenize(request, lexicon, scalars));
  const lists = ["kinds", "flags", "starts", "ends", "nexts"].map((name) => tokens[name].subarray(0, tokens.size));
  const error = tokens.syntaxErrors.inLiteral({ start: 0, end: request.source.length + 1 });
  return { lists, hasCode: tokens.hasCode, errorCount: tokens.syntaxErrors.count, errorAt: error?.offset };
}

for (const language of ["json", "jsonl"]) {
  test(`${language}: the fast path for plain data gives the tokens that the general path gives`, () => {
    const { lexicon, scalars } = languageEntry(language).language.grammar;
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom(...DAMAGE)), { maxLength: 2 });
    const floors = { "plain and nested": 0.07, "a syntax error": 0.1, "a long text": 0.02, "a cut span": 0.1 };
    const copies = fc.constantFrom(1, 1, 1, 200);
    const cuts = fc.constantFrom(0, 0, 0, 1, 2, 5, 9);
    const packingDepths = fc.constantFrom(undefined, undefined, 1, 2, 3);
    const arbitraries = [container, copies, damage, cuts, packingDepths];
    checkProperty(2000, floors, arbitraries, (value, count, changes, cut, minDepth, reach) => {
      let source = `[${Array(count).fill(value).join(",")}]`;
      for (const [place, removed, inserted] of changes) {
        const at = place % source.length;
        source = source.slice(0, at) + inserted + source.slice(at + removed);
      }
      const span = { start: 0, end: Math.max(1, source.length - cut) };
      const packing = minDepth && { minDepth, takesRows: true, hasEdgeIn: () => false };
      const general = tokensOf({ source, span, packing }, withoutFastPath(lexicon), scalars);
      reach("plain and nested", !general.hasCode && /{[^}]*\[/.test(source));
      reach("a syntax error", general.errorCount > 0);
      reach("a long text", general.lists[0].length > 2000);
      reach("a cut span", cut > 0);
      assert.deepEqual(tokensOf({ source, span, packing }, lexicon, scalars), general);
    });
  });
}
