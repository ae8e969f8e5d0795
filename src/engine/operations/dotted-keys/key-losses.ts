import {
  Failure,
  JOIN_AS_WRITTEN,
  MAX_PLACES,
  QUOTE_KEYS,
  showValue,
  warn,
  type Report,
  type Rules,
} from "../../model";
import type { LostKind } from "../../parse/object-syntax";
import { counted } from "../../support";
import { keyName, type NodeId, type Outline } from "../../tree";

const KIND_LOSSES: Readonly<Record<LostKind, string>> = {
  keyBecameString: "is not a string, and would become one",
  symbolWithString: "would join a symbol with a string",
};

interface Loss {
  outline: Outline;
  key: NodeId;
  cause: string;
}

/** The keys that would not come back as they were, in all the objects of one run. The rule `keys` decides what follows. */
export class KeyLosses {
  /** By where each key starts, since a parent comes again for each of its values. */
  private readonly losses: Map<number, Loss> = new Map();

  constructor(
    private readonly rules: Rules,
    private readonly report: Report,
  ) {}

  addMisread(outline: Outline, key: NodeId): void {
    const name = keyName(outline, key) ?? "";
    const { separator } = this.rules;
    const cause = name.includes(separator) ? `contains the separator ${showValue(separator)}` : "would be misread";
    this.losses.set(outline.starts[key], { outline, key, cause: name === "" ? "is empty" : cause });
  }

  /** Quotes keep a key's boundaries, but not its kind. */
  addKind(outline: Outline, key: NodeId, code: LostKind | undefined): void {
    if (!code || this.rules.keys === "asWritten") return;
    if (this.rules.keys === "quoted") warn(this.report, { code }, outline.spanOf(key));
    else this.losses.set(outline.starts[key], { outline, key, cause: KIND_LOSSES[code] });
  }

  stopIfAny(): void {
    const all = [...this.losses].sort(([one], [other]) => one - other).map(([, loss]) => loss);
    if (all.length === 0) return;
    const [{ outline, key, cause }] = all;
    const name = showValue(keyName(outline, key) ?? outline.coreText(key));
    const others = all.length > 1 ? ` Nor would ${counted(all.length - 1, "other key")}.` : "";
    const message = `The key ${name} ${cause}, so it would not come back as it was.${others}`;
    const spans = all.slice(0, MAX_PLACES).map((loss) => loss.outline.spanOf(loss.key));
    const error = new Failure("key", message, outline.at(key), [JOIN_AS_WRITTEN, QUOTE_KEYS]);
    throw Object.assign(error, { places: { count: all.length, spans }, isQuestion: true });
  }
}
