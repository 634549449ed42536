import type { Doubt } from "../../../base/convert/reading.js";
import type { Issue, IssueAction, IssueCode } from "../../../base/core/issue.js";
import type { Key } from "../../../base/core/keys.js";
import { preview } from "../../../base/core/preview.js";
import { type OpenIssue, mismatch, tally, thrown } from "../../../base/issues/open-issue.js";
import { type Remark, spread } from "./batch.js";
import { FAIL } from "./fail.js";
import { Trail } from "./trail.js";

/** A moment in a log, to ask about what came since. Only the log that gave it looks inside. */
export interface Mark {
  readonly count: number;
  readonly damage: number;
  readonly notes: number;
}

/** The start of every log. */
export const START: Mark = { count: 0, damage: 0, notes: 0 };

// A reading that is used again at each level of a recursion would overflow a plain sum.
export const MANY = 1e6;

/** The issues of a reading. */
export class Log extends Trail<OpenIssue> {
  /** What an observer has noted. Notes get their paths, and are thrown away, together with the issues. */
  notes: Trail<Remark> | undefined = undefined;
  /** The issues that are more than a certain reading. */
  private faults = 0;
  /** The stand-ins and failed constraints that are still in the result. */
  private damage = 0;
  /** The certain readings, also those that leniency let pass. */
  protected conversions = 0;
  /** The last mark given. It serves until something happens, so clean data makes none. */
  private latest = START;

  /** Records an issue about a value, with its preview. */
  report(code: IssueCode, message: string, action: IssueAction, value?: unknown): typeof FAIL {
    const issue: OpenIssue = { code, path: [], message, action };
    if (value !== undefined && this.count < this.limit) issue.received = preview(value);
    return this.fault(issue);
  }

  /** Records that a value has no reading. */
  refuse(expected: string, value: unknown, doubt?: Doubt<unknown>): typeof FAIL {
    const action = doubt?.nearest === undefined ? "defaulted" : "converted";
    return this.fault(mismatch(expected, value, action, doubt));
  }

  /** As `refuse`, for a value whose path is known. */
  refuseAt(path: Key[], expected: string, value: unknown): void {
    this.fault(mismatch(expected, value, "defaulted", undefined, path));
  }

  /** Records that a callback threw. */
  threw(callback: string, error: unknown, action: IssueAction = "defaulted"): typeof FAIL {
    return this.fault(thrown(callback, error, action));
  }

  /** Records that a test threw. A value that could not be checked is as unfit as one that failed. */
  couldNotCheck(test: string, error: unknown, action: IssueAction): void {
    this.fault(thrown(test, error, action), true);
  }

  /** Records that what stands under a key is left out of the result. */
  discard(key: Key, code: IssueCode, message: string, value: unknown): void {
    const mark = this.mark();
    this.report(code, message, "dropped", value);
    this.prefix(mark, key);
  }

  private fault(
    issue: OpenIssue,
    isDamage = issue.action === "defaulted" || issue.code === "constraint",
  ): typeof FAIL {
    this.faults++;
    if (isDamage) this.damage++;
    this.list(issue);
    return FAIL;
  }

  // Marks, and what came since one

  mark(): Mark {
    const { latest, count, damage } = this;
    const notes = this.notes?.count ?? 0;
    if (latest.count !== count || latest.damage !== damage || latest.notes !== notes) {
      this.latest = { count, damage, notes };
    }
    return this.latest;
  }

  hasIssues(since = START): boolean {
    return this.count !== since.count;
  }

  /** Whether there is an issue or a note, which needs its path. */
  hasNews(since: Mark): boolean {
    return this.count !== since.count || (this.notes?.count ?? 0) !== since.notes;
  }

  /** Whether the result holds a stand-in or a value that failed a constraint. */
  isDamaged(since = START): boolean {
    return this.damage !== since.damage;
  }

  /** The issues that are listed. Only the first two keys of a path are sure to be there. */
  listed(since = START): readonly OpenIssue[] {
    return this.listedFrom(since.count, 2);
  }

  /** Puts a key in front of the paths of the issues and the notes. */
  prefix(since: Mark, key: Key): void {
    this.notes?.prefixFrom(since.notes, key);
    this.prefixFrom(since.count, key);
  }

  /** Puts several keys in front. It may keep the array. */
  prefixAll(since: Mark, keys: Key[]): void {
    this.notes?.prefixAllFrom(since.notes, keys.slice());
    this.prefixAllFrom(since.count, keys);
  }

  /** Says that the issues are about something left out of the result, which is then undamaged. */
  drop(since: Mark): void {
    this.damage = since.damage;
    this.forgetNotes(since);
    for (const item of this.items.slice(since.count)) item.action = "dropped";
  }

  /** Takes the issues off the list, for a reading that was broken off. */
  forget(since: Mark): void {
    this.forgetNotes(since);
    this.forgetFrom(since.count);
  }

  /** Takes back an observer's notes. */
  forgetNotes(since: Mark): void {
    this.notes?.forgetFrom(since.notes);
  }

  /** Whether everything fitted as it came: no issue, and no conversion that leniency let pass. */
  get isExact(): boolean {
    return !this.count && !this.conversions;
  }

  /** Whether anything was wrong that leniency does not waive. */
  get hasFaults(): boolean {
    return this.faults > 0;
  }

  /** How many values did not fit as they came. */
  get misfits(): number {
    return this.faults + this.conversions;
  }

  /** Rewords the issues of a fork that is about to be absorbed. */
  reword(change: (message: string) => string): void {
    const { remarks: issues, unlisted } = spread(this.items, this.limit);
    this.items = issues.map((issue) => ({ ...issue, message: change(issue.message) }));
    this.unlisted += unlisted;
  }

  /** As `append`, with the counts and the notes. */
  absorb(other: Log, mayRepeat = false): void {
    this.append(other, mayRepeat);
    this.faults += Math.min(other.faults, MANY);
    this.conversions += Math.min(other.conversions, MANY);
    if (other.damage) this.damage++;
    if (other.notes) this.notes?.append(other.notes, mayRepeat);
  }

  /** Ends the log, and gives its issues. One more counts those that are not listed. */
  close(): Issue[] {
    const { remarks: issues, unlisted } = this.hasBatches
      ? spread(this.items, this.limit)
      : { remarks: this.items as OpenIssue[], unlisted: 0 };
    const more = this.unlisted + unlisted;
    if (more) issues.push(tally(more));
    return issues;
  }
}
