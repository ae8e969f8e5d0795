import { tokensOf } from "../../lex/tokens";
import { runsOf, type Target } from "../../locate/target";
import type { IterableKind, KeptReason, Note } from "../../model";
import { readArguments } from "../../parse";
import { flatCallOn, type FoundCall } from "../../parse/flat-calls";
import { declarationsOf } from "../../parse/own-names";
import { excerpt, StepBudget, type Span, type Steps } from "../../support";
import { NO_NODE, type NodeId } from "../../tree";
import { removalOf, type PlainCall, type Removal } from "./call-removal";
import { CallSurvey, opensAsWritten } from "./call-survey";
import { Opener } from "./opener";
import { spreaderFor } from "./spreads";
import { Walk } from "./walk";

/** How one target is flattened, given the flattening call on it. */
export interface Plan {
  /** Where a call takes rows, its arguments take the literal's place. */
  target: Target;
  opener: Opener;
  /** The whole expression keeps its value, so nothing that uses it is affected. */
  keepsValue?: boolean;
  /** What removes the call, and all of its text. */
  removal?: Removal;
  /** The target is left alone. */
  isDeclined?: boolean;
  /** What there is to say about the call, at its name. */
  note?: { topic: Note; at: Span };
}

export const ALL_LISTS: readonly IterableKind[] = ["array", "tuple", "set", "typedArray"];

/** The first of a call's forms whose names mean what the form takes them for, or else why there is none. */
function plainCallOf({ value, forms }: FoundCall, { outline, language }: Target): PlainCall | KeptReason {
  const tokens = tokensOf(outline);
  for (const { form, groups, layers } of forms) {
    const declarations = layers.flatMap(({ first, name }) => {
      const word = /\w+/.exec(tokens.text(tokens.isMember(name) || tokens.opener(first) ? name : first));
      return word && language.naming && tokens.text(name) !== "in"
        ? declarationsOf(word[0], tokens, language.naming)
        : [];
    });
    if (declarations.some((text) => !form.imported?.test(text))) continue;
    if (form.needsImport && declarations.length === 0) continue;
    const depth = groups.depth === undefined ? form.depth : /^\d/.test(groups.depth) ? Number(groups.depth) : Infinity;
    return { form, depth, value, layers, staysInConstructor: groups.stays !== undefined };
  }
  return forms.length > 0 ? "callIsOwn" : "callIsUnusual";
}

/** What the call itself would flatten, within the limits that the rules set. */
function openerOf({ form, depth }: PlainCall, target: Target, ordinary: Opener): Opener {
  const { rules } = ordinary;
  const levels = Math.min(depth, rules.depth === "all" ? Infinity : rules.depth);
  return new Opener(
    { ...rules, depth: levels === Infinity ? "all" : levels, iterables: [...ALL_LISTS, ...rules.iterables] },
    (outline, node) =>
      ordinary.veto?.(outline, node) ??
      (outline !== target.outline || opensAsWritten(form, outline, node) ? undefined : "keptByCall"),
    form.others === "spread" || rules.expressions === "spread" ? spreaderFor(target) : undefined,
  );
}

function* surveyOf(target: Target, { form, depth }: PlainCall, opener: Opener): Steps<CallSurvey> {
  const [survey, budget] = [new CallSurvey(target, opener.rules, form, depth), new StepBudget()];
  for (const run of runsOf(target)) yield* new Walk(target.outline, opener, survey, budget).inTarget(target.node, run);
  return survey;
}

/** The outermost list that a target lies in through lists alone, and how many levels down it is there. */
function outermostList({ outline, node }: Target): { node: NodeId; level: number } {
  let level = 0;
  for (let parent = outline.base ? outline.parentOf(node) : NO_NODE; outline.isList(parent); level++)
    [node, parent] = [parent, outline.parentOf(parent)];
  return { node, level };
}

function* argumentsOf(target: Target, { layers }: PlainCall, opener: Opener): Steps<Target> {
  const { outline, language } = target;
  const args = yield* readArguments(layers[0].last, outline, language, opener.rules.collections);
  return { ...target, outline: args, node: 0 };
}

/**
 * Under a flattening call, an edit keeps the value of the whole expression or is not made, unless the rules insist.
 * @param ordinary what the rules alone would flatten
 */
export function* planFor(target: Target, ordinary: Opener): Steps<Plan> {
  const { outline, language } = target;
  const outermost = outermostList(target);
  const found = flatCallOn(outline, outermost.node, language);
  const plan: Plan = { target, opener: ordinary };
  if (!found) return plan;
  const tokens = tokensOf(outline);
  const nameToken = found.layers[found.layers.length - 1].name;
  const [at, name] = [tokens.spanOf(nameToken), excerpt(tokens.memberName(nameToken))];
  const stays = (reason: KeptReason): Plan["note"] => ({ topic: { code: "callStays", name, reason }, at });
  const insists = ordinary.rules.flatCalls === "keep";
  const declined = (reason: KeptReason): Plan => (insists ? plan : { ...plan, isDeclined: true, note: stays(reason) });

  const call = plainCallOf(found, target);
  if (typeof call === "string") return declined(call);
  const { form, depth } = call;
  if (outermost.level > depth - Number(form.takesRows === true)) return plan;
  if (outermost.level > 0 && (depth < Infinity || form.others !== "stay")) return declined("callDiffers");

  const isWhole = !insists && !target.runs && outermost.level === 0;
  const own = isWhole && form.takesRows ? yield* argumentsOf(target, call, ordinary) : target;
  const opener = isWhole ? openerOf(call, own, ordinary) : ordinary;
  const survey = yield* surveyOf(own, call, opener);
  const removal =
    outermost.level > 0 ? "callDiffers" : (survey.whyCallStays ?? removalOf(own, call, survey, opener.rules));
  if (typeof removal !== "string" && isWhole) return { target: own, opener, keepsValue: true, removal };
  const keepsValue = survey.keepsResult && removal !== "callGivesType" && removal !== "librariesDiffer";
  if (!keepsValue) return declined(typeof removal === "string" ? removal : "callDiffers");
  const note = typeof removal === "string" ? stays(removal) : { topic: { code: "idleCall", name } as const, at };
  return { target, opener, keepsValue, note: isWhole || typeof removal !== "string" ? note : undefined };
}
