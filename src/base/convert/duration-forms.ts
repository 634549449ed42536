// The ways to write a length of time. The patterns also make up the JSON Schema of a duration, so
// they match only what is read, and use no flags, named groups or lookbehind.
import type { DurationUnit } from "./duration-units.js";

export interface Form {
  readonly pattern: RegExp;
  /** The unit of each amount that the pattern captures. A clock is an amount of seconds. */
  readonly units: readonly DurationUnit[];
  /** Matches when the sum of the amounts, each with its own sign, is to be negated. */
  readonly negation?: RegExp;
}

const NAMES: Readonly<Record<DurationUnit, string>> = {
  w: "w|wks?|[Ww]eeks?",
  d: "d|[Dd]ays?",
  h: "h|hrs?|[Hh]ours?",
  m: "m|[Mm]in(?:ute)?s?",
  s: "s|[Ss]ec(?:ond)?s?",
  ms: "ms|msecs?|[Mm]illiseconds?",
  // The micro sign and the Greek letter look alike, and Go takes both.
  us: "[uµμ]s|usecs?|[Mm]icroseconds?",
  ns: "ns|nsecs?|[Nn]anoseconds?",
};
const UNITS = /* @__PURE__ */ Object.keys(NAMES) as DurationUnit[];

const NUMERAL = "\\d+(?:\\.\\d+)?";
const CLOCK = "\\d+:[0-5]\\d:[0-5]\\d(?:\\.\\d+)?";
const LEADING_MINUS = /^-/;

/** A minus in front and a later amount without a sign, to which it may or may not extend. */
const LOOSE_MINUS = "-.*[^-+\\d.:]\\d";

const symbolPart = (unit: DurationUnit): string =>
  `(?:(${NUMERAL}) ?${unit === "us" ? "[uµμ]s" : unit} ?)?`;

/** A later sign needs a space before it, since `1h-90m` may be a range. */
const wordPart = (unit: DurationUnit): string =>
  `(?:([-+]?${NUMERAL}) ?(?:${NAMES[unit]})(?:,? (?:and )?(?=.)|(?=\\d)|$))?`;

const isoPart = (letter: string): string => `(?:([-+]?\\d+(?:[.,]\\d+)?)${letter})?`;

const form = (source: string, units: Form["units"], negation?: RegExp): Form => ({
  pattern: new RegExp(`^${source}$`),
  units,
  negation,
});

function makeForms(): readonly Form[] {
  const symbols = UNITS.map(symbolPart).join("");
  const words = UNITS.map(wordPart).join("");
  const isoDays = ["W", "D"].map(isoPart).join("");
  const isoTime = ["H", "M", "S"].map(isoPart).join("");
  return [
    // Go, and settings: "-1h30m0.5s", "1h 30m".
    form(`[-+]?(?=\\d)${symbols}`, UNITS, LEADING_MINUS),
    // ISO 8601, with the signs of Java and Postgres: "-PT6H", "PT-1H-30M".
    form(
      `[-+]?P(?=.)(?:0+Y)?(?:0+M)?${isoDays}(?:T(?=.)${isoTime})?`,
      ["w", "d", "h", "m", "s"],
      LEADING_MINUS,
    ),
    // A clock, and .NET's days before it: "-1.02:00:00".
    form(`[-+]?(?:(\\d+)\\.)?(${CLOCK})`, ["d", "s"], LEADING_MINUS),
    // Python, whose minus is on the days alone: "-1 day, 23:00:00".
    form(`(-?\\d+) days?, (${CLOCK})`, ["d", "s"]),
    // Django, likewise: "-1 23:00:00". It pads the hours and not the days, unlike SQL's intervals.
    form(`(\\+?\\d+|-[1-9]\\d*(?= \\d\\d:)) (${CLOCK})`, ["d", "s"]),
    // Postgres: "-1 days +02:00:00".
    form(`(?!${LOOSE_MINUS})([-+]?\\d+) days? ([-+]?${CLOCK})`, ["d", "s"]),
    // Postgres's sql_standard style, where the signs differ: "+0-0 -1 +2:00:00".
    form(`\\+0-0 ([-+]\\d+) ([-+]${CLOCK})`, ["d", "s"]),
    // Words, as also in Postgres's verbose style and its JDBC driver: "@ 1 day -2 hours ago".
    form(
      `(?!${LOOSE_MINUS})(?:@ |(?!.*ago))(?:0 years 0 mons )?(?=[-+]?\\d)${words}(?:ago)?`,
      UNITS,
      /ago$/,
    ),
    form("@ 0", []),
  ];
}

/** Every form with one meaning. The first that matches is the reading. */
export const FORMS = /* @__PURE__ */ makeForms();
