import { type Dialect, mergeDialects } from "../convert/dialect.js";
import type { Doubt } from "../convert/reading.js";
import { Digits } from "../core/digits.js";
import type { Issue, IssueAction, IssueCode, NoteCode } from "../core/issue.js";
import type { Key } from "../core/keys.js";
import { preview } from "../core/preview.js";
import { settings } from "../core/settings.js";
import { isObject } from "../core/values.js";
import type { View } from "../core/view.js";
import { findDigits, mayHoldLongNumber, type TextListener } from "../json/digits.js";
import { mayBeContainer, type TextOptions } from "../json/read.js";
import { createBatch, type Item, sizeOf, spread } from "./batch.js";
import { type Draft, mismatch, tally, thrown } from "./draft.js";
import { FAIL } from "./fail.js";
import { type Siblings, Trail } from "./trail.js";

/** A moment of a run, to ask about what came since. Only the run that gave it looks inside. */
export interface Mark {
  readonly count: number;
  readonly damage: number;
  readonly notes?: Mark;
}

/** Follows a run, to learn where each part of the result came from. */
export interface Watcher {
  /** Shown what a node made of an input. It gives the result to go on with. */
  saw(node: object, input: unknown, result: unknown, hadIssues: boolean): unknown;
  readonly onText: TextListener;
}

/** Takes the notes of an audit: what a run lets pass with no issue. */
export interface Auditor {
  /** The notes are kept in a run of their own, so that they find their paths as issues do. */
  readonly notes: Run;
  /** The auditor for a fork, with no notes yet. */
  fork(): Auditor;
  /** Records a note about a value, perhaps under some keys. */
  note(code: NoteCode, value: unknown, path?: Key[]): void;
  /** Shown an object that a kind has read, perhaps with the mark before its fields. */
  sawObject(kind: object, input: object, run: Run, start?: Mark): void;
  /** Shown a single value that a node has read. */
  sawValue(node: object, value: unknown, result: unknown, run: Run): void;
}

const MANY = 1e6;

/** The start of every run. */
export const START: Mark = { count: 0, damage: 0 };

/**
 * The account of one call. An issue starts with an empty path, and each container puts its key in
 * front on the way out, so clean data builds no path.
 */
export class Run {
  /** Present exactly where reading is lenient. */
  dialect: Dialect | undefined = undefined;

  /** Shown every reading, which is then the interpreter's. */
  watcher: Watcher | undefined = undefined;

  /** Present in an audit. */
  auditor: Auditor | undefined = undefined;

  /** The first `maxIssues` issues and batches. */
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
  private conversions = 0;
  /** The last mark given. It serves until something happens, so clean data makes none. */
  private latest = START;
  private hasBatches = false;
  private isTried = false;
  private isSketched = false;
  private shared: Trail<Run> | undefined = undefined;

  // What stands behind the input

  /** Starts on a wrapper, and gives its value; or `FAIL`, if it says why it has none. */
  enterWrapper({ value, fault, digits, dialect }: View): unknown {
    this.dialect = mergeDialects(dialect, this.dialect);
    if (fault) return this.report(fault.code, fault.message, "defaulted");
    const known = digits();
    if (known) this.trail.digits = new Digits(known);
    return value;
  }

  /** Starts every issue's path at the wrapper's root. */
  leaveWrapper({ path }: View): void {
    if (this.hasNews(START)) this.prefixAll(START, path());
  }

  /** What the texts read so far said of their long numbers, if they had any. */
  get digits(): Digits | undefined {
    return this.shared?.digits;
  }

  /** The options for reading embedded JSON, so that its digits are kept. */
  keepingDigits(): TextOptions {
    return {
      onText: (text, value) => {
        this.watcher?.onText(text, value);
        if (mayHoldLongNumber(text)) findDigits(text, value, (this.trail.digits ??= new Digits()));
      },
    };
  }

  /** Takes note of the values of a form or a URL, which has already said where each one ends. */
  noteForm(values: Iterable<unknown>): void {
    for (const value of values) {
      const isDoubtful = typeof value === "string" && (value === "null" || mayBeContainer(value));
      if (isDoubtful) (this.trail.formValues ??= new Set()).add(value);
    }
  }

  /** Whether a text that looks like a broken list, or like null, came whole from a form. */
  isFormValue(value: unknown): boolean {
    return !!this.shared?.formValues?.has(value);
  }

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

