import { DocumentStyle, type DefaultStyle } from "../../../print/document-style";
import { skipMatch, type Offset } from "../../../support";
import type { YamlOutline } from "../outline";

const INDENTATION = /[ \t]*(?:[-?:][ \t]+)*/y;

/** YAML is indented with spaces, and the dashes that begin a line count as indentation. */
export class YamlStyle extends DocumentStyle {
  constructor(
    private readonly outline: YamlOutline,
    private readonly defaults: DefaultStyle,
  ) {
    super(outline.source, defaults);
  }

  override get unit(): string {
    const { mapping, sequence, text } = this.outline.indents;
    const { indentUnit } = this.defaults;
    return " ".repeat(mapping || sequence || text || (indentUnit.includes("\t") ? 2 : indentUnit.length));
  }

  /** How far a sequence is indented from its key. */
  get sequenceIndent(): number {
    return this.outline.indents.sequence ?? this.unit.length;
  }

  override indentAt(offset: Offset): string {
    const start = this.lineStartOf(offset);
    return " ".repeat(Math.min(offset, skipMatch(INDENTATION, this.outline.source, start)) - start);
  }
}
