import { noteKept, QUOTE_KEYS } from "../../model";
import { printersOf } from "../../parse/language";
import { isLineBreak, type Steps } from "../../support";
import { isContainer, Kind, NO_NODE, type NodeId, type Outline } from "../../tree";
import { Leaves } from "./leaves";
import {
  claimKey,
  collisionError,
  keyError,
  keysAbove,
  keyWriterOf,
  punctuationOf,
  setsPrototypeMessage,
  type ObjectRewrite,
  type Rewritten,
} from "./objects";

// {"a": {"b": [1]}}  →  {"a.b[0]": 1}

function* rejectCollisions(object: ObjectRewrite, leaves: Leaves): Steps<void> {
  const seen = new Map<string, NodeId>();
  yield* leaves.visit(({ dotted, key, value, isRenamed }) => {
    const { name } = dotted();
    const place = key === NO_NODE ? value : key;
    const earlier = seen.get(name);
    if (earlier !== undefined) throw collisionError(object, name, [place, earlier], [QUOTE_KEYS]);
    if (isRenamed && name === object.outline.spelling.prototypeKey)
      throw keyError(object, place, setsPrototypeMessage(name));
    seen.set(name, place);
    if (object.isPartial) claimKey(object, name, place);
  });
}

/** Whether a property is surely all on one line, so that nothing in it is indented anew. */
function isOnKeysLine(outline: Outline, key: NodeId): boolean {
  const { source, starts, ends } = outline;
  const followsColon = starts[key + 1] - ends[key] <= 2 && !isLineBreak(source.charCodeAt(starts[key + 1] - 1));
  return followsColon && outline.isPlainData && !isContainer(outline.kind(key + 1));
}

/** The new text of some properties, unless they stay as they are. */
export function* flattenObject(object: ObjectRewrite): Steps<Rewritten[]> {
  const { language, outline, node, isPartial, rules, layout, report, losses } = object;
  const punctuation = punctuationOf(object);
  const { quote } = punctuation;
  const leaves = new Leaves(object, quote);
  const printer = printersOf(language).propertiesOf(object, punctuation);
  const keyWriter = keyWriterOf(object);
  const expected = object.check.begin(object, object.run);
  let changesKeys = false;
  yield* leaves.visit(({ dotted, key, value, isRenamed, start }) => {
    changesKeys ||= isRenamed;
    report.elements++;
    if (outline.kind(value) === Kind.Unknown) report.hasUnknownElements = true;
    expected?.push(isRenamed ? { is: "key", name: dotted().name } : key, value);
    if (!isRenamed) printer.keep(key);
    else if (start !== undefined && printer.addPrefixed && isOnKeysLine(outline, key)) printer.addPrefixed(start, key);
    else if (keyWriter) {
      const joined = keysAbove(outline, value, node);
      for (const each of joined) losses.addKind(outline, each, keyWriter.kindLostBy?.(each, joined[0]));
      printer.add(keyWriter.dotted(dotted().name, joined), key, value);
    }
    // Joining long strings only links them, so a result that is too long fails before it is made.
    else printer.add(quote + dotted().spelling + quote, key, value);
  });
  for (const [value, reason] of leaves.kept) noteKept(report, reason, outline.spanOf(value));
  if (leaves.mayCollide || isPartial || outline.spelling.prototypeKey?.includes(rules.separator))
    yield* rejectCollisions(object, leaves);
  for (const key of leaves.misreadKeys) losses.addMisread(outline, key);
  if (!changesKeys && layout === "preserve") return [];
  // A spread would be slow for many small objects.
  const { start, end, text } = printer.finish();
  return [{ start, end, text, changesKeys }];
}
