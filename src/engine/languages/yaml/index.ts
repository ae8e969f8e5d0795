import type { ParsedLanguage } from "../../parse/language";
import { readYaml } from "./read";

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
  defaultIndent: "  ",
  takesPaths: true,
  hasObjects: true,
  commentsNeedBlank: true,
  read: readYaml,
};
