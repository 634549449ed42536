import type { Dialect } from "../../../base/convert/dialect.js";
import type { Key } from "../../../base/core/keys.js";
import type { Node } from "../node/structure.js";
import type { Memory } from "../run/memory.js";
import type { Run } from "../run/run.js";
import type { Program } from "./program.js";

/** Work that generated code hands to the interpreter. */
export type Act = (value: unknown, run: Run, extra: unknown) => unknown;

/** A key that is known only when the code runs. */
export interface Slot {
  /** An expression for it. */
  readonly code: string;
  /** Whether that may give undefined, for no key at all. */
  readonly isOptional?: boolean;
}

/** The probe of a recursion: its result, or `FAIL`. `depth` counts the levels that are open. */
export type Loop = (value: unknown, memory: Memory<Run>, depth: number) => unknown;

/** The ways out of a probe, each as statements. */
export interface Probe {
  /** For a value that is certain to raise an issue. */
  readonly refuse: string;
  /** For any other value that does not fit. */
  readonly giveUp: string;
  /** For each certain reading that leniency lets pass. */
  readonly converted: string;
}

/**
 * One place in generated code, as an emitter sees it. Besides its own variables, that code may use
 * the names of `RUNTIME`, `RUN`, and `held` for a value that is needed in the next statement only.
 */
export interface Site {
  readonly node: Node;
  /** The variable that holds the input, and must be left holding the result. */
  readonly value: string;
  readonly dialect: Dialect | undefined;
  /** Whether anything reads the result. `is` builds none. */
  readonly builds: boolean;
  /** Whether this is for `audit`, which leaves to the interpreter all that earns a note. */
  readonly audits: boolean;
  /** Whether the run may be the trial of a union's option. */
  readonly mayBeTrial: boolean;
  /** After a value has fitted: the constraints. */
  readonly fit: string;
  /** For a value that does not fit, still untouched: the interpreter. */
  readonly miss: string;
  /** When a child gave `FAIL`: the stand-in. */
  readonly fail: string;
  /** Notes a certain reading that leniency lets pass. */
  readonly converted: string;
  /** The recursion whose probe this is a part of. Its code may use `self`, `memory` and `depth`. */
  readonly within: { readonly root: Node; readonly dialect: Dialect | undefined } | undefined;
  /**
   * In a public call, the variables that hold the recursive containers around this place. The run's
   * memory is told of them only while something else reads, so data that fits needs no run.
   */
  readonly ancestors: readonly string[] | undefined;
  /** An expression for a new array of the keys that lead here, if a stand-in is given here. */
  readonly mendsAt: string | undefined;
  readonly program: Program;
  /** Generates the probe of a recursion that starts here. */
  readonly loopOf: (root: Node) => Loop;
  /** Statements that resolve a variable in place, with a stand-in where needed. */
  child(node: Node, variable: string, ...keys: (Key | Slot)[]): string;
  /** Statements that resolve a variable at this site's own path, leaving `FAIL` as it is. With
   * `isRead`, the result is built even for `is`. */
  inner(node: Node, variable: string, isRead?: boolean): string;
  /**
   * Statements that resolve a variable without touching the run, or else leave. The value may then
   * be read again, so the node must be one that `isRepeatable`. `isRead` is as for `inner`.
   */
  probe(node: Node, variable: string, ways: Probe, isRead?: boolean): string;
  /** Statements that assign the result of an act to `target`. */
  step(act: Act, target: string, value: string, extra?: string): string;
}

/** Writes statements whose every branch ends with `fit`, `miss` or `fail`; undefined if it cannot. */
export type Emitter = (site: Site) => string | undefined;

/** An expression for the run, which is made when first needed. */
export const RUN = "(run ??= new Run())";

/** An expression that evaluates another while the run's memory holds some containers as open. */
export const opening = (code: string, ancestors: readonly string[] = []): string =>
  [
    ...ancestors.map((each) => `${RUN}.memory.enter(${each})`),
    code,
    ...ancestors.map(() => "run.memory.leave()"),
  ].join(", ");
