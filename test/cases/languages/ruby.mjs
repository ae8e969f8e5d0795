// Flattening in Ruby: what is a literal there, and what keeps the result valid.
import { leftWhole, typeWarns } from "../../case-parts.mjs";

export default [
  [
    "symbols",
    "ruby",
    "a = «[[:a, nil], # [one\n     [%w[b c]]]»",
    {
      text: "a = [:a, nil, # [one\n     %w[b c]]",
      notes: "warning uses 1:8; note exported 1:1; note neverFlattened 2:7",
    },
  ],
  ["words are named", "ruby", "«[%w[a b], %q[c]]»", { untouched: true, kept: 1 }],
  ["a heredoc is an error", "ruby", "«[[<<~A], [1]]»\n]\nA", { error: "syntax", column: 3 }],
  ["a hash without braces", "ruby", "«[[1, a: 2], [x ? 1 : 2]]»", "[[1, a: 2], x ? 1 : 2]"],
  ["a cursor", "ruby", "a = [[‸1], [:b]].freeze", "a = [1, :b].freeze"],
  typeWarns(
    "past a heredoc",
    "ruby",
    "s = <<~A\n it's [\nA\ng = [[‸1], [2]]\nputs g, :g, g: 1",
    "s = <<~A\n it's [\nA\ng = [1, 2]\nputs g, :g, g: 1",
    "warning uses 5:6; note exported 4:1",
  ),
  [
    "after a regular expression",
    "ruby",
    "x.split /[/\nputs [[‸1], [2]]",
    { text: "x.split /[/\nputs [1, 2]", notes: "warning usedInPlace 2:6" },
  ],
  leftWhole("patterns and subscripts", "ruby", "case x\nin [[‸a], [b]] then Matrix[[‸1], [2]]\nend\nx => [[‸a]]", 0),
  ["an argument in percent signs", "ruby", "a.sub %r%[/%, ''\ng = [[‸1]]", "a.sub %r%[/%, ''\ng = [1]"],
  ["a shift is not a heredoc", "ruby", "«[[1<<BITS, :do], [3]]»", "[1<<BITS, :do, 3]"],
  ["a heredoc", "ruby", "«[[<<EOS], [3]]»", { error: "syntax" }],
];
