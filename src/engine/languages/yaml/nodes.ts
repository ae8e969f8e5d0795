import type { CST } from "yaml";
import type { KeptReason } from "../../model";
import { lineStart, StepBudget, type Span, type Steps } from "../../support";
import { isContainer, Kind, type Details } from "../../tree";
import { NO_DIRECTIVES, type Directives } from "./directives";
import { NO_MARK, type Label, type YamlOutline } from "./outline";
import { yamlPackage } from "./package";
import { plainKind, taggedKind, type ScalarFacts } from "./scalars";

/** What building one node costs, in tokens of plain data. */
const NODE_COST = 8;

/** What stands before a value. */
interface Lead {
  mark: number;
  /** Where a value that is left out stands. */
  place: number;
  anchor?: CST.SourceToken;
  tag?: CST.SourceToken;
}

function isCollection(
  token: CST.Token | null | undefined,
): token is CST.BlockMap | CST.BlockSequence | CST.FlowCollection {
  return token !== null && token !== undefined && "items" in token;
}

/** Makes nodes of the package's concrete tree. Its offsets count from `shift`. */
export class NodeBuilder {
  private readonly budget: StepBudget = new StepBudget();
  private readonly anchors: Map<string, Label> = new Map();

  private directives: Directives = NO_DIRECTIVES;

  constructor(
    private readonly outline: YamlOutline,
    private readonly shift: number,
    private readonly scalars: ScalarFacts,
  ) {}

  *addDocument({ start, value, offset }: CST.Document, directives: Directives): Steps<void> {
    this.directives = directives;
    this.scalars.versions.add(directives.isVersion11 ? "1.1" : "1.2");
    this.anchors.clear();
    const lead = this.leadOf(start, offset + this.shift);
    if (isCollection(value)) yield* this.addCollection(value, lead);
    else if (value) this.addScalar(value, lead);
  }

  private leadOf(tokens: readonly CST.SourceToken[], place: number): Lead {
    const lead: Lead = { mark: NO_MARK, place, anchor: undefined, tag: undefined };
    for (const token of tokens) {
      const { type, offset, source } = token;
      if (type === "anchor" || type === "tag") lead[type] = token;
      else if (type === "seq-item-ind" || type === "map-value-ind" || type === "explicit-key-ind")
        lead.mark = offset + this.shift;
      else continue;
      lead.place = offset + this.shift + source.length;
    }
    return lead;
  }

  private begin(kind: Kind, start: number, end: number, { mark, anchor, tag }: Lead): number {
    const { outline, shift } = this;
    const first = Math.min(start, (anchor?.offset ?? Infinity) + shift, (tag?.offset ?? Infinity) + shift);
    const node = outline.add(kind, first, end);
    outline.marks[node] = mark;
    if (first < start) outline.details.set(node, { core: { start, end } });
    if (tag) outline.tags.set(node, this.directives.tagName(tag.source));
    if (anchor) {
      const at = anchor.offset + shift;
      const label = { start: at, end: at + anchor.source.length, name: anchor.source.slice(1), node };
      outline.labels.push(label);
      outline.anchors.push(label.start, label.end);
      this.anchors.set(label.name, label);
    }
    return node;
  }

  private addScalar(token: CST.Token | null | undefined, lead: Lead): number {
    const { outline } = this;
    const start = token ? token.offset + this.shift : lead.place;
    const text = token && "source" in token ? token.source : "";
    const end = token?.type === "block-scalar" ? this.noteBlock(token, start) : start + text.length;
    const ownKind =
      token?.type === "alias"
        ? Kind.Unknown
        : !token || token.type === "scalar"
          ? plainKind(text, this.directives.isVersion11)
          : Kind.String;
    const node = this.begin(
      lead.tag ? taggedKind(this.directives.tagName(lead.tag.source)) : ownKind,
      start,
      end,
      lead,
    );
    if (text.includes("\n")) outline.verbatim.push(start, end);
    if (token?.type !== "alias") return node;
    outline.details.set(node, { keptBecause: "isAlias" });
    outline.labels.push({ start, end, name: text.slice(1), anchor: this.anchors.get(text.slice(1)) });
    return node;
  }

