// Seeded inputs, spelled as JSON.stringify would, so that the lossy peers give the very same text.
const { readFileSync } = require("node:fs");

const MB = 1_000_000;

function repeated(megabytes, makeOne) {
  let state = 1;
  const random = (below) => (state = (state * 48271) % 2147483647) % below;
  const items = [];
  for (let size = 0; size < megabytes * MB; size += items.at(-1).length + 1) items.push(makeOne(random));
  return items;
}

const times = (count, make) => Array.from({ length: count }, make);
const row = (random) => JSON.stringify(times(8, () => random(100_000)));
const degrees = (random) => (random(360_000_000) - 180_000_000) / 1e6;
const ring = (random) => JSON.stringify(times(10, () => [degrees(random), degrees(random)]));
const record = (random) => ({ id: random(1e6), name: `user${random(1e4)}`, active: random(2) === 0 });
const page = (random) =>
  `\n${JSON.stringify(
    times(20, () => record(random)),
    null,
    2,
  )}`.replaceAll("\n", "\n  ");

const TILES = ["Tile.A", "Tile.B", "Tile.Wall"];

/** 30,000 rows in a declaration, and the same rows as JSON, in which a name is a string of its own length. */
function table(before, [open, close], makeRow) {
  let state = 1;
  const random = (below) => (state = (state * 48271) % 2147483647) % below;
  const items = times(30_000, () => makeRow(random));
  const write = (cell, [one, other]) =>
    `${one}\n${items.map((item) => `  ${one}${item.map(cell).join(", ")}${other}`).join(",\n")}\n${other}`;
  return {
    code: `${before}${write(String, [open, close])};\n`,
    json: write((cell) => JSON.stringify(typeof cell === "string" ? cell.slice(2) : cell), "[]"),
  };
}

const WORDS = "account open save cancel título error field month report search sharing übersicht".split(" ");
const phrase = (random) => times(1 + random(6), () => WORDS[random(WORDS.length)]).join(" ");
const section = (random, levels) =>
  levels === 0
    ? phrase(random)
    : Object.fromEntries(
        times(3 + random(6), (_, index) => [WORDS[random(WORDS.length)] + index, section(random, levels - 1)]),
      );

/** Indented sections of short phrases, four levels deep. */
function translations(megabytes) {
  let count = 0;
  const member = (random) => JSON.stringify({ [`page${count++}`]: section(random, 3) }, null, 2).slice(1, -2);
  return `{${repeated(megabytes, member)}\n}`;
}

const rows = (megabytes) => `[${repeated(megabytes, row)}]`;

const fromPackage = (path) => JSON.parse(readFileSync(require.resolve(path), "utf8"));

/** Natural Earth's borders, from the package world-atlas. */
const arcs = (indent) => JSON.stringify(fromPackage("world-atlas/countries-10m.json").arcs, null, indent);

/** Mohammed Le Doze's world-countries, in pages of 25, eight times over. */
function countries(indent) {
  const all = fromPackage("world-countries/countries.json");
  return JSON.stringify(
    times(80, (_, page) => all.slice((page % 10) * 25, (page % 10) * 25 + 25)),
    null,
    indent,
  );
}

/** Each country's indexes into those arcs, such as `[[[0,1]],[[2]]]`, as JSON Lines, 200 times over. */
function arcIndexLines() {
  const { geometries } = fromPackage("world-atlas/countries-50m.json").objects.countries;
  return `${geometries.map(({ arcs }) => JSON.stringify(arcs)).join("\n")}\n`.repeat(200);
}

/** world-countries, four times over. */
const countryList = () => times(4, () => fromPackage("world-countries/countries.json")).flat();
const countriesByCode = () => Object.fromEntries(countryList().map((each, index) => [each.cca3 + index, each]));

const tagged = (random) => ({ ...record(random), tags: times(1 + random(3), () => WORDS[random(WORDS.length)]) });
const taggedPage = (random) =>
  `\n${JSON.stringify(
    times(20, () => tagged(random)),
    null,
    2,
  )}`.replaceAll("\n", "\n  ");
const wordRow = (random) => JSON.stringify(times(8, () => WORDS[random(WORDS.length)] + random(1000)));

const order = (random) =>
  JSON.stringify({ ...tagged(random), address: { city: WORDS[random(WORDS.length)], zip: String(random(1e5)) } });

module.exports = {
  arcs,
  orders: (megabytes) => `[${repeated(megabytes, order)}]`,
  atlas: () => readFileSync(require.resolve("world-atlas/countries-10m.json"), "utf8"),
  arcIndexLines,
  countries,
  /** Its text writes each character beyond ASCII as an escape. */
  countriesAsPublished: () => readFileSync(require.resolve("world-countries/countries.json"), "utf8"),
  countryRecords: () => JSON.stringify(countryList()),
  countriesByCode: () => JSON.stringify(countriesByCode(), null, 2),
  taggedPages: (megabytes) => `[${repeated(megabytes, taggedPage)}\n]`,
  wordRows: (megabytes) => `[${repeated(megabytes, wordRow)}]`,
  wordLines: (megabytes) => repeated(megabytes, () => '[["a"],["b"]]').join("\n"),
  rows,
  translations,
  javaTable: () => table("int[][] table = ", "{}", (random) => times(4, () => random(100_000))),
  scriptTable: () =>
    table("const table = ", "[]", (random) => [TILES[random(3)], random(100_000), "width", random(100_000)]),
  rings: (megabytes) => `[${repeated(megabytes, ring)}]`,
  pages: (megabytes) => `[${repeated(megabytes, page)}\n]`,
  lines: (megabytes) => repeated(megabytes, (random) => `[${times(12, () => row(random))}]`).join("\n"),
  tinyLines: (megabytes) => repeated(megabytes, () => "[[1],[2]]").join("\n"),
  named: (megabytes) => `data = [${repeated(megabytes, (random) => `[x,${row(random).slice(1)}`)}]\n`,
  cutOff: (megabytes) => rows(megabytes).slice(0, -7),
  assigned: (megabytes) => `data = ${rows(megabytes)}\n`,
  longString: (megabytes) => `["${"flatten é ".repeat(megabytes * 100_000)}"]`,
};
