import { DECLARED_EMPTY, isPlaceholder } from "../../../base/convert/empty.js";
import type { Doubt, Reading } from "../../../base/convert/reading.js";
import type { ScalarKind } from "../../engine/node/structure.js";
import type { Run } from "../../engine/run/run.js";

/** Records a reading of a value that did not fit, and gives its value or `FAIL`. */
export function settle(
  reading: Reading<unknown>,
  expected: string,
  value: unknown,
  run: Run,
): unknown {
  if (reading !== undefined && isPlaceholder(value, run.dialect)) {
    return run.refuse(expected, value, DECLARED_EMPTY);
  }
  if (reading !== undefined && typeof reading !== "object") {
    run.convert(expected, value);
    return reading;
  }
  const doubt = reading as Doubt<unknown> | undefined;
  const failure = run.refuse(expected, value, doubt);
  return doubt?.nearest ?? failure;
}

interface Scalar extends Omit<ScalarKind, "expected" | "read" | "blank"> {
  readonly blank: unknown;
}

/** A kind of primitive values, from its test, its conversion and its blank. */
export function scalar(given: Scalar): ScalarKind {
  const { name, blank, fits, convert, fromDigits } = given;
  return {
    ...given,
    expected: name,
    read(value, run) {
      const digits = fromDigits && run.context.digits?.of(value);
      if (fromDigits && digits) {
        const reading = fromDigits(digits);
        return reading === value ? value : settle(reading, name, value, run);
      }
      return fits(value) ? value : settle(convert?.(value, run.dialect), name, value, run);
    },
    blank: () => blank,
    holds: (value) => typeof value === typeof blank,
    alwaysDefined: true,
  };
}
