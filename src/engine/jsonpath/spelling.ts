import { isContainer, keyName, NO_NODE, type NodeId, type Outline } from "../tree";

// Writes the paths that are offered to a person.

/** A key as a segment of a path. */
export function keySegment(key: string): string {
  return /^[\p{L}_@][\p{L}\p{N}_@$-]*$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

export function isGeoJson(path: string): boolean {
  return /(?:^|\.)coordinates$/.test(path);
}

/** Segments as people write them: mostly without the `$`. */
export function pathText(segments: string): string {
  return segments === "" || segments.startsWith("..[") ? `$${segments}` : segments.replace(/^\.(?!\.)/, "");
}

/** The path from the outermost container around a node to it, and to all that stand where it does in their arrays. */
export function pathToAllLike(outline: Outline, node: NodeId): string {
  let segments = "";
  for (let parent = outline.parentOf(node); parent !== NO_NODE; parent = outline.parentOf((node = parent))) {
    if (!isContainer(outline.kind(parent))) break;
    segments = (outline.isObject(parent) ? keySegment(keyName(outline, node - 1) ?? "") : "[*]") + segments;
  }
  return pathText(segments);
}
