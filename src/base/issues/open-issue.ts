import type { Doubt } from "../convert/reading.js";
import type { Issue, IssueAction, IssueCode } from "../core/issue.js";
import { type Key, readKey } from "../core/keys.js";
import { preview } from "../core/preview.js";
import { limit } from "../core/settings.js";
import { printable, shorten } from "../core/text.js";
import { isObject, nameOf } from "../core/values.js";
import { messageOf } from "./phrases.js";

/** An issue whose path is still growing towards the root. */
export interface OpenIssue {
  code: IssueCode;
  path: Key[];
  message: string;
  action: IssueAction;
  expected?: string;
  received?: string;
}

/** The issue of a value that is not as expected. */
export function mismatch(
  expected: string,
  value: unknown,
  action: IssueAction,
  doubt?: Doubt<unknown>,
  path: Key[] = [],
): OpenIssue {
  if (value === undefined) {
    return { code: "missing", path, message: messageOf(expected, ""), action, expected };
  }
  const message = messageOf(expected, doubt?.got ?? nameOf(value));
  const code = doubt?.code ?? "type";
  return { code, path, message, action, expected, received: preview(value) };
}

// The platform's own errors often quote the data, so only their name goes into a message.
const PLATFORM_ERROR = /^(Type|Syntax|Range|URI)Error$/;

/** The issue of a callback that threw. */
export function thrown(callback: string, error: unknown, action: IssueAction): OpenIssue {
  const name = isObject(error) ? readKey(error, "name") : "Error";
  const said = isObject(error) ? readKey(error, "message") : error;
  const received = typeof said === "string" ? printable(shorten(said, 200)) : preview(error);
  let message = `${callback} threw`;
  if (typeof name === "string" && PLATFORM_ERROR.test(name)) message += ` ${name}`;
  else if (typeof said === "string") message += `: ${received}`;
  return { code: "threw", path: [], message, action, received };
}

const UNLISTED = "more issues are not listed";

/** The issue that counts those beyond `maxIssues`. It is about no place. */
export const tally = (count: number): OpenIssue => ({
  code: "limit",
  path: [],
  message: `${count} ${UNLISTED}: ${limit("maxIssues")}`,
  action: "dropped",
});

export const isTally = ({ code, message }: Issue): boolean =>
  code === "limit" && message.includes(UNLISTED);
