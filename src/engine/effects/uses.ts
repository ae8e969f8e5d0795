import type { Tokens } from "../lex/tokens";
import { callBefore } from "../parse/calls";
import type { Declarator, Names, Naming } from "../parse/naming";
import { covers, firstIndex, type Span, type StepBudget, type Steps } from "../support";
import { TokenKind, typeText } from "../tree";

/** What a name at one place stands for, and where else it does. */
export interface Binding {
  /** As messages give it: without `this.`. */
  name: string;
  /** The token that declares it, if one here does. */
  declared?: { at: number; declarator: Declarator };
  /** Its name, at each use. */
  uses: Span[];
  isField: boolean;
}

/** A name as it stands somewhere, with the declaration that it means. */
interface Mention {
  token: number;
  declarator?: Declarator;
  means?: Mention;
}

/** Finds the uses of names among the tokens of one text. Comments and strings have no tokens, so they hold none. */
export class UseFinder {
  /** Names with dots between them are one token. This has them by their first name. */
  private readonly byFirstName: Map<string, number[]> = new Map();
  private readonly mentions: Map<string, Mention[]> = new Map();

  constructor(
    private readonly tokens: Tokens,
    private readonly naming: Naming,
    private readonly names: Names,
    private readonly budget: StepBudget,
  ) {}

  /** Notes where some names stand, in one pass. Only those can then be asked about. */
  *index(wanted: ReadonlySet<string>): Steps<void> {
    const { tokens, byFirstName, budget } = this;
    const initials = new Set(Array.from(wanted, (name) => name.charCodeAt(0)));
    for (let token = 0; token < tokens.size; token++) {
      if (token % 64 === 0 && budget.isUsedUp(16)) yield;
      if (!tokens.isName(token) || !initials.has(tokens.source.charCodeAt(tokens.starts[token]))) continue;
      const name = firstName(tokens.text(token));
      if (wanted.has(name) && !byFirstName.get(name)?.push(token)) byFirstName.set(name, [token]);
    }
  }

  /** The first names that the uses of what stands at a token may begin with. */
  namesFor(token: number): string[] {
    const text = this.tokens.text(token);
    return [...text.split(".", 2), this.naming.asMember?.(text) ?? text, ...this.naming.self];
  }

  *bindingAt(token: number): Steps<Binding> {
    const { tokens, naming, names } = this;
    const text = tokens.text(token);
    const isOfSelf = naming.self.includes(firstName(text)) && text.includes(".");
    const name = isOfSelf ? text.slice(text.indexOf(".") + 1) : text;
    const mentions = yield* this.mentionsOf(firstName(name));
    let owner = isOfSelf ? names.definitionAround(token, "class") : undefined;
    const isOwnField = ({ declarator }: Mention): boolean =>
      declarator?.isField === true && declarator.scope.start === owner?.span.start;
    const own = isOfSelf ? undefined : mentions[firstIndex(mentions.length, (index) => mentions[index].token >= token)];
    const declared = isOfSelf ? mentions.find(isOwnField) : own?.means;
    const isField = isOfSelf || declared?.declarator?.isField === true;
    if (isField && declared) owner = names.definitionAround(declared.token, "class");

    const uses: Span[] = [];
    const note = (each: number, prefix: string): void => {
      const start = tokens.starts[each] + prefix.length;
      const isName =
        tokens.source.startsWith(prefix + name, tokens.starts[each]) && tokens.ends[each] >= start + name.length;
      const isWhole = tokens.ends[each] === start + name.length || tokens.source[start + name.length] === ".";
      if (each !== token && isName && isWhole) uses.push({ start, end: start + name.length });
    };
    const scope = declared?.declarator?.scope ?? tokens.span;
    const first = firstIndex(mentions.length, (index) => tokens.starts[mentions[index].token] >= scope.start);
    for (let index = first; index < mentions.length && (declared || !isOfSelf); index++) {
      const { token: each, declarator, means } = mentions[index];
      if (tokens.starts[each] >= scope.end) break;
      if (this.budget.isUsedUp(4)) yield;
      if (means === declared && !declarator && !names.isLabel(each)) note(each, "");
    }
    for (const self of isField ? naming.self : []) {
      const all = this.byFirstName.get(self) ?? [];
      const { start, end } = owner?.span ?? tokens.span;
      for (
        let index = firstIndex(all.length, (at) => tokens.starts[all[at]] >= start);
        tokens.starts[all[index]] < end;
        index++
      ) {
        if (this.budget.isUsedUp()) yield;
        note(all[index], `${self}.`);
      }
    }
    const member = isField ? naming.asMember?.(name) : undefined;
    for (const each of member === undefined || member === name ? [] : (this.byFirstName.get(member) ?? []))
      if (tokens.is(each - 1, "->") && !names.isLabel(each) && covers(scope, tokens.spanOf(each)))
        uses.push(tokens.spanOf(each));
    const className = isField && owner?.name !== undefined ? tokens.text(owner.name) : undefined;
    if (className !== undefined) uses.push(...(yield* this.usesThroughOthers(name, className, token)));
    const declarator = name.includes(".") ? undefined : declared?.declarator;
    return { name, uses, isField, declared: declared && declarator && { at: declared.token, declarator } };
  }

