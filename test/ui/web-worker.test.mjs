import { after, before, test } from "node:test";
import { startWorkbench, until } from "./workbench.mjs";

let bench;
before(async () => {
  bench = await startWorkbench({
    inWebWorker: true,
    checksTrust: true,
    settings: { "security.workspace.trust.startupPrompt": "never" },
  });
});
after(() => bench?.stop());

test("the parsers that load on first use run there too", async () => {
  await bench.open("worker.md", "2:7", "```ts\nx = [[1], [a as T]]\n```");
  await bench.command("Flatten: Flatten Array");
  await until(() => bench.text(), "```ts\nx = [1, a as T]\n```");
  await bench.open("worker.yaml", "1:5", "- - 1\n  - 2");
  await bench.command("Flatten: Flatten Array");
  await until(() => bench.text(), "- 1\n- 2");
});

test("flattens and previews in the web worker host, in a workspace that is not trusted", async () => {
  await until(() => bench.status(), /Restricted Mode/);
  await bench.open("worker.py", "1:7", "x = [[1.], [(a, 'é')]]");
  await bench.command("Flatten: Flatten Array One Level");
  await until(() => bench.text(), "x = [1., (a, 'é')]");
  await bench.command("Flatten: Preview Flattened Array");
  await bench.page.locator(".editor-actions").getByRole("button", { name: "Apply" }).click();
  await until(() => bench.text(), "x = [1., a, 'é']");
});
