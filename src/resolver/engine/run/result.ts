import type { Issue } from "../../../base/core/issue.js";
import type { Key } from "../../../base/core/keys.js";
import { isTally } from "../../../base/issues/open-issue.js";
import { lineOf } from "../../../base/issues/phrases.js";
import type { Run } from "./run.js";

/** What `resolve` gives: always a value of the declared type, and the account of how it came. */
export interface Resolved<T> {
  /** True exactly when there are no issues. */
  readonly success: boolean;
  readonly result: T;
  /** One line for each issue, such as `orders[2].price: expected number, got string`. */
  readonly error: readonly string[];
  readonly issues: readonly Issue[];
}

/** The one list that every success shares. */
export const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

/** Closes a run. */
export function finish<T>(run: Run, result: T): Resolved<T> {
  if (!run.hasIssues()) return { success: true, result, error: NONE, issues: NONE };
  const issues = run.close();
  return { success: false, result, error: issues.map(lineOf), issues };
}

/** The same outcome for a value that stood at the end of a path. */
export function moveTo<T>(path: readonly Key[], resolved: Resolved<T>): Resolved<T> {
  const issues = resolved.issues.map((issue) =>
    isTally(issue) ? issue : { ...issue, path: path.concat(issue.path) },
  );
  return { ...resolved, error: issues.map(lineOf), issues };
}

const MARK = Symbol.for("safeany.error");

/** What `parse` and `assert` throw. */
export class ResolveError extends TypeError {
  override readonly name = "ResolveError";
  readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[]) {
    const more = issues.length > 5 ? `; and ${issues.length - 5} more` : "";
    super(issues.slice(0, 5).map(lineOf).join("; ") + more);
    this.issues = issues;
    Object.defineProperty(this, MARK, { value: true });
  }

  /** Recognises the error of the other build too, ESM or CommonJS. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === ResolveError
      ? value instanceof TypeError && MARK in value
      : super[Symbol.hasInstance](value);
  }
}

/** The result of a success. Anything else throws. */
export function insist<T>({ success, result, issues }: Resolved<T>): T {
  if (success) return result;
  throw new ResolveError(issues);
}
