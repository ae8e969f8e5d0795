import { Parser } from "@json2csv/plainjs";
import { flatten as flattenTransform } from "@json2csv/transforms";
import { parse } from "csv-parse/sync";
import { query } from "json-p3";
import assert from "node:assert/strict";
import * as library from "../../dist/index.js";
import inputs from "./inputs.cjs";
import { measureFresh } from "./scaling.mjs";
import { medians, ms, printTable, ratio } from "./timing.cjs";

const transforms = () => [flattenTransform({ objects: true, arrays: true })];
const toCsv = (values) => new Parser({ transforms: transforms() }).parse(values);
const linesOf = (text) => text.split("\n").map((line) => JSON.parse(line));
const pagesOf = (all, write) =>
  Array.from({ length: Math.ceil(all.length / 100) }, (_, page) => write(all.slice(page * 100, page * 100 + 100))).join(
    "\n",
  );

const FILTER = "$[?@.at.x > 100 && @.ok == true].at";
const zipped = (columns) =>
  Object.values(columns)[0].map((_, index) => {
    const row = {};
    for (const name in columns) row[name] = columns[name][index];
    return row;
  });

function jobs() {
  const all = JSON.parse(inputs.orders(10));
  const table = ["toTable", { indexes: "separator" }];
  const sparse = all.slice(0, 25_000).map((each, index) => ({ [`k${index % 1000}`]: 1, ...each }));
  const users = Array.from({ length: 80_000 }, (_, id) => ({
    id,
    name: `user ${id}`,
    at: { city: "Oslo, NO", x: id / 8, y: -id },
    tags: ["a", "b"],
    ok: id % 2 === 0,
  }));
  const hours = Array.from({ length: 300_000 }, (_, hour) => hour);
  const columns = {
    time: hours.map((hour) => new Date(hour * 3_600_000).toISOString().slice(0, 16)),
    temperature: hours.map((hour) => (hour % 400) / 10),
    pressure: hours.map((hour) => 990 + (hour % 160) / 4),
  };
  return [
    ["80,000 users", ...table, JSON.stringify(users), (text) => toCsv(JSON.parse(text))],
    ["80,000 users, indented", ...table, JSON.stringify(users, null, 2), (text) => toCsv(JSON.parse(text))],
    ["an array", ...table, JSON.stringify(all), (text) => toCsv(JSON.parse(text))],
    [
      "an array, indented",
      ...table,
      JSON.stringify(all.slice(0, all.length * 0.55), null, 2),
      (text) => toCsv(JSON.parse(text)),
    ],
    ["JSON Lines", ...table, all.map((each) => JSON.stringify(each)).join("\n"), (text) => toCsv(linesOf(text))],
    ["1,000 columns, nearly all empty", ...table, JSON.stringify(sparse), (text) => toCsv(JSON.parse(text)), 1],
    [
      "an array for each column",
      "toTable",
      { rows: "zipped" },
      JSON.stringify(columns),
      (text) => toCsv(zipped(JSON.parse(text))),
    ],
    [
      "a filter",
      "gather",
      { path: FILTER },
      JSON.stringify(users),
      (text) => JSON.stringify(query(FILTER, JSON.parse(text)).values()),
    ],
    ["pages of 100", "gather", {}, pagesOf(all, JSON.stringify), (text) => JSON.stringify(linesOf(text).flat())],
    [
      "`items` of each page",
      "gather",
      { path: "items" },
      pagesOf(all, (items) => JSON.stringify({ items, next: null })),
      (text) => JSON.stringify(linesOf(text).flatMap(({ items }) => items)),
    ],
    [
      "`[*].tags`",
      "gather",
      { path: "[*].tags" },
      JSON.stringify(all),
      (text) => JSON.stringify(JSON.parse(text).flatMap(({ tags }) => tags)),
    ],
    [
      "JSON Lines",
      "gather",
      {},
      all.map((each) => JSON.stringify(each)).join("\n"),
      (text) => JSON.stringify(linesOf(text)),
    ],
  ];
}

export async function compareRecords() {
  const rows = [];
  for (const [name, call, options, made, peer, rounds = 9] of jobs().filter(([name, call]) =>
    `${call} ${name}`.match(process.env.BENCH_ONLY ?? ""),
  )) {
    const text = Buffer.from(made).toString();
    const ours = () => library[call](text, options).text;
    const valueOf = call === "gather" ? JSON.parse : (csv) => parse(csv, { columns: true, to: 2000 });
    assert.deepEqual(valueOf(ours()), valueOf(peer(text)));
    const time = await medians(
      { ours: () => ours().lastIndexOf(","), theirs: () => peer(text).lastIndexOf(",") },
      rounds,
    );
    const { memory, size } = measureFresh(text, { call, ...options });
    rows.push({
      Records: `\`${call}\`: ${name}`,
      MB: (size / 1e6).toFixed(1),
      Ours: ms(time.ours),
      "Against the peer": ratio(time.theirs, time.ours),
      "Peak memory to input and result": ratio(memory, size + Buffer.byteLength(ours())),
    });
  }
  printTable("Records", rows);
}
