// Whatever succeeded in a release succeeds today with an equal value, unless it is a listed correction.
import { readFileSync } from "node:fs";
import { describe, it } from "mocha";
import { assert } from "../support/assert.js";
import { fingerprint } from "../support/random.js";
import { compare, outcomeOf } from "./compare.js";
import { CORRECTIONS } from "./corrections.js";
import { builtAt, libraryIn, RELEASES } from "./releases.js";
import { GROUPS } from "./trials.js";

const today = libraryIn(".");
const released = Object.fromEntries(RELEASES.map((commit) => [commit, libraryIn(builtAt(commit))]));
const isBefore = (a, b) => RELEASES.indexOf(a) < RELEASES.indexOf(b);

/** The differences from a release that no correction covers, shortest first. */
function breaksOf(commit, trials, library) {
  const { held, differences } = compare(trials(library), released[commit], library);
  assert.isAbove(held, 5000);
  const corrections = CORRECTIONS.filter(({ since }) => !since || isBefore(commit, since));
  const isCorrected = (difference) =>
    corrections.some(
      ({ covers, since }) => covers?.(difference) && (!since || difference.isAsIn(released[since])),
    );
  return differences
    .filter((difference) => !isCorrected(difference))
    .map(({ seed, name, dialects, input, was, now, failed }) =>
      fingerprint({ input, was, now: failed ?? now, name, seed, dialects }).replace(/\s+/g, " "),
    )
    .sort((a, b) => a.length - b.length);
}

for (const commit of RELEASES) {
  describe(`what succeeded at ${commit}`, () => {
    for (const [name, { trials, since }] of Object.entries(GROUPS)) {
      if (isBefore(commit, since)) continue;
      it(`gives an equal value: ${name}`, () => {
        const breaks = breaksOf(commit, trials, today);
        assert.ok(!breaks.length, [`${breaks.length} differ`, ...breaks.slice(0, 30)].join("\n"));
      });
    }
  });
}

describe("a correction", () => {
  const upgrading = readFileSync("docs/upgrading.md", "utf8").toLowerCase();
  for (const { title, example, wrongIn, was, ...rest } of CORRECTIONS) {
    it(`has a wrong old result, and a row for users: ${title}`, () => {
      assert.deepEqual(outcomeOf(example, released[wrongIn]), { value: was });
      if ("now" in rest) assert.deepEqual(example(today), rest.now);
      else assert.throws(() => example(today), today.ResolveError);
      assert.include(upgrading, `| ${title.toLowerCase()}`);
    });
  }
});

describe("the comparison", () => {
  const { trials } = GROUPS["everyday resolvers"];
  const changes = {
    "another value": { string: () => today.string().map((text) => text.trim()) },
    "a new refusal": { integer: () => today.integer().constraint(today.min(0)) },
    "a change near a released correction": { setOf: (item) => today.setOf(item.map(() => "")) },
  };
  for (const [name, change] of Object.entries(changes)) {
    it(`fails on ${name}`, () => {
      for (const commit of RELEASES) {
        assert.isAbove(breaksOf(commit, trials, { ...today, ...change }).length, 0);
      }
    });
  }
});
