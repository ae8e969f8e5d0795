// Languages that have no description.
import { onePerLine } from "../../case-parts.mjs";

export default [
  ["a cursor is not enough", "julia", "m = [[‸1]]", { error: "no-array", says: /Select exactly/ }],
  [
    "a call in an unknown language",
    "r",
    "x <- «list(c(1), 2)»",
    { error: "no-array", fixes: [{ collections: { list: "arguments" } }] },
  ],
  [
    "another language's comment",
    "elixir",
    "«[[1, #one\n], [2]]»",
    { error: "syntax", says: /is not known/, line: 1, column: 6 },
    { layout: "oneLine" },
  ],
  ["another language's maps", "groovy", "«[[a: 1], [b: 2]]»", { error: "syntax", line: 1, column: 4 }],
  [
    "another language's plain data",
    "julia",
    'x = «[[1, "a"], [b]]»',
    { text: 'x = [1, "a", b]', notes: "warning unknownLanguage 1:1" },
  ],
  ["a comment in an unknown language", "julia", "# «[[1], [2]]»", "# [1, 2]", onePerLine],
  [
    "a comprehension in an unknown language",
    "haskell",
    "«[[x | x <- xs, y <- ys], [1]]»",
    { error: "syntax", line: 1, column: 9 },
  ],
];
