import type { Block } from "../parse/naming";
import { lineStart, type Span, type Steps } from "../support";
import { NO_NODE, type TokenId } from "../tree";
import type { Code } from "./code";
import type { Assignee } from "./receiver";
import { UseList, type Use, type UseFinder } from "./uses";

/** Where to search for a name's uses. */
export interface Scope {
  /** The function that the name is local to. Without one, the whole file is searched. */
  local?: Block;
  /** Whether `o.name` is a use. */
  isField: boolean;
  /** The token that declares it, if an assignment's function has one. */
  declaration?: TokenId;
}

/** How much of a line is searched for a word such as `global`. */
const MAX_LINE_LENGTH = 200;
/** How many functions around an assignment are searched for its declaration. */
const MAX_FUNCTIONS = 50;

function isScope({ kind, isEndGuessed }: Block): boolean {
  return kind === "class" || (kind === "function" && !isEndGuessed);
}

/** The occurrences of one name that decide its scope. */
interface DecidingUses {
  all: UseList;
  declarations: UseList;
  takenFromOutside: UseList;
}

function firstIn(uses: UseList, { start, end }: Span): Use | undefined {
  const use = uses.all.at(uses.indexFrom(start));
  return use && use.start < end ? use : undefined;
}

/** Tells which function a name belongs to. Where it cannot, the name belongs to the file, which has more uses. */
export class ScopeFinder {
  private readonly known: Map<string, DecidingUses> = new Map();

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
    const uses = yield* this.decidingUses(name);
    for (let count = 0; block?.kind === "function" && count < MAX_FUNCTIONS; count++) {
      if (firstIn(uses.takenFromOutside, block.span)) return { isField: false };
      const declaration = this.declarationIn(block, uses);
      if (declaration !== undefined || code.naming.localByAssignment?.test(name))
        return { local: block, isField: false, declaration };
      block = code.innermost(block.opener, isScope);
    }
    const declaration = this.declarationIn({ span: code.tokens.span }, uses);
    return { isField: block !== undefined && code.naming.isStaticallyTyped === true, declaration };
  }

  private *decidingUses(name: string): Steps<DecidingUses> {
    const known = this.known.get(name);
    if (known) return known;
    const { tokens, naming } = this.code;
    const { inCode } = yield* this.uses.usesOf(name, false);
    const declares = (token: TokenId): boolean => token !== NO_NODE && naming.declares(token, tokens);
    const uses = {
      all: inCode,
      declarations: new UseList(inCode.all.filter((use) => declares(this.tokenAt(use)))),
      takenFromOutside: new UseList(inCode.all.filter((use) => this.isTakenFromOutside(use))),
    };
    this.known.set(name, uses);
    return uses;
  }

  /** A function's parameter, or else the first declaration in it. */
  private declarationIn(
    { span, parameters }: Pick<Block, "span" | "parameters">,
    uses: DecidingUses,
  ): TokenId | undefined {
    const { tokens } = this.code;
    const parameter = parameters === undefined ? undefined : firstIn(uses.all, tokens.spanOf(parameters));
    const token = parameter ? this.tokenAt(parameter) : NO_NODE;
    if (token !== NO_NODE && tokens.parentOf(token) === parameters) return token;
    const declaration = firstIn(uses.declarations, span);
    return declaration && this.tokenAt(declaration);
  }

  private tokenAt({ start }: Use): TokenId {
    const { tokens } = this.code;
    const token = tokens.nodeFrom(start);
    return token < tokens.size && tokens.starts[token] === start ? token : NO_NODE;
  }

  private isTakenFromOutside({ start }: Span): boolean {
    const { source } = this.code.tokens;
    const { takesOuterName } = this.code.naming;
    return (
      takesOuterName?.test(source.slice(lineStart(source, start, Math.max(0, start - MAX_LINE_LENGTH)), start)) === true
    );
  }
}
