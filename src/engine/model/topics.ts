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
type Reasoned = { reason: KeptReason };

/** A value in which a path finds nothing or a null, and what becomes of it. */
export type Missed = { path: string; outcome: keyof typeof MISSED };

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

/** A topic's words. Its second parameter declares what a finding must say beside the code. */
type Wording<Details = never> = (occasion: Occasion, details: Details) => [brief: string, reason?: string];

/** Checks a table, and keeps the type of each entry. */
const wordings = <Table extends Record<string, Wording>>(table: Table): Table => table;

/** What may break, or is missing. The codes are public, and must not change. */
const WARNINGS = wordings({
  // What an edit to code may break.
  type: (_occasion, { problem, name = "a name" }: Partial<Named> & { problem: TypeProblem }) => [
    "update this type by hand",
    TYPE_PROBLEMS[problem].replace("NAME", () => name),
  ],
  /** With `canUpdate`, some of them index the table, and can be rewritten on request. */
  uses: ({ count, isAtPlace }, { name }: Named & { canUpdate?: boolean }) => [
    `${isAtPlace ? "this use" : counted(count, "use")} of ${name} may expect its old shape`,
    count === 1 ? "check and update it" : "check and update each",
  ],
  exported: (_occasion, { name }: Named) => [
    `other files may use ${name}`,
    "they were not searched, so search them and update each use",
  ],
  usedInPlace: () => ["the code that takes this value may expect its old shape", "check and update it"],
  unknownLanguage: (_occasion, { name = "this value" }: Partial<Named>) => [
    `check the code that uses ${name}`,
    "Flatten Array cannot follow code in this language",
  ],

  // Elements that may have changed their meaning.
  mixedElements: () => [
    "check that all the elements have one type",
    "they may mix rows with single values, which this list does not allow",
  ],
  mayBeStruct: (_occasion, { name }: Named) => [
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
  formulas: ({ count }) => [
    `${counted(count, "formula")} escaped`,
    "an apostrophe keeps a spreadsheet from running such text",
  ],
  longIntegers: ({ count }) => [
    counted(count, "long number"),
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
  longCells: ({ count }) => [
    `${counted(count, "cell")} over 32,767 characters`,
    "a spreadsheet cuts such a cell short, or splits it",
  ],
  tooManyRows: () => ["more than 1,048,576 rows", "a spreadsheet leaves out the rest"],
  unequalLengths: () => ["the arrays differ in length", "the shorter ones end in empty cells"],
  noSuchColumn: (_occasion, { name }: Named) => [`no record has ${name}`, "its column is empty"],
  nothingExploded: (_occasion, { name }: Named) => [`no record has an array at ${name}`],
  ruleIgnored: (_occasion, { name }: { name: RuleName }) => [
    `${name} has no effect`,
    "the rule rows says what gets a row",
  ],

  // Input that was left out.
  anchorMissing: (_occasion, { name }: Named) => [
    `*${name} lacks its anchor`,
    "the anchor is outside the gathered values",
  ],
  skippedBlock: ({ lines }, { because }: { start: Offset; because: keyof typeof SKIPPED_BLOCKS }) => [
    `skipped the code block at line ${lines()[0]}`,
    SKIPPED_BLOCKS[because],
  ],
  pagesWithoutMatch: (occasion, { path, outcome }: Missed) => {
    const lines = linesOf(occasion);
    if (outcome === "isSkipped") return [`skipped ${lines}`, `the path ${path} finds nothing there`];
    if (outcome === "hasNoRecords") return [`left out a value on ${lines}`, MISSED[outcome]];
    if (outcome === "isEmptyFile") return ["this file has no data", MISSED[outcome]];
    return [outcome === "isEmptyAndOdd" ? `an empty page on ${lines}` : `no ${path} on ${lines}`, MISSED[outcome]];
  },
  objectAmongPages: (occasion) => [
    `left out an object on ${linesOf(occasion)}`,
    "it shares no key with the other pages' records, so it may be an error",
  ],
});

/** `path` leads to the pages. Only the fix needs it. */
const pagesOfRows: Wording<{ path: string }> = () => [
  "each row is made of rows",
  "they may be pages, whose rows belong under each other",
];

/** What stayed as it was, or may not be what was meant. */
const NOTES = wordings({
  skipped: ({ terms, count, isAtPlace }, { reason }: Reasoned) => [
    isAtPlace ? "this was skipped" : counted(count, "skipped", "skipped"),
    (reason === "objectsKept" ? "there are nested arrays inside, but " : "") + reasonText(reason, terms),
  ],
  noTarget: ({ count }, { noun }: { noun: string }) => [
    `no ${noun} at ${counted(count, "cursor or selection", "cursors or selections")}`,
  ],
  notNull: (_occasion, { word }: { word: string }) => [
    `${word} was kept`,
    "it is a name in this language, and not a null",
  ],
  oneValue: () => ["the whole document was taken as one value"],
  emptyArrays: ({ count }) => [`${counted(count, "empty array")} vanished`, "check that none was meant as a value"],
  directive: ({ count }) => [
    `${counted(count, "comment")} for a tool stood above a bracket that is gone`,
    "move or remove it, if it was meant for that row",
  ],
  nestedMatch: ({ count }) => [`${counted(count, "match", "matches")} inside another`, "only the outer one counts"],
  passedOver: ({ terms, count }, { reason }: Reasoned) => [
    `a JSONPath cannot look into ${counted(count, "value")}`,
    reasonText(reason, terms),
  ],
  valuesWithoutMatch: ({ count }, { path, outcome }: Missed) => [
    `no ${path} in ${counted(count, "value")}`,
    MISSED[outcome],
  ],
  pagesOfRows,
  parallelArrays: () => ["the table is one row of arrays", "they may be its columns"],
  /** `path` leads to the array. With `hasPairs`, its innermost arrays are short. */
  numberedColumns: (_occasion, { path }: { path: string; hasPairs: boolean }) => [
    `${path} takes a thousand or more numbered columns`,
    "its elements may belong in rows",
  ],
  rootIndexes: () => ["the numbers 0, 1 and so on stay keys", "the object itself is not made an array"],
  expressions: ({ count }) => [
    `${counted(count, "element")} may be ${count === 1 ? "a list" : "lists"}`,
    "the text does not show that, so only you can have them spread",
  ],
  idleCall: (_occasion, { name }: Named) => [`the call to ${name} is not needed`, "it has nothing left to flatten"],
  callStays: ({ terms }, { name, reason }: Named & Reasoned) => [
    `the call to ${name} stays`,
    `${reasonText(reason, terms)}; to flatten under it anyway, set ${terms.rule("flatCalls")} to "keep"`,
  ],
});

type TopicsIn<Words> = {
  [Code in keyof Words]: { code: Code } & (Words[Code] extends Wording<infer Details> ? Details : never);
}[keyof Words];

export type Warning = TopicsIn<typeof WARNINGS>;
export type Note = TopicsIn<typeof NOTES>;
export type Topic = Warning | Note;

const MAX_LINES_NAMED = 10;

function linesOf({ lines, count }: Occasion): string {
  const first = lines().slice(0, MAX_LINES_NAMED);
  const more = count > first.length ? ` and ${counted(count - first.length, "more", "more")}` : "";
  return Array.from(new Set(first), (line) => `line ${line}`).join(", ") + more;
}

const WORDINGS = { ...WARNINGS, ...NOTES };

export function phraseOf(topic: Topic, occasion: Occasion): Phrase {
  const [brief, reason] = (WORDINGS[topic.code] as Wording<Topic>)(occasion, topic);
  return { brief, reason };
}

export function phraseText({ brief, reason }: Phrase): string {
  return reason === undefined ? brief : `${brief} (${reason})`;
}
