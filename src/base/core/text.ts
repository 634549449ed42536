// Character codes. Printable ASCII runs from the space to the tilde.
const SPACE = 32;
const QUOTE = 34;
const BACKSLASH = 92;
const TILDE = 126;

// Controls, line separators and direction marks: what could forge a log line or drive a terminal.
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Text with each unprintable character written as an escape. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (char) => "\\u" + char.charCodeAt(0).toString(16).padStart(4, "0"));

/** Text as a string literal: safe in JavaScript, in JSON and on a terminal. */
export function quote(text: string): string {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < SPACE || code > TILDE || code === QUOTE || code === BACKSLASH) {
      return printable(JSON.stringify(text));
    }
  }
  return `"${text}"`;
}

/** Text cut to a length, never inside a surrogate pair, with an ellipsis where it was cut. */
export const shorten = (text: string, length: number): string =>
  text.length > length ? text.slice(0, length).replace(/[\ud800-\udbff]$/, "") + "…" : text;

/** An amount with its noun: "1 key", "2,000 keys". */
export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString("en-US")} ${noun}${amount === 1 ? "" : "s"}`;
