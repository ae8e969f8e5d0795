// Pages that failed, and tables that could mislead.
const gather = (path) => ({ call: "gather", ...(path && { path }) });
const table = { call: "toTable" };
const zipped = { ...table, rows: "zipped" };
const missed = (loosely) => ({ loosely, notes: "warning pagesWithoutMatch 2:1" });
const amongPages = (loosely) => ({ loosely, notes: "warning objectAmongPages 2:1" });

export default [
  [
    "pages under a key",
    "json",
    '{"pages": [{"items": [1]},\n{"message": "slow down"},\n{"items": [3]}]}',
    missed("[1, 3]"),
    gather("pages[*].items"),
  ],
  [
    "a longer path",
    "json",
    '[{"items": [{"id": 1}]},\n{"message": "slow down"}]',
    missed("[1]"),
    gather("[*].items[*].id"),
  ],
  [
    "a null and an error",
    "json",
    '[{"items": [{"id": 1}]},\n{"items": null, "error": "timeout"}]',
    missed('[{"id": 1}, null]'),
    gather("[*].items"),
  ],
  ["a line with a null", "jsonl", '{"items": [1]}\n{"items": null}', missed("[1, null]"), gather("items")],
  [
    "an optional field",
    "json",
    '[{"id": 1, "tags": ["a"]},\n{"id": 2}]',
    { loosely: '["a"]', notes: "note valuesWithoutMatch 2:1" },
    gather("[*].tags"),
  ],
  ["an empty page", "json", '[{"items": [1]}, {"items": []}]', { loosely: "[1]", notes: "" }, gather("[*].items")],
  [
    "a page is reported once, and not for each of its records",
    "json",
    '[{"r": [{"id": 1}]},\n{"r": [{}, {}]}]',
    { loosely: "[1]", notes: "note valuesWithoutMatch 2:1" },
    gather("[*].r[*].id"),
  ],
  [
    "an error among records that are exploded",
    "json",
    '[{"v": [1]},\n{"error": "x"}]',
    missed("v,error 1, ,x"),
    { ...table, explode: "v" },
  ],
  [
    "a record with nothing to explode",
    "json",
    '[{"id": 1, "v": [1]},\n{"id": 2}]',
    { text: "id,v\n1,1\n2,\n", notes: "note valuesWithoutMatch 2:1" },
    { ...table, explode: "v" },
  ],
  [
    "an object among pages",
    "jsonl",
    '[{"id": 1}]\n{"message": "slow down"}\n[{"id": 3}]\n',
    amongPages('[{"id": 1}, {"message": "slow down"}, {"id": 3}]'),
    gather(),
  ],
  [
    "the same in a table",
    "json",
    '[[{"id": 1}],\n{"message": "slow down"},\n[{"id": 3}]]',
    amongPages("id,message 1, ,slow down 3,"),
    table,
  ],

  [
    "no header, so columns go by index",
    "json",
    '[["a", ["x"], "z"], ["b", ["x", "y"], "w"]]',
    "a,x,,z\nb,x,y,w\n",
    table,
  ],
  [
    "pages of rows",
    "json",
    '[[["a", 1], ["b", 2]], [["c", 3]]]',
    { text: "a,1,b,2\nc,3,,\n", notes: "note pagesOfRows 1:2", fixes: [{ path: "[*]" }] },
    table,
  ],
  [
    "one row of arrays",
    "json",
    '{"t": [1, 2], "v": [3, 4]}',
    { text: "t[0],t[1],v[0],v[1]\n1,2,3,4\n", notes: "note parallelArrays 1:1", fixes: [{ rows: "zipped" }] },
    table,
  ],
  [
    "an array for each column",
    "json",
    '{"time": ["01:00", "02:00"], "temp": [3.5, 4.0]}',
    "time,temp\n01:00,3.5\n02:00,4.0\n",
    zipped,
  ],
  [
    "what is no array is in each row",
    "json",
    '{"lat": 5, "hourly": {"t": [1, 2], "at": [{"x": 3}, {"x": 4}]}}',
    "lat,hourly.t,hourly.at.x\n5,1,3\n5,2,4\n",
    zipped,
  ],
  [
    "arrays of unequal length",
    "json",
    '{"a": [1, 2], "b": [3], "c": []}',
    { text: "a,b,c\n1,3,\n2,,\n", notes: "warning unequalLengths 1:1" },
    zipped,
  ],
  ["pages of columns", "jsonl", '{"a": [1], "b": [2]}\n{"a": [3], "b": [4]}', "a,b\n1,2\n3,4\n", zipped],
  ["only an object is zipped", "json", "[[1], [2]]", { error: "no-array", line: 1, column: 2 }, zipped],
  [
    "a formula after another delimiter",
    "json",
    '[{"a": "x;=1+1"}]',
    { text: "a\nx;'=1+1\n", notes: "warning formulas 1:8" },
    table,
  ],
  [
    "negative numbers in a cell are no formulas",
    "json",
    '[{"a": "1;-2", "b": [1,-2], "c": "x;y"}]',
    'a,b,c\n1;-2,"[1,-2]",x;y\n',
    { ...table, indexes: "keep" },
  ],
  [
    "a cell that no spreadsheet holds",
    "json",
    `[{"a": "${"x".repeat(32_768)}"}]`,
    { text: /^a\nx{32768}\n$/, notes: "warning longCells 1:8" },
    table,
  ],
  ["the longest cell that one holds", "json", `[{"a": "${"x".repeat(32_767)}"}]`, { text: /^a\nx{32767}\n$/ }, table],
  [
    "a leading zero in YAML",
    "yaml",
    "- zip: 01234\n- zip: 0.5\n",
    { text: "zip\n01234\n0.5\n", notes: "warning digitStrings 1:8" },
    table,
  ],
];
