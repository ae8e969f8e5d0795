import type { Tokens } from "../lex/tokens";
import { skipMatch } from "../support";
import { Flag, Kind, TypeForm, typeText, type Run, type WrittenType } from "../tree";
import type { TypeSpelling } from "./spelling";

/** Types nested deeper than this are not read. */
const MAX_TYPE_DEPTH = 100;

/** Reads a run of tokens that is one type. Whatever is no list, tuple or union is an alias. */
export function readType(run: Run, tokens: Tokens, spelling: TypeSpelling, depth: number = 0): WrittenType {
  const { first, after } = run;
  const span = first < after ? tokens.spanOfRun(run) : { start: tokens.ends[first - 1], end: tokens.ends[first - 1] };
  const made = (form: TypeForm, ...members: WrittenType[]): WrittenType => ({ form, ...span, members });
  const read = (inner: Run): WrittenType => readType(inner, tokens, spelling, depth + 1);
  if (first >= after) return made(formOfName("", spelling));
  if (depth > MAX_TYPE_DEPTH) return made(TypeForm.Alias);
  const own = outsideAngles(run, tokens);
  const last = own[own.length - 1];
  const prefixEnd = spelling.prefix ? skipMatch(spelling.prefix, tokens.source, span.start) : span.start;

  if (spelling.hasUnions) {
    if (tokens.is(first, "|")) return read({ first: first + 1, after });
    const isOneType = own.some((token) => tokens.is(token, "=>") || tokens.is(token, "extends"));
    const bars = isOneType ? [] : own.filter((token) => tokens.is(token, "|"));
    const options = [...bars, after].map((end, index) => ({
      first: index > 0 ? bars[index - 1] + 1 : first,
      after: end,
    }));
    if (bars.length > 0) return { ...made(TypeForm.Union, ...options.map(read)), isLoose: true };
    const hasOperator = own.some(
      (token) => token > first && (tokens.isName(token) || /^[^<>]/.test(tokens.mark(token))),
    );
    if (hasOperator && prefixEnd === span.start) return { ...made(TypeForm.Alias), isLoose: true };
  }
  if (prefixEnd > span.start && prefixEnd < span.end)
    return {
      ...made(TypeForm.Wrapper, read({ first: tokens.nodeFrom(prefixEnd), after })),
      isLoose: spelling.hasUnions,
    };

  if (spelling.suffix?.test(tokens.text(last)) && first < last) return { ...read({ first, after: last }), ...span };
  if (spelling.arrays === "T[,]" && tokens.opener(last) === "[") {
    const groups = own.slice(own.findLastIndex((token) => tokens.opener(token) !== "[") + 1);
    return withDimensions(read({ first, after: groups[0] }), groups, tokens);
  }
  const qualifierEnd = spelling.qualifier ? skipMatch(spelling.qualifier, tokens.source, span.start) : span.start;
  if (qualifierEnd > span.start && qualifierEnd < span.end)
    return { ...read({ first: tokens.nodeFrom(qualifierEnd), after }), ...span };
  if (spelling.arrays === "[T]" && tokens.opener(first) === "[" && first === last) {
    const contents = tokens.contentsOf(first);
    const end = tokens.findText(contents, ";", ":");
    if (end < contents.after && tokens.is(end, ":")) return made(TypeForm.Alias);
    const size = end + 1 < contents.after ? tokens.spanOfRun({ first: end + 1, after: contents.after }) : undefined;
    return { ...made(TypeForm.List, read({ first: first + 1, after: end })), isArray: true, size };
  }
  if (spelling.arrays === "[]T" && tokens.opener(first) === "[" && first < last) {
    const size = tokens.isEmpty(first) || /^\[[\s.]*\]$/.test(tokens.text(first)) ? undefined : tokens.between(first);
    return { ...made(TypeForm.List, read({ first: tokens.skip(first), after })), isArray: true, size };
  }
  if (spelling.arrays === "T[]" && tokens.opener(last) === "[" && first < last)
    return tokens.isEmpty(last)
      ? { ...made(TypeForm.List, read({ first, after: last })), isArray: true }
      : made(TypeForm.Alias);

  const opener = tokens.opener(first);
  if (opener === "(" && first === last && !tokens.isEmpty(first) && !tokens.hasComma(tokens.contentsOf(first)))
    return { ...made(TypeForm.Wrapper, read(tokens.contentsOf(first))), isParenthesized: true };
  const isTuple = opener === "[" && first === last && spelling.hasUnions && !spelling.tuples;
  const members = isTuple ? tupleMembers(first, tokens, read) : undefined;
  if (members) return made(TypeForm.Tuple, ...members);
  if (opener) return made(TypeForm.Alias);

  const isGeneric = first < last && tokens.source[tokens.starts[first + 1]] === spelling.argumentBracket;
  const isInAngles = spelling.argumentBracket === "<";
  if (!isGeneric || own.length !== (isInAngles ? 3 : 2)) {
    const name = tokens.source.slice(span.start, span.end);
    const text = spelling.impliedElement?.(name);
    return text ? made(TypeForm.List, { ...made(TypeForm.Scalar), text }) : made(formOfName(name, spelling));
  }
  const items = splitAtCommas(isInAngles ? { first: first + 2, after: last } : tokens.contentsOf(last), tokens);
  if (spelling.maps?.test(tokens.text(first)))
    return made(
      items.length > 0 && read(items[items.length - 1]).form === TypeForm.Anything ? TypeForm.Bare : TypeForm.Alias,
    );
  const name = tokens.text(first);
  const size = items.length === 2 && spelling.sizedLists?.test(name) ? tokens.spanOfRun(items[1]) : undefined;
  const [form, held] = meaningOfArguments(name, size ? items.slice(0, 1) : items, tokens, spelling);
  const type = made(form, ...held.map(read));
  return form === TypeForm.List
    ? { ...type, size, isArray: spelling.bracesMakeLists, isSet: spelling.sets?.test(name) }
    : type;
}

