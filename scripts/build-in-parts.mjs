// Node scans a file in full as it loads it. So each module of ours that is `require`d on first use gets its own file.
import { build } from "esbuild";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, relative, resolve } from "node:path";
import { Script } from "node:vm";

/**
 * esbuild splits only at `import()`, and groups modules by the parts that reach them. Each part is made to reach the
 * whole library, which then stays in one file.
 */
const partsOnFirstUse = {
  name: "parts-on-first-use",
  setup({ onLoad, onResolve }) {
    onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replaceAll('require("', 'import("'),
      loader: "ts",
    }));
    onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
      kind === "dynamic-import" ? { path: relative(".", resolve(resolveDir, path)), namespace: "part" } : undefined,
    );
    onLoad({ filter: /./, namespace: "part" }, ({ path }) => ({
      contents: `export * from ${JSON.stringify(resolve(path))}; export * as library from "./src/index";`,
      resolveDir: ".",
    }));
  },
};

/**
 * esbuild splits only ES modules, which load slowly and cannot be required. Its own conversion would put two getters
 * before each call from one file to another.
 */
function asCommonJs(minified) {
  const imported = (_, names, file) => `const${names.replaceAll(" as ", ":")}=require(${file})`;
  const exported = (_, names) => `module.exports=${names.replace(/([\w$]+) as ([\w$]+)/g, "$2:$1")}`;
  const code = minified
    .replace(/\bimport(\{[\w$, ]*\})from(".+?")/g, imported)
    .replace(/\bimport\*as ([\w$]+) from(".+?")/g, "const $1=require($2)")
    .replace(/\bimport(?:\(("\.\/.+?")\)|("\.\/.+?"))/g, "require($1$2)")
    .replace(/\bexport(\{[\w$, ]*\})/, exported)
    .replace(/^(?:#!.*\n)?/, '$&"use strict";');
  // This throws if a form of import or export is left.
  new Script(code);
  return code;
}

export async function buildInParts(options) {
  const plugins = [partsOnFirstUse, ...options.plugins];
  const { outputFiles } = await build({ ...options, plugins, format: "esm", splitting: true, write: false });
  for (const { path, text } of outputFiles) {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, path.endsWith(".js") ? asCommonJs(text) : text);
  }
}
