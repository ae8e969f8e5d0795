export * from "./bits";
export * from "./lists";
export * from "./steps";
export * from "./text";
