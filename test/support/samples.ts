// Inputs for a plan: those that are meant to fit it, and the mess that real APIs make of them.
import { KEYS, put } from "./random.js";

/** Numbers that no double gives back. `toText` writes them without quotes. */
const LONG_NUMBERS = ["99999999999999.99", "3.0000000000000000001", "12345678901234567891"];

const SCALARS = {
  string: ["", "text", LONG_NUMBERS[0]],
  number: [0, -2.5],
  integer: [3, 40],
  boolean: [true, false],
  bigint: [5n, 6, "7", LONG_NUMBERS[2]],
  date: ["2024-01-31 10:00", "2024-01-31T00:00:00Z", 1700000000],
  decimal: ["12.50", "-1", ...LONG_NUMBERS],
  duration: ["2m", "PT1.5S", "01:00:30", 250],
  base64: ["aGk=", "-_8", "aGVs\nbG8="],
  unknown: [1, null],
};

function asJSON(_, value) {
  if (value instanceof Set || value instanceof Map) return [...value];
  return typeof value === "bigint" ? `${value}` : value;
}

/** A sample as JSON text. */
export const toText = (sample) =>
  LONG_NUMBERS.reduce(
    (text, digits) => text.replaceAll(`"${digits}"`, digits),
    JSON.stringify(sample, asJSON) ?? "null",
  );

function recordOf(fields, random) {
  const record = {};
  for (const { key, plan, routes } of fields) {
    const [head, step] = routes?.at(-1) ?? [key];
    const value = sampleOf(plan, random);
    if (step === undefined) put(record, head, value);
    else record[head] = step === 0 ? [value] : { ...record[head], [step]: value };
  }
  return record;
}

const itemsOf = ({ item }, random) => random.some(3, () => sampleOf(item, random));
const ofInner = ({ inner }, random) => sampleOf(inner, random);

const SAMPLES = {
  literal: ({ members }) => members[0],
  enum: ({ members, open }, random) => random.pick(open ? [...members, "z"] : members),
  object: ({ fields }, random) => recordOf(fields, random),
  intersection: ({ parts }, random) =>
    recordOf(
      parts.flatMap((part) => part.fields),
      random,
    ),
  array: itemsOf,
  setOf: (plan, random) => new Set(itemsOf(plan, random)),
  dictionary: ({ item }, random) =>
    Object.fromEntries(random.some(2, () => [random.pick(KEYS), sampleOf(item, random)])),
  mapOf: ({ keys, item }, random) =>
    new Map(random.some(2, () => [sampleOf(keys, random), sampleOf(item, random)])),
  tuple: ({ items, rest }, random) =>
    (rest ? [...items, rest] : items).map((item) => sampleOf(item, random)),
  union: ({ options, open }, random) =>
    open && random.chance(0.3) ? { tag: "new", size: 1 } : sampleOf(random.pick(options), random),
  json: (plan, random) => toText(ofInner(plan, random)),
  lazy: (plan, random) => (plan.isLoop && random.chance(0.6) ? null : ofInner(plan, random)),
  map: ofInner,
  flatMap: ofInner,
  pipe: ofInner,
};

/** An input in the form that a plan asks for. */
export function sampleOf(plan, random) {
  if (plan.modifiers.some(({ name }) => name === "optional") && random.chance(0.3))
    return undefined;
  const scalars = plan.samples ?? SCALARS[plan.kind];
  return scalars ? random.pick(scalars) : SAMPLES[plan.kind](plan, random);
}

const MESSY_SCALARS = [
  ...["101,202,303", "1, 2", "a,b", "1,234", "1.234", "12,5", " 7 ", "TRUE", "aG k="],
  ...[false, null, "", "null", "N/A", -1, "-1", 0, "0", 7, 0.1 + 0.2, 2 ** 53 + 2],
  ...['["a",', "[1, 2", "[a, b]", '{"a":', "{}", "[]"],
  ...["03/04/2024", "2024-01-31", "0000-00-00", 202403051400, -62135596800],
  ...LONG_NUMBERS,
];

const isPlain = (value) =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** What may come in place of a value. */
const MESSES = [
  (_, random) => random.pick(MESSY_SCALARS),
  (_, random) => random.pick(MESSY_SCALARS),
  (_, random) => random.pick([{ error: "Not found", code: 404 }, [], {}]),
  (value) => toText(value),
  (value) => toText(value),
  (value) => toText(value).slice(0, -1),
  // XML gives a list of one as its item, and PHP a list with gaps as an object.
  (value) => (Array.isArray(value) ? value[0] : value),
  (value) =>
    Array.isArray(value) ? Object.fromEntries(value.map((item, at) => [2 * at, item])) : value,
];

/** A copy of a sample in which some parts come in another form, or are something else. */
export function mess(random, sample) {
  const inner = (item) => mess(random, item);
  let copy = sample;
  if (sample instanceof Map && random.chance(0.5)) copy = Object.fromEntries(sample);
  else if (sample instanceof Map || sample instanceof Set) copy = [...sample];
  if (Array.isArray(copy)) copy = copy.map(inner);
  else if (isPlain(copy)) {
    copy = Object.fromEntries(Object.entries(copy).map(([key, item]) => [key, inner(item)]));
  }
  return random.chance(0.25) ? random.pick(MESSES)(copy, random) : copy;
}
