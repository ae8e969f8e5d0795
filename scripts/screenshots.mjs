// Makes the pictures in media/ from the real editor. With a folder as its argument, it photographs every surface
// in a light and a dark theme into that folder instead, for a look at them all. Further arguments name the surfaces.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import inputs from "../test/bench/inputs.cjs";
import { launchBrowser, openPage } from "../test/host/browser.mjs";
import { projectRoot } from "../test/host/install.mjs";
import { startWorkbench } from "../test/ui/workbench.mjs";

const media = join(projectRoot, "media");
const SETTLE_MS = 1500;

const SURFACES = {
  async preview(bench) {
    await bench.open("accounts.js", "6:5");
    // The language server's progress would be in the status bar.
    await bench.page.waitForTimeout(4 * SETTLE_MS);
    await bench.press("Control+k", "Shift+A");
    await bench.page.locator(".monaco-diff-editor .char-delete").first().waitFor();
  },
  async options(bench) {
    await bench.open("route.json", "13:9");
    await bench.command("Flatten: Flatten Array With Options…");
    await bench.picker.getByText("1 level").waitFor();
    await bench.press("ArrowDown");
  },
  async optionsAtTop(bench) {
    await bench.open("top.json", "1:2", "[[1, [2]], [null, [3]]]");
    await bench.command("Flatten: Flatten Array With Options…");
    await bench.picker.getByText("1 level").waitFor();
  },
  async inspect(bench) {
    await bench.open("route.json", "13:9");
    await bench.command("Flatten: Inspect Array");
  },
  async paths(bench) {
    await bench.open("messages.jsonc", "2:3");
    await bench.command("Flatten: Preview Object as Dotted Keys");
    await bench.page.locator(".monaco-diff-editor .char-delete").first().waitFor();
  },
  async patterns(bench) {
    await bench.open("route.json");
    await bench.press("Control+k", "a");
    await bench.picker.getByText("levels deep").first().waitFor();
  },
  async excerpt(bench) {
    await bench.open("rings.json", "1:2", inputs.rings(3.6));
    await bench.press("Control+k", "Shift+A");
    await bench.page.locator(".monaco-diff-editor .char-delete").first().waitFor();
  },
  async consoleOutput(bench) {
    await bench.open("printed.py", "1:3", "[[7 8]\n [9 6]]");
    await bench.press("Control+k", "a");
  },
  async menu(bench) {
    await bench.open("readings.py", "4:7");
    await bench.press("Control+a");
    await (await bench.rightClick("20.5")).getByText("More Flatten Commands").hover();
  },
  async action(bench) {
    await bench.open("Board.java", "5:36");
    await bench.command("Refactor...");
  },
  async status(bench) {
    await bench.open("alias.ts", "1:17", "const a: Grid = [[1], [{}], f([2])];");
    await bench.press("Control+k", "a");
  },
  async affected(bench) {
    const code =
      "const grid = [[1, 2], [3, 4]];\n\nconst corner = grid[0][0].toFixed();\nfor (let i = 0; i < grid.length; i++) console.log(i);\n";
    await bench.open("grid.ts", "1:16", `${code}const width = grid[0].length;\n`);
    await bench.page.waitForTimeout(4 * SETTLE_MS);
    await bench.press("Control+k", "a");
    await bench.page.locator(".statusbar").getByText("warnings").click();
    await bench.page.locator(".markers-panel").getByText("does not exist").first().waitFor();
    await bench.command("View: Focus Active Editor Group");
    await bench.press("Control+Home", "ArrowDown", "ArrowDown", "Control+ArrowRight", "Control+ArrowRight");
    await bench.press("Control+ArrowRight", "Control+ArrowRight", "Control+.");
    await bench.page.locator(".action-widget").waitFor();
  },
  async typedPath(bench) {
    await bench.open("orders.json");
    await bench.command("Flatten: Gather Into One Array");
    await bench.picker.getByText("Type a JSONPath").click();
    await bench.picker.getByText("such as").waitFor();
    await bench.page.keyboard.type("..items[-1]");
    await bench.picker.getByText("match").waitFor();
  },
  async fields(bench) {
    await bench.open("orders.json");
    await bench.command("Flatten: Gather Into One Array");
    await bench.picker.getByText("values").first().waitFor();
  },
  async table(bench) {
    await bench.open("orders.json", "3:8");
    await bench.command("Flatten: Flatten Records to Table");
    await bench.picker.getByText("each of items").click();
  },
  async tableOptions(bench) {
    await bench.open("orders.json");
    await bench.command("Flatten: Flatten Records to Table With Options…");
    await bench.picker.getByText("each of items").waitFor();
    for (let step = 0; step < 5; step++) await bench.press("ArrowDown");
  },
  async columns(bench) {
    await bench.open("orders.json");
    await bench.command("Flatten: Flatten Records to Table With Options…");
    await bench.picker.getByText("Choose columns").click();
  },
  async saving(bench) {
    await bench.open("large.json", "1:1", JSON.stringify([{ long: "x".repeat(10_000), n: Array(5300).fill(1) }]));
    await bench.command("Flatten: Flatten Records to Table");
    await bench.picker.getByText("each of n").click();
    await bench.picker.getByText("too large").waitFor();
  },
  async quoting(bench) {
    await bench.open("hosts.yaml", "1:1", "hosts:\n  shop.example:\n    port: 80 # plain\n");
    await bench.command("Flatten: Preview Object as Dotted Keys");
    await bench.picker.getByText("Quote the keys").waitFor();
  },
  async error(bench) {
    await bench.open("broken.json", "1:2", "[[1],\n [2 3]]");
    await bench.press("Control+k", "a");
  },
  async settings(bench) {
    await bench.open("route.json");
    await bench.command("Preferences: Open Settings (UI)");
    await bench.page.locator(".settings-editor .monaco-editor.focused").waitFor();
    await bench.page.keyboard.type("@ext:flatten-array.flatten-array");
  },
  async page(bench) {
    await bench.open("route.json");
    await bench.command("View: Show Extensions");
    await bench.page.locator(".extension-list-item", { hasText: "Flatten Array" }).first().click();
    await bench.page.waitForTimeout(3 * SETTLE_MS);
  },
};

