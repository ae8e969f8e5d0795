import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

const VSCODE = { group: ["vscode"], message: "Only src/editor and src/extension.ts know the editor." };
const NODE = {
  group: ["node:*"],
  message: "Only the command-line tool may need Node: the rest runs in a web worker too.",
};
const ENGINE_INSIDES = { regex: "(^|/)engine/", message: "Import from the engine's index." };
const EDITOR = { regex: "(^|/)(editor|extension)(/|$)", message: "Nothing depends on the editor." };
const CLI = { regex: "(^|/)cli(/|$)", message: "Nothing depends on the command-line tool." };
const forbid = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] });

export default defineConfig(
  { ignores: ["dist/", ".vscode-test/", "samples/"] },
  js.configs.recommended,
  { rules: { "no-eval": "error", "no-new-func": "error", eqeqeq: "error" } },
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": "error",
      "@typescript-eslint/consistent-type-imports": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector: ":matches(CallExpression, NewExpression) > ArrowFunctionExpression > .params[typeAnnotation]",
          message: "An inline callback takes its types from its context.",
        },
      ],
      // Character codes are plain numbers, compared with the names that an enum gives them.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
      // A parser is required where it is first used, so that activation does not evaluate it.
      "@typescript-eslint/no-require-imports": ["error", { allow: ["^@babel/parser$"] }],
    },
  },
  {
    files: ["src/engine/**", "src/index.ts"],
    rules: { ...forbid(VSCODE, NODE, EDITOR, CLI), "no-restricted-globals": ["error", "process", "Buffer", "fetch"] },
  },
  {
    files: ["src/editor/**", "src/extension.ts"],
    rules: { ...forbid(NODE, CLI, ENGINE_INSIDES), "no-restricted-globals": ["error", "process", "Buffer", "fetch"] },
  },
  { files: ["src/cli/**", "src/cli.ts"], rules: forbid(VSCODE, EDITOR, ENGINE_INSIDES) },
);
