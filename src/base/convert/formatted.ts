// Reads a declared format by respelling its text in a form that `readTime` knows.
import { dayOf, fullYear, WEEKDAY } from "./calendar.js";
import { compileFormat, DIRECTIVES, expandFormat, type Part } from "./format.js";
import { type Doubt, doubt, type Reading } from "./reading.js";
import { readShort } from "./short-numeral.js";
import { toMilliseconds } from "./time.js";

/** A declared format. */
export interface Format {
  readonly fits: (value: unknown) => boolean;
  /** The day and clock of text that fits a format of plain numbers, as if in UTC; else NaN. */
  readonly wallOf: (value: unknown) => number;
  readonly hasClock: boolean;
  /** Reads a value of the format's shape by the format, and leaves any other to `readAny`. */
  readonly read: <T extends number | string>(
    value: unknown,
    readAny: (value: unknown) => Reading<T>,
  ) => Reading<T>;
}

type Texts = Partial<Record<Part, string>>;

/** The part without which another means nothing. */
const NEEDS: Partial<Record<Part, Part>> = {
  weekday: "day",
  hour: "day",
  minute: "hour",
  second: "minute",
  fraction: "second",
  offset: "day",
};

/** What is wrong with a format, as the end of a sentence. */
function complaint(letters: string[], place: "date" | "day"): string | undefined {
  const parts = letters.flatMap((letter) => DIRECTIVES[letter]?.part ?? []);
  const needed: Part[] = place === "day" ? ["year", "month", "day"] : ["year", "month"];
  needed.push(...parts.flatMap((part) => NEEDS[part] ?? []));
  const missing = needed.find((part) => !parts.includes(part));
  if (missing) return `lacks the ${missing}`;
  const repeated = parts.find((part, index) => parts.indexOf(part) < index);
  if (repeated) return `has the ${repeated} twice`;
  if (letters.includes("I") !== letters.includes("p")) return "needs both %I and %p, or neither";
  const hasTime = parts.includes("hour") || parts.includes("offset");
  return place === "day" && hasTime ? "has a time or an offset; use date() for that" : undefined;
}

const padded = (digits = ""): string => (digits.length < 2 ? digits.padStart(2, "0") : digits);
const inFourDigits = (year: string): string =>
  year.length === 4 ? year : `${fullYear(year)}`.padStart(4, "0");

/** A format's parts as ISO 8601 where they allow it, since that is the quickest to read. */
function spell(texts: Texts): string {
  const { weekday = "", year = "", month, day = "1", hour, half = "", offset = "" } = texts;
  const { minute, second, fraction = "0" } = texts;
  const date = `${weekday && `${weekday} `}${inFourDigits(year)}-${month}-${day}`;
  if (!hour && !offset) return date;
  const clock = `${padded(hour)}:${padded(minute)}:${padded(second)}`;
  return `${date} ${clock}.${fraction}${half && ` ${half} `}${offset}`;
}

const THREE_PARTS = /^(\d{1,4})[-/. ]+(\d\d?|[a-z]{3,})[-/. ]+(\d{1,4})(?!\d)(.*)$/i;

/** Text that opens with a year, a month and a day, respelt as if they stood in a format's order. */
function inOrderOf(letters: string[], value: unknown): string | undefined {
  const text = typeof value === "string" ? value.trim() : "";
  const [weekday = ""] = WEEKDAY.exec(text.toLowerCase()) ?? [];
  const found = THREE_PARTS.exec(text.slice(weekday.length));
  if (!found) return undefined;
  const order = letters.filter((letter) => /[YymBbd]/.test(letter));
  const textOf = (part: Part): string =>
    found[order.findIndex((letter) => DIRECTIVES[letter]?.part === part) + 1] ?? "";
  const [year, month, day] = [textOf("year"), textOf("month"), textOf("day")];
  // A format that names its month says nothing of the order of bare numbers.
  const isAlike = order.length === 3 && order.includes("m") === /^\d/.test(month);
  if (!isAlike || year.length % 2) return undefined;
  return `${weekday}${inFourDigits(year)}-${month}-${day}${found[4]}`;
}

const PLAIN_LETTERS = ["Y", "m", "d", "H", "M", "S"];

/** A format of plain numbers needs no respelling. */
function wallReader(exact: RegExp, letters: string[]): Format["wallOf"] {
  const isPlain =
    letters.includes("d") && letters.every((letter) => PLAIN_LETTERS.includes(letter));
  const groups = PLAIN_LETTERS.map((letter) => letters.indexOf(letter) + 1);
  return (value) => {
    const found = isPlain && typeof value === "string" && exact.exec(value);
    if (!found) return NaN;
    const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second] = groups.map((group) =>
      group ? readShort(found[group] as string) : 0,
    );
    const midnight = dayOf(year, month, day);
    return typeof midnight === "number" ? midnight + toMilliseconds(hour, minute, second) : NaN;
  };
}

/** Throws for a format that cannot name a date. */
export function createFormat(format: string, place: "date" | "day"): Format {
  if (typeof format !== "string") throw new TypeError(`${place}: format must be a string`);
  const [exact, letters] = compileFormat(format, place);
  const wrong = complaint(letters, place);
  if (wrong) throw new TypeError(`${place}: format ${wrong}`);

  // A near miss must not be left to other forms: under "%y%m%d%H%M" it would count from 1970.
  const [near] = compileFormat(format, place, ({ pattern, isPadded }) =>
    isPadded ? "\\d\\d?" : pattern,
  );
  const shape = new RegExp(near, "i");
  const hasRunsOfDigits = /(%[YymdHIMSLf]){2}/.test(expandFormat(format));

  /** A value of the format's shape, respelt; a doubt; or undefined for a value of another shape. */
  function respell(value: unknown): string | Doubt | undefined {
    if (typeof value !== "string" && typeof value !== "number" && typeof value !== "bigint") {
      return undefined;
    }
    const text = `${value}`;
    const fitted = exact.exec(text) ?? exact.exec(text.trim());
    const found = fitted ?? shape.exec(text.trim());
    if (!found) return undefined;
    // The number 2024.1 may have been "2024.10".
    const isCut = typeof value === "number" && !Number.isInteger(value);
    if (!fitted && (hasRunsOfDigits || isCut)) {
      return doubt("type", "digits that do not follow the format");
    }
    const texts: Texts = {};
    letters.forEach((letter, index) => {
      const part = DIRECTIVES[letter]?.part;
      if (part) texts[part] = found[index + 1];
    });
    return spell(texts);
  }

  return {
    fits: (value) => typeof value === "string" && exact.test(value),
    wallOf: wallReader(exact, letters),
    hasClock: letters.includes("H"),
    read(value, readAny) {
      const respelt = respell(value);
      if (respelt !== undefined) return typeof respelt === "object" ? respelt : readAny(respelt);
      const reading = readAny(value);
      const ordered = inOrderOf(letters, value);
      const [own, rival] = [reading, readAny(ordered)].map((one) =>
        typeof one === "object" ? one.nearest : one,
      );
      return own === undefined || rival === undefined || own === rival
        ? reading
        : doubt("ambiguous", "a date that is another one in the format's order");
    },
  };
}
