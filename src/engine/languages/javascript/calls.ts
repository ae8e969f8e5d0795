import type { FlatCall, PlainForm } from "../../parse/call-forms";
import { Kind } from "../../tree";

const ON_ARRAYS = {
  depth: 1,
  literal: /^(?:\[|Array\.(?:of|from)\b[^]*)$/,
  opens: [Kind.Array],
  others: "stay",
  givesType: true,
} as const;
const METHOD = { ...ON_ARRAYS, dropsHoles: true, mayFollowComment: true };
const LODASH = { ...ON_ARRAYS, imported: /["']lodash(?:-es|[./]flatten\w*)?(?:\.js)?["']/ };
const DEPTH = String.raw`(?<depth>0|[1-9]\d*|Infinity|Number\.POSITIVE_INFINITY)`;

/** A function of lodash's, as a member of `_` or as a name that is imported from there. */
function ofLodash(call: string, depth: number): PlainForm[] {
  return [
    { ...LODASH, depth, text: new RegExp(String.raw`^_\.${call}$`) },
    { ...LODASH, depth, text: new RegExp(`^${call}$`), needsImport: true },
  ];
}

export const JAVASCRIPT_FLAT_CALLS: readonly FlatCall[] = [
  {
    anyForm: /^@\??\.flat\b/,
    plainForms: [{ ...METHOD, text: new RegExp(String.raw`^@\??\.flat\(${DEPTH}?\)$`) }],
  },
  {
    anyForm: /^@\??\.flatMap\b/,
    plainForms: [{ ...METHOD, text: /^@\.flatMap\(\(?(\w+)\)?=>\1\)$/ }],
  },
  {
    anyForm: /^(?:\[\]|Array\.prototype|\(\[\].*\))\.concat(?:\.apply|\.call)?\((?:.*,)?(?:\.\.\.)?@[,)]/,
    plainForms: [
      { ...ON_ARRAYS, text: /^\[\]\.concat\(\.\.\.@\)$/ },
      { ...ON_ARRAYS, text: /^\[\]\.concat\((?:.*,)?@(?:,.*)?\)$/, takesRows: true, brackets: ["[", "]"] },
    ],
  },
  {
    anyForm: /^(?:_\.)?flatten(?:Deep|Depth)?(?:<.*>)?\(@[,)]/,
    plainForms: [
      { ...LODASH, text: /^(?:_\.)?flatten\(@\)$/, needsImport: true },
      { ...ON_ARRAYS, text: /^_\.flatten\(@\)$/, depth: Infinity, imported: /["']underscore["']/, needsImport: true },
      { ...ON_ARRAYS, text: /^_\.flatten\(@\)$/, mayGoDeeper: true },
      ...ofLodash(String.raw`flattenDeep\(@\)`, Infinity),
      ...ofLodash(String.raw`flattenDepth\(@(?:,${DEPTH})?\)`, 1),
    ],
  },
  { anyForm: /^@\.reduce(?:<.*>)?\(.*(?:\.concat\(\w+\)|\[\.\.\.\w+,\.\.\.\w+\])/ },
];
