import type { Dialect } from "../convert/dialect.js";
import type { Key } from "../core/keys.js";
import type { Node } from "../node/structure.js";
import type { Run } from "../run/run.js";

/** Work that generated code hands to the interpreter. */
export type Act = (value: unknown, run: Run, extra: unknown) => unknown;

/** A key that is known only when the code runs, by the name of its variable. */
export interface Slot {
  readonly variable: string;
}

/**
 * One place in generated code, as a kind's emitter sees it. The emitter writes statements that
 * leave the result in the variable `value`, and ends each branch with `fit`, `miss` or `fail`.
 */
export interface Site {
  readonly node: Node;
  readonly value: string;
  readonly dialect: Dialect | undefined;
  /** Whether anything reads the result. `is` builds none. */
  readonly build: boolean;
  /** An expression for the run, which is made when first needed. */
  readonly run: string;
  /** After a value has fitted: the constraints. */
  readonly fit: string;
  /** For a value that does not fit, still untouched: the interpreter. */
  readonly miss: string;
  /** When a child gave `FAIL`: the stand-in. */
  readonly fail: string;
  /** Counts a certain reading that leniency lets pass. */
  readonly converted: string;
  /** The name of a constant that holds a value. */
  readonly bind: (value: unknown) => string;
  /** A primitive as code. The one way that a user's text enters it. */
  literal(value: unknown): string;
  /** An unused name for a variable. */
  name(): string;
  /** Statements that resolve a variable in place, with a stand-in where needed. */
  child(node: Node, variable: string, key: Key | Slot): string;
  /** Statements that resolve a variable at this site's own path, leaving `FAIL` as it is. */
  inner(node: Node, variable: string): string;
  /** A statement that assigns the result of an act to `target`. */
  step(act: Act, target: string, value: string, extra?: string): string;
}
