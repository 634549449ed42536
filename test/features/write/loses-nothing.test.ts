import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import {
  drawRecord,
  marksOf,
  realStandIns,
  valueOf,
  writtenStandIns,
} from "../../support/edits/shadow.js";
import { drawStep, ON_RESULT, ON_SHADOW, takeStep } from "../../support/edits/steps.js";
import { createRandom, forSeeds } from "../../support/random.js";

const Failure = s.object({ error: s.string(), retry: s.integer().optional().defaultsTo(0) });
const Extra = s.object({ note: s.string().optional() });
const itself = (value) => value;

/** Ways to wrap a resolver that change nothing of what it reads here. */
const GUISES = {
  "as they are": itself,
  "as a union's first option": (inner) => s.union([inner, s.literal("none")]),
  "as a union's last option": (inner, isRecord) => s.union([isRecord ? Failure : s.never(), inner]),
  "in a union inside a union": (inner) => s.union([s.never(), s.union([s.never(), inner])]),
  "behind lazy": (inner) => s.lazy(() => inner),
  "behind pipe": (inner) => s.unknown().pipe(inner),
  "as a part of an intersection": (inner, isRecord) =>
    isRecord ? s.intersection([s.lazy(() => inner), Extra]) : inner,
};

function resolverFor({ item, drops }, guise) {
  const number = guise(s.integer());
  const Line = guise(s.object({ id: s.integer(), n: number }), true);
  const List = guise(s.array(item === "line" ? Line : number, { dropInvalid: drops }));
  return guise(s.object({ a: List, x: Line, y: Line }).rest(List), true).lenient();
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
  // More would be a stand-in that was saved, and fewer an assignment of its value that was lost.
  assert.strictEqual(writtenStandIns(written), realStandIns(shadow), `zeros: ${story}`);
  return true;
}

for (const [name, guise] of Object.entries(GUISES)) {
  describe(`random edits of damaged records, ${name}, save no stand-in and lose nothing`, () => {
    for (const item of ["number", "line"]) {
      for (const drops of [false, true]) {
        it(`in lists of ${item}s that ${drops ? "drop" : "keep"} bad items`, () => {
          const [shape, outcomes] = [{ item, drops }, []];
          const Record = resolverFor(shape, guise);
          const seeds = guise === itself ? 10_000 : 2000;
          forSeeds(seeds, (seed) => outcomes.push(isWritten(seed, shape, Record)));
          assert.isAbove(outcomes.filter(Boolean).length, outcomes.length * 0.6);
        });
      }
    }
  });
}
