// The rule `strings`.
import { characters, raw } from "../../case-parts.mjs";

export default [
  [
    "escapes of one code point",
    "javascript",
    raw`['\u{1F600}\ud83d\ude00\x41']`,
    raw`['\u{1F600}', '\ud83d\ude00', '\x41']`,
    { strings: "codePoints" },
  ],
  ["a combining escape", "json", raw`["e\u0301\r\n"]`, raw`["e\u0301", "\r\n"]`, characters],
  ["flags across chunks", "json", `["${"🇩🇪".repeat(100)}"]`, `[${Array(100).fill('"🇩🇪"').join(", ")}]`, characters],
  ["templates", "javascript", "[`ab`, `c${d}`]", "[`a`, `b`, `c${d}`]", characters],
  ["JSON in JSON in a string", "json", raw`["[\"[1]\", 2]", "[1,]"]`, '[1, 2, "[1,]"]', { strings: "json" }],
  ["a JSON string costs a level", "json", '["[1, [2]]"]', "[1, [2]]", { strings: "json", depth: 1 }],
  [
    "raw and adjacent strings",
    "python",
    raw`[r'a\b', u'c' "d", '''e'f''', '\d']`,
    raw`[r'a', '\\', r'b', u'c', "d", '''e''', '''\'''', '''f''', '\\', 'd']`,
    characters,
  ],
  ["a comment between strings", "python", "[['a' # c\n 'b']]", "['a' # c\n 'b']", characters],
  ["bytes with escapes", "python", raw`[b"a\x00" b"\n", rb"\n"]`, "[97, 0, 10, 92, 110]", { iterables: ["bytes"] }],
  ["JSON that is not Python", "python", '["[1, true]", "[1, [2]]"]', '["[1, true]", 1, 2]', { strings: "json" }],
  [
    "a string with its own escapes is split",
    "php",
    "$a = [‸'\\'\\d'];",
    "$a = ['\\'', '\\\\', 'd'];",
    { strings: "characters" },
  ],
  ["characters", "javascript", "['ab', ['c', ''], 1]", "['a', 'b', 'c', 1]", { strings: "characters" }],
  ["graphemes", "json", '["a👍🏽"]', '["a", "👍🏽"]', { strings: "characters" }],
  ["code points", "json", '["a👍🏽"]', '["a", "👍", "🏽"]', { strings: "codePoints" }],
  ["escapes", "json", String.raw`["a\"\n"]`, String.raw`["a", "\"", "\n"]`, { strings: "characters" }],
  ["splitting costs a level", "json", '["ab", ["cd"]]', '["a", "b", "cd"]', { strings: "characters", depth: 1 }],
  [
    "JSON in a string",
    "json",
    String.raw`["[1.0, [\"a\"]]", "[no", "{}"]`,
    '[1.0, "a", "[no", "{}"]',
    { strings: "json" },
  ],
  [
    "Unicode escapes come first",
    "java",
    String.raw`x = List.of("\u005cn\u005c"\\u0", "");`,
    {
      text: String.raw`x = List.of("\u005cn", "\u005c"", "\\", "u", "0");`,
      notes: "warning type 1:1; note exported 1:1",
    },
    { strings: "codePoints" },
  ],
  [
    "a no-break space is not white space",
    "java",
    'x = List.of("""\n  \u00a0a\u00a0\\u0020\n  \\u0022""", "");',
    { text: 'x = List.of("\u00a0", "a", "\u00a0", "\\n", "\\"");', notes: "warning type 1:1; note exported 1:1" },
    { strings: "codePoints" },
  ],
  ["pieces stay strings", "yaml", "- a 1\n", '- a\n- " "\n- "1"\n', { strings: "characters" }],
];
