import type { Naming } from "../../parse/naming";
import { Flag } from "../../tree";
import { indentedBlocks } from "../common/indented-blocks";
import { COMMON_NAMING } from "../common/naming";
import { isAnnotated } from "./types";

export const PYTHON_NAMING: Naming = {
  ...COMMON_NAMING,
  blocksIn: indentedBlocks({ functionWord: "def", classWords: ["class"] }),
  // Its `if` is also found inside expressions.
  control: undefined,
  declares: (name, tokens) => tokens.has(name, Flag.Colon) && isAnnotated(name, tokens),
  localByAssignment: /^/,
  takesOuterName: /\b(?:global|nonlocal)\s[\w\s,]*$/,
  assignsLists: true,
};
