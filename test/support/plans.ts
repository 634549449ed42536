// A plan describes a resolver in plain data. The builder, the samples and the oracle each walk it
// with a table of their own, keyed by `kind`.
import { exampleOf, spoil } from "./examples.js";
import { createRandom, KEYS } from "./random.js";

const plan = (kind, members = {}) => ({ kind, modifiers: [], ...members });
const modified = (base, modifier) => ({ ...base, modifiers: [...base.modifiers, modifier] });
const literal = (value) => plan("literal", { members: [value] });

const LEAVES = [
  ...["string", "number", "integer", "boolean", "bigint"].map((kind) => plan(kind)),
  ...["date", "decimal", "duration", "base64", "unknown"].map((kind) => plan(kind)),
  literal('a"\\'),
  plan("enum", { members: ["a", 1, true] }),
  plan("enum", { members: ["b"], open: true }),
];

/** The places where a field may be, by its number. Its samples use the last. */
const ROUTES = [
  (index) => [[`from${index}`]],
  (index) => [["a", "b"], [`from${index}`]],
  (index) => [["inside", `at${index}`]],
  (index) => [[`list${index}`, 0]],
];

const distinctKeys = (random) => [...new Set(random.some(5, () => random.pick(KEYS)))];

const fieldsOf = ({ random, make }, keys, first = 0) =>
  keys.map((key, index) => ({
    key,
    plan: make(),
    routes: random.chance(0.2) ? random.pick(ROUTES)(first + index) : undefined,
  }));

function objectOf(context, fixed = []) {
  const { random } = context;
  const others = random.pick(["strip", "strip", "strip", "strict", "passthrough", "rest"]);
  return plan("object", {
    fields: [...fixed, ...fieldsOf(context, distinctKeys(random))],
    others,
    rest: others === "rest" ? plan("number") : undefined,
    presence: random.chance(0.25) ? random.pick(["partial", "required"]) : undefined,
  });
}

/** Two objects that share out some keys, and may both declare one more. */
function intersectionOf(context) {
  const { random, make } = context;
  const fields = fieldsOf(context, distinctKeys(random));
  const cut = random.below(fields.length + 1);
  const shared = random.some(1, make);
  const parts = [fields.slice(0, cut), fields.slice(cut)].map((own) => {
    const part = plan("object", {
      fields: [...own, ...shared.map((both) => ({ key: "both", plan: { ...both } }))],
      others: random.pick(["strip", "strip", "strict", "passthrough"]),
    });
    return random.chance(0.3) ? MODIFIERS.lenient(part, context) : part;
  });
  return plan("intersection", { parts });
}

function chainOf({ make }) {
  const chain = plan("object", { fields: [{ key: "item", plan: make() }], others: "strip" });
  const next = plan("lazy", { inner: chain, isLoop: true });
  chain.fields.push({ key: "next", plan: modified(next, { name: "nullable" }) });
  return chain;
}

const CONTAINERS = [
  objectOf,
  objectOf,
  objectOf,
  intersectionOf,
  chainOf,
  ({ make }) => plan("array", { item: make(), options: {} }),
  ({ random, make }) =>
    plan("array", {
      item: make(),
      options: random.pick([{}, { dropInvalid: true }, { delimiter: "," }]),
    }),
  ({ random, make }) =>
    plan("dictionary", { item: make(), options: { dropInvalid: random.chance(0.2) } }),
  ({ random, make }) =>
    plan("tuple", { items: [make(), make()], rest: random.chance(0.2) ? make() : undefined }),
  ({ make }) => plan("setOf", { item: make() }),
  ({ random, make }) =>
    plan("mapOf", { keys: plan(random.pick(["string", "integer"])), item: make() }),
  ({ make }) => plan("json", { inner: make() }),
  ({ make }) => plan("union", { options: [make(), make()] }),
  (context) => plan("union", { options: [objectOf(context), objectOf(context)] }),
  (context) =>
    plan("union", {
      options: ["a", "B", 5].map((tag) => objectOf(context, [{ key: "tag", plan: literal(tag) }])),
    }),
];

const DIALECTS = [
  {},
  {},
  { decimal: "," },
  { empty: ["N/A", false, 7] },
  { empty: [-1, "0", [], {}, "2024-01-31"] },
  { keys: "loose" },
  { timeZone: "Asia/Tokyo", dateOrder: "dmy" },
];

