import type { Dialect } from "../convert/dialect.js";
import type { Doubt } from "../convert/reading.js";
import type { Issue, IssueAction, IssueCode } from "../core/issue.js";
import type { Key } from "../core/keys.js";
import { preview } from "../core/preview.js";
import { limit, settings } from "../core/settings.js";
import { branch, complete, type Draft, mismatch, thrown } from "./draft.js";
import { FAIL } from "./fail.js";
import { Trail } from "./trail.js";

/** A moment of a run, to ask about what came since. Only the run that gave it looks inside. */
export interface Mark {
  readonly count: number;
  readonly damage: number;
}

/** The start of every run. */
export const START: Mark = { count: 0, damage: 0 };

/**
 * The account of one call. An issue starts with an empty path, and each container puts its key in
 * front on the way out, so clean data builds no path.
 */
export class Run {
  /** Present exactly where reading is lenient. */
  dialect: Dialect | undefined = undefined;

  /** The first `maxIssues` issues. */
  private drafts: Draft[] = [];
  /** Every issue, listed or not. */
  private count = 0;
  /** The issues that are more than a certain reading. */
  private faults = 0;
  /** The stand-ins and failed constraints that are still in the result. */
  private damage = 0;
  /** The certain readings, also those that leniency let pass. */
  private conversions = 0;
  /** The last mark given. It serves until something happens, so clean data makes none. */
  private latest = START;
  private isTried = false;
  private shared: Trail<Run> | undefined = undefined;

  // Recording

  /** Records an issue about a value, with its preview. */
  report(code: IssueCode, message: string, action: IssueAction, value?: unknown): typeof FAIL {
    const issue: Draft = { code, path: [], message, action };
    if (value !== undefined && this.count < settings.maxIssues) issue.received = preview(value);
    return this.fault(issue);
  }

  /** Records that a value has no reading. */
  refuse(expected: string, value: unknown, doubt?: Doubt<unknown>): typeof FAIL {
    const action = doubt?.nearest === undefined ? "defaulted" : "converted";
    return this.fault(mismatch(expected, value, action, doubt));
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

  /** Records a certain reading, which is an issue unless reading is lenient. */
  convert(expected: string, value: unknown): void {
    this.noteConversion();
    if (!this.dialect) this.list(mismatch(expected, value, "converted"));
  }

  /** Records a certain reading that leniency lets pass. */
  noteConversion(): void {
    this.conversions++;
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

  private list(issue: Draft): void {
    if (this.count++ < settings.maxIssues) this.drafts.push(issue);
  }

  // Marks, and what came since one

  mark(): Mark {
    const { latest, count, damage } = this;
    if (latest.count !== count || latest.damage !== damage) this.latest = { count, damage };
    return this.latest;
  }

  hasIssues(since = START): boolean {
    return this.count !== since.count;
  }

  /** Whether the result holds a stand-in or a value that failed a constraint. */
  isDamaged(since = START): boolean {
    return this.damage !== since.damage;
  }

  /** The issues that are listed, which `maxIssues` bounds. Their paths and words may be amended. */
  listed(since = START): readonly Draft[] {
    return this.drafts.slice(since.count);
  }

  /** Puts a key in front of the issues' paths. */
  prefix(since: Mark, key: Key): void {
    for (let index = since.count; index < this.drafts.length; index++) {
      const issue = this.drafts[index] as Draft;
      if (issue.path.length) issue.path.unshift(key);
      else issue.path = [key];
    }
  }

  /** Puts several keys in front. It may keep the array. */
  prefixAll(since: Mark, keys: Key[]): void {
    for (let index = since.count; index < this.drafts.length; index++) {
      const issue = this.drafts[index] as Draft;
      issue.path = issue.path.length || index > since.count ? keys.concat(issue.path) : keys;
    }
  }

  /** Says that the issues are about something left out of the result, which is then undamaged. */
  drop(since: Mark): void {
    this.damage = since.damage;
    for (const issue of this.listed(since)) issue.action = "dropped";
  }

  /** Takes the issues off the list, for a reading that was broken off. */
  forget(since: Mark): void {
    this.drafts.splice(since.count);
    this.count = since.count;
  }

  // Forks, and how one went

  /** What this run and all its forks share. */
  get trail(): Trail<Run> {
    return (this.shared ??= new Trail());
  }

  /** A run for a reading that may be thrown away. */
  fork(): Run {
    const fork = new Run();
    fork.dialect = this.dialect;
    fork.isTried = this.isTried;
    fork.shared = this.trail;
    return fork;
  }

  /** A fork for one of several readings of the same value. */
  trial(): Run {
    const fork = this.fork();
    fork.isTried = true;
    return fork;
  }

  /** Whether the value at hand may be read again, by another option of a union. */
  get isTrial(): boolean {
    return this.isTried;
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

  /** Keeps only the issues that pass a test, unless some are unlisted and so cannot be asked. */
  keepOnly(isKept: (issue: Draft) => boolean): void {
    const kept = this.drafts.filter(isKept);
    if (this.count !== this.drafts.length) return;
    this.drafts = kept;
    this.count = kept.length;
  }

  /** Takes over a fork's account. The fork keeps it too, to be taken again. */
  absorb(fork: Run): void {
    for (const issue of fork.drafts) {
      if (this.drafts.length >= settings.maxIssues) break;
      this.drafts.push(branch(issue));
    }
    this.count += fork.count;
    this.faults += fork.faults;
    this.damage += fork.damage;
    this.conversions += fork.conversions;
  }

  /** Ends the run, and gives its issues. One more counts those that are not listed. */
  close(): Issue[] {
    // Only a run that was forked can hold a path in parts.
    const issues: Issue[] = this.shared ? this.drafts.map(complete) : this.drafts;
    const unlisted = this.count - issues.length;
    if (unlisted > 0) {
      const message = `${unlisted} more issues are not listed: ${limit("maxIssues")}`;
      issues.push({ code: "limit", path: [], message, action: "dropped" });
    }
    return issues;
  }
}
