import { called } from "../../parse/containers";
import { fixedDepth, givenDepth, type FlatCall } from "../../parse/flat-calls";
import { Kind } from "../../tree";

const UNLIMITED = /^(?:Infinity|Number\.POSITIVE_INFINITY)$/;
const ON_ARRAYS = { literal: /^(?:\[|Array\.(?:of|from)\b[^]*)$/, opens: [Kind.Array], others: "stay" } as const;
const LODASH = { ...ON_ARRAYS, fillsHoles: true };

export const JAVASCRIPT_FLAT_CALLS: readonly FlatCall[] = [
  { ...ON_ARRAYS, method: /^flat$/, depthOf: givenDepth(1, UNLIMITED) },
  // Underscore has the same name for a call that flattens all levels.
  { ...LODASH, functions: [called("_.flatten")], depthOf: fixedDepth(Infinity), inFile: /["']underscore["']/ },
  { ...LODASH, functions: [called("_.flatten")], depthOf: fixedDepth(1) },
  { ...LODASH, functions: [called("_.flattenDeep")], depthOf: fixedDepth(Infinity) },
  { ...LODASH, functions: [called("_.flattenDepth")], depthOf: givenDepth(1, UNLIMITED) },
];
