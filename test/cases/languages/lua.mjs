// Flattening in Lua: what is a literal there, and what keeps the result valid.

export default [
  ["tables with keys stay", "lua", "t = {{‸1, 2}, -- }\n  {x = 3}}", "t = {1, 2, -- }\n  {x = 3}}"],
  ["a call's many results", "lua", "t = {{‸f()}, {2}}", { text: "t = {{f()}, 2}", kept: 1 }],
  [
    "functions and semicolons",
    "lua",
    "t = {{‸1; 2;}, {function() a, b = 1, 2 end}, --[[ c ]] {[[}]]}}",
    "t = {1, 2, function() a, b = 1, 2 end, --[[ c ]] [[}]]}",
  ],
  ["a call that comes last", "lua", "t = {{‸f(), {}}}", "t = {(f())}"],
  ["a string that goes on", "lua", 't = {{"\\n\\z\n  }"}, {2}}', 't = {"\\n\\z\n  }", 2}'],
];