  /** Records a certain reading, which is an issue unless reading is lenient. */
  convert(expected: string, value: unknown): void {
    if (this.dialect) return this.noteConversion(value);
    this.conversions++;
    this.list(mismatch(expected, value, "converted"));
  }

  /** Records a certain reading that leniency lets pass. */
  noteConversion(value?: unknown): void {
    this.conversions++;
    this.auditor?.note("converted", value);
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
    if (this.count++ < settings.maxIssues) this.items.push(item);
    else this.unlisted += sizeOf(item);
  }

  // Marks, and what came since one

  mark(): Mark {
    const { latest, count, damage } = this;
    const notes = this.auditor?.notes.mark();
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
    return this.count !== since.count || !!this.auditor?.notes.hasIssues(since.notes);
  }

  /** Whether the result holds a stand-in or a value that failed a constraint. */
  isDamaged(since = START): boolean {
    return this.damage !== since.damage;
  }

  /** The issues that are listed. Only the first `depth` keys of a path are sure to be there. */
  listed(since = START, depth = 2): readonly Draft[] {
    return spread(this.items.slice(since.count), depth).drafts;
  }

  /** Puts a key in front of the issues' paths. */
  prefix(since: Mark, key: Key): void {
    this.auditor?.notes.prefix(since.notes ?? START, key);
    for (let index = since.count; index < this.items.length; index++) {
      const issue = this.items[index] as Item;
      if (issue.path.length) issue.path.unshift(key);
      else issue.path = [key];
    }
  }

  /** Puts several keys in front. It may keep the array. */
  prefixAll(since: Mark, keys: Key[]): void {
    this.auditor?.notes.prefixAll(since.notes ?? START, keys.slice());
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
    this.auditor?.notes.forget(since.notes ?? START);
  }

  // Forks, and how one went

  /** What this run and all its forks share. */
  get trail(): Trail<Run> {
    return (this.shared ??= new Trail());
  }

  /** `trail.siblings`, without making a trail. */
  get siblings(): Siblings | undefined {
    return this.shared?.siblings;
  }

  /** A run for a reading that may be thrown away. */
  fork(): Run {
    const fork = new Run();
    fork.dialect = this.dialect;
    fork.watcher = this.watcher;
    fork.auditor = this.auditor?.fork();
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

  /** Whether a trial left callbacks out, so that its result only shows how close it came. */
  get isSketch(): boolean {
    return this.isSketched;
  }

  /** In a trial, notes that a callback is left out, and is true. The winner is then read again. */
  sketches(): boolean {
    this.isSketched ||= this.isTried;
    return this.isTried;
  }

  /**
   * Whether to keep what was read since a mark from a callback: an option that may lose shows its
   * callbacks no stand-ins.
   */
  withholds(since: Mark, value: unknown): boolean {
    if (!this.isTried) return false;
    if (this.isDamaged(since)) return this.sketches();
    if (isObject(value)) this.trail.noteExposure();
    return false;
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
    const { drafts, unlisted } = spread(this.items);
    this.items = drafts.map((draft) => ({ ...draft, message: change(draft.message) }));
    this.unlisted += unlisted;
  }

  /**
   * Takes over a finished fork's account. The fork keeps it too, to be taken again. If the fork read
   * one value several times, and so `mayRepeat` itself, each of its issues is listed once.
   */
  absorb(fork: Run, mayRepeat = false): void {
    if (fork.count) this.list(createBatch(fork.items, fork.unlisted, mayRepeat));
    this.hasBatches ||= fork.count > 0;
    // Readings that are taken again at each level of a recursion would overflow a plain sum.
    this.faults += Math.min(fork.faults, MANY);
    this.conversions += Math.min(fork.conversions, MANY);
    if (fork.damage) this.damage++;
    if (fork.auditor) this.auditor?.notes.absorb(fork.auditor.notes, mayRepeat);
    this.isSketched ||= fork.isSketched;
  }

  /** Ends the run, and gives its issues. One more counts those that are not listed. */
  close(): Issue[] {
    const { drafts, unlisted } = this.hasBatches
      ? spread(this.items)
      : { drafts: this.items as Draft[], unlisted: 0 };
    const more = this.unlisted + unlisted;
    if (more) drafts.push(tally(more));
    return drafts;
  }
}
