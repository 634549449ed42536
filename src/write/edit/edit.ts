import type { IssueCode } from "../../core/issue.js";
import { type Key, readKey } from "../../core/keys.js";
import { configure, settings } from "../../core/settings.js";
import { isDictionary, isList, isObject, isPlain } from "../../core/values.js";
import { viewOf } from "../../core/view.js";
import { readRoot } from "../../engine/engine.js";
import { nodeOf } from "../../node/node.js";
import { findGap } from "../../node/stand-in.js";
import type { Node } from "../../node/structure.js";
import type { AnyResolver, Infer } from "../../resolver/types.js";
import { finish, type Resolved, ResolveError } from "../../run/result.js";
import { Run } from "../../run/run.js";
import { writeKind } from "../kinds.js";
import { isSame } from "../same.js";
import { Writer } from "../writer.js";
import type { Changes } from "./changes.js";
import { InputEditor } from "./editor.js";
import { Session } from "./session.js";
import { findLostChange, LOST, newIssues, rewrap } from "./verify.js";

/** Resolves with every issue listed, since one that was not could pass for new. */
function resolveFully(node: Node, input: unknown, run = new Run()): Resolved<unknown> {
  const before = configure({ maxIssues: Infinity });
  try {
    return finish(run, readRoot(node, input, run));
  } finally {
    configure(before);
  }
}

const BARE_NUMBER = "a number on its own cannot keep its digits; edit the record that holds it";

const refusal = (code: IssueCode, path: readonly Key[], message: string): ResolveError =>
  new ResolveError([{ code, path, message, action: "kept" }]);

/** Throws where what a change returned shows that it has not been made. */
function checkReturned(returned: unknown, result: unknown, changes: Changes): void {
  if (returned instanceof Promise) throw new TypeError("edit: the change must be synchronous");
  if (changes.isChanged(result) || !isDictionary(result) || !isDictionary(returned)) return;
  if (
    !isSame(returned, result) &&
    Object.keys(result).every((key) => Object.hasOwn(returned, key))
  ) {
    throw new TypeError("edit: the change must mutate its argument; what it returns is not used");
  }
}

/** Watches the keys whose value is not simply the input's own: to assign that again would count. */
function watchKeys({ changes, origins }: Session): void {
  for (const holder of changes.objects().filter(isDictionary)) {
    const inputs = [...(origins.all.get(holder)?.values() ?? [])]
      .map(({ input }) => input)
      .filter(isObject);
    if (inputs.includes(holder) || (!inputs.length && !isPlain(holder))) continue;
    for (const key of Object.keys(holder)) {
      if (!inputs.some((input) => Object.is(readKey(input, key), holder[key]))) {
        changes.watchKey(holder, key);
      }
    }
  }
}

/**
 * Resolves a value or a wrapper, lets `change` mutate the result, and gives a new wire value with
 * only those changes. All else stays as it came: unknown keys, spellings, and bad values.
 *
 * It throws a `ResolveError` for a change that breaks the resolver, or text that was not parsed.
 *
 * @example edit(Product, response, (product) => { product.tags.push("sale"); })
 */
export function edit<R extends AnyResolver>(
  resolver: R,
  input: unknown,
  change: (value: Infer<R>) => unknown,
): unknown {
  const node = nodeOf(resolver, "edit");
  const gap = findGap(node);
  if (gap) throw gap;
  const view = viewOf(input);
  const session = new Session(view?.digits(true));
  const { changes, drafts, origins } = session;
  const { result, issues } = resolveFully(node, input, origins.run);
  if (view?.fault) throw new ResolveError(issues);

  changes.record([result, ...origins.all.keys()].filter(isObject));
  watchKeys(session);
  const returned = origins.watch(() => change(result));
  changes.compare();
  checkReturned(returned, result, changes);

  const old = view ? view.value : input;
  if (!changes.isChanged(result)) {
    const digits = view?.digits()?.of(old);
    if (digits && digits !== String(old)) throw refusal("precision", [], BARE_NUMBER);
    return drafts.publish(old);
  }
  // There is no record to change, and to write one would send nothing but stand-ins.
  if (issues.length && !origins.of(result, node.kind) && !isList(result)) {
    throw new ResolveError(issues);
  }

  const writer = new Writer(writeKind, new InputEditor(session));
  writer.dialect = view?.dialect;
  const wire = drafts.publish(writer.complete("edit", () => writer.write(node, result, old)));

  const outcome = resolveFully(node, rewrap(wire, !!view, writer.dialect));
  const added = newIssues(issues, outcome.issues);
  if (added.length) throw new ResolveError(added.slice(0, settings.maxIssues));
  const lost = findLostChange(result, outcome.result, changes, session.inverted);
  if (lost) throw refusal("ambiguous", lost, LOST);
  return wire;
}
