import type { SyntaxNodeRef, Tree } from "@lezer/common";
import { Fault } from "../faults";
import { isContainer, Kind } from "../kinds";
import type { Language, ReadRequest } from "../languages/language";
import { MAX_CODE_DEPTH } from "../limits";
import { Outline } from "../outline";
import { Pace, type Steps } from "../support/steps";
import { hasLineBreak, type Span } from "../support/text";
import { Abridged } from "./abridged";
import type { Grammar } from "./grammar";
import { findIslands, type Island } from "./islands";
import { parse } from "./parse";
import type { Part, ReadContext, Shape } from "./shapes";
import { isComment, Syntax } from "./syntax";

/** Past this depth the parser's tree no longer follows the text. A level of code takes up to three nodes. */
const MAX_TREE_DEPTH = 3 * MAX_CODE_DEPTH + 200;

/** What describing one piece of syntax costs, in tokens of plain data. */
const SHAPE_COST = 20;

/** A shape whose parts are being read. */
interface Frame {
  shape: Shape;
  /** Absent for code that is no element, and only passed through in search of literals. */
  node?: number;
  partsRead: number;
  /** How many containers lie around its parts. */
  level: number;
  isInValue: boolean;
}

/** The grammars know no lone carriage return, no CRLF after a backslash and no byte-order mark. Offsets are kept. */
function withPlainLineBreaks(text: string): string {
  return text.replaceAll("\\\r\n", " \\\n").replace(/^\ufeff|\r(?!\n)/g, "\n");
}

/** Reads code with a grammar, and the plain data in it without. */
export class CodeReader {
  private readonly outline: Outline;
  private readonly data: Outline;
  private readonly pace: Pace = new Pace();
  private islandsByStart: ReadonlyMap<number, Island> = new Map();

  constructor(
    private readonly request: ReadRequest,
    language: Language,
    private readonly grammar: Grammar,
  ) {
    this.outline = new Outline(request.source, request.span, language);
    this.data = new Outline(request.source, request.span, language);
  }

  /** With `asOneValue`, the span must hold an expression, which becomes the first node whatever it is. */
  *read(asOneValue: boolean = false): Steps<Outline> {
    const { outline, request } = this;
    const { tree, abridged } = yield* this.parseAroundIslands();
    const top = new Syntax(tree.topNode, abridged);
    yield* this.addShapes(asOneValue ? top.children : [top], asOneValue);
    let { start, end } = request.focus;
    for (let node = 0; node < outline.size; node = outline.nexts[node]) {
      start = Math.min(start, outline.starts[node]);
      end = Math.max(end, outline.ends[node]);
    }
    yield* this.addMarks(tree, abridged, { start: abridged.fromSource(start), end: abridged.fromSource(end) });
    outline.comments.sort();
    outline.verbatim.sort();
    outline.faults.sort();
    return outline;
  }

  /** An island is a guess until the parse shows empty brackets of plain data in its place. */
  private *parseAroundIslands(): Steps<{ tree: Tree; abridged: Abridged }> {
    const { grammar } = this;
    const { source, span, cache } = this.request;
    const prefix = grammar.prefixFor?.(source.slice(span.start, span.end)) ?? "";
    let islands = yield* findIslands(this.data, grammar.dialect);
    for (let attempt = 0; ; attempt++) {
      const abridged = new Abridged(source, span, islands, prefix);
      const text = grammar.disguise(withPlainLineBreaks(abridged.text));
      const tree = yield* parse(grammar.parser(), prefix ? `${text};` : text, cache);
      const confirmed = islands.filter(({ node }: Island, index: number): boolean => {
        const opener = abridged.openerOf(index);
        const holder = tree.resolveInner(opener, 1).parent;
        return (
          node === undefined ||
          (holder?.from === opener && holder.to === opener + 2 && grammar.dataNodes.has(holder.name))
        );
      });
      if (confirmed.length === islands.length) {
        this.adopt(islands);
        return { tree, abridged };
      }
      // Each wrong guess can unmask another, so stop guessing before the parses add up.
      islands = attempt < 2 ? confirmed : islands.filter(({ node }: Island): boolean => node === undefined);
    }
  }

  private adopt(islands: readonly Island[]): void {
    this.islandsByStart = new Map(islands.map((island: Island): [number, Island] => [island.start, island]));
    for (const { start, node, isCutOff } of islands) {
      if (node === undefined) this.outline.faults.add(Fault.TooDeep, start);
      else if (isCutOff) this.outline.faults.add(Fault.Unclosed, start);
    }
  }

