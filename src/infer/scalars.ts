import { accepts, type Plan } from "./plan.js";

// A leading zero or plus makes a code, such as a postcode or a phone number.
const NUMERAL = /^-?(0|[1-9]\d*)(\.\d+)?$/;
// Year-first dots are versions, and a year with a month alone is a period.
const DATE_TEXT =
  /^\d{4}[-/]\d\d?[-/]\d|^\d\d?([-/]\d\d?[-/]|(?<=\d\d)\.\d\d\.)\d{4}|^\/Date\(|^\d{8}T|[a-z]{3}.*\d{4}/i;
const TIME_KEY =
  /(^|[_ -])(at|on|ts|time|timestamp|date|created|updated|modified|expires)$|[a-z](At|On|Time|Timestamp|Date)$|^(time|date)_/;
const NAME_KEY =
  /(login|name|title|id|ref|branch|sha|key|token|slug|text|body|message|description|path|owner|user|author|password)s?$/i;
const TOKEN = /^([a-z]+([_-][a-z]+)*|[A-Z]+(_[A-Z]+)*|([A-Z][a-z]+)+)$/;

/** How often each value occurs, the commonest first. */
export function tally<T>(values: readonly T[]): [T, number][] {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a);
}

function datePlans(values: readonly unknown[], key: string): Plan[] {
  const texts = values.filter(
    (value) => typeof value === "string" && !NUMERAL.test(value),
  ) as string[];
  // Numbers alone are dates only where the key says so: ids have the same size.
  const isLikely = texts.length
    ? texts.every((text) => text.length < 100 && DATE_TEXT.test(text))
    : TIME_KEY.test(key);
  if (!isLikely || /version/i.test(key)) return [];
  const places = texts.map((text) => /^(\d\d?)\D(\d\d?)\D\d{4}/.exec(text)?.map(Number) ?? []);
  const [isDayFirst, isMonthFirst] = [1, 2].map((place) =>
    places.some((parts) => Number(parts[place]) > 12),
  );
  const ordered: Plan[] =
    isDayFirst === isMonthFirst
      ? []
      : [{ kind: "date", lenient: { dateOrder: isDayFirst ? "dmy" : "mdy" } }];
  return [{ kind: "date" }, ...ordered];
}

/** An open enum, where a few word-like values each come again and again. */
function enumPlans(texts: readonly string[], key: string): Plan[] {
  const counts = tally(texts);
  const values = counts.map(([value]) => value);
  const isStrong =
    values.length >= 2 &&
    values.length <= 8 &&
    texts.length >= Math.max(8, 4 * values.length) &&
    counts.filter(([, times]) => times === 1).length <= values.length / 3 &&
    values.every((value) => value.length <= 30 && TOKEN.test(value));
  return isStrong && !NAME_KEY.test(key) ? [{ kind: "enum", values }] : [];
}

const NUMBERS = ["integer", "number", "bigint"] as const;

/** The one resolver for values that are strings, numbers and booleans, if there is one. */
export function inferScalar(values: readonly unknown[], key: string): Plan | undefined {
  const texts = values.filter((value) => typeof value === "string");
  const hasBoolean = values.some((value) => typeof value === "boolean");
  const isBig = (value: unknown): boolean =>
    typeof value === "bigint" || (typeof value === "string" && /^-?\d{16,}$/.test(value));
  const numbers = values.some(isBig) ? (["bigint", "number"] as const) : NUMBERS;
  const lenient = {};

  const candidates: Plan[] = hasBoolean
    ? [{ kind: "boolean" }, { kind: "boolean", lenient }]
    : texts.length === values.length
      ? [...datePlans(values, key), ...enumPlans(texts, key), { kind: "string" }]
      : [
          ...datePlans(values, key),
          ...(texts.every((text) => NUMERAL.test(text))
            ? numbers.flatMap((kind): Plan[] => [{ kind }, { kind, lenient }])
            : []),
          ...(texts.length ? [{ kind: "string", lenient } as const] : []),
        ];
  return candidates.find((plan) => accepts(plan, values));
}
