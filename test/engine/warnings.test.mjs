// Wherever a literal stands in a saved file, there is a warning unless it goes to a local name with no use.
import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { flatten } from "flatten-array";
import { checkProperty } from "../generators/property.mjs";
import { warningsOf as warningsIn } from "../diagnostics.mjs";
import { takeMarks } from "../marks.cjs";

// In each form, `@` stands for a value.
const EXPRESSIONS = [
  "f(@)",
  "f(1, @)",
  "o.m(@, 2)",
  "f(@).n",
  "@[0]",
  "a[@]",
  "@ + b",
  "b + @",
  "@ == b",
  "b ==\n@",
  "f(\n@\n)",
];
const C_LIKE = [...EXPRESSIONS, "c ? @ : b", "c ? b : @", "@.m()", "@\n.m()", "!@", "(x = @)"];

/**
 * `wrappers` make a larger value, in a way that is not harmless. `neutral` ones may be harmless by themselves.
 * `homes` are statements that would be harmless with a literal alone, and `exits` are statements that never are.
 */
const LANGUAGES = {
  javascript: {
    literal: "[[1], [2]]",
    wrappers: [
      ...C_LIKE,
      "() => @",
      "new T(@)",
      "await @",
      "[...@]",
      "{[@]: 1}",
      "`${@}`",
      "b ?? @",
      "<A v={@} />",
      "(() => { return @ })",
    ],
    neutral: ["[0, @]", "({k: @})", "(@)"],
    homes: ["const g = @;", "g = @", "function h() {\n  let a = 1, g = @\n}", "class A { g = @ }", "(@);"],
    exits: [
      "export const g = @;",
      "export default @;",
      "o.g = @;",
      "g += @;",
      "function h() { return @; }",
      "throw @;",
      "const [g] = @;",
      "for (const g of @) {}",
      "function h(g = @) {}",
      "a = g = @;",
    ],
  },
  python: {
    literal: "[[1], [2]]",
    wrappers: [
      ...EXPRESSIONS.filter((form) => form !== "b ==\n@"),
      "@ if c else b",
      "b if c else @",
      "lambda: @",
      "lambda x=@: x",
      "f(k=@)",
      "[x for x in @]",
      "[@ for x in y]",
      "not @",
      "(x := @)",
    ],
    neutral: ["{'k': @}", "(@)"],
    homes: ["g = @", "def h():\n    g = @\n", "a, g = 1, @", "class A:\n    g = @\n", "@"],
    exits: [
      "def h():\n    return @",
      "def h():\n    yield 1, @",
      "o.g = @",
      "g[0] = @",
      "g += @",
      "a, g = @",
      "for g in @:\n    pass",
      "assert @",
      "def h(g=@):\n    pass",
      "class A(B):\n    g = @",
    ],
  },
  ruby: {
    literal: "[[1], [2]]",
    wrappers: [
      ...C_LIKE,
      "f(k: @)",
      "b.each { @ }",
      "-> { @ }",
      "if c then @ else b end",
      '"#{@}"',
      "b << @",
      "(f b, @)",
    ],
    neutral: ["{ k: @ }", "(@)"],
    homes: ["g = @", "def h\n  g = @\n  1\nend", "a, g = 1, @"],
    exits: [
      "def h\n  @\nend",
      "def h\n  g = @\nend",
      "G = @",
      "puts @",
      "g = f b, @",
      "o.g = @",
      "g ||= @",
      "a, g = @",
      "b.map do\n  @\nend",
    ],
  },
  php: {
    literal: "[[1], [2]]",
    wrappers: [
      "f(@)",
      "$o->m(1, @)",
      "@[0]",
      "@ + $b",
      "$c ? @ : $b",
      "$b ?? @",
      "fn() => @",
      "new T(k: @)",
      "(object) @",
      "match ($c) { 1 => @ }",
    ],
    neutral: ["['k' => @]", "(@)"],
    homes: ["<?php $g = @;", "<?php function h() { $g = @; }"],
    exits: [
      "<?php return @;",
      "<?php $o->g = @;",
      "<?php $g[] = @;",
      "<?php [$g] = @;",
      "<?php foreach (@ as $g) {}",
      "<?php class A { public $g = @; }",
      "<?php echo @;",
    ],
  },
  lua: {
    literal: "{{1}, {2}}",
    wrappers: ["f(@)", "o:m(1, @)", "f{k = @}", "#@", "b or @", "c and @ or b", "a[@]", "function() return @ end"],
    neutral: ["{k = @}"],
    homes: ["local g = @", "local a, g = 1, @", "local function h()\n  local g = @\nend"],
    exits: ["return @", "M.g = @", "g[1] = @", "for _, g in ipairs(@) do end"],
  },
  go: {
    literal: "[][]int{{1}, {2}}",
    wrappers: [
      ...EXPRESSIONS.filter((form) => form !== "f(\n@\n)"),
      "T{@}",
      "T{k: @}",
      "&T{1, @}",
      "[]T{{@}}",
      "[]struct{ k [][]int }{{@}}",
      "func() any { return @ }",
    ],
    neutral: ["(@)"],
    homes: ["func h() { g := @ }", "var g = @", "func h() { a, g := 1, @ }", "var (\n\tg = @\n)"],
    exits: [
      "var G = @",
      "package p\nvar g = @",
      "func h() { g = @ }",
      "func h() { return nil, @ }",
      "func h() { c <- @ }",
      "func h() { for range @ {} }",
      "var g, k [][]int = @, nil",
    ],
  },
  rust: {
    literal: "vec![vec![1], vec![2]]",
    wrappers: [
      ...EXPRESSIONS,
      "m!(@)",
      "m! { k: @ }",
      "T { k: @ }",
      "(1, @)",
      "|| @",
      "if c { @ } else { b }",
      "match c { _ => @, }",
      "{ @ }",
      "@.len()",
    ],
    neutral: ["(@)"],
    homes: ["fn h() { let g = @; }", "fn h() { let mut g = @; }", "fn h() { @; }"],
    exits: [
      "fn h() -> T { @ }",
      "fn h() { return @; }",
      "fn h() { g = @; }",
      "pub static G: T = @;",
      "m! { let g = @; }",
      "fn h() { for g in @ {} }",
      "fn h() { let (a, g) = @; }",
    ],
  },
  java: {
    literal: "new int[][]{{1}, {2}}",
    wrappers: [...C_LIKE, "new T(@)", "() -> @", "(T) @", "switch (c) { default -> @; }"],
    neutral: ["(@)"],
    homes: ["class A { void h() { var g = @; } }", "class A { private Object g = @; }"],
    exits: [
      "class A { public Object g = @; }",
      "class A { T h() { return @; } }",
      "class A { void h() { g = @; } }",
      "interface A { Object g = @; }",
    ],
  },
  csharp: {
    literal: "new[] { new[] {1}, new[] {2} }",
    wrappers: [...C_LIKE, "new T { K = @ }", "new T { @ }", "new T { { 1, @ } }", "f(k: @)", "() => @", "b ?? @"],
    neutral: ["(@)"],
    homes: ["class A { void H() { var g = @; } }", "class A { object g = @; }"],
    exits: [
      "class A { T H() => @; }",
      "class A { T H() { yield return @; } }",
      "class A { public object G { get; } = @; }",
    ],
  },
  cpp: {
    literal: "vector<vector<int>>{{1}, {2}}",
    wrappers: [...C_LIKE, "T{@}", "T{.k = @}", "[] { return @; }", "o->m(@)"],
    neutral: ["(@)"],
    homes: ["void h() { auto g = @; }", "static auto g = @;"],
    exits: [
      "T h() { return @; }",
      "void h() { T g(@); }",
      "void h() { cout << @; }",
      "#include <a>\nauto g = @;",
      "auto A::g = @;",
    ],
  },
  kotlin: {
    literal: "listOf(listOf(1), listOf(2))",
    wrappers: [
      ...EXPRESSIONS,
      "b to @",
      "b to\n@",
      "f(k = @)",
      "if (c) @ else b",
      "if (c) b else @",
      "run { @ }",
      "when { c -> @ }",
      "b ?: @",
      '"${@}"',
    ],
    neutral: ["(@)"],
    homes: ["fun h() { val g = @ }", "val g = @", "class A { private val g = @ }"],
    exits: [
      "fun h(): T { return @ }",
      "val g by lazy { @ }",
      "class A : B { override val g = @ }",
      "fun h() { g = @ }",
    ],
  },
  swift: {
    literal: "[[1], [2]]",
    wrappers: [
      ...EXPRESSIONS,
      "c ? @ : b",
      "f(k: @)",
      "b.map { _ in @ }",
      "b.map { @ }",
      "b ?? @",
      '["k": @]',
      "(k: @, 1)",
      '"\\(@)"',
      "#m(@)",
    ],
    neutral: ["(@)"],
    homes: ["func h() { let g = @ }", "let g = @", "struct A { private var g = @ }"],
    exits: [
      "func h() -> T { @ }",
      "var g: T { @ }",
      "struct A: B { let g = @ }",
      "func h() { g = @ }",
      "var g = @ { didSet {} }",
    ],
  },
  dart: {
    literal: "[[1], [2]]",
    wrappers: [...C_LIKE, "f(k: @)", "() => @", "{'k': @}", "b ?? @", "'${@}'"],
    neutral: ["(@)"],
    homes: ["void h() { var g = @; }", "final _g = @;"],
    exits: [
      "T h() => @;",
      "T get g => @;",
      "T h() { return @; }",
      "import 'a';\nfinal g = @;",
      "void h() { o..g = @; }",
    ],
  },
};

