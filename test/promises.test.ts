import { types } from "node:util";
import { describe, it } from "mocha";
import * as s from "../src/index.js";
import { assert } from "./support/assert.js";
import { withSettings } from "./support/check.js";
import { randomInputs } from "./support/inputs.js";
import { readsLess } from "./support/oracle/keys-read.js";
import { untraced } from "./support/oracle/trace.js";
import { hasType } from "./support/oracle/types.js";
import { createRandom, fingerprint, forSeeds, KEYS, randomValue } from "./support/random.js";
import { buildResolver, randomResolver } from "./support/resolvers.js";

/** Runs a property on random resolvers, each with inputs of every sort. */
function forCases(seeds, property, options = {}) {
  forSeeds(seeds, (seed) => {
    const made = randomResolver(seed, options);
    const random = createRandom(seed + 1e6);
    for (let round = 0; round < 2; round++) {
      for (const { input, given } of randomInputs(made.sample, random))
        property(made, input, given);
    }
  });
}

function failWith(finding, resolver, given, answer) {
  const parts = [finding, resolver, fingerprint(given), fingerprint(answer)];
  assert.fail(parts.join("\n"));
}

/**
 * The option that takes a value from a union's strict choice under leniency, if any: an earlier one
 * that succeeds, where the one that fits reads less of it.
 */
function outreader(options, plans, value) {
  const earlier = options.findIndex((option) => option.lenient().is(value));
  const fitting = options.findIndex((option, index) => index > earlier && option.is(value));
  if (earlier < 0 || fitting < 0 || options[earlier].is(value)) return undefined;
  return readsLess(plans[fitting], plans[earlier], value) ? options[earlier] : undefined;
}

/** The answer of a strict resolver whose unions make that one exception. */
function resolveWithException(plan, input) {
  const excepted = new Set();
  const watched = (options, union) =>
    s.unknown().flatMap((value) => {
      const option = outreader(options, union.options, value);
      if (option) excepted.add(union);
      return option ?? s.union(options);
    });
  buildResolver(plan, { union: watched }).resolver.resolve(input);
  // A `flatMap` hides its keys from the unions around it, so it stays only where it is needed.
  const sparing = (options, union) =>
    excepted.has(union) ? watched(options, union) : s.union(options);
  return buildResolver(plan, { union: sparing }).resolver.resolve(input);
}

const valueOf = (input) =>
  !types.isProxy(input) && input instanceof s.SafeAny ? input.native() : input;

/** Every object reachable without running a getter. */
function objectsIn(value, found = new Set()) {
  if (typeof value !== "object" || value === null || found.has(value)) return found;
  found.add(value);
  if (types.isProxy(value)) return found;
  for (const { value: item } of Object.values(Object.getOwnPropertyDescriptors(value)))
    objectsIn(item, found);
  return found;
}

describe("the promises", () => {
  it("1: no data makes resolve throw, and its account is plain data", () => {
    forCases(300, ({ resolver }, input) => {
      const { success, error, issues } = resolver.resolve(input);
      assert.strictEqual(success, issues.length === 0);
      assert.strictEqual(error.length, issues.length);
      assert.deepEqual(JSON.parse(JSON.stringify(issues)), issues);
      assert.strictEqual(resolver.is(input), success);
    });
  });

  it("1: no data makes the wrapper throw", () => {
    const calls = Object.getOwnPropertyNames(Object.getPrototypeOf(s.SafeAny.prototype))
      .filter((name) => name !== "constructor")
      .concat("arrayValue", "dictionaryValue", "keys", "entries", "toJSON", "exists", "parsed");
    forSeeds(1500, (seed) => {
      const random = createRandom(seed);
      const value = randomValue(random);
      let wrapper = random.chance(0.2) ? s.SafeAny.parseJSON(value) : new s.SafeAny(value);
      for (let step = 0; step < 3; step++) {
        for (const name of calls) wrapper[name]();
        assert.ok(Object.values(s.Type).includes(wrapper.type));
        assert.ok(wrapper.error === null || !wrapper.exists());
        const key = random.chance(0.8) ? random.pick([...KEYS, 0, 1]) : randomValue(random);
        wrapper = random.chance(0.5) ? wrapper.get(key) : wrapper.at(key);
      }
    });
  });

  it("2: the result always has the declared type", () => {
    forCases(600, ({ plan, resolver }, input, given) => {
      const answer = resolver.resolve(input);
      if (!hasType(plan, answer.result)) failWith("the wrong type", resolver, given, answer);
    });
  });

  it("3: each part of a result comes from its place in the input, a default or an issue", () => {
    forCases(600, ({ plan, resolver }, input, given) => {
      const answer = resolver.resolve(input);
      const [finding] = untraced(plan, given, answer);
      if (finding) failWith(finding, resolver, given, answer);
    });
  });

  it("3: leniency waives only conversions, and changes no result but by the union's exception", () => {
    const stays = ({ action }) => action !== "converted" && action !== "dropped";
    const essence = ({ result, issues }) => fingerprint([result, issues.filter(stays)]);
    forCases(
      400,
      ({ plan, resolver }, input, given) => {
        const strict = resolver.resolve(input);
        const lenient = resolver.lenient().resolve(input);
        if (essence(lenient) === essence(strict)) return;
        if (essence(lenient) === essence(resolveWithException(plan, input))) return;
        failWith("another answer", resolver, given, { strict, lenient });
      },
      { strict: true },
    );
  });

  it("4: the input is never changed, and two results share only what the input holds", () => {
    forCases(300, ({ resolver }, input) => {
      const before = fingerprint(valueOf(input));
      const first = objectsIn(resolver.resolve(input).result);
      const second = objectsIn(resolver.resolve(input).result);
      assert.strictEqual(fingerprint(valueOf(input)), before);
      const given = objectsIn(valueOf(input));
      for (const shared of first) assert.ok(!second.has(shared) || given.has(shared));
    });
  });

  it("5: results do not depend on the time zone or the engine", () => {
    const zone = process.env.TZ;
    try {
      forSeeds(200, (seed) => {
        const answers = [
          ["UTC", true],
          ["Pacific/Chatham", false],
        ].map(([TZ, compile]) => {
          process.env.TZ = TZ;
          const { resolver, sample } = randomResolver(seed);
          const random = createRandom(seed);
          const inputs = randomInputs(sample, random).map(({ input }) => input);
          return withSettings({ compile }, () => fingerprint(inputs.map(resolver.resolve)));
        });
        assert.strictEqual(answers[0], answers[1]);
      });
    } finally {
      if (zone === undefined) delete process.env.TZ;
      else process.env.TZ = zone;
    }
  });

  it("6: members of Object.prototype are never read, and no prototype is ever set", () => {
    const polluted = [
      "a",
      "b",
      "id",
      "tag",
      "from1",
      "items",
      "options",
      "fields",
      "next",
      0,
      1,
      -1,
    ];
    forCases(300, ({ resolver }, input) => {
      const clean = resolver.resolve(input);
      let dirty;
      try {
        for (const key of polluted) Object.prototype[key] = "a";
        dirty = resolver.resolve(input);
      } finally {
        for (const key of polluted) delete Object.prototype[key];
      }
      assert.strictEqual(fingerprint(dirty), fingerprint(clean));
      const given = objectsIn(valueOf(input));
      for (const made of objectsIn(clean.result)) {
        if (given.has(made)) continue;
        assert.ok(
          [Object, Array, Date, Set, Map, Uint8Array].some(
            ({ prototype }) => Object.getPrototypeOf(made) === prototype,
          ),
        );
      }
    });
  });
});
