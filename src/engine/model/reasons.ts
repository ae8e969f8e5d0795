const REASONS = {
  // A rule keeps it.
  depth: "depth is reached",
  keepInnermost: "keepInnermost keeps it",
  objectsKept: 'objects is "keep"',
  arraysKept: 'iterables has no "array"',
  tuplesKept: 'iterables has no "tuple"',
  setsKept: 'iterables has no "set"',
  typedArraysKept: 'iterables has no "typedArray"',
  bytesKept: 'iterables has no "bytes"',
  unknownCall: "it is a call that collections does not name",
  // Its text does not show what it holds.
  expression: "it is more than a literal",
  comprehension: "it is a comprehension",
  spreadsUnknown: "it spreads something that is not a literal",
  furtherArgument: "it takes a further argument",
  argumentUnknown: "its argument is not a literal",
  soleArgument: "its only argument might be an array",
  onlySize: "it gives a size, and no elements",
  onlyCount: "it gives a count, and no elements",
  zeroFilled: "zeros fill it, or a row beside it, up to its length",
  mayBeZeroFilled: "the rows differ in length, and zeros may fill them up",
  converts: "it would convert one of its elements",
  mayConvert: "it may convert one of its elements",
  givesType: "one of its elements takes its type from it",
  makesConstant: "its const makes its elements constants",
  neverOpens: "its kind does not open in this language",
  setHoldsSpread: "it holds a spread",
  mayRepeat: "two of its elements may be equal",
  manyResults: "it ends in a call, which may give any number of values",
  commentInside: "it has a comment inside",
  joiningCharacter: "it names a character that joins another",
  // YAML.
  isAlias: "it is an alias",
  hasAnchor: "it has an anchor, which aliases may need",
  hasTag: "it has a tag, which gives it a meaning of its own",
  hasMergeKey: "it has a merge key",
  // Objects and paths.
  childrenUnknown: "its children are not a literal array",
  hasFields: "it has keys or fields",
  bracesUnknown: "no written type shows its braces to be an array",
  keysForSome: "only some of its elements have keys",
  computedKey: "it has a computed key",
  clashes: "its key begins with another key that has a value",
  hasSpread: "it has a spread",
  computedMember: "it has a spread, a method, an accessor or a computed key",
  oddMembers: "its members are not plain keys and values",
  oddPairs: "it is not given plain pairs",
  oddKey: "it has a key that is no plain string",
  repeatedKey: "it has a repeated key",
  setsPrototype: "it sets its prototype",
  isPrototype: "it is a prototype",
  isMap: "it is a map, and no object",
  hasNoPaths: "it is neither an object nor an array",
  hasNoIndexes: "it has a spread or a hole",
  innerPaths: 'its keys are paths, and innerPaths is "keep"',
  pathsOutOfReach: "its keys are paths, and it lies in something that stays whole",
  beginsWithIndex: "its path begins with an index, and no key is invented",
} as const;

/** Why a container is left unflattened. */
export type KeptReason = keyof typeof REASONS;

/** The words that follow "because". */
export function reasonText(reason: KeptReason): string {
  return REASONS[reason];
}
