import type { Block } from "../parse/naming";
import { covers, lineStart, type Span, type Steps } from "../support";
import { NO_NODE } from "../tree";
import type { Code } from "./code";
import type { Assignee } from "./receiver";
import type { Use, UseFinder } from "./uses";

/** Where to search for a name's uses. */
export interface Scope {
  /** The function that the name is local to. Without one, the whole file is searched. */
  local?: Block;
  /** Whether `o.name` is a use. */
  isField: boolean;
  /** The token that declares it, if an assignment's function has one. */
  declaration?: number;
}

/** How much of a line is searched for a word such as `global`. */
const MAX_LINE_LENGTH = 200;

function isScope({ kind, isEndGuessed }: Block): boolean {
  return kind === "class" || (kind === "function" && !isEndGuessed);
}

/** Tells which function a name belongs to. Where it cannot, the name belongs to the file, which has more uses. */
export class ScopeFinder {
  private readonly searched: Map<string, { declaration?: number; isTakenFromOutside: boolean }> = new Map();

  constructor(
    private readonly code: Code,
    private readonly uses: UseFinder,
  ) {}

  *scopeOf({ token, role, isField, isDeclared }: Assignee, name: string): Steps<Scope> {
    const { code } = this;
    if (isField) return { isField };
    let block = code.innermost(token, isScope);
    if (isDeclared || role === "parameter") {
      // Braces that were not recognised may be a class.
      const mayBeField = code.blockAround(token)?.kind === "other" || block?.kind === "class";
      return { local: block?.kind === "function" ? block : undefined, isField: mayBeField };
    }
    for (; block?.kind === "function"; block = code.innermost(block.opener, isScope)) {
      const { declaration, isTakenFromOutside } = yield* this.search(block, name);
      if (isTakenFromOutside) return { isField: false };
      if (declaration !== undefined || code.naming.localByAssignment?.test(name))
        return { local: block, isField: false, declaration };
    }
    const file: Block = { kind: "other", opener: NO_NODE, span: code.tokens.span };
    const { declaration } = yield* this.search(file, name);
    return { isField: block !== undefined && code.naming.isStaticallyTyped === true, declaration };
  }

  private *search(block: Block, name: string): Steps<{ declaration?: number; isTakenFromOutside: boolean }> {
    const key = `${block.opener} ${name}`;
    let found = this.searched.get(key);
    if (found) return found;
    const uses = (yield* this.uses.usesIn(block.span, name, false)).filter((use) => covers(block.span, use));
    const declaration = uses.map((use) => this.tokenAt(use)).find((token) => this.isDeclaration(token, block));
    found = { declaration, isTakenFromOutside: uses.some((use) => this.isTakenFromOutside(use)) };
    this.searched.set(key, found);
    return found;
  }

  private tokenAt({ start }: Use): number {
    const { tokens } = this.code;
    const token = tokens.nodeFrom(start);
    return token < tokens.size && tokens.starts[token] === start ? token : NO_NODE;
  }

  private isDeclaration(token: number, { parameters }: Block): boolean {
    const { tokens, naming } = this.code;
    return token !== NO_NODE && (tokens.parentOf(token) === parameters || naming.declares(token, tokens));
  }

  private isTakenFromOutside({ start }: Span): boolean {
    const { source } = this.code.tokens;
    const { takesOuterName } = this.code.naming;
    return (
      takesOuterName?.test(source.slice(lineStart(source, start, Math.max(0, start - MAX_LINE_LENGTH)), start)) === true
    );
  }
}
