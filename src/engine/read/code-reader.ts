import { Fault } from "../model/faults";
import { isContainer, Kind } from "../model/kinds";
import type { ReadRequest } from "../model/language";
import { MAX_CODE_DEPTH } from "../model/limits";
import { Outline } from "../model/outline";
import type { Spelling } from "../model/spelling";
import { Pace, type Steps } from "../support/steps";
import type { Span } from "../support/text";
import type { Grammar } from "./grammar";
import { noteMarks } from "./marks";
import { parseCode, type ParsedCode } from "./parsed-code";
import type { Part, ReadContext, Shape } from "./shapes";
import { Syntax } from "./syntax";

/** Makes a statement of one value. */
const ONE_VALUE = "x=";

/** Nothing, unless the value is all that the source holds: a comma or a semicolon would leave some of it unread. */
function assignedValue({ children: statements }: Syntax): readonly Syntax[] {
  const parts = statements.length === 1 ? statements[0].children : [];
  const inSource = parts.filter(({ start, end }) => start < end);
  return inSource.length === 1 && inSource[0].name === "AssignmentExpression" ? inSource[0].children.slice(2) : [];
}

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

/** An island of plain data, in the outline that it was read into. */
interface PlainData extends Span {
  data: Outline;
  node: number;
}

/** Turns parsed code into an outline, as its grammar describes it. */
export class CodeReader {
  private readonly outline: Outline;
  private readonly pace: Pace = new Pace();
  private readonly plainDataAt: Map<number, PlainData> = new Map();

  constructor(
    private readonly request: ReadRequest,
    spelling: Spelling,
    private readonly grammar: Grammar,
  ) {
    this.outline = new Outline(request.source, request.span, spelling);
  }

  /** With `asOneValue`, the span must hold an expression, which becomes the first node whatever it is. */
  *read(asOneValue: boolean = false): Steps<Outline> {
    const { outline, grammar } = this;
    const { source, span, focus, cache } = this.request;
    const prefix = asOneValue ? ONE_VALUE : (grammar.prefixFor?.(source.slice(span.start, span.end)) ?? "");
    const code = yield* parseCode({ source, span, spelling: outline.spelling, grammar, prefix, cache });
    const codes = this.adopt(code);
    const top = new Syntax(code.tree.topNode, code);
    yield* this.addShapes(asOneValue ? assignedValue(top) : [top], asOneValue);
    let { start, end } = focus;
    for (let node = 0; node < outline.size; node = outline.nexts[node]) {
      start = Math.min(start, outline.starts[node]);
      end = Math.max(end, outline.ends[node]);
    }
    for (const each of codes) yield* noteMarks(outline, each, grammar, { start, end });
    outline.comments.sort();
    outline.verbatim.sort();
    outline.faults.sort();
    return outline;
  }

  /** Takes note of the islands. Returns the code with all its sequels. */
  private adopt(code: ParsedCode): ParsedCode[] {
    const { data, abridged, sequels } = code;
    const codes = [code];
    for (const [index, { start, end, node, isCutOff }] of code.islands.entries()) {
      const sequel = sequels.get(abridged.remainsOf(index).start);
      if (node !== undefined) this.plainDataAt.set(start, { start, end, data, node });
      else if (sequel) codes.push(...this.adopt(sequel.code));
      else this.outline.faults.add(Fault.TooDeep, start);
      // Data that is cut off leaves inner brackets open too, and the cursor may be in one of them.
      if (isCutOff && node !== undefined) this.outline.faults.addAll(data.faults);
      else if (isCutOff) this.outline.faults.add(Fault.Unclosed, start);
    }
    return codes;
  }

  private *addShapes(roots: readonly Part[], areValues: boolean): Steps<void> {
    const { outline } = this;
    const { focus, collections, span } = this.request;
    const islandKindAt = (start: number): Kind | undefined => {
      const island = this.plainDataAt.get(start);
      return island?.data.kind(island.node);
    };
    const context: ReadContext = {
      faults: outline.faults,
      collections,
      islandKindAt,
      describe: (syntax) => this.grammar.describe(syntax, context),
      openCalls: 0,
    };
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
        frames.push(this.enter(context.describe(part), frame));
        part.release();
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
    const { outline } = this;
    const { inside, ...rest } = details;
    // Most containers are bare brackets, and need no entry.
    const isPlain = inside?.start === start + 1 && inside.end === end - 1 && Object.keys(rest).length === 0;
    if (!isPlain) outline.details.set(node, details);
    const island = inside && this.plainDataAt.get(inside.start - 1);
    if (island && inside.end === island.end - 1)
      outline.graft(island.data, island.node + 1, island.data.nexts[island.node], island);
  }
}
