// Reads a declared format by respelling its text in a form that `readTime` knows.
import { fullYear } from "./calendar.js";
import { compileFormat, DIRECTIVES, expandFormat, type Part } from "./format.js";
import { type Doubt, doubt } from "./reading.js";

/** A declared format. */
export interface Format {
  readonly fits: (value: unknown) => boolean;
  /** A value of the format's shape, respelt; a doubt; or undefined for a value of another shape. */
  readonly respell: (value: unknown) => string | Doubt | undefined;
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

function spell(texts: Texts): string {
  const { weekday = "", year = "", month, day = "1", hour, half = "", offset = "" } = texts;
  const { minute = "", second = "", fraction = "0" } = texts;
  const date = `${weekday} ${`${fullYear(year)}`.padStart(4, "0")}-${month}-${day}`;
  if (!hour && !offset) return date;
  const clock = [hour ?? "", minute, second].map((digits) => digits.padStart(2, "0")).join(":");
  return `${date} ${clock}.${fraction} ${half} ${offset}`;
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
  return {
    fits: (value) => typeof value === "string" && exact.test(value),
    respell(value) {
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
    },
  };
}
