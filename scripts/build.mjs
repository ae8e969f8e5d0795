// Bundles the extension, the library and the command-line tool into dist/.
import { build, transform } from "esbuild";
import { chmod, readFile, rm } from "node:fs/promises";
import { resolve } from "node:path";
import ts from "typescript";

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
  plugins: [shortenPackages],
  bundle: true,
  format: "cjs",
  target: "es2022",
  logLevel: "warning",
  // In the library, our own names stay, for stack traces. Without comments, a bundle is all ASCII, which loads faster.
  minifySyntax: true,
  minifyWhitespace: true,
  // jsonc-parser's main file hides its imports from a bundler.
  mainFields: ["module", "main"],
  // yaml's build for Node prints its tokens if certain environment variables are set.
  alias: { yaml: "./node_modules/yaml/browser/index.js" },
};

await rm("dist", { recursive: true, force: true });
await Promise.all([
  // One bundle serves the Node and the web worker extension host, so it is built for the stricter of them.
  build({
    ...shared,
    entryPoints: ["src/extension.ts"],
    outdir: "dist",
    platform: "browser",
    external: ["vscode"],
    // This keeps the .vsix small. The source map has the names.
    minifyIdentifiers: true,
    sourcemap: true,
  }),
  build({ ...shared, entryPoints: ["src/index.ts", "src/cli.ts"], outdir: "dist", platform: "node" }),
  // For the tests and scripts only. It is not shipped.
  build({ ...shared, entryPoints: ["src/engine/index.ts"], outfile: "dist/engine.js", platform: "node" }),
]);
await chmod("dist/cli.js", 0o755);
if (!process.argv.includes("--no-types")) writeDeclarations();
