// What the client makes of a response: a reply for `send`, or a value or an error for the other calls.
import type { Issue } from "../../../base/core/issue.js";
import { markReceived } from "../../../base/core/received.js";
import { viewOf } from "../../../base/core/view.js";
import { engineOf } from "../../../resolver/engine/engine.js";
import { FAIL } from "../../../resolver/engine/run/fail.js";
import { ResolveError } from "../../../resolver/engine/run/result.js";
import { SafeAny } from "../../../wrapper/safe-any.js";
import { textOf } from "../contract/body.js";
import { bodyFor, type Endpoint, isUnlisted, refusal, unlisted } from "../contract/contract.js";
import { type Download, download } from "./download.js";
import { HttpError } from "./http-error.js";

/** A response with its body read. */
export interface Answer extends Download {
  readonly response: Response;
  /** The resolved value, which is `FAIL` if it has no stand-in. */
  readonly body: unknown;
  readonly issues: readonly Issue[];
}

/** A body that no resolver has read: its JSON value, else its text. */
const asItCame = ({ wrapper, bytes }: Download, { headers }: Response): unknown =>
  wrapper.error ? bytes && textOf(bytes, headers.get("content-type")) : wrapper.native();

export async function readAnswer(endpoint: Endpoint, response: Response): Promise<Answer> {
  const { ok, status } = response;
  const format = ok && endpoint.responseFormat;
  if (format === "raw") {
    return {
      response,
      body: response,
      issues: [],
      wrapper: new SafeAny(),
      bytes: undefined,
      isPage: false,
    };
  }
  const found = await download(response, format === "text");
  const node = bodyFor(endpoint, status);
  if (node) {
    const { result, issues } = engineOf(node).outcome(found.wrapper);
    if (issues.length) markReceived(result, { node, document: found.wrapper });
    return { ...found, response, body: result, issues };
  }
  const { fault } = viewOf(found.wrapper) ?? {};
  const isWanted = !ok || format === "text";
  // Where no body is expected, an "OK" is no fault. A login page, or a proxy's, is.
  const issues =
    fault && (isWanted || found.isPage || found.cut) ? [refusal(fault.code, fault.message)] : [];
  if (isUnlisted(endpoint, status)) {
    issues.push(unlisted(status));
  }
  const body = isWanted ? asItCame(found, response) : undefined;
  return { ...found, response, body: format === "text" ? (body ?? "") : body, issues };
}

/** An answer's value. It throws where there is none, or where `onIssues` does not take its issues. */
export function valueOf(
  endpoint: Endpoint,
  answer: Answer,
  onIssues: ((issues: readonly Issue[]) => void) | undefined,
): unknown {
  const { response, wrapper, bytes, isPage, cut, body } = answer;
  const { ok, status, headers } = response;
  if (cut) throw cut.error;
  const isDeclared = !!bodyFor(endpoint, status);
  const issues = isDeclared ? answer.issues : [];
  const isResolved = !ok && isDeclared && body !== FAIL && !!bytes?.length && !wrapper.error;
  const failure = (reason: HttpError["reason"], cause: string): HttpError =>
    new HttpError(`${endpoint.name} answered ${status}${cause}`, {
      reason,
      status,
      headers,
      body: isResolved ? body : asItCame(answer, response),
      issues,
      document: wrapper,
    });

  const page = isPage ? " with an HTML page" : "";
  if (!ok) throw failure("status", page);
  if (isUnlisted(endpoint, status)) throw failure("status", ", which the contract does not list");
  if (!answer.issues.length) return body;
  if (isPage && !isDeclared) throw failure("json", `${page}, and the contract expects no body`);
  // With nothing to mend, even `onIssues` does not turn a stand-in into an answer.
  if (wrapper.error) throw failure("json", `: ${wrapper.error}`);
  if (!bytes?.length) throw failure("empty", " with no body, and the contract expects one");
  if (!onIssues || body === FAIL) throw new ResolveError(issues);
  onIssues(issues);
  return body;
}
