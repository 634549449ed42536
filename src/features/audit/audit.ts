import { orderWanted } from "../../base/core/digits.js";
import type { Note, NoteCode } from "../../base/core/issue.js";
import { once } from "../../base/core/once.js";
import { settings } from "../../base/core/settings.js";
import { readRoot } from "../../resolver/engine/engine.js";
import { nodeOf } from "../../resolver/engine/node/node.js";
import { findGap, noStandIn } from "../../resolver/engine/node/stand-in.js";
import type { Node } from "../../resolver/engine/node/structure.js";
import type { Context } from "../../resolver/engine/run/context.js";
import { FAIL } from "../../resolver/engine/run/fail.js";
import { Log } from "../../resolver/engine/run/log.js";
import { finish, type Resolved } from "../../resolver/engine/run/result.js";
import { Run } from "../../resolver/engine/run/run.js";
import type { AnyResolver, Infer } from "../../resolver/types.js";
import { closeNotes, Notebook } from "./notebook.js";

/** What `audit` gives: all that `resolve` does, and what was let pass with no issue. */
export interface Audited<T> extends Resolved<T> {
  /** At most `maxIssues` of them. Conversions and defaults are the first to be left out. */
  readonly notes: readonly Note[];
}

/** An audit notes a list whose text had another order than its keys. */
function readWithOrder(node: Node, input: unknown, run: Run): unknown {
  orderWanted.by++;
  try {
    return readRoot(node, input, run);
  } finally {
    orderWanted.by--;
  }
}

/** A function that audits for some codes only. It throws, as `resolve` does, if a stand-in is lacking. */
export function auditorFor(
  node: Node,
  wanted: readonly NoteCode[],
): (input: unknown) => Audited<unknown> {
  return auditorWith(node, { auditor: new Notebook(new Set(wanted)) });
}

/** As `auditorFor`, with the notes taken by an auditor, and perhaps a watcher, of the caller's. */
export function auditorWith(
  node: Node,
  followers: Partial<Context<Run>>,
): (input: unknown) => Audited<unknown> {
  const gap = findGap(node);
  if (gap) throw gap;
  return (input) => {
    const run = new Run();
    const notes = (run.notes = new Log());
    Object.assign(run.ownContext(), followers);
    const { success, result, error, issues } = finish(run, readWithOrder(node, input, run));
    if (result === FAIL) throw noStandIn(node, []);
    return { success, result, error, issues, notes: closeNotes(notes) };
  };
}

/** The notes that say the API has changed, and those that any healthy reply may be full of. */
export const NEWS: readonly NoteCode[] = ["unknown_key", "unknown_member", "dialect"];
const ROUTINE: readonly NoteCode[] = ["converted", "default"];

const fullAuditorFor = /* @__PURE__ */ once((node: Node) =>
  auditorFor(node, [...NEWS, ...ROUTINE]),
);

/** A full list of notes, whose last routine ones give way to the news that had no room. */
function withAllNews(notes: readonly Note[], news: readonly Note[]): Note[] {
  const isNews = ({ code }: Note): boolean => NEWS.includes(code);
  let room = notes.length - news.length;
  const kept = notes.filter((note) => isNews(note) || room-- > 0);
  return kept.concat(news.slice(notes.filter(isNews).length));
}

/**
 * Resolves a value or a wrapper, and also tells what was let pass with no issue: dropped keys, unknown
 * members, lenient readings, defaults, and values that contradict the dialect.
 *
 * @example audit(User, response).notes.filter((note) => note.code === "unknown_key")
 */
export function audit<R extends AnyResolver>(resolver: R, input: unknown): Audited<Infer<R>> {
  const node = nodeOf(resolver, "audit");
  const audited = fullAuditorFor(node)(input);
  const { notes } = audited;
  const isCrowded =
    notes.length >= settings.maxIssues && notes.some(({ code }) => ROUTINE.includes(code));
  return isCrowded
    ? { ...audited, notes: withAllNews(notes, auditorFor(node, NEWS)(input).notes) }
    : audited;
}
