import type { FlatCall, PlainForm } from "../../parse/call-forms";
import { Kind } from "../../tree";

const ROWS = { depth: 1, literal: /^[[(]$/, others: "spread", brackets: ["[", "]"] } as const;
const AS_TUPLE = { brackets: ["(", ")"] } as const;
const CHAIN = { ...ROWS, opens: [Kind.Array, Kind.Tuple], imported: /\bitertools\b/ };
const CHAIN_NAME = String.raw`(?:(?:itertools|it)\.)?chain`;

/** The ways to give rows to `chain`, inside the call that makes a list or a tuple of it. */
function chainIn(constructor: string, form: Omit<PlainForm, "text">): PlainForm[] {
  const textOf = (call: string): RegExp => new RegExp(String.raw`^${constructor}\(${CHAIN_NAME}${call}\)$`);
  return [
    { ...form, text: textOf(String.raw`(?:\.from_iterable\(|\(\*)@\)`) },
    { ...form, text: textOf(String.raw`\((?:.*,)?@(?:,.*)?\)`), takesRows: true },
  ];
}

const NUMPY = { depth: Infinity, opens: [Kind.Array, Kind.Tuple], others: "grid", imported: /\bnumpy\b/ } as const;
const TO_ONE_ROW = String.raw`\.(?:(?:flatten|ravel)\(\)|reshape\(-1\))`;
const NUMBER_TYPE = String.raw`(?:u?int(?:8|16|32|64|[pc_])?|float(?:16|32|64|_)?|double|single|bool_?)`;
const DTYPE = String.raw`(?:dtype=)?(?:(?:np\.|numpy\.)?${NUMBER_TYPE}|["'](?:${NUMBER_TYPE}|[<>=]?[uif][1248])["'])`;

export const PYTHON_FLAT_CALLS: readonly FlatCall[] = [
  {
    // With a number for its start, it adds numbers.
    anyForm: /^sum\(@,(?!(?:start=)?-?\d|axis=)/,
    plainForms: [
      { ...ROWS, text: /^sum\(@,(?:start=)?\[\]\)$/, opens: [Kind.Array] },
      { ...ROWS, ...AS_TUPLE, text: /^sum\(@,(?:start=)?\(\)\)$/, opens: [Kind.Tuple] },
    ],
  },
  {
    anyForm: /^(?:\w+\.)?chain(?:\.from_iterable)?\((?:.*,)?\*?@[,)]/,
    plainForms: [...chainIn("list", CHAIN), ...chainIn("tuple", { ...CHAIN, ...AS_TUPLE })],
  },
  {
    anyForm: /\bfor (\w+) in@for.* in \1\b/,
    plainForms: [{ ...CHAIN, text: /^\[(\w+) for (\w+) in@for \1 in \2\]$/ }],
  },
  {
    anyForm:
      /^(?:[\w.]*(?:array|tensor|matrix)\(@(?:,.*)?\)|@)(?:\.T)?\.(?:flatten|ravel|flat\b|(?:reshape|view)\(\(?-1[,)]*(?:\)|order))/,
    plainForms: [
      { ...NUMPY, text: new RegExp(`^@${TO_ONE_ROW}$`), literal: /^(?:np\.|numpy\.)?array\(\s*[[(]$/ },
      // With a type of numbers, the target is the list inside the constructor.
      {
        ...NUMPY,
        text: new RegExp(String.raw`^(?<stays>(?:np|numpy)\.(?:as)?array\(@(?:,${DTYPE})?\))${TO_ONE_ROW}$`),
        literal: /^\[$/,
      },
    ],
  },
  { anyForm: /^(?:\w+\.)*(?:concat(?:enate)?|cat|[hvd]?stack|column_stack|block|ravel|collapse)\(@[,)]/ },
  { anyForm: /^(?:functools\.)?reduce\((?:(?:operator\.)?i?(?:add|concat)|lambda (\w+),(\w+):\1\+\2),@/ },
];
