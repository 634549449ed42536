// What a guard or an assertion takes after the value. A mistake there is in the caller's code, and
// throws whatever the value is: to pass over it would let unchecked data through.
import { keysOf, readKey, safely } from "../core/keys.js";
import { isObject, isPlain, nameOf } from "../core/values.js";
import { isResolver } from "../node/node.js";

export type Test = (value: unknown) => boolean;

/** An assertion's message, alone or as an option. */
export type Message = string | { readonly message?: string | undefined };

interface Options {
  readonly keyTests: readonly Test[];
  readonly valueTests: readonly Test[];
  readonly message?: string | undefined;
}

const KEY_OPTIONS = ["keyGuard", "keyValidator"];
const VALUE_OPTIONS = ["valueGuard", "valueValidator"];
const NO_OPTIONS: Options = { keyTests: [], valueTests: [] };

const isGuard = (given: unknown): boolean =>
  typeof given === "function" || !!safely(() => isResolver(given));
const isGuardOption = (name: string): boolean =>
  KEY_OPTIONS.includes(name) || VALUE_OPTIONS.includes(name);

// A rule fails with a message, and these keys mark a promise, a resolver and what `resolve` gives.
const NO_VERDICT = ["then", "~standard", "issues"];

/**
 * The test of a guard or a resolver. Only `true` passes, since a rule's message, a promise and
 * the result of `resolve` are all truthy for a bad value.
 */
export function testOf(guard: unknown, place: string): Test {
  if (!isGuard(guard)) {
    throw new TypeError(`${place}: expected a guard or a resolver, got ${nameOf(guard)}`);
  }
  // Through the resolver's own `is`, so that the engine is bundled only with a resolver.
  const test = (typeof guard === "function" ? guard : (guard as { is: Test }).is) as Test;
  return (value) => {
    const verdict: unknown = safely(() => test(value));
    const isNoVerdict =
      typeof verdict === "string" ||
      (isObject(verdict) && NO_VERDICT.some((key) => readKey(verdict, key) !== undefined));
    return !!verdict && !isNoVerdict;
  };
}

function readNamed(given: object): Options {
  const read = (names: string[]): Test[] =>
    names.flatMap((name) => {
      const guard = readKey(given, name);
      return guard === undefined ? [] : [testOf(guard, name)];
    });
  const keyTests = read(KEY_OPTIONS);
  const valueTests = read(VALUE_OPTIONS);
  const message = readKey(given, "message");
  if (message !== undefined && typeof message !== "string") {
    throw new TypeError(`message: expected string, got ${nameOf(message)}`);
  }
  return { keyTests, valueTests, message };
}

/** Whether an object holds options only. A pattern or a list has no unknown key, but is not one. */
function isOptions(given: object, { keyTests, valueTests, message }: Options): boolean {
  const hasAny = keyTests.length + valueTests.length > 0 || message !== undefined;
  const allKnown = keysOf(given)?.every((name) => name === "message" || isGuardOption(name));
  return !!allKnown && (hasAny || isPlain(given));
}

/** Reads a container's options. A number or a string may be the index or key that `filter` adds. */
export function readOptions(given: unknown): Options {
  if (given === undefined || given === null || typeof given === "number") return NO_OPTIONS;
  if (typeof given === "string") return { ...NO_OPTIONS, message: given };
  if (isGuard(given)) return { keyTests: [], valueTests: [testOf(given, "options")] };
  const options = isObject(given) && readNamed(given);
  if (options && isOptions(given, options)) return options;
  const names = [...KEY_OPTIONS, ...VALUE_OPTIONS, "message"].join(", ");
  const got = isObject(given) ? `${nameOf(given)} with other contents` : nameOf(given);
  throw new TypeError(`options: expected a guard, a resolver or { ${names} }, got ${got}`);
}

/** Throws if guards are given where no item is checked. A callback's other arguments may pass. */
export function refuseItemGuards(given: unknown): void {
  if (isGuard(given) || (isObject(given) && keysOf(given)?.some(isGuardOption))) {
    throw new TypeError(
      "options: item guards go only after the value in isArray, isNonEmptyArray, isSet, isMap, isRecord and their assertions",
    );
  }
}

/** Reads an argument that may hold a message, and nothing else. */
export function readMessage(given: unknown): string | undefined {
  refuseItemGuards(given);
  return readOptions(given).message;
}
