import { called } from "../../parse/containers";
import { fixedDepth, type FlatCall } from "../../parse/flat-calls";
import { Kind } from "../../tree";

const GIVES_LIST = { literal: /^\[$/, converts: { literal: /^\($/, brackets: ["[", "]"] }, others: "throw" } as const;
const NUMPY = {
  method: /^(?:flatten|ravel)$/,
  depthOf: fixedDepth(Infinity),
  opens: [Kind.Array, Kind.Tuple, Kind.TypedArray],
  others: "grid",
} as const;

export const PYTHON_FLAT_CALLS: readonly FlatCall[] = [
  {
    ...GIVES_LIST,
    functions: [called("sum")],
    depthOf: (start) => (/^(?:start=)?\[\]$/.test(start) ? 1 : undefined),
    opens: [Kind.Array],
  },
  {
    ...GIVES_LIST,
    functions: [/^(?:(?:itertools|it)\.)?chain\.from_iterable$/, called("list")],
    depthOf: fixedDepth(1),
    opens: [Kind.Array, Kind.Tuple],
  },
  { ...NUMPY, literal: /^(?:np\.|numpy\.)?array\(\s*[[(]$/ },
  // With a type of numbers, the target is the list inside the constructor.
  {
    ...NUMPY,
    literal: /^\[$/,
    constructedBy:
      /^(?:np|numpy)\.(?:as)?array\((?:(?:dtype=)?["']?(?:np\.|numpy\.)?(?:u?int|float|double|bool)\w*["']?)?\)$/,
  },
];
