export * from "./faults";
export * from "./flags";
export * from "./grids";
export * from "./kinds";
export * from "./outline";
export * from "./scalar-spelling";
export * from "./strings";
export * from "./written-type";
