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
