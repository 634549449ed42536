import type { Dialect } from "../../convert/dialect.js";
import { keysOf } from "../../core/keys.js";
import { isDictionary, isList } from "../../core/values.js";
import { readerOf } from "../../engine/tiers.js";
import type { Node, UnionKind } from "../../node/structure.js";
import type { Draft } from "../../run/draft.js";
import { FAIL } from "../../run/fail.js";
import type { Run } from "../../run/run.js";
import { readsNoData } from "./blind.js";
import { contentOf, indexKeys } from "./containers.js";
import { type Survey, surveyOf } from "./reach.js";

/** An option with what it made of a value in a trial. */
export interface Choice {
  readonly option: Node;
  readonly run: Run;
  readonly result: unknown;
  /** The memory's count of handovers when the trial ended. */
  readonly handovers: number;
}

/** Whether an option only found the value to be of the wrong type. */
export function isPlainRefusal({ result, run }: Choice): boolean {
  const isPlain = ({ code, path }: Draft): boolean =>
    !path.length && (code === "type" || code === "missing");
  return result === FAIL && run.listed().every(isPlain);
}

// Any mended reading is closer than a refusal, and one that knows more than "wrong type" has the
// more to tell.
const REFUSAL = -1e9;
const PLAIN_REFUSAL = -2e9;
// Misfits only break ties.
const MISFIT = 1e-7;

/** The most keys that an option can have found in a value. */
function keysWithin(option: Node, content: unknown, dialect: Dialect | undefined): number {
  const reach = surveyOf([option], content, dialect, 0).get(content);
  if (reach && !reach.readsOthers && !reach.passesOthers) return reach.named.size;
  return isList(content) ? 0 : Infinity;
}

/**
 * How well a reading matches: the keys that it found count for it, and those at fault against.
 * Conversions are left out, because leniency lists none and must not change the choice.
 */
function closeness(choice: Choice, content: unknown): number {
  const { option, result, run } = choice;
  if (result === FAIL) return isPlainRefusal(choice) ? PLAIN_REFUSAL : REFUSAL;
  const issues = run
    .listed()
    .filter(({ action, code }) => action !== "converted" || code === "precision");
  const missing = issues.filter(({ code, path }) => code === "missing" && path.length === 1);
  const filled = (isDictionary(result) ? (keysOf(result)?.length ?? 0) : 0) - missing.length;
  const found = Math.min(filled, keysWithin(option, content, run.dialect));
  const faulty = new Set(issues.map(({ path }) => path.at(0)));
  return 2 * Math.max(found, 0) - faulty.size - run.misfits * MISFIT;
}

/** The first choice that only converts, unless it would nest the value; else the closest. */
function bestOf(contest: Contest): Choice {
  const choices = contest.tried;
  const converting = choices.filter(({ run }) => !run.hasFaults);
  const converted = converting.find(({ option }) => !contest.wouldNest(option)) ?? converting.at(0);
  if (converted) return converted;
  const scores = choices.map((choice) => closeness(choice, contest.content));
  return choices[scores.indexOf(Math.max(...scores))] as Choice;
}

/** How many keys, at any depth, one survey reads and another leaves unread. */
function countOnlyIn(survey: Survey, other: Survey): number {
  let count = 0;
  for (const [holder, { named, readsOthers }] of survey) {
    const reach = other.get(holder);
    if (!reach || reach.passesOthers || reach.readsOthers) continue;
    const keys = readsOthers ? (keysOf(holder as object) ?? []) : [...named];
    count += keys.filter((key) => !reach.named.has(key)).length;
  }
  return count;
}

/** Whether `later` would leave unread some keys that `earlier` reads, and not read more others. */
function readsLess(
  later: Node,
  earlier: Node,
  content: unknown,
  dialect: Dialect | undefined,
): boolean {
  if (later.kind.ignoresInput) return true;
  const [first, second] = [
    surveyOf([earlier], content, dialect),
    surveyOf([later], content, dialect),
  ];
  const lost = countOnlyIn(first, second);
  return lost > 0 && lost >= countOnlyIn(second, first);
}

