import { Fault } from "../../../base/core/issue.js";
import { safely } from "../../../base/core/keys.js";
import { SafeAny, wrapText } from "../../../wrapper/safe-any.js";

type ContentType = string | null | undefined;

const isUtf8 = (bytes: Uint8Array): boolean =>
  safely(() => new TextDecoder("utf-8", { fatal: true }).decode(bytes)) !== undefined;

/** The charset that a Content-Type header states, as it is written. */
export const charsetOf = (contentType: ContentType): string | undefined =>
  /charset="?([\w-]+)/i.exec(contentType ?? "")?.[1];

/** A body as text, for an error to show. */
export function textOf(bytes: Uint8Array, contentType: ContentType): string {
  const stated = isUtf8(bytes) ? undefined : safely(() => new TextDecoder(charsetOf(contentType)));
  const decoder = stated ?? new TextDecoder();
  // Streaming avoids a shortcut in some Node releases that reads windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const UNDECODABLE = "the bytes are neither UTF-8 nor in a charset that the content type states";

/**
 * A body as the other side will read it. No body is a missing value. UTF-8 goes before the stated
 * charset, because labels are often wrong and other text is hardly ever valid UTF-8.
 */
export function readBody(
  body: string | Uint8Array | undefined,
  contentType?: ContentType,
): SafeAny {
  if (!body?.length) return new SafeAny();
  const plain = SafeAny.parseJSON(body);
  if (!plain.error || typeof body === "string") return plain;
  const encoding = charsetOf(contentType);
  const stated = encoding ? SafeAny.parseJSON(body, { encoding }) : plain;
  if (!stated.error) return stated;
  if (isUtf8(body)) return plain;
  // Nobody here has that option to set.
  const advisesOption = stated.error.includes("encoding option");
  return advisesOption ? wrapText(() => new Fault("json", UNDECODABLE)) : stated;
}

/** A body that is meant as text. Bytes that cannot be decoded are a fault, and not U+FFFD. */
export function readText(bytes: Uint8Array, contentType: ContentType): SafeAny {
  const inCharset = (): string =>
    new TextDecoder(charsetOf(contentType), { fatal: true }).decode(bytes);
  if (isUtf8(bytes) || safely(inCharset) !== undefined) {
    return new SafeAny(textOf(bytes, contentType));
  }
  return wrapText(() => new Fault("json", UNDECODABLE));
}

/** Whether a media type is that of one JSON value. JSON Lines and their like are not. */
export const isJSONType = (type: string): boolean => /^[^;]*[/+](x-)?json *(;|$)/i.test(type);
