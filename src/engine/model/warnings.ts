import { counted } from "../support";

/** `NAME` stands for what has the type. */
const TYPE_PROBLEMS = {
  notSpelledOut: "it is an alias, or does not show its levels",
  hasComment: "it has a comment inside",
  isAround: "it is declared for NAME, which contains this value",
  isElsewhere: "the type of NAME is declared somewhere else",
  isKept: 'it was left as it is; to update it, use declaredTypes: "update"',
  isReturned: "it is the return type of NAME",
  isParameter: "callers may pass a value for NAME",
  hasOtherKeys: "the object's keys have changed",
  isEmpty: "the result is empty, so no type can be inferred",
  isShared: "another variable is declared with it too",
  mixedLevels: "the elements come from different levels",
  foreignElements: "some elements come from an object, bytes or a string",
  splitStrings: "strings were split",
  quotedName: "it names a type in quotes",
  primitives: "an array of primitives is not an array of objects",
  soleArray: "the only element is an array, which would be spread as arguments",
} as const;

/** Why a declared type could not be updated to match its literal. */
export type TypeProblem = keyof typeof TYPE_PROBLEMS;

const SKIPPED_BLOCKS = {
  isTemplate: "it is a template",
  hasNoLanguage: "it names no language, and cannot be parsed",
  isInvalid: "it has a syntax error, and no nested array",
} as const;

type Named = { name: string };
type Counted = { count: number };
/** With `isPart`, the literal is only a part of the value that goes there. */
type Receiving = Named & { isPart: boolean };

/** What each warning says more than its code. The codes are public, and must not change. */
interface Details {
  type: Partial<Named> & { problem: TypeProblem };
  uses: Named & Counted;
  exported: Named;
  call: Receiving;
  holder: Receiving;
  returned: Partial<Named>;
  usedInPlace: object;
  unknownLanguage: Partial<Named>;
  mixedElements: object;
  mayBeStruct: Named;
  sizeUnknown: object;
  setMayThrow: object;
  setMayHaveDuplicates: object;
  noRoundTrip: { key: string; line: number; hasSeparator: boolean };
  escapedSeparator: { key: string };
  keyBecameString: object;
  symbolWithString: object;
  formulas: Counted;
  longIntegers: Counted;
  digitStrings: Counted;
  joinInElement: Counted;
  noSuchColumn: Named;
  nothingExploded: Named;
  ruleIgnored: Named;
  anchorMissing: Named;
  skippedBlock: { line: number; because: keyof typeof SKIPPED_BLOCKS };
  pagesWithoutMatch: Counted & { path: string; file?: string; lines: number[] };
}

export type WarningCode = keyof Details;

/** Something that an edit may break, or input that was skipped. */
export type Warning<Code extends WarningCode = WarningCode> = { [Each in Code]: { code: Each } & Details[Each] }[Code];

/** A few words, and the reason for them where there is room. */
export interface Phrase {
  brief: string;
  reason?: string;
  /** It is shown even where there is little room. */
  isUrgent?: boolean;
}

/** Programs may match the `brief` of a released warning, so only a `reason` may be reworded. */
const WORDS: { [Code in WarningCode]: (details: Details[Code]) => [brief: string, reason?: string] } = {
  // What an edit to code may break.
  type: ({ problem, name = problem === "isReturned" ? "a function" : "an expression" }) => [
    "the type needs a look",
    TYPE_PROBLEMS[problem].replace("NAME", () => name),
  ],
  uses: ({ name, count }) => [`${counted(count, "use")} of ${name} ${count === 1 ? "needs" : "need"} a look`],
  exported: ({ name }) => [`other files may use ${name}`],
  call: ({ name, isPart }) => [
    `the call to ${name} may expect the old type`,
    isPart ? "this value is part of an argument" : undefined,
  ],
  holder: ({ name, isPart }) => [
    `the value of ${name} needs a look`,
    isPart ? "this value is part of it" : "other code may expect its old shape",
  ],
  returned: ({ name = "the function" }) => [`the result of ${name} needs a look`, "callers may expect its old shape"],
  usedInPlace: () => ["the code around it needs a look", "it uses the value directly, and may expect its old shape"],
  unknownLanguage: ({ name }) => [
    name ? `the value of ${name} needs a look` : "the code around it needs a look",
    "Flatten Array cannot check code in this language",
  ],

  // Elements that may have changed their meaning.
  mixedElements: () => [
    "the elements need a look",
    "they may mix rows with single values, and this list has one element type",
  ],
  mayBeStruct: ({ name }) => [
    "the elements need a look",
    `if they are the fields of ${name} without its braces, they have moved`,
  ],
  sizeUnknown: () => [
    "the size needs a look",
    "it is not written as a number, and any zero padding of the rows is now lost",
  ],
  setMayThrow: () => ["the set needs a look", "Set.of throws if two of its elements are equal at run time"],
  setMayHaveDuplicates: () => ["the set needs a look", "if two of its elements are equal at run time, both now stay"],

  // Dotted keys.
  noRoundTrip: ({ key, line, hasSeparator }) => {
    const cause = hasSeparator
      ? "contains the separator, so unflattening would split it"
      : "would be unflattened as something else";
    return ["the way back would differ", `the key ${key} on line ${line} ${cause}: use keys: "quoted"`];
  },
  escapedSeparator: ({ key }) => [
    `the key ${key} was split after a backslash`,
    'a backslash escapes nothing here: write a part that contains the separator as ["a.b"]',
  ],
  keyBecameString: () => ["a key became a string", "it was a number, a boolean or a null"],
  symbolWithString: () => [
    "a symbol was joined with a string",
    "the new key is only one of the two, so check how it is looked up",
  ],

  // Tables.
  formulas: ({ count }) => [
    `${counted(count, "formula")} escaped`,
    "an apostrophe keeps a spreadsheet from running such text",
  ],
  longIntegers: ({ count }) => [
    counted(count, "long integer"),
    "a spreadsheet keeps 15 digits, unless the column is imported as text",
  ],
  digitStrings: ({ count }) => [
    `a spreadsheet would change ${counted(count, "string")} of digits`,
    "it drops leading zeros and keeps 15 digits, unless the column is imported as text",
  ],
  joinInElement: ({ count }) => [
    `the joining text is also in ${counted(count, "element")}`,
    "such a cell cannot be split again",
  ],
  noSuchColumn: ({ name }) => [`no record has ${name}`, "its column is empty"],
  nothingExploded: ({ name }) => [`no record has an array at ${name}`],
  ruleIgnored: ({ name }) => [`${name} has no effect`, "each row is one value"],

  // Input that was left out.
  anchorMissing: ({ name }) => [`*${name} lacks its anchor`, "the anchor is outside the gathered values"],
  skippedBlock: ({ line, because }) => [`skipped the code block at line ${line}`, SKIPPED_BLOCKS[because]],
  pagesWithoutMatch: ({ path, file, lines, count }) => {
    const more = count > lines.length ? ` and ${counted(count - lines.length, "more", "more")}` : "";
    const places = `${file === undefined ? "" : `${file}, `}${lines.map((line) => `line ${line}`).join(", ")}${more}`;
    return [`skipped ${places}`, `the path ${path} finds nothing there`];
  },
};

export function warningPhrase<Code extends WarningCode>(warning: Warning<Code>): Phrase {
  const [brief, reason] = WORDS[warning.code](warning);
  return { brief, reason };
}

export function phraseText({ brief, reason }: Phrase): string {
  return reason === undefined ? brief : `${brief} (${reason})`;
}
