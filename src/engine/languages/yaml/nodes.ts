import type { CST } from "yaml";
import type { KeptReason } from "../../model";
import { lineStart, StepBudget, type Offset, type Span, type Steps } from "../../support";
import { isContainer, Kind, type Details, type NodeId } from "../../tree";
import { NO_DIRECTIVES, type Directives } from "./directives";
import { NO_MARK, type Label, type YamlOutline } from "./outline";
import { yamlPackage } from "./package";
import { plainKind, taggedKind, type ScalarFacts } from "./scalars";
import type { Collection } from "./syntax";

/** The work of building one node, in the units of `StepBudget`. */
const NODE_COST = 8;

/** What comes before a value: its `-` or `:`, its anchor and its tag. */
interface Lead {
  mark: Offset;
  /** The offset of an omitted value. */
  place: Offset;
  anchor?: CST.SourceToken;
  tag?: CST.SourceToken;
}

/** A collection whose items are being added. */
interface OpenCollection {
  isMapping: boolean;
  /** Absent in flow style. */
  column: number | undefined;
  /** Where its last item so far ends. */
  end: Offset;
  keptBecause: KeptReason | undefined;
}

function isCollection(token: CST.Token | null | undefined): token is Collection {
  return token !== null && token !== undefined && "items" in token;
}

/** A block begins with its first dash, `?` or anchor, and not with the comments above that. */
function startOf(token: Collection): number {
  const opening =
    token.type === "flow-collection"
      ? undefined
      : token.items[0].start.find(({ type }) => !/^(?:space|newline|comment)$/.test(type));
  return opening?.offset ?? token.offset;
}

function whyLeadKeeps({ anchor, tag }: Lead): KeptReason | undefined {
  return anchor ? "hasAnchor" : tag && "hasTag";
}

/** Makes outline nodes from the `yaml` package's concrete syntax tree, whose offsets count from `shift`. */
export class NodeBuilder {
  private readonly budget: StepBudget = new StepBudget();
  private readonly anchors: Map<string, Label> = new Map();

  private directives: Directives = NO_DIRECTIVES;

  constructor(
    private readonly outline: YamlOutline,
    private readonly shift: Offset,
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

  private leadOf(tokens: readonly CST.SourceToken[], place: Offset): Lead {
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

  private begin(kind: Kind, start: Offset, end: Offset, { mark, anchor, tag }: Lead): NodeId {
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

  private addScalar(token: CST.Token | null | undefined, lead: Lead): NodeId {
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
    const anchor = this.anchors.get(text.slice(1));
    outline.labels.push({ start, end, name: text.slice(1), anchor });
    if (anchor?.node !== undefined && !isContainer(outline.kind(anchor.node))) outline.aliased.set(node, anchor.node);
    return node;
  }

  /** Returns where a block scalar ends, without its last line break. */
  private noteBlock(token: CST.BlockScalar, start: Offset): number {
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
    const inset = body.search(/[^ ]/) - token.indent;
    if (inset > 0 && !/\d/.test(header.source)) outline.indents.text ??= inset;
    return end;
  }

  /** @param around the column of its key, which shows how far the document indents */
  private *addCollection(token: Collection, lead: Lead, around?: number): Steps<NodeId> {
    const { outline } = this;
    const isFlow = token.type === "flow-collection";
    const isMapping = isFlow ? token.start.source === "{" : token.type === "block-map";
    const start = startOf(token) + this.shift;
    const node = this.begin(isMapping ? Kind.Object : Kind.Array, start, start, lead);
    const column = isFlow ? undefined : start - lineStart(outline.source, start);
    if (column !== undefined && around !== undefined)
      outline.indents[isMapping ? "mapping" : "sequence"] ??= column - around;
    const open: OpenCollection = { isMapping, column, end: start, keptBecause: whyLeadKeeps(lead) };
    for (const item of token.items) {
      if (this.budget.isUsedUp(NODE_COST)) yield;
      yield* this.addItem(item, open);
    }
    const { keptBecause } = open;
    const closer = isFlow ? token.end.at(0) : undefined;
    const end = closer ? closer.offset + this.shift + 1 : open.end;
    this.finish(node, { start, end }, isFlow ? keptBecause && { keptBecause } : { isBare: true, column, keptBecause });
    return node;
  }

  private *addItem(item: CST.CollectionItem, open: OpenCollection): Steps<void> {
    const { key, sep, value } = item;
    const before = this.leadOf(item.start, open.end);
    const after = this.leadOf(sep ?? [], NO_MARK);
    // A comma or a comment at the end makes an item with nothing in it.
    if (!key && !value && before.place === open.end && after.place === NO_MARK) return;
    if (open.isMapping) {
      const reason = yield* this.addProperty(item, before, after, open);
      open.keptBecause ??= reason;
    } else if (open.column === undefined && (before.mark !== NO_MARK || after.mark !== NO_MARK))
      yield* this.addPair(item, before, after, open);
    else {
      const element = value ?? key;
      const node = isCollection(element) ? yield* this.addCollection(element, before) : this.addScalar(element, before);
      open.end = this.outline.ends[node];
    }
  }

  /** `key: value`. Returns the reason if the key prevents the mapping from being flattened. */
  private *addProperty(
    { key, sep, value }: CST.CollectionItem,
    before: Lead,
    after: Lead,
    open: OpenCollection,
  ): Steps<KeptReason | undefined> {
    const { outline } = this;
    // An omitted key is placed at its colon.
    if (!key && before.place === open.end && sep) before.place = after.mark;
    const keyNode = isCollection(key) ? yield* this.addCollection(key, before) : this.addScalar(key, before);
    const reason = this.finishKey(keyNode);
    const valueLead = after.place === NO_MARK ? { mark: NO_MARK, place: outline.ends[keyNode] } : after;
    if (isCollection(value))
      yield* this.addCollection(value, valueLead, before.mark === NO_MARK ? open.column : undefined);
    else this.addScalar(value, valueLead);
    open.end = outline.ends[keyNode + 1];
    return reason;
  }

  /** In `[a: 1]`, the element is a mapping without braces. */
  private *addPair(item: CST.CollectionItem, before: Lead, after: Lead, open: OpenCollection): Steps<void> {
    const { outline } = this;
    const pair = this.begin(Kind.Object, 0, 0, { mark: NO_MARK, place: 0 });
    const keptBecause = yield* this.addProperty(item, before, after, open);
    outline.starts[pair] = outline.entryStart(pair + 1);
    this.finish(pair, { start: outline.starts[pair], end: open.end }, { isBare: true, keptBecause });
  }

  private finish(node: NodeId, core: Span, details: Details | undefined): void {
    const { outline } = this;
    outline.close(node, core.end);
    if (details?.isBare) details.inside = core;
    if (details && outline.starts[node] < core.start) details.core = core;
    if (details) outline.details.set(node, details);
  }

  /** A key is one node. Returns the reason if it prevents its mapping from being flattened. */
  private finishKey(key: NodeId): KeptReason | undefined {
    const { outline } = this;
    const text = outline.coreText(key);
    if (text === "<<") return "hasMergeKey";
    if (text !== "" && !outline.details.has(key) && !isContainer(outline.kind(key))) return undefined;
    outline.forgetFrom(key);
    outline.size = key + 1;
    outline.kinds[key] = Kind.Unknown;
    outline.close(key, outline.ends[key]);
    return "unsupportedKey";
  }
}
