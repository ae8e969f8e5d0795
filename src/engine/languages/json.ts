import type { Language, ReadRequest } from "../model/language";
import { Outline } from "../model/outline";
import type { Spelling } from "../model/spelling";
import { CodeReader } from "../read/code-reader";
import type { Grammar } from "../read/grammar";
import { JsonReader } from "../read/json-reader";
import type { Steps } from "../support/steps";
import type { Span } from "../support/text";
import { javaScript, javaScriptGrammar, SPELLING } from "./javascript";
import { DIALECT } from "./javascript/values";

const PLAIN_JAVASCRIPT: Grammar = javaScriptGrammar("");

const JSON_SPELLING: Spelling = { ...SPELLING, readsAsJson: () => true };

/** JSON, with what real files also hold read as JavaScript. */
function jsonLanguage(hasValuePerLine: boolean): Language {
  const language: Language = {
    ...javaScript,
    *read(request: ReadRequest): Steps<Outline> {
      function* readCode(span: Span): Steps<Outline | undefined> {
        const code = yield* new CodeReader(
          { ...request, span, focus: span, cache: undefined },
          JSON_SPELLING,
          PLAIN_JAVASCRIPT,
        ).read(true);
        return code.faults.isEmpty && code.size > 0 && code.nexts[0] === code.size ? code : undefined;
      }
      const outline = new Outline(request.source, request.span, JSON_SPELLING);
      yield* new JsonReader(outline, DIALECT, { hasValuePerLine, readCode }).read();
      return outline;
    },
  };
  return language;
}

export const json: Language = jsonLanguage(false);
export const jsonLines: Language = jsonLanguage(true);
