// The languages that are loaded together, when the first of them is needed.
export { c, cpp } from "./c";
export { cSharp } from "./csharp";
export { dart } from "./dart";
export { go } from "./go";
export { java } from "./java";
export { kotlin } from "./kotlin";
export { lua } from "./lua";
export { php } from "./php";
export { python } from "./python";
export { ruby } from "./ruby";
export { rust } from "./rust";
export { swift } from "./swift";
export { toml } from "./toml";
