import type { Rule } from "../types.js";
import { described, stock } from "./rule.js";

/** Matches a pattern. The `g` and `y` flags keep no state from one value to the next. */
export function matches(pattern: RegExp, message = `must match ${String(pattern)}`): Rule<string> {
  const own = new RegExp(pattern.source, pattern.flags);
  const test = (value: string): boolean | string => {
    own.lastIndex = 0;
    return own.test(value) || message;
  };
  return described(test, (subject) => {
    const source = subject.pattern(own);
    return source === undefined ? undefined : { pattern: source };
  });
}

/** Holds something other than white space. */
export const nonBlank = (message = "must not be blank"): Rule<string> => matches(/\S/, message);

/** Has no capital letter, in any script. */
export const lowercase = (message = "must be lower case"): Rule<string> =>
  stock((value) => value === value.toLowerCase() || message);

/** Has no small letter, in any script. */
export const uppercase = (message = "must be upper case"): Rule<string> =>
  stock((value) => value === value.toUpperCase() || message);
