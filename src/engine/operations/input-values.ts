import { matchPath, noteLeftOut } from "../jsonpath/matches";
import { parsePath } from "../jsonpath/parse";
import { languageEntry } from "../languages";
import { tokensOf } from "../lex/tokens";
import type { Roots } from "../locate/roots";
import { selectedNodes, type Target } from "../locate/target";
import type { TargetRule } from "../locate/target-rule";
import { attempt, Failure, note, showValue, type Report } from "../model";
import { isConsoleOutput, type KnownLanguage } from "../parse/language";
import type { Wanted } from "../parse/parser";
import { Char, covers, lineEnd, trimSpan, type Offset, type Steps } from "../support";
import { isContainer, Kind, NO_NODE, type NodeId, type Outline } from "../tree";
import { outermostAround } from "../types/enclosing-value";
import { Opener } from "./flatten/opener";
import { FlattenTargets } from "./flatten/targets";
import { locatorFor, type Request } from "./operation";
import type { FollowedInText } from "./pages/misses";

// The values that an operation makes a new text of.

/** Some values of one outline. None holds another. Only a path may give them out of order, or twice. */
export interface Values {
  language: KnownLanguage;
  outline: Outline;
  nodes: NodeId[];
  /** They are all of a text, what a path matches, selected values, or selected elements of one array. */
  origin: "text" | "path" | "selection" | "elements";
  /** Which of the input's texts they are in, counted from 0. */
  input: number;
  /** How a path led to them. */
  followed?: FollowedInText;
  /** Some values between them were left out. */
  hasGaps?: boolean;
}

/** A cursor means the array that it would for flattening. */
function valueTargets({ rules }: Request): TargetRule {
  const lists = new FlattenTargets(new Opener(rules));
  return {
    noun: "array",
    collections: rules.collections,
    addsMarks: false,
    takesScalars: true,
    accepts: isContainer,
    climb(outline, innermost): NodeId {
      let list = innermost;
      while (list !== NO_NODE && !outline.isList(list)) list = outline.parentOf(list);
      return list === NO_NODE ? outermostAround(outline, innermost) : lists.climb(outline, list);
    },
  };
}

/** The offset of the first text that belongs to no top-level value. The JSON reader skips such prose. */
function strayOffset(outline: Outline): Offset | undefined {
  const tokens = tokensOf(outline);
  const { source, span } = outline;
  const pastGap = (offset: Offset): Offset =>
    source[tokens.skipTrivia(offset)] === ","
      ? tokens.skipTrivia(tokens.skipTrivia(offset) + 1)
      : tokens.skipTrivia(offset);
  let position = span.start;
  for (const node of outline.nodesOf(outline.all)) {
    const start = outline.starts[node];
    const isNextLine = start === position + 1 && source.charCodeAt(position) === Char.LineFeed;
    if (start > position && !isNextLine && pastGap(position) < start) return pastGap(position);
    if (outline.kind(node) === Kind.Unknown) return start;
    position = outline.ends[node];
  }
  return pastGap(position) < span.end ? pastGap(position) : undefined;
}

/** No part of the input may be skipped, as the new text would silently lack it. */
function rejectAnySyntaxError(outline: Outline, language: KnownLanguage): void {
  const { source, span } = outline;
  const syntaxError = outline.syntaxErrors.inLiteral({ start: span.start, end: span.end + 1 });
  const offset = language.parser ? undefined : strayOffset(outline);
  if (syntaxError && (syntaxError.offset ?? 0) <= (offset ?? Infinity)) throw syntaxError;
  if (offset === undefined) return;
  const found = showValue(source.slice(offset, lineEnd(source, offset, offset + 100)));
  throw new Failure("syntax", `Expected a value, but found ${found}.`, { source, offset }, [
    { title: "Take only the values, as from a log", options: { language: "plaintext" } },
  ]);
}

/** Whether the selections cover the whole text, or otherwise do not choose among its values. */
export function meansWholeText({ source, selections, path }: Request): boolean {
  if (path !== undefined || selections.length !== 1) return false;
  return (
    selections[0].start === selections[0].end ||
    covers(selections[0], trimSpan(source, { start: 0, end: source.length }))
  );
}

function grouped(targets: readonly Target[], origin: Values["origin"], { input }: Report): Values[] {
  const groups: Values[] = [];
  for (const target of targets) {
    const { language, outline, node, runs } = target;
    const last = groups.at(-1);
    if (runs) groups.push({ language, outline, nodes: selectedNodes(target), origin: "elements", input });
    else if (last?.outline === outline && last.origin === origin) last.nodes.push(node);
    else groups.push({ language, outline, nodes: [node], origin, input });
  }
  return groups;
}

