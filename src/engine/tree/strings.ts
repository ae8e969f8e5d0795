import { matchAt } from "../support";
import { isUnquoted, Kind } from "./kinds";
import type { NodeId, Outline } from "./outline";
import type { ScalarSpelling, StringPart, StringUnit } from "./scalar-spelling";

interface PlacedUnit extends StringUnit {
  part: StringPart;
}

/** The segmenter takes quadratic time over a long text, so it gets this many units at a time. */
const CHUNK_SIZE = 64;

let segmenter: Intl.Segmenter | undefined;

/** One unit for each code point or escape. A line continuation stands for nothing, and gives none. */
export function* unitsOf(parts: readonly StringPart[]): Generator<PlacedUnit> {
  for (const part of parts) {
    const { body } = part;
    for (let position = 0; position < body.length;) {
      const escape = matchAt(part.escape, body, position);
      const written = escape ?? String.fromCodePoint(body.codePointAt(position) ?? 0);
      const unit =
        escape === undefined ? { spelling: written, value: written, part } : { ...part.unescape(escape), part };
      position += written.length;
      if (unit.value !== "") yield unit;
    }
  }
}

/** What a string literal stands for, if its text gives all of it. */
export function stringValue(spelling: ScalarSpelling, text: string): string | undefined {
  if (spelling.stringOf) return spelling.stringOf(text);
  const hasEscapes = text.includes("\\");
  const isQuotedOnce = (text[0] === '"' || text[0] === "'") && text.indexOf(text[0], 1) === text.length - 1;
  if (isQuotedOnce && !hasEscapes && !text.includes("\r")) return text.slice(1, -1);
  const plain = hasEscapes ? spelling.plainStringValue?.(text) : undefined;
  if (plain !== undefined) return plain;
  let value = "";
  for (const part of spelling.stringParts(text)) {
    if (!/[\\\r]/.test(part.body)) value += part.body;
    else {
      const characters: string[] = [];
      for (const unit of unitsOf([part])) {
        if (unit.isStandIn) return undefined;
        characters.push(unit.value);
      }
      value += characters.join("");
    }
  }
  return value;
}

/** Equal for two primitives exactly when a set holds them as one. */
export function primitiveIdentity(spelling: ScalarSpelling, kind: Kind, text: string): string {
  if (isUnquoted(kind)) return spelling.identity(kind, text);
  const value = stringValue(spelling, text);
  return value === undefined ? text : `${kind}:${value}`;
}

/** Whether a placeholder could join its neighbour in one character, which only Unicode's tables would tell. */
export function namesJoiningCharacter(text: string): boolean {
  return /\\N\{(?:COMBINING|ZERO WIDTH|VARIATION SELECTOR|EMOJI MODIFIER|REGIONAL INDICATOR)/i.test(text);
}

/** A character can span adjacent strings, and then its piece is adjacent strings too. */
function quoted(units: readonly PlacedUnit[]): string {
  const pieces: string[] = [];
  let spelling = "";
  units.forEach((unit, index) => {
    spelling += unit.spelling;
    if (units.at(index + 1)?.part === unit.part) return;
    pieces.push(unit.part.quote(spelling));
    spelling = "";
  });
  return pieces.join(" ");
}

function groupUnits(units: readonly PlacedUnit[], byCharacter: boolean): PlacedUnit[][] {
  const value = units.map((unit) => unit.value).join("");
  let segments: Iterable<string> = value;
  // Below U+0300 only CRLF joins two code points in one character.
  if (byCharacter && /\r|[\u0300-\uffff]/.test(value)) {
    segmenter ??= new Intl.Segmenter("en", { granularity: "grapheme" });
    segments = Array.from(segmenter.segment(value), ({ segment }) => segment);
  }
  let next = 0;
  return Array.from(segments, (segment) => {
    const first = next;
    for (let length = 0; length < segment.length;) length += units[next++].value.length;
    return units.slice(first, next);
  });
}

/** Splits a string literal into literals of one character or one code point each. */
export function* splitString(spelling: ScalarSpelling, text: string, byCharacter: boolean): Generator<string> {
  let units: PlacedUnit[] = [];
  let chunkSize = CHUNK_SIZE;
  for (const unit of unitsOf(spelling.stringParts(text))) {
    if (units.push(unit) < chunkSize) continue;
    const groups = groupUnits(units, byCharacter);
    // The last group may go on in the next chunk.
    units = groups.pop() ?? [];
    chunkSize = Math.max(CHUNK_SIZE, units.length * 2);
    for (const group of groups) yield quoted(group);
  }
  for (const group of groupUnits(units, byCharacter)) yield quoted(group);
}

export function* splitBytes(spelling: ScalarSpelling, text: string): Generator<string> {
  for (const { value } of unitsOf(spelling.stringParts(text))) yield String(value.charCodeAt(0) & 0xff);
}

/** The name that an object's key stands for, if its text gives one. */
export function keyName(outline: Outline, key: NodeId): string | undefined {
  const { spelling } = outline;
  const text = outline.coreText(key);
  if (outline.kind(key) === Kind.BareKey) return spelling.bareKeyName?.(text) ?? text;
  if (spelling.hasScalarKeys && (isUnquoted(outline.kind(key)) || outline.kind(key) === Kind.Other)) return text;
  return outline.kind(key) === Kind.String ? stringValue(spelling, text) : undefined;
}
