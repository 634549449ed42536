import type { Digits } from "../../../base/core/digits.js";
import type { Observer } from "./observer.js";

/** What holds for a whole call. A run shares it with all its forks. */
export interface Context<Run> {
  observer: Observer<Run> | undefined;
  /** The digits behind the numbers of the texts that were read. */
  digits: Digits | undefined;
  /** The texts that a form gave as whole values, and that could be taken for a list or for null. */
  formValues: Set<unknown> | undefined;
  /** What the other parts of the intersection now being read make of the keys. */
  siblings: Siblings | undefined;
}

/** Tells an open or strict object which of its unknown keys another resolver reads. */
export interface Siblings {
  /** Says that a value, such as JSON text, is about to be read as this record. */
  noteConversion(value: unknown, record: object): void;
  reads(input: object, key: string): boolean;
  /** Whether every key of an object is kept, or read as data. */
  keepsAll(input: object): boolean;
  /** Whether the result gets a key of this name from some other place in the input. */
  renames(input: object, key: string): boolean;
  /** What is left of an unknown key's value, to pass on; `FAIL` if nothing. */
  leave(input: object, key: string, value: unknown): unknown;
}
