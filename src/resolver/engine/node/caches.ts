// What the engine keeps on a node. A lookup in a table of its own would cost more than some calls.
import type { Dialect } from "../../../base/convert/dialect.js";
import type { Resolved } from "../run/result.js";

export type EntryPoint<T> = (input: unknown) => T;

export type CallName = "resolve" | "parse" | "is";

/** A resolver's public calls. Each is replaced by generated code once it has been used enough. */
export interface Engine {
  /** As `resolve`, but the result may be `FAIL` where a stand-in is lacking. */
  outcome: EntryPoint<Resolved<unknown>>;
  resolve: EntryPoint<Resolved<unknown>>;
  is: EntryPoint<boolean>;
  parse: EntryPoint<unknown>;
}

/** How often a node has run in one dialect, and its code once that is often enough. */
export interface Tier<Code> {
  uses: number;
  code: Code | undefined;
}

/** Only `engine/` reads and fills these. */
export interface Caches<Code> {
  engine: Engine | undefined;
  /** Whether compiling the node alone pays. */
  compilable: boolean | undefined;
  tier: Tier<Code> | undefined;
  tiersByDialect: WeakMap<Dialect, Tier<Code>> | undefined;
}
