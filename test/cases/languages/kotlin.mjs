// Flattening in Kotlin: what is a literal there, and what keeps the result valid.
import { typeFollows } from "../../case-parts.mjs";

export default [
  typeFollows("kotlin", "val a: List<List<Int>> = listOf(listOf(‸1), listOf(2))", "val a: List<Int> = listOf(1, 2)"),
  typeFollows(
    "kotlin",
    "val a: Array<IntArray> = arrayOf(intArrayOf(‸1), intArrayOf(2))",
    "val a: Array<Int> = arrayOf(1, 2)",
  ),
  typeFollows("kotlin", "val a = arrayOf(longArrayOf(‸1), longArrayOf(2))", "val a = arrayOf<Long>(1, 2)"),
  [
    "rows of two types",
    "kotlin",
    "val a = listOf(longArrayOf(‸1), intArrayOf(2))",
    {
      text: "val a = listOf(longArrayOf(1), 2)",
      kept: 1,
      notes: "warning mixedElements 1:9; note exported 1:5; note converts 1:16",
    },
  ],
  [
    "JSON that is selected",
    "kotlin",
    "x = «[[1], [2]]»",
    { text: "x = [1, 2]", notes: "warning type 1:1; note exported 1:1" },
  ],
  ["a sum of longs", "kotlin", "val a = listOf(longArrayOf(‸1 + 2))", "val a = listOf<Long>(1 + 2)"],
  [
    "an empty result",
    "kotlin",
    "val a = listOf(listOf<Int>(‸))",
    {
      text: "val a = listOf()",
      warns: /no type can be inferred/,
      notes: "warning type 1:9; note emptyArrays 1:16; note exported 1:5",
    },
  ],
  ["scalars from two levels", "kotlin", "val a = listOf(1, listOf(‸2))", "val a = listOf(1, 2)"],
];
