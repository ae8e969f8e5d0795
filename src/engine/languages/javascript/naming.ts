import type { Naming } from "../../parse/naming";
import { bracedBlocks } from "../common/braced-blocks";
import { afterWord, COMMON_NAMING } from "../common/naming";

export const JAVASCRIPT_NAMING: Naming = {
  ...COMMON_NAMING,
  blocksIn: bracedBlocks({
    classes: /^class$/,
    functions: /^function$/,
    hasUnmarkedFunctions: true,
    lambdaArrow: "=>",
  }),
  declares: afterWord(/^(?:const|let|var|using|static|readonly|public|protected|private|override|accessor)$/),
  // A tag, as in `<icons.Add />`.
  interpolation: /^(?=<)[^]*<\/?$/,
};
