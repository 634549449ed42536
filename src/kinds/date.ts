import { readTime } from "../convert/date.js";
import type { Dialect } from "../convert/dialect.js";
import type { Reading } from "../convert/reading.js";
import { readTimestamp } from "../convert/timestamp.js";
import { localizeIn } from "../convert/zone.js";
import { timeOf } from "../core/values.js";
import type { DateKind } from "../node/structure.js";
import { define, type Resolver } from "../resolver/resolver.js";

function timeFrom(value: unknown, dialect?: Dialect): Reading<number> {
  const quick = typeof value === "string" ? readTimestamp(value) : NaN;
  if (!Number.isNaN(quick)) return quick;
  return readTime(value, dialect, dialect?.timeZone ? localizeIn(dialect.timeZone) : undefined);
}

const kind: DateKind = {
  name: "date",
  expected: "date",
  alwaysDefined: true,
  timeFrom,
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
