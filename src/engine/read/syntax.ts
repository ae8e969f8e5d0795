import type { SyntaxNode } from "@lezer/common";
import type { Span } from "../support/text";
import type { ParsedCode } from "./parsed-code";

const NEARBY = 80;

/** A node of a grammar's tree, with offsets in the source. */
export class Syntax implements Span {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  private knownChildren: Syntax[] | undefined;

  constructor(
    private readonly node: SyntaxNode,
    private readonly code: ParsedCode,
    readonly parent?: Syntax,
  ) {
    this.name = node.name;
    this.start = code.abridged.toSource(node.from);
    this.end = code.abridged.toSource(node.to);
  }

  get text(): string {
    return this.code.abridged.source.slice(this.start, this.end);
  }

  /** Comments are left out, and so is the mark of something missing. */
  get children(): readonly Syntax[] {
    if (this.knownChildren) return this.knownChildren;
    this.knownChildren = [];
    for (let child = this.node.firstChild; child; child = child.nextSibling) {
      const isLeftOut = child.type.isError ? child.from === child.to : isComment(child.name);
      const sequel = this.code.sequels.get(child.from);
      const goesOn = sequel?.remains.name === child.name && sequel.remains.to === child.to;
      if (goesOn) this.knownChildren.push(new Syntax(sequel.node, sequel.code, this));
      else if (!isLeftOut) this.knownChildren.push(new Syntax(child, this.code, this));
    }
    return this.knownChildren;
  }

  /** Lets go of the children, so that a large literal is not held in memory all at once. */
  release(): void {
    this.knownChildren = undefined;
  }

  child(name: string): Syntax | undefined {
    return this.children.find((child) => child.name === name);
  }

  /** A little of the source before this node. */
  get textBefore(): string {
    return this.code.abridged.source.slice(Math.max(this.code.abridged.span.start, this.start - NEARBY), this.start);
  }

  /** A little of the source after this node. */
  get textAfter(): string {
    return this.code.abridged.source.slice(this.end, Math.min(this.code.abridged.span.end, this.end + NEARBY));
  }
}

export function isComment(name: string): boolean {
  return name.endsWith("Comment");
}