function formOfName(name: string, { anything, scalars, bare, lists, tuples, maps }: TypeSpelling): TypeForm {
  if (anything.test(name)) return TypeForm.Anything;
  if ([bare, lists, tuples, maps].some((names) => names?.test(name))) return TypeForm.Bare;
  return scalars?.test(name) ? TypeForm.Scalar : TypeForm.Alias;
}

/** What a name makes of its arguments, and which of them are its members. */
function meaningOfArguments(name: string, items: Run[], tokens: Tokens, spelling: TypeSpelling): [TypeForm, Run[]] {
  const begins = ({ first }: Run, ...texts: string[]): boolean => texts.some((text) => tokens.is(first, text));
  if (spelling.unions?.test(name)) return [TypeForm.Wrapper, items];
  if (spelling.wrappers?.test(name)) return [TypeForm.Wrapper, items.slice(0, 1)];
  if (spelling.lists?.test(name)) return items.length === 1 ? [TypeForm.List, items] : [TypeForm.Alias, []];
  if (!spelling.tuples?.test(name)) return [formOfName(name, spelling), []];
  if (items.length === 2 && begins(items[1], "...")) return [TypeForm.List, items.slice(0, 1)];
  if (items.some((item) => begins(item, "*", "Unpack"))) return [TypeForm.Alias, []];
  return [TypeForm.Tuple, items.filter((item) => !begins(item, "()"))];
}

/** The members of `[a: A, b?: B, ...C[]]`. */
function tupleMembers(group: number, tokens: Tokens, read: (run: Run) => WrittenType): WrittenType[] | undefined {
  const members = splitAtCommas(tokens.contentsOf(group), tokens).map((item) => {
    const isRest = tokens.is(item.first, "...");
    const label = tokens.find(item, (token) => tokens.has(token, Flag.Colon));
    const first = label < Math.min(item.after, item.first + 3) ? label + 1 : item.first + Number(isRest);
    const last = tokens.lastOf(item);
    const member = read({ first, after: tokens.is(last, "?") ? last : item.after });
    return !isRest ? member : member.form === TypeForm.List ? member.members[0] : undefined;
  });
  return members.every((member) => member !== undefined) ? members : undefined;
}

/** A run's own tokens, without those between angle brackets. */
function outsideAngles(run: Run, tokens: Tokens): number[] {
  let depth = 0;
  return Array.from(tokens.nodesOf(run)).filter((token) => {
    if (tokens.is(token, ">")) depth--;
    return (tokens.is(token, "<") ? depth++ : depth) <= 0;
  });
}

function splitAtCommas(run: Run, tokens: Tokens): Run[] {
  const own = outsideAngles(run, tokens);
  const firsts = own.filter((_token, index) => index === 0 || tokens.has(own[index - 1], Flag.Comma));
  return firsts.map((first, index) => ({ first, after: firsts[index + 1] ?? run.after }));
}

/** An array type whose brackets follow its base, the outermost first. A comma in them is one more level. */
export function withDimensions(base: WrittenType, groups: readonly number[], tokens: Tokens): WrittenType {
  if (groups.length === 0) return base;
  const span = tokens.spanOfRun(tokens.through(groups[0], groups[groups.length - 1]));
  let type = base;
  let inner = "";
  for (const group of groups.slice(-MAX_TYPE_DEPTH).reverse()) {
    const rank = Math.min(
      tokens.childrenOf(group).filter((token) => tokens.has(token, Flag.Comma)).length + 1,
      MAX_TYPE_DEPTH,
    );
    const sizes =
      tokens.isEmpty(group) || tokens.kind(group + 1) === Kind.Hole
        ? []
        : splitAtCommas(tokens.contentsOf(group), tokens).map((run) => tokens.spanOfRun(run));
    for (let level = 1; level <= rank; level++) {
      const written = sizes.slice(-level).map(({ start, end }) => tokens.source.slice(start, end));
      const own = `[${written.length > 0 ? written.join(", ") : ",".repeat(level - 1)}]${inner}`;
      const dimensions = { ...span, base, own, isRow: level < rank };
      const text = typeText(base, tokens.source) + own;
      type = {
        form: TypeForm.List,
        start: base.start,
        end: span.end,
        members: [type],
        isArray: true,
        text,
        dimensions,
        size: sizes.at(-level),
      };
    }
    inner = type.dimensions?.own ?? "";
  }
  return type;
}
