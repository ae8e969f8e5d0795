import { counted } from "../support";

const TYPE_PROBLEMS = {
  notSpelledOut: "it is an alias, or does not show its levels",
  hasComment: "it has a comment inside",
  isAround: "it is declared for a value around this one",
  isElsewhere: "it is declared somewhere else",
  isKept: 'declaredTypes is "keep"',
  isReturned: "the function's result has it",
  isParameter: "callers may pass a value for it",
  isForBranches: "it serves another branch too",
  hasOtherKeys: "the object has other keys now",

  isShared: "it serves another variable too",
  mixedLevels: "elements come from different levels",
  foreignElements: "elements come from something other than a list",
  splitStrings: "strings were split",
  quotedName: "it names a type in quotes",
  primitives: "an array of primitives is no array of objects",
  soleArray: "its only element is an array",
} as const;

/** Why a written type cannot follow its literal. */
export type TypeProblem = keyof typeof TYPE_PROBLEMS;

/** Something that an edit may break. */
export type Warning =
  | { code: "type"; problem: TypeProblem }
  | { code: "uses"; name: string; count: number }
  | { code: "exported" | "call" | "nothingExploded" | "anchorLeftOut"; name: string }
  | { code: "formulas" | "longIntegers"; count: number }
  | { code: "usedInPlace" | "sizeUnknown" | "setMayThrow" | "wayBackDiffers" | "keyNoString" };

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
    case "type":
      return { brief: "the type needs a look", reason: TYPE_PROBLEMS[warning.problem] };
    case "uses":
      return {
        brief: `${counted(warning.count, "use")} of ${warning.name} ${warning.count === 1 ? "needs" : "need"} a look`,
      };
    case "exported":
      return { brief: `other files may use ${warning.name}` };
    case "call":
      return { brief: `the call to ${warning.name} may expect the old type` };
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
    case "nothingExploded":
      return { brief: `no record has an array at ${warning.name}` };
    case "anchorLeftOut":
      return { brief: `*${warning.name} lacks its anchor`, reason: "that is outside what was gathered" };
    case "keyNoString":
      return { brief: "a key became a string", reason: "it was a number, a boolean or a null" };
    case "wayBackDiffers":
      return {
        brief: "the way back would differ",
        reason: 'a key would be read otherwise, which keys: "quoted" prevents',
      };
  }
}
