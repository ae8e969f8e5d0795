export * from "./errors";
export * from "./limits";
export * from "./reasons";
export * from "./report";
export * from "./resolve-rules";
export * from "./rules";
export * from "./summary";
export * from "./warnings";
