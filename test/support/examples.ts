// Values of a plan's declared type, for its defaults. They differ from blanks and from samples.

const recordOf = (fields) =>
  Object.fromEntries(fields.map(({ key, plan }) => [key, exampleOf(plan)]));
const ofInner = ({ inner }) => exampleOf(inner);

const EXAMPLES = {
  string: () => "default",
  number: () => 4.25,
  integer: () => 42,
  boolean: () => true,
  bigint: () => 42n,
  date: () => new Date(42),
  day: () => "2042-04-02",
  decimal: () => "4.20",
  duration: () => 42,
  base64: () => Uint8Array.of(4, 2),
  unknown: () => "anything",
  literal: ({ members }) => members[0],
  enum: ({ members }) => members.at(-1),
  object: ({ fields, rest }) => recordOf(rest ? [...fields, { key: "more", plan: rest }] : fields),
  intersection: ({ parts }) => recordOf(parts.flatMap((part) => part.fields)),
  array: ({ item }) => [exampleOf(item)],
  dictionary: ({ item }) => ({ default: exampleOf(item) }),
  tuple: ({ items, rest }) => (rest ? [...items, rest] : items).map(exampleOf),
  setOf: ({ item }) => new Set([exampleOf(item)]),
  mapOf: ({ keys, item }) => new Map([[exampleOf(keys), exampleOf(item)]]),
  union: ({ options }) => exampleOf(options.at(-1)),
  map: ({ inner, wraps }) => (wraps ? [exampleOf(inner)] : exampleOf(inner)),
  lazy: ({ inner, isLoop }) => (isLoop ? null : exampleOf(inner)),
  json: ofInner,
  flatMap: ofInner,
  pipe: ofInner,
};

/** A new value of the plan's type. */
export const exampleOf = (plan) => EXAMPLES[plan.kind](plan);

/** An example with one of its parts replaced by a symbol, which only `unknown` holds. */
export function spoil(random, example) {
  if (example instanceof Set) return new Set(spoil(random, [...example]));
  if (example instanceof Map) return new Map([...example].map((pair) => spoil(random, pair)));
  const isHolder = Array.isArray(example) || example?.toString === Object.prototype.toString;
  const keys = isHolder ? Object.keys(example) : [];
  if (!keys.length) return Symbol.iterator;
  const key = random.pick(keys);
  example[key] = spoil(random, example[key]);
  return example;
}
