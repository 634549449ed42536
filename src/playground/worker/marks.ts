// What happened to each value of a record, from the issues and the notes of its audit.
import type { Audited } from "../../audit/audit.js";
import type { Issue } from "../../core/issue.js";
import type { Key } from "../../core/keys.js";
import { formatPath } from "../../core/path.js";
import { type Fate, fateOf, type Mark, type Steps } from "../protocol.js";
import type { Trace } from "./tracer.js";

/** The graver of two fates is the later one here. */
const FATES: readonly Fate[] = ["fits", "converted", "kept", "replaced", "dropped"];

const OF_NOTES: Record<Trace, readonly [Fate, string?]> = {
  unknown_key: ["dropped", "the resolver does not read this"],
  unknown_member: ["fits", "not listed, and kept since the enum or union is open"],
  converted: ["converted", "no issue, since the resolver is lenient"],
  default: ["converted", "the default is used"],
  dialect: ["converted", "it contradicts the dialect"],
  rounded: ["converted", "the nearest number is used; decimal() keeps every digit"],
  failed: ["replaced"],
  left_out: ["dropped"],
};

class Spot {
  fate: Fate = "fits";
  readonly messages: string[] = [];
  readonly inside: Issue[] = [];
  mayBeMissing = false;
  children?: Map<string, Spot>;
}

export class Marks {
  private readonly root = new Spot();

  constructor({ issues, notes }: Audited<unknown>) {
    for (const issue of issues) {
      const { path, action, message, code } = issue;
      this.add(path, fateOf(action, code), message, issue).mayBeMissing ||= code === "missing";
    }
    for (const { path, code } of notes) {
      const [fate, message] = OF_NOTES[code];
      this.add(path, fate, message).mayBeMissing ||= code === "default";
    }
  }

  /** The mark of the value at some steps, without the number of the record. */
  at(steps: Steps, hasKey: (key: string) => boolean): Mark {
    let spot: Spot | undefined = this.root;
    // What stands inside a value is gone with it.
    let isGone = false;
    for (const step of steps) {
      if (step === null) continue;
      isGone ||= spot?.fate === "dropped" || spot?.fate === "replaced";
      spot = spot?.children?.get(`${step}`);
    }
    const { fate, messages, inside, children = [] } = spot ?? new Spot();
    const [first] = inside;
    return {
      fate: isGone ? "dropped" : fate,
      messages,
      issuesInside: inside.length,
      firstInside: first && `${formatPath(first.path)}: ${first.message}`,
      missing: [...children].flatMap(([key, child]) =>
        child.mayBeMissing && !hasKey(key) ? [[key, child.messages.join("; ")] as const] : [],
      ),
    };
  }

  private add(path: readonly Key[], fate: Fate, message?: string, issue?: Issue): Spot {
    let spot = this.root;
    for (const key of path) {
      if (issue) spot.inside.push(issue);
      const child = (spot.children ??= new Map<string, Spot>()).get(`${key}`) ?? new Spot();
      spot.children.set(`${key}`, child);
      spot = child;
    }
    if (FATES.indexOf(fate) > FATES.indexOf(spot.fate)) spot.fate = fate;
    if (message && !spot.messages.includes(message)) spot.messages.push(message);
    return spot;
  }
}
