export * from "./lines";
export * from "./lists";
export * from "./nearest";
export * from "./steps";
export * from "./text";
export * from "./type-checks";
