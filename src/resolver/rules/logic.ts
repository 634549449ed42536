import type { Rule } from "../types.js";
import { described, describeRule } from "./rule.js";

/** Passes where `rule` fails. */
export const not = <T>(rule: Rule<T>, message = "must not pass the negated rule"): Rule<T> =>
  described(
    (value) => rule(value) !== true || message,
    (subject) => {
      const schema = describeRule(rule, subject);
      return schema && { not: schema };
    },
    [rule],
  );

/**
 * Where `condition` passes, `rule` must too.
 *
 * @example Order.constraint(implies((order) => order.paid, requiredKeys(["paidAt"])))
 */
export const implies = <T>(condition: Rule<T>, rule: Rule<T>, message?: string): Rule<T> =>
  described(
    (value) => {
      const verdict = condition(value) !== true || rule(value);
      return verdict === true || (message ?? verdict);
    },
    (subject) => {
      const [when, then] = [describeRule(condition, subject), describeRule(rule, subject)];
      return when && then && { anyOf: [{ not: when }, then] };
    },
    [condition, rule],
  );
