import { readCalendarDay } from "../../base/convert/day.js";
import type { Dialect } from "../../base/convert/dialect.js";
import { DECLARED_EMPTY } from "../../base/convert/empty.js";
import { createFormat } from "../../base/convert/formatted.js";
import { certain, type Reading } from "../../base/convert/reading.js";
import { isISODay } from "../../base/convert/timestamp.js";
import { once } from "../../base/core/once.js";
import { quote } from "../../base/core/text.js";
import { define, type ResolverOf } from "../resolver.js";
import { settle } from "./helpers/scalar.js";

/**
 * A calendar day as `"2024-07-01"`, from text in a `format` with the directives of `dateFormat`.
 *
 * @example day({ format: "%d.%m.%Y" })
 */
export function day(options: { readonly format?: string } | undefined): ResolverOf<string, string>;
/** A calendar day as `"2024-07-01"`, which no zone shifts. Other certain forms of a day convert. */
export function day(): ResolverOf<string, string>;
export function day(options?: { readonly format?: string }): ResolverOf<string, string> {
  const declared = options?.format;
  const format = declared === undefined ? undefined : createFormat(declared, "day");
  const expected = declared ? `day as ${quote(declared)}` : "day";

  function readAny(value: unknown, dialect?: Dialect): Reading<string> {
    return format
      ? format.read(value, (one) => readCalendarDay(one, dialect))
      : readCalendarDay(value, dialect);
  }

  const emptyDays = once((dialect: Dialect) =>
    (dialect.empty ?? [])
      .map((value) => readAny(value, dialect))
      .filter((one) => typeof one === "string"),
  );
  const isEmpty = (reading: Reading<string>, dialect?: Dialect): boolean =>
    !!dialect?.empty && typeof reading === "string" && emptyDays(dialect).includes(reading);

  function convert(value: unknown, dialect?: Dialect): Reading<string> {
    const reading = readAny(value, dialect);
    return isEmpty(reading, dialect) ? DECLARED_EMPTY : reading;
  }

  function fit(value: unknown, dialect?: Dialect): string | undefined {
    if (format) return format.fits(value) ? certain(convert(value, dialect)) : undefined;
    return isISODay(value) && !isEmpty(value, dialect) ? value : undefined;
  }

  return define({
    name: "day",
    readsBy: format ? undefined : "dateOrder",
    expected,
    format: declared,
    fit,
    convert,
    read: (value, run) =>
      fit(value, run.dialect) ?? settle(convert(value, run.dialect), expected, value, run),
    spellsEmpty: (value, dialect) => isEmpty(readAny(value, dialect), dialect),
    blank: () => "1970-01-01",
    holds: (value) => typeof value === "string",
    alwaysDefined: true,
  });
}