async function drawIcon() {
  const browser = await launchBrowser();
  const page = await openPage(browser, pathToFileURL(join(media, "icon.svg")).href, {
    viewport: { width: 256, height: 256 },
  });
  await page.screenshot({ path: join(media, "icon.png"), omitBackground: true });
  await browser.close();
}

async function photograph(theme, names, pathOf, height) {
  const settings = {
    "workbench.colorTheme": `Default ${theme} Modern`,
    "workbench.activityBar.location": "hidden",
    "editor.minimap.enabled": false,
    "editor.fontSize": 13,
    "breadcrumbs.enabled": false,
    "window.commandCenter": false,
    "window.title": "${activeEditorShort}",
    "diffEditor.useInlineViewWhenSpaceIsLimited": false,
  };
  const bench = await startWorkbench({ settings, pageOptions: { viewport: { width: 1000, height } } });
  try {
    await bench.command("View: Toggle Primary Side Bar Visibility");
    for (const name of names) {
      await SURFACES[name](bench);
      await bench.page.mouse.move(0, 0);
      await bench.page.waitForTimeout(SETTLE_MS);
      await bench.page.screenshot({ path: pathOf(name) });
    }
  } finally {
    await bench.stop();
  }
}

const [folder, ...names] = process.argv.slice(2);
if (folder) {
  mkdirSync(folder, { recursive: true });
  for (const theme of ["Light", "Dark"])
    await photograph(
      theme,
      names.length > 0 ? names : Object.keys(SURFACES),
      (name) => join(folder, `${name}-${theme}.png`),
      620,
    );
} else {
  await drawIcon();
  await photograph("Dark", ["preview"], (name) => join(media, `${name}.png`), 290);
  await photograph("Dark", ["affected"], (name) => join(media, `${name}.png`), 480);
  await photograph("Dark", ["tableOptions"], () => join(media, "table.png"), 620);
}
