export { activate } from "./editor";
