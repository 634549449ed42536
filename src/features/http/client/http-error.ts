import type { Issue } from "../../../base/core/issue.js";
import type { SafeAny } from "../../../wrapper/safe-any.js";

const MARK = Symbol.for("safeany.httpError");

/** A response with no value to resolve. One whose value breaks the contract is a `ResolveError`. */
export class HttpError extends Error {
  override readonly name = "HttpError";
  /** `"status"`: not 2xx. `"json"`: not JSON, such as an HTML page. `"empty"`: no body, a 204 too. */
  declare readonly reason: "status" | "json" | "empty";
  declare readonly status: number;
  declare readonly headers: Headers;
  /**
   * The body's JSON value, resolved if the route has `errors` for the status; else its text. Undefined
   * if it is empty, or past `maxLength`.
   */
  declare readonly body: unknown;
  /** Why the body could not be resolved. Empty where the contract has no body for the status. */
  declare readonly issues: readonly Issue[];
  /** The body as it came, with every digit. */
  declare readonly document?: SafeAny;

  constructor(
    message: string,
    details: Pick<HttpError, "reason" | "status" | "headers" | "body" | "issues" | "document">,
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
