import { warn, type Report, type TypeProblem } from "../model";
import { typesInCode } from "../parse/language";
import type { AffectedName } from "../parse/naming";
import { covers, excerpt, type Span, type StepBudget, type Steps } from "../support";
import { Flag, isText, NO_NODE, type WrittenType } from "../tree";
import { fitsAnyShape } from "../types/rewrite";
import type { Code } from "./code";
import { FlowFinder } from "./flow";
import { OtherFiles } from "./other-files";
import type { Assignee, Flow, Receiver, Relation } from "./receiver";
import { ScopeFinder, type Scope } from "./scopes";
import { UseFinder, wordOf, type SearchedFile } from "./uses";

/** The work of following one literal, in the units of `StepBudget`. */
const FLOW_COST = 200;
const DEFAULT_EXPORT = "the default export";

/** Where the findings of one edit go. */
export interface Findings {
  names: AffectedName[];
  report: Report;
  budget: StepBudget;
  /** The file that the code is saved in. */
  file?: string;
  /** The operation has updated, or warned about, the types that are written for a literal itself. */
  followsTypes: boolean;
}

interface AssignedName {
  affected: AffectedName;
  scope: Scope;
}

/** Warns about each changed literal in one stretch of code, unless the change can be shown to be harmless. */
export class EffectsInCode {
  private readonly flows: Flow[] = [];

  constructor(
    private readonly code: Code,
    private readonly findings: Findings,
  ) {}

  /** Follows each literal to what receives it. Returns the names whose uses `warn` will need. */
  *follow(literals: readonly Span[]): Steps<string[]> {
    const finder = new FlowFinder(this.code);
    for (const literal of literals) {
      if (this.findings.budget.isUsedUp(FLOW_COST)) yield;
      this.flows.push(this.flowOf(literal, finder));
    }
    return this.flows.flatMap(({ receiver }) => this.nameOf(receiver) ?? []).map((span) => this.textOf(span));
  }

  *warn(file: SearchedFile): Steps<void> {
    const { code, findings } = this;
    const uses = new UseFinder(code, file, findings.budget);
    const scopes = new ScopeFinder(code, uses);
    const otherFiles = new OtherFiles(code, findings.file);
    const assigned = new Map<string, AssignedName>();
    const exported: Assignee[] = [];
    for (const { receiver, relation, casts, returned } of this.flows) {
      if (findings.budget.isUsedUp(FLOW_COST)) yield;
      for (const cast of casts) this.warnOfWrittenType(cast.type, cast.relation);
      if (returned && !fitsAnyShape(returned)) this.warnOfType("isReturned", returned);
      const at = this.nameOf(receiver);
      const scope: Scope =
        receiver.is === "name" ? yield* scopes.scopeOf(receiver, this.textOf(receiver.at)) : { isField: true };
      if (at) this.noteAssignment(assigned, at, scope);
      if (receiver.is !== "name") this.warnOfReceiver(receiver, relation);
      else {
        this.warnOfAssignee(receiver, relation, scope);
        if (at && otherFiles.mayUse(receiver, scope)) exported.push(receiver);
      }
    }
    for (const { affected } of assigned.values()) findings.names.push(affected);
    // A use that several scopes have goes to the innermost.
    const sizeOf = ({ scope: { local } }: AssignedName): number =>
      local ? local.span.end - local.span.start : file.span.end;
    for (const { affected, scope } of [...assigned.values()].sort((one, other) => sizeOf(one) - sizeOf(other))) {
      if (findings.budget.isUsedUp(FLOW_COST)) yield;
      affected.uses = yield* uses.take(affected.name, scope.isField, scope.local?.span, affected.assignedAt);
    }
    for (const { at, role, text } of exported) {
      const name = this.textOf(at);
      warn(
        findings.report,
        { code: "exported", name: excerpt(role === "other" ? text : name), searchFor: wordOf(name) },
        at,
      );
    }
  }

  /**
   * A literal that was selected exactly may also lie in a comment, a string or a macro, which have no tokens inside.
   */
  private flowOf({ start, end }: Span, finder: FlowFinder): Flow {
    const { tokens, naming } = this.code;
    const run = tokens.runIn({ start, end });
    if (run.first < run.after && tokens.starts[run.first] === start)
      return finder.flowOf(run.first, tokens.lastOf(run));
    const host = tokens.nodeAt(start, (token) => covers(tokens.spanOf(token), { start, end }));
    const isInText =
      tokens.comments.endAround(start) !== undefined ||
      tokens.verbatim.endAround(start) !== undefined ||
      (host !== NO_NODE && isText(tokens.kind(host)));
    const pattern = naming.macroDefinition;
    if (pattern) pattern.lastIndex = tokens.starts[host];
    const macro = host === NO_NODE ? undefined : pattern?.exec(tokens.source)?.[1];
    const at = { start, end };
    const receiver: Receiver = macro
      ? { is: "holder", at, name: macro }
      : isInText
        ? { is: "nothing" }
        : { is: "unknown", at };
    return { receiver, relation: "whole", casts: [] };
  }

