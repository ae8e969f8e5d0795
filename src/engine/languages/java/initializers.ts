import { tokensOf } from "../../lex/tokens";
import { isList, Kind } from "../../tree/kinds";
import { NO_NODE, type Outline } from "../../tree/outline";
import { declarationBefore, declaredType } from "./declarations";
import { elementType, withoutComments } from "./types";

/** Whether a node is braces alone, which take their type from what stands around them. */
export function isBareBraces(outline: Outline, node: number): boolean {
  return outline.kind(node) === Kind.Array && outline.source[outline.starts[node]] === "{";
}

/** The types of nodes. Those of bare braces are worked out when asked for, since a table has thousands. */
export class Types {
  private readonly known: Map<number, string | undefined> = new Map();

  constructor(private readonly outline: Outline) {}

  of(node: number): string | undefined {
    const { outline } = this;
    if (!isBareBraces(outline, node)) return outline.detailsOf(node)?.type;
    const below: number[] = [];
    let outer = node;
    while (!this.known.has(outer) && isBareBraces(outline, outer)) {
      const parent = outline.parentOf(outer);
      if (parent === NO_NODE || !isList(outline.kind(parent))) break;
      below.push(outer);
      outer = parent;
    }
    if (!this.known.has(outer)) this.known.set(outer, this.writtenFor(outer));
    let type = this.known.get(outer);
    for (const inner of below.reverse()) {
      type = type?.endsWith("]") ? elementType(type) : undefined;
      this.known.set(inner, type);
    }
    return type?.endsWith("]") ? type : undefined;
  }

  private writtenFor(node: number): string | undefined {
    const { outline } = this;
    const slot = outline.detailsOf(node)?.typeSlots?.find(({ form }) => form !== "argument");
    if (slot) return withoutComments(outline.source.slice(slot.start, slot.end));
    const tokens = tokensOf(outline);
    const declaration = declarationBefore(tokens.nodeFrom(outline.starts[node]), tokens);
    return declaration && declaredType(declaration, outline.source);
  }
}
