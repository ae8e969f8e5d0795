import type { CST, Document } from "yaml";
import { Failure } from "../../model";
import { excerpt, type Offset } from "../../support";
import { yamlPackage } from "./package";
import { DOCUMENT_START } from "./syntax";

const CORE_TAG_PREFIX = "tag:yaml.org,2002:";

/** The `%YAML` and `%TAG` lines that apply to a document. */
export class Directives {
  private composed: Document | undefined;

  constructor(readonly tokens: readonly CST.Directive[] = []) {}

  /** YAML 1.1 reads `010` as 8 and `yes` as true, and carries its directives over to the next document. */
  get isVersion11(): boolean {
    return this.tokens.length > 0 && this.parsed?.yaml.version === "1.1";
  }

  /** A tag in one spelling, whichever handle it was written with. One of YAML's own begins with `!!`. */
  tagName(source: string): string {
    const isAsWritten = this.tokens.length === 0 && !source.startsWith("!<");
    const name = isAsWritten ? source : (this.parsed?.tagName(source, () => undefined) ?? source);
    return name.startsWith(CORE_TAG_PREFIX) ? `!!${name.slice(CORE_TAG_PREFIX.length)}` : name;
  }

  private get parsed(): Document["directives"] {
    const empty: CST.Document = { type: "document", offset: 0, start: DOCUMENT_START };
    if (!this.composed) [this.composed] = new (yamlPackage().Composer)().compose([...this.tokens, empty]);
    return this.composed.directives;
  }
}

export const NO_DIRECTIVES: Directives = new Directives();

/** One document, with the directives under which it was read. */
export interface Origin {
  directives: Directives;
  at: { source: string; offset: Offset };
}

/** The directives of one document that holds the values of several. It fails if they give a value another meaning. */
export function mergeDirectives(origins: readonly Origin[]): string[] {
  const bySubject = new Map<string, string>();
  const linesOf = ({ directives }: Origin): [subject: string, line: string][] =>
    directives.tokens.map(({ source }) => {
      const words = source.trim().split(/\s+/);
      return [words[0] === "%TAG" ? words[1] : words[0], words.join(" ")];
    });
  for (const [subject, line] of origins.flatMap(linesOf)) if (!bySubject.has(subject)) bySubject.set(subject, line);
  for (const origin of origins) {
    const own = new Map(linesOf(origin));
    for (const [subject, line] of bySubject) {
      // A document without a directive cannot use its named handle, but it has a version, `!` and `!!` all the same.
      const meansAnother = own.has(subject) ? own.get(subject) !== line : /^!!?$/.test(subject) || line === "%YAML 1.1";
      if (!meansAnother) continue;
      const message = `Another document has the directive ${excerpt(line)} and this one does not, so one array cannot hold the values of both. Gather them separately.`;
      throw new Failure("syntax", message, origin.at);
    }
  }
  return [...bySubject.values()];
}
