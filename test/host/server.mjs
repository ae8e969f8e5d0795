// Starts the embedded VS Code on loopback.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { installCodeServer } from "./install.mjs";

/** Keeps a fresh profile from greeting, searching or reaching out. */
export const QUIET_SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "npm.autoDetect": "off",
  "git.enabled": false,
  "telemetry.telemetryLevel": "off",
  "extensions.ignoreRecommendations": true,
  "typescript.disableAutomaticTypeAcquisition": true,
  "json.schemaDownload.enable": false,
  "files.autoSave": "off",
  "chat.commandCenter.enabled": false,
  "chat.disableAIFeatures": true,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  // No test can answer a desktop's native dialog.
  "files.simpleDialog.enable": true,
  ...(process.env.FLATTEN_EOL === "crlf" && { "files.eol": "\r\n" }),
};

export function writeUserFile(profile, name, content) {
  mkdirSync(join(profile, "data/User"), { recursive: true });
  writeFileSync(join(profile, "data/User", name), JSON.stringify(content, null, 2));
}

function commandFor(profile) {
  const { node, entry } = installCodeServer();
  mkdirSync(profile, { recursive: true });
  const folders = [
    "--config",
    join(profile, "config.yaml"),
    "--user-data-dir",
    join(profile, "data"),
    "--extensions-dir",
    join(profile, "extensions"),
  ];
  // Inside another VS Code's terminal, these would hand the request to that one.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VSCODE_|CODE_SERVER_|PORT$|(HASHED_)?PASSWORD$)/.test(name),
  );
  return { node, args: [entry, ...folders], env: { ...Object.fromEntries(inherited), EXTENSIONS_GALLERY: "{}" } };
}

export function installExtension(profile, vsix) {
  const { node, args, env } = commandFor(profile);
  execFileSync(node, [...args, "--install-extension", vsix, "--force"], { env, stdio: "pipe" });
}

/** Whoever reaches the port gets a terminal, so only a test's short-lived server goes without a password. */
export async function startServer(profile, { needsPassword = false, checksTrust = false } = {}) {
  const { node, args, env } = commandFor(profile);
  if (!existsSync(join(profile, "data/User/settings.json"))) writeUserFile(profile, "settings.json", QUIET_SETTINGS);
  const flags = [
    "--bind-addr",
    "127.0.0.1:0",
    "--auth",
    needsPassword ? "password" : "none",
    "--disable-telemetry",
    "--disable-update-check",
    "--disable-proxy",
  ];
  if (!checksTrust) flags.push("--disable-workspace-trust");
  const child = spawn(node, [...args, ...flags], { env, stdio: ["ignore", "pipe", "pipe"], detached: true });
  const exited = once(child, "exit");
  const kill = () => {
    try {
      process.kill(-child.pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
  };
  process.once("exit", kill);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => process.exit(130));

  let log = "";
  const authority = await new Promise((resolve, reject) => {
    const read = (chunk) => {
      log += chunk;
      const found = /listening on http:\/\/(127\.0\.0\.1:\d+)/.exec(log);
      if (found) resolve(found[1]);
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    exited.then(() => reject(new Error(`code-server did not start:\n${log}`)), reject);
  });

  return {
    exited,
    /** `paths` are the payload's absolute paths, such as `extensionDevelopmentPath`. */
    url(folder, paths = {}) {
      const payload = Object.entries(paths).map(([key, path]) => [key, `vscode-remote://${authority}${path}`]);
      const query = new URLSearchParams({ folder, payload: JSON.stringify([...payload, ["skipWelcome", "true"]]) });
      return `http://${authority}/?${query}`;
    },
    async stop() {
      kill();
      await exited;
    },
  };
}
