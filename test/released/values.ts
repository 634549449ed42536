// Whatever succeeded in a release succeeds today with an equal value, unless it is a listed correction.
import { readFileSync } from "node:fs";
import { describe, it } from "mocha";
import { assert } from "../support/assert.js";
import { compare, outcomeOf } from "./compare.js";
import { CORRECTIONS } from "./corrections.js";
import { buildsFrom, RELEASES } from "./releases.js";
import { GROUPS } from "./trials.js";
import { allModules } from "./trials/modules.js";

const builds = buildsFrom(RELEASES[0]);
const today = builds.at(-1);

describe("what succeeded in a release", () => {
  for (const [name, { trials, since, least = 5000 }] of Object.entries(GROUPS)) {
    it(`gives an equal value: ${name}`, async () => {
      const { held, breaks } = await compare(trials(today), buildsFrom(since), CORRECTIONS);
      assert.ok(!breaks.length, [`${breaks.length} differ`, ...breaks.slice(0, 30)].join("\n"));
      assert.isAbove(held, least);
    });
  }

  it("still compiles: each generated module", () => {
    const failing = allModules().filter(({ errors }) => errors?.length);
    assert.deepEqual(
      failing.map(({ release, command, errors }) => [release, command.name, errors[0]]),
      [],
    );
  });
});

describe("a correction", () => {
  const sections = readFileSync("docs/upgrading.md", "utf8").toLowerCase().split("\n## ");
  for (const { title, example, since, was, ...rest } of CORRECTIONS) {
    it(`has a wrong old result, and a row for users: ${title}`, async () => {
      const before = builds[builds.findIndex(({ release }) => release === since) - 1];
      assert.deepEqual(await outcomeOf(example, before), { value: was });
      const outcome = await outcomeOf(example, today);
      if ("now" in rest) assert.deepEqual(outcome, { value: rest.now });
      else assert.isString(outcome.issues?.[0].code, "a ResolveError");
      const section = sections.find((text) => text.startsWith(`from ${before.release}`));
      assert.include(section, `| ${title.toLowerCase()}`);
    });
  }
});
