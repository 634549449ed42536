// When code is generated, and where it is kept. A build for a page leaves this out, with all of `codegen/`.
import type { Dialect } from "../../base/convert/dialect.js";
import { once } from "../../base/core/once.js";
import { settings } from "../../base/core/settings.js";
import { isStackOverflow } from "../../base/core/stack.js";
import { bareFirst } from "./bare-first.js";
import { emitterOf } from "./codegen/emitters.js";
import { generate, type Brief } from "./codegen/generate.js";
import { Forbidden } from "./codegen/program.js";
import { interpreterOf } from "./interpreter/interpret.js";
import type { CallName, Engine, EntryPoint, Tier } from "./node/caches.js";
import type { Node, Reader } from "./node/structure.js";
import type { Run } from "./run/run.js";

/** The uses before a resolver is compiled: when called by the user, and when called by another. */
export const warmUp = { root: 8, inner: 100 };

// After one refusal no more are provoked, since a Content Security Policy logs each.
let isForbidden = false;

/** A node's generated function; undefined if the interpreter has to carry on. */
function compile(node: Node, plan: Brief): unknown {
  if (isForbidden || !settings.compile || !emitterOf(node.kind)) return undefined;
  try {
    return generate(node, plan, readerOf);
  } catch (error) {
    if (error instanceof Forbidden) isForbidden = true;
    // A stack that ran out says nothing about the next try. Anything else is an emitter's bug.
    else if (!isStackOverflow(error)) throw error;
    return undefined;
  }
}

const STRICT: Dialect = {};
/** What an audit's code is kept under, apart from that of `resolve` in the same dialect. */
const auditKeyOf = /* @__PURE__ */ once((dialect: Dialect): Dialect => ({ ...dialect }));

function tierOf(node: Node, dialect: Dialect | undefined): Tier<Reader> {
  if (!dialect) return (node.tier ??= { uses: 0, code: undefined });
  node.tiersByDialect ??= new WeakMap();
  let tier = node.tiersByDialect.get(dialect);
  if (!tier) node.tiersByDialect.set(dialect, (tier = { uses: 0, code: undefined }));
  return tier;
}

/** Generated code keeps no account of what it reads, and never leaves out a callback. */
const needsInterpreter = (node: Node, run: Run): boolean =>
  !!(run.taken ?? run.context.digits?.hasLost) ||
  (run.context.observer?.needs ?? "doubts") !== "doubts" ||
  (node.checksContainers && run.isTrial);

/** As `interpreterOf`, but gives compiled code once the node has run often. */
function readerOf(node: Node, value: unknown, run: Run): Reader {
  node.compilable ??= !!(node.kind.children && emitterOf(node.kind));
  if (node.compilable && settings.compile && !needsInterpreter(node, run)) {
    const tier = tierOf(
      node,
      run.context.observer ? auditKeyOf(run.dialect ?? STRICT) : run.dialect,
    );
    if (!tier.code && tier.uses++ === warmUp.inner) {
      tier.code = compile(node, { dialect: run.dialect, audits: !!run.context.observer }) as
        Reader | undefined;
    }
    if (tier.code) return tier.code;
  }
  return interpreterOf(node, value, run);
}

/** An entry that interprets at first, and then hands over to its compiled form. */
function warming<T>(
  node: Node,
  restart: EntryPoint<T>,
  call: CallName,
  promote: (code: EntryPoint<T>) => void,
): EntryPoint<T> {
  let current = restart;
  let uses = 0;
  return (input) => {
    if (uses <= warmUp.root && uses++ === warmUp.root) {
      current =
        (compile(node, { entry: { call, restart } }) as EntryPoint<T> | undefined) ?? restart;
      promote(current);
    }
    return current(input);
  };
}

/** Has each of a resolver's public calls replaced by generated code once it is used often. */
function warmUpCalls(node: Node, engine: Engine): void {
  const { outcome, is, parse } = bareFirst(node, engine);
  engine.resolve = engine.outcome = warming(node, outcome, "resolve", (code) => {
    engine.outcome = code;
    if (!node.mayLackBlank) engine.resolve = code;
  });
  engine.is = warming(node, is, "is", (code) => (engine.is = code));
  engine.parse = warming(node, parse, "parse", (code) => (engine.parse = code));
}

export const compiler = { readerOf, warmUpCalls };
