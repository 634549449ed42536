// How the client takes in a response's body.
import { Fault } from "../../../base/core/issue.js";
import { settings } from "../../../base/core/settings.js";
import { concat } from "../../../base/json/bytes.js";
import { tooLong } from "../../../base/json/read.js";
import { type SafeAny, wrapText } from "../../../wrapper/safe-any.js";
import { readBody, readText, textOf } from "../contract/body.js";

/** A response's body, as far as it was read. */
export interface Download {
  readonly wrapper: SafeAny;
  /** Undefined if they are not all there, or more than `maxLength`. */
  readonly bytes: Uint8Array | undefined;
  readonly isPage: boolean;
  /** What the stream threw, if the body was cut short. */
  readonly cut?: { readonly error: unknown };
}

async function* chunksOf(response: Response): AsyncGenerator<Uint8Array> {
  const body = response.body as Partial<ReadableStream<Uint8Array>> | null | undefined;
  // Not every browser can iterate a stream.
  const reader = body?.getReader?.();
  if (reader) {
    try {
      for (let step; !(step = await reader.read()).done;) yield step.value;
    } finally {
      // Not awaited: for a response that was cloned, it settles only when the clone is done too.
      reader.cancel().catch(() => undefined);
    }
  }
  // Another `fetch` may give a stream of Node's, or none.
  else if (body?.[Symbol.asyncIterator]) yield* body as AsyncIterable<Uint8Array>;
  else yield new Uint8Array(await response.arrayBuffer());
}

const SNIFFED_BYTES = 1024;
const PAGE_TAG = /<(!doctype html|html)[\s>]|^\s*<(head|body|meta|title|script|form)[\s>]/i;

/** The label alone does not tell: Express gives it to any text, such as "OK". */
function startsPage(bytes: Uint8Array, contentType: string): boolean {
  const start = textOf(bytes.subarray(0, SNIFFED_BYTES), contentType);
  return PAGE_TAG.test(start) || (/html/i.test(contentType) && /^\s*</.test(start));
}

const CUT_SHORT = "the connection was lost, so the body is cut short";

/** Reads a body as JSON or as text, and hangs up once it is longer than `maxLength`. */
export async function download(response: Response, isText = false): Promise<Download> {
  const contentType = response.headers.get("content-type") ?? "";
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of chunksOf(response)) {
      chunks.push(chunk);
      if ((size += chunk.length) > settings.maxLength) {
        const isPage = startsPage(chunks[0] ?? chunk, contentType);
        return { wrapper: wrapText(tooLong), bytes: undefined, isPage };
      }
    }
  } catch (error) {
    const wrapper = wrapText(() => new Fault("json", CUT_SHORT));
    return { wrapper, bytes: undefined, isPage: false, cut: { error } };
  }
  const bytes = concat(chunks);
  const wrapper = isText ? readText(bytes, contentType) : readBody(bytes, contentType);
  return { wrapper, bytes, isPage: !!wrapper.error && startsPage(bytes, contentType) };
}
