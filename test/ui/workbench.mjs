// Drives the embedded VS Code as a person would, with the packaged extension installed.
import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { packageExtension } from "../../scripts/package.mjs";
import { launchBrowser, openPage } from "../host/browser.mjs";
import { projectRoot } from "../host/install.mjs";
import { installExtension, QUIET_SETTINGS, startServer, writeUserFile } from "../host/server.mjs";

export async function until(read, expected) {
  const matches = (value) => (expected instanceof RegExp ? expected.test(value) : value === expected);
  let value = await read();
  for (const deadline = Date.now() + 30_000; !matches(value) && Date.now() < deadline; value = await read())
    await sleep(100);
  if (expected instanceof RegExp) assert.match(value, expected);
  else assert.equal(value, expected);
}

class Workbench {
  constructor(page, folder) {
    this.page = page;
    this.folder = folder;
    this.picker = page.locator(".quick-input-widget");
    this.toasts = page.locator(".notifications-toasts .notification-list-item");
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key.replace("Control", "ControlOrMeta"));
  }

  /** An earlier command can still take the focus, which closes the list. A person would open it again. */
  async pick(key, typed, row) {
    for (let attempt = 1; ; attempt++) {
      try {
        await this.press(key);
        await this.picker.locator("input").fill(typed, { timeout: 5000 });
        return await this.picker
          .locator(".monaco-list-row .label-name")
          .getByText(row, { exact: true })
          .first()
          .click({ timeout: 5000 });
      } catch (error) {
        if (attempt === 4) throw error;
      }
    }
  }

  command(title) {
    return this.pick("F1", `>${title}`, title);
  }

  /** Opens a file alone, with the cursor at "line:column". */
  async open(name, place = "1:1", content) {
    if (content !== undefined) writeFileSync(join(this.folder, name), content);
    await this.press("Escape");
    await this.command("Notifications: Clear All Notifications");
    const tabs = this.page.locator(".tabs-container .tab");
    // More than one tab may go at once, so they are counted again each time.
    for (let count = await tabs.count(); count > 0; count = await tabs.count()) {
      await this.command("View: Revert and Close Editor");
      await until(async () => (await tabs.count()) < count, true);
    }
    await this.pick("Control+p", `${join(this.folder, name)}:${place}`, name);
    await until(() => this.status(), new RegExp(`Ln ${place.replace(":", ", Col ")}\\b`));
    await this.page.locator(".editor-instance .monaco-editor.focused").waitFor();
  }

  /** Through the Settings editor, since the embedded host does not watch settings.json. */
  async toggleSetting(name) {
    await this.command("Preferences: Open User Settings");
    await this.page.locator(".settings-editor .suggest-input-container .monaco-editor.focused").waitFor();
    await this.page.keyboard.type(name);
    await this.page.getByRole("checkbox", { name }).click();
    await this.page
      .locator(".setting-item-contents.is-configured", { has: this.page.getByRole("checkbox", { name }) })
      .waitFor();
  }

  /** The lines that an editor shows. */
  text(editor = ".editor-instance .monaco-editor") {
    return this.page.locator(`${editor} .view-lines:not(.line-delete) > .view-line`).evaluateAll((lines) =>
      lines
        .sort((one, other) => one.offsetTop - other.offsetTop)
        .map((line) => line.textContent.replaceAll("\u00a0", " "))
        .join("\n"),
    );
  }

  /** The palette lists an extension's commands only once the extensions have been scanned. */
  async untilExtensionsRun() {
    await until(async () => {
      await this.press("Escape", "F1");
      await this.picker.locator("input").fill(">Flatten: Inspect");
      await sleep(300);
      return this.picker.innerText();
    }, /Inspect Array/);
    await this.press("Escape");
  }

  status() {
    return this.page.locator(".statusbar").innerText();
  }

  /** The text of the Problems panel. */
  problems() {
    return this.page.locator(".markers-panel").innerText();
  }

  /** Goes to the next problem with F8, and takes a quick fix there. */
  async quickFix(title) {
    await this.page.locator(".editor-instance :is(.squiggly-warning, .squiggly-info)").first().waitFor();
    await this.press("F8");
    await this.page.locator(".marker-widget").waitFor();
    await this.press("Escape");
    // VS Code's own search for a light bulb may replace a request that is still running, and then no list opens.
    const list = this.page.locator(".action-widget");
    const isOpen = () =>
      list.waitFor({ timeout: 5000 }).then(
        () => true,
        () => false,
      );
    await until(() => this.press("Control+.").then(isOpen), true);
    await list.locator(".monaco-list-row.focused", { hasText: title }).waitFor();
    await this.press("Enter");
  }

  async rightClick(text) {
    await this.page.locator(".editor-instance .view-line").getByText(text).first().click({ button: "right" });
    const menu = this.page.locator(".monaco-menu").first();
    await menu.waitFor();
    // A menu ignores the clicks of its first moments.
    await sleep(300);
    return menu;
  }
}

/** Leaves the installed extension only its `browser` entry, so that nothing but the web worker host can run it. */
function keepOnlyBrowserEntry(profile) {
  const extensions = join(profile, "extensions");
  const path = join(
    extensions,
    readdirSync(extensions).find((name) => name.includes("flatten-array")),
    "package.json",
  );
  writeFileSync(
    path,
    JSON.stringify({ ...JSON.parse(readFileSync(path, "utf8")), main: undefined, extensionKind: undefined }),
  );
}

export async function startWorkbench({
  settings = {},
  keybindings = [],
  inWebWorker = false,
  checksTrust = false,
  pageOptions,
} = {}) {
  const profile = realpathSync(mkdtempSync(join(tmpdir(), "flatten-ui-")));
  const folder = join(profile, "samples");
  cpSync(join(projectRoot, "samples"), folder, { recursive: true });
  writeUserFile(profile, "settings.json", { ...QUIET_SETTINGS, ...settings });
  writeUserFile(profile, "keybindings.json", keybindings);
  installExtension(profile, await packageExtension(join(profile, "flatten-array.vsix")));
  if (inWebWorker) keepOnlyBrowserEntry(profile);
  const server = await startServer(profile, { checksTrust });
  const browser = await launchBrowser();
  const workbench = new Workbench(await openPage(browser, server.url(folder), pageOptions), folder);
  workbench.stop = async () => {
    await browser.close();
    await server.stop();
    rmSync(profile, { recursive: true, force: true, maxRetries: 3 });
  };
  try {
    await workbench.page.locator(".explorer-item", { hasText: "route.json" }).waitFor({ timeout: 90_000 });
    await workbench.untilExtensionsRun();
  } catch (error) {
    await workbench.stop();
    throw error;
  }
  return workbench;
}
