// Dotted keys in Ruby's hashes.
import { fromPaths, toPaths } from "../../case-parts.mjs";

export default [
  [
    "a symbol with a mark before a tight arrow",
    "ruby",
    '{:"user.admin?"=>true}',
    '{:user=>{:"admin?"=>true}}',
    fromPaths,
  ],
  ["such a symbol as a parent", "ruby", '{:a=>1, :"go!.b" => 2}', "{:a=>1, :go! => {:b => 2}}", fromPaths],
  ["such a symbol before a space", "ruby", '{:"a.b?" => 1}', "{:a => {:b? => 1}}", fromPaths],
  ["symbols", "ruby", "h = { a: { b: 1 }, c: 2 }", 'h = { "a.b": 1, c: 2 }', toPaths],
  ["strings", "ruby", "h = { 'a' => { 'b' => 1 } }", "h = { 'a.b' => 1 }", toPaths],
  ["symbols back", "ruby", 'h = { "a.b": 1 }', "h = { a: { b: 1 } }", fromPaths],
  [
    "a string under a symbol",
    "ruby",
    "h = { a: { 'b' => 1 } }",
    { error: "key", says: /a symbol with a string/, column: 12 },
    toPaths,
  ],
  ["older symbols", "ruby", "h = {:a=>{:b=>[1]}}", 'h = {:"a.b[0]"=>1}', toPaths],
  ["and back", "ruby", 'h = {:"a.b c"=>1, "x.y?": 2}', 'h = {:a=>{:"b c"=>1}, x: {y?: 2}}', fromPaths],
  ["a list under a symbol", "ruby", "h = { if: [1] }", 'h = { "if[0]": 1 }', toPaths],
  ["a key that would become code", "ruby", `h = { "a" => { '#{b}' => 1 } }`, 'h = { "a.\\#{b}" => 1 }', toPaths],
  [
    "a symbol and a string would merge",
    "ruby",
    `h = { "a.b": 1, 'a.c' => 2 }`,
    { error: "key", column: 17, fixes: [{ keys: "asWritten" }, { keys: "quoted" }] },
    fromPaths,
  ],
  [
    "what is left alone",
    "ruby",
    'h = { a: { **x }, b: { y: }, c: { "#{k}": 1 }, d: [*z] }',
    { untouched: true, kept: 4 },
    toPaths,
  ],
  ["a block is not a hash", "ruby", "xs.each { |‸x| p a: { b: 1 } }\nf = -> { 1 }", { error: "no-array" }, toPaths],
];
