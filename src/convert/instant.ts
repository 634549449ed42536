// An instant as a dialect has it: in its zone, and not one of its `empty` values.
import { once } from "../core/once.js";
import { readTime } from "./date.js";
import type { Dialect } from "./dialect.js";
import { DECLARED_EMPTY } from "./empty.js";
import { readNumber } from "./number.js";
import { certain, type Reading } from "./reading.js";
import { readTimestamp } from "./timestamp.js";
import { localizeIn } from "./zone.js";

function readInstant(value: unknown, dialect?: Dialect): Reading<number> {
  const quick = typeof value === "string" ? readTimestamp(value) : NaN;
  if (!Number.isNaN(quick)) return quick;
  return readTime(value, dialect, dialect?.timeZone ? localizeIn(dialect.timeZone) : undefined);
}

/** The instants that a dialect declares empty. One without a zone counts in UTC and in its zone. */
const emptyInstants = /* @__PURE__ */ once((dialect: Dialect): number[] =>
  (dialect.empty ?? [])
    .flatMap((value) => [
      readInstant(value, dialect),
      readInstant(value, { ...dialect, timeZone: undefined }),
    ])
    .filter((time) => typeof time === "number"),
);

/** Whether a value is, in some spelling, an instant that the dialect declares empty. */
export function spellsEmptyInstant(value: unknown, dialect: Dialect): boolean {
  const instants = emptyInstants(dialect);
  if (!instants.length) return false;
  const time = readInstant(value, dialect);
  if (typeof time === "number") return instants.includes(time);
  // A count of no certain unit is settled by being such an instant.
  const count = certain(readNumber(value));
  return !!count && instants.some((instant) => instant === count || instant === count * 1000);
}

export function timeFrom(value: unknown, dialect?: Dialect): Reading<number> {
  const time = readInstant(value, dialect);
  const isEmpty =
    dialect?.empty && typeof time === "number" && emptyInstants(dialect).includes(time);
  return isEmpty ? DECLARED_EMPTY : time;
}
