import { FlattenError } from "../model/errors";
import type { AllBelow, Assert } from "../support/bits";
import { firstIndex } from "../support/lists";
import { excerpt, trimSpan, type Span } from "../support/text";

export const enum Fault {
  Unexpected,
  MissingComma,
  MissingColon,
  MissingValue,
  UnclosedString,
  UnclosedComment,
  CutShort,
  Preprocessor,
  /** A token that the lexicon's table cannot read. */
  Unreadable,
  // These three concern the brackets of code. Outside a literal, they are only half-typed.
  StrayInCode,
  EarlyInCode,
  UnclosedInCode,
  // The rest concern the brackets of literals, and so refuse any selection that holds them.
  Mismatched,
  /** It closes an outer bracket before an inner one. */
  Early,
  TooDeep,
  Unclosed,
}

/** A fault and its offset are one number, which sorts by both. */
const FAULTS_PER_OFFSET = 64;

export type FaultsFit = Assert<AllBelow<Fault, typeof FAULTS_PER_OFFSET>>;

const HAS_COLOUR_CODES = "The text has a terminal's colour codes in it, whose brackets are never closed.";

function explain(fault: Fault, found: string): string {
  switch (fault) {
    case Fault.Unexpected:
      return `Unexpected ${found}.`;
    case Fault.MissingComma:
      return `Expected a comma before ${found}.`;
    case Fault.MissingColon:
      return `Expected a colon before ${found}.`;
    case Fault.MissingValue:
      return `Expected a value before ${found}.`;
    case Fault.UnclosedString:
      return "This string is never closed.";
    case Fault.UnclosedComment:
      return "This comment is never closed.";
    case Fault.CutShort:
      return "This printout is cut short here, so some of its data is missing. Print it in full, and paste that.";
    case Fault.Preprocessor:
      return "A preprocessor line decides what this array holds. Select a part that has none.";
    case Fault.Unreadable:
      return "Flatten Array cannot tell where what begins here ends. Select a part without it.";
    case Fault.EarlyInCode:
    case Fault.Early:
      return `This ${found} does not match the last open bracket.`;
    case Fault.StrayInCode:
    case Fault.Mismatched:
      return `This ${found} matches no open bracket.`;
    case Fault.TooDeep:
      return "Constructors are nested too deep here. The limit is 600 directly around each other.";
    case Fault.UnclosedInCode:
    case Fault.Unclosed:
      return `This ${found} is never closed.`;
  }
}

/** Kept beside the errors, which are public. */
const causes: WeakMap<FlattenError, Fault> = new WeakMap();

export function faultBehind(error: FlattenError): Fault | undefined {
  return causes.get(error);
}

/** The faults of a text. They are noted while reading, and matter only where the user wants a change. */
export class Faults {
  private readonly list: number[] = [];

  constructor(private readonly source: string) {}

  get isEmpty(): boolean {
    return this.list.length === 0;
  }

  add(fault: Fault, offset: number): void {
    this.list.push(offset * FAULTS_PER_OFFSET + fault);
  }

  get count(): number {
    return this.list.length;
  }

  /** Forgets all but the first `count` that were added. */
  keepFirst(count: number): void {
    this.list.length = count;
  }

  sort(): void {
    this.list.sort((one, other) => one - other);
  }

  /** The fault that best explains why the literal in `span` cannot be read. */
  inLiteral({ start, end }: Span): FlattenError | undefined {
    // What is missing just before the literal is noted at its start, and is not its fault.
    return this.find(start * FAULTS_PER_OFFSET + Fault.UnclosedString, end, Fault.Unexpected);
  }

  amongBrackets({ start, end }: Span): FlattenError | undefined {
    return this.find(start * FAULTS_PER_OFFSET, end, Fault.Mismatched);
  }

  /** Whether one of a kind lies in a span. */
  has(fault: Fault, { start, end }: Span): boolean {
    return this.list
      .slice(this.indexFrom(start * FAULTS_PER_OFFSET), this.indexFrom(end * FAULTS_PER_OFFSET))
      .some((entry) => entry % FAULTS_PER_OFFSET === fault);
  }

  tooDeep(): FlattenError | undefined {
    const error = this.find(0, this.source.length, Fault.TooDeep);
    return error?.code === "limit" ? error : undefined;
  }

  private indexFrom(entry: number): number {
    return firstIndex(this.list.length, (index) => this.list[index] >= entry);
  }

  /** Depth explains the faults around it, and any other fault explains an unclosed bracket. */
  private find(from: number, end: number, least: Fault): FlattenError | undefined {
    if (this.isEmpty) return undefined;
    let first: number | undefined;
    let innermostUnclosed: number | undefined;
    for (let index = this.indexFrom(from); index < this.list.length; index++) {
      const entry = this.list[index];
      if (entry >= end * FAULTS_PER_OFFSET) break;
      const fault: Fault = entry % FAULTS_PER_OFFSET;
      if (fault === Fault.TooDeep) return this.toError(entry);
      if (fault < least) continue;
      if (fault === Fault.Unclosed || fault === Fault.UnclosedInCode) innermostUnclosed = entry;
      else first ??= entry;
    }
    const entry = first ?? innermostUnclosed;
    return entry === undefined ? undefined : this.toError(entry);
  }

  private toError(entry: number): FlattenError {
    const { source } = this;
    const fault: Fault = entry % FAULTS_PER_OFFSET;
    const offset = trimSpan(source, { start: Math.floor(entry / FAULTS_PER_OFFSET), end: source.length }).start;
    const token = /^(?:[\p{L}\p{N}_$]+|[^])/u.exec(source.slice(offset, offset + 80))?.[0];
    // The bracket of a colour code upsets those around it.
    const isColoured =
      fault >= Fault.StrayInCode && source.slice(Math.max(0, offset - 200), offset + 200).includes("\x1b[");
    const message = isColoured
      ? HAS_COLOUR_CODES
      : explain(fault, token === undefined ? "end of text" : JSON.stringify(excerpt(token)));
    const error = new FlattenError(fault === Fault.TooDeep ? "limit" : "syntax", message, { source, offset });
    causes.set(error, fault);
    return error;
  }
}
