import { fromCount, readCount, readDuration } from "../convert/duration.js";
import { type DurationUnit, NANOSECONDS } from "../convert/duration-units.js";
import { isDictionary } from "../core/values.js";
import { define, type Resolver } from "../resolver/resolver.js";
import { settle } from "./helpers/scalar.js";

interface DurationOptions {
  /** The unit of a bare number or numeral; `"ms"` otherwise. The result is still milliseconds. */
  readonly unit?: DurationUnit;
}

/** Throws on a misspelt option too, which would misread every number. */
function unitOf(options: unknown): DurationUnit {
  if (!isDictionary(options)) {
    throw new TypeError('duration: expected options, such as { unit: "s" }');
  }
  const { unit = "ms", ...others } = options;
  const [other] = Object.keys(others);
  if (other !== undefined) throw new TypeError(`duration: ${other} is not an option`);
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
export function duration(options: DurationOptions = {}): Resolver<number, string | number> {
  const unit = unitOf(options);
  return define({
    name: "duration",
    expected: "duration",
    unit,
    read(value, run) {
      if (typeof value === "string") {
        const reading = readDuration(value);
        if (typeof reading === "number") return reading;
        return settle(reading ?? readCount(value, unit, run.dialect), "duration", value, run);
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
