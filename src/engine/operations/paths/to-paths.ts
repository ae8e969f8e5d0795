import { isYaml } from "../../languages/yaml/outline";
import { noteKept, showValue, warn } from "../../model";
import { Printer } from "../../print/printer";
import { frameOfLiteral, frameOfRun } from "../../print/runs";
import type { Steps } from "../../support";
import { isContainer, NO_NODE } from "../../tree";
import { Leaves, type LeafPrinter } from "./leaves";
import {
  claimKey,
  keyError,
  punctuationOf,
  setsPrototypeMessage,
  type ObjectRewrite,
  type Punctuation,
  type Rewritten,
} from "./objects";
import { yamlPrinter } from "./yaml-leaves";

// {"a": {"b": [1]}}  →  {"a.b[0]": 1}

function* refuseCollisions(object: ObjectRewrite, leaves: Leaves): Steps<void> {
  const seen = new Set<string>();
  yield* leaves.visit(({ path, key, value, isRenamed }) => {
    const { name } = path();
    const place = key === NO_NODE ? value : key;
    if (seen.has(name))
      throw keyError(
        object,
        place,
        `Two members would have the path ${showValue(name)}. The rule keys can quote them, or another separator may tell them apart.`,
      );
    if (isRenamed && name === object.outline.spelling.prototypeKey)
      throw keyError(object, place, setsPrototypeMessage(name));
    seen.add(name);
    if (object.isPartial) claimKey(object, name, place);
  });
}

function bracedPrinter(object: ObjectRewrite, { colon, comma, quote }: Punctuation): LeafPrinter {
  const { outline, node, run, isPartial, rules, style } = object;
  const { starts, ends } = outline;
  const { start, end, hasComma } = isPartial ? frameOfRun(outline, run) : frameOfLiteral(outline, node, false);
  const printer = new Printer(
    { outline, node, start, end, isPartial, layout: rules.layout, shift: 0, separator: (): string => comma },
    style,
  );
  return {
    // Joining long strings only links them, so a result that is too long is refused before it is made.
    add({ path, prefix, key, value, isRenamed }): void {
      if (!isRenamed) return printer.addMember(starts[key], "", starts[key], ends[value]);
      if (prefix !== undefined && !outline.base && !isContainer(outline.kind(value)))
        return printer.addMember(starts[key], prefix, starts[key] + 1, ends[value]);
      const label = quote + path().spelling + quote;
      if (key === NO_NODE || starts[key] === starts[value])
        printer.addMember(starts[value], label + colon, starts[value], ends[value]);
      else printer.addMember(starts[key], label, ends[key], ends[value]);
    },
    finish: () => ({ start, end, text: printer.finish(hasComma) }),
  };
}

/** The new text of some members, unless they stay as they are. */
export function* objectToPaths(object: ObjectRewrite): Steps<Rewritten[]> {
  const { outline, node, isPartial, rules, report } = object;
  const punctuation = punctuationOf(outline, node);
  const leaves = new Leaves(object, punctuation.quote);
  const printer = isYaml(outline) ? yamlPrinter(object, outline, punctuation) : bracedPrinter(object, punctuation);
  let changesKeys = false;
  yield* leaves.visit((leaf) => {
    changesKeys ||= leaf.isRenamed;
    report.elements++;
    printer.add(leaf);
  });
  for (const [value, reason] of leaves.kept) noteKept(report, reason, outline.spanOf(value));
  if (leaves.wayBackDiffers || isPartial || outline.spelling.prototypeKey?.includes(rules.separator))
    yield* refuseCollisions(object, leaves);
  if (leaves.wayBackDiffers) warn(report, { code: "wayBackDiffers" });
  return changesKeys || rules.layout !== "preserve" ? [{ ...printer.finish(), changesKeys }] : [];
}
