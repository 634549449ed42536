import { SafeAny } from "../wrapper/safe-any.js";

/** The charset that a Content-Type header states. */
const charsetOf = (contentType: string | null | undefined): string | undefined =>
  /charset="?([\w-]+)/i.exec(contentType ?? "")?.[1];

/** A body as the other side will read it. No body is a missing value. */
export const readBody = (
  body: string | Uint8Array | undefined,
  contentType?: string | null,
): SafeAny =>
  body?.length ? SafeAny.parseJSON(body, { encoding: charsetOf(contentType) }) : new SafeAny();
