import type { Parser } from "@lezer/common";
import type { Dialect } from "./dialect";
import type { ReadContext, Shape } from "./shapes";
import type { Syntax } from "./syntax";

/** How a language's code is read. */
export interface Grammar {
  /** Loads the parser on first use. */
  parser(): Parser;
  /** Lets large stretches of plain data bypass the parser. */
  dialect?: Dialect;
  /** The nodes that a pair of empty brackets is, where it is plain data. */
  dataNodes: ReadonlySet<string>;
  /** The nodes whose inner line breaks and indentation are content. */
  stringNodes: ReadonlySet<string>;
  /** The nodes whose own brackets make a call or a subscript. */
  accessNodes: ReadonlySet<string>;
  /** For each node that is a pair of brackets with their contents, the text that lets it parse on its own. */
  bracketNodes: ReadonlyMap<string, string>;
  /** Text to put before a fragment that does not parse on its own. */
  prefixFor?(fragment: string): string;
  /** Respells valid code that the parser gets wrong, keeping every offset. Only the parser sees the result. */
  disguise(text: string): string;
  describe(syntax: Syntax, context: ReadContext): Shape;
}

/** Runs `load` once, when its result is first wanted. */
export function onFirstUse<Value>(load: () => Value): () => Value {
  let value: Value | undefined;
  return (): Value => (value ??= load());
}
