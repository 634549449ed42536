import { replaceBare } from "../json/bare.js";

/** Short enough for a double to hold one more digit. */
const WHOLE_WITH_POINT = /(?<![\w.+-])-?\d{1,12}\.0+(?![\w.])/;

/**
 * JSON text in which a number such as `2.0` has become `2.5`. Once parsed it would pass for an integer,
 * though its writer has said that it is none. Inference needs a value's kind, and not the value.
 */
export const withFractions = (text: string): string =>
  WHOLE_WITH_POINT.test(text)
    ? replaceBare(text, WHOLE_WITH_POINT, (numeral) => numeral.replace(/\.0+$/, ".5"))
    : text;
