import { counted, type Offset } from "../support";
import { reasonText, type KeptReason } from "./reasons";
import type { RuleName } from "./rules";
import type { Terms } from "./terms";

// What a warning or a note can be about, and the words for each.

/** `NAME` stands for what has the type. */
const TYPE_PROBLEMS = {
  notSpelledOut: "it is an alias, or does not show its levels",
  hasComment: "it has a comment inside",
  isAround: "it is declared for NAME, which contains this value",
  isElsewhere: "the type of NAME is declared somewhere else",
  isKept: "it was left as it is",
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

const MISSED = {
  isSkipped: "nothing is taken from there",
  givesNull: "a null is taken from there",
  hasOneRow: "nothing is exploded there",
  hasNoRecords: "the other pages have records there, so it may be an error",
  isEmptyFile: "a request may have failed",
  isEmptyAndOdd: "it has a value that the other pages lack, so it may be an error",
} as const;

type Named = { name: string };

/** A value in which a path finds nothing or a null, and what becomes of it. */
export type Missed = { path: string; outcome: keyof typeof MISSED };

/** What each warning says more than its code. The codes are public, and must not change. */
interface WarningDetails {
  type: Partial<Named> & { problem: TypeProblem };
  /** With `canUpdate`, some of them index the table, and can be rewritten on request. */
  uses: Named & { canUpdate?: boolean };
  exported: Named;
  usedInPlace: object;
  unknownLanguage: Partial<Named>;
  mixedElements: object;
  mayBeStruct: Named;
  sizeUnknown: object;
  setMayThrow: object;
  setMayHaveDuplicates: object;
  keyBecameString: object;
  symbolWithString: object;
  formulas: object;
  longIntegers: object;
  digitStrings: object;
  joinInElement: object;
  noSuchColumn: Named;
  nothingExploded: Named;
  ruleIgnored: { name: RuleName };
  anchorMissing: Named;
  skippedBlock: { start: Offset; because: keyof typeof SKIPPED_BLOCKS };
  pagesWithoutMatch: Missed;
  objectAmongPages: object;
  unequalLengths: object;
  longCells: object;
  tooManyRows: object;
}

/** The same for the notes, beside those that say why a container was skipped. */
interface NoteDetails {
  skipped: { reason: KeptReason };
  noTarget: { noun: string };
  notNull: { word: string };
  oneValue: object;
  emptyArrays: object;
  directive: object;
  nestedMatch: object;
  passedOver: { reason: KeptReason };
  valuesWithoutMatch: Missed;
  /** `path` leads to the pages. */
  pagesOfRows: { path: string };
  parallelArrays: object;
  /** `path` leads to the array. With `hasPairs`, its innermost arrays are short. */
  numberedColumns: { path: string; hasPairs: boolean };
  rootIndexes: object;
  expressions: object;
  idleCall: Named;
  callStays: Named & { reason: KeptReason };
}

type Details = WarningDetails & NoteDetails;

export type WarningCode = keyof WarningDetails;
export type NoteCode = keyof NoteDetails;

type TopicOf<Code extends keyof Details> = { [Each in Code]: { code: Each } & Details[Each] }[Code];

/** Something that may break, or is missing. */
export type Warning = TopicOf<WarningCode>;
/** Something that stayed as it was, or that may not be what was meant. */
export type Note = TopicOf<NoteCode>;
export type Topic = Warning | Note;

/** What the words of a topic may ask for. */
export interface Occasion {
  terms: Terms;
  count: number;
  /** The words stand at one place, so they need not count. */
  isAtPlace?: boolean;
  /** The lines of its first places. */
  lines: () => number[];
}

/** A few words, and the reason for them where there is room. */
export interface Phrase {
  brief: string;
  reason?: string;
}

const WORDS: {
  [Code in keyof Details]: (details: Details[Code], occasion: Occasion) => [brief: string, reason?: string];
} = {
  // What an edit to code may break.
  type: ({ problem, name = "a name" }) => [
    "update this type by hand",
    TYPE_PROBLEMS[problem].replace("NAME", () => name),
  ],
  uses: ({ name }, { count, isAtPlace }) => [
    `${isAtPlace ? "this use" : counted(count, "use")} of ${name} may expect its old shape`,
    count === 1 ? "check and update it" : "check and update each",
  ],
  exported: ({ name }) => [`other files may use ${name}`, "they were not searched, so search them and update each use"],
  usedInPlace: () => ["the code that takes this value may expect its old shape", "check and update it"],
  unknownLanguage: ({ name = "this value" }) => [
    `check the code that uses ${name}`,
    "Flatten Array cannot follow code in this language",
  ],

  // Elements that may have changed their meaning.
  mixedElements: () => [
    "check that all the elements have one type",
    "they may mix rows with single values, which this list does not allow",
  ],
  mayBeStruct: ({ name }) => [
    `check that the elements are whole values of ${name}`,
    "if they are its fields without their braces, they have moved",
  ],
  sizeUnknown: () => ["check the new size", "the file does not show the old one, so any zeros that padded it are lost"],
  setMayThrow: () => ["check that no two elements are equal at run time", "Set.of would throw"],
  setMayHaveDuplicates: () => [
    "check that no two elements are equal at run time",
    "the set dropped one, and now both stay",
  ],

  // Dotted keys.
  keyBecameString: () => ["a key became a string", "it was a number, a boolean or a null"],
  symbolWithString: () => [
    "a symbol was joined with a string",
    "the new key is only one of the two, so check how it is looked up",
  ],

  // Tables.
  formulas: (_details, { count }) => [
    `${counted(count, "formula")} escaped`,
    "an apostrophe keeps a spreadsheet from running such text",
  ],
  longIntegers: (_details, { count }) => [
    counted(count, "long number"),
    "a spreadsheet keeps 15 digits, unless the column is imported as text",
  ],
  digitStrings: (_details, { count }) => [
    `a spreadsheet would change ${counted(count, "string")} of digits`,
    "it drops leading zeros and keeps 15 digits, unless the column is imported as text",
  ],
  joinInElement: (_details, { count }) => [
    `the joining text is also in ${counted(count, "element")}`,
    "such a cell cannot be split again",
  ],
  longCells: (_details, { count }) => [
    `${counted(count, "cell")} over 32,767 characters`,
    "a spreadsheet cuts such a cell short, or splits it",
  ],
  tooManyRows: () => ["more than 1,048,576 rows", "a spreadsheet leaves out the rest"],
  unequalLengths: () => ["the arrays differ in length", "the shorter ones end in empty cells"],
  noSuchColumn: ({ name }) => [`no record has ${name}`, "its column is empty"],
  nothingExploded: ({ name }) => [`no record has an array at ${name}`],
  ruleIgnored: ({ name }) => [`${name} has no effect`, "the rule rows says what gets a row"],

  // Input that was left out.
  anchorMissing: ({ name }) => [`*${name} lacks its anchor`, "the anchor is outside the gathered values"],
  skippedBlock: ({ because }, { lines }) => [`skipped the code block at line ${lines()[0]}`, SKIPPED_BLOCKS[because]],
  pagesWithoutMatch: ({ path, outcome }, occasion) => {
    const lines = linesOf(occasion);
    if (outcome === "isSkipped") return [`skipped ${lines}`, `the path ${path} finds nothing there`];
    if (outcome === "hasNoRecords") return [`left out a value on ${lines}`, MISSED[outcome]];
    if (outcome === "isEmptyFile") return ["this file has no data", MISSED[outcome]];
    return [outcome === "isEmptyAndOdd" ? `an empty page on ${lines}` : `no ${path} on ${lines}`, MISSED[outcome]];
  },
  objectAmongPages: (_details, occasion) => [
    `left out an object on ${linesOf(occasion)}`,
    "it shares no key with the other pages' records, so it may be an error",
  ],

  // Notes.
  skipped: ({ reason }, { terms, count, isAtPlace }) => [
    isAtPlace ? "this was skipped" : counted(count, "skipped", "skipped"),
    (reason === "objectsKept" ? "there are nested arrays inside, but " : "") + reasonText(reason, terms),
  ],
  noTarget: ({ noun }, { count }) => [
    `no ${noun} at ${counted(count, "cursor or selection", "cursors or selections")}`,
  ],
  notNull: ({ word }) => [`${word} was kept`, "it is a name in this language, and not a null"],
  oneValue: () => ["the whole document was taken as one value"],
  emptyArrays: (_details, { count }) => [
    `${counted(count, "empty array")} vanished`,
    "check that none was meant as a value",
  ],
  directive: (_details, { count }) => [
    `${counted(count, "comment")} for a tool stood above a bracket that is gone`,
    "move or remove it, if it was meant for that row",
  ],
  nestedMatch: (_details, { count }) => [
    `${counted(count, "match", "matches")} inside another`,
    "only the outer one counts",
  ],
  passedOver: ({ reason }, { terms, count }) => [
    `a JSONPath cannot look into ${counted(count, "value")}`,
    reasonText(reason, terms),
  ],
  valuesWithoutMatch: ({ path, outcome }, { count }) => [`no ${path} in ${counted(count, "value")}`, MISSED[outcome]],
  pagesOfRows: () => ["each row is made of rows", "they may be pages, whose rows belong under each other"],
  parallelArrays: () => ["the table is one row of arrays", "they may be its columns"],
  numberedColumns: ({ path }) => [
    `${path} takes a thousand or more numbered columns`,
    "its elements may belong in rows",
  ],
  rootIndexes: () => ["the numbers 0, 1 and so on stay keys", "the object itself is not made an array"],
  expressions: (_details, { count }) => [
    `${counted(count, "element")} may be ${count === 1 ? "a list" : "lists"}`,
    "the text does not show that, so only you can have them spread",
  ],
  idleCall: ({ name }) => [`the call to ${name} is not needed`, "it has nothing left to flatten"],
  callStays: ({ name, reason }, { terms }) => [
    `the call to ${name} stays`,
    `${reasonText(reason, terms)}; to flatten under it anyway, set ${terms.rule("flatCalls")} to "keep"`,
  ],
};

const MAX_LINES_NAMED = 10;

function linesOf({ lines, count }: Occasion): string {
  const first = lines().slice(0, MAX_LINES_NAMED);
  const more = count > first.length ? ` and ${counted(count - first.length, "more", "more")}` : "";
  return Array.from(new Set(first), (line) => `line ${line}`).join(", ") + more;
}

export function phraseOf<Code extends keyof Details>(topic: TopicOf<Code>, occasion: Occasion): Phrase {
  const [brief, reason] = WORDS[topic.code](topic, occasion);
  return { brief, reason };
}

export function phraseText({ brief, reason }: Phrase): string {
  return reason === undefined ? brief : `${brief} (${reason})`;
}
