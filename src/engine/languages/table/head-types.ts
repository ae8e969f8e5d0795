import type { HeadTypes } from "./row";

const GO_LEVEL = /^\[([^\]]*)\]\s*/;

export const GO_TYPES: HeadTypes = {
  elementOf: (type) => (GO_LEVEL.test(type) ? type.replace(GO_LEVEL, "").trim() : undefined),
  withElements(head, element, count) {
    const length = GO_LEVEL.exec(head)?.[1].trim() ?? "";
    return `[${length === "" || length === "..." ? length : count}]${element}${/\s*$/.exec(head)?.[0] ?? ""}`;
  },
  anything: /^(?:any|interface\s*\{\s*\})$/,
  converting: /^(?:u?int\d+|uint|uintptr|float\d+|complex\d+|byte|rune)$/,
  prefixFor: (type) => type.replace(/^\*/, "&"),
  lengthOf: (type) => (/^\[\d+\]/.test(type) ? parseInt(type.slice(1)) : undefined),
};

/** The name, the first pair of brackets, and the rest. */
const CSHARP_ARRAY = /^(?:new\b\s*)?([^[<]*(?:<[^]*>\??)?)\s*\[([^\]]*)\]([^]*)$/;

export const CSHARP_TYPES: HeadTypes = {
  // A row of `int[,]` is written as an `int[]` is.
  elementOf(type) {
    const [, name, rank, rest] = CSHARP_ARRAY.exec(type.trim()) ?? [];
    if (rank === undefined) return undefined;
    const commas = rank.replace(/[^,]/g, "");
    return name.trim() + (commas === "" ? "" : `[${commas.slice(1)}]`) + rest;
  },
  withElements(head, element, _count, parent) {
    const [, name = element, rank = "", rest = ""] = CSHARP_ARRAY.exec(element) ?? [];
    const isInRectangle = CSHARP_ARRAY.exec(parent.trim())?.[2].includes(",");
    const own = isInRectangle ? `[,${rank}]${rest}` : `[]${element.slice(name.length)}`;
    return `${/^new\s*/.exec(head)?.[0] ?? "new "}${name}${own}${/\s*$/.exec(head)?.[0] ?? ""}`;
  },
  // With no name, the compiler infers one.
  anything: /^(?:object\??|dynamic|)$/,
  converting: /^(?:u?long|uint|u?short|s?byte|float|double|decimal)$/,
};
