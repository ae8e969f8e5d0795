import { noteKept, showValue, warn } from "../../model";
import { hasTrailingComma } from "../../print/commas";
import { Printer } from "../../print/printer";
import type { Steps } from "../../support";
import { isContainer, NO_NODE } from "../../tree";
import { Leaves } from "./leaves";
import { keyError, punctuationOf, setsPrototypeMessage, type ObjectRewrite, type Rewritten } from "./objects";

// {"a": {"b": [1]}}  →  {"a.b[0]": 1}

function* refuseCollisions(object: ObjectRewrite, leaves: Leaves): Steps<void> {
  const seen = new Set<string>();
  yield* leaves.visit(({ path, key, value, isNested }) => {
    const { name } = path();
    const place = key === NO_NODE ? value : key;
    if (seen.has(name))
      throw keyError(
        object,
        place,
        `Two members would have the path ${showValue(name)}. Another separator may tell them apart.`,
      );
    if (isNested && name === object.outline.spelling.prototypeKey)
      throw keyError(object, place, setsPrototypeMessage(name));
    seen.add(name);
  });
}

/** The new inside of an object, unless it stays as it is. */
export function* objectToPaths(object: ObjectRewrite): Steps<Rewritten | undefined> {
  const { outline, node, rules, style, report } = object;
  const { starts, ends } = outline;
  const { colon, comma, quote } = punctuationOf(outline, node);
  const leaves = new Leaves(object, quote);
  const frame = { outline, node, ...outline.insideOf(node), isPartial: false, layout: rules.layout, shift: 0 };
  const printer = new Printer({ ...frame, separator: (): string => comma }, style);
  let changesKeys = false;
  // Joining long strings only links them, so a result that is too long is refused before it is made.
  yield* leaves.visit(({ path, prefix, key, value, isNested }) => {
    changesKeys ||= isNested;
    report.elements++;
    if (!isNested) return printer.addMember(starts[key], "", starts[key], ends[value]);
    if (prefix !== undefined && !outline.base && !isContainer(outline.kind(value)))
      return printer.addMember(starts[key], prefix, starts[key] + 1, ends[value]);
    const label = quote + path().spelling + quote;
    if (key === NO_NODE || starts[key] === starts[value])
      printer.addMember(starts[value], label + colon, starts[value], ends[value]);
    else printer.addMember(starts[key], label, ends[key], ends[value]);
  });
  for (const [value, reason] of leaves.kept) noteKept(report, reason, outline.spanOf(value));
  if (leaves.isAmbiguous || outline.spelling.prototypeKey?.includes(rules.separator))
    yield* refuseCollisions(object, leaves);
  if (leaves.isAmbiguous) warn(report, { code: "wayBackDiffers" });
  if (!changesKeys && rules.layout === "preserve") return undefined;
  return { text: printer.finish(hasTrailingComma(outline, node)), changesKeys };
}
