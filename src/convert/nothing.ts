const ZERO_DATE = /^(0000-00-00|0000\/00\/00|00[-/.]00[-/.]0000|0{8})([ T][0:.]+(Z|[-+][0:]+)?)?$/;

/** Whether a value is one of the usual ways to say "nothing". */
export function isNothing(value: unknown): boolean {
  if (typeof value !== "string") return value === null || value === undefined || value !== value;
  const text = value.trim();
  return !text || (text[0] === "0" && ZERO_DATE.test(text));
}
