import { checkCount } from "../model";
import {
  covers,
  firstIndex,
  lineStart,
  matchAt,
  type Offset,
  type Span,
  type StepBudget,
  type Steps,
} from "../support";
import { isText, Kind, NO_NODE, TokenKind, type TokenId } from "../tree";
import type { Code } from "./code";

const WORD = /\p{ID_Continue}+/u;
/** How many characters before a name are checked to tell whether it is a property, or is interpolated. */
const MAX_LOOKBACK = 200;
/** How many characters at a string's start are checked to tell what kind of string it is. */
const OPENING_LENGTH = 8;
/** Each call that reads all names is a use of every name, so only a few are listed. */
const MAX_READERS = 10;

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
): Steps<Map<string, Offset[]>> {
  const places = new Map<string, Offset[]>(Array.from(names, (name) => [wordOf(name), []]));
  const initials = new Set(Array.from(places.keys(), (word) => String.fromCodePoint(word.codePointAt(0) ?? 95)));
  // The pattern begins with the names' first letters, so that the search skips numbers quickly.
  const words = new RegExp(String.raw`[${[...initials].join("")}](?<!\p{ID_Continue}.)\p{ID_Continue}*`, "gu");
  const text = source.slice(0, span.end);
  let count = 0;
  words.lastIndex = span.start;
  for (let found = words.exec(text); found; found = words.exec(text)) {
    if (budget.isUsedUp(4)) yield;
    if (places.get(found[0])?.push(found.index)) checkCount("uses", ++count);
  }
  return places;
}

/** `rows`, for `$rows`. */
export function wordOf(name: string): string {
  return WORD.exec(name)?.[0] ?? "";
}

/** The occurrences of one name, in order. Each is handed out once, so that scopes which overlap cost nothing more. */
export class UseList {
  /** For each index, a later one to go on at. It is the index itself while that use is still to be handed out. */
  private readonly nextLeft: Int32Array;

  constructor(readonly all: readonly Use[]) {
    this.nextLeft = Int32Array.from({ length: all.length + 1 }, (_unset, index) => index);
  }

  /** The index of the first use that starts at `offset` or later. */
  indexFrom(offset: Offset): number {
    return firstIndex(this.all.length, (index) => this.all[index].start >= offset);
  }

  /** The uses in a span that were not taken before, apart from those that end at one of `exceptEnds`. */
  take({ start, end }: Span, exceptEnds?: ReadonlySet<Offset>): Use[] {
    const taken: Use[] = [];
    const after = this.indexFrom(end);
    for (let index = this.firstLeft(this.indexFrom(start)); index < after; index = this.firstLeft(index + 1)) {
      if (exceptEnds?.has(this.all[index].end)) continue;
      taken.push(this.all[index]);
      this.nextLeft[index] = index + 1;
    }
    return taken;
  }

  private firstLeft(index: number): number {
    const { nextLeft } = this;
    while (nextLeft[index] !== index) index = nextLeft[index] = nextLeft[nextLeft[index]];
    return index;
  }
}

/** A text in which names are searched for. For the scripts of a page, it is the whole page. */
export interface SearchedFile {
  span: Span;
  /** What `indexWords` gives for the names that will be asked about. */
  words: ReadonlyMap<string, readonly Offset[]>;
  /** The uses of each name when the file is read as plain text, as all that is around a script is. */
  plainUses: Map<string, UseList>;
}

/** Finds the occurrences of some names outside comments and plain string text. */
export class UseFinder {
  private readonly found: Map<string, { inCode: UseList; inMacros: UseList }> = new Map();
  private readonly readers: Map<RegExp, UseList> = new Map();

  constructor(
    private readonly code: Code,
    private readonly file: SearchedFile,
    private readonly budget: StepBudget,
  ) {}

  /** The uses of a name in this code. A field is also used as `o.name`. */
  *usesOf(name: string, isField: boolean): Steps<{ inCode: UseList; inMacros: UseList }> {
    const key = `${isField} ${name}`;
    const known = this.found.get(key);
    if (known) return known;
    const all = yield* this.search(name, isField, this.code.tokens.span, false);
    const lists = { inCode: new UseList(all), inMacros: new UseList(all.filter(({ isInMacro }) => isInMacro)) };
    this.found.set(key, lists);
    return lists;
  }

