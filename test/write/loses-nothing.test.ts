import { describe, it } from "mocha";
import * as s from "../../src/index.js";
import { assert } from "../support/assert.js";
import {
  drawRecord,
  marksOf,
  realStandIns,
  valueOf,
  writtenStandIns,
} from "../support/edits/shadow.js";
import { drawStep, ON_RESULT, ON_SHADOW, takeStep } from "../support/edits/steps.js";
import { createRandom, forSeeds } from "../support/random.js";

const Line = s.object({ id: s.integer(), n: s.integer() });

function resolverFor({ item, drops }) {
  const List = s.array(item === "line" ? Line : s.integer(), { dropInvalid: drops });
  return s.object({ a: List, x: Line, y: Line }).rest(List).lenient();
}

/** Makes a random edit, holds it to both laws, and says whether it was written. */
function isWritten(seed, shape, Record) {
  const random = createRandom(seed);
  const { wire, shadow } = drawRecord(random, shape);
  const steps = [drawStep(random), ...random.some(2, () => drawStep(random))];
  let written;
  try {
    written = s.edit(Record, wire, (record) => {
      for (const step of steps) takeStep(record, step, shape.item, ON_RESULT);
    });
  } catch (error) {
    if (error instanceof s.ResolveError && !Record.resolve(wire).success) return false;
    throw error;
  }
  for (const step of steps) takeStep(shadow, step, shape.item, ON_SHADOW);
  const text = JSON.stringify(written);
  const story = `${JSON.stringify(steps)} made ${text} of ${JSON.stringify(wire)}`;
  assert.deepEqual(Record.resolve(written).result, valueOf(shadow), story);
  const lost = marksOf(shadow).filter((mark) => !text.includes(mark));
  assert.deepEqual(lost, [], `lost: ${story}`);
  assert.isAtMost(writtenStandIns(written), realStandIns(shadow), `a stand-in: ${story}`);
  return true;
}

describe("random edits of damaged records save no stand-in and lose nothing hidden", () => {
  for (const item of ["number", "line"]) {
    for (const drops of [false, true]) {
      it(`in lists of ${item}s that ${drops ? "drop" : "keep"} bad items`, () => {
        const [shape, outcomes] = [{ item, drops }, []];
        const Record = resolverFor(shape);
        forSeeds(10_000, (seed) => outcomes.push(isWritten(seed, shape, Record)));
        assert.isAbove(outcomes.filter(Boolean).length, outcomes.length * 0.6);
      });
    }
  }
});
