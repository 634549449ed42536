import type { Issue, IssueAction, IssueCode, Note, NoteCode } from "../../base/core/issue.js";
import { nodeOf } from "../../resolver/engine/node/node.js";
import type { Node } from "../../resolver/engine/node/structure.js";
import type { AnyResolver } from "../../resolver/types.js";
import { patternOf } from "./pattern.js";
import { type First, Tallies } from "./tallies.js";

/** The issues of one code at one path. */
export interface DriftRow {
  /** Such as `orders[].price`. A dictionary's key is `*`, and the root is `""`. */
  readonly path: string;
  readonly code: IssueCode;
  /** How many issues. */
  readonly count: number;
  /** How many records had one, and their share of all records, from 0 to 1. */
  readonly records: number;
  readonly share: number;
  /** The action taken most often, and the count of each. */
  readonly action: IssueAction;
  readonly actions: Readonly<Partial<Record<IssueAction, number>>>;
  /** The first such issue: its message, a preview of its value, and where it was. */
  readonly message: string;
  readonly example: string | null;
  readonly firstSeen: string;
}

/** The notes of one code at one path. */
export interface DriftNoteRow extends Omit<DriftRow, "code" | "action" | "actions" | "message"> {
  readonly code: NoteCode;
}

/** A report as plain data, to print, store or send to another thread. */
export interface DriftSummary {
  readonly records: number;
  readonly recordsWithIssues: number;
  /** Those that touch the most records first. */
  readonly rows: readonly DriftRow[];
  /** In the same order. It is there if any record was audited. */
  readonly notes?: readonly DriftNoteRow[];
}

/** The options of a `DriftReport`. */
export interface DriftOptions {
  /** The resolver in use. It tells the keys of dictionaries from the names of fields. */
  readonly resolver?: AnyResolver;
  /** The most rows to keep of issues, and of notes, 1,000 by default. Further paths count under `(other paths)`. */
  readonly maxRows?: number;
}

interface IssueFacts {
  readonly message: string;
  readonly actions: Partial<Record<IssueAction, number>>;
}

/** Counts the issues and notes of many results by path and code, in bounded memory. */
export class DriftReport {
  /** @internal */
  readonly issueTallies: Tallies<IssueCode, IssueFacts>;
  /** @internal */
  readonly noteTallies: Tallies<NoteCode, object>;
  /** @internal */
  isAudited = false;
  /** @internal */
  readonly root: Node | undefined;
  /** @internal */
  readonly patterns = new Map<string, string>();
  /** @internal */
  readonly totals = { records: 0, recordsWithIssues: 0 };

  constructor({ resolver, maxRows = 1000 }: DriftOptions = {}) {
    this.root = resolver && nodeOf(resolver, "DriftReport");
    this.issueTallies = new Tallies(maxRows);
    this.noteTallies = new Tallies(maxRows);
  }

  /** How many results were added. */
  get records(): number {
    return this.totals.records;
  }

  /** How many of them had issues. */
  get recordsWithIssues(): number {
    return this.totals.recordsWithIssues;
  }

  /** The rows, those that touch the most records first. */
  get rows(): DriftRow[] {
    return this.issueTallies
      .sorted()
      .map(({ path, code, actions, records, message, example, firstSeen }) => {
        const counts = (Object.entries(actions) as [IssueAction, number][]).sort(
          ([a, m], [b, n]) => n - m || (a < b ? -1 : 1),
        );
        const count = counts.reduce((sum, [, times]) => sum + times, 0);
        const action = counts[0]?.[0] as IssueAction;
        const share = records / this.records;
        return {
          path,
          code,
          count,
          records,
          share,
          action,
          actions: { ...actions },
          message,
          example,
          firstSeen,
        };
      });
  }

  /** The rows of the notes, in the same order. */
  get notes(): DriftNoteRow[] {
    return this.noteTallies.sorted().map(({ path, code, count, records, example, firstSeen }) => {
      return { path, code, count, records, share: records / this.records, example, firstSeen };
    });
  }

  /** Counts one result, of `resolve` or `audit`. `where` names its place; by default its line, or its number. */
  add(
    resolved: {
      readonly issues: readonly Issue[];
      readonly notes?: readonly Note[];
      readonly line?: number;
    },
    where?: string | (() => string),
  ): this {
    const record = ++this.totals.records;
    const sighting = (received: string | undefined): First => ({
      example: received ?? null,
      firstSeen:
        (typeof where === "function" ? where() : where) ??
        (resolved.line ? `line ${resolved.line}` : `record ${record}`),
    });
    if (resolved.issues.length) this.totals.recordsWithIssues++;
    for (const { path, code, action, message, received } of resolved.issues) {
      const first = () => ({ ...sighting(received), message, actions: {} });
      const { actions } = this.issueTallies.count(patternFor(this, path), code, record, first);
      actions[action] = (actions[action] ?? 0) + 1;
    }
    const { notes } = resolved;
    this.isAudited ||= !!notes;
    for (const { path, code, received } of notes ?? []) {
      this.noteTallies.count(patternFor(this, path), code, record, () => sighting(received));
    }
    return this;
  }

  /** Adds the counts of another report, or of its `toJSON()`. This one's examples come first. */
  merge(other: DriftSummary): this {
    const { records, recordsWithIssues, rows, notes } =
      other instanceof DriftReport ? other.toJSON() : other;
    this.totals.records += records;
    this.totals.recordsWithIssues += recordsWithIssues;
    for (const { path, code, actions, records: touched, message, example, firstSeen } of rows) {
      const tally = this.issueTallies.at(path, code, () => ({
        message,
        example,
        firstSeen,
        actions: {},
      }));
      // Rows folded into "(other paths)" may be about the same records.
      tally.records = Math.min(tally.records + touched, this.recordsWithIssues);
      for (const [action, times] of Object.entries(actions) as [IssueAction, number][]) {
        tally.actions[action] = (tally.actions[action] ?? 0) + times;
      }
    }
    this.isAudited ||= !!notes;
    for (const { path, code, count, records: touched, example, firstSeen } of notes ?? []) {
      const tally = this.noteTallies.at(path, code, () => ({ example, firstSeen }));
      tally.records = Math.min(tally.records + touched, this.records);
      tally.count += count;
    }
    return this;
  }

  /** The report as plain data, which `merge` also takes. */
  toJSON(): DriftSummary {
    return { ...this.totals, rows: this.rows, ...(this.isAudited && { notes: this.notes }) };
  }
}

/** `patternOf`, remembered: drift repeats the same few paths. */
function patternFor({ patterns, root }: DriftReport, path: Issue["path"]): string {
  let key = "";
  for (const step of path) key += typeof step === "number" ? "#" : `${step.length}:${step}`;
  let pattern = patterns.get(key);
  if (pattern === undefined) {
    pattern = patternOf(path, root);
    if (patterns.size < 1000 && key.length < 500) patterns.set(key, pattern);
  }
  return pattern;
}
