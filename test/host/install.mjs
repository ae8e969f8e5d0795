// Installs what the embedded host needs from the npm registry alone: code-server, which holds VS Code's real workbench
// and extension host, and a browser if the machine has none.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

const CODE_SERVER_VERSION = "4.100.3";
// This code-server release runs on one major version of Node, so it gets its own.
const NODE_VERSION = "20.19.2";
const RIPGREP_VERSION = "1.18.0";
const CHROMIUM_VERSION = "147.0.0";

export const projectRoot = resolve(import.meta.dirname, "../..");
export const cacheFolder = join(projectRoot, ".vscode-test");
const home = join(cacheFolder, `code-server-${CODE_SERVER_VERSION}`);
const nodePackage = `node-${process.platform === "darwin" && process.arch === "arm64" ? "bin-darwin" : process.platform}-${process.arch}`;
const nodeFolder = join(home, "node_modules", nodePackage);
const serverFolder = join(home, "node_modules/code-server");

function npm(cwd, ...args) {
  const env = {
    ...Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
    ),
    npm_config_nodedir: nodeFolder,
    npm_config_build_from_source: "true",
  };
  execFileSync("npm", [...args, "--no-audit", "--no-fund", "--loglevel=error"], { cwd, env, stdio: ["ignore", 2, 2] });
}

/** npm 12 runs a dependency's build only if the package.json beside it allows that. */
function buildNative(cwd, ...names) {
  const path = join(cwd, "package.json");
  const allowScripts = Object.fromEntries(names.map((name) => [name, true]));
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, "utf8")), allowScripts }));
  npm(cwd, "rebuild", ...names);
}

/** Fills a folder of the cache, unless an earlier run has finished that. */
function installOnce(name, folder, install) {
  const finished = join(folder, "installed");
  if (existsSync(finished)) return;
  console.error(`Installing ${name} into .vscode-test. This takes a minute or two, once.`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "private": true }\n');
  install();
  writeFileSync(finished, "");
}

/** This VS Code would download its ripgrep from outside the registry. A later version of its package contains it. */
function linkRipgrep() {
  const folder = join(cacheFolder, `ripgrep-${RIPGREP_VERSION}`);
  const name = `@vscode/ripgrep-${process.platform}-${process.arch}`;
  installOnce("ripgrep", folder, () =>
    npm(folder, "install", "--ignore-scripts", `@vscode/ripgrep@${RIPGREP_VERSION}`),
  );
  const link = join(serverFolder, "lib/vscode/node_modules/@vscode/ripgrep/bin/rg");
  if (existsSync(link)) return;
  mkdirSync(dirname(link), { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(join(folder, "node_modules", name, "bin/rg"), link);
}

/**
 * Returns the command that starts code-server, installing it first if need be. FLATTEN_CODE_SERVER names a conda
 * environment that has another.
 */
export function installCodeServer() {
  const other = process.env.FLATTEN_CODE_SERVER;
  if (other) return { node: join(other, "bin/node"), entry: join(other, "share/code-server/out/node/entry.js") };
  installOnce(`code-server ${CODE_SERVER_VERSION}`, home, () => {
    // Its own install script downloads from outside the registry, so the needed steps are run here.
    npm(home, "install", "--ignore-scripts", `code-server@${CODE_SERVER_VERSION}`, `${nodePackage}@${NODE_VERSION}`);
    buildNative(home, "argon2");
    const workbench = join(serverFolder, "lib/vscode");
    npm(workbench, "install", "--omit=dev", "--ignore-scripts");
    symlinkSync("node_modules", join(workbench, "node_modules.asar"));
    buildNative(workbench, "@vscode/spdlog", "native-watchdog");
    npm(join(workbench, "extensions"), "install", "--omit=dev", "--ignore-scripts");
  });
  linkRipgrep();
  return { node: join(nodeFolder, "bin/node"), entry: join(serverFolder, "out/node/entry.js") };
}

/** Returns the folder of the npm package that holds a Chromium, installing it first if need be. */
export function installChromium() {
  const folder = join(cacheFolder, `chromium-${CHROMIUM_VERSION}`);
  installOnce(`Chromium ${CHROMIUM_VERSION}`, folder, () =>
    npm(folder, "install", "--ignore-scripts", `@sparticuz/chromium@${CHROMIUM_VERSION}`),
  );
  return join(folder, "node_modules/@sparticuz/chromium");
}
