// A path that finds nothing says where it stopped, and what is there.
const ROWS = '{"rows": [{"grid": [[1]], "id": 1}, {"grid": [[2]], "id": 2}]}';
const stops = (path, says, language = "json", text = ROWS) => [
  path,
  language,
  text,
  { error: "no-array", says },
  { path },
];

export default [
  stops("rows[*].gird", /No record has gird\. They have grid, id\.$/),
  stops("row", /The object has no row\. It has rows\.$/),
  stops("rows[?@.id > 0]", /It picks 2 objects, and no array\.$/),
  stops("rows[?@.id > 5].grid", /It stops at 1 array, where nothing passes the filter\.$/),
  stops("rows.grid", /write \[\*\] before grid\.$/),
  stops("rows[2].grid", /It stops at 1 array of 2 elements\.$/),
  stops("rows[*].id.x", /It stops at 2 numbers\.$/),
  stops("..gird", /No object at any depth has gird\.$/),
  stops("data.rows", /leave out the variable's name, data\.$/, "javascript", "const data = { rows: [[1]] };"),
  stops("data", /leave out the variable's name/, "python", "data = {'rows': [[1]]}"),
];
