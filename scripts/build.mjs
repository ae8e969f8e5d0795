// Bundles the extension, the library and the command-line tool into dist/.
import { build, transform } from "esbuild";
import { chmod, readFile, rm } from "node:fs/promises";
import { resolve } from "node:path";
import ts from "typescript";
import { buildInParts } from "./build-in-parts.mjs";

process.chdir(resolve(import.meta.dirname, ".."));

function writeDeclarations() {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ".");
  const settings = {
    ...options,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: "src",
    outDir: "dist/types",
  };
  if (ts.createProgram(["src/index.ts"], settings).emit().emitSkipped)
    throw new Error("The library's types could not be written.");
}

/** A bundle is scanned in full as it loads, even the packages that are evaluated only on first use. */
const shortenPackages = {
  name: "shorten-packages",
  setup: ({ onLoad }) =>
    onLoad({ filter: /node_modules.*\.[cm]?js$/ }, async ({ path }) => {
      const code = await readFile(path, "utf8");
      // Only with a format does esbuild shorten a module's top-level names.
      const format = /^(?:import|export) /m.test(code) ? "esm" : "cjs";
      return { contents: (await transform(code, { minify: true, format })).code };
    }),
};

const shared = {
  absWorkingDir: process.cwd(),
  plugins: [shortenPackages],
  bundle: true,
  format: "cjs",
  target: "es2022",
  logLevel: "warning",
  // Outside the editor, our own names stay, for stack traces. Without comments, a bundle is all ASCII, which loads faster.
  minifySyntax: true,
  minifyWhitespace: true,
  // V8 checks each literal with a \p{…} as it scans a file, which is slow. This makes them calls of RegExp.
  supported: { "regexp-unicode-property-escapes": false },
  // jsonc-parser's main file hides its imports from a bundler.
  mainFields: ["module", "main"],
  // yaml's build for Node prints its tokens if certain environment variables are set.
  alias: { yaml: "./node_modules/yaml/browser/index.js" },
};

/** Node scans a file in full as it loads it, so each of these has a file of its own. */
const PACKAGES = [
  "yaml",
  "@babel/parser",
  "@lezer/html",
  "@lezer/markdown",
  "json-p3",
  "re2js",
  "diff",
  "picomatch",
  "tinyglobby",
  "fastest-levenshtein",
];
const fileOf = (name) => `packages/${name.replace(/\W+/g, "-").replace(/^-/, "")}`;

/** Leaves some imports to be loaded from other files of dist/. */
const loadingFrom = (files) => ({
  name: "loading-from",
  setup: ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ path }) =>
      files[path] ? { path: `./${files[path]}.js`, external: true } : undefined,
    ),
});

/** iconv-lite loads its large tables on first use. */
const copyCodePages = {
  name: "copy-code-pages",
  setup: ({ onLoad }) =>
    onLoad({ filter: /iconv-lite.*\.json$/ }, async ({ path }) => ({ contents: await readFile(path), loader: "copy" })),
};

const forEditor = { ...shared, platform: "browser", external: ["vscode"], minifyIdentifiers: true };
const forNode = {
  ...shared,
  platform: "node",
  plugins: [
    loadingFrom(Object.fromEntries(PACKAGES.map((name) => [name, fileOf(name)]))),
    copyCodePages,
    shortenPackages,
  ],
  alias: {},
  assetNames: "packages/[name]",
};

await rm("dist", { recursive: true, force: true });
await Promise.all([
  // The web worker host cannot load a second file, so this one has everything. The source map has its names.
  build({
    ...forEditor,
    stdin: { contents: 'export * from "./extension"; export * from "./editor";', resolveDir: "src" },
    outfile: "dist/extension.js",
    sourcemap: true,
  }),
  // The Node host starts with this, and loads the file above on first use.
  build({
    ...forEditor,
    entryPoints: ["src/extension.ts"],
    outfile: "dist/extension-start.js",
    plugins: [loadingFrom({ "./editor": "extension" })],
  }),
  buildInParts({ ...forNode, entryPoints: ["src/index.ts", "src/cli.ts"], outdir: "dist" }),
  build({
    ...shared,
    entryPoints: PACKAGES.map((name) => ({ in: name, out: fileOf(name) })),
    outdir: "dist",
    platform: "node",
    // Its ES module needs import.meta.
    alias: { ...shared.alias, tinyglobby: "./node_modules/tinyglobby/dist/index.cjs" },
  }),
  // For the tests and scripts only. It is not shipped.
  build({ ...forNode, entryPoints: ["src/engine/index.ts"], outfile: "dist/engine.js" }),
]);
await chmod("dist/cli.js", 0o755);
if (!process.argv.includes("--no-types")) writeDeclarations();
