// Declares a value in many forms, and lets a second file try to read it. If that works, the edit must have a warning.
import assert from "node:assert/strict";
import { flatten } from "flatten-array";
import { complaintsOf, PYTHON, write } from "./scratch.mjs";

// A form is a declaration, with `@` for the literal, and the expression by which a second file would read it.
// The `hidden` ones are private by convention alone, so they can be read, and still get no warning.
const LANGUAGES = [
  {
    extension: ".py",
    literals: ["[[1, 2], [3]]", "((1, 2), (3,))"],
    heads: ["", "import os\n", "__all__ = ['other']\nother = 1\n"],
    forms: [
      ["g = @", "m.g"],
      ["G: list = @", "m.G"],
      ["a, g = 1, @", "m.g"],
      ["g = {'k': @}", "m.g['k']"],
      ["if True:\n    g = @", "m.g"],
      ["try:\n    g = @\nexcept Exception:\n    pass", "m.g"],
      ["__g__ = @", "m.__g__"],
      ["class A:\n    g = @", "m.A.g"],
      ["class A(object):\n    class B:\n        g = @", "m.A.B.g"],
      ["class A:\n    def __init__(self):\n        self.g = @", "m.A().g"],
      ["def f():\n    global g\n    g = @\nf()", "m.g"],
      ["def f():\n    g = @", "m.f() or m.g"],
      ["async def f():\n    if True:\n        g = @", "m.g"],
      ["class A:\n    def f(self):\n        g = @", "m.A().g"],
      ["class A:\n    __g = @", "m.A.__g"],
      ["def f():\n    class A:\n        g = @", "m.A.g"],
      ["if __name__ == '__main__':\n    g = @", "m.g"],
    ],
    hidden: ["_g = @", "class A:\n    _g = @", "class _A:\n    g = @"],
    read: (file, value) => [
      PYTHON,
      "-B",
      write("reader.py", `import ${file.slice(0, -3)} as m\nprint("got", (${value})[0][1])`),
    ],
  },
  {
    extension: ".cjs",
    literals: ["[[1, 2], [3]]"],
    heads: ["require('os');\n", "exports.other = 1;\n"],
    forms: [
      ["exports.g = @;", "m.g"],
      ["module.exports = { g: @ };", "m.g"],
      ["module.exports = @;", "m"],
      ["const g = @;\nmodule.exports = { g };", "m.g"],
      ["const g = @;\nexports.rows = g;", "m.rows"],
      ["g = @;", "g"],
      ["global.g = @;", "g"],
      ["this.g = @;", "m.g"],
      ["class A { g = @; }\nmodule.exports = A;", "new m().g"],
      ["class A { static g = @; }\nmodule.exports = { A };", "m.A.g"],
      ["class A { constructor() { this.g = @; } }\nexports.make = () => new A();", "m.make().g"],
      ["function A() { this.g = @; }\nexports.A = A;", "new m.A().g"],
      ["const g = @;", "m.g ?? g"],
      ["var g = @;", "m.g ?? g"],
      ["let g;\ng = @;", "m.g ?? g", "mentions it"],
      ["exports.f = function () { const g = @; };", "m.f() ?? g"],
      ["class A { g = @; }", "new A().g"],
      ["class A { #g = @; }\nmodule.exports = A;", "new m().g"],
    ],
    read: (file, value) => [
      process.execPath,
      write("reader.cjs", `const m = require("./${file}");\nconsole.log("got " + (${value})[0][1]);`),
    ],
  },
  {
    extension: ".mjs",
    literals: ["[[1, 2], [3]]"],
    heads: ["", "import 'os';\n"],
    forms: [
      ["export const g = @;", "m.g"],
      ["export let a = 1, g = @;", "m.g"],
      ["export default @;", "m.default"],
      ["const g = @;\nexport { g as rows };", "m.rows"],
      ["const g = @;\nexport default g;", "m.default"],
      ["class A { g = @; }\nexport default A;", "new m.default().g"],
      ["class A { g = @; }\nexport const a = new A();", "m.a.g"],
      ["export class A { g = @; }", "new m.A().g"],
      ["const g = @;\nexport const other = 1;", "m.g"],
      ["export class A { #g = @; }", "new m.A().g"],
    ],
    read: (file, value) => [
      process.execPath,
      write("reader.mjs", `import * as m from "./${file}";\nconsole.log("got " + (${value})[0][1]);`),
    ],
  },
  {
    extension: ".php",
    literals: ["[[1, 2], [3]]", "array(array(1, 2), array(3))"],
    heads: ["<?php\n", "<?php\ndeclare(strict_types=1);\n"],
    forms: [
      ["$g = @;", "$g"],
      ["if (true) { $g = @; }", "$g"],
      ["const G = @;", "G"],
      ["return @;", "$m"],
      ["function f() { global $g; $g = @; }\nf();", "$g"],
      ["class A { const G = @; }", "A::G"],
      ["class A { public static $g = @; }", "A::$g"],
      ["class A { protected $g = @; }", "(new class extends A { function f() { return $this->g; } })->f()"],
      ["trait T { private $g = @; }", "(new class { use T; function f() { return $this->g; } })->f()"],
      ["function f() { $g = @; }\nf();", "$g"],
      ["function f() { static $g = @; }\nf();", "$g"],
      ["class A { private $g = @; }", "(new A)->g"],
      ["class A { private const G = @; }", "A::G"],
    ],
    read: (file, value) => ["php", write("reader.php", `<?php $m = require "${file}"; echo "got ", (${value})[0][1];`)],
  },
  {
    extension: ".lua",
    literals: ["{{1, 2}, {3}}"],
    heads: ["", "local os = require('os')\n"],
    forms: [
      ["g = @", "g"],
      ["a, g = 1, @", "g"],
      ["_G.g = @", "g"],
      ["do\n  g = @\nend", "g"],
      ["function f()\n  g = @\nend\nf()", "g"],
      ["return @", "m"],
      ["local M = {}\nM.g = @\nreturn M", "m.g"],
      ["local g = @", "g"],
      ["local a, g = 1, @", "g"],
      ["function f()\n  local g = @\nend\nf()", "g"],
    ],
    read: (file, value) => [
      "lua",
      write("reader.lua", `local m = dofile("${file}")\nprint("got " .. (${value})[1][2])`),
    ],
  },
  {
    extension: ".rb",
    literals: ["[[1, 2], [3]]"],
    heads: ["", "require 'set'\n"],
    forms: [
      ["G = @", "G"],
      ["G = @.freeze", "G"],
      ["$g = @", "$g"],
      ["module M\n  G = @\n  X = 1\nend", "M::G"],
      ["class A\n  def initialize\n    AT_g = @\n    nil\n  end\nend", "Class.new(A) { def g = @g }.new.g"],
      ["class A\n  AT_AT_g = @\n  X = 1\nend", "A.class_variable_get(:@@g)"],
      ["AT_g = @", "@g"],
      ["g = @", "g"],
      ["def f\n  g = @\n  nil\nend\nf", "g"],
      ["class A\n  G = @\n  private_constant :G\nend", "A::G", "mentions it"],
    ],
    read: (file, value) => ["ruby", write("reader.rb", `require_relative "${file}"\nputs "got #{(${value})[0][1]}"`)],
  },
];

