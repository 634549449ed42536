import { type Dialect, mergeDialects } from "../../../base/convert/dialect.js";
import { Digits } from "../../../base/core/digits.js";
import type { NoteCode } from "../../../base/core/issue.js";
import type { Key } from "../../../base/core/keys.js";
import { isObject } from "../../../base/core/values.js";
import type { View } from "../../../base/core/view.js";
import { mismatch } from "../../../base/issues/open-issue.js";
import { findDigits, mayLose, withOrder } from "../../../base/json/digits.js";
import { mayBeContainer, type TextOptions } from "../../../base/json/read.js";
import type { Context } from "./context.js";
import { Log, MANY, type Mark, START } from "./log.js";
import { Memory } from "./memory.js";
import { Taken } from "./taken.js";
import { Trail } from "./trail.js";

/** The context of a call that needs none. */
const PLAIN: Context<Run> = {
  observer: undefined,
  digits: undefined,
  formValues: undefined,
  siblings: undefined,
};

/** One reading of a value: its log, with the dialect, the context and the memory that it reads by. */
export class Run extends Log {
  /** Present exactly where reading is lenient. */
  dialect: Dialect | undefined = undefined;
  context: Readonly<Context<Run>> = PLAIN;
  /** Whether this is for an option of a union, which may yet lose. */
  isTrial = false;
  /** Whether a trial left a callback out. Its result is then of no use, and a winner is read again. */
  hasSkipped = false;
  /** How many literals were not spelt out, as `true` is not by `"1"`. It breaks a union's ties. */
  unspelt = 0;
  /** What is taken of the value at hand, where a union or a lone item needs to know. */
  taken: Taken | undefined = undefined;
  private sharedMemory: Memory<Run> | undefined = undefined;

  get memory(): Memory<Run> {
    return (this.sharedMemory ??= new Memory());
  }

  /** The context, to be changed. Most calls never need one of their own. */
  ownContext(): Context<Run> {
    if (this.context === PLAIN) this.context = { ...PLAIN };
    return this.context;
  }

  /** A run for a reading that may be thrown away. */
  fork(): Run {
    const fork = new Run();
    fork.limit = this.limit;
    fork.dialect = this.dialect;
    fork.context = this.ownContext();
    fork.sharedMemory = this.memory;
    fork.isTrial = this.isTrial;
    fork.taken = this.taken && new Taken(this.taken.value, this.taken.levels);
    fork.notes = this.notes && new Trail(this.notes.limit);
    return fork;
  }

  override absorb(fork: Run, mayRepeat?: boolean): void {
    super.absorb(fork, mayRepeat);
    this.hasSkipped ||= fork.hasSkipped;
    this.unspelt = Math.min(this.unspelt + fork.unspelt, MANY);
    this.taken?.add(fork.taken);
  }

  /** Makes the value under a key the one at hand. Give `taken` back its old value after reading it. */
  moveTo(holder: unknown, key: Key, value: unknown): void {
    this.context.digits?.moveTo(holder, key);
    this.taken &&= this.taken.enter(key, value);
  }

  /** Says that the member just read goes into a result under a key. */
  put(result: object, key: Key, member: unknown): void {
    const { digits, observer } = this.context;
    digits?.carry(result, key, member);
    observer?.sawPut?.(key, member);
  }

  /** Records a certain reading, which is an issue unless reading is lenient. */
  convert(expected: string, value: unknown): void {
    this.noteConversion(value);
    if (!this.dialect) this.list(mismatch(expected, value, "converted"));
  }

  /** Counts a certain reading, and raises no issue for it. */
  noteConversion(value?: unknown): void {
    this.conversions++;
    if (this.dialect) this.note("converted", value);
  }

  /** Tells the observer of something that passes with no issue: a value, perhaps under some keys. */
  note(code: NoteCode, value: unknown, path?: Key[]): void {
    this.context.observer?.sawPass?.(code, value, this, path);
  }

  /** True if what was read since a mark has stand-ins, which a trial must not show to a callback. */
  mustSkipCallback(since: Mark): boolean {
    return this.isTrial && this.isDamaged(since);
  }

  /** Records that a callback is left out, and gives the value to go on with. */
  skipCallback(value: unknown): unknown {
    this.hasSkipped = true;
    return value;
  }

  /** Records that a callback is given a value, which it may change. */
  handOver(value: unknown): unknown {
    if (this.isTrial && isObject(value)) this.memory.noteHandover();
    return value;
  }

  /** Starts on a wrapper, and gives its value; or `FAIL`, if it says why it has none. */
  enterWrapper({ value, fault, digits, dialect }: View): unknown {
    this.dialect = mergeDialects(dialect, this.dialect);
    if (fault) return this.report(fault.code, fault.message, "defaulted");
    const known = digits(withOrder());
    if (known) this.ownContext().digits = new Digits(known);
    return value;
  }

  /** Starts every issue's path at the wrapper's root. */
  leaveWrapper({ path }: View): void {
    if (this.hasNews(START)) this.prefixAll(START, path());
  }

  /** The options for reading embedded JSON, so that its digits are kept. */
  keepingDigits(): TextOptions {
    return {
      onText: (text, value) => {
        this.context.observer?.sawText?.(text, value);
        if (!mayLose(text)) return;
        findDigits(text, value, (this.ownContext().digits ??= new Digits()));
      },
    };
  }

  /** Takes note of the values of a form or a URL, which has already said where each one ends. */
  noteForm(values: Iterable<unknown>): void {
    for (const value of values) {
      const isDoubtful = typeof value === "string" && (value === "null" || mayBeContainer(value));
      if (isDoubtful) (this.ownContext().formValues ??= new Set()).add(value);
    }
  }
}
