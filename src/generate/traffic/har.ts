// A recording in the HTTP Archive format, as browsers and proxies save it.
import { safely } from "../../base/core/keys.js";
import { readBody } from "../../features/http/contract/body.js";
import { base64 } from "../../resolver/kinds/base64.js";
import { SafeAny } from "../../wrapper/safe-any.js";

/** A request with its response. */
export interface Exchange {
  /** Its file and its number there, such as `shop.har entry 12`. */
  readonly where: string;
  readonly method: string;
  readonly url: URL;
  /** 0 if no response came. */
  readonly status: number;
  /** The response's media type. */
  readonly type: string;
  /** The response's body, which does not exist if it was empty. Undefined if it was not saved. */
  readonly body: SafeAny | undefined;
  /** The entry as the recording has it. */
  readonly entry: SafeAny;
}

/** Undoes a content encoding, if the bytes are still in it. */
export type Inflate = (bytes: Uint8Array, encoding: string) => Uint8Array | undefined;

const Bytes = /* @__PURE__ */ base64();

export const isRecording = (document: unknown): boolean =>
  new SafeAny(document).at("log.entries").type === "array";

/** A URL's path without the session that Java's servers put into it. */
export const pathOf = ({ pathname }: URL): string => pathname.replace(/;jsessionid=[^/]*/gi, "");

/** A header of a request or a response; `""` if it has none. */
export const headerOf = (message: SafeAny, name: string): string =>
  [...message.get("headers")]
    .find((header) => header.get("name").stringValue().toLowerCase() === name)
    ?.get("value")
    .stringValue() ?? "";

/** With no text, only the status or the length tells an empty body from one that was not saved. */
function wasEmpty(response: SafeAny): boolean {
  const length = headerOf(response, "content-length");
  if (/^20[45]$/.test(response.get("status").stringValue()) || length === "0") return true;
  const content = response.get("content");
  return content.get("text").exists() && !length && content.get("size").numberValue() <= 0;
}

function bodyOf(response: SafeAny, type: string, inflate?: Inflate): SafeAny | undefined {
  const text = response.at("content.text").stringValue();
  if (!text) return wasEmpty(response) ? new SafeAny() : undefined;
  const isEncoded = response.at("content.encoding").stringValue().toLowerCase() === "base64";
  // Some tools say Base64 of a body that they have decoded.
  const bytes = isEncoded ? safely(() => Bytes.parse(text)) : undefined;
  const body = readBody(bytes ?? text, type);
  const inflated = bytes && body.error && inflate?.(bytes, headerOf(response, "content-encoding"));
  return inflated ? readBody(inflated, type) : body;
}

/** The entries of a recording that are HTTP requests. A body is parsed when it is first asked for. */
export function exchangesOf(document: unknown, name: string, inflate?: Inflate): Exchange[] {
  return [...new SafeAny(document).at("log.entries")].flatMap((entry, index) => {
    const url = safely(() => new URL(entry.at("request.url").stringValue()));
    if (!url || !/^https?:$/.test(url.protocol)) return [];
    const response = entry.get("response");
    const type =
      response.at("content.mimeType").stringValue() || headerOf(response, "content-type");
    let read: { readonly body: SafeAny | undefined } | undefined;
    return {
      where: `${name} entry ${index + 1}`,
      method: entry.at("request.method").stringValue().toUpperCase(),
      url,
      status: response.get("status").integerValue(),
      type,
      entry,
      get body() {
        return (read ??= { body: bodyOf(response, type, inflate) }).body;
      },
    };
  });
}
