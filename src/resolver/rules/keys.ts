import { readKey } from "../../base/core/keys.js";
import { quote } from "../../base/core/text.js";
import type { Rule } from "../types.js";
import { described, type MissingIf, type Schema } from "./rule.js";

/** The options of the rules on keys. A message may stand alone in their place. */
export interface KeyRuleOptions {
  /** When a key counts as not there. `"absent"` by default. */
  readonly missingIf?: MissingIf;
  readonly message?: string;
}

type OptionsOrMessage = KeyRuleOptions | string;

/** A rule for objects whose type has these keys. */
type KeyRule<K extends string> = Rule<{ readonly [P in K]?: unknown }>;

const IS_THERE: Record<MissingIf, (holder: object, key: string) => boolean> = {
  absent: (holder, key) => Object.hasOwn(holder, key) || readKey(holder, key) !== undefined,
  undefined: (holder, key) => readKey(holder, key) !== undefined,
  nullish: (holder, key) => (readKey(holder, key) ?? null) !== null,
  falsy: (holder, key) => !!readKey(holder, key),
};

const list = (keys: readonly string[]): string => keys.map(quote).join(", ");

/** `judge` gets the keys that are there, and gives a complaint or nothing. */
function keyRule<K extends string>(
  given: readonly K[],
  options: OptionsOrMessage = {},
  judge: (present: K[]) => string | false,
  describe: (has: Schema[]) => Schema,
): KeyRule<K> {
  const { missingIf = "absent", message }: KeyRuleOptions =
    typeof options === "string" ? { message: options } : options;
  if (!Object.hasOwn(IS_THERE, missingIf)) {
    throw new TypeError(`missingIf must be one of ${list(Object.keys(IS_THERE))}`);
  }
  if (typeof given === "string" || !given.length) {
    throw new TypeError("expected a list of one or more keys");
  }
  const keys = [...given];
  const isThere = IS_THERE[missingIf];
  return described(
    (value) => {
      const complaint = judge(keys.filter((key) => isThere(value, key)));
      return !complaint || (message ?? complaint);
    },
    (subject) => {
      const has = keys.map((key) => subject.has(key, missingIf));
      return has.every(Boolean) ? describe(has as Schema[]) : undefined;
    },
  );
}

const lacking = (keys: readonly string[], present: readonly string[]): string =>
  list(keys.filter((key) => !present.includes(key)));

/** Every one of these keys is there. */
export const requiredKeys = <const K extends string>(
  keys: readonly K[],
  options?: OptionsOrMessage,
): KeyRule<K> =>
  keyRule(
    keys,
    options,
    (present) => present.length < keys.length && `must have ${lacking(keys, present)}`,
    (has) => ({ allOf: has }),
  );

/** None of these keys is there. */
export const forbiddenKeys = <const K extends string>(
  keys: readonly K[],
  options?: OptionsOrMessage,
): KeyRule<K> =>
  keyRule(
    keys,
    options,
    (present) => present.length > 0 && `must not have ${list(present)}`,
    (has) => ({ not: { anyOf: has } }),
  );

/** At most one of these keys is there. */
export const exclusiveKeys = <const K extends string>(
  keys: readonly K[],
  options?: OptionsOrMessage,
): KeyRule<K> =>
  keyRule(
    keys,
    options,
    (present) => present.length > 1 && `must have only one of ${list(present)}`,
    (has) => ({ anyOf: [{ oneOf: has }, { not: { anyOf: has } }] }),
  );

/** One or more of these keys is there. */
export const atLeastOneKey = <const K extends string>(
  keys: readonly K[],
  options?: OptionsOrMessage,
): KeyRule<K> =>
  keyRule(
    keys,
    options,
    (present) => !present.length && `must have one of ${list(keys)}`,
    (has) => ({ anyOf: has }),
  );

/** Where `key` is there, so is every one of `others`. */
export const keyRequires = <const K extends string, const O extends string>(
  key: K,
  others: readonly O[],
  options?: OptionsOrMessage,
): KeyRule<K | O> =>
  keyRule<K | O>(
    [key, ...[others].flat()] as (K | O)[],
    options,
    (present) => {
      const absent = present[0] === key && lacking([others].flat(), present);
      return !!absent && `with ${quote(key)}, must have ${absent}`;
    },
    ([first, ...rest]) => (rest.length ? { anyOf: [{ not: first }, { allOf: rest }] } : {}),
  );

/** Where `key` is there, none of `others` is. */
export const keyForbids = <const K extends string, const O extends string>(
  key: K,
  others: readonly O[],
  options?: OptionsOrMessage,
): KeyRule<K | O> =>
  keyRule<K | O>(
    [key, ...[others].flat()] as (K | O)[],
    options,
    ([first, ...rest]) =>
      first === key && rest.length > 0 && `with ${quote(key)}, must not have ${list(rest)}`,
    ([first, ...rest]) => (rest.length ? { not: { allOf: [first, { anyOf: rest }] } } : {}),
  );
