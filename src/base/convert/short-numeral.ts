// Character codes.
const MINUS = 45;
const POINT = 46;
const ZERO = 48;

/** A double holds every whole number of this many digits. */
const EXACT_DIGITS = 15;

/** The usual numeral, such as `-12.5`, read without a pattern; NaN for any other text. */
export function readShort(text: string): number {
  if (text.length > EXACT_DIGITS) return NaN;
  const isNegative = text.charCodeAt(0) === MINUS;
  const start = isNegative ? 1 : 0;
  let digits = 0;
  // 0 up to the point, then the power of ten that divides the digits.
  let scale = 0;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const digit = code - ZERO;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (code === POINT && !scale && index > start) scale = 1;
    else return NaN;
  }
  if (text.length === start) return NaN;
  // Both operands are exact, so the quotient is the correctly rounded double.
  return (isNegative ? -digits : digits) / (scale || 1);
}
