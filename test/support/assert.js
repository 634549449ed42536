// Chai's `assert`, with no comparison left loose and with the two checks that it lacks. This is
// JavaScript because the tests of the packed package run without tsx.
import { isDeepStrictEqual } from "node:util";
import { assert, Assertion, config } from "chai";

// Chai's own deep equality overlooks prototypes, holes and an array's other keys.
config.deepEqual = isDeepStrictEqual;
config.truncateThreshold = 200;

/** `Object.is`, where chai has `==` or `===`: -0 is not 0, and NaN is NaN. */
assert.strictEqual = assert.equal = (actual, expected, message) =>
  new Assertion(actual, message, assert.strictEqual, true).assert(
    Object.is(actual, expected),
    "expected #{this} to be #{exp}",
    "",
    expected,
    actual,
    true,
  );

assert.notStrictEqual = assert.notEqual = (actual, expected, message) =>
  new Assertion(actual, message, assert.notStrictEqual, true).assert(
    !Object.is(actual, expected),
    "expected #{this} not to be #{exp}",
    "",
    expected,
    actual,
    false,
  );

// Chai would turn any value into text, and so match `undefined` as "undefined".
for (const name of ["match", "notMatch"]) {
  const compare = assert[name];
  assert[name] = (text, pattern, message) => {
    assert.isString(text, message);
    compare(text, pattern, message);
  };
}

function hasProperties(error, properties) {
  assert.isNotEmpty(properties, "name a property of the error");
  for (const [key, expected] of Object.entries(properties)) {
    const compare = expected instanceof RegExp ? assert.match : assert.deepEqual;
    compare(error[key], expected, `the error's ${key}`);
  }
}

/** Asserts that `body` throws an error with these properties, each a whole value or a pattern. */
assert.throwsWith = (body, properties) => hasProperties(assert.throws(body), properties);

/** Asserts that a promise rejects with an error that has these properties. Await it. */
assert.rejectsWith = (promise, properties) =>
  promise.then(
    () => assert.fail("expected the promise to reject"),
    (error) => hasProperties(error, properties),
  );

export { assert };
