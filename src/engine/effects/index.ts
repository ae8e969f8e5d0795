import { isYaml } from "../languages/yaml/outline";
import { tokensOf, type Tokens } from "../lex/tokens";
import type { Target } from "../locate/target";
import { warn, type Report, type TypeProblem, type Warning } from "../model";
import type { Language } from "../parse/language";
import type { Names, Naming } from "../parse/naming";
import { excerpt, lineStart, matchAt, StepBudget, type Span, type Steps } from "../support";
import type { Outline, WrittenType } from "../tree";
import { fitsAnyShape } from "../types/rewrite";
import type { AffectedName } from "./affected-name";
import { anchorsAround } from "./aliases";
import { FlowFinder, type Flow, type Relation } from "./receiver";
import { UseFinder } from "./uses";

/** What an edit affects outside its targets. */
export interface Effects {
  names: AffectedName[];
  /** The calls, types and expressions that need a look. */
  places: Span[];
}

/** A target that was edited. */
export interface Change {
  target: Target;
  /** Whether levels or keys changed, and not only which elements there are. Only that concerns a type. */
  changesShape: boolean;
}

const TYPE_PROBLEMS: Readonly<Record<Relation, TypeProblem>> = {
  whole: "hasOtherKeys",
  branch: "isForBranches",
  part: "isAround",
};

const MEMBER = /\.[\p{ID_Continue}$]+/uy;
const WRITE = /\s*=(?![=>])/y;

interface EffectRun {
  report: Report;
  effects: Effects;
  budget: StepBudget;
  /** The types that are written for a literal itself were seen to already. */
  followsTypes: boolean;
}

/** Warns of what receives the values of some targets in one stretch of code. */
class EffectFinder {
  private readonly tokens: Tokens;
  private readonly names: Names;
  private readonly uses: UseFinder;

  constructor(
    private readonly target: { outline: Outline; language: Language },
    private readonly naming: Naming,
    private readonly run: EffectRun,
  ) {
    this.tokens = tokensOf(target.outline);
    this.names = naming.namesIn(this.tokens);
    this.uses = new UseFinder(this.tokens, naming, this.names, run.budget);
  }

  *find(changes: readonly Change[]): Steps<void> {
    const { outline, language } = this.target;
    const finder = new FlowFinder(outline, language, this.names);
    const named: [number, Flow, Change][] = [];
    for (const change of changes) {
      if (this.run.budget.isUsedUp(200)) yield;
      const flow = finder.flowOf(change.target.node);
      const name = this.warnOfReceiver(flow, change);
      if (name !== undefined && this.tokens.isName(name)) named.push([name, flow, change]);
      const callee = name === undefined ? undefined : this.calleeOfParameter(name, flow, change);
      if (callee !== undefined)
        named.push([callee, { casts: [], relation: "whole" }, { ...change, changesShape: false }]);
    }
    if (named.length > 0) yield* this.uses.index(new Set(named.flatMap(([name]) => this.uses.namesFor(name))));
    for (const [name, flow, change] of named) yield* this.warnOfName(name, flow, change);
  }

  /** Returns the token of the name whose uses matter, if there is one. */
  private warnOfReceiver({ receiver, casts, relation }: Flow, { changesShape }: Change): number | undefined {
    const isTyped = changesShape && this.target.language.types !== undefined;
    for (const cast of isTyped ? casts : []) this.warnOfType(cast.type, cast.relation);
    switch (receiver?.is) {
      case "name":
        if (isTyped && receiver.declaration) this.warnOfType(receiver.declaration.type, relation);
        return receiver.at;
      case "element":
        return receiver.at;
      case "result": {
        const { returns, name } = receiver.definition;
        const isWritten = returns ? !fitsAnyShape(returns) : this.naming.isAlwaysTyped;
        if (isTyped && isWritten)
          this.warn({ code: "type", problem: "isReturned" }, returns ?? this.tokens.spanOf(receiver.at));
        return isTyped && isWritten ? undefined : name;
      }
      case "call":
        if (isTyped) this.warn({ code: "call", name: excerpt(receiver.name) }, this.placeOf(receiver.at));
        return undefined;
      case "export":
        this.warn({ code: "exported", name: "the default export" }, this.placeOf(receiver.at));
        return undefined;
      case "expression":
        this.warn({ code: "usedInPlace" }, this.placeOf(receiver.at));
        return undefined;
      case undefined:
        return undefined;
    }
  }

  /** A default value gives its parameter a type, which the function's callers must match. */
  private calleeOfParameter(name: number, { receiver }: Flow, { changesShape }: Change): number | undefined {
    const { tokens } = this;
    const { types, lexicon } = this.target.language;
    const group = tokens.parentOf(name);
    if (receiver?.is !== "name" || !changesShape || !types || tokens.opener(group) !== "(") return undefined;
    const type = this.names.declaratorAt(name)?.type;
    if (
      !type ||
      fitsAnyShape(type) ||
      lexicon.headerKeywords?.includes(tokens.text(group - 1)) ||
      this.naming.isAlwaysTyped
    )
      return undefined;
    const callee = tokens.before(group);
    if (tokens.isName(callee) && !/^(?:function|async|constructor|__init__)$/.test(tokens.text(callee))) return callee;
    this.warn({ code: "type", problem: "isParameter" }, type);
    return undefined;
  }

