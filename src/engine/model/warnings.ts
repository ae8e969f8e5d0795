import { counted } from "../support";

/** `NAME` stands for what has the type. */
const TYPE_PROBLEMS = {
  notSpelledOut: "it is an alias, or does not show its levels",
  hasComment: "it has a comment inside",
  isAround: "it is declared for NAME, which contains this value",
  isElsewhere: "the type of NAME is declared somewhere else",
  isKept: 'declaredTypes is "keep"',
  isReturned: "it is the return type of NAME",
  isParameter: "callers may pass a value for NAME",
  hasOtherKeys: "the object has other keys now",
  isEmpty: "the result is empty, so none can be inferred",
  isShared: "it serves another variable too",
  mixedLevels: "elements come from different levels",
  foreignElements: "elements come from something other than a list",
  splitStrings: "strings were split",
  quotedName: "it names a type in quotes",
  primitives: "an array of primitives is no array of objects",
  soleArray: "its only element is an array",
} as const;

/** Why a declared type could not be updated to match its literal. */
export type TypeProblem = keyof typeof TYPE_PROBLEMS;

const SKIPPED_BLOCKS = {
  isTemplate: "it is a template",
  hasNoLanguage: "it names no language, and cannot be parsed",
  isInvalid: "it has a syntax error, and no nested array",
} as const;

/** Something that an edit may break, or input that was skipped. */
export type Warning =
  | { code: "type"; problem: TypeProblem; name?: string }
  | { code: "skippedBlock"; line: number; because: keyof typeof SKIPPED_BLOCKS }
  | { code: "pagesWithoutMatch"; path: string; file?: string; lines: number[]; count: number }
  | { code: "uses"; name: string; count: number }
  | {
      code: "exported" | "nothingExploded" | "noSuchColumn" | "ruleIgnored" | "anchorLeftOut" | "mayBeStruct";
      name: string;
    }
  /** With `isPart`, the literal is only a part of what goes there. */
  | { code: "call" | "holder"; name: string; isPart: boolean }
  | { code: "returned" | "unknownLanguage"; name?: string }
  | { code: "formulas" | "longIntegers" | "digitStrings" | "joinInElement"; count: number }
  | { code: "usedInPlace" | "sizeUnknown" | "mixedElements" | "setMayThrow" | "setMayRepeat" }
  | { code: "wayBackDiffers"; key: string; line: number; hasSeparator: boolean }
  | { code: "keyNoString" | "symbolWithString" };

/** A few words, and the reason for them where there is room. */
export interface Phrase {
  brief: string;
  reason?: string;
  /** It is shown even where there is little room. */
  isUrgent?: boolean;
}

export function phraseText({ brief, reason }: Phrase): string {
  return reason === undefined ? brief : `${brief} (${reason})`;
}

export function warningPhrase(warning: Warning): Phrase {
  switch (warning.code) {
    case "type": {
      const { problem, name = problem === "isReturned" ? "a function" : "an expression" } = warning;
      return { brief: "the type needs a look", reason: TYPE_PROBLEMS[problem].replace("NAME", () => name) };
    }
    case "uses":
      return {
        brief: `${counted(warning.count, "use")} of ${warning.name} ${warning.count === 1 ? "needs" : "need"} a look`,
      };
    case "skippedBlock":
      return { brief: `skipped the code block at line ${warning.line}`, reason: SKIPPED_BLOCKS[warning.because] };
    case "exported":
      return { brief: `other files may use ${warning.name}` };
    case "call":
      return {
        brief: `the call to ${warning.name} may expect the old type`,
        reason: warning.isPart ? "this value is part of an argument" : undefined,
      };
    case "holder":
      return {
        brief: `the value of ${warning.name} needs a look`,
        reason: warning.isPart ? "this value is part of it" : "other code may expect its old shape",
      };
    case "returned":
      return {
        brief: `the result of ${warning.name ?? "the function"} needs a look`,
        reason: "callers may expect its old shape",
      };
    case "unknownLanguage":
      return {
        brief: warning.name ? `the value of ${warning.name} needs a look` : "the code around it needs a look",
        reason: "Flatten Array cannot check code in this language",
      };
    case "mixedElements":
      return {
        brief: "the elements need a look",
        reason: "they may mix rows with single values, and this list has one element type",
      };
    case "mayBeStruct":
      return {
        brief: "the elements need a look",
        reason: `if they are the fields of ${warning.name} without its braces, they have moved`,
      };
    case "setMayRepeat":
      return { brief: "the set needs a look", reason: "if two of its elements are equal at run time, both now stay" };
    case "usedInPlace":
      return { brief: "the code around it needs a look", reason: "it uses the value where it stands" };
    case "sizeUnknown":
      return {
        brief: "the size needs a look",
        reason: "the text does not show it, and zeros would have filled up to it",
      };
    case "setMayThrow":
      return { brief: "the set needs a look", reason: "it throws if two alike are equal" };
    case "formulas":
      return {
        brief: `${counted(warning.count, "formula")} escaped`,
        reason: "an apostrophe keeps a spreadsheet from running such text",
      };
    case "longIntegers":
      return {
        brief: counted(warning.count, "long integer"),
        reason: "a spreadsheet keeps 15 digits, unless the column is imported as text",
      };
    case "digitStrings":
      return {
        brief: `a spreadsheet would change ${counted(warning.count, "string")} of digits`,
        reason: "it drops leading zeros and keeps 15 digits, unless the column is imported as text",
      };
    case "joinInElement":
      return {
        brief: `the joining text is also in ${counted(warning.count, "element")}`,
        reason: "such a cell cannot be split again",
      };
    case "noSuchColumn":
      return { brief: `no record has ${warning.name}`, reason: "its column is empty" };
    case "ruleIgnored":
      return { brief: `${warning.name} has no effect`, reason: "each row is one value" };
    case "pagesWithoutMatch": {
      const { path, file, lines, count } = warning;
      const more = count > lines.length ? ` and ${counted(count - lines.length, "more", "more")}` : "";
      const places = `${file === undefined ? "" : `${file}, `}${lines.map((line) => `line ${line}`).join(", ")}${more}`;
      return { brief: `skipped ${places}`, reason: `the path ${path} finds nothing there` };
    }
    case "nothingExploded":
      return { brief: `no record has an array at ${warning.name}` };
    case "anchorLeftOut":
      return { brief: `*${warning.name} lacks its anchor`, reason: "that is outside what was gathered" };
    case "keyNoString":
      return { brief: "a key became a string", reason: "it was a number, a boolean or a null" };
    case "symbolWithString":
      return {
        brief: "a symbol was joined with a string",
        reason: "the new key is only one of the two, so check how it is looked up",
      };
    case "wayBackDiffers": {
      const cause = warning.hasSeparator
        ? "contains the separator, so unflattening would split it"
        : "would be unflattened as something else";
      return {
        brief: "the way back would differ",
        reason: `the key ${warning.key} on line ${warning.line} ${cause}: use keys: "quoted"`,
      };
    }
  }
}
