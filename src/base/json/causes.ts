export const CUT_SHORT = "the text is cut short";

/** Asks about the text before a fault, and whether that text is one complete value. */
type Condition = (before: string, isComplete: boolean) => boolean;

const atStart: Condition = (before) => !before;
const afterComma: Condition = (before) => before.trimEnd().endsWith(",");
const afterDigit: Condition = (before) => /\d/.test(before.slice(-1));
const inValue: Condition = (_, isComplete) => !isComplete;
const afterValue: Condition = (_, isComplete) => isComplete;
const afterLine: Condition = (before, isComplete) => isComplete && before.includes("\n");

/** A cause, how the text goes on from the fault, and where. The first row that fits is given. */
const CAUSES: readonly (readonly [cause: string, rest: RegExp, place?: Condition])[] = [
  ["the text is empty", /^$/, atStart],
  ["a Markdown fence", /^`/],
  ["comments are not JSON", /^(\/[/*]|#)/],
  // The text ends as JSON does, and has the start of an object, or a bracket after a line or a tag.
  ["other text comes before the JSON", /^(?=.*[\]}]\s*$).*(\{\s*"|[\n>][[{])/s, atStart],
  ["this is an HTML page or XML", /^</, atStart],
  ["a number with a leading zero", /^\d/, afterDigit],
  ["more values follow, as in JSON Lines", /^([[{"\d-]|true|false|null)/, afterLine],
  // It ends here, or inside a number, true, false or null.
  [CUT_SHORT, /^(|[-.]|[eE][-+]?|tr?u?|fa?l?s?|nu?l?)$/, inValue],
  ["a malformed number", /^[.\w]/, afterDigit],
  ["text follows the value", /^/, afterValue],
  ["a malformed number", /^(\+|[-+]?\.)\d/],
  ["Python's None, True or False", /^(None|True|False)\s*([,\]}]|$)/],
  ["undefined is not JSON", /^undefined\s*([,\]}]|$)/],
  ["a trailing comma", /^[\]}]/, afterComma],
  ["single quotes instead of double quotes", /^'/],
  ["curly quotes instead of double quotes", /^[‘“]/],
];

/** The usual cause of a text going on with `rest` where it does, if there is one. */
export const usualCause = (before: string, rest: string, isComplete: boolean): string | undefined =>
  CAUSES.find(
    ([, pattern, isAt]) => pattern.test(rest) && (!isAt || isAt(before, isComplete)),
  )?.[0];
