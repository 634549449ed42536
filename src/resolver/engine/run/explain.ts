import type { Issue, IssueAction, Note, NoteCode } from "../../../base/core/issue.js";
import { formatPath } from "../../../base/core/path.js";
import { printable } from "../../../base/core/text.js";

const DONE: Record<IssueAction, string> = {
  converted: "converted",
  defaulted: "used a stand-in",
  dropped: "dropped",
  kept: "kept as it came",
};

const NOTED: Record<NoteCode, string> = {
  unknown_key: "an undeclared key was dropped",
  unknown_member: "an unlisted member was kept",
  converted: "converted",
  default: "absent, so it has its default",
  dialect: "contradicts the dialect",
};

interface Explainable {
  readonly issues: readonly Issue[];
  readonly notes?: readonly Note[];
}

function lineOf({ path, received }: Issue | Note, words: string, end = ""): string {
  const came = received === undefined ? "" : ` (${received})`;
  return printable(`  ${formatPath(path) || "(root)"}: ${words}${came}${end}`);
}

const section = (noun: string, lines: readonly string[]): string[] =>
  lines.length
    ? [`${lines.length} ${noun}${lines.length > 1 ? "s" : ""}:`, ...lines]
    : [`No ${noun}s.`];

/**
 * With `notes: true`, the report of an `audit` also shows what passed with no issue.
 *
 * @example explain(audit(Post, response), { notes: true })
 */
export function explain(
  audited: { readonly issues: readonly Issue[]; readonly notes: readonly Note[] },
  options: { readonly notes?: boolean },
): string;
/**
 * A report for people: each issue of a result or a `ResolveError`, with the value that came and
 * what was done. It holds the data's keys and previews of its values, so keep it out of logs.
 */
export function explain(resolved: { readonly issues: readonly Issue[] }): string;
export function explain(
  { issues, notes }: Explainable,
  options?: { readonly notes?: boolean },
): string {
  const lines = section(
    "issue",
    issues.map((issue) => lineOf(issue, issue.message, ` -> ${DONE[issue.action]}`)),
  );
  if (!options?.notes) return lines.join("\n");
  if (!notes) throw new TypeError("explain: only what audit() gives has notes");
  return [
    ...lines,
    ...section(
      "note",
      notes.map((note) => lineOf(note, NOTED[note.code])),
    ),
  ].join("\n");
}
