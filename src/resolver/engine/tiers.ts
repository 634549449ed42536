import { builtIn } from "./built-in.js";
import { interpreterOf } from "./interpreter/interpret.js";
import type { Node, Reader } from "./node/structure.js";
import type { Run } from "./run/run.js";

export let compiler: typeof builtIn | undefined = builtIn;

export function useCompiler(given: typeof builtIn): void {
  compiler = given;
}

/** As `interpreterOf`, but gives compiled code once the node has run often. */
export const readerOf = (node: Node, value: unknown, run: Run): Reader =>
  compiler ? compiler.readerOf(node, value, run) : interpreterOf(node, value, run);

/** As `attempt`, through compiled code once the node has run often. */
export const call = (node: Node, value: unknown, run: Run): unknown =>
  readerOf(node, value, run)(value, run, node);
