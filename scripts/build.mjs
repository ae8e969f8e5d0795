// Bundles the extension, the library and the command-line tool into dist/.
import { build } from "esbuild";
import { chmod, readFile, rm } from "node:fs/promises";
import { resolve } from "node:path";
import ts from "typescript";

process.chdir(resolve(import.meta.dirname, ".."));

// Lezer gives up on nesting at fixed depths that some code reaches before 1,000 levels, and has no setting for them.
const DEEPER_LIMITS = {
  lr: [
    ["8400 /* Rec.CutDepth */", "84000"],
    ["6000 /* Rec.CutTo */", "60000"],
  ],
  common: [["2500 /* CutOff.Depth */", "4500"]],
};

const deeperLezer = {
  name: "deeper-lezer",
  setup(bundler) {
    bundler.onLoad({ filter: /@lezer[\\/](lr|common)[\\/]dist[\\/]index\.cjs$/ }, async ({ path }) => {
      let contents = await readFile(path, "utf8");
      for (const [limit, deeper] of DEEPER_LIMITS[/@lezer[\\/](\w+)/.exec(path)[1]]) {
        if (!contents.includes(limit)) throw new Error(`${path} no longer has the limit "${limit}".`);
        contents = contents.replace(limit, deeper);
      }
      return { contents };
    });
  },
};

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

const shared = {
  bundle: true,
  format: "cjs",
  target: "es2022",
  plugins: [deeperLezer],
  logLevel: "warning",
  minifySyntax: true,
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
    sourcemap: true,
  }),
  build({ ...shared, entryPoints: ["src/index.ts", "src/cli.ts"], outdir: "dist", platform: "node" }),
  // For the tests and scripts only. It is not shipped.
  build({ ...shared, entryPoints: ["src/engine/index.ts"], outfile: "dist/engine.js", platform: "node" }),
]);
await chmod("dist/cli.js", 0o755);
if (!process.argv.includes("--no-types")) writeDeclarations();