  /**
   * The uses of a name in a function, or else in the whole file, and in any macro. None is given twice.
   * @param assignedAt the places that are no uses, since they give the name its value
   */
  *take(name: string, isField: boolean, local: Span | undefined, assignedAt: readonly Span[]): Steps<Use[]> {
    const own = this.code.tokens.span;
    const { span, plainUses } = this.file;
    const { inCode, inMacros } = yield* this.usesOf(name, isField);
    const ends = new Set(assignedAt.map(({ end }) => end));
    const readers = isField ? [] : this.readersOfAllNames(local);
    if (local)
      return inCode.take(local, ends).concat(
        readers,
        inMacros.take(own).filter((use) => !covers(local, use)),
      );
    if (covers(own, span)) return inCode.take(own, ends).concat(readers);
    const key = `${this.code.language.name} ${isField} ${name}`;
    const around = plainUses.get(key) ?? new UseList(yield* this.search(name, isField, span, true));
    plainUses.set(key, around);
    return around
      .take({ start: span.start, end: own.start })
      .concat(inCode.take(own, ends), around.take({ start: own.end, end: span.end }));
  }

  /** The first calls such as `locals()` in a function, or such as `globals()` in the file. */
  private readersOfAllNames(local: Span | undefined): readonly Use[] {
    const { tokens, naming } = this.code;
    const pattern = local ? naming.readsByName?.allLocals : naming.readsByName?.allGlobals;
    if (!pattern) return [];
    const list = this.readers.get(pattern) ?? new UseList(this.callsMatching(pattern));
    this.readers.set(pattern, list);
    const { start, end } = local ?? tokens.span;
    return list.all.slice(list.indexFrom(start), Math.min(list.indexFrom(end), list.indexFrom(start) + MAX_READERS));
  }

  private callsMatching(pattern: RegExp): Use[] {
    const { tokens } = this.code;
    const { start, end } = tokens.span;
    return Array.from(tokens.source.slice(start, end).matchAll(pattern), ({ index, 0: text }) => ({
      start: start + index,
      end: start + index + text.length,
      isMember: false,
      isInMacro: false,
    })).filter((use) => tokens.starts[tokens.nodeFrom(use.start)] === use.start);
  }

  /** A name in a string that is given to a call such as `compact`. */
  private useByName(start: Offset, word: string): Use | undefined {
    const { tokens, naming } = this.code;
    const pattern = naming.readsByName?.inString;
    const token = pattern ? tokens.nodeAt(start, (each) => tokens.ends[each] > start) : NO_NODE;
    if (token === NO_NODE || !isText(tokens.kind(token))) return undefined;
    // The call's name is before the parentheses that the string is in, or before a list in them.
    let call = tokens.parentOf(token);
    if (tokens.opener(call) === "[") call = tokens.parentOf(call);
    const head = call > 0 && tokens.opener(call) === "(" ? tokens.text(call - 1) : "";
    return pattern?.test(head) ? { start, end: start + word.length, isMember: false, isInMacro: false } : undefined;
  }

  private *search(name: string, isField: boolean, { start, end }: Span, isPlainText: boolean): Steps<Use[]> {
    const { fieldSigil } = this.code.naming;
    const mayHaveSigil = isField && fieldSigil !== undefined;
    const spelling = mayHaveSigil ? name.replace(fieldSigil, "") : name;
    const lead = spelling.indexOf(wordOf(spelling));
    const places = this.file.words.get(wordOf(name)) ?? [];
    const uses: Use[] = [];
    for (let index = firstIndex(places.length, (at) => places[at] >= start); places[index] < end; index++) {
      if (this.budget.isUsedUp(20)) yield;
      const use =
        this.useAt(places[index] - lead, spelling, mayHaveSigil, isPlainText) ??
        (isField || isPlainText ? undefined : this.useByName(places[index], wordOf(name)));
      if (use && (isField || !use.isMember)) uses.push(use);
    }
    return uses;
  }

  private useAt(start: Offset, name: string, mayHaveSigil: boolean, isPlainText: boolean): Use | undefined {
    const { tokens, language, naming } = this.code;
    const { source } = tokens;
    const end = start + name.length;
    if (!source.startsWith(name, start)) return undefined;
    if (!isPlainText && tokens.comments.endAround(start) !== undefined) return undefined;
    const token = isPlainText ? NO_NODE : tokens.nodeAt(start, (each) => tokens.ends[each] > start);
    const textStart = isPlainText ? undefined : this.startOfTextAround(token, start);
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
  private startOfTextAround(token: TokenId, offset: Offset): Offset | undefined {
    const { tokens } = this.code;
    // A heredoc has no token.
    if (token === NO_NODE || tokens.opener(token))
      return tokens.verbatim.endAround(offset) === undefined ? undefined : offset - Math.min(offset, MAX_LOOKBACK);
    const kind = tokens.kind(token);
    const isCode = !isText(kind) && kind !== Kind.Character && kind !== Kind.Other && kind !== TokenKind.Operator;
    return isCode ? undefined : tokens.starts[token];
  }
}
