import { SafeAny } from "../../src/index.js";
import { readText } from "./oracle/given.js";
import { damage, randomValue } from "./random.js";
import { mess, toText } from "./samples.js";

/**
 * One input of each sort: clean, damaged, arbitrary, messy, and messy through `parseJSON`.
 * `input` is for the library, and `given` is the same for the oracle.
 */
export function randomInputs(sample, random) {
  const values = [
    sample(random),
    damage(random, sample(random)),
    randomValue(random),
    mess(random, sample(random)),
  ];
  const text = toText(mess(random, sample(random)));
  return [
    ...values.map((value) => ({ input: value, given: value })),
    { input: SafeAny.parseJSON(text), given: readText(text) },
  ];
}
