import { hasLineBreak } from "../support/text";
import { Fault } from "../tree/faults";
import { Kind } from "../tree/kinds";
import { Stop, type Body, type Form, type Scan } from "./lexicon";
import type { TokenWriter } from "./token-writer";
import type { Tokens } from "./tokens";

/** A form that is being read. One with code in it is left for that code, and taken up again after it. */
interface Passage {
  form: Form;
  body: Body;
  start: number;
  openerEnd: number;
  /** Set once it has code, which makes it a group. */
  opened?: { token: number; rewind(): void };
}

/** A form that fails is read again as something else. This many times the text's length may be spent on that. */
const REREAD_ALLOWANCE = 8;

/** Reads a dialect's forms: comments, strings and markup, with any code in them. */
export class FormReader implements Scan {
  readonly text: string;
  position: number = 0;
  /** The token of the innermost form whose code is being read. */
  host: number | undefined;
  private readonly passages: Passage[] = [];
  private readonly lastPlaces: Map<string, number> = new Map();
  private allowance: number;

  constructor(
    private readonly tokens: Tokens,
    private readonly writer: TokenWriter,
  ) {
    const { source, span } = tokens;
    this.text = source.slice(0, span.end);
    this.allowance = (span.end - span.start) * REREAD_ALLOWANCE;
  }

  noteVerbatim(start: number, end: number): void {
    if (!hasLineBreak(this.text.slice(start, end))) return;
    this.tokens.verbatim.forgetFrom(start);
    this.tokens.verbatim.push(start, end);
  }

  comesLater(text: string): boolean {
    const lastPlace = this.lastPlaces.get(text) ?? this.text.lastIndexOf(text);
    this.lastPlaces.set(text, lastPlace);
    return lastPlace >= this.position;
  }

  /** Reads the first of the forms that opens at `start`. Returns where to go on, or `start` if none does. */
  read(forms: readonly Form[], start: number): number {
    for (const form of forms) {
      if (form.isGuess && !this.mayBeginValue()) continue;
      const opening = this.openingOf(form, start);
      if (!opening) continue;
      const openerEnd = start + opening[0].length;
      if (form.body) return this.scan({ form, body: form.body(opening), start, openerEnd }, openerEnd);
      return this.add(form, start, openerEnd);
    }
    return start;
  }

  /** Goes on in the host, whose code has just ended. */
  resume(position: number): number {
    return this.scan(this.passages[this.passages.length - 1], position);
  }

  /** Whether a colon here ends the host's code. */
  isAtFormat(): boolean {
    const { open } = this.writer;
    return this.tokens.nexts[open] === this.host && this.passages[this.passages.length - 1].form.hasFormats === true;
  }

  /** The text has ended in the host's code. */
  giveUp(): number {
    return this.fail(this.passages[this.passages.length - 1], this.text.length, Stop.Failed);
  }

  /** A block may be followed by a statement, which no operator continues. */
  private mayBeginValue(): boolean {
    const { tokens, writer } = this;
    return !writer.isAfterOperand || tokens.opener(writer.latest) === "{";
  }

  private openingOf({ opener }: Form, start: number): readonly string[] | null {
    if (typeof opener === "string") return this.text.startsWith(opener, start) ? [opener] : null;
    opener.lastIndex = start;
    return opener.exec(this.text);
  }

  private scan(passage: Passage, from: number): number {
    const { form, start } = passage;
    const { writer } = this;
    this.position = from;
    const stop = passage.body(this);
    const { position } = this;
    if (stop === Stop.Code) {
      passage.opened ??= this.open(passage);
      writer.openGroup(Kind.Group, position);
      return position + 1;
    }
    if (stop !== Stop.End) return this.fail(passage, position, stop);
    if (!passage.opened) return this.add(form, start, position);
    this.leave();
    writer.closeGroup(position);
    if (!form.isMarkup) this.noteVerbatim(start, position);
    return position;
  }

  private open(passage: Passage): Passage["opened"] {
    const rewind = this.writer.bookmark();
    const token = this.writer.openGroup(passage.form.withCode ?? Kind.Template, passage.start);
    this.passages.push(passage);
    this.host = token;
    return { token, rewind };
  }

  private leave(): void {
    this.passages.pop();
    this.host = this.passages.at(-1)?.opened?.token;
  }

  private add({ is, isMarkup, fault }: Form, start: number, end: number): number {
    if (fault !== undefined) this.tokens.faults.add(fault, start);
    if (is === "comment") this.tokens.comments.push(start, end);
    else if (is === Kind.Operator || is === Kind.Member) this.writer.addCode(is, start, end, is === Kind.Member);
    else if (is !== "space") {
      this.writer.addOperand(is, start, end);
      if (!isMarkup) this.noteVerbatim(start, end);
    }
    return end;
  }

  /** A form that never ends must not swallow the code below it, which may be whole. */
  private fail({ form, start, openerEnd, opened }: Passage, position: number, stop: Stop): number {
    const { tokens, writer, text } = this;
    if (opened) this.leave();
    opened?.rewind();
    tokens.comments.forgetFrom(start);
    tokens.verbatim.forgetFrom(start);
    if (form.is === "comment") {
      tokens.faults.add(Fault.UnclosedComment, start);
      return text.length;
    }
    this.allowance -= Math.max(position, start) - start;
    if (form.isGuess && this.allowance > 0) {
      writer.addCode(Kind.Operator, start, start + 1);
      return start + 1;
    }
    const end = stop === Stop.LineEnd ? position : this.allowance > 0 ? openerEnd : text.length;
    tokens.faults.add(Fault.UnclosedString, start);
    writer.addOperand(Kind.Unknown, start, end);
    return end;
  }
}