/** The rounds in which options are tried. A later one is reached only if it can still win. */
const FIRST = 0;
/** An array could only convert a dictionary, and spends depth on it. */
const AS_LONE_ITEM = 1;
/** An option that reads none of the keys loses to any that reads some. */
const BLIND = 2;

/** The state of one choice among options. */
class Contest {
  private readonly options: readonly Node[];
  private readonly value: unknown;
  private readonly run: Run;
  /** By option. Both are filled, since a hole would show what `Object.prototype` has there. */
  private readonly rounds: (number | undefined)[];
  private readonly choices: (Choice | undefined)[];
  private decoded: { readonly content: unknown } | undefined;

  constructor(options: readonly Node[], value: unknown, run: Run) {
    this.options = options;
    this.value = value;
    this.run = run;
    this.rounds = options.map(() => undefined);
    this.choices = options.map(() => undefined);
  }

  /** What the options would read keys from. */
  get content(): unknown {
    return (this.decoded ??= { content: contentOf(this.value) }).content;
  }

  /** Whether an option would take a record as a list of one, and so again at each level beneath. */
  wouldNest({ kind, recursive }: Node): boolean {
    if (!recursive || !kind.takesLoneItem) return false;
    return isDictionary(this.content) && !indexKeys(this.content);
  }

  private roundOf(option: Node): number {
    const { kind } = option;
    if (kind.ignoresInput) return this.rounds.includes(BLIND) ? BLIND : FIRST;
    if (readsNoData(option, this.value, this.run.dialect)) return BLIND;
    return kind.takesLoneItem && isDictionary(this.value) ? AS_LONE_ITEM : FIRST;
  }

  /** Whether an option that leniency let succeed stands before this one, and reads more. */
  private isOutread(index: number, option: Node): boolean {
    const earlier = this.choices.find(
      (choice, at) => at < index && choice && !choice.run.hasIssues(),
    );
    return !!earlier && readsLess(option, earlier.option, this.content, this.run.dialect);
  }

  /** Whether an option is to be tried in a round. */
  enters(index: number, round: number): boolean {
    const option = this.options[index] as Node;
    return (
      (this.rounds[index] ??= this.roundOf(option)) === round && !this.isOutread(index, option)
    );
  }

  record(index: number, choice: Choice): void {
    this.choices[index] = choice;
  }

  /** The choices made so far, in the options' order. */
  get tried(): Choice[] {
    return this.choices.filter((choice) => choice !== undefined);
  }
}

/**
 * The first option that fits, else the first that converts, else the closest. The trials run from
 * here and not from the class, because every stack frame counts in a deep recursion.
 */
export function choose(options: readonly Node[], value: unknown, run: Run): Choice {
  const contest = new Contest(options, value, run);
  for (let round = FIRST; round <= BLIND; round++) {
    if (round === BLIND && contest.tried.some(({ result }) => result !== FAIL)) break;
    for (let index = 0; index < options.length; index++) {
      if (!contest.enters(index, round)) continue;
      const option = options[index] as Node;
      const trial = run.fork();
      trial.isTrial = true;
      const result = readerOf(option, value, trial)(value, trial, option);
      const choice = { option, run: trial, result, handovers: run.memory.handovers };
      if (trial.isExact) return choice;
      contest.record(index, choice);
    }
  }
  return bestOf(contest);
}

/** The option that a union would read a value with; undefined if its tag names none. */
export function optionFor(
  { candidatesFor }: UnionKind,
  value: unknown,
  run: Run,
): Node | undefined {
  const candidates = candidatesFor(value, run);
  if (candidates === FAIL) return undefined;
  return candidates.length > 1 ? choose(candidates, value, run).option : candidates[0];
}
