import { FlattenError } from "../engine";
import { describeFileError } from "./files";
import { inShellTerms } from "./terms";

/** @param hint what to try, if that is known */
export function describeFailure(error: unknown, name: string, hint?: string): string {
  if (!(error instanceof FlattenError)) return `${name}: ${describeFileError(error)}`;
  const place = error.line === undefined ? "" : `:${error.line}:${error.column}`;
  return `${name}${place}: ${inShellTerms(error.message)}${hint ? ` ${hint}` : ""}`;
}
