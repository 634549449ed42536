// An instant as a dialect has it: in its zone, and not one of its `empty` values.
import { once } from "../core/once.js";
import { readTime } from "./date.js";
import type { Dialect } from "./dialect.js";
import { DECLARED_EMPTY } from "./empty.js";
import { readNumber } from "./number.js";
import { certain, type Reading } from "./reading.js";
import { localizeIn } from "./zone.js";

export type ReadInstant = (value: unknown, dialect?: Dialect) => Reading<number>;

export const readInstant: ReadInstant = (value, dialect) =>
  readTime(value, dialect, dialect?.timeZone ? localizeIn(dialect.timeZone) : undefined);

export interface InstantReader {
  readonly timeFrom: ReadInstant;
  /** Whether a value is, in some spelling, an instant that the dialect declares empty. */
  readonly spellsEmpty: (value: unknown, dialect: Dialect) => boolean;
}

/** Makes a way of reading mind the dialect's `empty` values, which it reads too. */
export function instantReader(readAny: ReadInstant): InstantReader {
  /** The instants that a dialect declares empty. One without a zone counts in UTC and in its zone. */
  const emptyInstants = once((dialect: Dialect): number[] =>
    (dialect.empty ?? [])
      .flatMap((value) => [
        readAny(value, dialect),
        readAny(value, { ...dialect, timeZone: undefined }),
      ])
      .filter((time) => typeof time === "number"),
  );

  function spellsEmpty(value: unknown, dialect: Dialect): boolean {
    const instants = emptyInstants(dialect);
    if (!instants.length) return false;
    const time = readAny(value, dialect);
    if (typeof time === "number") return instants.includes(time);
    // A count of no certain unit is settled by being such an instant.
    const count = certain(readNumber(value));
    return !!count && instants.some((instant) => instant === count || instant === count * 1000);
  }

  function timeFrom(value: unknown, dialect?: Dialect): Reading<number> {
    const time = readAny(value, dialect);
    const isEmpty =
      dialect?.empty && typeof time === "number" && emptyInstants(dialect).includes(time);
    return isEmpty ? DECLARED_EMPTY : time;
  }

  return { timeFrom, spellsEmpty };
}

/** Reads every form that has one certain reading. */
export const ANY_FORM: InstantReader = /* @__PURE__ */ instantReader(readInstant);
