// Builds the resolver that a plan describes.
import * as source from "../../src/index.js";
import { randomPlan } from "./plans.js";
import { sampleOf } from "./samples.js";

const pathText = (route) =>
  route
    .map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`))
    .join("")
    .slice(1);

const OTHERS = {
  strip: (base) => base,
  strict: (base) => base.strict(),
  passthrough: (base) => base.passthrough(),
  rest: (base, rest) => base.rest(rest),
};

function objectOf({ fields, others, rest, presence }, { s, build }) {
  const shape = fields.map(({ key, plan, routes }) => [
    key,
    routes ? build(plan).from(...routes.map(pathText)) : build(plan),
  ]);
  const base = OTHERS[others](s.object(Object.fromEntries(shape)), rest && build(rest));
  return presence ? base[presence]() : base;
}

function wrap(value) {
  if (value === 7) throw new Error("no");
  return [value];
}

const unwrap = ([value]) => value;
const itself = (value) => value;

const KINDS = {
  literal: ({ members }, { s }) => s.literal(members[0]),
  enum: ({ members, open }, { s }) => s.enum(members, { open }),
  object: objectOf,
  intersection: ({ parts }, { s, build }) => s.intersection(parts.map(build)),
  array: ({ item, options }, { s, build }) => s.array(build(item), options),
  dictionary: ({ item, options }, { s, build }) => s.dictionary(build(item), options),
  tuple: ({ items, rest }, { s, build }) => s.tuple(items.map(build), rest && build(rest)),
  setOf: ({ item }, { s, build }) => s.setOf(build(item)),
  mapOf: ({ keys, item }, { s, build }) => s.mapOf(build(keys), build(item)),
  union: (plan, { s, build, union }) => union(plan.options.map(build), plan, s),
  json: ({ inner }, { s, build }) => s.json(build(inner)),
  lazy({ inner, isLoop }, { s, build }) {
    const known = isLoop ? undefined : build(inner);
    return s.lazy(() => known ?? build(inner));
  },
  map({ inner, wraps, hasInverse }, { build, count }) {
    const [there, back] = wraps ? [wrap, unwrap] : [itself, itself];
    return build(inner).map(count(there), hasInverse ? back : undefined);
  },
  flatMap({ inner }, { s, build, count }) {
    const next = build(inner);
    return s.unknown().flatMap(count(() => next));
  },
  pipe: ({ inner }, { s, build }) => s.unknown().pipe(build(inner)),
};

/** Passes, fails, fails with a message or throws, each for some of the samples. */
function test(value) {
  if (value === 1 || value === "a") throw new Error("no");
  if (value === "") return "must not be empty";
  return value !== 0 && !(Array.isArray(value) && value.length === 2);
}

const MODIFIERS = {
  nullable: (base) => base.nullable(),
  optional: (base) => base.optional(),
  lenient: (base, { dialect }) => base.lenient(dialect),
  defaultsTo: (base, { make, isValue }, count) => base.defaultsTo(isValue ? make() : count(make)),
  constraint: (base, { repair }, count) => base.constraint(count(test), repair && count(repair)),
};

const unionOf = (options, { open }, s) => s.union(options, { open });

/** A plan's resolver from the library `s`. `calls` counts each callback's runs. */
export function buildResolver(root, { s = source, union = unionOf } = {}) {
  const calls = [];
  const built = new Map();
  function count(callback) {
    const index = calls.push(0) - 1;
    return (value) => (calls[index]++, callback(value));
  }
  function build(plan) {
    if (built.has(plan)) return built.get(plan);
    let made = KINDS[plan.kind]?.(plan, { s, build, count, union }) ?? s[plan.kind](plan.settings);
    for (const modifier of plan.modifiers) made = MODIFIERS[modifier.name](made, modifier, count);
    built.set(plan, made);
    return made;
  }
  return { resolver: build(root), calls };
}

/** A random resolver, with its plan and a maker of inputs that are meant to fit. */
export function randomResolver(seed, options) {
  const plan = randomPlan(seed, options);
  return { plan, ...buildResolver(plan), sample: (random) => sampleOf(plan, random) };
}
