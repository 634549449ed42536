import { readKey } from "../core/keys.js";
import { isObject } from "../core/values.js";

const ZERO_DATE =
  /^(0000-00-00|0000\/00\/00|00[-/.]00[-/.]0000|0{8})([ T][0:.]+( ?(Z|UTC|GMT|[-+][0:]+))*)?$/;
/** PHP takes 0000-00-00 for 30 November of the year -1, and Carbon then moves that to UTC. */
const PHP_ZERO_DATE = /^-0+1-11-(30([ T]00:00[-+\d:.Z ]*)?|(29|30)T[\d:]+\.0{6}Z)$/;

/** PHP's `DateTime` in JSON is `{ date, timezone_type, timezone }`. */
function isZeroDateObject(value: object): boolean {
  const date = typeof readKey(value, "timezone_type") === "number" && readKey(value, "date");
  return typeof date === "string" && PHP_ZERO_DATE.test(date);
}

/** Whether a value is one of the usual ways to say "nothing". */
export function isNothing(value: unknown): boolean {
  if (isObject(value)) return isZeroDateObject(value);
  if (typeof value !== "string") return value === null || value === undefined || value !== value;
  const text = value.trim();
  return (
    !text ||
    (text[0] === "0" && ZERO_DATE.test(text)) ||
    (text[0] === "-" && PHP_ZERO_DATE.test(text))
  );
}
