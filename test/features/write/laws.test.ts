import { isDeepStrictEqual } from "node:util";
import events from "@octokit/webhooks-examples";
import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { inferModule } from "../../../src/generate/infer/module.js";
import { assert } from "../../support/assert.js";
import { mutate, snapshot } from "../../support/changes.js";
import { hasPart } from "../../support/plans.js";
import { createRandom, damage, fingerprint, forSeeds, scaled } from "../../support/random.js";
import { randomResolver } from "../../support/resolvers.js";
import { mess, toText } from "../../support/samples.js";

const SEEDS = 1000;

const hasKind = (plan, ...kinds) => hasPart(plan, ({ kind }) => kinds.includes(kind));
const hasDeadEnd = (plan) =>
  hasPart(plan, ({ kind, hasInverse }) => kind === "flatMap" || (kind === "map" && !hasInverse));

/** Whether a part reads one place of the input twice, so that its result has two views of it. */
function readsTwice(part) {
  const objects = part.parts ?? [part];
  const fields = objects.flatMap((object) => object.fields ?? []);
  const routes = fields.flatMap((field) => field.routes ?? []);
  const passesOn = objects.some(({ others }) => others === "passthrough");
  const hasRoutes = (each) => each.fields?.some((field) => field.routes);
  return (
    (passesOn && (part.parts ? hasPart(part, hasRoutes) : routes.length > 0)) ||
    routes.some(([head]) => fields.some((field) => field.key === head && !field.routes)) ||
    routes.filter(([head]) => head === "a").length > 1
  );
}

/** Runs a law on random resolvers, and counts the outcomes that it names. */
function outcomesOf(law) {
  const counts = {};
  forSeeds(SEEDS, (seed) => {
    const [subject, random] = [randomResolver(seed, { writing: true }), createRandom(seed)];
    for (let round = 0; round < 3; round++) {
      const outcome = law(subject, random, round);
      counts[outcome] = (counts[outcome] ?? 0) + 1;
    }
  });
  return counts;
}

/** Names a documented refusal, and throws any other error again. */
function refusal(error, plan) {
  if (error instanceof s.ResolveError) return "refused";
  if (error instanceof TypeError && /has no way back/.test(error.message) && hasDeadEnd(plan)) {
    return "noWayBack";
  }
  throw error;
}

const throughText = (wire) =>
  wire === undefined ? undefined : s.SafeAny.parseJSON(s.stringifyJSON(wire));

/** What two issues share if they are one issue, wherever a list has moved its item. */
const kindOf = ({ path, code, message }) =>
  fingerprint([path.filter((key) => !/^\d+$/.test(key)), code, message]);

function withoutKnown(issues, known) {
  const left = known.map(kindOf);
  return issues.filter((issue) => {
    const index = left.indexOf(kindOf(issue));
    return index < 0 || !left.splice(index, 1);
  });
}

/** Whether JSON can hold all of a value. */
function isData(value) {
  if (Array.isArray(value)) return value.every((item) => item !== undefined && isData(item));
  if (typeof value !== "object" || value === null) return typeof value !== "symbol";
  return Object.getPrototypeOf(value) === Object.prototype && Object.values(value).every(isData);
}

/** Asserts that a wire value is read as `wanted`, with no issue but the `known` ones. */
function readBack({ plan, resolver }, wire, wanted, known = []) {
  const read = (input) => {
    const { result, issues } = resolver.resolve(input);
    return {
      result: snapshot(result, hasKind(plan, "tuple")),
      issues: withoutKnown(issues, known).map(({ message }) => message),
    };
  };
  const [found, expected] = [read(throughText(wire)), { result: wanted, issues: [] }];
  if (isDeepStrictEqual(found, expected)) return "held";
  // JSON has no Set or Map, and a strict resolver says so of what stands for one.
  if (hasKind(plan, "setOf", "mapOf")) {
    const issues = found.issues.filter((message) => !/^expected (Set|Map)\b/.test(message));
    const isHeld = [read(wire), { ...found, issues }].some((each) =>
      isDeepStrictEqual(each, expected),
    );
    if (isHeld) return "heldButForCollections";
  }
  // What is passed on as it is, such as a Date, is no more than data to hand on.
  const passesOn = hasPart(
    plan,
    ({ kind, others }) => kind === "unknown" || others === "passthrough",
  );
  if (passesOn && !isData(wire) && isDeepStrictEqual(read(wire), expected)) return "heldAsData";
  return assert.deepEqual(found, expected, `from ${s.stringifyJSON(wire)}`);
}

/**
 * Whether a wire value lacks only what its form has no room for: seconds in `10:00`, or a number's
 * last zero.
 */
