// A result must mean the same to every common reader of its language.
const drop = { repeats: "drop" };
const unflatten = { call: "fromPaths" };

export default [
  ["a leading zero is octal in YAML 1.1", "yaml", "[[0644], [644], [0644], [420]]", "[0644, 644, 420]", drop],
  ["one digit after zeros is the same in both", "yaml", "[[007], [7], [0x7]]", "[007]", drop],
  [
    "numbers that are strings in YAML 1.1",
    "yaml",
    "[[0o17, 089, 1e3], [15, 89, 1000.0]]",
    "[0o17, 089, 1e3, 15, 89, 1000.0]",
    drop,
  ],
  ["a word that YAML 1.1 reads as false", "yaml", '[["NO"], [NO, no, NO]]', '["NO", NO, no]', drop],
  [
    "a time and a date",
    "yaml",
    "[['12:30', '2001-01-01'], [12:30, 2001-01-01]]",
    "['12:30', '2001-01-01', 12:30, 2001-01-01]",
    drop,
  ],
  [
    "what both versions agree on is dropped",
    "yaml",
    "[[a, 1.0, true, ~], ['a', 1.00, True, null]]",
    "[a, 1.0, true, ~]",
    drop,
  ],
  [
    "a symbol with a mark before a tight arrow",
    "ruby",
    '{:"user.admin?"=>true}',
    '{:user=>{:"admin?"=>true}}',
    unflatten,
  ],
  ["such a symbol as a parent", "ruby", '{:a=>1, :"go!.b" => 2}', "{:a=>1, :go! => {:b => 2}}", unflatten],
  ["such a symbol before a space", "ruby", '{:"a.b?" => 1}', "{:a => {:b? => 1}}", unflatten],
  [
    "keys that Ruby's YAML reads as other types",
    "yaml",
    "p.1,000: a\np.yEs: b\n",
    'p:\n  "1,000": a\n  "yEs": b\n',
    unflatten,
  ],
  [
    "Helm's escaped dot",
    "yaml",
    "a\\.b: 1\n",
    { text: "a\\:\n  b: 1\n", warns: /split after a backslash/, notes: "warning escapedSeparator 1:1" },
    unflatten,
  ],
  ["a backslash elsewhere", "json", '{"a\\\\b.c\\\\": 1}', '{"a\\\\b": {"c\\\\": 1}}', unflatten],
  ["a comment before a flow value", "yaml", "{r.s: # c\n  1}\n", "{r: { # c\ns: 1}}\n", unflatten],
];
