import { languageEntry, STAND_INS } from "../languages";
import { tokensOf } from "../lex/tokens";
import { guessEnclosure } from "../locate/enclosure";
import type { Target } from "../locate/target";
import { addPlace, findingOf, warn, type Report } from "../model";
import type { AffectedName } from "../parse/naming";
import { excerpt, lineStart, StepBudget, type Span, type Steps } from "../support";
import type { Outline } from "../tree";
import { Code } from "./code";
import { EffectsInCode, type Findings } from "./in-code";
import { indexWords, wordOf, type UseList } from "./uses";

// An edit to code gets a warning unless it can be shown to be harmless. docs/effects.md lists the harmless forms.

/** `grid = `, `grid: Matrix = ` or `grid <- `, at the start of a line or after one word. */
const ASSIGNED_NAME = /^(\s*(?:\w+\s+)?)([\p{ID_Start}_][\p{ID_Continue}]*)\s*(?::[^=]+)?(?::?=|<-)\s*$/u;
const MAX_LINE_LENGTH = 200;

/** In a language that has no description, only a literal that is alone, or in a comment or a string, is harmless. */
function* findEffectsInUnknownCode(source: string, literals: readonly Span[], findings: Findings): Steps<void> {
  const names = new Map<string, AffectedName>();
  const trimmedLength = source.trim().length;
  for (const { start, end } of literals) {
    if (trimmedLength === end - start || guessEnclosure(source, start)) continue;
    const from = lineStart(source, start, Math.max(0, start - MAX_LINE_LENGTH));
    const [, lead = "", name] = ASSIGNED_NAME.exec(source.slice(from, start)) ?? [];
    const at = name ? { start: from + lead.length, end: from + lead.length + name.length } : { start, end };
    warn(findings.report, { code: "unknownLanguage", name: name && excerpt(name) }, at);
    if (!name) continue;
    const affected = names.get(name) ?? { name, assignedAt: [], uses: [] };
    affected.assignedAt.push(at);
    names.set(name, affected);
  }
  if (names.size === 0) return;
  const places = yield* indexWords(source, { start: 0, end: source.length }, names.keys(), findings.budget);
  for (const { name, assignedAt } of names.values()) {
    const own = new Set(assignedAt.map(({ start }) => start));
    const starts = places.get(wordOf(name))?.filter((start) => !own.has(start) && !guessEnclosure(source, start)) ?? [];
    findings.names.push({ name, assignedAt, uses: starts.map((start) => ({ start, end: start + name.length })) });
  }
}

export interface Changes {
  /** The VS Code language id of the document. */
  language: string;
  file?: string;
  targets: readonly Target[];
  /** The operation has updated, or warned about, the types that are written for a literal itself. */
  followsTypes: boolean;
}

/** Nothing can use a value in a data file, unless it has a YAML anchor. */
export function mayAffect({ language, outline }: Target): boolean {
  return language.naming !== undefined || language === STAND_INS.forUnknown || outline.anchors.size > 0;
}

/** Groups the targets by the code that they are in. Targets in an unknown language share no outline. */
function byDocument(targets: readonly Target[]): Iterable<Target[]> {
  const groups = new Map<Outline | undefined, Target[]>();
  for (const target of targets) {
    const key = target.document?.outline ?? (target.language === STAND_INS.forUnknown ? undefined : target.outline);
    if (!groups.get(key)?.push(target)) groups.set(key, [target]);
  }
  return groups.values();
}

interface FollowedCode {
  code: EffectsInCode;
  names: string[];
}

/** The file is searched once for the names of all the code in it. */
function* warnInFile(parts: readonly FollowedCode[], source: string, span: Span, findings: Findings): Steps<void> {
  const names = parts.flatMap((part) => part.names);
  const words = names.length > 0 ? yield* indexWords(source, span, names, findings.budget) : new Map<string, []>();
  const file = { span, words, plainUses: new Map<string, UseList>() };
  for (const { code } of parts) yield* code.warn(file);
}

/** Adds to a report what some changes affect, in whatever languages they are. Returns the names that they go to. */
export function* findEffects(
  { language: id, file, targets, followsTypes }: Changes,
  report: Report,
): Steps<AffectedName[]> {
  const names: AffectedName[] = [];
  const entry = languageEntry(id);
  // A code block is no file of its language.
  const findings: Findings = {
    names,
    report,
    budget: new StepBudget(),
    followsTypes,
    file: entry?.holds ? undefined : file,
  };
  const scripts: FollowedCode[] = [];
  for (const own of byDocument(targets)) {
    const { language, outline } = own[0].document ?? own[0];
    const literals = own.map((target) => target.outline.coreOf(target.node));
    const nodes = own.map(({ node }) => node);
    if (language.parser) for (const name of language.parser.namesAround(outline, nodes)) names.push(name);
    else if (language.naming) {
      const code = new EffectsInCode(new Code(tokensOf(outline), language, language.naming), findings);
      const followed = { code, names: yield* code.follow(literals) };
      if (entry?.holds === "scripts") scripts.push(followed);
      else yield* warnInFile([followed], outline.source, outline.span, findings);
    } else if (language === STAND_INS.forUnknown && entry?.holds !== "examples")
      yield* findEffectsInUnknownCode(outline.source, literals, findings);
  }
  const source = targets.at(0)?.outline.source ?? "";
  yield* warnInFile(scripts, source, { start: 0, end: source.length }, findings);
  warnOfUses(names, report);
  return names;
}

function warnOfUses(names: readonly AffectedName[], report: Report): void {
  const byName = new Map<string, AffectedName[]>();
  for (const each of names) if (!byName.get(each.name)?.push(each)) byName.set(each.name, [each]);
  for (const [name, alike] of byName) {
    const uses = usesOf(alike);
    const finding = uses.length > 0 ? findingOf(report, "warning", { code: "uses", name: excerpt(name) }) : undefined;
    if (finding) for (const use of uses) addPlace(finding, use);
  }
}

/** Every use of some names, once and in order. */
export function usesOf(names: readonly AffectedName[]): Span[] {
  const byStart = new Map(names.flatMap(({ uses }) => uses.map(({ start, end }) => [start, { start, end }])));
  return [...byStart.values()].sort((one, other) => one.start - other.start);
}
