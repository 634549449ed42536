// Resolvers over very few keys and values, and mostly without callbacks. A union's options then
// overlap, and inputs come close to fitting: that is where generated code has to choose.
import { randomValue } from "./random.js";

const KEYS = ["a", "b", "c", "my_id"];
const SCALARS = [1, 0, -1, "1", "x", "", "X", "N/A", "null", true, false, null, undefined, 1.5];
const DAY = "2024-01-31";

const DIALECTS = [
  {},
  {},
  { empty: [false, "N/A"] },
  { empty: [-1, {}, [], DAY, undefined] },
  { singletons: true },
  { singletons: true, empty: [false, ["x"]], keys: "loose" },
  { keys: "loose" },
  { decimal: ",", timeZone: "Asia/Tokyo" },
];

/** Each place that a field may name, and the record that has a value there. */
const PLACES = [
  [["c"], (value) => ({ c: value })],
  [["z", "b"], (value, random) => ({ [random.pick(["z", "b"])]: value })],
  [
    ["in.a"],
    (value, random) => random.pick([{ in: { a: value } }, { "in.a": value }, { in: null }]),
  ],
  [["in[0].a", "a"], (value) => ({ in: [{ a: value }] })],
  [["/in/1"], (value, random) => ({ in: random.pick([[0, value], { 1: value }]) })],
];

const toText = (value) => JSON.stringify(value) ?? "null";

/** What may come in place of a value. */
const FORMS = [
  (_, random) => random.pick(SCALARS),
  (_, random) => random.pick(SCALARS),
  (_, random) => random.pick([{}, [], { c: 1 }, { a: "x" }]),
  (value) => [value],
  (value) => [value],
  toText,
  (value) => (Array.isArray(value) ? value[0] : value),
  (value) => (Array.isArray(value) ? { 0: value[0], 2: value[1] } : value),
];

/**
 * A random resolver of the library `s`, a maker of inputs for it, its callbacks' counts and its dialects. With
 * `onlyTwins`, it is a union of objects that are nearly the same.
 */
