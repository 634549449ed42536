// How a union chooses. Each option reads the value in a trial, on a run of its own, and `beats`
// compares what two trials did. A later option replaces the best so far only if it is better, by the
// first of these that tells the two apart:
//
// 1. It gives a value, where the other refuses.
// 2. It reads some of the value's keys, where the other reads none. One key is enough, as is a
//    `flatMap`. A key does not count if it holds only objects whose keys go unread, at any depth.
// 3. It has no fault: at most, it converts. Of two with faults the closer wins; see `closeness`.
// 4. It has no issue.
// 5. It takes the container in the shape that it came in: an object as an object, a list as a list.
// 6. It reads every key that the earlier one reads, or gains more keys than it loses. This can only
//    rule the later one out.
// 7. It changes the shape of fewer containers inside, and wraps fewer of a list's items in lists.
// 8. It fits as it is, with no conversion.
// 9. It needs fewer literals that are not spelt out, as `true` is not by `"1"`.
//
// A recursive array takes an object as its lone item only if no other option reads that without a fault.
import { lengthOf } from "../../../base/core/keys.js";
import { isDictionary } from "../../../base/core/values.js";
import type { OpenIssue } from "../../../base/issues/open-issue.js";
import { isPrimitive } from "../../engine/node/node.js";
import type { Node, UnionKind } from "../../engine/node/structure.js";
import { FAIL } from "../../engine/run/fail.js";
import type { Run } from "../../engine/run/run.js";
import { Taken } from "../../engine/run/taken.js";
import { readerOf } from "../../engine/tiers.js";

/** An option with what it made of a value. */
export interface Trial {
  readonly option: Node;
  readonly run: Run;
  readonly result: unknown;
  /** The memory's count of handovers when the trial ended. */
  readonly handovers: number;
  /** True if the value has keys, and the option read none of them. */
  readonly ignoresData: boolean;
}

/** Whether an option only found the value to be of the wrong type. */
export function isPlainRefusal({ result, run }: Trial): boolean {
  const isPlain = ({ code, path }: OpenIssue): boolean =>
    !path.length && (code === "type" || code === "missing");
  return result === FAIL && run.listed().every(isPlain);
}

/**
 * Two for each key that was found, less one for each at fault. Conversions are left out, because
 * leniency lists none and must not change the choice.
 */
function closeness({ run }: Trial): number {
  const faulty = run
    .listed()
    .filter(({ action, code }) => action !== "converted" || code === "precision")
    .map(({ path }) => path.at(0));
  return 2 * (run.taken?.parts.size ?? 0) - new Set(faulty).size;
}

/** Over all the containers that two trials both read: the keys that only one read, and their shapes. */
function differences(later?: Taken, earlier?: Taken): Record<"lost" | "gained" | "asIs", number> {
  const sums = { lost: 0, gained: 0, asIs: 0 };
  // A map's iterator also yields what is added while it runs, and each key once.
  const pairs = new Map(later && earlier ? [[later, earlier]] : []);
  for (const [mine, theirs] of pairs) {
    sums.lost += theirs.countLeftBy(mine);
    sums.gained += mine.countLeftBy(theirs);
    sums.asIs += Math.sign(theirs.reshaping - mine.reshaping);
    for (const [key, part] of mine.parts) {
      const other = theirs.parts.get(key);
      if (other && other !== part) pairs.set(part, other);
    }
  }
  return sums;
}

/** Whether a later option's trial is better than an earlier one's. */
function beats(later: Trial, earlier: Trial): boolean {
  const more = (measure: (trial: Trial) => number | boolean): number =>
    +measure(later) - +measure(earlier);

  if (later.result === FAIL || earlier.result === FAIL) {
    return (more(({ result }) => result !== FAIL) || more((each) => !isPlainRefusal(each))) > 0;
  }
  const byData = more(({ ignoresData }) => !ignoresData) || more(({ run }) => !run.hasFaults);
  if (byData) return byData > 0;
  if (later.run.hasFaults) return (more(closeness) || more(({ run }) => -run.misfits)) > 0;

  const byIssues = more(({ run }) => !run.hasIssues());
  if (byIssues || later.option.kind.ignoresInput) return byIssues > 0;
  const byShape = more(({ run }) => -(run.taken?.reshaping ?? 0));
  if (byShape) return byShape > 0;
  const { lost, gained, asIs } = differences(later.run.taken, earlier.run.taken);
  // `null()` takes an empty value whole, but reads none of it.
  if (lost && lost >= gained && !isPrimitive(earlier.option.kind)) return false;
  return (asIs || more(({ run }) => run.isExact) || more(({ run }) => -run.unspelt)) > 0;
}

/** The trials must be in the options' order. */
const bestOf = (trials: readonly (Trial | undefined)[]): Trial | undefined =>
  trials.reduce((best, each) => (each && (!best || beats(each, best)) ? each : best));

/** Whether two options may read a container. A single value's kind may take a list of one. */
const hasRivals = (options: readonly Node[], value: unknown): boolean =>
  options.filter(({ kind }) => !isPrimitive(kind)).length > 1 || lengthOf(value) === 1;

/** The trial of the best option. It stops at one that no other could beat. */
export function choose(options: readonly Node[], value: unknown, run: Run): Trial {
  const trials = options.map((): Trial | undefined => undefined);
  const isCompared = hasRivals(options, value);
  // An array would have to reshape an object, so it is tried only if no other option fits that.
  for (const arraysTurn of [false, true]) {
    for (let index = 0; index < options.length; index++) {
      const option = options[index] as Node;
      if (arraysTurn !== (!!option.kind.takesLoneItem && isDictionary(value))) continue;
      const own = run.fork();
      own.isTrial = true;
      if (isCompared) own.taken = new Taken(value, Infinity);
      const result = readerOf(option, value, own)(value, own, option);
      // `succeed` reads nothing by design, so that counts neither for it nor against it.
      const ignoresData = option.kind.ignoresInput
        ? !!bestOf(trials)?.ignoresData
        : isCompared && own.taken?.fate === "ignored";
      const trial = { option, run: own, result, handovers: run.memory.handovers, ignoresData };
      trials[index] = trial;
      if (own.isExact && !ignoresData && bestOf(trials) === trial) return trial;
    }
  }
  return bestOf(trials) as Trial;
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
