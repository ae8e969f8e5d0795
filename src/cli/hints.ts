import {
  counted,
  findPatterns,
  reasonText,
  runAtOnce,
  type KeptGroup,
  type KeptReason,
  type Operation,
  type Report,
  type Request,
  type TextOperation,
} from "../engine";

/** The flag that opens what stayed whole for a reason. */
const FLAGS: Readonly<Partial<Record<KeptReason, string>>> = {
  objectsKept: "--objects values",
  depth: "--depth all",
  keepInnermost: "--keep-innermost 0",
  arraysKept: "--iterables",
  tuplesKept: "--iterables",
  setsKept: "--iterables",
  typedArraysKept: "--iterables",
  bytesKept: "--iterables",
  unknownCall: "--collections NAME=firstArgument",
  innerPaths: "--inner-paths split",
};

const MAX_PATHS_NAMED = 3;

function describeKept({ reason, count }: KeptGroup): string {
  const flag = FLAGS[reason];
  return `${counted(count, "stays", "stay")} whole because ${reasonText(reason)}${flag ? `: try ${flag}` : ""}.`;
}

/** In single quotes, as a POSIX shell takes it. */
function quoted(path: string): string {
  return `'${path.replaceAll("'", String.raw`'\''`)}'`;
}

/** What a run that changed nothing did not reach, and the flags that would. */
export function hintsAfter({ kept }: Report, request: Request, { noun }: Operation): string[] {
  // What depth or keepInnermost holds back is nested too, but no path would help.
  const mayLieFurtherIn = noun === "array" && kept.some(({ reason }) => reason === "objectsKept");
  const patterns = mayLieFurtherIn ? runAtOnce(findPatterns(request)) : [];
  const paths = patterns.filter(({ path }) => path !== "$" && path !== request.path);
  const further = paths.slice(0, MAX_PATHS_NAMED).map(({ path, count }) => {
    return `${counted(count, "nested array lies", "nested arrays lie")} further in: try --path ${quoted(path)}.`;
  });
  return [...further, ...kept.map(describeKept)];
}

/** A document that gave one row or one element most likely has more further in. */
export function hintAtRecords(request: Request, { questions }: TextOperation): string | undefined {
  const answer = runAtOnce(questions[0](request))?.answers.find(
    ({ change }) => change.path !== undefined && change.path !== "$",
  );
  return (
    answer &&
    `The whole document was taken as one. For ${answer.description}, try --path ${quoted(answer.change.path ?? "")}.`
  );
}