const fill = (forms, literal) => forms.reduce((inner, form) => form.replace("@", () => inner), `«${literal}»`);

function warningsOf(language, marked, file) {
  const { text, selections } = takeMarks(marked);
  const result = flatten(text, { language, file, selections });
  assert.notEqual(result.text, text, marked);
  return warningsIn(result);
}

for (const [language, { literal, wrappers, neutral, homes, exits }] of Object.entries(LANGUAGES)) {
  const anyOf = (...lists) => fc.constantFrom(...lists.flat());
  const some = fc.array(anyOf(wrappers, neutral), { maxLength: 2 });

  test(`a literal in other code gets a warning (${language})`, () => {
    const floors = { "in a harmless statement": 0.1, "wrapped three times": 0.3 };
    checkProperty(
      400,
      floors,
      [some, anyOf(wrappers), some, anyOf(homes, exits)],
      (inner, wrapper, outer, statement, reach) => {
        const marked = fill([...inner, wrapper, ...outer, statement], literal);
        assert.notDeepEqual(warningsOf(language, marked, "saved"), [], marked);
        reach("in a harmless statement", homes.includes(statement));
        reach("wrapped three times", inner.length + outer.length >= 2);
      },
    );
  });

  test(`a literal that leaves its statement gets a warning (${language})`, () => {
    for (const marked of exits.flatMap((exit) => ["@", ...neutral].map((form) => fill([form, exit], literal))))
      assert.notDeepEqual(warningsOf(language, marked, "saved"), [], marked);
  });

  test(`a harmless edit gets none (${language})`, () => {
    for (const marked of homes.flatMap((home) => ["@", ...neutral].map((form) => fill([form, home], literal))))
      assert.deepEqual(warningsOf(language, marked), [], marked);
  });
}
