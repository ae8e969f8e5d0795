import { addPlace, firstFinding, noteKept, QUOTE_KEYS, showValue, warn } from "../../model";
import { printersOf } from "../../parse/language";
import type { Steps } from "../../support";
import { keyName, Kind, NO_NODE, type NodeId, type Outline } from "../../tree";
import { Leaves } from "./leaves";
import {
  claimKey,
  keyError,
  keyWriterOf,
  punctuationOf,
  setsPrototypeMessage,
  type ObjectRewrite,
  type Rewritten,
} from "./objects";

// {"a": {"b": [1]}}  →  {"a.b[0]": 1}

function* rejectCollisions(object: ObjectRewrite, leaves: Leaves): Steps<void> {
  const seen = new Set<string>();
  yield* leaves.visit(({ dotted, key, value, isRenamed }) => {
    const { name } = dotted();
    const place = key === NO_NODE ? value : key;
    if (seen.has(name))
      throw keyError(
        object,
        place,
        (terms) =>
          `Two values would get the key ${showValue(name)}.${terms.namingFix(' To tell them apart, use keys: "quoted" or another separator.')}`,
        [QUOTE_KEYS],
      );
    if (isRenamed && name === object.outline.spelling.prototypeKey)
      throw keyError(object, place, setsPrototypeMessage(name));
    seen.add(name);
    if (object.isPartial) claimKey(object, name, place);
  });
}

/** The keys on the way from an object down to one of its values, the outermost first. */
function keysAbove(outline: Outline, value: NodeId, object: NodeId): NodeId[] {
  const keys: NodeId[] = [];
  for (let node = value; node !== object; node = outline.parentOf(node))
    if (outline.kind(outline.parentOf(node)) === Kind.Object) keys.push(node - 1);
  return keys.reverse();
}

/** The message names only the first such key of all the objects. The others are further places. */
function warnOfMisreadKeys({ outline, rules, report }: ObjectRewrite, keys: ReadonlySet<NodeId>): void {
  for (const key of keys) {
    const name = keyName(outline, key) ?? outline.coreText(key);
    const earlier = firstFinding(report, "noRoundTrip");
    const hasSeparator = name.slice(0, -1).includes(rules.separator);
    if (earlier) addPlace(earlier, outline.spanOf(key));
    else warn(report, { code: "noRoundTrip", key: showValue(name), hasSeparator }, outline.spanOf(key));
  }
}

/** The new text of some properties, unless they stay as they are. */
export function* flattenObject(object: ObjectRewrite): Steps<Rewritten[]> {
  const { language, outline, node, isPartial, rules, layout, report } = object;
  const punctuation = punctuationOf(object);
  const { quote } = punctuation;
  const leaves = new Leaves(object, quote);
  const printer = printersOf(language).propertiesOf(object, punctuation);
  const keyWriter = keyWriterOf(object);
  const expected = object.check.begin(object, object.run);
  let changesKeys = false;
  yield* leaves.visit(({ dotted, key, value, isRenamed }) => {
    changesKeys ||= isRenamed;
    report.elements++;
    if (outline.kind(value) === Kind.Unknown) report.hasUnknownElements = true;
    expected?.push(isRenamed ? { is: "key", name: dotted().name } : key, value);
    if (!isRenamed) printer.keep(key);
    else if (keyWriter) printer.add(keyWriter.dotted(dotted().name, keysAbove(outline, value, node)), key, value);
    // Joining long strings only links them, so a result that is too long fails before it is made.
    else printer.add(quote + dotted().spelling + quote, key, value);
  });
  for (const [value, reason] of leaves.kept) noteKept(report, reason, outline.spanOf(value));
  if (leaves.misreadKeys.size > 0 || isPartial || outline.spelling.prototypeKey?.includes(rules.separator))
    yield* rejectCollisions(object, leaves);
  warnOfMisreadKeys(object, leaves.misreadKeys);
  if (!changesKeys && layout === "preserve") return [];
  // A spread would be slow for many small objects.
  const { start, end, text } = printer.finish();
  return [{ start, end, text, changesKeys }];
}
