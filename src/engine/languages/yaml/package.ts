import type * as Yaml from "yaml";

let loaded: typeof Yaml | undefined;

/** The `yaml` package, evaluated on first use. */
export function yamlPackage(): typeof Yaml {
  return (loaded ??= require("yaml") as typeof Yaml);
}
