export type IterableKind = "array" | "tuple" | "set" | "typedArray" | "bytes" | "arrayLike";

/** Where a call to one of the user's own containers has its elements. */
export type CollectionForm = "arguments" | "firstArgument";

/** What is flattened, what is dropped, and how the result is laid out. */
export interface Rules {
  /** Levels to remove, as `Array.prototype.flat` counts them. */
  depth: "all" | number;
  /** How many innermost levels stay nested. */
  keepInnermost: number;
  strings: "keep" | "characters" | "codePoints" | "json";
  /** The kinds of nested container that are flattened. */
  iterables: readonly IterableKind[];
  objects: "keep" | "values" | "keys" | "entries";
  /** The user's own containers, by the name that is called. */
  collections: Readonly<Record<string, CollectionForm>>;
  nulls: "keep" | "drop" | "error";
  /** What each resulting element must be. */
  elementType: "any" | "integer" | "number" | "string" | "boolean";
  /** What happens to an element of another type. */
  onMismatch: "error" | "drop";
  layout: "preserve" | "oneLine" | "onePerLine";
  /** Whether the literal's declared type is updated. */
  declaredTypes: "keep" | "update";
  /** Whether a call such as `.flat()` on the literal is carried out and removed. */
  flatCalls: "keep" | "remove";
  /** Whether `grid[y][x]` becomes `grid[y * 3 + x]`. */
  indexedUses: "safe" | "update" | "keep";
  /** Whether the target's own names and calls are taken for lists, and spread. */
  expressions: "keep" | "spread";
  /** What happens to a primitive element that equals an earlier one. */
  repeats: "keep" | "drop";
  /** What joins the parts of a dotted key. */
  separator: string;
  /** How a dotted key shows an array index: `a[0]`, `a.0`, or not at all. */
  indexes: "brackets" | "separator" | "keep";
  /** What happens to a key that would not round-trip: an error, nothing, or quotes as in `["a.b"]`. */
  keys: "safe" | "asWritten" | "quoted";
  /** Whether unflattening also splits the keys of nested objects. */
  innerPaths: "keep" | "split";
  /** What unflattening does with keys such as `a` and `a.b`, where one is both a value and a parent. */
  clashes: "error" | "keep";
  /** The key under which an object has its children, which then follow it. Empty for none. */
  children: string;
  /** What separates the cells of a table. */
  delimiter: string;
  /** The JSONPath of an array in each record, whose elements get a row each. Empty for none. */
  explode: string;
  /** What happens to a string in a table that a spreadsheet would run as a formula. */
  formulas: "escape" | "keep";
  /** What joins an array of scalars into one cell of a table. Empty for a column each. */
  join: string;
  /** What gets a row in a table. */
  rows: "records" | "members" | "paths" | "zipped";
  /** The columns of a table, in order. `"*"` stands for all the others. Empty for all, in the order first seen. */
  columns: readonly string[];
}

export type RuleName = keyof Rules;

/** The headings of the settings and of the help. */
export const RULE_GROUPS = ["Arrays", "Dotted Keys", "Tables"] as const;

export type RuleGroup = (typeof RULE_GROUPS)[number];

export interface Rule<Value> {
  group: RuleGroup;
  /**
   * A `count` is a whole number or one of the choices. A `list` holds choices, and a `table` maps names to them. A
   * `text` may be empty only if its default is.
   */
  form: "count" | "choice" | "list" | "table" | "text" | "texts" | "character";
  default: Value;
  /** It describes one document, so it is an argument and a flag, but not a setting. */
  isPerDocument?: boolean;
  summary: string;
  /** Each named value, with what it means. */
  choices: Readonly<Record<string, string>>;
}

/**
 * The one declaration of the rules. Checks, flags, help, settings and the options list derive from it. In each group the
 * common ones come first, as the help and the settings list them.
 */