function isShortened({ plan, resolver }, wire, wanted) {
  const found = snapshot(resolver.resolve(throughText(wire)).result, hasKind(plan, "tuple"));
  const hasMinutes = / \d\d:\d\d\\*"/.test(s.stringifyJSON(wire));
  const shorten = (value) =>
    fingerprint(value)
      .replace(/(?<=T\d\d:\d\d):[\d.]+Z/g, hasMinutes ? "" : "$&")
      .replace(/(?<='-?\d+\.\d*[1-9])0+'|(?<='-?\d+)\.0+'|\s/g, (end) => end.slice(-1).trim());
  return !isDeepStrictEqual(found, wanted) && shorten(found) === shorten(wanted);
}

function isJSON(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

describe("the laws of writing, on random resolvers", () => {
  it("resolves what encode wrote, through text, as the value with no issue", () => {
    const counts = outcomesOf((subject, random) => {
      const { plan, resolver, sample } = subject;
      const { success, result } = resolver.resolve(sample(random));
      if (!success || hasPart(plan, readsTwice)) return "skipped";
      let wire;
      try {
        wire = s.encode(resolver, result);
      } catch (error) {
        return refusal(error, plan);
      }
      return readBack(subject, wire, snapshot(result, hasKind(plan, "tuple")));
    });
    assert.isAbove(counts.held, scaled(SEEDS * 1.6));
    assert.isAbove(counts.noWayBack, 0);
    assert.isAbove(counts.heldButForCollections, 0);
    assert.isBelow(counts.heldAsData ?? 0, counts.held / 100);
    assert.isBelow(counts.refused, counts.held / 50);
  });

  it("gives the input back from an edit with no change, however dirty it is", () => {
    const counts = outcomesOf(({ resolver, sample }, random) => {
      const value = damage(random, sample(random), true);
      const before = fingerprint(value);
      assert.strictEqual(fingerprint(s.edit(resolver, value, () => {})), before);
      assert.strictEqual(fingerprint(value), before);

      const text = toText(mess(random, sample(random)));
      if (!isJSON(text)) return "skipped";
      const doc = s.SafeAny.parseJSON(text);
      const rewrite = () => s.stringifyJSON(s.edit(resolver, doc, () => {}));
      if (doc.type === "number" && `${doc.native()}` !== text) {
        assert.throwsWith(rewrite, { message: /a number on its own cannot keep its digits/ });
        return "refused";
      }
      assert.strictEqual(rewrite(), text);
      const same = snapshot(resolver.resolve(doc).result);
      assert.strictEqual(s.stringifyJSON(s.edit(resolver, doc, same)), text);
      return resolver.resolve(doc).success ? "clean" : "dirty";
    });
    assert.isAbove(counts.clean, scaled(SEEDS / 2));
    assert.isAbove(counts.dirty, scaled(SEEDS));
  });

  it("resolves an edited value as the changed result, with no new issue", () => {
    const counts = outcomesOf((subject, random, round) => {
      const { plan, resolver, sample } = subject;
      const doc = s.SafeAny.parseJSON(
        toText(round ? mess(random, sample(random)) : sample(random)),
      );
      const donor = resolver.resolve(sample(random));
      if (!donor.success || hasPart(plan, readsTwice)) return "skipped";
      const { success, issues } = resolver.resolve(doc);
      let wire, wanted;
      try {
        wire = s.edit(resolver, doc, (value) => {
          if (mutate(random, plan, value, donor.result)) {
            wanted = snapshot(value, hasKind(plan, "tuple"));
          }
        });
      } catch (error) {
        return `${refusal(error, plan)}${success ? "Clean" : "Dirty"}`;
      }
      if (!wanted) return "skipped";
      if (isShortened(subject, wire, wanted)) return "shortened";
      return `${readBack(subject, wire, wanted, issues)}${success ? "Clean" : "Dirty"}`;
    });
    assert.isAbove(counts.heldClean, scaled(SEEDS / 2));
    assert.isAbove(counts.heldDirty, scaled(SEEDS * 0.4));
    assert.isAtLeast(counts.noWayBackClean ?? 0, scaled(5));
    assert.isBelow(counts.shortened ?? 0, counts.heldClean / 50);
    assert.isBelow(counts.refusedClean, counts.heldClean / 20);
    assert.isBelow(counts.refusedDirty, counts.heldDirty / 3);
  });

  it("resolves an edit by a whole new value as that value, with no new issue", () => {
    const counts = outcomesOf((subject, random, round) => {
      const { plan, resolver, sample } = subject;
      const doc = s.SafeAny.parseJSON(
        toText(round ? mess(random, sample(random)) : sample(random)),
      );
      const donor = resolver.resolve(sample(random));
      if (!donor.success || donor.result === undefined || hasPart(plan, readsTwice))
        return "skipped";
      // The keys that only the old option read stay in the input, where a new option passes them on.
      if (
        hasKind(plan, "union") &&
        hasPart(plan, ({ others }) => !/^(strip|undefined)$/.test(others))
      )
        return "skipped";
      const { success, result, issues } = resolver.resolve(doc);
      const own = snapshot(result);
      const isMutated = random.chance(0.7) && mutate(random, plan, own, donor.result);
      const value = isMutated ? own : donor.result;
      let wire;
      try {
        wire = s.edit(resolver, doc, value);
      } catch (error) {
        return `${refusal(error, plan)}${success ? "Clean" : "Dirty"}`;
      }
      const wanted = snapshot(value, hasKind(plan, "tuple"));
      if (isShortened(subject, wire, wanted)) return "shortened";
      return `${readBack(subject, wire, wanted, issues)}${success ? "Clean" : "Dirty"}`;
    });
    assert.isAbove(counts.heldClean, scaled(SEEDS / 2));
    assert.isAbove(counts.heldDirty, scaled(SEEDS * 0.4));
    assert.isBelow(counts.refusedClean, counts.heldClean / 10);
  });
});

function inferResolver(samples) {
  const body = inferModule(samples, { name: "Payload", js: true, camel: true })
    .replace(/^import .*/, "")
    .replace("export const", "const")
    .replace("export default", "return");
  return new Function("s", body)(s);
}

describe("the laws of writing, on GitHub's webhook events", () => {
  it("encodes each so that it reads back, and gives each back from an edit with no change #long", () => {
    let count = 0;
    for (const { name, examples } of events) {
      const resolver = inferResolver(examples);
      for (const example of examples) {
        const value = resolver.parse(example);
        const { result, error } = resolver.resolve(throughText(s.encode(resolver, value)));
        assert.deepEqual({ result, error }, { result: value, error: [] }, name);
        const text = JSON.stringify(example);
        const edited = s.edit(resolver, s.SafeAny.parseJSON(text), () => {});
        assert.strictEqual(s.stringifyJSON(edited), text, name);
        count++;
      }
    }
    assert.isAbove(count, 200);
  });
});
