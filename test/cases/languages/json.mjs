// Flattening in JSON: what is a literal there, and what keeps the result valid.

export default [
  ["JSON5", "json5", "[[{a:1,'b':+.5}],[0x1F,'x\\\ny',5.]]", "[{a:1,'b':+.5},0x1F,'x\\\ny',5.]"],
  ["code in JSON", "json", '[[new Date(1)], [ObjectId("a,]"), a.b]]', '[new Date(1), ObjectId("a,]"), a.b]'],
  ["names in JSON", "json", "[[None , nulls]]", "[None , nulls]"],
];
