import { tokensOf, type Tokens } from "../../lex/tokens";
import type { FixUp, FixUpRequest } from "../../parse/language";
import { marks } from "../../parse/operators";
import type { Steps } from "../../support/steps";
import { Flag } from "../../tree/flags";
import { NO_NODE, type Outline, type Run } from "../../tree/outline";
import { outermostAround, Unclear } from "../declared-types";
import { TypeFollower, TypeForm, writtenText, type TypeSpelling, type WrittenType } from "../written-types";

const LISTS: ReadonlySet<string> = marks(
  "list List set Set frozenset FrozenSet deque Deque Sequence MutableSequence Iterable Collection AbstractSet MutableSet",
);
const TUPLES: ReadonlySet<string> = marks("tuple Tuple");
const WRAPPERS: ReadonlySet<string> = marks("Optional Union Final ClassVar Annotated InitVar");
const SCALARS: ReadonlySet<string> = marks("int float complex bool str bytes None Literal");
const SHAPELESS: ReadonlySet<string> = marks("ndarray NDArray ArrayLike Tensor Final ClassVar");

/** Types nested deeper than this are not read. */
const MAX_TYPE_DEPTH = 100;

/** The parts of a run between its commas, or between its bars. */
function splitRun({ first, after }: Run, tokens: Tokens, separator: "," | "|"): Run[] {
  const runs: Run[] = [];
  while (first < after) {
    const end = tokens.find({ first, after }, (token) =>
      separator === "," ? tokens.has(token, Flag.Comma) : tokens.is(token, "|"),
    );
    const next = end < after ? tokens.skip(end) : after;
    runs.push({ first, after: separator === "," ? next : end });
    first = next;
  }
  return runs;
}

function formOfName(name: string): TypeForm {
  if (name === "Any" || name === "object") return TypeForm.Anything;
  if (LISTS.has(name) || TUPLES.has(name) || SHAPELESS.has(name)) return TypeForm.Bare;
  return SCALARS.has(name) ? TypeForm.Scalar : TypeForm.Alias;
}

function readAnnotation(run: Run, tokens: Tokens, depth: number = 0): WrittenType {
  const made = (form: TypeForm, members: WrittenType[] = []): WrittenType => ({
    form,
    ...tokens.spanOfRun(run),
    members,
  });
  const readAll = (runs: Run[]): WrittenType[] => runs.map((inner) => readAnnotation(inner, tokens, depth + 1));
  const { first, after } = run;
  if (depth > MAX_TYPE_DEPTH || first === after) return made(TypeForm.Alias);
  const options = splitRun(run, tokens, "|");
  if (options.length > 1) return made(TypeForm.Union, readAll(options));
  if (tokens.isSingle(run) && tokens.opener(first) === "(" && !tokens.isEmpty(first))
    return { ...made(TypeForm.Wrapper, readAll([tokens.contentsOf(first)])), isParenthesized: true };
  const name = tokens.opener(first) ? "" : tokens.text(first).replace(/^[\w.]+\./, "");
  if (tokens.isSingle(run)) return made(formOfName(name));
  if (tokens.opener(first + 1) !== "[" || tokens.skip(first + 1) !== after) return made(TypeForm.Alias);
  const items = splitRun(tokens.contentsOf(first + 1), tokens, ",");
  if (WRAPPERS.has(name)) return made(TypeForm.Wrapper, readAll(name === "Union" ? items : items.slice(0, 1)));
  if (TUPLES.has(name) && items.length === 2 && tokens.is(items[1].first, "..."))
    return made(TypeForm.List, readAll(items.slice(0, 1)));
  if (TUPLES.has(name) && !items.some((item) => tokens.is(item.first, "*") || tokens.is(item.first, "Unpack")))
    return made(TypeForm.Tuple, readAll(items.filter((item) => !tokens.is(item.first, "()"))));
  if (LISTS.has(name) && items.length === 1) return made(TypeForm.List, readAll(items));
  return made(name === "Literal" || SHAPELESS.has(name) ? formOfName(name) : TypeForm.Alias);
}

/** Whether a colon after this token begins an annotation, and does not end the header of a statement. */
function isAnnotated(name: number, tokens: Tokens): boolean {
  if (!tokens.isName(name)) return false;
  const parent = tokens.parentOf(name);
  const previous = tokens.previousSibling(name);
  if (parent !== NO_NODE) return tokens.opener(parent) === "(" && tokens.before(name) === NO_NODE;
  return (
    tokens.has(name, Flag.StartsLine) ||
    previous === NO_NODE ||
    tokens.is(previous, ";") ||
    tokens.has(previous, Flag.Colon)
  );
}

/** The annotation of the variable or parameter that a container is the whole value of. */
function annotationOf(outline: Outline, node: number): WrittenType | undefined {
  const tokens = tokensOf(outline);
  let first = tokens.nodeFrom(outline.starts[node]);
  let last = tokens.find(
    { first, after: tokens.size },
    (token) => tokens.skipTrivia(tokens.ends[token]) + Number(tokens.has(token, Flag.Comma)) >= outline.ends[node],
  );
  while (tokens.isAloneInParentheses(first, last)) first = last = tokens.parentOf(first);
  const isTopLevel = tokens.parentOf(first) === NO_NODE;
  const next = tokens.after(last);
  const isEnd = next === NO_NODE || tokens.is(next, ";") || (isTopLevel && tokens.has(next, Flag.StartsLine));
  const sign = tokens.before(first);
  if (!isEnd || !tokens.is(sign, "=")) return undefined;
  let start = sign;
  while (tokens.before(start) !== NO_NODE && !(isTopLevel && tokens.has(start, Flag.StartsLine)))
    start = tokens.before(start);
  const name = tokens.previousSibling(start);
  const isAnnotation = name !== NO_NODE && tokens.has(name, Flag.Colon) && isAnnotated(name, tokens);
  return isAnnotation ? readAnnotation({ first: start, after: sign }, tokens) : undefined;
}

const TYPE_SPELLING: TypeSpelling = {
  string: /^(?:str|Optional\[str\])$/,
  withElements(container, elements, source) {
    const texts = elements.map((type) => writtenText(type, source));
    // `|` throws on a name in quotes.
    if (texts.length > 1 && texts.some((text) => /^["']/.test(text))) return new Unclear("quotedName");
    const union = texts.join(" | ");
    const [{ start, end }] = container.members;
    if (container.form === TypeForm.List) return { start, end, text: union };
    return { start: source.indexOf("[", container.start) + 1, end: container.end - 1, text: `${union}, ...` };
  },
};

export function* followAnnotation({ outline, node, countElements }: FixUpRequest): Steps<FixUp> {
  const outermost = outermostAround(outline, node);
  const annotation = annotationOf(outline, outermost);
  const counts = annotation && (yield* countElements());
  if (!annotation || !counts?.hasChanged) return {};
  const follower = new TypeFollower(outline, counts, TYPE_SPELLING);
  if (outermost === node) follower.follow(annotation);
  else follower.followAround(annotation);
  return follower;
}
