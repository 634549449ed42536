// Arithmetic on decimals as they are written, which doubles would round.

/** A number as digits and a power of ten. */
type Exact = readonly [digits: bigint, exponent: number];

export type Numeric = number | bigint | string;

/** No exponent of a double has more digits. A longer one would be costly to write out. */
const NUMERAL = /^(-?\d+)(?:\.(\d+))?(?:e([-+]?\d{1,3}))?$/;

export const isNumeral = (text: string): boolean => NUMERAL.test(text);

/** A double counts as the decimal that prints it. Undefined for what is no finite number. */
function toExact(value: Numeric): Exact | undefined {
  const [, whole, fraction = "", exponent = 0] = NUMERAL.exec(`${value}`) ?? [];
  return whole ? [BigInt(whole + fraction), Number(exponent) - fraction.length] : undefined;
}

/** Two numbers as counts of one unit. */
function align(first: Numeric, second: Numeric): [bigint, bigint] | undefined {
  const [one, other] = [toExact(first), toExact(second)];
  if (!one || !other) return undefined;
  const least = Math.min(one[1], other[1]);
  const count = ([digits, exponent]: Exact): bigint => digits * 10n ** BigInt(exponent - least);
  return [count(one), count(other)];
}

/** Below 0 if a value is less than a bound, 0 if equal, above 0 if greater; NaN if it is no number. */
export function compare(value: Numeric, bound: Numeric): number {
  // Rounding keeps the order of two numbers, unless it makes them equal.
  const gap = Number(value) - Number(bound);
  if (gap) return gap;
  const [one, other] = align(value, bound) ?? [];
  if (one !== undefined && other !== undefined) return Number(one - other);
  // However long a numeral is, it lies between the infinities.
  return (isNumeral(`${value}`) ? 0 : Number(value)) - Number(bound);
}

export function isMultiple(value: Numeric, step: Numeric): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) {
    return (value as number) % (step as number) === 0;
  }
  const [count, size] = align(value, step) ?? [];
  return count !== undefined && count % (size as bigint) === 0n;
}
