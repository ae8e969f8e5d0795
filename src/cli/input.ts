import type { Request } from "../engine";
import { languageOf, type Call } from "./call";
import { decode, type Decoded } from "./encoding";
import { readInput } from "./files";

export function nameOf(file: string | undefined): string {
  return file ?? "<stdin>";
}

/** A whole file as a request, and the way to write a text as that file was written. */
export async function readRequest(
  call: Call,
  file: string | undefined,
): Promise<{ request: Request; encode: Decoded["encode"] }> {
  const language = languageOf(call, file);
  const { text: source, encode } = decode(await readInput(file), call.encoding);
  return {
    request: { source, language, path: call.path, rules: call.rules, selections: [{ start: 0, end: source.length }] },
    encode,
  };
}
