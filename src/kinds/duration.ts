import { readNumber } from "../convert/number.js";
import { define, type Resolver } from "../resolver/resolver.js";
import { settle } from "./helpers/scalar.js";

const SIZES = [6048e5, 864e5, 36e5, 6e4, 1000, 1];
const N = String.raw`(\d+(?:\.\d+)?)`;

// Each form captures weeks, days, hours, minutes, seconds and milliseconds, in that order.
export const FORMS = [
  `^-?(?=\\d)(?:${N} ?w ?)?(?:${N} ?d ?)?(?:${N} ?h ?)?(?:${N} ?m(?!s) ?)?(?:${N} ?s ?)?(?:${N} ?ms)?$`,
  `^-?P(?=.)(?:${N}W)?(?:${N}D)?(?:T(?=.)(?:${N}H)?(?:${N}M)?(?:${N}S)?)?$`,
  String.raw`^-?()(?:(\d+)\.)?(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)$`,
].map((source) => new RegExp(source));

function readDuration(text: string): number | undefined {
  const parts = text.length <= 100 && FORMS.map((form) => form.exec(text)).find(Boolean);
  if (!parts) return undefined;
  const total = SIZES.reduce((sum, size, index) => sum + size * Number(parts[index + 1] ?? 0), 0);
  // 1.005 s is 1004.9999999999999 ms in doubles.
  const exact = Number.isInteger(total) ? total : Number(total.toPrecision(15));
  return text[0] === "-" ? 0 - exact : exact;
}

/**
 * A length of time in milliseconds, from `"2m"`, `"1h 30m"`, `"PT2M"`, `"00:02:00"` or a number
 * of milliseconds. Months and years have no fixed length, and are refused.
 */
export const duration = (): Resolver<number, string | number> =>
  define({
    name: "duration",
    expected: "duration",
    read(value, run) {
      if (Number.isFinite(value)) return value;
      if (typeof value !== "string") return run.refuse("duration", value);
      return (
        readDuration(value.trim()) ?? settle(readNumber(value, run.dialect), "duration", value, run)
      );
    },
    blank: () => 0,
  });