function judge({ extension, literals, heads, forms, hidden = [], read }) {
  const file = `values${extension}`;
  const counts = { reached: 0, kept: 0 };
  for (const [index, [form, value, mentionsIt]] of [...forms, ...hidden.map((form) => [form])].entries())
    for (const head of heads) {
      const literal = literals[index % literals.length];
      const source = `${head}${form.replace("@", literal).replaceAll("AT_", "@")}\n`;
      const start = source.indexOf("1, 2");
      const { diagnostics } = flatten(source, { file, selections: [{ start, end: start }] });
      const codes = diagnostics.map(({ code }) => code);
      write(file, source);
      const isReached = value !== undefined && complaintsOf(...read(file, value)).includes("got 2");
      assert.equal(
        codes.includes("exported"),
        isReached,
        `Other files ${isReached ? "can" : "cannot"} read:\n${source}`,
      );
      if (!isReached) assert.deepEqual(codes, mentionsIt ? ["uses"] : [], `A false warning for:\n${source}`);
      counts[isReached ? "reached" : "kept"]++;
    }
  assert.ok(counts.reached > 0 && counts.kept > 0);
  console.log(
    `${extension}: a second file read ${counts.reached} values, each with a warning, and ${counts.kept} private ones had none`,
  );
}

export function checkOtherFiles() {
  for (const forms of LANGUAGES) judge(forms);
}
