// What happened to each value of a record, from the issues and the notes of its audit.
import type { Audited } from "../../audit/audit.js";
import type { IssueAction, NoteCode } from "../../core/issue.js";
import type { Key } from "../../core/keys.js";
import type { Fate, Mark, Steps } from "../protocol.js";

/** The graver of two fates is the later one here. */
const FATES: readonly Fate[] = ["fits", "converted", "kept", "replaced", "dropped"];

const OF_ISSUES: Record<IssueAction, Fate> = {
  converted: "converted",
  defaulted: "replaced",
  dropped: "dropped",
  kept: "kept",
};

const OF_NOTES: Record<NoteCode, readonly [Fate, string]> = {
  unknown_key: ["dropped", "the resolver does not declare this key"],
  unknown_member: ["fits", "not listed, and kept since the enum or union is open"],
  converted: ["converted", "no issue, since the resolver is lenient"],
  default: ["converted", "the default is used"],
  dialect: ["converted", "it contradicts the dialect"],
};

class Spot {
  fate: Fate = "fits";
  readonly messages: string[] = [];
  issuesInside = 0;
  isMissing = false;
  children?: Map<string, Spot>;
}

export class Marks {
  private readonly root = new Spot();

  constructor({ issues, notes }: Audited<unknown>) {
    for (const { path, action, message, code } of issues) {
      this.add(path, OF_ISSUES[action], message, true).isMissing = code === "missing";
    }
    for (const { path, code, received } of notes) {
      const spot = this.add(path, ...OF_NOTES[code], false);
      spot.isMissing ||= code === "default" && received === undefined;
    }
  }

  /** The mark of the value at some steps, without the number of the record. */
  at(steps: Steps): Mark {
    let spot: Spot | undefined = this.root;
    for (const step of steps) {
      if (step === null) continue;
      const inner: Spot | undefined = spot?.children?.get(`${step}`);
      // What stands inside a value is gone with it.
      if (!inner && (spot?.fate === "dropped" || spot?.fate === "replaced")) {
        return { fate: "dropped", messages: [], issuesInside: 0, missing: [] };
      }
      spot = inner;
    }
    const { fate, messages, issuesInside, children = [] } = spot ?? new Spot();
    const missing = [...children].flatMap(([key, child]) =>
      child.isMissing ? [[key, child.messages.join("; ")] as const] : [],
    );
    return { fate, messages, issuesInside, missing };
  }

  private add(path: readonly Key[], fate: Fate, message: string, isIssue: boolean): Spot {
    let spot = this.root;
    for (const key of path) {
      if (isIssue) spot.issuesInside++;
      const child = (spot.children ??= new Map<string, Spot>()).get(`${key}`) ?? new Spot();
      spot.children.set(`${key}`, child);
      spot = child;
    }
    if (FATES.indexOf(fate) > FATES.indexOf(spot.fate)) spot.fate = fate;
    if (!spot.messages.includes(message)) spot.messages.push(message);
    return spot;
  }
}
