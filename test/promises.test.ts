import { types } from "node:util";
import { describe, it } from "mocha";
import * as s from "../src/index.js";
import { assert } from "./support/assert.js";
import { withSettings } from "./support/check.js";
import {
  createRandom,
  damage,
  fingerprint,
  forSeeds,
  KEYS,
  randomValue,
} from "./support/random.js";
import { randomResolver } from "./support/resolvers.js";

/** Runs a property on random resolvers, each with clean, damaged and arbitrary inputs. */
function forCases(property, options = {}) {
  forSeeds(400, (seed) => {
    const made = randomResolver(seed, options);
    const random = createRandom(seed + 1e6);
    for (let round = 0; round < 3; round++) {
      const inputs = [
        made.sample(random),
        damage(random, made.sample(random)),
        randomValue(random),
      ];
      for (const input of inputs) property(made, input, random);
    }
  });
}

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
    forCases(({ resolver }, input) => {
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
    forCases(({ resolver, holds }, input) => {
      const { result } = resolver.resolve(input);
      assert.ok(holds(result), `${resolver} gave ${fingerprint(result)} for ${fingerprint(input)}`);
    });
  });

  it("3: a strict success holds no string, number or boolean that the input lacks", () => {
    const scalarsIn = (value) =>
      [...objectsIn([value])].flatMap((holder) =>
        types.isProxy(holder)
          ? []
          : Object.values(Object.getOwnPropertyDescriptors(holder))
              .filter(({ enumerable }) => enumerable)
              .map((property) => property.value)
              .filter((item) => ["string", "number", "boolean"].includes(typeof item)),
      );
    let checked = 0;
    forCases(
      ({ resolver, calls }, input) => {
        const { success, result } = resolver.resolve(input);
        // Callbacks and declared text formats make values by the caller's own choice.
        if (!success || calls.length) return;
        const given = scalarsIn(input);
        const texts = given
          .filter((item) => typeof item === "string")
          .map((text) => text.replaceAll("\\", ""));
        for (const scalar of scalarsIn(result)) {
          checked++;
          const isInText = texts.some((text) => text.includes(String(scalar).replaceAll("\\", "")));
          assert.ok(given.includes(scalar) || isInText, `${fingerprint(scalar)} was invented`);
        }
      },
      { strict: true },
    );
    assert.ok(checked > 500);
  });

  it("3: leniency changes no result, and waives only conversions", () => {
    forCases(
      ({ resolver }, input) => {
        const strict = resolver.resolve(input);
        const lenient = resolver.lenient().resolve(input);
        assert.strictEqual(fingerprint(lenient.result), fingerprint(strict.result));
        const stays = ({ action }) => action !== "converted" && action !== "dropped";
        assert.deepEqual(lenient.issues.filter(stays), strict.issues.filter(stays));
      },
      { strict: true },
    );
  });

  it("4: the input is never changed, and two results share only what the input holds", () => {
    forCases(({ resolver }, input) => {
      const before = fingerprint(input);
      const first = objectsIn(resolver.resolve(input).result);
      const second = objectsIn(resolver.resolve(input).result);
      assert.strictEqual(fingerprint(input), before);
      const given = objectsIn(input);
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
          const inputs = Array.from({ length: 5 }, () => damage(random, sample(random)));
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
    const polluted = ["a", "b", "id", "tag", "from1", "items", "options", "fields", "next"];
    forCases(({ resolver }, input) => {
      const clean = resolver.resolve(input);
      let dirty;
      try {
        for (const key of polluted) Object.prototype[key] = "a";
        dirty = resolver.resolve(input);
      } finally {
        for (const key of polluted) delete Object.prototype[key];
      }
      assert.strictEqual(fingerprint(dirty), fingerprint(clean));
      const given = objectsIn(input);
      for (const made of objectsIn(clean.result)) {
        if (given.has(made)) continue;
        assert.ok(
          [Object, Array, Date].some(({ prototype }) => Object.getPrototypeOf(made) === prototype),
        );
      }
    });
  });
});
