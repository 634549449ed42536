import { createFormat, type Format } from "../../base/convert/formatted.js";
import {
  ANY_FORM,
  type InstantReader,
  instantReader,
  type ReadInstant,
  readInstant,
} from "../../base/convert/instant.js";
import { localizeIn } from "../../base/convert/zone.js";
import { quote } from "../../base/core/text.js";
import { isObject, timeOf } from "../../base/core/values.js";
import type { DateKind } from "../engine/node/structure.js";
import { define, type ResolverOf } from "../resolver.js";

const isDate = (value: unknown): boolean => timeOf(value) !== undefined;

/** Reads by a format first, and else by any other form. */
const readerBy =
  (format: Format): ReadInstant =>
  (value, dialect) => {
    const wall = format.wallOf(value);
    if (Number.isNaN(wall)) return format.read(value, (one) => readInstant(one, dialect));
    const { timeZone, overlap } = dialect ?? {};
    return timeZone ? localizeIn(timeZone)(wall, format.hasClock, overlap) : wall;
  };

function createKind(
  { timeFrom, spellsEmpty }: InstantReader,
  fits: (value: unknown) => boolean,
  format?: string,
): DateKind {
  const expected = format ? `date as ${quote(format)}` : "date";
  return {
    name: "date",
    readsBy: format ? undefined : "dateOrder",
    expected,
    format,
    alwaysDefined: true,
    timeFrom: (value, dialect) => (fits(value) ? timeFrom(value, dialect) : undefined),
    spellsEmpty,
    read(value, run) {
      const time = timeFrom(value, run.dialect);
      if (typeof time !== "number") return run.refuse(expected, value, time);
      if (!fits(value)) run.convert(expected, value);
      return new Date(time);
    },
    blank: () => new Date(0),
    holds: isDate,
  };
}

/** Of the values that have a reading, only the date objects of other systems convert. */
const anyForm = /* @__PURE__ */ createKind(ANY_FORM, (value) => !isObject(value) || isDate(value));

type DateInput = Date | string | number | bigint;

/**
 * A `Date`, from text in a `format` with the directives of `dateFormat`. Other certain forms convert.
 *
 * @example date({ format: "%d.%m.%Y %H:%M" })
 */
export function date(
  options: { readonly format?: string } | undefined,
): ResolverOf<Date, DateInput>;
/**
 * A `Date`. Every form with one certain reading fits: ISO 8601, SQL, HTTP, English month names,
 * `/Date(ms)/`, and epoch seconds or milliseconds. A time without a zone is in UTC.
 */
export function date(): ResolverOf<Date, DateInput>;
export function date(options?: { readonly format?: string }): ResolverOf<Date, DateInput> {
  if (options?.format === undefined) return define(anyForm);
  const format = createFormat(options.format, "date");
  const fits = (value: unknown): boolean => format.fits(value) || isDate(value);
  return define(createKind(instantReader(readerBy(format)), fits, options.format));
}
