import { spellsEmptyInstant, timeFrom } from "../convert/instant.js";
import { timeOf } from "../core/values.js";
import type { DateKind } from "../node/structure.js";
import { define, type Resolver } from "../resolver/resolver.js";

const kind: DateKind = {
  name: "date",
  expected: "date",
  alwaysDefined: true,
  timeFrom,
  spellsEmpty: spellsEmptyInstant,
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
