import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";
import { noImportCircle } from "./scripts/no-import-circle.mjs";

const VSCODE = { group: ["vscode"], message: "Only src/editor and src/extension.ts know the editor." };
const NODE = {
  group: ["node:*"],
  message: "Only the command-line tool may need Node: the rest runs in a web worker too.",
};
const ENGINE_INSIDES = { regex: "(^|/)engine/", message: "Import from the engine's index." };
const BEYOND_CORE = { regex: "(^|/)engine(?!/core$)", message: "Import from the engine's core, which loads sooner." };
const EDITOR = { regex: "(^|/)(editor|extension)(/|$)", message: "Nothing depends on the editor." };
const CLI = { regex: "(^|/)cli(/|$)", message: "Nothing depends on the command-line tool." };
const forbid = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] });

/** The engine's folders, from the bottom up. Each imports only from those before it. */
const LAYERS = [
  "support",
  "model",
  "tree",
  "lex",
  "types",
  "print",
  "parse",
  "languages",
  "jsonpath",
  "locate",
  "effects",
  "operations",
  "queries",
];
const NO_NODE_GLOBALS = { "no-restricted-globals": ["error", "process", "Buffer", "fetch"] };

const ONE_LANGUAGE = {
  regex: "(^|/)languages/",
  message: "Shared code never asks which language it has. Add what it needs to the language description.",
};

const layerRules = LAYERS.map((layer, index) => {
  const above = LAYERS.slice(index + 1);
  const upwards = {
    regex: `^(\\.\\./)+(${above.join("|")})(/|$)`,
    message: `${layer}/ lies below ${above.join("/, ")}/.`,
  };
  const ofLayer = above.length > 0 ? [upwards] : [];
  return { files: [`src/engine/${layer}/**`], rules: forbid(VSCODE, NODE, EDITOR, CLI, ONE_LANGUAGE, ...ofLayer) };
});

const TYPED_CALLBACK = {
  selector: ":matches(CallExpression, NewExpression) > ArrowFunctionExpression > .params[typeAnnotation]",
  message: "An inline callback takes its types from its context.",
};
const KIND_ORDER = {
  selector: "BinaryExpression[operator=/^[<>]=?$/] > MemberExpression[object.name=/^(Token)?Kind$/]",
  message: "Kinds have no order. Ask a question of tree/kinds.ts.",
};
const TREE_STORAGE = {
  selector: "Identifier[name=nexts]",
  message: "Walk children with the outline's methods. Only the reader and measured hot loops see its storage.",
};

export default defineConfig(
  { ignores: ["dist/", ".vscode-test/", ".compilers/", "samples/"] },
  js.configs.recommended,
  { rules: { "no-eval": "error", "no-new-func": "error", eqeqeq: "error" } },
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { "no-import-circle": noImportCircle } } },
    rules: {
      "local/no-import-circle": "error",
      "@typescript-eslint/explicit-function-return-type": "error",
      "@typescript-eslint/consistent-type-imports": "error",
      "no-restricted-syntax": ["error", TYPED_CALLBACK, KIND_ORDER, TREE_STORAGE],
      // Character codes are plain numbers, compared with the names that an enum gives them.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
      // What is large is required where it is first used, so that a short job does not load it.
      "@typescript-eslint/no-require-imports": [
        "error",
        {
          allow: [
            "^\\./",
            "^@lezer/",
            "^(@babel/parser|diff|fastest-levenshtein|json-p3|picomatch|re2js|tinyglobby|yaml)$",
          ],
        },
      ],
    },
  },
  {
    files: ["src/engine/**", "src/index.ts", "src/library/**"],
    rules: { ...forbid(VSCODE, NODE, EDITOR, CLI, ONE_LANGUAGE), ...NO_NODE_GLOBALS },
  },
  layerRules,
  {
    files: ["src/engine/{tree,lex,parse}/**", "src/engine/operations/flatten/walk.ts"],
    rules: { "no-restricted-syntax": ["error", TYPED_CALLBACK, KIND_ORDER] },
  },
  {
    files: ["src/editor/**", "src/extension.ts"],
    rules: { ...forbid(NODE, CLI, ENGINE_INSIDES), ...NO_NODE_GLOBALS },
  },
  { files: ["src/cli/**", "src/cli.ts"], rules: forbid(VSCODE, EDITOR, BEYOND_CORE) },
);
