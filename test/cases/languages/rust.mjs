// Flattening in Rust: what is a literal there, and what keeps the result valid.
import { leftWhole, noTarget, typeFollows } from "../../case-parts.mjs";

const keepOnly = (elementType) => ({ elementType, onMismatch: "drop" });

export default [
  ["vectors", "rust", "let v = «vec![vec![1u8, 2], vec![b']']]»;", "let v = vec![1u8, 2, b']'];"],
  [
    "a repeat",
    "rust",
    "let v = «[[0; 2], [1, 2]]»;",
    { text: "let v = [[0; 2], 1, 2];", notes: "warning mixedElements 1:9; note exported 1:5; note onlyCount 1:10" },
  ],
  ["a tuple is named", "rust", "«[(1, 2), (3), (f(4, 5))]»", { untouched: true, kept: 1 }],
  typeFollows("rust", "let m: [[i32; 2]; 2] = [[‸1, 2], [3, 4]];", "let m: [i32; 4] = [1, 2, 3, 4];"),
  typeFollows("rust", "let m: Vec<Vec<u8>> = vec![vec![‸1], vec![2]];", "let m: Vec<u8> = vec![1, 2];"),
  noTarget("a pattern", "rust", "let [[‸a], [b]] = m;"),
  typeFollows("rust", "const M: &[&[u8]] = &[&[‸1], &[2, 3]];", "const M: &[u8] = &[1, 2, 3];"),
  typeFollows("rust", "let m: [[f32; N]; N] = [[‸1.0]];", "let m: [f32; 1] = [1.0];"),
  noTarget("a type", "rust", "fn f(a: &[&[‸u8]]) {} type A = [[‸u8]];"),
  noTarget(
    "patterns",
    "rust",
    "match m { [[‸a]] if a => 1 } for [[‸a]] in m {} let f = |[[‸a]]| matches!(a, Some([[‸1]]));",
  ),
  noTarget("an attribute", "rust", "#[a([[‸1]])] fn f() {}"),
  leftWhole("another macro", "rust", "let a = array![[‸1], [2]];", 0),
  ["suffixes", "rust", "«[[1_000i64, 0xFF_u8, 1f32, 0xE]]»", "[1_000i64, 0xFF_u8, 0xE]", keepOnly("integer")],
  ["a range is not a number", "rust", "«[[1..2]]»", { error: "type" }, keepOnly("number")],
  [
    "rows and scalars together",
    "rust",
    "fn t() { let c = vec![vec![0; 2], vec![‸3]]; }",
    { text: "fn t() { let c = vec![vec![0; 2], 3]; }", notes: "warning mixedElements 1:18; note onlyCount 1:23" },
  ],
  [
    "a row by its name",
    "rust",
    "let a = vec![row, vec![‸1]];",
    { text: "let a = vec![row, 1];", notes: "warning mixedElements 1:9; note exported 1:5" },
  ],
];
