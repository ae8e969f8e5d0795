import type { ParsedLanguage } from "../../parse/language";
import { anchorsAround } from "./anchors";
import { YAML_CURSOR_RULES } from "./cursor-rules";
import { asYaml } from "./outline";
import { keepFlowValid, YAML_PRINTERS } from "./print";
import { YamlKeys } from "./print/keys";
import { readYaml } from "./read";
import { YAML_CHECKS } from "./result-checks";

export const yaml: ParsedLanguage = {
  name: "YAML",
  // Other extensions give YAML files ids of their own.
  ids: {
    yaml: [".yaml", ".yml"],
    dockercompose: [],
    "github-actions-workflow": [],
    "spring-boot-properties-yaml": [],
    "azure-pipelines": [],
    ansible: [],
    helm: [],
    "home-assistant": [],
  },
  parser: {
    read: readYaml,
    // YAML is parsed about twenty times as slowly as other languages, and always in full.
    maxInstantLength: 50_000,
    cursorRules: YAML_CURSOR_RULES,
    checks: YAML_CHECKS,
    namesAround: (outline, nodes) => anchorsAround(asYaml(outline), nodes),
  },
  data: { topLevel: "documents" },
  objects: {
    keyWriter: (outline, node, report) => new YamlKeys(asYaml(outline), node, report),
    colon: { usual: ": " },
  },
  commonMistakes: [
    {
      signature: /(?<=^[ \t]*(?:- +)*(?:-|[^\s#"':][^#:\r\n]{0,200}:|"[^"\r\n]{0,200}":))[\u00a0\u202f]/gm,
      reach: "document",
      message: "This is a no-break space, which YAML takes for text. Replace it with an ordinary space.",
    },
  ],
  flattening: { fixUp: keepFlowValid },
  writing: {
    defaultIndent: "  ",
    commentsNeedBlank: true,
    printers: YAML_PRINTERS,
  },
};
