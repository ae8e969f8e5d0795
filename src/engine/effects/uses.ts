import { covers, firstIndex, lineStart, matchAt, type Span, type StepBudget, type Steps } from "../support";
import { isText, Kind, NO_NODE, TokenKind } from "../tree";
import type { Code } from "./code";

const WORD = /\p{ID_Continue}+/u;
/** How many characters before a name are checked to tell whether it is a property, or is interpolated. */
const MAX_LOOKBACK = 200;
/** How many characters at a string's start are checked to tell what kind of string it is. */
const OPENING_LENGTH = 8;

/** One occurrence of a name in code. */
export interface Use extends Span {
  /** It follows a dot or the like, so it can only mean a field. */
  isMember: boolean;
  /** It is in a macro's body, so it counts wherever the macro is expanded. */
  isInMacro: boolean;
}

/** The first word in each of some names, with every place where the text has it as a whole word. */
export function* indexWords(
  source: string,
  span: Span,
  names: Iterable<string>,
  budget: StepBudget,
): Steps<Map<string, number[]>> {
  const places = new Map<string, number[]>(Array.from(names, (name) => [wordOf(name), []]));
  const initials = new Set(Array.from(places.keys(), (word) => String.fromCodePoint(word.codePointAt(0) ?? 95)));
  // The pattern begins with the names' first letters, so that the search skips numbers quickly.
  const words = new RegExp(String.raw`[${[...initials].join("")}](?<!\p{ID_Continue}.)\p{ID_Continue}*`, "gu");
  const text = source.slice(0, span.end);
  words.lastIndex = span.start;
  for (let found = words.exec(text); found; found = words.exec(text)) {
    if (budget.isUsedUp(4)) yield;
    places.get(found[0])?.push(found.index);
  }
  return places;
}

/** `rows`, for `$rows`. */
export function wordOf(name: string): string {
  return WORD.exec(name)?.[0] ?? "";
}

/** Finds the occurrences of some names outside comments and plain string text. */
export class UseFinder {
  private readonly found: Map<string, { all: Use[]; inMacros: Use[] }> = new Map();

  /** @param places what `indexWords` gives for the names that will be asked about */
  constructor(
    private readonly code: Code,
    private readonly places: ReadonlyMap<string, readonly number[]>,
    private readonly budget: StepBudget,
  ) {}

  /** The uses of a name in a scope, and in any macro. A field is also used as `o.name`. */
  *usesIn(scope: Span, name: string, isField: boolean): Steps<Use[]> {
    const key = `${isField} ${name}`;
    const { all, inMacros } = this.found.get(key) ?? (yield* this.findAll(name, isField));
    this.found.set(key, { all, inMacros });
    const indexFrom = (offset: number): number => firstIndex(all.length, (index) => all[index].start >= offset);
    return [
      ...all.slice(indexFrom(scope.start), indexFrom(scope.end)),
      ...inMacros.filter((use) => !covers(scope, use)),
    ];
  }

  private *findAll(name: string, isField: boolean): Steps<{ all: Use[]; inMacros: Use[] }> {
    const { fieldSigil } = this.code.naming;
    const spelling = isField && fieldSigil ? name.replace(fieldSigil, "") : name;
    const lead = spelling.indexOf(wordOf(spelling));
    const all: Use[] = [];
    for (const place of this.places.get(wordOf(name)) ?? []) {
      if (this.budget.isUsedUp(20)) yield;
      const use = this.useAt(place - lead, spelling, isField && fieldSigil !== undefined);
      if (use && (isField || !use.isMember)) all.push(use);
    }
    return { all, inMacros: all.filter(({ isInMacro }) => isInMacro) };
  }

  private useAt(start: number, name: string, mayHaveSigil: boolean): Use | undefined {
    const { tokens, language, naming } = this.code;
    const { source } = tokens;
    const end = start + name.length;
    if (!source.startsWith(name, start) || tokens.comments.endAround(start) !== undefined) return undefined;
    const token = tokens.nodeAt(start, (each) => tokens.ends[each] > start);
    const textStart = this.startOfTextAround(token, start);
    const before = source.slice(lineStart(source, start, Math.max(0, start - MAX_LOOKBACK)), start);
    const isInMacro =
      token !== NO_NODE &&
      naming.macroDefinition !== undefined &&
      matchAt(naming.macroDefinition, source, tokens.starts[token]) !== undefined;
    if (textStart !== undefined && !isInMacro) {
      const opening = source.slice(textStart, Math.min(textStart + OPENING_LENGTH, end));
      const rest = source.slice(Math.max(textStart + opening.length, start - MAX_LOOKBACK), end);
      const upToWord = (opening + rest).slice(0, -name.length + name.indexOf(wordOf(name)));
      if (!naming.interpolation?.test(upToWord)) return undefined;
    } else {
      // In JavaScript, `$rows` is another name than `rows`.
      const isMark = (char: string): boolean =>
        char !== "" && language.grammar.lexicon.nameMarks?.includes(char) === true;
      if ((!mayHaveSigil && isMark(source.charAt(start - 1))) || isMark(source.charAt(end))) return undefined;
    }
    return { start, end, isMember: naming.memberAccess.test(before), isInMacro };
  }

  /** Where the string, the markup or the directive begins that an offset is in. */
  private startOfTextAround(token: number, offset: number): number | undefined {
    const { tokens } = this.code;
    // A heredoc has no token.
    if (token === NO_NODE || tokens.opener(token))
      return tokens.verbatim.endAround(offset) === undefined ? undefined : offset - Math.min(offset, MAX_LOOKBACK);
    const kind = tokens.kind(token);
    const isCode = !isText(kind) && kind !== Kind.Character && kind !== Kind.Other && kind !== TokenKind.Operator;
    return isCode ? undefined : tokens.starts[token];
  }
}
