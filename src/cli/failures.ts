import { FlattenError } from "../engine";
import { describeFileError } from "./files";

export function describeFailure(error: unknown, name: string): string {
  if (!(error instanceof FlattenError)) return `${name}: ${describeFileError(error)}`;
  const flag = error.isPrintout ? " Try --language plaintext." : "";
  return `${name}${error.line === undefined ? "" : `:${error.line}:${error.column}`}: ${error.message}${flag}`;
}
