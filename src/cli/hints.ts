import { counted, findPatterns, runAtOnce, type KeptGroup, type Report, type Request } from "../engine";

/** The flag that opens what stayed whole for a reason. */
const FLAGS: readonly (readonly [RegExp, string])[] = [
  [/^objects /, "--objects values"],
  [/^depth /, "--depth all"],
  [/^keepInnermost /, "--keep-innermost 0"],
  [/^iterables /, "--iterables"],
  [/ collections /, "--collections NAME=firstArgument"],
];

const MAX_PATHS_NAMED = 3;

function describeKept({ reason, count }: KeptGroup): string {
  const flag = FLAGS.find(([pattern]) => pattern.test(reason))?.[1];
  return `${counted(count, "stays", "stay")} whole because ${reason}${flag ? `: try ${flag}` : ""}.`;
}

/** In single quotes, as a POSIX shell takes it. */
function quoted(path: string): string {
  return `'${path.replaceAll("'", String.raw`'\''`)}'`;
}

/** What a run that changed nothing did not reach, and the flags that would. */
export function hintsAfter({ kept }: Report, request: Request, wantsArrays: boolean): string[] {
  // What depth or keepInnermost holds back is nested too, but no path would help.
  const mayLieFurtherIn = wantsArrays && kept.some(({ reason }) => reason.startsWith("objects "));
  const patterns = mayLieFurtherIn ? runAtOnce(findPatterns(request)) : [];
  const paths = patterns.filter(({ path }) => path !== "$" && path !== request.path);
  return [
    ...paths
      .slice(0, MAX_PATHS_NAMED)
      .map(
        ({ path, count }) =>
          `${counted(count, "nested array lies", "nested arrays lie")} further in: try --path ${quoted(path)}.`,
      ),
    ...kept.map(describeKept),
  ];
}
