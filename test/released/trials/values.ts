// Trials of reading and writing values.
import { mutate } from "../../support/changes.js";
import { crowdedResolver } from "../../support/crowded.js";
import { randomPlan } from "../../support/plans.js";
import { createRandom, damage, randomValue } from "../../support/random.js";
import { buildResolver } from "../../support/resolvers.js";
import { mess, sampleOf, toText } from "../../support/samples.js";
import { DIALECTS, RESOLVERS, VALUES } from "./ordinary.js";

export const seedsTo = (count) => Array.from({ length: count }, (_, seed) => seed);

/** Makes a resolver once for each library, so that later inputs meet its generated code. */
function perLibrary(make) {
  const made = new Map();
  return (s) => made.get(s) ?? made.set(s, make(s)).get(s);
}

function* ordinary() {
  for (const [name, make] of Object.entries(RESOLVERS)) {
    for (const dialect of DIALECTS) {
      const field = perLibrary((s) => (dialect ? make(s).lenient(dialect) : make(s)));
      const record = perLibrary((s) => s.object({ a: field(s) }));
      const dialects = dialect ? [dialect] : [];
      for (const input of VALUES) {
        yield { name, make, dialects, input, run: (s) => field(s).parse(input) };
        const about = { name, make, dialects, input: { a: input } };
        yield { ...about, run: (s) => record(s).parse({ a: input }).a };
        if (typeof input !== "string") continue;
        const form = new URLSearchParams({ a: input });
        yield { ...about, run: (s) => record(s).parse(form).a };
      }
    }
  }
}

/** Every value under a key in a plan, at any depth. */
export function membersOf(plan, key) {
  const parts = new Set([plan]);
  for (const part of parts)
    for (const inner of Object.values(part ?? {})) if (typeof inner === "object") parts.add(inner);
  return [...parts].flatMap((part) => part?.[key] ?? []);
}

/** The kinds and the modifiers in a plan. */
export const nameOf = (plan) =>
  ["kind", "name", "others", "presence"].flatMap((key) => membersOf(plan, key)).join();

function* planned(options, trialsOf) {
  for (const seed of seedsTo(2500)) {
    const plan = randomPlan(seed, options);
    const make = (s) => buildResolver(plan, { s }).resolver;
    const resolver = perLibrary(make);
    const about = {
      seed,
      make,
      units: membersOf(plan, "unit"),
      defaults: membersOf(plan, "make").map((makeDefault) => makeDefault()),
      name: nameOf(plan),
      dialects: membersOf(plan, "dialect"),
    };
    const random = createRandom(seed + 1e6);
    const sample = () => sampleOf(plan, random);
    const inputs = [sample(), sample(), damage(random, sample(), true), mess(random, sample())];
    for (const input of [...inputs, mess(random, sample())]) {
      for (const trial of trialsOf({ resolver, input, plan, seed, sample }))
        yield { ...about, input, ...trial };
    }
  }
}

const reading = () =>
  planned({}, ({ resolver, input }) => [
    { run: (s) => resolver(s).parse(input) },
    {
      input: toText(input),
      isText: true,
      run: (s) => resolver(s).parse(s.SafeAny.parseJSON(toText(input))),
    },
  ]);

const writing = () =>
  planned({ writing: true }, ({ resolver, input, plan, seed, sample }) => {
    const other = sample();
    return [
      (s) => s.encode(resolver(s), resolver(s).parse(input)),
      (s) => s.stringifyJSON(s.edit(resolver(s), s.SafeAny.parseJSON(toText(input)), () => {})),
      (s) => {
        const donor = resolver(s).parse(other);
        resolver(s).parse(input);
        return s.edit(
          resolver(s),
          input,
          (draft) => void mutate(createRandom(seed), plan, draft, donor),
        );
      },
    ].map((run) => ({ run }));
  });

function* crowded(today) {
  for (const seed of seedsTo(2500)) {
    const made = perLibrary((s) => crowdedResolver(s, createRandom(seed)));
    const random = createRandom(seed + 1e6);
    for (const input of seedsTo(12).map(() => made(today).sample(random))) {
      yield {
        seed,
        name: `${made(today).resolver}`,
        make: (s) => crowdedResolver(s, createRandom(seed)).resolver,
        dialects: made(today).dialects,
        input,
        run: (s) => made(s).resolver.parse(input),
      };
    }
  }
}

const ACCESSORS = "string number integer bigint boolean date"
  .split(" ")
  .map((name) => `${name}OrNull`);

const STEPS = {
  ...Object.fromEntries(ACCESSORS.map((name) => [name, (any) => any[name]()])),
  arrayOrNull: (any) => any.arrayOrNull()?.map((item) => item.native()),
  dictionaryOrNull: (any) =>
    Object.entries(any.dictionaryOrNull()).map(([key, item]) => [key, item.native()]),
  type: (any) => any.type,
  exists: (any) => any.exists(),
  keys: (any) => any.keys(),
  get: (any) => [0, -1, "id", "a"].map((key) => any.get(key).native()),
  at: (any) => any.at("[0].id").native(),
  parsed: (any) => any.parsed().native(),
  toJSON: (any) => JSON.stringify(any),
};

const someValues = (count, json) =>
  seedsTo(count).map((seed) => randomValue(createRandom(seed), json));

function* wrapper() {
  for (const input of [...VALUES, ...someValues(500, true)]) {
    for (const [name, step] of Object.entries(STEPS)) {
      for (const wrap of [(s) => new s.SafeAny(input), (s) => s.SafeAny.parseJSON(toText(input))]) {
        yield { name, input, run: (s) => step(wrap(s)) ?? s.fail().parse() };
      }
    }
  }
}

const ITEM_TESTS = [(item) => item, (item) => item.id, (item) => item.length, (item) => item > 0];

function* guards(today) {
  const names = Object.keys(today.guards).filter((name) =>
    /^(assertIs|is)(?!Union)[A-Z]/.test(name),
  );
  for (const input of [...VALUES, ...someValues(150)]) {
    for (const name of names) {
      yield { name, input, run: (s) => s.guards[name](input) };
      for (const collection of [[input], new Set([input]), new Map([[{}, input]])]) {
        yield { name, input, run: (s) => collection.forEach(s.guards[name]) };
      }
    }
  }
  for (const input of VALUES) {
    for (const test of ITEM_TESTS) {
      yield { name: `isArray, ${test}`, input, run: (s) => s.guards.assertIsArray([input], test) };
    }
  }
}

export const VALUE_TRIALS = {
  "everyday resolvers": { trials: ordinary, since: "301adf6" },
  "random resolvers": { trials: reading, since: "301adf6" },
  "the wrapper": { trials: wrapper, since: "301adf6" },
  "the guards": { trials: guards, since: "301adf6" },
  "unions whose options overlap": { trials: crowded, since: "5e23037" },
  "edit and encode": { trials: writing, since: "5e23037" },
};
