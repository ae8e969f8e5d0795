// Flattening in Java: what is a literal there, and what keeps the result valid.
import { characters, toldToCheck, raw, typed } from "../../case-parts.mjs";

const typedJava = typed("java");
const inJavaClass = (name, before, after, rules) => [
  name,
  "java",
  `class A { ${before} }`,
  typeof after === "string" ? `class A { ${after} }` : after,
  rules,
];

export default [
  [
    "a half-typed type is left, with a warning",
    "java",
    "var a = new int<[][]{{1}, row};",
    { text: "var a = new int<[][]{1, row};", notes: "warning type 1:13; note exported 1:5" },
  ],
  ["a bare initializer", "java", "{{1}, {2}}", "{1, 2}"],
  ["a bare expression", "java", "List.of(List.of(1), List.of(2))", "List.of(1, 2)"],
  [
    "a declared type is kept on request",
    "java",
    "int[][] a = {{1}, {2}};",
    { text: "int[][] a = {1, 2};", warns: /left as it is/, notes: "warning type 1:1; note exported 1:9" },
    { declaredTypes: "keep" },
  ],
  [
    "braces selected in a method",
    "java",
    "private int[][] f() { return new int[][]«{{1}, {2}}»; }",
    {
      text: "private int[][] f() { return new int[]{1, 2}; }",
      notes: "warning usedInPlace 1:30",
    },
  ],
  [
    "type arguments",
    "java",
    "var a = List.<List<Integer>>of(List.of(1), List.of(2));",
    "var a = List.<Integer>of(1, 2);",
  ],
  [
    "a constructor's type arguments",
    "java",
    'var a = new ArrayList<List<String>>(List.of(List.of("a"), List.of("b")));',
    'var a = new ArrayList<String>(List.of("a", "b"));',
  ],
  [
    "an exposed initializer",
    "java",
    "var a = List.of(new int[][]{{1}, {2}}, 3);",
    {
      text: "var a = List.of(new int[]{1}, new int[]{2}, 3);",
      warns: /mix rows/,
      notes: "warning mixedElements 1:9; note exported 1:5",
    },
    { depth: 1 },
  ],
  [
    "an initializer that keeps its place",
    "java",
    "var a = new int[][][]{{{1}}, {{2}}};",
    "var a = new int[][]{{1}, {2}};",
    { depth: 1 },
  ],
  ["a comment in a type", "java", "var a = new int[/* rows */][]{{1}};", "var a = new int[]/* rows */{1};"],
  ["a size beside an initializer", "java", "var a = new int[1][]{{1}};", { error: "syntax", line: 1, column: 17 }],
  ["mixed levels", "java", "var a = new int[][]{{1}, row};", "var a = new Object[]{1, row};"],
  [
    "rows follow a shorter type",
    "java",
    "a = new int[][]{{1},\n                {2}};",
    {
      text: "a = new int[]{1,\n              2};",
      warns: /declared somewhere else/,
      notes: "warning type 1:1; note exported 1:1",
    },
  ],
  [
    "an array as the varargs",
    "java",
    "var a = Arrays.asList(new int[][]{{1}, {2}});",
    "var a = Arrays.asList(new Integer[]{1, 2});",
  ],
  ["a sole element that might be an array", "java", "var a = List.of(List.of(), x);", "var a = List.of((Object) x);"],
  [
    "suffixes in a set",
    "java",
    "var a = Set.of(List.of(1, 1L), List.of(0x1, 'a', 1f));",
    "var a = Set.of(1, 1L, 'a', 1f);",
  ],
  [
    "a text block",
    "java",
    `var a = List.of("""\n  a\\"""\n  """, 'c');`,
    raw`var a = List.of("a", "\"", "\"", "\"", "\n", 'c');`,
    characters,
  ],
  [
    "initializer",
    "java",
    "Object[] a = { 1, 2, new Object[]{ 3, new Object[]{ 5 } }, 8 };",
    "Object[] a = { 1, 2, 3, 5, 8 };",
  ],
  ["List.of", "java", "var a = List.of(1,2,List.of(3,4),List.of(5,6),7);", "var a = List.of(1,2,3,4,5,6,7);"],
  [
    "mixed",
    "java",
    'var a = List.of("A", Arrays.asList("B"), new String[][]{{"Q", "R"}, {"S"}}, Map.of("k", 1));',
    'var a = List.of("A", "B", "Q", "R", "S", Map.of("k", 1));',
  ],
  ["dimensions", "java", "var a = new int[][]{{1, 2}, {‸3}};", "var a = new int[]{1, 2, 3};"],
  ["a size is not content", "java", "var a = List.of(List.of(new int[3]), 1);", "var a = List.of(new int[3], 1);"],
  [
    "varargs",
    "java",
    "var a = List.of(List.of(1), Arrays.asList(names));",
    {
      text: "var a = List.of(1, Arrays.asList(names));",
      notes: "warning mixedElements 1:9; note exported 1:5; note soleArgument 1:29",
    },
  ],
  ["typed", "java", 'var a = List.of("A", List.of(1));', { error: "type" }, { elementType: "string" }],
  [
    "a call's brackets in Java",
    "java",
    "var a = List.of«(List.of(1), List.of(2, List.of(3)))»;",
    { text: "var a = List.of(List.of(1), List.of(2, 3));", notes: "warning usedInPlace 1:29" },
  ],
  [
    "module words as names",
    "java",
    "class A { int[][] a = {{‸e.from, e.to}, {with}}; }",
    "class A { int[] a = {e.from, e.to, with}; }",
  ],
  [
    "a record pattern",
    "java",
    "class A { Object[][] a = {{‸1}, {p instanceof P(int x)}}; }",
    "class A { Object[] a = {1, p instanceof P(int x)}; }",
  ],
  [
    "a comparison is not a type argument",
    "java",
    "class A { Object[][] a = {{‸i<MAX, null, j>>1}, {2}}; }",
    { text: "class A { Object[] a = {i<MAX, j>>1, 2}; }", dropped: 1 },
    { nulls: "drop" },
  ],
  [
    "a stray mark among type arguments",
    "java",
    "x = List.of(new ArrayList<#>(List.of(1)));",
    { error: "syntax", column: 27 },
  ],
  inJavaClass("a declared array", "int[][] a = {{‸1}, {2}};", "int[] a = {1, 2};"),
  inJavaClass("brackets after the name", "int a[][] = {{‸1}, {2}};", "int a[] = {1, 2};"),
  inJavaClass("both types", "int[][][] a = new int[][][]{{{‸1}}, {{2}}};", "int[][] a = new int[][]{{1}, {2}};", {
    depth: 1,
  }),
  inJavaClass(
    "a declared list",
    "List<List<Long>> a = List.of(List.of(‸1L), List.of(2L));",
    "List<Long> a = List.of(1L, 2L);",
  ),
  inJavaClass(
    "a list of arrays",
    "List<int[]> a = List.of(new int[]{‸1}, new int[]{2});",
    "List<Integer> a = List.of(1, 2);",
  ),
  inJavaClass(
    "a type that serves two",
    "int[][] a = {{‸1}, {2}}, b = {{3}};",
    toldToCheck("class A { int[][] a = {1, 2}, b = {{3}}; }", "another variable"),
  ),
  inJavaClass("longs would become integers", "Object a = List.of(‸new long[]{1}, new long[]{2L});", {
    text: "class A { Object a = List.of(new long[]{1}, 2L); }",
    warns: /mix rows/,
  }),
  inJavaClass(
    "a char would become a number",
    "Object[] a = {‸new char[]{65}, new char[]{'b'}};",
    "Object[] a = {new char[]{65}, 'b'};",
  ),
  inJavaClass(
    "a repeated name in a set",
    "Object a = Set.of(‸List.of(C.A, C.B), List.of(C.A, C.D));",
    "Object a = Set.of(C.A, C.B, C.D);",
  ),
  inJavaClass("a null that List.of rejects", "Object a = List.of(‸Arrays.asList(1, null), List.of(2));", {
    error: "null",
  }),
  typedJava("brackets on both sides", "int[] a[] = {{‸1}};", "int a[] = {1};"),
  typedJava("a wildcard", "List<? extends List<Long>> a = «List.of(List.of(1L))»;", "List<Long> a = List.of(1L);"),
  typedJava(
    "the exact class",
    "List<long[]> a = List.<long[]>of(new long[]{‸1L});",
    "List<Long> a = List.<Long>of(1L);",
  ),
  typedJava(
    "a sole element of a known type",
    "List<String[]> a = List.of(new String[]{‸x}, new String[]{});",
    "List<String> a = List.of(x);",
  ),
  typedJava("two variables", "int[][] b, a = {{‸1}};", toldToCheck("int[][] b, a = {1};", "another variable")),
  typedJava(
    "primitives are not objects",
    "Object[] a = new int[][]{{‸1}};",
    toldToCheck("Object[] a = new int[]{1};", "primitives"),
  ),
  typedJava(
    "calls in a set",
    "x = Set.of(List.of(‸f(), 1), List.of(f(), 2));",
    toldToCheck("x = Set.of(f(), 1, f(), 2);", "would throw"),
  ),
  inJavaClass("doubles among doubles", "double[][] a = {{‸1}, {n}};", "double[] a = {1, n};"),
  inJavaClass("a name may be narrower", "Object a = List.of(‸new int[]{n}, new byte[]{(byte) 1});", {
    text: "class A { Object a = List.of(new int[]{n}, (byte) 1); }",
    warns: /mix rows/,
  }),
  inJavaClass("a dropped null", "Object a = List.of(‸Arrays.asList(1, null));", "Object a = List.of(1);", {
    nulls: "drop",
  }),
  inJavaClass(
    "equal lists in a set",
    "Object a = Set.of(‸List.of(List.of(1), List.of(1), 2));",
    { text: "class A { Object a = Set.of(List.of(1), 2); }", warns: /mix rows/ },
    { depth: 1 },
  ),
  [
    "a boxed type",
    "java",
    "class A { Object a = List.<long[]>of(new long[]{‸1L, 2L}); }",
    "class A { Object a = List.<Long>of(1L, 2L); }",
  ],
  [
    "a box that narrows",
    "java",
    "Object a = List.of(new Byte[]{‸1}, new Integer[]{2});",
    {
      text: "Object a = List.of(new Byte[]{1}, 2);",
      kept: 1,
      notes: "warning mixedElements 1:12; note exported 1:8; note converts 1:20",
    },
  ],
];
