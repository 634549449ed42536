import * as s from "../../src/index.js";
import { assert } from "./assert.js";

/** Runs an inferred module, asserts that it resolves every sample with no issue, and gives its resolver. */
export function runInferred(code, samples) {
  const body = code
    .replace(/^import .*/, "")
    .replace("export const", "const")
    .replace("export default", "return");
  const resolver = new Function("s", body)(s);
  for (const sample of samples) assert.deepEqual(resolver.resolve(sample).error, [], code);
  return resolver;
}
