import type { Doubt } from "../../../base/convert/reading.js";
import type { Issue, IssueAction, IssueCode } from "../../../base/core/issue.js";
import type { Key } from "../../../base/core/keys.js";
import { preview } from "../../../base/core/preview.js";
import { settings } from "../../../base/core/settings.js";
import { type Draft, mismatch, tally, thrown } from "../../../base/issues/draft.js";
import { createBatch, type Item, sizeOf, spread } from "./batch.js";
import { FAIL } from "./fail.js";

/** A moment in a log, to ask about what came since. Only the log that gave it looks inside. */
export interface Mark {
  readonly count: number;
  readonly damage: number;
  readonly notes?: Mark;
}

/** The start of every log. */
export const START: Mark = { count: 0, damage: 0 };

// A reading that is used again at each level of a recursion would overflow a plain sum.
export const MANY = 1e6;

/**
 * The issues of a reading. Each starts with an empty path, and each container puts its key in
 * front on the way out, so clean data builds no path.
 */
export class Log {
  /** An audit's notes, which get their paths as the issues do. */
  notes: Log | undefined = undefined;
  /** How many issues are listed. */
  limit = settings.maxIssues;
  /** The first issues and batches. */
  private items: Item[] = [];
  /** Every issue and batch, listed or not. */
  private count = 0;
  /** The issues that `items` had no room for. */
  private unlisted = 0;
  /** The issues that are more than a certain reading. */
  private faults = 0;
  /** The stand-ins and failed constraints that are still in the result. */
  private damage = 0;
  /** The certain readings, also those that leniency let pass. */
  protected conversions = 0;
  /** The last mark given. It serves until something happens, so clean data makes none. */
  private latest = START;
  private hasBatches = false;

  /** Records an issue about a value, with its preview. */
  report(code: IssueCode, message: string, action: IssueAction, value?: unknown): typeof FAIL {
    const issue: Draft = { code, path: [], message, action };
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
    issue: Draft,
    isDamage = issue.action === "defaulted" || issue.code === "constraint",
  ): typeof FAIL {
    this.faults++;
    if (isDamage) this.damage++;
    this.list(issue);
    return FAIL;
  }

  /** Lists an issue or a batch as it is. */
  list(item: Item): void {
    if (this.count++ < this.limit) this.items.push(item);
    else this.unlisted += sizeOf(item);
  }

  // Marks, and what came since one

  mark(): Mark {
    const { latest, count, damage } = this;
    const notes = this.notes?.mark();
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
    return this.count !== since.count || !!this.notes?.hasIssues(since.notes);
  }

  /** Whether the result holds a stand-in or a value that failed a constraint. */
  isDamaged(since = START): boolean {
    return this.damage !== since.damage;
  }

  /** The issues that are listed. Only the first `depth` keys of a path are sure to be there. */
  listed(since = START, depth = 2): readonly Draft[] {
    if (!this.hasIssues(since)) return [];
    return spread(this.items.slice(since.count), this.limit, depth).drafts;
  }

  /** Puts a key in front of the issues' paths. */
  prefix(since: Mark, key: Key): void {
    this.notes?.prefix(since.notes ?? START, key);
    for (let index = since.count; index < this.items.length; index++) {
      const issue = this.items[index] as Item;
      if (issue.path.length) issue.path.unshift(key);
      else issue.path = [key];
    }
  }

  /** Puts several keys in front. It may keep the array. */
  prefixAll(since: Mark, keys: Key[]): void {
    this.notes?.prefixAll(since.notes ?? START, keys.slice());
    for (let index = since.count; index < this.items.length; index++) {
      const issue = this.items[index] as Item;
      issue.path = issue.path.length || index > since.count ? keys.concat(issue.path) : keys;
    }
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
    if (since.count <= this.items.length) this.unlisted = 0;
    this.items.splice(since.count);
    this.count = since.count;
  }

  /** Takes back an audit's notes. */
  forgetNotes(since: Mark): void {
    this.notes?.forget(since.notes ?? START);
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
    const { drafts, unlisted } = spread(this.items, this.limit);
    this.items = drafts.map((draft) => ({ ...draft, message: change(draft.message) }));
    this.unlisted += unlisted;
  }

  /**
   * Takes over a finished log, which stays as it is and can be taken again. If it is of several
   * readings of one value, and so `mayRepeat` itself, each of its issues is listed once.
   */
  absorb(other: Log, mayRepeat = false): void {
    if (other.count) this.list(createBatch(other.items, other.unlisted, mayRepeat));
    this.hasBatches ||= other.count > 0;
    this.faults += Math.min(other.faults, MANY);
    this.conversions += Math.min(other.conversions, MANY);
    if (other.damage) this.damage++;
    if (other.notes) this.notes?.absorb(other.notes, mayRepeat);
  }

  /** Ends the log, and gives its issues. One more counts those that are not listed. */
  close(): Issue[] {
    const { drafts, unlisted } = this.hasBatches
      ? spread(this.items, this.limit)
      : { drafts: this.items as Draft[], unlisted: 0 };
    const more = this.unlisted + unlisted;
    if (more) drafts.push(tally(more));
    return drafts;
  }
}
