import type * as JsonP3 from "json-p3";
import { matchAt } from "../support";
import type { Condition, JsonPath, Operand, Selector } from "./syntax";
import { explainRefusal, type PathError } from "./syntax-errors";

// Slices, unions and filters are parsed by json-p3. Its syntax tree is copied into ours, and never evaluated.

type Library = typeof JsonP3.jsonpath;
type LibraryExpression = JsonP3.jsonpath.expressions.FilterExpression;

/** A string in either kind of quotes, as a part of a pattern. */
export const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const NAME_CHARACTER = String.raw`[\w\u0080-\uffff-]`;
/** The zero of `0.5`. The library refuses any number that begins with a zero and goes on. */
const FIRST_ZERO = String.raw`(?<!${NAME_CHARACTER}|[.+])0(?=[.eE])`;
/** jq's `[]` as a segment, and not where a value would stand. */
const EACH_ELEMENT = String.raw`(?<=${NAME_CHARACTER}|[@$*\]]|\.\.)\[\]`;
const STRING_OR_RESPELT = new RegExp(`${STRING}|${FIRST_ZERO}|${EACH_ELEMENT}`, "gs");
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/;
const SLICE = /(?:-?\d+\s*)?(?::\s*(?:-?\d+\s*)?){1,2}[,\]]/y;
/** The functions that are true or false. The others give a value. */
const TESTS: readonly string[] = ["match", "search"];

/** A text that the library accepts, in which everything has the same offset. */
function spelledForLibrary(text: string): string {
  return text.replace(STRING_OR_RESPELT, (found, offset) => {
    if (found === "[]") return text[offset - 1] === "." ? "* " : ".*";
    return found === "0" ? "1" : found;
  });
}

/** Copies a tree. It also refuses what the standard forbids and the library lets pass, such as `!@.a == 1`. */
class TreeCopier {
  constructor(
    private readonly library: Library,
    private readonly text: string,
  ) {}

  pathOf({ segments }: JsonP3.JSONPathQuery): JsonPath {
    return segments.map(({ selectors, token }) => ({
      selectors: selectors.map((selector) => this.selectorOf(selector)),
      isDeep: token.kind === this.library.TokenKind.DDOT,
    }));
  }

  private selectorOf(selector: JsonP3.jsonpath.JSONPathSelector): Selector {
    const { NameSelector, IndexSelector, SliceSelector, FilterSelector } = this.library.selectors;
    if (selector instanceof NameSelector) return { is: "name", name: selector.name };
    if (selector instanceof IndexSelector) return { is: "index", index: selector.index };
    if (selector instanceof SliceSelector) {
      if (matchAt(SLICE, this.text, selector.token.index) === undefined)
        throw this.refusal("a slice is start:end:step, with a comma before whatever follows it", selector);
      return { is: "slice", start: selector.start, end: selector.stop, step: selector.step ?? 1 };
    }
    if (selector instanceof FilterSelector)
      return { is: "filter", test: this.conditionOf(selector.expression.expression) };
    return { is: "wildcard" };
  }

  private conditionOf(node: LibraryExpression): Condition {
    const kinds = this.library.expressions;
    if (node instanceof kinds.PrefixExpression) return { is: "not", operand: this.conditionOf(node.right) };
    if (node instanceof kinds.InfixExpression) {
      const { operator, left, right } = node;
      return node.logical
        ? { is: "logical", operator, left: this.conditionOf(left), right: this.conditionOf(right) }
        : { is: "comparison", operator, left: this.operandOf(left), right: this.operandOf(right) };
    }
    const operand = this.operandOf(node);
    if (operand.is === "query" || (operand.is === "function" && TESTS.includes(operand.name))) return operand;
    throw this.refusal("this value must be compared with another", node);
  }

  private operandOf(node: LibraryExpression): Operand {
    const kinds = this.library.expressions;
    if (node instanceof kinds.PrefixExpression)
      throw this.refusal("to negate a comparison, put it in parentheses after the !", node);
    if (node instanceof kinds.InfixExpression) throw this.refusal("join two comparisons with && or ||", node);
    if (node instanceof kinds.FilterQuery)
      return { is: "query", isFromRoot: node instanceof kinds.RootQuery, path: this.pathOf(node.path) };
    if (node instanceof kinds.FunctionExtension)
      return { is: "function", name: node.name, args: node.args.map((each) => this.operandOf(each)) };
    if (node instanceof kinds.NumberLiteral) {
      const { index, value } = node.token;
      const digits = this.text.slice(index, index + value.length);
      if (!NUMBER.test(digits)) throw this.refusal(`invalid number literal '${digits}'`, node);
      return { is: "literal", value: { digits } };
    }
    const hasValue = node instanceof kinds.StringLiteral || node instanceof kinds.BooleanLiteral;
    return { is: "literal", value: hasValue ? node.value : null };
  }

  private refusal(cause: string, { token }: Pick<LibraryExpression, "token">): Error {
    return new this.library.JSONPathSyntaxError(cause, token);
  }
}

/** The selectors in one pair of brackets. */
export function parseBrackets(brackets: string): readonly Selector[] | PathError {
  const library = (require("json-p3") as typeof JsonP3).jsonpath;
  const text = `$${brackets}`;
  try {
    return new TreeCopier(library, text).pathOf(library.compile(spelledForLibrary(text)))[0].selectors;
  } catch (error) {
    if (!(error instanceof library.JSONPathError)) throw error;
    const offset = error.token.index < 1 ? brackets.length - 1 : Math.min(error.token.index, brackets.length) - 1;
    return explainRefusal(brackets, offset, error.message);
  }
}
