import type { Block, OuterName } from "../parse/naming";
import type { TokenId } from "../tree";
import type { Code } from "./code";
import type { Assignee } from "./receiver";
import type { Scope } from "./scopes";

/** How many characters before a name are searched for a word such as `export`. */
const MAX_HEAD_LENGTH = 500;
const WORD = /[\p{ID_Continue}$]+/gu;

function isFunction({ kind }: Block): boolean {
  return kind === "function";
}

/** Tells which names of one stretch of code other files may use: all that its language does not make private. */
export class OtherFiles {
  private readonly matches: Map<RegExp, RegExpExecArray | null> = new Map();
  private readonly words: Map<RegExp, ReadonlySet<string>> = new Map();
  private readonly text: string;

  /** @param file absent for a text that is not saved, or is an example in a document */
  constructor(
    private readonly code: Code,
    private readonly file: string = "",
  ) {
    const { source, span } = code.tokens;
    this.text = source.slice(span.start, span.end);
  }

  mayUse(assignee: Assignee, scope: Scope): boolean {
    const { isPrivate, snippets } = this.code.naming.visibility;
    if (scope.local) return false;
    const name = this.describe(assignee, scope);
    if (isPrivate(name)) return false;
    if (!snippets || snippets.isMarkedPublic?.(name)) return true;
    // What a function does to another object is that object's concern, and has a warning of its own.
    if (assignee.role === "other" && this.isInFunction(assignee.token)) return false;
    return snippets.notInFiles?.test(this.file) === true || name.matchInFile(snippets.moduleMark) !== null;
  }

  private isInFunction(token: TokenId): boolean {
    return this.code.innermost(token, isFunction) !== undefined;
  }

  private describe({ at, token, statement, isField, isDeclared, role, text }: Assignee, scope: Scope): OuterName {
    const { tokens } = this.code;
    const { source } = tokens;
    const start = tokens.starts[statement];
    const name = source.slice(at.start, at.end);
    const isLong = at.end - start > MAX_HEAD_LENGTH;
    const around = isField && role !== "other" ? this.code.classAround(token) : undefined;
    return {
      name,
      owner: role === "other" ? text.match(WORD)?.[0] : undefined,
      offset: at.start - tokens.span.start,
      isDeclared: isDeclared || scope.declaration !== undefined,
      head: isLong ? `${source.slice(start, start + MAX_HEAD_LENGTH)} ${name}` : source.slice(start, at.end),
      classHead: around?.head,
      isClassLocal: around !== undefined && this.isInFunction(around.opener),
      file: this.file,
      matchInFile: (pattern): RegExpExecArray | null => {
        if (!this.matches.has(pattern)) this.matches.set(pattern, pattern.exec(this.text));
        return this.matches.get(pattern) ?? null;
      },
      wordsInFile: (pattern): ReadonlySet<string> => {
        const words = this.words.get(pattern) ?? new Set(this.text.match(pattern)?.join(" ").match(WORD));
        this.words.set(pattern, words);
        return words;
      },
    };
  }
}
