import type { Tokens } from "../../lex/tokens";
import { containerStart } from "../../parse/containers";
import { describe } from "../../parse/describe";
import type { Children, ParseContext, ParsedNode } from "../../parse/grammar";
import { itemsOf } from "../../parse/items";
import { passThrough } from "../../parse/nodes";
import { marks } from "../../parse/operators";
import { Flag, NO_NODE, TokenKind, type TokenId, type TokenRun } from "../../tree";
import { guessRole, Role, rolesIn } from "./roles";
import { isForHeader, Skeleton, type ParserPlugins, type Wrapper } from "./skeleton";

/** For each role of a group: the text to put around one of its statements or items to make a complete program. */
const WRAPPERS: Readonly<Record<Role, Wrapper>> = {
  [Role.Literal]: ["", ""],
  [Role.Type]: ["", ""],
  [Role.Statements]: ["", ""],
  [Role.ClassBody]: ["class _{", "}"],
  [Role.Expressions]: ["_(", ")"],
  [Role.Members]: ["({", "})"],
  [Role.ArrayPattern]: ["[", "]=_"],
  [Role.ObjectPattern]: ["({", "}=_)"],
  [Role.Parameters]: ["class _{constructor(", "){}}"],
  [Role.ForHeader]: ["for(", ");"],
  [Role.Enum]: ["enum _{", "}"],
};

/** Clauses such as `else` and `case` that are not a complete statement, by their first word. */
const CLAUSE_WRAPPERS: ReadonlyMap<string, Wrapper> = new Map([
  ["else", ["if(_);", ""]],
  ["case", ["switch(_){", "}"]],
  ["default", ["switch(_){", "}"]],
]);

const CONTINUATIONS: ReadonlySet<string> = marks("as catch extends finally from implements in instanceof of satisfies");

/** Mistaking two statements for one costs only time, so in doubt this does not split. */
function beginsStatement(token: TokenId, previous: TokenId, first: TokenId, tokens: Tokens): boolean {
  if (tokens.kind(previous) === TokenKind.Operator) return tokens.is(previous, ";");
  if (!tokens.isOperand(previous) || tokens.has(previous, Flag.Comma | Flag.Colon)) return false;
  if (!tokens.startsLine(token) && tokens.opener(previous) !== "{") return false;
  if (!tokens.isName(token) && tokens.kind(token) !== TokenKind.Keyword) return false;
  const isBody = tokens.opener(previous) === "(" && tokens.kind(previous - 1) === TokenKind.Keyword;
  return !isBody && !CONTINUATIONS.has(tokens.text(token)) && !(tokens.is(token, "while") && tokens.is(first, "do"));
}

/** The statements of a run that hold a candidate. */
function* candidateStatements({ first, after }: TokenRun, tokens: Tokens): Generator<TokenRun> {
  for (let token = first; token < after;) {
    const candidate = tokens.find({ first: token, after }, (each) => tokens.has(each, Flag.Candidate));
    if (candidate >= after) return;
    let start = candidate;
    while (start > token) {
      const previous = tokens.previousSibling(start);
      if (beginsStatement(start, previous, previous - 1, tokens)) break;
      start = previous;
    }
    let last = candidate;
    while (tokens.skip(last) < after && !beginsStatement(tokens.skip(last), last, start, tokens))
      last = tokens.skip(last);
    yield tokens.through(start, last);
    token = tokens.skip(last);
  }
}

/** `const name = […];` is the commonest case, and needs no parse. */
function isPlainDeclaration({ first, after }: TokenRun, tokens: Tokens): boolean {
  const word = tokens.is(first, "export") ? first + 1 : first;
  const value = word + 3;
  if (value >= after || !/^(?:const|let|var)$/.test(tokens.text(word)) || !tokens.isName(word + 1)) return false;
  const end = tokens.is(tokens.skip(value), ";") ? tokens.skip(value) + 1 : tokens.skip(value);
  return tokens.is(word + 2, "=") && tokens.opener(value) === "[" && end >= after;
}

/** Finds the values among JavaScript's brackets. It asks the parser about one statement or item at a time. */
export class ValueSearch {
  constructor(
    private readonly plugins: ParserPlugins,
    private readonly context: ParseContext,
  ) {}

  *inContents(contents: TokenRun, role: Role): Children {
    const { context } = this;
    if (role === Role.ForHeader) yield* this.inPiece(contents, role);
    else if (role === Role.Statements || role === Role.ClassBody) {
      for (const statement of candidateStatements(contents, context.tokens)) yield* this.inPiece(statement, role);
    } else for (const item of itemsOf(contents, context)) yield* this.inPiece(item, role);
  }

  *inPiece(piece: TokenRun, around: Role): Children {
    const { tokens } = this.context;
    let roleOf: ((group: TokenId) => Role) | undefined;
    for (const token of tokens.nodesOf(piece)) {
      if (!tokens.has(token, Flag.Candidate)) yield;
      else if (!tokens.opener(token)) yield this.withCode(token);
      else if (isForHeader(token, tokens.before(token), tokens)) yield this.shapeOf(token, Role.ForHeader, piece);
      else yield this.shapeOf(token, (roleOf ??= this.rolesOf(piece, around))(token), piece);
    }
  }

  private rolesOf(piece: TokenRun, around: Role): (group: TokenId) => Role {
    const { tokens } = this.context;
    const guess = (group: TokenId): Role => guessRole(group, piece.first, around, tokens);
    if (around === Role.Expressions && tokens.isSingle(piece)) return guess;
    if (around === Role.Statements && isPlainDeclaration(piece, tokens)) return () => Role.Literal;
    const clause = around === Role.Statements ? CLAUSE_WRAPPERS.get(tokens.mark(piece.first)) : undefined;
    const skeleton = new Skeleton(tokens, piece, clause ?? WRAPPERS[around]);
    const file = skeleton.parse(this.plugins);
    if (!("type" in file)) return guess;
    const roles = rolesIn(file, skeleton);
    // Empty parentheses contain nothing to parse.
    return (group) =>
      roles.get(group) ?? (tokens.opener(group) === "(" && tokens.isEmpty(group) ? Role.Expressions : Role.Type);
  }

  private shapeOf(group: TokenId, role: Role, piece: TokenRun): ParsedNode | undefined {
    const { context } = this;
    const { tokens } = context;
    if (role === Role.Type) return undefined;
    if (role === Role.Literal) return describe(tokens.through(group), context);
    const first = role === Role.Expressions && tokens.opener(group) === "(" ? containerStart(group, context) : NO_NODE;
    if (first >= piece.first) return describe(tokens.through(first, group), context);
    // All that follows a bracket that is never closed seems to be in it.
    const isRestOfBlock = tokens.has(group, Flag.Unclosed) && role !== Role.ClassBody;
    return passThrough(group, context, (contents) => this.inContents(contents, isRestOfBlock ? Role.Statements : role));
  }

  /** A template or a JSX element, whose children are the braces of its code. */
  private withCode(token: TokenId): ParsedNode {
    const { context } = this;
    return passThrough(token, context, () =>
      context.tokens
        .childrenOf(token)
        .map((braces) => passThrough(braces, context, (contents) => this.inContents(contents, Role.Expressions))),
    );
  }
}
