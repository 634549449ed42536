import { readTime } from "../convert/date.js";
import type { Dialect } from "../convert/dialect.js";
import { DECLARED_EMPTY } from "../convert/empty.js";
import { readNumber } from "../convert/number.js";
import { certain, type Reading } from "../convert/reading.js";
import { readTimestamp } from "../convert/timestamp.js";
import { localizeIn } from "../convert/zone.js";
import { once } from "../core/once.js";
import { timeOf } from "../core/values.js";
import type { DateKind } from "../node/structure.js";
import { define, type Resolver } from "../resolver/resolver.js";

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

function spellsEmpty(value: unknown, dialect: Dialect): boolean {
  const instants = emptyInstants(dialect);
  if (!instants.length) return false;
  const time = readInstant(value, dialect);
  if (typeof time === "number") return instants.includes(time);
  // A count of no certain unit is settled by being such an instant.
  const count = certain(readNumber(value));
  return !!count && instants.some((instant) => instant === count || instant === count * 1000);
}

function timeFrom(value: unknown, dialect?: Dialect): Reading<number> {
  const time = readInstant(value, dialect);
  const isEmpty =
    dialect?.empty && typeof time === "number" && emptyInstants(dialect).includes(time);
  return isEmpty ? DECLARED_EMPTY : time;
}

const kind: DateKind = {
  name: "date",
  expected: "date",
  alwaysDefined: true,
  timeFrom,
  spellsEmpty,
  read(value, run) {
    const time = timeFrom(value, run.dialect);
    return typeof time === "number" ? new Date(time) : run.refuse("date", value, time);
  },
  blank: () => new Date(0),
  holds: (value) => timeOf(value) !== undefined,
};

/**
 * A `Date`. Every form with one certain reading fits: ISO 8601, SQL, HTTP, English month names,
 * `/Date(ms)/`, and epoch seconds or milliseconds. A time without a zone is in UTC.
 */
export const date = (): Resolver<Date, Date | string | number | bigint> => define(kind);