function* selectedValues(request: Request, wanted: Wanted, report: Report): Steps<Target[]> {
  const { parsed } = request;
  if (parsed?.targets) return parsed.targets;
  const locator = locatorFor(request, valueTargets(request), wanted);
  const targets = yield* locator.targets();
  locator.reportSkipped(report);
  // A skipped block must be warned about each time.
  if (parsed && !wanted.takesDataWhole && report.findings.size === 0) parsed.targets = targets;
  return targets;
}

function* rootsFor(request: Request, wanted: Wanted, report: Report): Steps<Roots[]> {
  const { parsed } = request;
  if (parsed?.roots) return parsed.roots;
  const locator = locatorFor(request, valueTargets(request), wanted);
  const roots = yield* locator.roots();
  locator.reportSkipped(report);
  if (!languageEntry(request.language)?.language?.data) return roots;
  for (const { language, outline } of roots) if (!isConsoleOutput(language)) rejectAnySyntaxError(outline, language);
  // The fast paths leave out nodes that a later request may need.
  if (parsed && !wanted.takesDataWhole) parsed.roots = roots;
  return roots;
}

function* valuesOnPath(roots: Roots, text: string, request: Request, report: Report): Steps<Values> {
  const { language, outline } = roots;
  const matches = yield* matchPath(outline, parsePath(text), roots.nodes);
  const { nodes } = matches;
  const errors = isConsoleOutput(language)
    ? nodes.map((node) => outline.syntaxErrors.inLiteral(outline.spanOf(node)))
    : [];
  const syntaxError = errors.find(Boolean);
  if (syntaxError) throw syntaxError;
  noteLeftOut(outline, matches, report);
  const areChosen = request.selections.every(({ start, end }) => start === end);
  const roleOf = (root: NodeId): "whole" | "value" | "none" => {
    // A log has labels in brackets among its values, and a program has other literals.
    if (isConsoleOutput(language)) return outline.isObject(root) ? "whole" : "none";
    return language.data ? "whole" : areChosen ? "value" : "none";
  };
  const { input } = report;
  return { language, outline, nodes, origin: "path", input, followed: { ...matches, outline, input, roleOf } };
}

/** What `path` matches, or else what is selected, or else each top-level value. A text may have none. */
export function* findValues(request: Request, report: Report, fastPaths: Partial<Wanted> = {}): Steps<Values[]> {
  const { source, path } = request;
  const own = languageEntry(request.language)?.language;
  const wanted = { ...fastPaths, accepts: isContainer };
  const isAllData = own?.data !== undefined && meansWholeText(request);
  const whole = { ...request, selections: [{ start: 0, end: source.length }] };
  if (path === undefined && !isAllData)
    return grouped(yield* selectedValues(request, wanted, report), "selection", report);
  if (path === undefined && isConsoleOutput(own))
    return grouped(yield* selectedValues(whole, wanted, report), "text", report);
  const found: Values[] = [];
  for (const roots of yield* rootsFor(own?.data ? whole : request, wanted, report)) {
    const { language, outline, nodes } = roots;
    if (path === undefined) found.push({ language, outline, nodes, origin: "text", input: report.input });
    else found.push(yield* valuesOnPath(roots, path, request, report));
  }
  return found;
}

/** A document that is one object and gave one element, or one row, probably has the data that was meant further in. */
export function noteIfOneValue(parts: readonly Values[], report: Report): void {
  const [{ outline, nodes, origin }] = parts;
  const isOneObject = parts.length === 1 && origin === "text" && nodes.length === 1 && outline.isObject(nodes[0]);
  if (
    isOneObject &&
    report.elements === 1 &&
    outline.kinds.subarray(nodes[0], outline.skip(nodes[0])).includes(Kind.Array)
  )
    note({ ...report, input: parts[0].input }, { code: "oneValue" }, outline.spanOf(nodes[0]));
}

/** Does some work on one of the texts of an input. Its findings, and an error, say which text they are about. */
export function* inText<Result>(
  input: number,
  requests: readonly Request[],
  report: Report,
  work: Steps<Result>,
): Steps<Result> {
  report.input = input;
  const result = yield* attempt(work);
  if (result instanceof Failure) throw Object.assign(result, requests.length > 1 && { input });
  return result;
}
