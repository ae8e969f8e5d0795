// An ESLint rule. The plugins that have one pass over `import type`, and a circle of types is as hard to read.
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

function fileOf(specifier, importer) {
  const path = resolve(dirname(importer), specifier);
  return specifier.startsWith(".") ? [`${path}.ts`, resolve(path, "index.ts")].find(existsSync) : undefined;
}

const imports = new Map();

function importsOf(file) {
  const text = readFileSync(file, "utf8");
  if (imports.get(file)?.text !== text) {
    const files = ts.preProcessFile(text).importedFiles.flatMap(({ fileName }) => fileOf(fileName, file) ?? []);
    imports.set(file, { text, files });
  }
  return imports.get(file).files;
}

function pathTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const rest = pathTo(goal, next, seen);
    if (rest) return [file, ...rest];
  }
  return undefined;
}

export const noImportCircle = {
  create(context) {
    const seen = new Set();
    return {
      ":matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration)[source]"(node) {
        const file = fileOf(node.source.value, context.filename);
        const circle = file && pathTo(context.filename, file, seen)?.map((each) => relative(context.cwd, each));
        if (circle) context.report({ node, message: `This import closes a circle: ${circle.join(" → ")}.` });
      },
    };
  },
};
