import type { IssueCode } from "../core/issue.js";

/** Why a value has no certain reading, where there is more to say than its type. */
export interface Doubt<T = never> {
  readonly code: IssueCode;
  /** Ends the sentence "expected number, got …". */
  readonly got: string;
  /** The nearest value, when only precision is lost. */
  readonly nearest?: T;
}

/** A certain reading, which is always a primitive; a doubt; or undefined for a plain refusal. */
export type Reading<T> = T | Doubt<T> | undefined;

export const doubt = <T = never>(code: IssueCode, got: string, nearest?: T): Doubt<T> => ({
  code,
  got,
  nearest,
});

/** The value of a reading that is certain. */
export const certain = <T>(reading: Reading<T>): T | undefined =>
  typeof reading === "object" ? undefined : reading;