  private *addShapes(roots: readonly Part[], areValues: boolean): Steps<void> {
    const { outline } = this;
    const { focus, collections, span } = this.request;
    const islandKindAt = (start: number): Kind | undefined => {
      const node = this.islandsByStart.get(start)?.node;
      return node === undefined ? undefined : this.data.kind(node);
    };
    const context: ReadContext = { faults: outline.faults, collections, islandKindAt };
    const root: Shape = { kind: areValues ? Kind.Array : Kind.Unknown, ...span, parts: roots };
    const frames: Frame[] = [{ shape: root, partsRead: 0, level: 0, isInValue: areValues }];
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      if (this.pace.isDue(SHAPE_COST)) yield;
      const part = frame.shape.parts.at(frame.partsRead++);
      if (part === undefined) {
        frames.pop();
        if (frame.node === undefined) continue;
        outline.nexts[frame.node] = outline.size;
        frame.shape.settle?.(outline, frame.node);
      } else if (!(part instanceof Syntax)) frames.push(this.enter(part(), frame));
      else if (frame.isInValue || (part.end >= focus.start && part.start <= focus.end)) {
        frames.push(this.enter(this.grammar.describe(part, context), frame));
      }
    }
  }

  private enter(shape: Shape, parent: Frame): Frame {
    const { outline } = this;
    const isElement = isContainer(parent.shape.kind) || parent.shape.kind === Kind.Pair;
    if (!isElement && (shape.kind === Kind.Unknown || shape.kind === Kind.Other))
      return { ...parent, shape, node: undefined, partsRead: 0 };
    const node = outline.add(shape.kind, shape.start, shape.end);
    const level = isContainer(shape.kind) ? parent.level + 1 : parent.level;
    if (level > MAX_CODE_DEPTH && parent.level === MAX_CODE_DEPTH) outline.faults.add(Fault.TooDeep, shape.start);
    if (shape.details) this.addContents(node, shape);
    return { shape, node, partsRead: 0, level, isInValue: true };
  }

  private addContents(node: number, { details = {}, start, end }: Shape): void {
    const { outline, data } = this;
    const { inside, ...rest } = details;
    // Most containers are bare brackets, and need no entry.
    const isPlain = inside?.start === start + 1 && inside.end === end - 1 && Object.keys(rest).length === 0;
    if (!isPlain) outline.details.set(node, details);
    const island = inside && this.islandsByStart.get(inside.start - 1);
    if (island?.node === undefined || inside?.end !== island.end - 1) return;
    outline.graft(data, island.node + 1, data.nexts[island.node], island);
  }

  /** Notes the comments, strings, faults and access brackets in a span of the parsed text. */
  private *addMarks(tree: Tree, abridged: Abridged, { start, end }: Span): Steps<void> {
    const cursor = tree.cursor();
    const names: string[] = [];
    let stringEnd = 0;
    for (;;) {
      if (this.pace.isDue(2)) yield;
      if (cursor.from > end) return;
      if (cursor.to >= start) {
        if (this.grammar.stringNodes.has(cursor.name) && cursor.from >= stringEnd) {
          stringEnd = cursor.to;
          const span = { start: abridged.toSource(cursor.from), end: abridged.toSource(cursor.to) };
          if (hasLineBreak(abridged.source.slice(span.start, span.end)))
            this.outline.verbatim.push(span.start, span.end);
        }
        this.addMark(cursor, names, abridged);
        const { name } = cursor;
        if (cursor.firstChild()) {
          names.push(name);
          continue;
        }
      }
      while (!cursor.nextSibling()) {
        if (!cursor.parent()) return;
        names.pop();
      }
    }
  }

  private addMark(cursor: SyntaxNodeRef, ancestors: readonly string[], abridged: Abridged): void {
    const { outline } = this;
    const { name } = cursor;
    const start = (): number => abridged.toSource(cursor.from);
    if (ancestors.length === MAX_TREE_DEPTH) outline.faults.add(Fault.TooDeep, start());
    if (isComment(name)) {
      const end = abridged.toSource(cursor.to);
      outline.comments.push(start(), abridged.source[end - 1] === "\r" ? end - 1 : end);
    } else if (cursor.type.isError)
      outline.faults.add(
        abridged.text[cursor.from] === "]" && cursor.to > cursor.from ? Fault.Mismatched : Fault.Unexpected,
        start(),
      );
    else if (name === "[" || name === "(") {
      if (this.grammar.accessNodes.has(ancestors[ancestors.length - 1])) outline.accessBrackets.add(start());
      if (name === "[" && !cursor.node.parent?.getChild("]")) outline.faults.add(Fault.Unclosed, start());
    }
  }
}
