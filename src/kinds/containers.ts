import { isFault } from "../core/issue.js";
import { type Dictionary, isIndex, keysOf, lengthOf, safely, writeKey } from "../core/keys.js";
import { isDictionary, isList, tagOf } from "../core/values.js";
import { readContainer } from "../json/read.js";
import { FAIL, type Node } from "../resolver/node.js";
import type { Run } from "../resolver/run.js";
import type { Site } from "../resolver/site.js";
import { CYCLE, enter, leave } from "../resolver/trail.js";

/** A form's entries as a dictionary. A repeated key holds a list. */
function fromForm(form: Iterable<[string, unknown]>): Dictionary {
  const groups = new Map<string, unknown[]>();
  for (const [key, value] of form) {
    if (!groups.get(key)?.push(value)) groups.set(key, [value]);
  }
  const dictionary = {};
  for (const [key, values] of groups) {
    writeKey(dictionary, key, values[1] === undefined ? values[0] : values);
  }
  return dictionary;
}

/** The container that a string encodes, else the value itself. */
export const decoded = (value: unknown): unknown =>
  typeof value === "string" ? (readContainer(value) ?? value) : value;

/** Refuses a value, saying so if it was meant as JSON text and could not be read. */
export const refuseContainer = (
  expected: string,
  value: unknown,
  content: unknown,
  run: Run,
): typeof FAIL =>
  isFault(content)
    ? run.refuse(expected, value, { code: content.code, got: `a string (${content.message})` })
    : run.refuse(expected, value);

/** The dictionary that a value is, or certainly stands for; else `FAIL`. */
export function toDictionary(value: unknown, run: Run): Dictionary | typeof FAIL {
  if (isDictionary(value)) return value;
  const content = decoded(value);
  const dictionary = isFault(content)
    ? undefined
    : isDictionary(content)
      ? content
      : lengthOf(content) === 0
        ? {}
        : /^(URLSearchParams|FormData|Headers)$/.test(tagOf(content) ?? "")
          ? safely(() => fromForm(content as Iterable<[string, unknown]>))
          : undefined;
  if (!dictionary) return refuseContainer("object", value, content, run);
  run.convert("object", value);
  return dictionary;
}

/** The keys of a dictionary that has only indexes for keys, as PHP writes an array with gaps. */
export function indexKeys(value: unknown): string[] | undefined {
  const keys = !isList(value) && isDictionary(value) && !isFault(value) && keysOf(value);
  return keys && keys.every(isIndex) ? keys.sort((a, b) => +a - +b) : undefined;
}

/** Whether a container may be read: under a recursive resolver, not if it is its own ancestor. */
export function open(node: Node, container: object, run: Run): boolean {
  if (!node.recursive || enter(run, container)) return true;
  run.report("limit", CYCLE, "defaulted");
  return false;
}

export function close(node: Node, run: Run): void {
  if (node.recursive) leave(run);
}

/** `isDictionary` in code, with the usual case in line. It may throw. */
export const dictionaryTest = ({ value, bind }: Site): string =>
  `typeof ${value}==="object"&&${value}!==null&&(${value}.constructor===Object?!Array.isArray(${value}):${bind(isDictionary)}(${value}))`;

/** `readKey` in code. The optimiser folds the `in` away while nobody adds to `Object.prototype`. */
export const readCode = (holder: string, key: string): string =>
  `${key} in Object.prototype&&!Object.hasOwn(${holder},${key})?undefined:${holder}[${key}]`;

/** `readItem` in code. */
export const itemCode = ({ value }: Site, index: string | number): string =>
  `[][${index}]!==undefined&&!Object.hasOwn(${value},${index})?undefined:${value}[${index}]`;

interface Container {
  /** Variables for `test` and `reads` to fill. */
  readonly variables: readonly string[];
  /** A condition that holds if the value is the right container. It may throw. */
  readonly test: string;
  /** Statements that read from the value. They may throw. */
  readonly reads?: string;
  /** Resolves the children. */
  readonly body: string;
  /** A condition that holds when a child was left without a value. */
  readonly failed?: string;
  /** Assigns the result. */
  readonly build: string;
}

/**
 * The frame of every container's code. All reads come first, so a throw repeats no callback. It
 * jumps to the miss and sets no flag, so the optimiser keeps what it knows about each value.
 */
export function emitContainer(
  site: Site,
  { variables, test, reads = "", body, failed, build }: Container,
): string {
  const { node, bind } = site;
  const [done, missed] = [site.name(), site.name()];
  const inside = node.recursive
    ? `if(!${bind(enter)}(${site.run},${site.value}))break ${missed};${body}${bind(leave)}(r);`
    : body;
  return (
    `${done}:{${missed}:{let ${["_", ...variables].join()};` +
    `try{if(!(${test}))break ${missed};${reads}}catch{break ${missed}}${inside}` +
    `${failed ? `if(${failed}){${site.fail}}else` : ""}{${site.build ? build : ""}${site.fit}}` +
    `break ${done}}${site.miss}}`
  );
}