  /** The name whose uses matter. For a function with no written return type, those are its calls. */
  private nameOf(receiver: Receiver): Span | undefined {
    const { tokens, naming } = this.code;
    if (receiver.is === "name") {
      const name = this.textOf(receiver.at);
      return name === naming.discard || wordOf(name) === "" ? undefined : receiver.at;
    }
    const name = receiver.is === "result" && !this.hasReturnType(receiver) ? receiver.of?.name : undefined;
    return name === undefined || tokens.text(name).includes(".") ? undefined : tokens.spanOf(name);
  }

  private noteAssignment(assigned: Map<string, AssignedName>, at: Span, scope: Scope): void {
    const name = this.textOf(at);
    const key = `${scope.local?.opener} ${scope.isField} ${name}`;
    if (!assigned.get(key)?.affected.assignedAt.push(at))
      assigned.set(key, { affected: { name, assignedAt: [at], uses: [] }, scope });
  }

  /** Returns whether it warned. */
  private warnOfWrittenType(type: WrittenType, relation: Relation, name?: string): boolean {
    if (fitsAnyShape(type) || (relation === "whole" && this.findings.followsTypes)) return false;
    this.warnOfType(relation === "whole" ? "hasOtherKeys" : "isAround", type, name);
    return true;
  }

  private warnOfType(problem: TypeProblem, place: Span, name?: string): void {
    warn(this.findings.report, { code: "type", problem, name: name && excerpt(name) }, place);
  }

  /** Uses and exports are reported elsewhere. If there are none, a plain assignment is harmless. */
  private warnOfAssignee(assignee: Assignee, relation: Relation, { declaration }: Scope): void {
    const { tokens, language, naming } = this.code;
    const { at, text, role, type, isDeclared, isPlainStatement } = assignee;
    if (type && this.warnOfWrittenType(type, relation, text)) return;
    const isAnnotated =
      declaration !== undefined && typesInCode(language) !== undefined && tokens.has(declaration, Flag.Colon);
    const isTypedElsewhere =
      !isDeclared && text !== naming.discard && (naming.isStaticallyTyped === true || isAnnotated);
    const isInClass = this.code.classAround(assignee.token) !== undefined;
    const isHarmless =
      isPlainStatement &&
      relation !== "part" &&
      wordOf(text) !== "" &&
      (role === "variable" || (role === "ownField" && isInClass));
    if (isTypedElsewhere) this.warnOfType("isElsewhere", at, text);
    else if (role === "parameter" && typesInCode(language) && relation !== "part")
      this.warnOfType("isParameter", type ?? at, text);
    else if (!isHarmless)
      warn(this.findings.report, { code: "holder", name: excerpt(text), isPart: relation === "part" }, at);
  }

  private warnOfReceiver(receiver: Exclude<Receiver, Assignee>, relation: Relation): void {
    const { findings } = this;
    const isPart = relation === "part";
    switch (receiver.is) {
      case "nothing":
        return;
      case "call":
      case "holder":
        return warn(findings.report, { code: receiver.is, name: excerpt(receiver.name), isPart }, receiver.at);
      case "result": {
        const name = receiver.of?.name === undefined ? undefined : excerpt(this.code.tokens.text(receiver.of.name));
        if (!receiver.of && this.code.naming.filesReturnValues)
          return warn(
            findings.report,
            { code: "exported", name: "the value that is returned", searchFor: this.moduleName },
            receiver.at,
          );
        if (this.hasReturnType(receiver))
          return this.warnOfType("isReturned", receiver.of?.returns ?? receiver.at, name);
        return warn(findings.report, { code: "returned", name }, receiver.at);
      }
      case "export":
        // A language server finds the importers from the word `default`.
        findings.names.push({ name: DEFAULT_EXPORT, assignedAt: [receiver.word], uses: [] });
        return warn(
          findings.report,
          { code: "exported", name: DEFAULT_EXPORT, searchFor: this.moduleName },
          receiver.at,
        );
      case "unknown":
        return warn(findings.report, { code: "usedInPlace" }, receiver.at);
    }
  }

  /** What another file would import this one as. */
  private get moduleName(): string {
    return /([^\\/]+)\.[^.\\/]+$/.exec(this.findings.file ?? "")?.[1] ?? "";
  }

  private hasReturnType({ of }: Extract<Receiver, { is: "result" }>): boolean {
    return of?.returns ? !fitsAnyShape(of.returns) : of !== undefined && this.code.naming.isStaticallyTyped === true;
  }

  private textOf({ start, end }: Span): string {
    return this.code.tokens.source.slice(start, end);
  }
}