  /** Returns where a block scalar ends, without its last line break. */
  private noteBlock(token: CST.BlockScalar, start: number): number {
    const { outline } = this;
    const { blockValues } = this.scalars;
    const [header, last] = [token.props[0], token.props[token.props.length - 1]] as CST.SourceToken[];
    const { value } = yamlPackage().CST.resolveAsScalar(token, false, () => undefined);
    // A last line of spaces with no line break is only indentation, unless it reaches into the value.
    const body = token.source.replace(/\n +\n?$/.test(value) ? /\r?\n$/ : /\r?\n *$/, "");
    const end =
      token.source === "" ? start + header.source.length : last.offset + this.shift + last.source.length + body.length;
    const text = outline.source.slice(start, end);
    outline.blockValues.set(outline.size, value);
    blockValues.set(text, blockValues.has(text) && blockValues.get(text) !== value ? undefined : value);
    const step = body.search(/[^ ]/) - token.indent;
    if (step > 0 && !/\d/.test(header.source)) outline.steps.text ??= step;
    return end;
  }

  private *addCollection(
    token: CST.BlockMap | CST.BlockSequence | CST.FlowCollection,
    lead: Lead,
    around?: number,
  ): Steps<number> {
    const { outline, shift } = this;
    const isFlow = token.type === "flow-collection";
    const isMapping = isFlow ? token.start.source === "{" : token.type === "block-map";
    const items: readonly CST.CollectionItem[] = token.items;
    const opening = isFlow ? undefined : items[0].start.find(({ type }) => !/^(?:space|newline|comment)$/.test(type));
    const start = (opening?.offset ?? token.offset) + shift;
    const node = this.begin(isMapping ? Kind.Object : Kind.Array, start, start, lead);
    const column = isFlow ? undefined : start - lineStart(outline.source, start);
    if (column !== undefined && around !== undefined)
      outline.steps[isMapping ? "mapping" : "sequence"] ??= column - around;
    let keptBecause: KeptReason | undefined = lead.anchor ? "hasAnchor" : lead.tag ? "hasTag" : undefined;
    let end = start;
    for (const item of items) {
      if (this.budget.isUsedUp(NODE_COST)) yield;
      const { key, sep, value } = item;
      const before = this.leadOf(item.start, end);
      const after = sep && this.leadOf(sep, NO_MARK);
      const isMember =
        isMapping || (isFlow && (before.mark !== NO_MARK || (after !== undefined && after.mark !== NO_MARK)));
      const isEmpty = !key && !value && before.place === end && (after?.place ?? NO_MARK) === NO_MARK;
      if (isEmpty) continue;
      const first = outline.size;
      if (!isMember) {
        const element = value ?? key;
        if (isCollection(element)) yield* this.addCollection(element, before);
        else this.addScalar(element, before);
        end = outline.ends[first];
        continue;
      }
      if (!key && before.place === end && after) before.place = after.mark;
      if (!isMapping) this.begin(Kind.Object, 0, 0, { mark: NO_MARK, place: 0 });
      const keyNode = isCollection(key) ? yield* this.addCollection(key, before) : this.addScalar(key, before);
      const reason = this.finishKey(keyNode);
      const valueLead = after && after.place !== NO_MARK ? after : { mark: NO_MARK, place: outline.ends[keyNode] };
      if (isCollection(value))
        yield* this.addCollection(value, valueLead, before.mark === NO_MARK ? column : undefined);
      else this.addScalar(value, valueLead);
      end = outline.ends[keyNode + 1];
      if (isMapping) keptBecause ??= reason;
      else
        this.finish(
          first,
          { start: (outline.starts[first] = outline.entryStart(keyNode)), end },
          { isBare: true, keptBecause: reason },
        );
    }
    if (isFlow) end = token.end.length > 0 ? token.end[0].offset + shift + 1 : end;
    this.finish(node, { start, end }, isFlow ? keptBecause && { keptBecause } : { isBare: true, column, keptBecause });
    return node;
  }

  private finish(node: number, core: Span, details: Details | undefined): void {
    const { outline } = this;
    outline.close(node, core.end);
    if (details?.isBare) details.inside = core;
    if (details && outline.starts[node] < core.start) details.core = core;
    if (details) outline.details.set(node, details);
  }

  /** A key is one node. Returns why it keeps its mapping whole, if it does. */
  private finishKey(key: number): KeptReason | undefined {
    const { outline } = this;
    const text = outline.coreText(key);
    if (text === "<<") return "hasMergeKey";
    if (text !== "" && !outline.details.has(key) && !isContainer(outline.kind(key))) return undefined;
    outline.forgetFrom(key);
    outline.size = key + 1;
    outline.kinds[key] = Kind.Unknown;
    outline.close(key, outline.ends[key]);
    return "oddKey";
  }
}
