import type { Tokens } from "../../lex/tokens";
import type { Declarator, Definition, Names, Naming } from "../../parse/naming";
import { hasLineBreak, lineStart, type Span } from "../../support";
import { Flag, NO_NODE, TypeForm } from "../../tree";
import type { TypeSpelling } from "../../types/spelling";
import { definitionInBraces } from "../braced-names";
import { typeBefore } from "./declarations";
import { IndentedDefinitions } from "./indented-scopes";
import { classAt, functionAt, headOf } from "./scopes";

/** How a language declares names. */
export interface NameForms extends Omit<Naming, "namesIn"> {
  /** By a type before the name, by a word before it, or by its first value. */
  declaredBy: "type" | RegExp | "assignment";
  /** Matches the words before a name that other files may use. */
  exports?: RegExp;
  /** Matches the words before one that they may not. Any other outside a function is theirs too, in a file that has imports. */
  hides?: RegExp;
  /** Where blocks close with `end`: what opens a function or a class, up to its name. */
  opens?: Readonly<Record<Definition["kind"], RegExp>>;
  types?: TypeSpelling;
}

const IS_MODULE = /^(?:#\s*include|import|package|using)\b/m;
const ENDS_DECLARATOR = /^(?:[=;:]|in|)$/;

class PlainNames implements Names {
  private readonly indented: Partial<Record<Definition["kind"], IndentedDefinitions>> = {};
  private isModule: boolean | undefined;

  constructor(
    private readonly tokens: Tokens,
    private readonly forms: NameForms,
  ) {}

  definitionAround(token: number, kind: Definition["kind"]): Definition | undefined {
    const { tokens, forms } = this;
    if (forms.opens)
      return (this.indented[kind] ??= new IndentedDefinitions(tokens, kind, forms.opens[kind])).around(token);
    return definitionInBraces(token, tokens, (body) =>
      kind === "class" ? classAt(body, tokens) : functionAt(body, tokens, forms.types),
    );
  }

  declaratorAt(name: number): Declarator | undefined {
    const { tokens, forms } = this;
    const group = tokens.parentOf(name);
    const body = tokens.opener(group) === "(" ? this.bodyAfter(group) : undefined;
    if (this.isLabel(name) && !body) return undefined;
    const isField =
      classAt(group, tokens) !== undefined || (tokens.text(name).startsWith("@") && forms.opens !== undefined);
    if (!this.isDeclared(name, body, isField)) return undefined;
    // Whether it is written or inferred, another value must have it too.
    const type = forms.types && { form: TypeForm.Alias, ...tokens.spanOf(name), members: [] };
    if (body) return { scope: { start: tokens.starts[group], end: body.end }, type };
    const byFunction = forms.opens !== undefined || (forms.declaredBy === "assignment" && !isField);
    const scope = byFunction
      ? this.definitionAround(name, isField ? "class" : "function")?.span
      : group === NO_NODE
        ? undefined
        : tokens.spanOf(group);
    // Go declares several names in parentheses.
    return { scope: (tokens.opener(group) === "(" && !byFunction ? undefined : scope) ?? tokens.span, isField, type };
  }

  isLabel(name: number): boolean {
    const { tokens, forms } = this;
    const [previous, next] = [tokens.before(name), tokens.after(name)];
    if (/^(?:->|::)$/.test(tokens.mark(previous)) && tokens.ends[previous] === tokens.starts[name])
      return !forms.self.includes(tokens.text(tokens.before(previous)));
    if (
      tokens.is(previous, ":") &&
      tokens.ends[previous] === tokens.starts[name] &&
      /[\s,([]/.test(tokens.source[tokens.starts[previous] - 1])
    )
      return true;
    // Ruby's keyword arguments need no parentheses.
    if (forms.opens && tokens.source.startsWith(": ", tokens.ends[name])) return true;
    const group = tokens.parentOf(name);
    if (previous !== NO_NODE || group === NO_NODE) return false;
    if (tokens.is(next, ":"))
      return (
        tokens.ends[name] === tokens.starts[next] && tokens.opener(group) !== "[" && !tokens.text(name).startsWith("$")
      );
    if (!tokens.is(next, "=") || tokens.text(name).startsWith("$")) return false;
    // A named argument, or a member of a table or of an object's initialiser.
    if (tokens.opener(group) === "(")
      return (
        tokens.has(group, Flag.AfterOperand) && !/^(?:var|const|if|while|for)$/.test(tokens.text(tokens.before(group)))
      );
    return forms.opens
      ? forms.declaredBy !== "assignment"
      : headOf(group, tokens).some((token) => tokens.is(token, "new")) &&
          !tokens.hasText(tokens.contentsOf(group), ";");
  }

  isExported(name: number): boolean {
    const { tokens, forms } = this;
    const [first = name] = headOf(name, tokens);
    const words = tokens.source.slice(
      Math.max(tokens.starts[first], lineStart(tokens.source, tokens.starts[name], tokens.starts[first])),
      tokens.ends[name],
    );
    if (this.definitionAround(name, "function")) return false;
    if (forms.exports?.test(words)) return true;
    const isOutermost =
      tokens.parentOf(name) === NO_NODE ||
      (forms.declaredBy !== "type" && classAt(tokens.parentOf(name), tokens) !== undefined);
    return (
      isOutermost &&
      forms.hides?.test(words) === false &&
      (this.isModule ??= IS_MODULE.test(tokens.source.slice(tokens.span.start, tokens.span.end)))
    );
  }

  /** What a function's parameters, or the names in a statement's head, are visible in. */
  private bodyAfter(group: number): Span | undefined {
    const { tokens, forms } = this;
    if (forms.opens) {
      const definition = this.definitionAround(group, "function");
      return definition && !hasLineBreak(tokens.source.slice(definition.span.start, tokens.starts[group]))
        ? definition.span
        : undefined;
    }
    const after = Math.min(tokens.siblingsOf(group).after, tokens.skip(group) + 50);
    const body = tokens.find(
      { first: tokens.skip(group), after },
      (token) => tokens.opener(token) === "{" || /^(?:[;=]|=>)$/.test(tokens.mark(token)),
    );
    if (body >= after || tokens.opener(body) !== "{") return undefined;
    const isHeader = /^(?:for|foreach|catch|using)$/.test(tokens.text(tokens.before(group)));
    const definition = functionAt(body, tokens);
    return isHeader || (definition && definition.span.start <= tokens.starts[group]) ? tokens.spanOf(body) : undefined;
  }

  private isDeclared(name: number, body: Span | undefined, isField: boolean): boolean {
    const { tokens } = this;
    const { declaredBy } = this.forms;
    const [previous, next] = [tokens.before(name), tokens.after(name)];
    const isParameter =
      body !== undefined && !/^(?:for|foreach)$/.test(tokens.text(tokens.before(tokens.parentOf(name))));
    if (declaredBy === "assignment") return isParameter || tokens.is(next, "=") || (isField && !this.forms.opens);
    if (declaredBy !== "type") {
      const isListed =
        tokens.opener(tokens.parentOf(name)) === "(" &&
        tokens.is(tokens.before(tokens.parentOf(name)), "var") &&
        tokens.has(name, Flag.StartsLine);
      return (
        isListed ||
        tokens.is(next, ":=") ||
        (previous !== NO_NODE && declaredBy.test(tokens.text(previous))) ||
        (isParameter && (previous === NO_NODE || tokens.is(next, ":")))
      );
    }
    if (/^(?:const|var|final)$/.test(tokens.mark(previous))) return true;
    const type = typeBefore(name, tokens);
    const group = tokens.parentOf(name);
    if (
      !type ||
      tokens.opener(group) === "[" ||
      (tokens.opener(group) === "(" && !body) ||
      tokens.is(tokens.before(group), "=")
    )
      return false;
    const before = tokens.before(type.first);
    return (
      (before === NO_NODE || /^(?:[;:]|#[^]*|const|final|new|)$/.test(tokens.mark(before))) &&
      (next === NO_NODE || ENDS_DECLARATOR.test(tokens.mark(next)))
    );
  }
}

export function plainNaming(forms: NameForms): Naming {
  return {
    bareFields: "everywhere",
    isAlwaysTyped: forms.types !== undefined,
    keyMarks: [":"],
    ...forms,
    namesIn: (tokens) => new PlainNames(tokens, forms),
  };
}
