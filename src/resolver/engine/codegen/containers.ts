// What the emitters of all containers share.
import { RUN, type Site } from "./site.js";
import { block, either, guarded, lines } from "./syntax.js";

/** `isDictionary` in code, with the usual case in line. It may throw. */
export const dictionaryTest = (value: string): string =>
  `typeof ${value} === "object" && ${value} !== null && ` +
  `(${value}.constructor === Object && !${value}[Symbol.toStringTag] ? !Array.isArray(${value}) : isDictionary(${value}))`;

/** As `dictionaryTest`, less one lookup. The rest is implied once a key is found. It may throw. */
export const recordTest = (value: string): string =>
  `typeof ${value} === "object" && ${value} !== null && ` +
  `(${value}.constructor === Object ? !Array.isArray(${value}) : isDictionary(${value}))`;

/** The value under a key, unless it is inherited where `mayInherit` holds. */
const ownValue = (holder: string, key: string | number, mayInherit: string): string =>
  `${mayInherit} && !Object.hasOwn(${holder}, ${key}) ? undefined : ${holder}[${key}]`;

/** `readKey` in code. The optimiser folds the `in` away while nobody adds to `Object.prototype`. */
export const keyValue = (holder: string, key: string): string =>
  ownValue(holder, key, `${key} in Object.prototype`);

/** `readItem` in code. */
export const itemValue = (list: string, index: string | number): string =>
  ownValue(list, index, `[][${index}] !== undefined`);

export interface Container {
  /** The variables that the other parts fill. */
  readonly variables: readonly string[];
  /** A condition that holds if the value is the right container. It may throw. */
  readonly test: string;
  /** Statements that read from the value, and may throw. They may also give up, with `leave`. */
  readonly reads?: (leave: string) => string;
  /** Resolves the children. It may give up only if it has left no trace. */
  readonly body: (leave: string) => string;
  /** Conditions, of which one holds if a child was left without a value. */
  readonly failures: readonly string[];
  /** Assigns the result. */
  readonly build: string;
}

/** A recursion's probe minds only the containers that were open when it started. */
function watchCycle({ value, within, ancestors }: Site, body: string, leave: string): string {
  if (within) return lines(`if (memory.isOpen(${value})) ${leave}`, body);
  if (ancestors) {
    return lines(...ancestors.map((each) => `if (${value} === ${each}) ${leave}`), body);
  }
  return lines(`if (!${RUN}.memory.enter(${value})) ${leave}`, body, "run.memory.leave();");
}

/**
 * The frame of every container's code. All reads come first, so a throw repeats no callback. It
 * jumps to the miss and sets no flag, so the optimiser keeps what it knows about each value.
 */
export function emitContainer(site: Site, container: Container): string {
  const { variables, test, reads, body, failures, build } = container;
  const [done, fitting] = [site.program.name("done"), site.program.name("fitting")];
  const leave = `break ${fitting};`;
  const children = site.node.recursive ? watchCycle(site, body(leave), leave) : body(leave);
  const fit = lines(site.builds ? build : "", site.fit);

  const fittingPath = block(
    `${fitting}:`,
    variables.length ? `let ${variables.join(", ")};` : "",
    guarded(lines(`if (!(${test})) ${leave}`, reads?.(leave) ?? ""), leave),
    children,
    failures.length ? either(failures.join(" || "), site.fail, fit) : fit,
    `break ${done};`,
  );
  return block(`${done}:`, fittingPath, site.miss);
}
