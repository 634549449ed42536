// A value with one reading is read whatever the dialect says. If the dialect would have had it
// otherwise, that is the sign that the values with two readings are being misread.
import type { Dialect } from "../../base/convert/dialect.js";
import { unitBySize } from "../../base/convert/epoch.js";
import { settings } from "../../base/core/settings.js";

const DAY_AND_MONTH = /^\s*(?:[a-z]+\.?,? )?(\d\d?)([-/.]) ?(\d\d?)\2 ?(?:\d{4}|\d\d)(?!\d)/i;

export function contradictsOrder(text: string, { dateOrder }: Dialect): boolean {
  const [, first, , second] = DAY_AND_MONTH.exec(text) ?? [];
  return !!dateOrder && Number(dateOrder === "dmy" ? second : first) > 12;
}

/** Whether a count has the size of seconds under milliseconds, or the other way round. */
export function contradictsEpoch(value: unknown, { epoch }: Dialect): boolean {
  if (typeof value !== "number" && typeof value !== "string") return false;
  const size = Math.abs(Number(value));
  const unit = Number.isNaN(size) ? undefined : unitBySize(size);
  // Seconds reach the year 9999 at 2.5e11, so only a larger count is out of place among them.
  return epoch === "s" ? unit === "ms" && size > 2.6e11 : epoch === "ms" && unit === "s";
}

/** For each declared mark, the other one before a fraction, and the declared one between groups. */
const AT_ODDS = {
  ",": [/\.(\d{1,2}|\d{4,})(?!\d)/, /(^|\D)(0|\d{4,})\.\d/, /,\d{3}[.,]\d/],
  ".": [/,(\d{1,2}|\d{4,})(?![\d,])/, /(^|\D)(0|\d{4,}),\d/, /\.\d{3}[.,]\d/],
};

export const contradictsMark = (text: string, { decimal }: Dialect): boolean =>
  !!decimal &&
  text.length <= settings.maxDigits &&
  AT_ODDS[decimal].some((form) => form.test(text));