  /** A field's uses through its class, or through what the text shows to be an object of that class. */
  private *usesThroughOthers(name: string, className: string, own: number): Steps<Span[]> {
    const { tokens } = this;
    const { source } = tokens;
    const uses: Span[] = [];
    for (
      let dot = source.indexOf(`.${name}`, tokens.span.start);
      dot >= 0 && dot < tokens.span.end;
      dot = source.indexOf(`.${name}`, dot + 1)
    ) {
      if (this.budget.isUsedUp(100)) yield;
      const token = tokens.nodeFrom(dot + 1) - 1;
      const end = dot + 1 + name.length;
      if (token === own || tokens.ends[token] < end || (tokens.ends[token] > end && source[end] !== ".")) continue;
      const holder = source.slice(tokens.starts[token], dot);
      const call =
        tokens.kind(token) === TokenKind.Member && tokens.opener(tokens.before(token)) === "("
          ? callBefore(tokens.before(token), tokens, true)
          : undefined;
      const isOfClass = tokens.isName(token)
        ? holder === className || (yield* this.isInstance(token, holder, className))
        : call?.name === className;
      if (isOfClass) uses.push({ start: dot + 1, end });
    }
    return uses;
  }

  private *isInstance(token: number, holder: string, className: string): Steps<boolean> {
    const { tokens } = this;
    if (this.naming.self.includes(holder) || holder.includes(".")) return false;
    if (!this.byFirstName.has(holder)) yield* this.index(new Set([holder]));
    const mentions = yield* this.mentionsOf(holder);
    const declared = mentions[firstIndex(mentions.length, (index) => mentions[index].token >= token)]?.means;
    if (!declared) return false;
    const type = declared.declarator?.type;
    const value = declared.token + (tokens.is(declared.token + 2, "new") ? 3 : 2);
    const isCreated = tokens.is(declared.token + 1, "=") && tokens.is(value, className);
    return (
      isCreated ||
      (type !== undefined &&
        typeText(type, tokens.source)
          .split(/[^\w$]+/)
          .includes(className))
    );
  }

  /** Each place of a name, with the innermost declaration whose scope it lies in. */
  private *mentionsOf(name: string): Steps<Mention[]> {
    const { tokens, names, naming } = this;
    const known = this.mentions.get(name);
    if (known) return known;
    const mentions: Mention[] = [];
    for (const token of this.byFirstName.get(name) ?? []) {
      if (this.budget.isUsedUp(100)) yield;
      mentions.push({ token, declarator: tokens.is(token, name) ? names.declaratorAt(token) : undefined });
    }
    const scopeOf = ({ declarator }: Mention): Span => declarator?.scope ?? tokens.span;
    const declarations = mentions
      .filter(({ declarator }) => declarator)
      .sort((one, other) => scopeOf(one).start - scopeOf(other).start || scopeOf(other).end - scopeOf(one).end);
    const open: Mention[] = [];
    let next = 0;
    for (const mention of mentions) {
      const offset = tokens.starts[mention.token];
      for (; next < declarations.length && scopeOf(declarations[next]).start <= offset; next++) {
        const [scope, last] = [scopeOf(declarations[next]), open.at(-1)];
        // A name that is declared twice in one scope is one variable.
        if (!last || scopeOf(last).start !== scope.start || scopeOf(last).end !== scope.end)
          open.push(declarations[next]);
      }
      while (open.length > 0 && scopeOf(open[open.length - 1]).end <= offset) open.pop();
      const seesFields =
        naming.bareFields === "everywhere" ||
        mention.declarator !== undefined ||
        (naming.bareFields === "outsideMethods" && !this.isInMethod(mention, open));
      mention.means = open.findLast((each) => scopeOf(each).end > offset && (seesFields || !each.declarator?.isField));
    }
    this.mentions.set(name, mentions);
    return mentions;
  }

  private isInMethod({ token }: Mention, open: readonly Mention[]): boolean {
    const field = open.findLast(({ declarator }) => declarator?.isField)?.declarator;
    return (
      field !== undefined && (this.names.definitionAround(token, "function")?.span.start ?? -1) > field.scope.start
    );
  }
}

function firstName(text: string): string {
  const dot = text.indexOf(".");
  return dot < 0 ? text : text.slice(0, dot);
}
