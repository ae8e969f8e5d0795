import type { Naming } from "../../parse/naming";
import { bracedBlocks } from "../common/braced-blocks";
import { afterWord, COMMON_NAMING } from "../common/naming";
import { TYPESCRIPT_TYPES } from "./types";

const EXPORTED = /^(?:export\b|@|(?:module\.exports|exports|globalThis|window)\b)|\bpublic\b/;
const PRIVATE = /\bprivate\b|#[\w$]+$/;
/** Code elsewhere may use the fields of a class that is exported, or that another class or an interface describes. */
const OPEN_CLASS = /\b(?:export|extends|implements)\b|[=@]/;

export const JAVASCRIPT_NAMING: Naming = {
  ...COMMON_NAMING,
  blocksIn: bracedBlocks({
    classes: /^class$/,
    functions: /^function$/,
    hasUnmarkedFunctions: true,
    lambdaArrow: "=>",
    returnMark: ":",
    types: TYPESCRIPT_TYPES,
  }),
  defaultExport: /^export\s+default\b/,
  declares: afterWord(/^(?:const|let|var|using|static|readonly|public|protected|private|override|accessor)$/),
  ownField: /^this\.#?[\w$]+$/,
  isExported: ({ head, classHead = "" }) => EXPORTED.test(head) || (!PRIVATE.test(head) && OPEN_CLASS.test(classHead)),
  // A tag, as in `<icons.Add />`.
  interpolation: /^(?=<)[^]*<\/?$/,
  imports: /\b(?:import|export)\s(?:[\w$\s,*]|\{[^{}]*\})*?\bfrom\s*["']|\{[^{}]*\}\s*=\s*require\s*\(/g,
};
