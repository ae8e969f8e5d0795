export * from "./bits";
export * from "./json";
export * from "./lists";
export * from "./steps";
export * from "./text";
