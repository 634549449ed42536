import type { Issue, IssueAction, IssueCode } from "../core/issue.js";
import { nodeOf } from "../node/node.js";
import type { Node } from "../node/structure.js";
import type { AnyResolver } from "../resolver/types.js";
import { patternOf } from "./pattern.js";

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

/** A report as plain data, to print, store or send to another thread. */
export interface DriftSummary {
  readonly records: number;
  readonly recordsWithIssues: number;
  /** Those that touch the most records first. */
  readonly rows: readonly DriftRow[];
}

/** The options of a `DriftReport`. */
export interface DriftOptions {
  /** The resolver in use. It tells the keys of dictionaries from the names of fields. */
  readonly resolver?: AnyResolver;
  /** The most rows to keep, 1,000 by default. Further paths count under `(other paths)`. */
  readonly maxRows?: number;
}

type First = Pick<DriftRow, "message" | "example" | "firstSeen">;

interface Tally extends First, Pick<DriftRow, "path" | "code"> {
  readonly actions: Partial<Record<IssueAction, number>>;
  records: number;
  /** The number of the last record counted, so that one with many issues counts once. */
  last: number;
}

/** Counts the issues of many results by path and code, in bounded memory. */
export class DriftReport {
  /** @internal */
  readonly tallies = new Map<string, Tally>();
  /** @internal */
  readonly root: Node | undefined;
  /** @internal */
  readonly maxRows: number;
  /** @internal */
  readonly patterns = new Map<string, string>();
  /** @internal */
  readonly totals = { records: 0, recordsWithIssues: 0 };

  constructor({ resolver, maxRows = 1000 }: DriftOptions = {}) {
    this.root = resolver && nodeOf(resolver, "DriftReport");
    this.maxRows = maxRows;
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
    const rows = [...this.tallies.values()].map(
      ({ path, code, actions, records, message, example, firstSeen }) => {
        const counts = (Object.entries(actions) as [IssueAction, number][]).sort(
          ([a, m], [b, n]) => n - m || (a < b ? -1 : 1),
        );
        const count = counts.reduce((sum, [, times]) => sum + times, 0);
        const action = counts[0]?.[0] as IssueAction;
        return {
          path,
          code,
          count,
          records,
          share: records / this.records,
          action,
          actions: { ...actions },
          message,
          example,
          firstSeen,
        };
      },
    );
    return rows.sort(
      (a, b) => b.records - a.records || (`${a.path} ${a.code}` < `${b.path} ${b.code}` ? -1 : 1),
    );
  }

  /** Counts one result. `where` names its place; by default its line, or its number. */
  add(
    resolved: { readonly issues: readonly Issue[]; readonly line?: number },
    where?: string,
  ): this {
    const record = ++this.totals.records;
    if (resolved.issues.length) this.totals.recordsWithIssues++;
    for (const { path, code, action, message, received } of resolved.issues) {
      const tally = tallyOf(this, patternFor(this, path), code, () => ({
        message,
        example: received ?? null,
        firstSeen: where ?? (resolved.line ? `line ${resolved.line}` : `record ${record}`),
      }));
      tally.actions[action] = (tally.actions[action] ?? 0) + 1;
      if (tally.last !== record) tally.records++;
      tally.last = record;
    }
    return this;
  }

  /** Adds the counts of another report, or of its `toJSON()`. This one's examples come first. */
  merge(other: DriftSummary): this {
    const { records, recordsWithIssues, rows } = other;
    this.totals.records += records;
    this.totals.recordsWithIssues += recordsWithIssues;
    for (const { path, code, actions, records: touched, message, example, firstSeen } of rows) {
      const tally = tallyOf(this, path, code, () => ({ message, example, firstSeen }));
      // Rows folded into "(other paths)" may be about the same records.
      tally.records = Math.min(tally.records + touched, this.recordsWithIssues);
      for (const [action, times] of Object.entries(actions) as [IssueAction, number][]) {
        tally.actions[action] = (tally.actions[action] ?? 0) + times;
      }
    }
    return this;
  }

  /** The report as plain data, which `merge` also takes. */
  toJSON(): DriftSummary {
    return { ...this.totals, rows: this.rows };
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

function tallyOf(
  { tallies, maxRows }: DriftReport,
  wanted: string,
  code: IssueCode,
  first: () => First,
): Tally {
  const path = tallies.size < maxRows || tallies.has(code + wanted) ? wanted : "(other paths)";
  let tally = tallies.get(code + path);
  if (!tally) {
    // Cloned, because a piece of a string keeps all of that string alive.
    tally = structuredClone({ path, code, ...first(), actions: {}, records: 0, last: 0 });
    tallies.set(code + tally.path, tally);
  }
  return tally;
}
