import type { SyntaxNode } from "@lezer/common";
import type { Span } from "../support/text";
import type { Abridged } from "./abridged";

const NEARBY = 80;

/** A node of a grammar's tree, with offsets in the source. */
export class Syntax implements Span {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  private knownChildren: Syntax[] | undefined;

  constructor(
    private readonly node: SyntaxNode,
    private readonly abridged: Abridged,
    readonly parent?: Syntax,
  ) {
    this.name = node.name;
    this.start = abridged.toSource(node.from);
    this.end = abridged.toSource(node.to);
  }

  get text(): string {
    return this.abridged.source.slice(this.start, this.end);
  }

  /** Comments are left out, and so is the mark of something missing. */
  get children(): readonly Syntax[] {
    if (this.knownChildren) return this.knownChildren;
    this.knownChildren = [];
    for (let child = this.node.firstChild; child; child = child.nextSibling) {
      const isLeftOut = child.type.isError ? child.from === child.to : isComment(child.name);
      if (!isLeftOut) this.knownChildren.push(new Syntax(child, this.abridged, this));
    }
    return this.knownChildren;
  }

  child(name: string): Syntax | undefined {
    return this.children.find((child: Syntax): boolean => child.name === name);
  }

  /** A little of the source before this node. */
  get textBefore(): string {
    return this.abridged.source.slice(Math.max(0, this.start - NEARBY), this.start);
  }

  /** A little of the source after this node. */
  get textAfter(): string {
    return this.abridged.source.slice(this.end, this.end + NEARBY);
  }
}

export function isComment(name: string): boolean {
  return name.endsWith("Comment");
}