export const RULES: { readonly [Name in RuleName]: Rule<Rules[Name]> } = {
  depth: {
    group: "Arrays",
    form: "count",
    default: "all",
    summary: 'How many levels of nesting to remove: a whole number, or "all".',
    choices: { all: "Remove every level" },
  },
  layout: {
    group: "Arrays",
    form: "choice",
    default: "preserve",
    summary: "How the result is laid out on lines.",
    choices: {
      preserve: "Keep lines as they are",
      oneLine: "Put all elements on one line",
      onePerLine: "Put each element on its own line",
    },
  },
  strings: {
    group: "Arrays",
    form: "choice",
    default: "keep",
    summary:
      "Whether strings are split into elements. Splitting one counts toward depth. A character is what a reader sees as one, such as a flag emoji or a letter with a combining accent, and may be several code points.",
    choices: {
      keep: "Leave strings as they are",
      characters: "Split strings into characters",
      codePoints: "Split strings into code points",
      json: "Parse strings that contain a JSON array",
    },
  },
  iterables: {
    group: "Arrays",
    form: "list",
    default: ["array", "tuple", "set", "typedArray"],
    summary: "Which kinds of nested container are flattened.",
    choices: {
      array: "Arrays and lists",
      tuple: "Tuples",
      set: "Sets",
      typedArray: "Typed arrays and tensors",
      bytes: "Bytes literals",
      arrayLike: "Array-like objects",
    },
  },
  keepInnermost: {
    group: "Arrays",
    form: "count",
    default: 0,
    summary: "Leave the innermost N levels nested. 1 keeps [x, y] pairs.",
    choices: {},
  },
  nulls: {
    group: "Arrays",
    form: "choice",
    default: "keep",
    summary: "What happens to null, undefined and None among the resulting elements.",
    choices: { keep: "Keep nulls", drop: "Drop nulls", error: "Fail if there is a null" },
  },
  repeats: {
    group: "Arrays",
    form: "choice",
    default: "keep",
    summary: "Whether duplicate numbers, strings, booleans and nulls are dropped. The first one stays.",
    choices: { keep: "Keep duplicates", drop: "Drop duplicates" },
  },
  declaredTypes: {
    group: "Arrays",
    form: "choice",
    default: "update",
    summary: "Whether an array's declared type is updated too, as from number[][] to number[].",
    choices: { keep: "Keep declared types", update: "Update declared types" },
  },
  indexedUses: {
    group: "Arrays",
    form: "choice",
    default: "safe",
    summary: "Whether the uses that index a flattened table are rewritten, as from grid[y][x] to grid[y * 3 + x].",
    choices: {
      safe: "Rewrite every use if the program then means the same, or else none",
      update: "Rewrite each use that indexes the table",
      keep: "Rewrite no use",
    },
  },
  flatCalls: {
    group: "Arrays",
    form: "choice",
    default: "remove",
    summary: "Whether a call that flattens the array, such as .flat(), is carried out and removed.",
    choices: {
      keep: "Keep the flattening call, and flatten under it",
      remove: "Carry out the flattening call, or change nothing",
    },
  },
  expressions: {
    group: "Arrays",
    form: "choice",
    default: "keep",
    summary: "Whether an array's own names and calls are taken for flat lists, and spread.",
    choices: { keep: "Leave names and calls as they are", spread: "Spread names and calls, which must be flat lists" },
  },
  objects: {
    group: "Arrays",
    form: "choice",
    default: "keep",
    summary: "Whether objects, dicts and maps inside an array are flattened too. Each counts toward depth.",
    choices: {
      keep: "Leave objects as they are",
      values: "Replace objects with their values",
      keys: "Replace objects with their keys",
      entries: "Replace objects with their keys and values",
    },
  },
  children: {
    group: "Arrays",
    form: "text",
    default: "",
    summary: "Flatten a tree: the key under which each object has its children. They are listed after their parent.",
    choices: {},
  },
  collections: {
    group: "Arrays",
    form: "table",
    default: {},
    summary: "Your own container functions or classes to flatten, such as vec(1, 2), and where their elements are.",
    choices: {
      arguments: "Each argument is an element",
      firstArgument: "The only argument is an array of the elements",
    },
  },
  elementType: {
    group: "Arrays",
    form: "choice",
    default: "any",
    summary: "The type that each resulting element must have. Nulls are not checked.",
    choices: {
      any: "Allow any element",
      integer: "Allow only integers",
      number: "Allow only numbers",
      string: "Allow only strings",
      boolean: "Allow only booleans",
    },
  },
  onMismatch: {
    group: "Arrays",
    form: "choice",
    default: "error",
    summary: "What happens to an element of the wrong type. An expression of unknown type is never dropped.",
    choices: { error: "Fail, and change nothing", drop: "Drop the element" },
  },
  separator: {
    group: "Dotted Keys",
    form: "text",
    default: ".",
    summary: "The text between the parts of a dotted key.",
    choices: {},
  },
  indexes: {
    group: "Dotted Keys",
    form: "choice",
    default: "brackets",
    summary: "How a dotted key or a column name shows an array index: as a[0], as a.0, or not at all.",
    choices: { brackets: "As in a[0]", separator: "As in a.0", keep: "Leave arrays as values" },
  },
  keys: {
    group: "Dotted Keys",
    form: "choice",
    default: "safe",
    summary: "What happens to a key that would not come back as it was, such as one that contains the separator.",
    choices: {
      safe: "Stop at such a key, and do not split sentences or addresses",
      asWritten: "Join and split keys as they are, which Spring and i18n libraries expect",
      quoted: 'Quote such keys, as in a["b.c"], so that unflattening restores them',
    },
  },
  innerPaths: {
    group: "Dotted Keys",
    form: "choice",
    default: "keep",
    summary: "Whether unflattening also splits the keys of nested objects.",
    choices: { keep: "Split only the object's own keys", split: "Split keys at any depth" },
  },
  clashes: {
    group: "Dotted Keys",
    form: "choice",
    default: "error",
    summary: "What unflattening does with a key such as a.b, when a has a value of its own.",
    choices: { error: "Fail, and name each such key", keep: "Leave the longer key dotted" },
  },
  rows: {
    group: "Tables",
    form: "choice",
    default: "records",
    isPerDocument: true,
    summary:
      "What gets a row in a table: each record, each property of an object, each dotted key, or each index of an object's arrays.",
    choices: {
      records: "Each record",
      members: "Each property of an object",
      paths: "Each value, with its dotted key",
      zipped: "Each index of an object's arrays, with a column for each array",
    },
  },
  columns: {
    group: "Tables",
    form: "texts",
    default: ["*"],
    isPerDocument: true,
    summary:
      'The columns of a table, in order. A name also picks the columns under it, and "*" stands for all the others.',
    choices: {},
  },
  explode: {
    group: "Tables",
    form: "text",
    default: "",
    summary: "An array inside each record, such as items or boxes[*].items. Each of its elements gets a row.",
    choices: {},
  },
  join: {
    group: "Tables",
    form: "text",
    default: "",
    summary: "If not empty, an array of numbers or strings becomes one cell, joined by this text.",
    choices: {},
  },
  delimiter: {
    group: "Tables",
    form: "character",
    default: ",",
    summary: "The character that separates the cells of a table.",
    choices: {},
  },
  formulas: {
    group: "Tables",
    form: "choice",
    default: "escape",
    summary: "What happens in a table to a string that a spreadsheet would run as a formula.",
    choices: { escape: "Escape it with an apostrophe", keep: "Write it as it is" },
  },
};

export const RULE_NAMES: readonly RuleName[] = Object.keys(RULES) as RuleName[];
