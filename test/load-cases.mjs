import { readdirSync } from "node:fs";

/** Each file under cases/, with its cases. */
export async function loadCases() {
  const files = readdirSync(new URL("cases", import.meta.url), { recursive: true })
    .filter((file) => file.endsWith(".mjs"))
    .map((file) => file.replaceAll("\\", "/"))
    .sort();
  return Promise.all(files.map(async (file) => ({ file, cases: (await import(`./cases/${file}`)).default })));
}
