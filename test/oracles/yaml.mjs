// Whether PyYAML, which reads YAML 1.1, finds the same values in our results.
import fc from "fast-check";
import { join } from "node:path";
import { flatten, fromPaths, toPaths } from "flatten-array";
import { runs } from "../generators/property.mjs";
import { documents } from "../generators/yaml.mjs";
import { PYTHON, run, write } from "./scratch.mjs";

const language = "yaml";
const TYPED_WORDS = "on No y ~ null 404 010 1_000 0b1 0o7 1e3 12:30 2001-12-14 << = - ? *a &a !a #a @a %a `a |".split(
  " ",
);

export function checkYaml() {
  const sequences = fc
    .sample(documents("sequence"), runs(400))
    .map((source) => ({ source, flat: flatten(source, { language }).text }));
  const mappings = fc.sample(documents("mapping"), runs(400)).map((source) => {
    const paths = toPaths(source, { language, keys: "quoted" }).text;
    return { source, paths, back: fromPaths(paths, { language }).text };
  });
  const words = TYPED_WORDS.map((word) => ({ word, split: fromPaths(`a.${word}.b: 1`, { language }).text }));
  const samples = write("yaml.json", JSON.stringify({ sequences, mappings, words }));
  console.log(run(PYTHON, join(import.meta.dirname, "check_yaml.py"), samples).trim());
}
