import type { Naming, OuterName } from "../../parse/naming";
import { bracedBlocks } from "../common/braced-blocks";
import { afterWord, classNameIn, COMMON_NAMING } from "../common/naming";
import { TYPESCRIPT_TYPES } from "./types";

const MARKED_PUBLIC = /^(?:export\b|@|(?:module\.exports|exports|globalThis|global|window)\b)|\bpublic\b/;
const PRIVATE_FIELD = /\bprivate\b|#[\w$]+$/;
/** Code elsewhere may use the fields of a class that is exported, or that another class or an interface describes. */
const OPEN_CLASS = /\b(?:export|extends|implements)\b|[=@]/;
const MODULE_MARK = /^\s*(?:import|export)\b|\brequire\s*\(|\b(?:module\.exports|exports\.\w)/m;
/** The statements that export what is declared elsewhere in the file. */
const EXPORT_LISTS =
  /\bexport\s*\{[^{}]*\}(?!\s*from\b)|(?:\bexport\s+default|\bexport\s*=|\b(?:exports|globalThis|global|window)(?:\.[\w$]+)?\s*=)\s*(?:\{[^{}]*\}|(?:new\s+)?[\w$]+(?![\w$]|\s*[.[]))/g;
/** Through these, a class or its objects may leave the file. */
const CLASS_USES = /\b(?:new|extends|return)\s+[\w$]+/g;

function isMarkedPublic({ head, classHead = "" }: OuterName): boolean {
  return MARKED_PUBLIC.test(head) || OPEN_CLASS.test(classHead);
}

/** A declared name belongs to its module unless that exports it. One that is not declared is a global. */
function isPrivate(outer: OuterName): boolean {
  const { name, owner, head, classHead, isDeclared, wordsInFile } = outer;
  if (classHead !== undefined && PRIVATE_FIELD.test(head)) return true;
  if (isMarkedPublic(outer)) return false;
  const exported = wordsInFile(EXPORT_LISTS);
  if (classHead === undefined) return (isDeclared || owner !== undefined) && !exported.has(owner ?? name);
  return !exported.has(classNameIn(classHead)) && !wordsInFile(CLASS_USES).has(classNameIn(classHead));
}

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
  visibility: { isPrivate, snippets: { moduleMark: MODULE_MARK, isMarkedPublic } },
  // A tag, as in `<icons.Add />`.
  interpolation: /^(?=<)[^]*<\/?$/,
  readsByName: { inString: /^eval$/ },
  imports: /\b(?:import|export)\s(?:[\w$\s,*]|\{[^{}]*\})*?\bfrom\s*["']|\{[^{}]*\}\s*=\s*require\s*\(/g,
};
