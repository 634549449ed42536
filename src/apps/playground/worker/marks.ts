// What happened to each value of a record, from the issues and the notes of its audit.
import type { Issue } from "../../../base/core/issue.js";
import type { Key } from "../../../base/core/keys.js";
import { formatPath } from "../../../base/core/path.js";
import { type Fate, fateOf, type Mark, type Steps } from "../protocol.js";
import type { Trace, Traced } from "./tracer.js";

/** The graver of two fates is the later one here. */
const FATES: readonly Fate[] = ["fits", "converted", "kept", "replaced", "dropped"];

const OF_NOTES: Partial<Record<Trace, readonly [Fate, string?]>> = {
  unknown_key: ["dropped", "the resolver does not declare this key"],
  unknown_member: ["fits", "not listed, and kept since the enum or union is open"],
  converted: ["converted", "the resolver is lenient, so this conversion is no issue"],
  default: ["converted", "the default is used"],
  dialect: ["converted", "it contradicts the dialect, or its keys lost their order"],
  rounded: ["converted", "the nearest number is used; decimal() keeps every digit"],
  failed: ["replaced"],
};

/** The notes that show a value, and so the containers around it, to have been read. */
const READINGS: readonly Trace[] = ["read", "read_whole", "rounded", "failed"];

class Findings {
  fate: Fate = "fits";
  readonly messages: string[] = [];
  readonly traces: Trace[] = [];
  readonly inside: Issue[] = [];
  isRead = false;
  mayBeMissing = false;
  children?: Map<string, Findings>;

  take(fate: Fate, message?: string): void {
    if (FATES.indexOf(fate) > FATES.indexOf(this.fate)) this.fate = fate;
    if (message && !this.messages.includes(message)) this.messages.push(message);
  }
}

/** A value's fate, given the containers around it. */
function fateWithin({ fate, isRead }: Findings, around: readonly Findings[]): Fate {
  const isUnder = (trace: Trace): boolean => around.some(({ traces }) => traces.includes(trace));
  if (isUnder("failed") || around.some((each) => each.fate === "dropped")) return "dropped";
  if (fate !== "fits") return fate;
  if (!isRead && !isUnder("read_whole")) return "dropped";
  if (isUnder("passed_on")) return "passed on";
  // A part of what was read whole, such as a date that came as an object, shares its fate.
  return isRead ? fate : (around.findLast((each) => each.isRead)?.fate ?? fate);
}

export class Marks {
  private readonly root = new Findings();

  constructor({ issues, notes }: Traced) {
    for (const issue of issues) {
      const around = this.along(issue.path);
      const spot = around.pop() as Findings;
      for (const { inside } of around) inside.push(issue);
      spot.take(fateOf(issue.action, issue.code), issue.message);
      spot.mayBeMissing ||= issue.code === "missing";
    }
    for (const { path, code } of notes) {
      const spots = this.along(path);
      if (READINGS.includes(code)) for (const each of spots) each.isRead = true;
      const spot = spots.at(-1) as Findings;
      const [fate = "fits", message] = OF_NOTES[code] ?? [];
      spot.take(fate, message);
      spot.traces.push(code);
      spot.mayBeMissing ||= code === "default";
    }
  }

  /** The mark of the value at some steps, without the number of the record. */
  at(steps: Steps, hasKey: (key: string) => boolean): Mark {
    const around = this.along(steps.filter((step) => step !== null));
    const spot = around.pop() as Findings;
    const { messages, inside, children = [] } = spot;
    const [first] = inside;
    return {
      fate: fateWithin(spot, around),
      messages,
      issuesInside: inside.length,
      firstInside: first && `${formatPath(first.path)}: ${first.message}`,
      missing: [...children].flatMap(([key, child]) =>
        child.mayBeMissing && !hasKey(key) ? [[key, child.messages.join("; ")] as const] : [],
      ),
    };
  }

  /** The spots from the root to the end of a path. */
  private along(path: readonly Key[]): Findings[] {
    const spots = [this.root];
    for (const key of path) {
      const children = ((spots.at(-1) as Findings).children ??= new Map<string, Findings>());
      const child = children.get(`${key}`) ?? new Findings();
      children.set(`${key}`, child);
      spots.push(child);
    }
    return spots;
  }
}
