// YAML as people write it: blocks and flow, with comments, empty lines and text on several lines.
import fc from "fast-check";

const KEYS = ["a", "b", "name", "x y", "a.b", '"on"', "'404'", "'k: v'", "'[0]'", '""', "é", '"\\t"', "'<<'", "Done."];
const SCALARS = [
  "1",
  "-2.50",
  "0x1F",
  "~",
  "true",
  "s",
  "1.2.3",
  "it's",
  "a:b",
  "a#b",
  "'#, ]'",
  '"\\n"',
  "9007199254740993",
];
const BLOCK_ONLY = ["a, b", "x[0]", "{}", "[]", "!!str 1"];
const HEADERS = [
  "",
  "",
  "",
  "\ufeff",
  "---\n",
  "%YAML 1.1\n---\n",
  "%TAG !e! tag:x,2000:\n--- # top\n",
  "- [[0]]\n---\n",
];
const ENDINGS = ["\n", "\n", "", "\n\n", "\n ", "\n    ", "\n       \n", "\n\t\n", "\n...\n", "\n---\nz: {y: [[1]]}\n"];

/** Writes one document from a stream of numbers. A regular one has only blocks, and comments only on its scalars. */
function writer(numbers, isRegular) {
  let [used, notes, beginsList] = [0, 0, false];
  const pick = (...choices) => choices[numbers[used++ % numbers.length] % choices.length];
  const odd = (usual, ...others) => (isRegular ? usual : pick(usual, usual, ...others));
  const note = () => `# note${notes++}: [`;
  const trailing = () => (pick(0, 0, 0, 1) ? ` ${note()}` : "");
  const pad = (column) => " ".repeat(Math.max(0, column));
  const several = (make) => Array.from({ length: pick(1, 2, 2, 3) }, make);
  const keys = () => [...new Set(several(() => pick(...(isRegular ? KEYS.slice(0, 6) : KEYS))))];

  function flow(depth, column) {
    const gap = () => (pick(0, 0, 0, 0, 1) ? `${trailing()}\n${pad(column + pick(1, 2, 5))}` : pick("", " "));
    const value = () =>
      depth > 0 && pick(0, 1) ? flow(depth - 1, column) : pick(...SCALARS, "[]", `two\n${pad(column + 1)}lines`);
    const member = (key) => `${key}: ${pick(0, 1, 1, 1, 1) ? value() : ""}`;
    if (pick(0, 0, 1)) return `{${keys().map((key) => gap() + member(key))}${gap()}}`;
    return `[${several(() => gap() + (pick(0, 0, 0, 0, 1) ? member("k") : value()))}${gap()}]`;
  }

  function text(column) {
    const [header, step] = [pick("|", ">-", odd("|-", "|+", "|1", ">+2")), odd(2, 1, 4)];
    const indent = pad(column + Number(/\d/.exec(header)?.[0] ?? step));
    const end = header.includes("+") ? pick("", "\n") : "";
    if (odd(false, false, false, false, false, true)) return ` ${header}${trailing()}${end}`;
    return ` ${header}${trailing()}\n${indent}${/\d/.test(header) ? " " : ""}one:\n\n${indent}  # two${end}`;
  }

  /** What follows a key's colon or a dash. */
  function value(depth, column, isElement, form) {
    if (form === "scalar") return ` ${pick(...SCALARS, ...BLOCK_ONLY)}${trailing()}`;
    if (form === "text") return text(column);
    if (form === "empty") return trailing();
    if (form === "flow") return ` ${flow(2, column)}${trailing()}`;
    if (form === "folded") return `${trailing()}\n${pad(column + 3)}'two\n${pad(column + 1)}lines'`;
    const anchor = odd("", "", "", "", ` &n${used}`);
    if (isElement && !anchor && odd(true, false)) return ` ${block(depth - 1, column + 2, form, true)}`;
    const step = odd(2, 4, form === "sequence" && !isElement ? 0 : 1);
    return `${anchor}${odd("", trailing())}\n${block(depth - 1, column + step, form)}`;
  }

  function block(depth, column, kind, isCompact = false) {
    const marks = kind === "mapping" ? keys().map((key) => `${key}:`) : several(() => "-");
    // A comment above a list's first value comes back above the list's key.
    beginsList ||= kind === "sequence";
    const entries = marks.map((mark, index) => {
      const nested = depth > 0 ? ["mapping", "mapping", "sequence", "sequence"] : [];
      const form = pick("scalar", "scalar", "text", odd("empty", "flow", "flow", "flow", "folded"), ...nested);
      beginsList &&= index === 0;
      if (index === 0 && isCompact) return mark + value(depth, column, mark === "-", form);
      const emptyLine = index > 0 ? pick("", "", "\n") : "";
      const mayHaveComment = !isRegular || (!nested.includes(form) && !beginsList);
      const comment = mayHaveComment && pick(0, 0, 1) ? `${pad(odd(column, 0))}${note()}\n` : "";
      return emptyLine + comment + pad(column) + mark + value(depth, column, mark === "-", form);
    });
    return entries.join("\n");
  }

  return (kind) => `${block(3, 0, kind)}\n`;
}

export function documents(kind, isRegular = false) {
  const numbers = fc.noBias(fc.array(fc.nat(5039), { minLength: 97, maxLength: 97 }));
  return fc.tuple(numbers, fc.constantFrom("\n", "\n", "\r\n")).map(([each, lineBreak]) => {
    const text = writer(each, isRegular)(kind).replaceAll("\n", lineBreak);
    // A regular document has one kind of quotes.
    return isRegular ? text.replace(/'(404|#, \])'/g, '"$1"') : text;
  });
}

/** The same text as an editor may leave it. Some of these are no longer valid, and some have other values. */
export function asSaved(text, numbers) {
  let used = 0;
  const pick = (...choices) => choices[numbers[used++ % numbers.length] % choices.length];
  const seldom = (...choices) => (pick(0, 0, 0, 0, 0, 0, 0, 0, 0, 1) ? pick(...choices) : "");
  const header = pick(...HEADERS);
  const lines = text
    .replace(/\r?\n$/, "")
    .split(/\r?\n/)
    .map((line) => {
      const tabbed = seldom(1) || seldom(1) ? line.replace(/ (?=# note)|^(?=# note)/, "\t") : line;
      const spaces = " ".repeat(pick(1, 2, 3, 4, 6, 8, 11));
      return tabbed + seldom(" ", "\t", "") + seldom("\n", `\n${spaces}`, `\n${spaces}`, "\n\t", `\n${spaces}\t`);
    });
  const body = lines.join("\n").replaceAll("!!str", header.includes("%TAG") ? "!e!f" : "!!str");
  const saved = header + body.replaceAll("0x1F", header.includes("1.1") ? "010" : "0x1F") + pick(...ENDINGS);
  return text.includes("\r") ? saved.replaceAll("\n", "\r\n") : saved;
}
