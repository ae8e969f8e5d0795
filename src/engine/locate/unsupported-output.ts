import { Failure } from "../model";
import { matchAt } from "../support";
import { eachTarget, type Target } from "./target";
import type { SelectedText } from "./target-rule";

/** Console output, such as PHP's `print_r`, that uses square brackets for labels and not for arrays. */
interface UnreadConsoleOutput {
  /** Text that only this format contains. */
  signature: RegExp;
  /** Matches a label, at its `lastIndex`. */
  label: RegExp;
  message: string;
}

const UNREAD: readonly UnreadConsoleOutput[] = [
  {
    signature:
      /(?:Array|Object)\s*\(\s*\[[^[\]\r\n]*\] =>|\(\d+\) \{\s*\[[^[\]\r\n]*\]=>|^ +\[[^[\]\r\n]*\] => Array$/m,
    label: /\[[^[\]\r\n]*\] ?=>/y,
    message:
      "This is what PHP's print_r or var_dump prints, which cannot be read. Print it with json_encode, and paste that.",
  },
  {
    signature: /^\[\[1\]\]\r?\n\[(?:1\] |\[1\]\]\[\[)|^ +\[,1\] +\[,2\]/m,
    label: /\[\[\d+\]\](?=(?:\[\[\d+\]\])*\r?\n *\[)|(?<=\]\])\[\[\d+\]\]|\[\d+\] |\[\d+,\]|\[,\d+\]/y,
    message: "This is what R prints, which cannot be read. Print it with jsonlite::toJSON, and paste that.",
  },
];
/** How far from a selection's start the signature is searched for. */
const MAX_DISTANCE = 2000;

export class UnreadConsoleOutputError extends Failure {}

/** Labels are not arrays. If a selection contains nothing else, the error names the format. */
export function withoutPrintedLabels(targets: Target[], { source, selections }: SelectedText): Target[] {
  // A page with code in it, as PHP has, may hold any other text too.
  const mayBeOutput = ({ language }: Target): boolean =>
    language.data !== undefined || language.grammar?.lexicon.codeStart !== undefined;
  if (selections.length === 0 || !targets.every(mayBeOutput)) return targets;
  const { start } = selections[0];
  const from = Math.max(0, start - MAX_DISTANCE);
  const near = source.slice(from, start + MAX_DISTANCE);
  const unread = UNREAD.find(({ signature }) => signature.test(near));
  if (!unread) return targets;
  const others = [...eachTarget(targets)].filter(
    ({ outline, node }) => !matchAt(unread.label, source, outline.starts[node]),
  );
  if (others.length > 0) return others;
  throw new UnreadConsoleOutputError("syntax", unread.message, {
    source,
    offset: from + near.search(unread.signature),
  });
}