const childrenOf = ({ inner, item, rest, items = [], options, parts = [], fields = [] }) =>
  [inner, item, rest, ...items, ...parts, ...fields.map((field) => field.plan)]
    .concat(Array.isArray(options) ? options : [])
    .filter(Boolean);

/** Whether a plan, or any plan inside it, passes a test. */
export const hasPart = (base, test) =>
  test(base) || (!base.isLoop && childrenOf(base).some((child) => hasPart(child, test)));

const hasCallbackType = (base) => hasPart(base, ({ kind }) => ["map", "flatMap"].includes(kind));

/** A maker of a value that lacks the plan's type. Behind a callback only undefined can be told. */
function wrongFor(base, random) {
  if (hasCallbackType(base)) return () => undefined;
  const seed = random.below(1000);
  const spoilt = () => spoil(createRandom(seed), exampleOf(base));
  return random.pick([() => undefined, () => null, spoilt, spoilt]);
}

const MODIFIERS = {
  nullable: (base) => modified(base, { name: "nullable" }),
  optional: (base) => modified(base, { name: "optional" }),
  defaultsTo: (base, { random }) =>
    modified(base, {
      name: "defaultsTo",
      make: random.chance(0.3) ? wrongFor(base, random) : () => exampleOf(base),
      isValue: random.chance(0.3),
    }),
  constraint(base, { random }) {
    // A callback's type may hold undefined, so behind one no repair can be told to be wrong.
    const wrong = hasCallbackType(base) ? [] : [wrongFor(base, random)];
    const repair = random.pick([undefined, undefined, (value) => value, ...wrong]);
    return modified(base, { name: "constraint", repair });
  },
  lenient: (base, { random, strict, dialects }) =>
    strict ? base : modified(base, { name: "lenient", dialect: random.pick(dialects) }),
  map: (inner, { random, writing }) =>
    plan("map", { inner, wraps: random.chance(0.5), hasInverse: writing && random.chance(0.9) }),
  flatMap: (inner) => plan("flatMap", { inner }),
  pipe: (inner) => plan("pipe", { inner }),
  lazy: (inner) => plan("lazy", { inner }),
};

const MODIFIER_NAMES = [...Object.keys(MODIFIERS), "optional", "defaultsTo", "lenient"];

// What matters to writing alone. The oracle does not know these.

const WRITTEN_LEAVES = [
  plan("day", { samples: ["2024-02-29", "1999-12-31"] }),
  plan("day", { settings: { format: "%d.%m.%Y" }, samples: ["29.02.2024", "01.02.1999"] }),
  plan("date", {
    settings: { format: "%d/%m/%Y %H:%M" },
    samples: ["31/01/2024 10:00", "05/07/2024 23:59"],
  }),
  plan("duration", { settings: { unit: "s" }, samples: [90, 0.25, "2m"] }),
];

const WRITTEN_DIALECTS = [{ epoch: "s" }, { epoch: "ms" }, { timeZone: "Europe/Berlin" }];

const openUnionOf = (context) =>
  plan("union", {
    open: "tag",
    options: ["a", "B"].map((tag) => ({
      ...objectOf(context, [{ key: "tag", plan: literal(tag) }]),
      presence: undefined,
    })),
  });

/**
 * The same seed always gives an equal plan. With `strict`, no part of it is lenient. With `writing`,
 * it may have formats, units and open unions, and most of its maps have an inverse.
 */
export function randomPlan(seed, { strict = false, writing = false } = {}) {
  const random = createRandom(seed);
  const leaves = writing ? [...LEAVES, ...WRITTEN_LEAVES] : LEAVES;
  const containers = writing ? [...CONTAINERS, openUnionOf] : CONTAINERS;
  const dialects = writing ? [...DIALECTS, ...WRITTEN_DIALECTS] : DIALECTS;
  function draw(depth) {
    const context = { random, strict, writing, dialects, make: () => draw(depth + 1) };
    const isLeaf = depth > 2 || random.chance(depth ? 0.65 : 0.1);
    let made = isLeaf ? random.pick(leaves) : random.pick(containers)(context);
    while (random.chance(0.4)) made = MODIFIERS[random.pick(MODIFIER_NAMES)](made, context);
    return random.chance(depth ? 0 : 0.3) ? MODIFIERS.lenient(made, context) : made;
  }
  return draw(0);
}
