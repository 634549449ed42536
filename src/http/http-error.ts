import type { Issue } from "../core/issue.js";

const MARK = Symbol.for("safeany.httpError");

/** A response with no value to resolve. One whose value breaks the contract is a `ResolveError`. */
export class HttpError extends Error {
  override readonly name = "HttpError";
  /** `"status"`: not 2xx. `"json"`: not JSON, such as an HTML page. `"empty"`: no body, a 204 too. */
  declare readonly reason: "status" | "json" | "empty";
  declare readonly status: number;
  declare readonly headers: Headers;
  /** The body's JSON value, else its text; undefined if it is empty, or past `maxLength`. */
  declare readonly body: unknown;
  /** Why the body could not be resolved. Empty for `"status"`, and where the contract has no body. */
  declare readonly issues: readonly Issue[];

  constructor(
    message: string,
    details: Pick<HttpError, "reason" | "status" | "headers" | "body" | "issues">,
  ) {
    super(message);
    Object.assign(this, details);
    Object.defineProperty(this, MARK, { value: true });
  }

  /** Recognises the error of the other build too, ESM or CommonJS. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === HttpError
      ? value instanceof Error && MARK in value
      : super[Symbol.hasInstance](value);
  }
}
