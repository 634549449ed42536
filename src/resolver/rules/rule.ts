import { isStock } from "../engine/node/repeatable.js";
import type { Rule } from "../types.js";

export type Schema = Record<string, unknown>;

/** When a key counts as not there. */
export type MissingIf = "absent" | "undefined" | "nullish" | "falsy";

/** What a rule is being described for. */
export interface Subject {
  /** The JSON type of the values that reach the rule. */
  readonly type: "number" | "string" | "array" | "object";
  /** A schema for the objects that have this key; undefined if none can say so. */
  readonly has: (key: string, missingIf: MissingIf) => Schema | undefined;
  /** A regular expression as a `pattern`; undefined if none means the same. */
  readonly pattern: (pattern: RegExp) => string | undefined;
}

/** Says in JSON Schema exactly what a rule tests, or nothing. */
export type Describe = (subject: Subject) => Schema | undefined;

interface Described {
  readonly "~schema"?: Describe;
}

/** Marks a rule as one of ours. `parts` are the rules that it calls, which may be the user's. */
export const stock = <T>(test: Rule<T>, parts: Rule<T>[] = []): Rule<T> =>
  Object.assign(test, { "~stock": parts.every(isStock) });

/** A stock rule that `toJSONSchema` can describe. */
export const described = <T>(test: Rule<T>, describe: Describe, parts?: Rule<T>[]): Rule<T> =>
  Object.assign(stock(test, parts), { "~schema": describe });

export const describeRule = (test: unknown, subject: Subject): Schema | undefined =>
  (test as Described)["~schema"]?.(subject);
