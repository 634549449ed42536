// Files that are read in one piece: descriptions and recordings.
import { brotliDecompressSync, unzipSync } from "node:zlib";
import { Fault } from "../../base/core/issue.js";
import { safely } from "../../base/core/keys.js";
import { settings } from "../../base/core/settings.js";
import { decode, detectEncoding } from "../../base/json/bytes.js";
import { tooLong } from "../../base/json/read.js";
import { type Exchange, exchangesOf } from "../../generate/traffic/har.js";
import { chunksOf } from "./source.js";
import { type Io, UsageError } from "./terminal.js";

export const shownName = (file: string): string => (file === "-" ? "stdin" : file);

/** Bytes as text with no byte-order mark, or a `Fault`. */
export function textOf(bytes: Uint8Array, encoding?: string): string | Fault {
  const text = decode(bytes, detectEncoding(bytes, encoding?.toLowerCase()));
  if (typeof text === "string") return text.replace(/^\ufeff+/, "");
  return new Fault(text.code, text.message.replace("the encoding option", "--encoding"));
}

/** What `parse` makes of a file's text. If that is a `Fault`, the command stops with its message. */
export async function readWhole(
  file: string,
  encoding: string | undefined,
  io: Io,
  parse: (text: string) => unknown,
): Promise<unknown> {
  const refuse = ({ message }: Fault): never => {
    throw new UsageError(`cannot read ${shownName(file)}: ${message}`);
  };
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunksOf(file, shownName(file), io)) {
    if ((size += chunk.length) > settings.maxLength) refuse(tooLong());
    chunks.push(chunk);
  }
  const text = textOf(Buffer.concat(chunks), encoding);
  const value = text instanceof Fault ? text : parse(text);
  return value instanceof Fault ? refuse(value) : value;
}

/** A proxy may save a body as it was on the wire. */
const inflate = (bytes: Uint8Array, encoding: string): Uint8Array | undefined =>
  safely(() =>
    (encoding === "br" ? brotliDecompressSync : unzipSync)(bytes, {
      maxOutputLength: settings.maxLength,
    }),
  );

export const exchangesIn = (recording: unknown, file: string): Exchange[] =>
  exchangesOf(recording, shownName(file), inflate);
