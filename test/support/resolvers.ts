// Random resolvers, each with a maker of inputs that fit and a test of its declared type that is
// written without the library.
import * as s from "../../src/index.js";
import { createRandom, KEYS, put } from "./random.js";

const isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const own = (value, key) => (Object.hasOwn(value, key) ? value[key] : undefined);
const leaf = (resolver, samples, holds) => ({
  resolver,
  sample: (random) => random.pick(samples),
  holds,
});

const LEAVES = [
  () => leaf(s.string(), ["", "text"], (value) => typeof value === "string"),
  () => leaf(s.number(), [0, -2.5], Number.isFinite),
  () => leaf(s.integer(), [3, 40], Number.isSafeInteger),
  () => leaf(s.boolean(), [true, false], (value) => typeof value === "boolean"),
  () => leaf(s.bigint(), [5n, 6, "7"], (value) => typeof value === "bigint"),
  () =>
    leaf(
      s.date(),
      ["2024-01-31 10:00", 1700000000],
      (value) => value instanceof Date && !isNaN(+value),
    ),
  () => leaf(s.literal('a"\\'), ['a"\\'], (value) => value === 'a"\\'),
  () => leaf(s.enum(["a", 1, true]), ["a", 1, true], (value) => ["a", 1, true].includes(value)),
  () => leaf(s.enum(["b"], { open: true }), ["b", "z"], (value) => typeof value === "string"),
  () => leaf(s.unknown(), [1, null], () => true),
];

function objectOf({ random, make }, extra = []) {
  const keys = [...new Set(random.some(5, () => random.pick(KEYS)))];
  const fields = [...extra, ...keys.map((key) => [key, make()])].map(([key, field], index) => {
    if (index < extra.length || !random.chance(0.2)) return { ...field, key, source: key };
    const source = `from${index}`;
    const paths = random.chance(0.5) ? [source] : ["a.b", source];
    return { ...field, key, source, resolver: field.resolver.from(...paths) };
  });
  const base = s.object(Object.fromEntries(fields.map((field) => [field.key, field.resolver])));
  return {
    resolver: random.pick([
      base,
      base,
      base,
      base.strict(),
      base.passthrough(),
      base.rest(s.number()),
    ]),
    sample: (by) => fields.reduce((made, field) => put(made, field.source, field.sample(by)), {}),
    holds: (value) =>
      isRecord(value) && fields.every((field) => field.holds(own(value, field.key))),
  };
}

const unionOf = (options) => ({
  resolver: s.union(options.map((option) => option.resolver)),
  sample: (random) => random.pick(options).sample(random),
  holds: (value) => options.some((option) => option.holds(value)),
});

const CONTAINERS = [
  objectOf,
  objectOf,
  objectOf,
  ({ random, make }, item = make()) => ({
    resolver: s.array(
      item.resolver,
      random.pick([{}, {}, { dropInvalid: true }, { delimiter: "," }]),
    ),
    sample: (by) => by.some(3, () => item.sample(by)),
    holds: (value) => Array.isArray(value) && Array.from(value).every(item.holds),
  }),
  ({ random, make }, item = make()) => ({
    resolver: s.dictionary(item.resolver, { dropInvalid: random.chance(0.2) }),
    sample: (by) => Object.fromEntries(by.some(2, () => [by.pick(KEYS), item.sample(by)])),
    holds: (value) => isRecord(value) && Object.values(value).every(item.holds),
  }),
  ({ make }, items = [make(), make()]) => ({
    resolver: s.tuple(items.map((item) => item.resolver)),
    sample: (by) => items.map((item) => item.sample(by)),
    holds: (value) =>
      Array.isArray(value) &&
      value.length <= 2 &&
      items.every((item, index) => item.holds(value[index])),
  }),
  ({ make }) => unionOf([make(), make()]),
  (context) =>
    unionOf(
      ["a", "B", 5].map((tag) =>
        objectOf(context, [["tag", leaf(s.literal(tag), [tag], (value) => value === tag)]]),
      ),
    ),
  ({ make }, item = make()) => {
    const resolver = s.object({ item: item.resolver, next: s.lazy(() => resolver).nullable() });
    const sample = (by) => ({ item: item.sample(by), next: by.chance(0.5) ? sample(by) : null });
    const holds = (value) =>
      isRecord(value) && item.holds(value.item) && (value.next === null || holds(value.next));
    return { resolver, sample, holds };
  },
  ({ make }, item = make()) => ({
    ...item,
    resolver: s.json(item.resolver),
    sample: (by) => s.stringifyJSON(item.sample(by)),
  }),
];

const DIALECTS = [
  {},
  { decimal: "," },
  { empty: ["N/A", false, 7] },
  { keys: "loose" },
  { timeZone: "Asia/Tokyo", dateOrder: "dmy" },
];

const MODIFIERS = [
  (base) => ({
    ...base,
    resolver: base.resolver.nullable(),
    holds: (value) => value === null || base.holds(value),
  }),
  (base) => ({
    resolver: base.resolver.optional(),
    sample: (by) => (by.chance(0.3) ? undefined : base.sample(by)),
    holds: (value) => value === undefined || base.holds(value),
  }),
  (base, { count }) => {
    const make = () => base.resolver.resolve(Symbol.iterator).result;
    return { ...base, resolver: base.resolver.defaultsTo(count(make)) };
  },
  (base, { random, count }) => {
    const test = count((value) => {
      if (value === 1 || value === "a") throw new Error("no");
      return (
        value !== 0 &&
        (value !== "" || "must not be empty") &&
        !(Array.isArray(value) && value.length === 2)
      );
    });
    return {
      ...base,
      resolver: base.resolver.constraint(
        test,
        random.chance(0.3) ? count((value) => value) : undefined,
      ),
    };
  },
  (base, { count }) => ({
    ...base,
    resolver: base.resolver.map(count((value) => (value === 7 ? JSON.parse("{") : [value]))),
    holds: (value) => Array.isArray(value) && base.holds(value[0]),
  }),
  (base, { count }) => ({ ...base, resolver: s.unknown().flatMap(count(() => base.resolver)) }),
  (base) => ({ ...base, resolver: s.unknown().pipe(base.resolver) }),
  (base, { random, strict }) =>
    strict ? base : { ...base, resolver: base.resolver.lenient(random.pick(DIALECTS)) },
];

/** The same seed always gives an equal resolver. `calls` counts each callback's runs. */
export function randomResolver(seed, { strict = false } = {}) {
  const random = createRandom(seed);
  const calls = [];
  const count = (callback) => {
    const index = calls.push(0) - 1;
    return (value) => (calls[index]++, callback(value));
  };
  function build(depth) {
    const context = { random, count, strict, make: () => build(depth + 1) };
    let made =
      depth > 2 || random.chance(depth ? 0.6 : 0.1)
        ? random.pick(LEAVES)()
        : random.pick(CONTAINERS)(context);
    while (random.chance(0.35)) made = random.pick(MODIFIERS)(made, context);
    return made;
  }
  return { ...build(0), calls };
}
