import {
  type DurationUnit,
  lengthOfUnit,
  NANOSECONDS,
  timesLength,
  toMilliseconds,
} from "../../base/convert/duration-units.js";
import { fromCount, readCount, readDuration } from "../../base/convert/duration.js";
import { certain } from "../../base/convert/reading.js";
import { isDictionary } from "../../base/core/values.js";
import { define, type ResolverOf } from "../resolver.js";
import { settle } from "./helpers/scalar.js";

interface DurationOptions {
  /** The unit of a bare number or numeral; `"ms"` otherwise. The result is still milliseconds. */
  readonly unit?: DurationUnit;
}

/**
 * Throws on a misspelt option or a bare unit too, which would misread every number. As a callback
 * of `map` or `flatMap`, `duration` is handed data, and that is no mistake.
 */
function unitOf(options: unknown, isItem: boolean): DurationUnit {
  if (!isItem && typeof options === "string" && /^[a-z]+$/i.test(options)) {
    throw new TypeError('duration: expected options, such as { unit: "s" }');
  }
  if (!isDictionary(options)) return "ms";
  const { unit = "ms", ...others } = options;
  const [other] = Object.keys(others);
  if (other !== undefined && !isItem) throw new TypeError(`duration: ${other} is not an option`);
  const units = Object.keys(NANOSECONDS) as DurationUnit[];
  const known = units.find((name) => name === unit);
  if (!known) throw new TypeError(`duration: unit must be one of ${units.join(", ")}`);
  return known;
}

/**
 * A length of time in milliseconds, from `"1h 30m"`, `"3 days"`, `"PT2M"`, `"1 day, 2:00:00"` and
 * the like, or from a number of `unit`. Months and years have no fixed length, and are refused.
 *
 * @example duration({ unit: "s" }).parse(3600); // 3600000
 */
export function duration(options: DurationOptions | undefined): ResolverOf<number, string | number>;
/** A length of time in milliseconds, from `"1h 30m"`, `"PT2M"` and the like, or from a number. */
export function duration(): ResolverOf<number, string | number>;
export function duration(options?: unknown, index?: unknown): ResolverOf<number, string | number> {
  const unit = unitOf(options, typeof index === "number");
  const length = lengthOfUnit(unit);
  return define({
    name: "duration",
    expected: "duration",
    unit,
    fit(value, dialect) {
      if (typeof value === "string") return certain(readDuration(value, dialect));
      if (!Number.isFinite(value)) return undefined;
      // NaN and 0 take the long way.
      return timesLength(value as number, length) || certain(fromCount(value as number, unit));
    },
    read(value, run) {
      if (typeof value === "string") {
        const reading = readDuration(value, run.dialect);
        if (typeof reading === "number") return reading;
        return settle(reading ?? readCount(value, unit, run.dialect), "duration", value, run);
      }
      // Go counts nanoseconds, which pass 2^53 after 104 days.
      if (typeof value === "bigint") {
        return settle(toMilliseconds([[`${value}`, unit]]), "duration", value, run);
      }
      if (!Number.isFinite(value)) return run.refuse("duration", value);
      const reading = fromCount(value as number, unit);
      return typeof reading === "number" ? reading : settle(reading, "duration", value, run);
    },
    blank: () => 0,
    holds: (value) => typeof value === "number",
    alwaysDefined: true,
  });
}
