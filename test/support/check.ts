import { configure } from "../../src/index.js";
import { formatPath } from "../../src/base/core/path.js";
import { assert } from "./assert.js";

/** Issues as "path code action", the path left out at the root. */
export const brief = ({ issues }) =>
  issues.map(({ path, code, action }) => `${formatPath(path)} ${code} ${action}`.trim());

/** Asserts a resolver's whole answer: its result, its issues in brief, and that `is` agrees. */
export function gives(resolver, input, result, ...issues) {
  const resolved = resolver.resolve(input);
  assert.deepEqual({ result: resolved.result, issues: brief(resolved) }, { result, issues });
  assert.strictEqual(resolved.success, issues.length === 0);
  assert.strictEqual(resolver.is(input), issues.length === 0);
}

export function withSettings(settings, body) {
  const before = configure(settings);
  try {
    return body();
  } finally {
    configure(before);
  }
}

export function throwing(key, others = {}) {
  const get = () => {
    throw new Error("unreadable");
  };
  return Object.defineProperty(others, key, { get, enumerable: true });
}

export function revoked(target = {}) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

export function fail(message = "boom") {
  throw new Error(message);
}
