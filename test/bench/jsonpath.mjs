// Times the options that take a JSONPath, beside the commit that BENCH_BASELINE names.
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { projectRoot } from "../host/install.mjs";
import { baselineEntry } from "./baseline.mjs";
import inputs from "./inputs.cjs";
import { median, ms, printTable, ratio } from "./timing.cjs";

/** Two builds in one process disturb each other, and V8 optimises each process a little differently. */
const PROCESSES = 7;
const ROUNDS = 5;

const orders = () => JSON.parse(inputs.orders(10));
const box = (size) => ({ size, items: Array.from({ length: size }, (_, count) => ({ sku: "a", count })) });

const INPUTS = {
  countries: () => JSON.stringify(Array(4).fill(JSON.parse(inputs.countryRecords())).flat()),
  atlas: inputs.atlas,
  records: () => inputs.orders(10),
  "records, half without tags": () =>
    JSON.stringify(orders().map(({ tags, ...rest }, index) => (index % 2 ? { ...rest, tags } : rest))),
  "pages of records": () => {
    const all = orders();
    const page = (_, index) => JSON.stringify({ items: all.slice(index * 100, index * 100 + 100) });
    return Array.from({ length: Math.ceil(all.length / 100) }, page).join("\n");
  },
  "three levels": () => JSON.stringify(Array.from({ length: 75_000 }, (_, id) => ({ id, boxes: [box(2), box(1)] }))),
};

const JOBS = [
  ["countries", "gather", { path: "[*].borders" }],
  ["countries", "toTable", { explode: "borders", columns: ["cca2", "name", "borders"] }],
  ["countries", "toTable", { columns: ["cca2", "translations.*.common"] }],
  ["countries", "toTable", { columns: ["cca2", "borders[*]"], join: ";" }],
  ["atlas", "flatten", { path: "arcs[*]" }],
  ["records", "gather", { path: "[*].tags" }],
  ["records", "toTable", { explode: "tags" }],
  ["records", "toTable", { columns: ["id", "tags[*]"] }],
  ["records", "toTable", { columns: ["id", "tags[*]"], join: ";" }],
  ["records, half without tags", "gather", { path: "[*].tags" }],
  ["records, half without tags", "toTable", { explode: "tags" }],
  ["pages of records", "gather", { path: "items" }],
  ["three levels", "flatten", { path: "[*].boxes[*].items" }],
  ["three levels", "toPaths", { path: "[*].boxes[0]" }],
  ["three levels", "gather", { path: "..items" }],
  ["three levels", "toTable", { explode: "boxes[*].items" }],
  ["three levels", "toTable", { columns: ["id", "boxes[*].items[*].sku"] }],
];

/** Starts a process for each build, and lets them take turns. Gives each round's times, in the order of the builds. */
async function timeInTurns(entries, job, beginner) {
  const children = entries.map((entry) => fork(join(import.meta.dirname, "on-request.mjs"), [entry, ...job]));
  try {
    await Promise.all(children.map((child) => once(child, "message")));
    const rounds = [];
    for (let round = 0; round <= ROUNDS; round++) {
      const replies = [];
      for (let turn = 0; turn < children.length; turn++) {
        const index = (beginner + round + turn) % children.length;
        children[index].send({ wantsDigest: round === ROUNDS });
        [replies[index]] = await once(children[index], "message");
      }
      assert.equal(replies.at(-1).digest, replies[0].digest, `The builds give different texts for ${job}.`);
      rounds.push(replies.map(({ time }) => time));
    }
    return rounds;
  } finally {
    for (const child of children) child.kill();
  }
}

/** BENCH_ONLY narrows the jobs to those whose input or options it matches. */
export async function measureJsonPaths() {
  const baseline = baselineEntry();
  const entries = [join(projectRoot, "dist/index.js"), ...(baseline ? [baseline] : [])];
  const folder = mkdtempSync(join(tmpdir(), "flatten-bench-"));
  const file = join(folder, "input.json");
  const gain = (rounds) => ratio(median(rounds.map(([ours, theirs]) => theirs / ours)), 1);
  const rows = [];
  for (const [input, call, options] of JOBS.filter((job) => JSON.stringify(job).match(process.env.BENCH_ONLY ?? ""))) {
    writeFileSync(file, INPUTS[input]());
    const runs = [];
    for (let count = 0; count < PROCESSES; count++)
      runs.push(await timeInTurns(entries, [file, call, JSON.stringify(options)], count));
    const [first, later] = [runs.map((rounds) => rounds[0]), runs.flatMap((rounds) => rounds.slice(1))];
    rows.push({
      Input: input,
      Job: `\`${call}\` ${JSON.stringify(options)}`,
      Ours: ms(median(later.map(([ours]) => ours))),
      ...(baseline && { "Against the baseline": gain(later), "At first use": gain(first) }),
    });
  }
  rmSync(folder, { recursive: true });
  printTable("JSONPaths", rows);
}
