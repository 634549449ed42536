import { orderWanted } from "../../base/core/digits.js";
import type { Note, NoteCode } from "../../base/core/issue.js";
import { once } from "../../base/core/once.js";
import { settings } from "../../base/core/settings.js";
import { nodeOf } from "../../resolver/engine/node/node.js";
import { findGap, noStandIn } from "../../resolver/engine/node/stand-in.js";
import type { Node } from "../../resolver/engine/node/structure.js";
import { FAIL } from "../../resolver/engine/run/fail.js";
import type { Resolved } from "../../resolver/engine/run/result.js";
import type { AnyResolver, Infer } from "../../resolver/types.js";
import { type Jotting, Notebook } from "./notebook.js";

/** What `audit` gives: all that `resolve` does, and what was let pass with no issue. */
export interface Audited<T> extends Resolved<T> {
  /** At most `maxIssues` of them. Conversions and defaults are the first to be left out. */
  readonly notes: readonly Note[];
}

/** What an audit gives, with a notebook's own codes among those of its notes. */
export interface Noted<More extends string> extends Resolved<unknown> {
  readonly notes: readonly Jotting<More>[];
}

/** A function that audits with a notebook. It throws, as `resolve` does, if a stand-in is lacking. */
export function auditorWith<More extends string>(
  node: Node,
  notebook: Notebook<More>,
): (input: unknown) => Noted<More> {
  const gap = findGap(node);
  if (gap) throw gap;
  return (input) => {
    // An audit notes a list whose text had another order than its keys.
    orderWanted.by++;
    try {
      const [{ success, result, error, issues }, kept] = notebook.collect(node, input);
      if (result === FAIL) throw noStandIn(node, []);
      const notes = kept.map(({ code, path, received }) =>
        received === undefined ? { code, path } : { code, path, received },
      );
      return { success, result, error, issues, notes };
    } finally {
      orderWanted.by--;
    }
  };
}

/** A function that audits for some codes only. */
export const auditorFor = (
  node: Node,
  wanted: readonly NoteCode[],
): ((input: unknown) => Audited<unknown>) => auditorWith(node, new Notebook(wanted));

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
