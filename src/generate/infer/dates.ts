import type { Dialect } from "../../base/convert/dialect.js";
import type { Plan } from "../plan/plan.js";
import { namesCode, namesMoment } from "./key-words.js";
import { NOTES } from "./notes.js";

// Year-first dots are versions, and a year with a month alone is a period.
const DATE_TEXT =
  /^\d{4}[-/]\d\d?[-/]\d|^\d\d?([-/]\d\d?[-/]|(?<=\d\d)\.\d\d\.)\d{4}|^\/Date\(|^\d{8}T|[a-z]{3}.*\d{4}/i;
const TIME_OF_DAY = /\d:\d|\dT\d|\d\.\d\d\.\d\d(?!\d)|\d ?[ap]m\b|^\/Date\(/i;
const ZONE = /\dZ|\b(Z|UTC?|GMT|[ECMP][SD]T)\b|[:T][\d.,]+ ?[-+]\d\d|[a-z]\/[a-z_]{4}|^\/Date\(/i;
export const DAY_AND_MONTH = /^(\d\d?)\D(\d\d?)\D\d{4}/;
const FINER_THAN_MS = /:\d\d[.,]\d{3}0*[1-9]/;
// An epoch count that a Date holds whole.
const EPOCHS = { s: /^\d{9,10}(\.\d{1,3}0*)?$/, ms: /^\d{12,13}(\.0+)?$/ };
const PER_SECOND = { s: 1, ms: 1000 };
// The years 2000 to 2099. A count outside them is as likely a span or a size.
export const FIRST_SECOND = 946_684_800;
export const LAST_SECOND = 4_102_444_800;

export const looksDated = (text: string): boolean => text.length < 100 && DATE_TEXT.test(text);

const isCount = (value: unknown): boolean =>
  typeof value !== "string" || /^-?\d+(\.\d+)?$/.test(value);

function unitOf(count: unknown): "s" | "ms" | undefined {
  return (["s", "ms"] as const).find((unit) => {
    const seconds = Number(count) / PER_SECOND[unit];
    return EPOCHS[unit].test(String(count)) && seconds >= FIRST_SECOND && seconds < LAST_SECOND;
  });
}

/** The order of day and month, if the texts show one and never the other. */
export function orderOf(texts: readonly string[]): Dialect | undefined {
  const places = texts.map((text) => DAY_AND_MONTH.exec(text)?.map(Number) ?? []);
  const [isDayFirst, isMonthFirst] = [1, 2].map((place) =>
    places.some((parts) => Number(parts[place]) > 12),
  );
  return isDayFirst === isMonthFirst ? undefined : { dateOrder: isDayFirst ? "dmy" : "mdy" };
}

function doubtAbout(texts: readonly string[]): string[] {
  if (texts.some((text) => TIME_OF_DAY.test(text) && !ZONE.test(text))) return [NOTES.noZone];
  if (texts.some((text) => !TIME_OF_DAY.test(text))) return [NOTES.daysAmongTimes];
  return texts.some((text) => FINER_THAN_MS.test(text)) ? [NOTES.finerTime] : [];
}

/** Whether these would be epoch times, if they had one unit. */
export function hasMixedEpochs(values: readonly unknown[], key: string): boolean {
  const units = new Set(namesMoment(key) ? values.map(unitOf) : []);
  return units.has("s") && units.has("ms");
}

/**
 * The resolvers worth trying, if these values look like days or dates. With `habits`, which are those
 * of the API's other fields, digits in quotes may be epochs too.
 */
export function datePlans(values: readonly unknown[], key: string, habits?: Dialect): Plan[] {
  const texts = values.filter((value) => !isCount(value)) as string[];
  // Numbers alone are dates only where the key says so: ids have the same size.
  const isLikely = texts.length
    ? texts.every(looksDated)
    : namesMoment(key) && (!!habits || values.some((value) => typeof value === "number"));
  // A release or a build may be named by its number or by its time.
  const isCode = namesCode(key) && !(texts.length && texts.every((text) => /\d:\d\d/.test(text)));
  if (!isLikely || isCode || /version/i.test(key)) return [];

  const isOrdered = habits?.dateOrder && texts.some((text) => DAY_AND_MONTH.test(text));
  const order = orderOf(texts) ?? (isOrdered ? { dateOrder: habits.dateOrder } : undefined);
  const units = new Set(values.filter(isCount).map(unitOf));
  const notes = doubtAbout(texts);
  if (units.size > 1 || units.has(undefined)) return [];
  const [epoch] = units;
  if (epoch) {
    // With no unit stated, a count is read by its size, so a later one of milliseconds is read rightly.
    const dialects = [order, order ?? {}, { ...order, epoch }];
    return dialects.map((lenient) => ({ kind: "date", lenient, notes }));
  }
  if (texts.some((text) => TIME_OF_DAY.test(text))) {
    return [{ kind: "date", lenient: order, notes }];
  }
  return [{ kind: "day" }, { kind: "day", lenient: order ?? {} }];
}
