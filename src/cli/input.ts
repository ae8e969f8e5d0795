import { languageEntry, type Request } from "../engine/core";
import { languageOf, type Call } from "./call";
import { selectionsAt } from "./cursors";
import { decode, type Decoded } from "./encoding";
import { readInput } from "./files";
import { UsageError } from "./usage-error";

export function nameOf(file: string | undefined): string {
  return file ?? "<stdin>";
}

export interface Input extends Pick<Decoded, "encode"> {
  request: Request;
}

/** A file as a request, and the way to write a text as that file was written. */
export async function readRequest(call: Call, file: string | undefined): Promise<Input> {
  const bytes = await readInput(file);
  const language = languageOf(call, file);
  if (call.path !== undefined && call.cursors.length > 0 && languageEntry(language)?.language?.data)
    throw new UsageError(
      "Give --line or --path, not both. Only in code does --line choose the literal that a path begins at.",
    );
  const { text: source, encode } = decode(bytes, call.encoding);
  const whole = {
    file: call.files.length > 1 ? nameOf(file) : file,
    source,
    language,
    path: call.path,
    rules: call.rules,
    selections: [{ start: 0, end: source.length }],
  };
  const selections = call.cursors.length > 0 ? selectionsAt(call.cursors, whole, call.operation) : whole.selections;
  return { request: { ...whole, selections }, encode };
}
