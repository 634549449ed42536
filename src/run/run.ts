import type { Dialect } from "../convert/dialect.js";
import type { Doubt } from "../convert/reading.js";
import type { Issue, IssueAction, IssueCode } from "../core/issue.js";
import { type Key, readKey } from "../core/keys.js";
import { preview } from "../core/preview.js";
import { settings } from "../core/settings.js";
import { printable, shorten } from "../core/text.js";
import { isObject, nameOf } from "../core/values.js";
import { FAIL } from "./fail.js";
import { messageOf } from "./phrases.js";
import type { Trail } from "./trail.js";

/** An issue whose path is still growing towards the root. */
export interface Draft {
  code: IssueCode;
  path: Key[];
  message: string;
  action: IssueAction;
  expected?: string;
  received?: string;
  /** The rest of a long path. Forks copy `path` at each level, and share this. */
  deeper?: Deeper;
}

interface Deeper {
  readonly keys: readonly Key[];
  readonly next: Deeper | undefined;
}

/** A draft as an issue, with its whole path. */
export function complete(draft: Draft): Issue {
  if (!draft.deeper) return draft;
  const { deeper, ...issue } = draft;
  const parts: (readonly Key[])[] = [draft.path];
  for (let link: Deeper | undefined = deeper; link; link = link.next) parts.push(link.keys);
  return { ...issue, path: parts.flat() };
}

/**
 * The account of one call. An issue starts with an empty path, and each container puts its key in
 * front on the way out, so clean data builds no path.
 */
export class Run {
  /** The first `maxIssues` issues. */
  issues: Draft[] = [];
  /** Every issue, listed or not. */
  count = 0;
  /** The issues that are more than a certain reading. */
  faults = 0;
  /** The stand-ins and failed constraints that are still in the result. */
  damage = 0;
  /** The certain readings, also those that leniency let pass. */
  conversions = 0;
  /** Present exactly where reading is lenient. */
  dialect: Dialect | undefined = undefined;
  /** Whether a union may read this same value again with another option. */
  trial = false;
  trail: Trail | undefined = undefined;

  private list(issue: Draft): void {
    if (this.count++ < settings.maxIssues) this.issues.push(issue);
  }

  /** Records an issue that leniency does not waive. */
  add(issue: Draft): void {
    this.faults++;
    if (issue.action === "defaulted" || issue.code === "constraint") this.damage++;
    this.list(issue);
  }

  /** Records an issue about a value, with its preview. */
  report(code: IssueCode, message: string, action: IssueAction, value?: unknown): typeof FAIL {
    const issue: Draft = { code, path: [], message, action };
    if (value !== undefined && this.count < settings.maxIssues) issue.received = preview(value);
    this.add(issue);
    return FAIL;
  }

  /** Records that what stands under a key is left out of the result. */
  discard(key: Key, code: IssueCode, message: string, value: unknown): void {
    const { count } = this;
    this.report(code, message, "dropped", value);
    this.prefix(count, key);
  }

  /** Records that a value has no reading. */
  refuse(expected: string, value: unknown, doubt?: Doubt<unknown>): typeof FAIL {
    this.add(
      mismatch(expected, value, doubt?.nearest === undefined ? "defaulted" : "converted", doubt),
    );
    return FAIL;
  }

  /** Records a certain reading, which is an issue unless reading is lenient. */
  convert(expected: string, value: unknown): void {
    this.conversions++;
    if (!this.dialect) this.list(mismatch(expected, value, "converted"));
  }

  /** Records that a callback threw. */
  threw(callback: string, error: unknown, action: IssueAction = "defaulted"): typeof FAIL {
    const name = isObject(error) ? readKey(error, "name") : "Error";
    const said = isObject(error) ? readKey(error, "message") : error;
    const text = typeof said === "string" ? printable(shorten(said, 200)) : preview(error);
    // The platform's own errors often quote the data, so only their name goes into the message.
    const isPlatform = typeof name === "string" && /^(Type|Syntax|Range|URI)Error$/.test(name);
    const message = `${callback} threw${isPlatform ? " " + name : typeof said === "string" ? ": " + text : ""}`;
    this.add({ code: "threw", path: [], message, action, received: text });
    return FAIL;
  }

  /** Puts a key in front of the paths of the issues from the `start`th on. */
  prefix(start: number, key: Key): void {
    for (let index = start; index < this.issues.length; index++) {
      const issue = this.issues[index] as Draft;
      if (issue.path.length) issue.path.unshift(key);
      else issue.path = [key];
    }
  }

  /** Puts several keys in front. It may keep the array. */
  prefixAll(start: number, keys: Key[]): void {
    for (let index = start; index < this.issues.length; index++) {
      const issue = this.issues[index] as Draft;
      issue.path = issue.path.length || index > start ? keys.concat(issue.path) : keys;
    }
  }

  /** Marks the issues from the `start`th on as being about something left out of the result. */
  drop(start: number, damageBefore: number): void {
    this.damage = damageBefore;
    for (let index = start; index < this.issues.length; index++) {
      (this.issues[index] as Draft).action = "dropped";
    }
  }

  /** What this run and all its forks share. */
  follow(): Trail {
    return (this.trail ??= { depth: 0, steps: 0, ancestors: [], lone: [], memo: undefined });
  }

  /** A run for a reading that may be thrown away. */
  fork(): Run {
    const fork = new Run();
    fork.dialect = this.dialect;
    fork.trial = this.trial;
    fork.trail = this.follow();
    return fork;
  }

  /** Takes over a fork's account. The fork keeps it too, to be taken again. */
  absorb(fork: Run): void {
    for (const issue of fork.issues) {
      if (this.issues.length >= settings.maxIssues) break;
      if (issue.path.length > 16) issue.deeper = { keys: issue.path.splice(4), next: issue.deeper };
      this.issues.push({ ...issue, path: issue.path.slice() });
    }
    this.count += fork.count;
    this.faults += fork.faults;
    this.damage += fork.damage;
    this.conversions += fork.conversions;
  }
}

function mismatch(
  expected: string,
  value: unknown,
  action: IssueAction,
  doubt?: Doubt<unknown>,
): Draft {
  if (value === undefined) {
    return {
      code: "missing",
      path: [],
      message: messageOf(expected, ""),
      action,
      expected,
    };
  }
  const message = messageOf(expected, doubt?.got ?? nameOf(value));
  return {
    code: doubt?.code ?? "type",
    path: [],
    message,
    action,
    expected,
    received: preview(value),
  };
}
