import { inspect } from "node:util";
import { revoked, throwing } from "./check.js";

/** A small seeded generator, so that a failure names the seed that repeats it. */
export function createRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const below = (limit) => Math.floor(next() * limit);
  return {
    below,
    chance: (share) => next() < share,
    pick: (items) => items[below(items.length)],
    some: (most, make) => Array.from({ length: below(most + 1) }, (_, index) => make(index)),
  };
}

/** The share of each test's seeds that is run. `all-seeds.ts` raises it. */
export const seeds = { share: 0.1 };

/** A number of seeds, or of cases that they should yield, at that share. */
export const scaled = (count) => Math.floor(count * seeds.share);

export function forSeeds(count, property) {
  for (let seed = 0; seed < scaled(count); seed++) {
    try {
      property(seed);
    } catch (error) {
      error.message = `seed ${seed}: ${error.message}`;
      throw error;
    }
  }
}

export const KEYS = [
  "a",
  "b",
  "c",
  "id",
  "A",
  "x.y",
  "0",
  "__proto__",
  "constructor",
  "toString",
  'q"\\`${x}\u2028',
];

export const JSON_SCALARS = [
  ...[null, true, false, 0, 1, -1, 7, 1.5, 1e21, 1700000000, 45000],
  ...["", " ", "a", "B", "5", "1,234", "12,5", "yes", "N/A", "😀", "[1]", '{"a":1}', "[1,"],
  ...["2024-01-31", "2024-01-31T10:00:00Z", "03/04/2024", "0000-00-00", "9007199254740993"],
];

export const put = (holder, key, value) =>
  Object.defineProperty(holder, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });

const ODDITIES = [
  () => undefined,
  () => NaN,
  () => -Infinity,
  () => 2n ** 64n + 1n,
  () => Symbol("odd"),
  () => Math.max,
  () => new Date(5),
  () => new Date(NaN),
  () => new Map([["a", 1]]),
  () => new Set([1]),
  () => new URLSearchParams("a=1&b=2&b=3"),
  () => Object.assign(Object.create(null), { a: 1 }),
  () => Object.assign(new Array(3), { 1: "a" }),
  () => throwing("a", { b: 1 }),
  () => throwing("0", [1, 2]),
  () => revoked(),
  () => {
    const cycle = {};
    return Object.assign(cycle, { a: cycle, b: cycle, next: cycle });
  },
  () => {
    const cycle = [];
    cycle.push(cycle, cycle);
    return cycle;
  },
];

/** Any value; with `json`, only what JSON can hold. */
export function randomValue(random, json = false, depth = 0) {
  const inner = () => randomValue(random, json, depth + 1);
  if (!json && random.chance(0.3)) return random.pick(ODDITIES)();
  if (depth > 1 || random.chance(0.65)) return random.pick(JSON_SCALARS);
  if (random.chance(0.5)) return random.some(3, inner);
  return Object.fromEntries(random.some(3, () => [random.pick(KEYS), inner()]));
}

/** A copy of a sample with some of its parts replaced, removed or added. */
export function damage(random, value, json = false) {
  if (random.chance(0.12)) return randomValue(random, json);
  if (Array.isArray(value)) return value.map((item) => damage(random, item, json));
  if (value instanceof Set) return new Set([...value].map((item) => damage(random, item, json)));
  if (value instanceof Map) {
    return new Map([...value].map((pair) => pair.map((part) => damage(random, part, json))));
  }
  if (typeof value !== "object" || value?.__proto__ === Date.prototype || value === null)
    return value;
  const made = {};
  for (const key of Object.keys(value)) {
    if (!random.chance(0.07)) put(made, key, damage(random, value[key], json));
  }
  if (random.chance(0.1)) put(made, random.pick(KEYS), randomValue(random, json));
  return made;
}

/** Text that tells values apart by key order, holes and undefined too, and runs no getter. */
export const fingerprint = (value) =>
  inspect(value, { depth: 12, showProxy: true, maxArrayLength: null, breakLength: Infinity });