export function crowdedResolver(s, random, onlyTwins = false) {
  const calls = [];
  function counted(callback) {
    const index = calls.push(0) - 1;
    return (value) => (calls[index]++, callback(value));
  }
  const dialects = [];
  const lenient = (base) => base.lenient(dialects[dialects.push(random.pick(DIALECTS)) - 1]);
  const part = (resolver, make) => ({
    resolver,
    sample: (draw) => (draw.chance(0.12) ? draw.pick(FORMS)(make(draw), draw) : make(draw)),
  });
  const leaf = (resolver, ...values) => part(resolver, (draw) => draw.pick(values));
  const listOf = (item) => (draw) => draw.some(2, () => item.sample(draw));
  const keyedBy = (item) => (draw) =>
    Object.fromEntries(draw.some(2, () => [draw.pick(KEYS), item.sample(draw)]));

  const leaves = [
    () => leaf(s.string(), "x", "1"),
    () => leaf(s.string().constraint(s.maxLength(1)), "x", "1,2"),
    () => leaf(s.number(), 1, "1"),
    () => leaf(s.integer().constraint(s.min(1)), 1, 0),
    () => leaf(s.boolean(), true, "0"),
    () => leaf(s.enum(["x", 1], { open: random.chance(0.3) }), "x", "X", 1),
    () => leaf(s.null(), null),
    () => leaf(s.undefined(), undefined, null),
    () => leaf(s.literal(random.pick([null, true, undefined])), null, "1"),
    () => leaf(s.decimal(), "1.50", 1.5, "1,5"),
    () => leaf(s.date(), DAY, `${DAY} 10:00:00`),
    () => leaf(s.day(), DAY, "31 Jan 2024"),
    () => leaf(s.duration({ unit: "s" }), 1, "1h"),
    () => leaf(s.unknown(), 1, { a: 1 }),
    () =>
      leaf(s.custom(counted((value) => value.integerOrNull() ?? value.nothing())).nullable(), 1),
  ];

  /** Those that may make something of an absent key. */
  const BLANKS = [
    () => leaf(s.null(), null, ""),
    () => leaf(s.undefined(), undefined),
    () => leaf(s.enum([null, "x"]), null, "X"),
    () => leaf(s.union([s.null(), s.integer()]), null, "1"),
    () => leaf(s.array(s.null()), [], null),
    () => leaf(s.dictionary(s.integer()), {}, []),
    () => leaf(s.setOf(s.integer()), [1], 1),
    () => leaf(s.tuple([]), []),
    () => leaf(s.json(s.null()), "null", ""),
    () => leaf(s.ignore(), 1),
  ];

  function object(depth, fixed = {}) {
    const fields = [...new Set(random.some(3, () => random.pick(KEYS)))].map((key) => {
      const { resolver, sample } = draw(depth + 1);
      const [paths, put] = random.chance(0.15) ? random.pick(PLACES) : [];
      const spell = (draw) => (draw.chance(0.15) ? key.toUpperCase() : key);
      return {
        entry: [key, paths ? resolver.from(...paths) : resolver],
        make: (draw) => (put ? put(sample(draw), draw) : { [spell(draw)]: sample(draw) }),
      };
    });
    const own = Object.entries(fixed).map(([key, { resolver, sample }]) => ({
      entry: [key, resolver],
      make: (draw) => ({ [key]: sample(draw) }),
    }));
    const base = s.object(Object.fromEntries([...fields, ...own].map(({ entry }) => entry)));
    const others = random.pick([
      base,
      base,
      base,
      base.strict(),
      base.passthrough(),
      base.rest(s.number()),
    ]);
    return part(others, (draw) =>
      Object.assign(
        draw.chance(0.2) ? { [draw.pick(KEYS)]: draw.pick(SCALARS) } : {},
        ...[...fields, ...own].filter(() => draw.chance(0.95)).map(({ make }) => make(draw)),
      ),
    );
  }

  function unionOf(options) {
    return part(s.union(options.map(({ resolver }) => resolver)), (draw) =>
      draw.pick(options).sample(draw),
    );
  }

  /** Objects that differ in a field or two, for inputs that lack a key and need converting. */
  function twins() {
    const field = () => [random.pick(KEYS), modified(random.pick(random.pick([leaves, BLANKS]))())];
    const shared = ["a", leaf(random.pick([s.integer(), s.boolean(), s.string()]), 1, "1", true)];
    const twin = () => {
      const fields = Object.entries(Object.fromEntries([shared, ...random.some(2, field)]));
      const entries = (pick) => Object.fromEntries(fields.flatMap(pick));
      return part(s.object(entries(([key, { resolver }]) => [[key, resolver]])), (draw) =>
        entries(([key, { sample }]) => (draw.chance(0.7) ? [[key, sample(draw)]] : [])),
      );
    };
    return unionOf([twin(), twin(), ...random.some(1, twin)]);
  }

  function tree(depth) {
    let levels = 0;
    const below = (draw, nothing) => {
      const value = levels++ < 3 && draw.chance(0.6) ? whole.sample(draw) : nothing;
      levels--;
      return value;
    };
    const again = s.lazy(() => whole.resolver);
    const whole = object(
      depth + 1,
      random.chance(0.5)
        ? { next: part(again.nullable(), (draw) => below(draw, null)) }
        : { kids: part(s.array(again), (draw) => draw.some(2, () => below(draw)).filter(Boolean)) },
    );
    return whole;
  }

  const around = (make) => (depth) => make(draw(depth + 1));
  const containers = [
    object,
    object,
    tree,
    twins,
    (depth) => unionOf([object(depth), object(depth), object(depth)]),
    (depth) => unionOf([modified(object(depth)), modified(object(depth))]),
    (depth) => unionOf([draw(depth + 1), draw(depth + 1), draw(depth + 1)]),
    around((item) => part(s.array(item.resolver), listOf(item))),
    around((item) => part(s.array(item.resolver), listOf(item))),
    around((item) => part(s.array(item.resolver, { dropInvalid: true }), listOf(item))),
    around((item) => leaf(s.array(item.resolver, { delimiter: "," }), "1, x", "", "[1]", [1])),
    around((item) =>
      part(s.tuple([s.number()], item.resolver), (draw) => [1, ...listOf(item)(draw)]),
    ),
    around((item) => part(s.dictionary(item.resolver, { dropInvalid: true }), keyedBy(item))),
    around((item) =>
      part(s.dictionary(item.resolver, { keys: s.enum(["a", "b"]) }), keyedBy(item)),
    ),
    (depth) => {
      const [first, ...next] = [object(depth), object(depth), draw(depth + 1)];
      const choose = counted(
        (made) => next[Object.values(made ?? {}).filter(Boolean).length % 2].resolver,
      );
      return part(first.resolver.flatMap(choose), (draw) => ({
        ...Object(draw.pick(next).sample(draw)),
        ...Object(first.sample(draw)),
      }));
    },
    around((item) => part(s.json(item.resolver), (draw) => toText(item.sample(draw)))),
  ];

  const refuseOne = (value) => (value === 1 ? value.nothing() : value);
  const modifiers = [
    (base) => base.nullable(),
    (base) => base.nullable(),
    (base) => base.optional(),
    (base) => base.optional(),
    lenient,
    (base) => base.optional().defaultsTo(random.pick([1, "x", counted(() => 1)])),
    (base) => base.constraint(counted((value) => value !== "x")),
    (base) => base.map(counted(refuseOne)).nullable(),
    (base) => base.pipe(s.number()).optional(),
  ];
  function modified({ resolver, sample }) {
    return { resolver: random.chance(0.25) ? random.pick(modifiers)(resolver) : resolver, sample };
  }

  function draw(depth) {
    const isLeaf = depth > 2 || random.chance(depth ? 0.6 : 0.05);
    return modified(isLeaf ? random.pick(leaves)() : random.pick(containers)(depth));
  }

  const { resolver, sample } = onlyTwins ? twins() : draw(0);
  return {
    resolver: random.chance(0.6) ? lenient(resolver) : resolver,
    sample: (draw) => (draw.chance(0.05) ? randomValue(draw) : sample(draw)),
    calls,
    dialects,
  };
}

/** All that a resolver's calls give for some inputs, or throw. `is` may run fewer callbacks. */
export function answersOf(s, { resolver, calls }, inputs) {
  const attempt = (call) => (input) => {
    try {
      return [call(input), [...calls]];
    } catch (error) {
      return [error.message, [...calls]];
    }
  };
  const wrapped = inputs.slice(0, 4).map((input) => new s.SafeAny({ at: input }).get("at"));
  const all = [...inputs, ...wrapped];
  return [
    ...all.map(attempt((input) => resolver.resolve(input))),
    ...all.map(attempt((input) => resolver.parse(input))),
    ...all.map(attempt((input) => s.audit(resolver, input))),
    ...all.map((input) => resolver.is(input)),
  ];
}
