import { readBigint } from "../../base/convert/number.js";
import { bigintOf } from "../../base/convert/written.js";
import { settings } from "../../base/core/settings.js";
import { define, type ResolverOf } from "../resolver.js";
import { settle } from "./helpers/scalar.js";

export const DIGITS = /^-?\d+$/;

function fit(value: unknown): bigint | undefined {
  if (typeof value === "bigint") return value;
  const fits =
    typeof value === "string"
      ? value.length <= settings.maxDigits + Number(value[0] === "-") && DIGITS.test(value)
      : Number.isSafeInteger(value);
  return fits ? BigInt(value as string | number) : undefined;
}

/** A whole number of any size. Bigints, safe integers and digit strings all fit. */
export const bigint = (): ResolverOf<bigint, bigint | number | string> =>
  define({
    name: "bigint",
    expected: "bigint",
    readsBy: "decimal",
    alwaysDefined: true,
    fit,
    read(value, run) {
      const digits = run.context.digits?.of(value);
      const reading = digits === undefined ? undefined : bigintOf(digits);
      if (typeof reading === "object") return settle(reading, "bigint", value, run);
      return fit(value) ?? settle(reading ?? readBigint(value, run.dialect), "bigint", value, run);
    },
    blank: () => 0n,
    holds: (value) => typeof value === "bigint",
  });
