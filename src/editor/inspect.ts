import * as vscode from "vscode";
import {
  attempt,
  compose,
  counted,
  Failure,
  inspect,
  reasonText,
  type ContainerFacts,
  type Facts,
  type Span,
} from "../engine";
import { compute, FailedRun } from "./compute";
import { selectionOf, type Snapshot } from "./snapshot";
import type { Status } from "./status";
import { asPlainText, EDITOR_TERMS } from "./terms";
import { aimAtArrays } from "./aim";

interface Row extends vscode.QuickPickItem {
  /** What choosing the row selects. */
  spans?: readonly Span[];
}

/** A shape a million levels deep would not fit on the line. */
const MAX_DIMENSIONS_SHOWN = 12;

const NATURES: Readonly<Record<Facts["nature"], string>> = {
  container: "$(symbol-array) Container",
  scalar: "$(symbol-constant) Scalar",
  unknown: "$(question) Only known at run time",
};

function describeShape(shape: ContainerFacts["shape"]): string {
  if (shape === "ragged") return shape;
  return shape.slice(0, MAX_DIMENSIONS_SHOWN).join(" × ") + (shape.length > MAX_DIMENSIONS_SHOWN ? " × …" : "");
}

function containerRows({ length, shape, depth, elements, types, kept, failure }: ContainerFacts): Row[] {
  const rows: Row[] = [
    { label: `Length: ${length}` },
    { label: `Shape: ${describeShape(shape)}` },
    { label: `Depth: ${depth}` },
    {
      label: `After flattening: ${counted(elements, "element")}`,
      description: types.map(([type, count]) => counted(count, type)).join(", "),
    },
    ...kept.map(({ reason, count, spans }) => ({
      label: counted(count, "skipped", "skipped"),
      description: `because ${reasonText(reason, EDITOR_TERMS)}`,
      spans,
    })),
  ];
  return failure === undefined
    ? rows
    : [
        ...rows,
        { label: "$(warning) Flattening would fail", description: asPlainText(compose(failure.words, EDITOR_TERMS)) },
      ];
}

function rowsOf(facts: Facts, index: number): Row[] {
  return [
    { label: index === 0 ? "At the cursor" : "What Flatten Array works on", kind: vscode.QuickPickItemKind.Separator },
    { label: `${NATURES[facts.nature]}: ${facts.type}`, description: asPlainText(facts.excerpt), spans: [facts.span] },
    ...(facts.nature === "container" ? containerRows(facts) : []),
  ];
}

function headline(facts: Facts): string {
  if (facts.nature !== "container")
    return facts.nature === "scalar" ? `Scalar: ${facts.type}` : "An expression of unknown type";
  return `Container: ${facts.type}, length ${facts.length}, shape ${describeShape(facts.shape)}, depth ${facts.depth}`;
}

async function offerRows({ editor, document, version }: Snapshot, rows: Row[]): Promise<void> {
  const row = await vscode.window.showQuickPick(rows, {
    title: "Inspect Array",
    placeHolder: "Choose a value to select it",
    matchOnDescription: true,
  });
  if (!row?.spans || document.version !== version) return;
  editor.selections = row.spans.map((span) => selectionOf(document, span));
  editor.revealRange(editor.selection);
}

/** Inspects what is at the cursor and, only if nothing is there, the arrays that are meant. */
export async function showInspection(snapshot: Snapshot): Promise<Status> {
  let facts = await compute(snapshot, attempt(inspect(snapshot.request)));
  if (facts instanceof Failure) {
    if (facts.code !== "no-array" && !facts.isConsoleOutput) throw new FailedRun(facts, snapshot);
    const aimed = await aimAtArrays(snapshot, "proceed");
    facts = await compute(aimed, inspect(aimed.request));
  }
  void offerRows(snapshot, facts.flatMap(rowsOf));
  return { text: headline(facts[0]) };
}
