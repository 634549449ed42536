import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { createRandom, damage, forSeeds, randomValue, scaled } from "../../support/random.js";

// Ajv has no `__proto__` property of its own, so that key is left to the other tests.
const NAMES = ["a", "b", "id", "x.y", "constructor", "type", "$ref"];

/** A resolver that JSON Schema can describe exactly, with a maker of likely inputs. */
function describable(random, depth = 0) {
  const inner = () => describable(random, depth + 1);
  const leaf = (resolver, ...samples) => ({ resolver, sample: () => random.pick(samples) });
  const ruled = (resolver, ...rules) =>
    random
      .some(2, () => random.pick(rules))
      .reduce((made, rule) => made.constraint(rule), resolver);
  const leaves = [
    () =>
      leaf(
        ruled(
          s.string(),
          s.minLength(2),
          s.maxLength(1),
          s.nonBlank(),
          s.matches(/^a/),
          s.not(s.length(1)),
          s.base64Text(),
        ),
        "a",
        "😀",
        "abcd",
        "",
      ),
    () =>
      leaf(
        ruled(
          random.pick([s.number(), s.integer()]),
          s.min(1),
          s.gt(1),
          s.lt(7),
          s.between(0, 7),
          s.multipleOf(7),
          s.implies(s.positive(), s.max(1)),
        ),
        0,
        1,
        7,
        1.5,
      ),
    () => leaf(s.boolean(), true),
    () => leaf(s.null(), null),
    () => leaf(s.unknown(), 1),
    () => leaf(s.decimal(), "1.50"),
    () => leaf(s.duration(), "2m", 5),
    () => leaf(s.literal("a"), "a"),
    () => leaf(s.enum(["a", 1, null]), "a", 1, null),
    () => leaf(s.enum(["zz"], { open: true }), "zz", "other"),
  ];
  const object = () => {
    const fields = [...new Set(random.some(3, () => random.pick(NAMES)))].map((key) => {
      const field = inner();
      const [from, write] = random.pick([
        [],
        [],
        [],
        [["b"], (value) => ({ b: value })],
        [["p.q", "r"], (value) => random.pick([{ p: { q: value } }, { r: value }])],
        [["l[1]"], (value) => ({ l: [0, value] })],
      ]);
      const resolver = random.chance(0.3) ? field.resolver.optional() : field.resolver;
      return {
        key,
        resolver: from ? resolver.from(...from) : resolver,
        sample: () => write?.(field.sample()) ?? { [key]: field.sample() },
      };
    });
    const base = s.object(Object.fromEntries(fields.map((field) => [field.key, field.resolver])));
    return {
      resolver: random.pick([base, base, base.strict(), base.rest(s.number())]),
      sample: () => Object.assign({}, ...fields.map((field) => field.sample())),
    };
  };
  const containers = [
    object,
    object,
    (item = inner()) => ({
      resolver: ruled(s.array(item.resolver), s.nonEmpty(), s.maxLength(2)),
      sample: () => random.some(3, item.sample),
    }),
    () => leaf(s.array(s.number()).constraint(s.unique()), [1, 1], [1, 2]),
    (item = inner()) => ({
      resolver: s.dictionary(item.resolver, {
        keys: random.pick([undefined, s.enum(["a", "b"]), s.string().constraint(s.length(1))]),
      }),
      sample: () => ({ a: item.sample() }),
    }),
    (a = inner(), b = inner()) => ({
      resolver: s.tuple([a.resolver, b.resolver.optional()], random.pick([undefined, s.string()])),
      sample: () => [a.sample(), b.sample(), "a"].slice(0, random.below(4)),
    }),
    (a = inner(), b = inner()) => ({
      resolver: s.union([a.resolver, b.resolver]),
      sample: () => random.pick([a, b]).sample(),
    }),
    (item = inner()) => {
      const resolver = s.object({ item: item.resolver, next: s.lazy(() => resolver).nullish() });
      const sample = () => ({ item: item.sample(), next: random.chance(0.5) ? sample() : null });
      return { resolver, sample };
    },
    () => {
      const options = { missingIf: random.pick(["absent", "nullish", "falsy"]) };
      const rules = [s.requiredKeys, s.forbiddenKeys, s.exclusiveKeys, s.atLeastOneKey].map(
        (rule) => rule(["a", "b"], options),
      );
      const base = s.object({ a: s.number().nullish().from("id"), b: s.string().optional() });
      return leaf(
        ruled(
          base,
          ...rules,
          s.keyRequires("a", ["b"], options),
          s.keyForbids("a", ["b"], options),
        ),
        {},
        { id: 0 },
        { id: null, b: "x" },
        { id: 1, b: "" },
        { id: 1, b: "x" },
      );
    },
  ];
  const made = random.pick(depth > 2 || random.chance(depth ? 0.6 : 0.1) ? leaves : containers)();
  return random.chance(0.15)
    ? { ...made, resolver: made.resolver.nullable().describe("text") }
    : made;
}

describe("JSON Schema under real Ajv", () => {
  for (const [target, Validator] of [
    ["draft-2020-12", Ajv2020],
    ["draft-07", Ajv],
  ]) {
    it(`${target}: agrees with is on inputs, and accepts every result`, () => {
      const ajv = new Validator({
        strictTypes: false,
        strictTuples: false,
        ownProperties: true,
        code: { optimize: false },
      });
      const verdicts = { true: 0, false: 0 };
      forSeeds(400, (seed) => {
        const random = createRandom(seed);
        const { resolver, sample } = describable(random);
        const [takes, gives] = ["input", "output"].map((io) =>
          ajv.compile(s.toJSONSchema(resolver, { target, io })),
        );
        for (let round = 0; round < 20; round++) {
          const text = JSON.stringify(
            round ? damage(random, sample(), true) : randomValue(random, true),
          );
          const input = JSON.parse(text);
          const { success, result } = resolver.resolve(input);
          assert.strictEqual(takes(input), resolver.is(input), `${resolver} on ${text}`);
          if (success)
            assert.ok(
              gives(JSON.parse(JSON.stringify(result))),
              `the result of ${resolver} on ${text}`,
            );
          verdicts[success]++;
        }
      });
      assert.ok(
        verdicts.true > scaled(1500) && verdicts.false > scaled(1500),
        JSON.stringify(verdicts),
      );
    });
  }
});
