// Random literals as text, with white space and numbered comments in every gap.
import fc from "fast-check";

const r = String.raw;
const JSON_LEAVES = [
  "0",
  "-0",
  "1.0",
  "1E+2",
  "9007199254740993",
  "true",
  "null",
  '""',
  '"a,]"',
  r`"\"[\\"`,
  '"// no"',
  '"é👍🏽"',
  "{}",
  '{"a":[[1]],"a":2}',
];

export const SYNTAXES = {
  json: { leaves: JSON_LEAVES, brackets: [["[", "]"]], statement: ['{"before": 1,\n  "it": ', ', "after": [ ]}\n'] },
  javascript: {
    leaves: [
      ...JSON_LEAVES,
      "0xFF",
      "10n",
      "'b'",
      "`t\n  ${[[1]]}`",
      r`/[,\]]/g`,
      "undefined",
      "Math.max(1, [[2]])",
      "7 / 2",
    ],
    brackets: [
      ["[", "]"],
      ["[", "]"],
      ["Array.of(", ")"],
      ["Object.freeze([", "])"],
    ],
    statement: ["const it = ", "; // after [[1]]\n"],
  },
  python: {
    leaves: [
      "0",
      "1.",
      "1_000",
      "-2e3",
      "7 // 2",
      "None",
      "True",
      "'a#b'",
      r`r'\]'`,
      '"""x\n  y"""',
      "'p' 'q'",
      "f'{1}'",
      "b'z'",
      "{'k': [[1]]}",
      "len([[1]])",
      "(3)",
    ],
    brackets: [
      ["[", "]"],
      ["[", "]"],
      ["(", ")", "needs a comma"],
      ["list([", "])"],
      ["tuple([", "])"],
    ],
    lineComment: "#",
    statement: ["it = ", "  # after\n"],
  },
  java: {
    leaves: [
      "0",
      "-1L",
      "0x1F",
      "2.5f",
      "1_000",
      "'c'",
      r`'\''`,
      '"a,)"',
      '"""\n  x\n  """',
      "true",
      "1 + 2",
      'Map.of("k", 1)',
      "new StringBuilder()",
    ],
    brackets: [
      ["new Object[]{", "}"],
      ["List.of(", ")", "varargs"],
      ["Arrays.asList(", ")", "varargs"],
      ["new ArrayList<>(List.of(", "))", "varargs"],
    ],
    statement: ["Object it = ", "; // after\n"],
  },
};

/** Gives { text, leaves, comments }, with leaves and comments in the order of the text. */
export function literals(language) {
  const { leaves: spellings, brackets, lineComment = "//" } = SYNTAXES[language];
  const tree = fc.letrec((tie) => ({
    element: fc.oneof({ maxDepth: 5, depthSize: "medium" }, fc.constantFrom(...spellings), tie("list")),
    list: fc.record({
      pair: fc.constantFrom(...brackets),
      items: fc.array(tie("element"), { maxLength: 4 }),
      hasTrailingComma: fc.boolean(),
    }),
  })).list;
  const gap = fc.constantFrom(
    "",
    "",
    "",
    "",
    " ",
    " ",
    "\t",
    "\n",
    "\n    ",
    "\n\n  ",
    "line",
    lineComment === "//" ? "block" : "",
  );
  return fc
    .tuple(tree, fc.array(gap, { minLength: 1, maxLength: 23, size: "max" }), fc.constantFrom("\n", "\r\n"))
    .map(([root, gaps, eol]) => {
      const leaves = [];
      const comments = [];
      let used = 0;
      const space = () => {
        const choice = gaps[used++ % gaps.length];
        if (choice !== "line" && choice !== "block") return choice.replaceAll("\n", eol);
        comments.push(choice === "line" ? `${lineComment} note${used}, ]` : `/* note${used}, ] */`);
        return comments.at(-1) + (choice === "line" ? eol : "");
      };
      const print = (node) => {
        if (typeof node === "string") return (leaves.push(node), node);
        const [open, close, quirk] = node.pair;
        const hasComma =
          node.items.length > 0 && quirk !== "varargs" && (node.hasTrailingComma || (quirk && node.items.length === 1));
        const inside = node.items.map((item) => space() + print(item) + space()).join(",");
        return open + inside + (hasComma ? "," : "") + space() + close;
      };
      return { text: print(root), leaves, comments };
    });
}

export const layouts = fc.constantFrom("preserve", "preserve", "oneLine", "onePerLine");

export const anyRules = fc.record(
  {
    depth: fc.constantFrom("all", 0, 1, 2, 3),
    keepInnermost: fc.constantFrom(0, 0, 1, 2),
    strings: fc.constantFrom("keep", "characters", "codePoints", "json"),
    iterables: fc.subarray(["array", "tuple", "set", "typedArray", "bytes", "arrayLike"], { minLength: 3 }),
    objects: fc.constantFrom("keep", "values", "keys", "entries"),
    nulls: fc.constantFrom("keep", "drop", "drop", "error"),
    elementType: fc.constantFrom("any", "any", "integer", "number", "string", "boolean"),
    onMismatch: fc.constantFrom("error", "drop", "drop"),
    layout: layouts,
  },
  { requiredKeys: [], noNullPrototype: true },
);

/** The first of `parts` that is not in `text` after the one before it. */
export function firstMissing(text, parts) {
  let position = 0;
  return parts.find((part) => {
    const found = text.indexOf(part, position);
    position = found + part.length;
    return found < 0;
  });
}
