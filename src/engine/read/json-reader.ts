import { Fault } from "../model/faults";
import { Kind } from "../model/kinds";
import { NO_NODE, type Outline } from "../model/outline";
import type { Steps } from "../support/steps";
import { isLineBreak, type Span } from "../support/text";
import { DataReader, Expect } from "./data-reader";
import type { Dialect } from "./dialect";
import { BracketScanner } from "./scanner";

export interface JsonOptions {
  /** A value that breaks off at the end of a line does not swallow the next line's. */
  hasValuePerLine: boolean;
  /** Reads one value that is not plain data, if the span holds exactly one. */
  readCode(span: Span): Steps<Outline | undefined>;
}

/** What reading a piece of code costs, in tokens of plain data. */
const CODE_COST = 500;

/** Anything longer is far more likely broken data, which a parser is slow to give up on. */
const MAX_ELEMENT_LENGTH = 100_000;

const NAME = /^[a-zA-Z_$][\w$]*$/;
const TWO_WORDS = /^(?!(?:new|function|async|typeof|void)\b)\w+ +\w/;

/** Reads every value in a text, notes the faults, and goes on past them. */
export class JsonReader extends DataReader {
  private readonly brackets: BracketScanner;
  /** Text before this offset has been tried as code already. */
  private triedUpTo: number = 0;
  /** The element to try as code. */
  private suspect: { node: number; start: number } | undefined;
  private lastFaulty: number = NO_NODE;

  constructor(
    outline: Outline,
    dialect: Dialect,
    private readonly options: JsonOptions,
  ) {
    super(outline, dialect);
    this.brackets = new BracketScanner(this.source, this.limit, false);
  }

  *read(): Steps<void> {
    for (yield* this.readOn(); this.suspect; yield* this.readOn()) {
      yield* this.tryAsCode(this.suspect.node, this.suspect.start);
      this.suspect = undefined;
      this.isStopped = false;
    }
    this.abandonOpenContainers(this.limit);
    this.outline.faults.sort();
  }

  protected leaveValue(): void {
    this.lastFaulty = NO_NODE;
  }

  protected stumble(fault: Fault): boolean {
    if (fault === Fault.Mismatched) return this.skipMismatch();
    // Outside brackets is prose, or the values' own business.
    if (this.open === NO_NODE) return true;
    if (this.options.hasValuePerLine && this.opensLine()) {
      this.abandonOpenContainers(this.position - 1);
      return false;
    }
    if (this.mayBeCode(fault)) {
      const continues = this.expect === Expect.Comma;
      const node = continues ? this.latest : this.outline.size;
      this.suspect = { node, start: continues ? this.outline.starts[node] : this.position };
      this.isStopped = true;
      return false;
    }
    if (this.lastFaulty !== this.open) this.outline.faults.add(fault, this.position);
    this.lastFaulty = this.open;
    return true;
  }

  private opensLine(): boolean {
    return isLineBreak(this.source.charCodeAt(this.position - 1)) && "[{".includes(this.source[this.position]);
  }

  /** `[1 -2]` and `[[1] [2]]` are JavaScript too, but far more likely lack a comma. */
  private mayBeCode(fault: Fault): boolean {
    if (fault !== Fault.Unexpected || this.position < this.triedUpTo || this.lastFaulty === this.open) return false;
    return (
      this.expect !== Expect.Colon &&
      !this.isAtKey() &&
      !(this.expect === Expect.Comma && this.outline.starts[this.latest] < this.triedUpTo)
    );
  }

  private *tryAsCode(node: number, start: number): Steps<void> {
    const { outline } = this;
    const span = { start, end: this.brackets.skipNested(this.position, true).stop };
    this.triedUpTo = Math.max(span.end, this.position + 1);
    if (span.end === this.limit || span.end - start > MAX_ELEMENT_LENGTH) return;
    const text = this.source.slice(start, span.end).trimEnd();
    // Plain text is full of `[INFO]` and `[some words]`, which need no parser to judge.
    if (TWO_WORDS.test(text)) return;
    if (NAME.test(text)) {
      outline.forgetFrom(node, start);
      outline.add(Kind.Unknown, start, start + text.length);
    } else {
      this.budget -= CODE_COST;
      const code = yield* this.options.readCode(span);
      if (!code) return;
      outline.forgetFrom(node, start);
      outline.graft(code, 0, code.size, span);
    }
    this.latest = node;
    this.expect = Expect.Comma;
    this.position = span.end;
  }

  /** A bracket that closes the parent is taken to do so. Any other closes the innermost container. */
  private skipMismatch(): boolean {
    const { outline, open, position } = this;
    outline.faults.add(Fault.Mismatched, position);
    this.position++;
    if (open === NO_NODE) return false;
    this.closeContainer(this.position);
    const char = this.source.charCodeAt(position);
    if (this.open !== NO_NODE && this.closes(this.open, char) && !this.isClosedNext(char))
      this.closeContainer(this.position);
    return false;
  }

  private isClosedNext(char: number): boolean {
    return this.source.charCodeAt(this.brackets.next(this.position)) === char;
  }
}
