// Asks each language's own compiler about our results. `npm test` does not run this, since it needs them all.
// `npm run test:oracles -- literals` runs only the parts named.
import { checkAccessLists } from "./access-lists.mjs";
import { checkCursors } from "./cursors.mjs";
import { checkDeclarations } from "./declarations.mjs";
import { checkFlatCalls } from "./flat-calls.mjs";
import { checkIndexedUses } from "./indexed-uses.mjs";
import { checkLanguages } from "./languages.mjs";
import { checkLiterals } from "./literals.mjs";
import { checkObjects } from "./objects.mjs";
import { checkConsoleOutput } from "./console-output.mjs";
import { checkUses } from "./uses.mjs";
import { checkYaml } from "./yaml.mjs";

const PARTS = {
  literals: checkLiterals,
  declarations: checkDeclarations,
  uses: checkUses,
  "indexed-uses": checkIndexedUses,
  "flat-calls": checkFlatCalls,
  "console-output": checkConsoleOutput,
  languages: checkLanguages,
  cursors: checkCursors,
  objects: checkObjects,
  yaml: checkYaml,
  "access-lists": checkAccessLists,
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) PARTS[name]();
