// Takes real PHP or YAML files to dotted keys and back, and counts those that have the same values, and the same bytes.
//   npm run test:round-trips -- php|yaml FOLDER...
// PHP files are run to get their values, so give only folders that you trust. It fails if a value changes without a warning.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import * as yaml from "yaml";
import { FlattenError, fromPaths, toPaths } from "flatten-array";
import { write } from "../oracles/scratch.mjs";

/** Stands in for Laravel's helpers and classes, and prints the file's value. */
const RUN_PHP = `
  foreach (["env", "app_path", "base_path", "database_path", "public_path", "resource_path", "storage_path"] as $name)
    eval("function $name(...\\$all) { return '$name' . json_encode(\\$all); }");
  spl_autoload_register(function ($name) {
    $parts = explode("\\\\", $name);
    $class = array_pop($parts);
    eval("namespace " . implode("\\\\", $parts) . " { class $class { static function __callStatic(\\$name, \\$all) { return \\$name; } } }");
  });
  $value = require $argv[1];
  if (!is_array($value)) exit(1);
  var_export($value);`;

const READERS = {
  php: {
    files: /\.php$/,
    valueOf(text) {
      const { status, stdout, error } = spawnSync("php", ["-r", RUN_PHP, write("file.php", text)], {
        encoding: "utf8",
      });
      if (error) throw error;
      return status === 0 ? stdout : undefined;
    },
  },
  yaml: {
    files: /\.ya?ml$/,
    valueOf(text) {
      const documents = yaml.parseAllDocuments(text, { logLevel: "silent" });
      return documents.some(({ errors }) => errors.length > 0) ? undefined : JSON.stringify(documents);
    },
  },
};

const [language, ...folders] = process.argv.slice(2);
if (!READERS[language] || folders.length === 0) throw new Error("Give php or yaml, and some folders.");
const { files, valueOf } = READERS[language];

const counts = { withNestedKeys: 0, sameValues: 0, sameBytes: 0, changedInSilence: 0, failed: 0 };
const paths = folders.flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)));
for (const file of paths.filter((path) => files.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile())) {
  const source = readFileSync(file, "utf8");
  const before = valueOf(source);
  if (before === undefined) continue;
  try {
    const dotted = toPaths(source, { language, keys: "quoted" });
    if (dotted.text === source) continue;
    const { text } = fromPaths(dotted.text, { language });
    const isSame = valueOf(text) === before;
    counts.withNestedKeys++;
    counts.sameValues += isSame;
    counts.sameBytes += text === source;
    counts.changedInSilence += !isSame && !dotted.diagnostics.some(({ code }) => code === "keyBecameString");
    if (text !== source) console.log(`${file}: other ${isSame ? "bytes" : "VALUES"}`);
  } catch (error) {
    if (!(error instanceof FlattenError)) throw error;
    counts.failed += error.code !== "no-array";
    if (error.code !== "no-array") console.log(`${file}:${error.line}: ${error.message}`);
  }
}
console.table({ [language]: counts });
process.exitCode = counts.changedInSilence > 0 || counts.withNestedKeys === 0 ? 1 : 0;
