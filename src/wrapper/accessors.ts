import type { Surroundings } from "./options.js";
import { BIGINT, BOOLEAN, INTEGER, NUMBER, STRING, take, TIME } from "./readers.js";
import type { Step } from "./step.js";

const toDate = (time: number | null): Date | null => (time === null ? null : new Date(time));

/** The commonest cases need no reader. */
const takeString = (step: Step, hasFallback: boolean): string | null =>
  typeof step.value === "string" && !step.context?.dialect
    ? step.value
    : take(step, STRING, hasFallback);

const takeNumber = (step: Step, hasFallback: boolean): number | null =>
  Number.isFinite(step.value) && !step.context?.dialect
    ? (step.value as number)
    : take(step, NUMBER, hasFallback);

/** The accessors of a wrapper for single values. Each gives a certain reading, or falls back. */
export abstract class Accessors {
  /** @internal */
  declare value: unknown;
  /** @internal */
  declare parent: Step | undefined;
  /** @internal */
  declare key: unknown;
  /** @internal */
  declare context: Surroundings | undefined;

  /** Text, a number's digits, or `"true"` and `"false"`; else null. */
  stringOrNull(): string | null {
    return takeString(this, false);
  }
  /** As `stringOrNull`, with a fallback. */
  stringOrDefault<T = string>(fallback: T): string | T {
    return takeString(this, true) ?? fallback;
  }
  /** As `stringOrNull`, falling back to `""`. */
  stringValue(): string {
    return takeString(this, true) ?? "";
  }

  /** A finite number, also from text or a boolean; else null. A big integer gives the nearest. */
  numberOrNull(): number | null {
    return takeNumber(this, false);
  }
  /** As `numberOrNull`, with a fallback. */
  numberOrDefault<T = number>(fallback: T): number | T {
    return takeNumber(this, true) ?? fallback;
  }
  /** As `numberOrNull`, falling back to `0`. */
  numberValue(): number {
    return takeNumber(this, true) ?? 0;
  }

  /** A whole, safe number; else null. Nothing is rounded. */
  integerOrNull(): number | null {
    return take(this, INTEGER, false);
  }
  /** As `integerOrNull`, with a fallback. */
  integerOrDefault<T = number>(fallback: T): number | T {
    return take(this, INTEGER, true) ?? fallback;
  }
  /** As `integerOrNull`, falling back to `0`. */
  integerValue(): number {
    return take(this, INTEGER, true) ?? 0;
  }

  /** A whole number of any size with every digit; else null. */
  bigintOrNull(): bigint | null {
    return take(this, BIGINT, false);
  }
  /** As `bigintOrNull`, with a fallback. */
  bigintOrDefault<T = bigint>(fallback: T): bigint | T {
    return take(this, BIGINT, true) ?? fallback;
  }
  /** As `bigintOrNull`, falling back to `0n`. */
  bigintValue(): bigint {
    return take(this, BIGINT, true) ?? 0n;
  }

  /** A boolean, also from words such as `"yes"`, and from a number (true unless 0); else null. */
  booleanOrNull(): boolean | null {
    return take(this, BOOLEAN, false);
  }
  /** As `booleanOrNull`, with a fallback. */
  booleanOrDefault<T = boolean>(fallback: T): boolean | T {
    return take(this, BOOLEAN, true) ?? fallback;
  }
  /** As `booleanOrNull`, falling back to `false`. */
  booleanValue(): boolean {
    return take(this, BOOLEAN, true) ?? false;
  }

  /** A date from any form that has one certain reading; else null. No zone means UTC. */
  dateOrNull(): Date | null {
    return toDate(take(this, TIME, false));
  }
  /** As `dateOrNull`, with a fallback. */
  dateOrDefault<T = Date>(fallback: T): Date | T {
    return toDate(take(this, TIME, true)) ?? fallback;
  }
  /** As `dateOrNull`, falling back to `new Date(0)`. */
  dateValue(): Date {
    return toDate(take(this, TIME, true)) ?? new Date(0);
  }
}
