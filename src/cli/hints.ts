import {
  attempt,
  counted,
  existingPaths,
  findPatterns,
  FlattenError,
  reasonText,
  runAtOnce,
  type EditOperation,
  type KeptGroup,
  type KeptReason,
  type Operation,
  type Report,
  type Request,
  type Rules,
  type TextOperation,
} from "../engine";
import type { Call } from "./call";
import { asFlag, shellQuoted } from "./terms";

// What to try next. A flag is suggested only if it was tried, and helped.

/** A longer text is not worth flattening once more for a hint. */
const MAX_LENGTH_TRIED = 5_000_000;
const MAX_PATHS_NAMED = 3;
const MAX_PATHS_LISTED = 8;

/** The rules that may flatten what was skipped for a reason. */
function remedyFor(reason: KeptReason, { iterables }: Rules): Partial<Rules> | undefined {
  const remedies: Partial<Record<KeptReason, Partial<Rules>>> = {
    objectsKept: { objects: "values" },
    depth: { depth: "all" },
    keepInnermost: { keepInnermost: 0 },
    arraysKept: { iterables: [...iterables, "array"] },
    tuplesKept: { iterables: [...iterables, "tuple"] },
    setsKept: { iterables: [...iterables, "set"] },
    typedArraysKept: { iterables: [...iterables, "typedArray"] },
    bytesKept: { iterables: [...iterables, "bytes"] },
    innerPaths: { innerPaths: "split" },
  };
  return remedies[reason];
}

function wouldChangeWith(change: Partial<Rules>, request: Request, operation: EditOperation): boolean {
  const outcome = runAtOnce(attempt(operation.run({ ...request, rules: { ...request.rules, ...change } })));
  return !(outcome instanceof FlattenError) && outcome.edits.size > 0;
}

function adviceFor({ reason, spans: [{ start, end }] }: KeptGroup, request: Request, operation: EditOperation): string {
  if (request.source.length > MAX_LENGTH_TRIED) return "";
  const helps = (change: Partial<Rules>): boolean => wouldChangeWith(change, request, operation);
  const call = /^(?:new\s+)?([\w$.]+)\s*\(/.exec(request.source.slice(start, end))?.[1];
  const remedy =
    reason === "unknownCall" && call
      ? { collections: { [call]: "firstArgument" as const } }
      : remedyFor(reason, request.rules);
  if (!remedy) return "";
  const flag = Object.entries(remedy)
    .map(([name, value]) => asFlag(name, value))
    .join(" ");
  if (reason !== "objectsKept") return helps(remedy) ? ` Try ${flag}.` : "";
  // Values of several types, as in GeoJSON, mean nothing without their keys.
  const areAlike = (["number", "string", "boolean"] as const).some((elementType) =>
    helps({ ...remedy, elementType, onMismatch: "error" }),
  );
  return areAlike ? ` To keep their values and drop their keys, try ${flag}.` : "";
}

function isGeoJsonPath(path: string): boolean {
  return path.endsWith("coordinates");
}

/** What a run that changed nothing did not reach, and the flags that would. */
export function hintsAfter({ kept }: Report, request: Request, operation: EditOperation): string[] {
  // What `depth` or `keepInnermost` leaves unflattened is still nested, but no `--path` would help.
  const mayLieFurtherIn = operation.noun === "array" && kept.some(({ reason }) => reason === "objectsKept");
  const patterns = mayLieFurtherIn ? runAtOnce(findPatterns(request)) : [];
  const paths = patterns.filter(({ path }) => path !== "$" && path !== request.path);
  const further = paths.slice(0, MAX_PATHS_NAMED).map(({ path, count }) => {
    const pairs = isGeoJsonPath(path) ? `, with ${asFlag("keepInnermost", 1)} to keep each position` : "";
    return `${counted(count, "nested array is", "nested arrays are")} inside objects: try ${asFlag("path", path)}${pairs}.`;
  });
  const skipped = kept.map((group) => {
    const needsItsKeys = group.reason === "objectsKept" && paths.some(({ path }) => isGeoJsonPath(path));
    const advice = needsItsKeys ? "" : adviceFor(group, request, operation);
    return `Skipped ${group.count} because ${reasonText(group.reason)}.${advice}`;
  });
  return [...further, ...skipped];
}

/** If a document gave one row or one element, the data that was meant is probably deeper inside it. */
export function hintAtRecords(request: Request, { questions, rules }: TextOperation): string | undefined {
  const answers = runAtOnce(questions[0](request))?.answers ?? [];
  const answer = answers.find(({ change }) => change.path !== undefined && change.path !== "$");
  const orRows = rules.includes("rows") ? ` For a row for each property, try ${asFlag("rows", "members")}.` : "";
  return (
    answer &&
    `The whole document was taken as one value. For ${answer.description}, try ${asFlag("path", answer.change.path)}.${orRows}`
  );
}

function hintAtPaths(request: Request, { noun }: Operation): string {
  const paths = runAtOnce(existingPaths(request, noun));
  const more = paths.length > MAX_PATHS_LISTED ? ` and ${paths.length - MAX_PATHS_LISTED} more` : "";
  if (paths.length === 0) return `The document has no ${noun}.`;
  return `There are ${noun}s at ${paths.slice(0, MAX_PATHS_LISTED).map(shellQuoted).join(", ")}${more}.`;
}

/** What may lie behind an error, beyond what its message says. */
export function hintAfterError(error: unknown, request: Request | undefined, call: Call): string | undefined {
  if (!(error instanceof FlattenError) || !request || error.isPrintout) return undefined;
  const isJsonByDefault = call.language === undefined && call.files.includes(undefined);
  const isUnread = error.code === "no-array" || error.code === "syntax";
  if (isUnread && isJsonByDefault && /^\s*[^\s[{]/.test(request.source))
    return "Standard input is read as JSON. For another language, use a flag such as --language yaml.";
  return error.code === "no-array" && request.path !== undefined ? hintAtPaths(request, call.operation) : undefined;
}
