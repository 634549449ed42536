import type { Site } from "../../codegen/site.js";
import type { Dialect } from "../../convert/dialect.js";
import type { Doubt, Reading } from "../../convert/reading.js";
import type { Kind, ScalarKind } from "../../node/structure.js";
import type { Run } from "../../run/run.js";

/** Records a reading of a value that did not fit, and gives its value or `FAIL`. */
export function settle(
  reading: Reading<unknown>,
  expected: string,
  value: unknown,
  run: Run,
): unknown {
  if (reading !== undefined && typeof reading !== "object") {
    run.convert(expected, value);
    return reading;
  }
  const doubt = reading as Doubt<unknown> | undefined;
  const failure = run.refuse(expected, value, doubt);
  return doubt?.nearest ?? failure;
}

/** The emitter of a kind whose values are used as they are when they fit. */
export const emitTest =
  (test: NonNullable<Kind["test"]>, convert?: (value: unknown, dialect?: Dialect) => unknown) =>
  (site: Site): string => {
    const { value, dialect, fit } = site;
    // Under leniency a certain reading raises no issue, so it can stay in line.
    const lenient =
      dialect && convert
        ? `if((t=${site.bind(convert)}(${value},${site.bind(dialect)}))!==undefined&&typeof t!=="object"){${value}=t;${site.converted}${fit}}else`
        : "";
    return `if(${test(value, site)}){${fit}}else ${lenient}{${site.miss}}`;
  };

interface Scalar extends Omit<ScalarKind, "expected" | "read" | "blank"> {
  readonly blank: unknown;
}

/** A kind of primitive values, from its test, its conversion and its blank. */
export function scalar(given: Scalar): ScalarKind {
  const { name, blank, fits, convert } = given;
  return {
    ...given,
    expected: name,
    read: (value, run) =>
      fits(value) ? value : settle(convert?.(value, run.dialect), name, value, run),
    blank: () => blank,
    emit: emitTest(given.test!, convert),
  };
}

/** The emitter of a kind whose `fit` gives the result, or undefined for a value that does not fit. */
export const emitFit =
  (fit: (value: unknown) => unknown) =>
  (site: Site): string =>
    `if((t=${site.bind(fit)}(${site.value}))!==undefined){${site.value}=t;${site.fit}}else{${site.miss}}`;
