import type { RuleName } from "./rules";
import { compose, type Terms, type Words } from "./terms";

function byRule(name: RuleName, words: string): Words {
  return (terms) => `${terms.rule(name)} ${words}`;
}

// The keys are public codes, and must not change. Each text is a clause that fits one container or many.
const REASONS = {
  // A rule keeps it.
  depth: "the depth limit is reached",
  keepInnermost: "the innermost levels are set to stay nested",
  objectsKept: byRule("objects", 'is "keep"'),
  arraysKept: byRule("iterables", 'does not include "array"'),
  tuplesKept: byRule("iterables", 'does not include "tuple"'),
  setsKept: byRule("iterables", 'does not include "set"'),
  typedArraysKept: byRule("iterables", 'does not include "typedArray"'),
  bytesKept: byRule("iterables", 'does not include "bytes"'),
  unknownCall: byRule("collections", "does not name this call"),
  // Its text does not show what it contains.
  expression: "the array is part of a larger expression",
  comprehension: "a comprehension's elements are only known at run time",
  spreadsUnknown: "the elements of a spread are only known at run time",
  furtherArgument: "the constructor has another argument, which may change the elements",
  argumentUnknown: "the constructor's argument is not a literal",
  soleArgument: "the call's only argument might itself be an array",
  onlySize: "the text gives a size, but no elements",
  onlyCount: "the text gives a count, but no elements",
  zeroFilled: "flattening would lose the zero padding of a short row",
  mayBeZeroFilled: "the rows differ in length, and may be padded with zeros",
  rowSizeUnknown: ({ advice }) =>
    `the file does not show the rows' size, so zeros may pad them.${advice.selectAnyway}`.slice(0, -1),
  converts: "the row's type converts one of its elements",
  mayConvert: "the row's type may convert one of its elements",
  givesType: "an element takes its type from its row",
  makesConstant: "the elements would lose the row's const",
  neverFlattened: "this kind of container is not flattened in this language",
  setHasSpread: "a spread in a set may add duplicates",
  mayHaveDuplicates: "two elements of the set may be equal at run time",
  manyResults: "the table ends in a call, which may return any number of values",
  commentInside: "a comment inside would be lost or moved",
  joiningCharacter: "a character that is given by name may combine with its neighbour",
  insideUnwrapped: "the array lies deep inside another that is unwrapped",
  // A flattening call.
  keptByCall: "the call does not flatten this kind of container",
  callHasWork: "the text does not show all that the call will do",
  callHasMarks: "a comment would be lost with the call",
  callTakesOneOrMany: "it makes a list of a value that may or may not be one",
  callIsUnusual: "it flattens, but in a form that is not carried out",
  callIsOwn: "the file declares that name itself, or no import shows whose it is",
  callGivesType: "a cast or an inferred type would change without the call",
  callDiffers: "the edit that was asked for would change what the call gives",
  librariesDiffer: "lodash and Underscore differ here, and no import shows which is meant",
  // YAML.
  isAlias: "an alias is never expanded",
  hasAnchor: "aliases may need the anchor",
  hasTag: "a tag gives the value a meaning of its own",
  hasMergeKey: "the mapping has a merge key",
  // Objects and dotted keys.
  childrenUnknown: "the children are not an array literal",
  hasFields: "the brackets contain keys or fields",
  bracesUnknown: "no declared type shows that the braces are an array",
  keysForSome: "only some of the elements have keys",
  computedKey: "the object has a computed key",
  clashes: "a shorter key already has a value",
  hasSpread: "the object has a spread",
  computedProperty: "the object has a spread, a method, an accessor or a computed key",
  unsupportedEntries: "the entries are not plain keys and values",
  unsupportedPairs: "the map is not given plain pairs",
  unsupportedKey: "a key is not a plain string",
  duplicateKey: "the object has a duplicate key",
  setsPrototype: "the object sets its prototype",
  isPrototype: "the value is an object's prototype",
  isMap: "a map is not an object literal",
  notObjectOrArray: "the value is neither an object nor an array",
  hasSpreadOrHole: "the array has a spread or a hole",
  innerPaths: (terms) => `the dotted keys are in a nested object, and ${terms.rule("innerPaths")} is "keep"`,
  insideSkipped: "the dotted keys are inside something that cannot be rewritten",
  partOfText: "a dot in the key is part of a sentence or an address, or follows a backslash",
  beginsWithIndex: "the key begins with an index, so its array would have no name",
} as const satisfies Record<string, Words>;

/** Why a container is left unflattened. */
export type KeptReason = keyof typeof REASONS;

/** The words that follow "because". */
export function reasonText(reason: KeptReason, terms: Terms): string {
  return compose(REASONS[reason], terms);
}
