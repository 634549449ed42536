// What a guard or an assertion takes after the value. A mistake there is in the caller's code, and
// throws whatever the value is: to pass over it would let unchecked data through.
import { keysOf, readKey, safely } from "../../base/core/keys.js";
import { isObject, isPlain, nameOf } from "../../base/core/values.js";
import { isResolver } from "../../resolver/engine/node/node.js";
import { isRule } from "../../resolver/engine/node/repeatable.js";

export type Test = (value: unknown) => boolean;

/** An assertion's message, alone or as an option. */
export type Message = string | { readonly message?: string | undefined };

interface GuardOptions {
  readonly keyTests: readonly Test[];
  readonly valueTests: readonly Test[];
  readonly message?: string | undefined;
}

const KEY_OPTIONS = ["keyGuard", "keyValidator"];
const VALUE_OPTIONS = ["valueGuard", "valueValidator"];
const NO_OPTIONS: GuardOptions = { keyTests: [], valueTests: [] };

const isGuard = (given: unknown): boolean =>
  typeof given === "function" || !!safely(() => isResolver(given));
const isGuardOption = (name: string): boolean =>
  KEY_OPTIONS.includes(name) || VALUE_OPTIONS.includes(name);

// These keys mark a promise, a resolver and what `resolve` gives.
const NO_VERDICT = ["then", "~standard", "issues"];

/** Whether a text is in a value, at any depth. */
function holdsText(value: unknown, text: string): boolean {
  const parts = new Set([value]);
  for (const part of parts) {
    if (typeof part === "string" && part.includes(text)) return true;
    if (isObject(part)) for (const key of keysOf(part) ?? []) parts.add(readKey(part, key));
  }
  return false;
}

/**
 * The test of a guard or a resolver. A truthy answer passes, except those that are truthy for a bad
 * value: a promise, the result of `resolve`, and a message. Text from a stock rule is a message, and
 * so is text from any other function unless the value holds it, as with `(user) => user.name`.
 */
export function testOf(guard: unknown, place: string): Test {
  if (!isGuard(guard)) {
    throw new TypeError(`${place}: expected a guard or a resolver, got ${nameOf(guard)}`);
  }
  // Through the resolver's own `is`, so that the engine is bundled only with a resolver.
  const test = (typeof guard === "function" ? guard : (guard as { is: Test }).is) as Test;
  return (value) => {
    const verdict: unknown = safely(() => test(value));
    if (typeof verdict === "string") {
      return !!verdict && !isRule(test) && holdsText(value, verdict);
    }
    if (!isObject(verdict)) return !!verdict;
    return NO_VERDICT.every((key) => readKey(verdict, key) === undefined);
  };
}

function readNamed(given: object): GuardOptions {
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
function isOptions(given: object, { keyTests, valueTests, message }: GuardOptions): boolean {
  const hasAny = keyTests.length + valueTests.length > 0 || message !== undefined;
  const allKnown = keysOf(given)?.every((name) => name === "message" || isGuardOption(name));
  return !!allKnown && (hasAny || isPlain(given));
}

/** Reads a container's options. A number or a string may be the index or key that `filter` adds. */
export function readOptions(given: unknown): GuardOptions {
  if (given === undefined || given === null || typeof given === "number") return NO_OPTIONS;
  if (typeof given === "string") return { ...NO_OPTIONS, message: given };
  if (isGuard(given)) return { keyTests: [], valueTests: [testOf(given, "options")] };
  const options = isObject(given) && readNamed(given);
  if (options && isOptions(given, options)) return options;
  const names = [...KEY_OPTIONS, ...VALUE_OPTIONS, "message"].join(", ");
  const got = isObject(given) ? `${nameOf(given)} with other contents` : nameOf(given);
  throw new TypeError(`options: expected a guard, a resolver or { ${names} }, got ${got}`);
}

/** The arguments after the value. */
export type Rest = readonly unknown[];

export const isCollection = (given: unknown): boolean =>
  isObject(given) && !!safely(() => Symbol.iterator in given);

/** Leaves out the key and the collection that a callback of `forEach` or `filter` is given. */
export const ownArguments = (rest: Rest): Rest => (isCollection(rest[1]) ? [] : rest);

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
