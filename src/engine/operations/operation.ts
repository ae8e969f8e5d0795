import { Locator } from "../locate";
import type { Roots } from "../locate/roots";
import type { Target } from "../locate/target";
import type { SelectedText, TargetRule } from "../locate/target-rule";
import {
  Failure,
  INPUT_TOO_LARGE,
  MAX_INPUT_SIZE,
  withinSetLimit,
  type Fix,
  type Noun,
  type Options,
  type Report,
  type RuleGroup,
  type RuleName,
  type Rules,
} from "../model";
import { printersOf } from "../parse/language";
import type { AffectedName } from "../parse/naming";
import type { Wanted } from "../parse/parser";
import type { DefaultStyle, DocumentStyle } from "../print/document-style";
import type { EditList } from "../print/edit-list";
import { getOrMake, type Span, type Steps } from "../support";
import type { Outline } from "../tree";

/** A text, where in it to work, and how. */
export interface Request extends SelectedText {
  rules: Rules;
  /** For `runByBlocks`: what differs from those in the code blocks of a language, by its id. */
  blockRules?: Readonly<Record<string, Partial<Rules>>>;
  defaultStyle?: DefaultStyle;
  /** The source will not be edited, so nothing is affected. */
  isForCopy?: boolean;
  /** The file that the text is saved in. */
  file?: string;
  /** For a table: the only columns that are written, by their exact names. */
  shownColumns?: readonly string[];
  /** To parse only once, pass the same empty object in several requests that differ only in `path` and rules. */
  parsed?: { roots?: Roots[]; targets?: Target[] };
}

export interface Result {
  text: string;
  report: Report;
}

/** The source, edited. `text` is the whole new source. */
export interface Edited extends Result {
  edits: EditList;
  /** `eachTarget` gives them one by one. */
  targets: Target[];
  /** The names that the changed values go to. */
  affected: AffectedName[];
  /** The names of the indexed uses that were rewritten. */
  rewrittenUses?: Span[];
}

/** A new text. The source is not changed. */
export interface NewText extends Result {
  /** Its VS Code language id. */
  language: string;
}

export type Outcome = Edited | NewText;

export interface Answer extends Fix {
  description: string;
  /** What it is about in the text. */
  spans: Span[];
  holdsRecords?: boolean;
}

/** What a person must choose before an operation can run. */
export interface Question {
  text: string;
  /** It is not asked if a command's argument gives this rule, even as empty. */
  rule?: RuleName;
  answers: Answer[];
  /** A JSONPath that is typed would answer it too. */
  takesPath?: boolean;
}

export interface EditorCommand {
  id: string;
  title: string;
}

interface Descriptor {
  /** The library's function. With hyphens, it is the flag. */
  name: string;
  /** Its entry in the command line's help. */
  help: { group: RuleGroup; summary: string; example: { input: string; flags?: string; output: string } };
  command: EditorCommand;
  noun: Noun;
  /** The rules that it reads. It ignores the others. */
  rules: readonly RuleName[];
  /** The editor does not look for an array near a cursor that finds none. */
  takesCursorsAsTheyAre?: boolean;
  /** What it did, as the status bar and a diff's title say it. */
  done: string;
}

export interface EditOperation extends Descriptor {
  makes: "edits";
  preview: EditorCommand;
  /** The message for a target that needs no change. */
  needless: string;
  run(request: Request): Steps<Edited>;
}

export interface TextOperation extends Descriptor {
  makes: "newText";
  /** The result's name before its extension: what follows the source's name, or all of it if the source has none. */
  naming: { suffix: string; alone: string };
  /** What the editor asks first, in order. Each gives nothing where the answer is clear. */
  questions(): readonly ((request: Request) => Steps<Question | undefined>)[];
  /** @param others further texts, which are read as part of the same input */
  run(request: Request, others?: readonly Request[]): Steps<NewText>;
}

/** Something that can be done to targets. Its library function, flag, command and preview all derive from this. */
export type Operation = EditOperation | TextOperation;

export function withOptions(request: Request, options: Options): Request {
  const {
    language = request.language,
    selections = request.selections,
    path,
    ...rules
  } = { path: request.path, ...options };
  const parsed =
    options.language === undefined && !options.selections && !options.collections ? request.parsed : undefined;
  return { ...request, language, selections, path, parsed, rules: { ...request.rules, ...rules } };
}

/** Runs an operation on one text or, for a new text, on several. */
export function runOn(operation: Operation, [request, ...others]: readonly Request[]): Steps<Outcome> {
  return withinSetLimit<Outcome>(operation.run(request, others));
}

export function locatorFor(request: Request, rule: TargetRule, wanted?: Wanted): Locator {
  if (request.source.length > MAX_INPUT_SIZE) throw new Failure("limit", INPUT_TOO_LARGE);
  return new Locator(request, rule, wanted);
}

/** The style of the targets of one job. A language with printers has its own, also inside a page. */
export class Styles {
  private readonly known: Map<Outline | undefined, DocumentStyle> = new Map();

  constructor(private readonly defaultStyle?: DefaultStyle) {}

  of(target: Target): DocumentStyle {
    const key = target.language.writing?.printers ? target.outline : undefined;
    return getOrMake(this.known, key, () => styleFor(target, this.defaultStyle));
  }
}

export function styleFor({ outline, language }: Target, defaultStyle?: DefaultStyle): DocumentStyle {
  const defaults = defaultStyle ?? { indentUnit: language.writing?.defaultIndent ?? "    ", lineBreak: "\n" };
  return printersOf(language).styleOf(outline, defaults);
}
