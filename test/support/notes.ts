import { formatPath } from "../../src/base/core/path.js";
import * as s from "../../src/index.js";
import { assert } from "./assert.js";

/** Asserts the notes as "path code", and that all else is what `resolve` gives. */
export function notes(resolver, input, ...expected) {
  const { notes: found, ...resolved } = s.audit(resolver, input);
  assert.deepEqual(resolved, resolver.resolve(input));
  assert.deepEqual(
    found.map(({ path, code }) => `${formatPath(path)} ${code}`.trim()),
    expected,
  );
}
