import type { ScalarTag } from "yaml";
import { exactValue, isNumber, Kind, type ScalarSpelling, type StringPart } from "../../tree";
import { standIn } from "../escapes";
import { yamlPackage } from "./package";

// What a scalar stands for, and how a string is written so that it stays one.

const CORE_TYPES: readonly (readonly [RegExp, Kind])[] = [
  [/^(?:~|[Nn]ull|NULL|)$/, Kind.Null],
  [/^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/, Kind.Boolean],
  [/^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/, Kind.Integer],
  [/^(?:[-+]?(?:(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|\.(?:inf|Inf|INF))|\.(?:nan|NaN|NAN))$/, Kind.Decimal],
];

const TAGGED_TYPES: ReadonlyMap<string, Kind> = new Map([
  ["!", Kind.String],
  ["!!str", Kind.String],
  ["!!int", Kind.Integer],
  ["!!float", Kind.Decimal],
  ["!!bool", Kind.Boolean],
  ["!!null", Kind.Null],
]);

/** What YAML 1.1 reads as a boolean, a number, a date or a special key, beside what 1.2 does. */
const TYPED_IN_1_1 =
  /^(?:[yYnN=]|<<|[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF|[-+]?(?:0b[01_]+|0x[\da-fA-F_]+|(?:\d[\d_]*(?::[0-5]?\d)*(?:\.[\d_]*)?|\.[\d_]*)(?:[eE][-+]?\d+)?)|\d{4}-\d\d?-\d\d?(?:[Tt ]+\d\d?:.*)?)$/;

/** Ruby's reader also allows commas in a number, and its words in any letter case. */
const TYPED_IN_RUBY =
  /^(?:yes|no|on|off|true|false|null|[-+]?\.(?:inf|nan)|[-+]?(?:0b[01_,]+|0x[\da-f_,]+|\d[\d_,]*(?:\.[\d_]*(?:e[-+]\d+)?)?))$/i;

/** These characters can only be written as escapes. */
const UNPRINTABLE = /[\p{Cc}\p{Surrogate}\u2028\u2029\ufeff\ufffe\uffff]/gu;
const NOT_PLAIN = /^(?:[\s,[\]{}#&*!|>'"%@`]|[-?:](?:\s|$)|(?:---|\.\.\.)(?:\s|$))|:(?:\s|$)|\s#|\s$/;

let tagsOf11: ScalarTag[] | undefined;

/** The tag that YAML 1.1 gives a scalar without quotes, unless that is a string. */
function tagIn11(text: string): ScalarTag | undefined {
  tagsOf11 ??= new (yamlPackage().Schema)({ schema: "yaml-1.1" }).tags.filter((tag) => "test" in tag) as ScalarTag[];
  return text === "<<" ? undefined : tagsOf11.find(({ test }) => test?.test(text));
}

/** The type of a scalar without quotes. */
export function plainKind(text: string, isVersion11: boolean = false): Kind {
  if (isVersion11) {
    const tag = tagIn11(text)?.tag.replace(/.*:/, "!!") ?? "!!str";
    return TAGGED_TYPES.get(tag) ?? Kind.Other;
  }
  if (!/^[-+.~\dNnTtFf]|^$/.test(text)) return Kind.String;
  return CORE_TYPES.find(([pattern]) => pattern.test(text))?.[1] ?? Kind.String;
}

export function taggedKind(tag: string): Kind {
  return TAGGED_TYPES.get(tag) ?? Kind.Unknown;
}

/** Whether a string needs no quotes, in YAML 1.1 and 1.2 and for Ruby alike. */
export function standsPlain(value: string, isInFlow: boolean): boolean {
  if (NOT_PLAIN.test(value) || value.search(UNPRINTABLE) >= 0 || (isInFlow && /[,[\]{}?]|^:/.test(value))) return false;
  return plainKind(value) === Kind.String && !TYPED_IN_1_1.test(value) && !TYPED_IN_RUBY.test(value);
}

/** A string in these quotes, or in double ones if it needs an escape. */
export function inQuotes(value: string, quote: string): string {
  if (quote === "'" && value.search(UNPRINTABLE) < 0) return `'${value.replaceAll("'", "''")}'`;
  return JSON.stringify(value).replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function quoteOf(text: string): string | undefined {
  return text[0] === '"' || text[0] === "'" ? text[0] : undefined;
}

export function flowValue(source: string): string {
  const quote = quoteOf(source);
  if (!/[\r\n\\]|''/.test(source)) return quote ? source.slice(1, -1) : source;
  const type = quote === '"' ? "double-quoted-scalar" : quote ? "single-quoted-scalar" : "scalar";
  return yamlPackage().CST.resolveAsScalar({ type, source, offset: 0, indent: 0 }, false, () => undefined).value;
}

function identityIn12(kind: Kind, text: string): string {
  // An integer never equals a float, and a leading zero does not make a number octal.
  const digits = flowValue(text).replace(/^([-+]?)0+(?=\d)/, "$1");
  return kind === Kind.Boolean ? digits.toLowerCase() : `${kind}:${exactValue(digits)}`;
}

function identityIn11(kind: Kind, text: string): string {
  const value = flowValue(text);
  // Read as a double, a long fraction would be rounded.
  if (kind === Kind.Decimal) return `${kind}:${exactValue(value)}`;
  const resolved = tagIn11(value)?.resolve(value, () => undefined, { intAsBigInt: true }) as
    bigint | { toString(): string } | undefined;
  return `${kind}:${resolved?.toString() ?? value}`;
}

/** YAML 1.1 takes these numbers of 1.2 for strings: `0o17`, `089`, and an exponent without a point or a sign. */
const STRING_IN_1_1 = /^(?:0o.*|[-+]?0\d*[89]\d*|[-+]?\d+[eE].*|[-+]?[\d.]+[eE]\d+)$/;

/** What a reader of YAML 1.1, such as PyYAML, takes a scalar for, if that is not what 1.2 does. */
function readingIn11(kind: Kind, text: string): string | undefined {
  if (kind === Kind.String) return TYPED_IN_1_1.test(text) || TYPED_IN_RUBY.test(text) ? text : undefined;
  if (!isNumber(kind)) return undefined;
  if (STRING_IN_1_1.test(text)) return text;
  // After a leading zero, the digits are octal. Those of one digit have the same value.
  return /^[-+]?0+[1-7][0-7]+$/.test(text) ? "octal" : undefined;
}

/** What a scalar's text alone does not tell. The reader fills it in. */
export interface ScalarFacts {
  /** A block scalar's value, unless the same text has two different values in two places. */
  blockValues: Map<string, string | undefined>;
  versions: Set<"1.1" | "1.2">;
}

export function yamlScalars({ blockValues, versions }: ScalarFacts): ScalarSpelling {
  const stringOf = (text: string): string | undefined => (/^[|>]/.test(text) ? blockValues.get(text) : flowValue(text));
  return {
    stringOf,
    stringParts(text): StringPart[] {
      const own = quoteOf(text);
      const quote = (piece: string): string => (!own && standsPlain(piece, true) ? piece : inQuotes(piece, own ?? '"'));
      return [{ body: stringOf(text) ?? "", escape: /(?!)/y, unescape: standIn, quote }];
    },
    // In a file that mixes YAML 1.1 and 1.2, two scalars are duplicates only if both versions agree.
    identity: (kind, text) =>
      kind === Kind.Null
        ? "null"
        : Array.from(versions, (version) => (version === "1.1" ? identityIn11 : identityIn12)(kind, text)).join(),
    otherReading: (kind, text) => (versions.has("1.2") ? readingIn11(kind, text) : undefined),
    readsAsJson: () => true,
    hasScalarKeys: true,
    mergeKey: "<<",
    literalStart: /(?:)/y,
  };
}
