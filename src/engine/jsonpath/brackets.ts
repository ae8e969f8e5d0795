import type * as JsonP3 from "json-p3";
import type { Offset } from "../support";
import type { Expression, JsonPath, Selector } from "./syntax";

// Slices, unions and filters are parsed by json-p3. Its syntax tree is copied into ours, and never evaluated.

type Library = typeof JsonP3.jsonpath;

/** A string, or the zero of `0.5`. The library refuses any number that begins with a zero and goes on. */
const STRING_OR_ZERO = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<![\w.+-])0(?=[.eE])/gs;

/** Why some brackets are not valid, and where in them. */
export interface BracketsError {
  cause: string;
  offset: Offset;
}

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
    if (selector instanceof SliceSelector)
      return { is: "slice", start: selector.start, end: selector.stop, step: selector.step ?? 1 };
    if (selector instanceof FilterSelector) return { is: "filter", test: this.expressionOf(selector.expression) };
    return { is: "wildcard" };
  }

  private expressionOf(node: JsonP3.jsonpath.expressions.FilterExpression): Expression {
    const kinds = this.library.expressions;
    if (node instanceof kinds.LogicalExpression) return this.expressionOf(node.expression);
    if (node instanceof kinds.PrefixExpression) return { is: "not", operand: this.expressionOf(node.right) };
    if (node instanceof kinds.InfixExpression) {
      const [left, right] = [this.expressionOf(node.left), this.expressionOf(node.right)];
      return { is: node.logical ? "logical" : "comparison", operator: node.operator, left, right };
    }
    if (node instanceof kinds.FilterQuery)
      return { is: "query", isFromRoot: node instanceof kinds.RootQuery, path: this.pathOf(node.path) };
    if (node instanceof kinds.FunctionExtension)
      return { is: "function", name: node.name, args: node.args.map((each) => this.expressionOf(each)) };
    const { index, value } = node.token;
    if (node instanceof kinds.NumberLiteral)
      return { is: "literal", value: { digits: this.text.slice(index, index + value.length) } };
    const hasValue = node instanceof kinds.StringLiteral || node instanceof kinds.BooleanLiteral;
    return { is: "literal", value: hasValue ? node.value : null };
  }
}

/** The selectors in one pair of brackets. */
export function parseBrackets(brackets: string): readonly Selector[] | BracketsError {
  const library = (require("json-p3") as typeof JsonP3).jsonpath;
  const text = `$${brackets}`;
  try {
    const query = library.compile(text.replace(STRING_OR_ZERO, (found) => (found === "0" ? "1" : found)));
    return new TreeCopier(library, text).pathOf(query)[0].selectors;
  } catch (error) {
    if (!(error instanceof library.JSONPathError)) throw error;
    const offset = error.token.index < 1 ? brackets.length - 1 : Math.min(error.token.index, brackets.length) - 1;
    // The library's message ends with an excerpt and an offset of its own, and may name a kind of token.
    const cause = error.message.replace(/ \('[^]*':-?\d+\)$/, "");
    return { cause: /TOKEN_/.test(cause) ? "unexpected text" : cause, offset };
  }
}
