import type { Block } from "../parse/naming";
import { covers, lineBefore, type StepBudget, type Steps } from "../support";
import { NO_NODE } from "../tree";
import type { Code } from "./code";
import type { Receiver } from "./receiver";
import { findUses, usesIn, type Use, type WordIndex } from "./uses";

/** How many functions around an assignment are searched for its declaration. */
const MAX_FUNCTIONS = 10;

/** A name in one scope, with each place where it is given a changed value. */
export interface Variable {
  name: string;
  /** The function that it is local to. Without one, the whole file is searched. */
  local: Block | undefined;
  isField: boolean;
  receivers: Receiver[];
}

/** Groups receivers by the variable that they mean. Where a scope is unclear, that belongs to the file. */
export class Variables {
  private readonly byKey: Map<string, Variable> = new Map();
  private readonly occurrences: Map<string, { all: Use[]; inMacros: Use[] }> = new Map();
  /** For a name in a function: whether that declares it, takes it from outside, or says neither. */
  private readonly verdicts: Map<string, "own" | "outer" | undefined> = new Map();

  constructor(
    private readonly code: Code,
    private readonly words: WordIndex,
    private readonly budget: StepBudget,
  ) {}

  get all(): Iterable<Variable> {
    return this.byKey.values();
  }

  *add(receiver: Receiver): Steps<void> {
    const { code } = this;
    const { at, token, isMember, isDeclared } = receiver;
    const name = code.tokens.source.slice(at.start, at.end);
    const scope = code.scopeAround(token);
    const isOwnField = isMember || scope?.kind === "class" || (name[0] === "@" && !!code.naming.fieldSigil);
    const local = isOwnField || !scope ? undefined : isDeclared ? scope : yield* this.declarerOf(name, scope);
    // Braces that were not recognised may be a class, and a method may assign to a field by its bare name.
    const mayBeField = isDeclared ? code.blockAround(token)?.kind === "other" : code.naming.isStaticallyTyped;
    const isField = isOwnField || (!local && mayBeField === true);
    const key = `${local?.opener} ${isField} ${name}`;
    if (!this.byKey.get(key)?.receivers.push(receiver))
      this.byKey.set(key, { name, local, isField, receivers: [receiver] });
  }

  /** The other occurrences of the name in its function and in any macro, or else in the whole file. */
  *usesOf({ name, local, isField, receivers }: Variable): Steps<Use[]> {
    const { all, inMacros } = yield* this.occurrencesOf(name, isField);
    const uses = local ? usesIn(all, local.span).concat(inMacros.filter((use) => !covers(local.span, use))) : all;
    const own = new Set(receivers.map(({ at }) => at.end));
    return uses.filter(({ end }) => !own.has(end));
  }

  private *occurrencesOf(name: string, isField: boolean): Steps<{ all: Use[]; inMacros: Use[] }> {
    const key = `${isField} ${name}`;
    const known = this.occurrences.get(key);
    if (known) return known;
    const all = yield* findUses(name, isField, this.words, this.code, this.budget);
    const found = { all, inMacros: all.filter(({ isInMacro }) => isInMacro) };
    this.occurrences.set(key, found);
    return found;
  }

  /** The function that an assigned name is local to. */
  private *declarerOf(name: string, innermost: Block): Steps<Block | undefined> {
    const { all } = yield* this.occurrencesOf(name, false);
    let block: Block | undefined = innermost;
    for (let count = 0; block?.kind === "function" && count < MAX_FUNCTIONS; count++) {
      const key = `${block.opener} ${name}`;
      if (!this.verdicts.has(key)) this.verdicts.set(key, this.verdictOn(name, usesIn(all, block.span), block));
      const verdict = this.verdicts.get(key);
      if (verdict) return verdict === "own" ? block : undefined;
      block = this.code.scopeAround(block.opener);
    }
    return undefined;
  }

  private verdictOn(name: string, uses: readonly Use[], block: Block): "own" | "outer" | undefined {
    const { code } = this;
    const { tokens, naming } = code;
    if (uses.some(({ start }) => naming.takesOuterName?.test(lineBefore(tokens.source, start)))) return "outer";
    const declares = ({ token }: Use): boolean =>
      token !== NO_NODE &&
      code.scopeAround(token)?.opener === block.opener &&
      (code.isParameter(token) || naming.declares(token, tokens));
    return naming.localByAssignment?.test(name) || uses.some(declares) ? "own" : undefined;
  }
}