  private warnOfType(type: WrittenType, relation: Relation): void {
    const isFollowed = relation === "whole" && this.run.followsTypes;
    if (!isFollowed && !fitsAnyShape(type)) this.warn({ code: "type", problem: TYPE_PROBLEMS[relation] }, type);
  }

  private *warnOfName(token: number, { receiver }: Flow, { changesShape }: Change): Steps<void> {
    const { tokens, names, naming, run } = this;
    const { language } = this.target;
    const { name, declared, isField, uses: all } = yield* this.uses.bindingAt(token);
    const key = receiver?.is === "name" ? receiver.key : undefined;
    // Without types, giving a name another value is right whatever its last one was.
    const checksWrites =
      language.types !== undefined && (naming.isAlwaysTyped === true || !language.lexicon.linesEndStatements);
    const uses = all.filter(({ end }) => {
      const member = key === undefined ? undefined : matchAt(MEMBER, tokens.source, end);
      return (member === undefined || member === `.${key}`) && (checksWrites || !matchAt(WRITE, tokens.source, end));
    });
    const isDeclaredHere =
      receiver?.is === "name"
        ? receiver.declaration !== undefined || declared?.at === token
        : receiver?.is === "result";
    if (changesShape && language.types && !isDeclaredHere) {
      const { type } = declared?.declarator ?? {};
      const isOfAnother = checksWrites && (isField || name.includes(".") || receiver?.is === "element");
      const isTyped = type ? !fitsAnyShape(type) : !declared && (naming.isAlwaysTyped === true || isOfAnother);
      if (isTyped) this.warn({ code: "type", problem: "isElsewhere" }, type ?? tokens.spanOf(token));
    }
    const end = tokens.ends[token];
    const at = { start: end - (name.length - name.lastIndexOf(".") - 1), end };
    run.effects.names.push({
      name,
      at,
      declaredAt: declared && tokens.spanOf(declared.at),
      uses,
      isInPart: key !== undefined,
    });
    if (uses.length === 0 && names.isExported(declared?.at ?? token))
      warn(run.report, { code: "exported", name: excerpt(name) });
  }

  private placeOf(token: number): Span {
    const { start, end } = this.tokens.spanOf(token);
    return { start, end: this.tokens.isEmpty(token) ? end : start + 1 };
  }

  private warn(warning: Warning, { start, end }: Span): void {
    warn(this.run.report, warning);
    this.run.effects.places.push({ start, end });
  }
}

const ASSIGNED_NAME =
  /(?<![\]\w$])([\p{ID_Start}_$][\p{ID_Continue}$]*)\s*(?:\[[^\]]*\]\s*)*(?::[^=]+)?(?::?=|<-)\s*&?\s*$/u;

/** Where nothing is known of names, the one that the line assigns to is a start for a language server. */
function guessName({ outline: { source, starts }, node }: Target): AffectedName | undefined {
  const from = lineStart(source, starts[node], Math.max(0, starts[node] - 200));
  const found = ASSIGNED_NAME.exec(source.slice(from, starts[node]));
  if (!found) return undefined;
  const start = from + found.index;
  return { name: found[1], at: { start, end: start + found[1].length }, uses: [] };
}

/** Data is used by nothing, unless YAML gives it an anchor. */
export function mayAffect({ language, outline }: Target): boolean {
  return !language.takesPaths || outline.anchors.size > 0;
}

/** Adds to a report what some changes affect, in whatever languages they are. */
export function* findEffects(changes: readonly Change[], report: Report, followsTypes: boolean): Steps<Effects> {
  const run: EffectRun = { report, effects: { names: [], places: [] }, budget: new StepBudget(), followsTypes };
  const byOutline = new Map<Outline, Change[]>();
  for (const { target, changesShape } of changes) {
    const change = { target: target.partOf ?? target, changesShape };
    const { outline } = change.target;
    if (!byOutline.get(outline)?.push(change)) byOutline.set(outline, [change]);
  }
  for (const own of byOutline.values()) {
    const { target } = own[0];
    const { language, outline } = target;
    if (isYaml(outline)) run.effects.names.push(...anchorsAround(outline, own));
    else if (language.naming && !("read" in language))
      yield* new EffectFinder({ outline, language }, language.naming, run).find(own);
    else run.effects.names.push(...own.flatMap(({ target }) => guessName(target) ?? []));
  }
  const places = new Map<string, Set<number>>();
  for (const { name, uses } of run.effects.names) {
    const starts = places.get(name) ?? new Set();
    for (const { start } of uses) starts.add(start);
    places.set(name, starts);
  }
  // Where there is room for one warning only, it should be this.
  const others = [...report.warnings.values()];
  report.warnings.clear();
  for (const [name, { size }] of places) if (size > 0) warn(report, { code: "uses", name: excerpt(name), count: size });
  for (const warning of others) warn(report, warning);
  return run.effects;
}

/** Every use, once and in order. */
export function usesIn({ names }: Effects): Span[] {
  const byStart = new Map(names.flatMap(({ uses }) => uses.map((use) => [use.start, use])));
  return [...byStart.values()].sort((one, other) => one.start - other.start);
}
