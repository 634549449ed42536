import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { detectEncoding } from "../../base/json/bytes.js";
import { type Line, LineSplitter } from "../../features/stream/lines.js";
import { wholeSize } from "../records/records.js";
import { causeOf, type Io, UsageError } from "./terminal.js";

type Chunks = AsyncIterable<Uint8Array>;

/** How each format starts, with its bytes as Latin-1. */
/* eslint-disable no-control-regex -- binary formats */
const FORMATS = {
  gzip: /^\x1f\x8b\x08/,
  zip: /^PK\x03/,
  zstd: /^\x28\xb5\x2f\xfd/,
  xz: /^\xfd7zX/,
  bzip2: /^BZh\d1AY/,
  tar: /^[^]{257}ustar(\0| {2}\0)/,
};
/* eslint-enable no-control-regex */
const ENOUGH_TO_DETECT = 4;

const asBuffer = ({ buffer, byteOffset, length }: Uint8Array): Buffer =>
  Buffer.from(buffer, byteOffset, length);

/** The first bytes, and all the chunks. The first of them is enough to tell an encoding. */
async function peek(chunks: Chunks): Promise<[head: Buffer, all: Chunks]> {
  const iterator = chunks[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < ENOUGH_TO_DETECT) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* all(): Chunks {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head, all()];
}

async function* unpacked(chunks: Chunks, isInner = false): Chunks {
  const [head, all] = await peek(chunks);
  const start = head.toString("latin1", 0, 512);
  const [format] = Object.entries(FORMATS).find(([, mark]) => mark.test(start)) ?? [];
  if (!format) {
    yield* all;
    return;
  }
  if (format !== "gzip" || isInner) {
    throw new Error(
      `it is ${format === "tar" ? "packed" : "compressed"} with ${format}; unpack it first`,
    );
  }
  // A failure reaches the loop that reads, so the callback has nothing to do.
  const inflated = pipeline(all, createGunzip(), () => undefined);
  yield* unpacked(inflated, true);
}

/** The bytes of a file, or of standard input for `-`, out of gzip if they are in it. */
export async function* chunksOf(file: string, name: string, io: Io): Chunks {
  try {
    yield* unpacked(file === "-" ? io.stdin : createReadStream(file));
  } catch (error) {
    const isGzip = (error as NodeJS.ErrnoException).code?.startsWith("Z_");
    const cause = isGzip ? "its gzip data is damaged or cut short" : causeOf(error);
    throw new UsageError(`cannot read ${name}: ${cause}`);
  }
}

/** An ASCII character's bytes in an encoding. */
function unitOf(character: string, encoding: string): Buffer {
  const [, bits = "8"] = /^utf-(16|32)/.exec(encoding) ?? [];
  const unit = Buffer.alloc(Number(bits) / 8);
  unit[encoding.endsWith("be") ? unit.length - 1 : 0] = character.charCodeAt(0);
  return unit;
}

/** The lines that end in a chunk, and then perhaps a piece of one that goes on. */
type Batch = [lines: Line[], piece?: Line];

/**
 * The lines of some bytes. A very long one comes in pieces, each cut before a comma, since that
 * byte is never part of another character.
 */
export async function* batchesOf(chunks: Chunks, stated?: string): AsyncGenerator<Batch> {
  const [head, all] = await peek(chunks);
  const encoding = detectEncoding(head, stated);
  // In these, what a byte means depends on those before it.
  const mayCut = !/2022/.test(encoding);
  const comma = unitOf(",", encoding);
  const splitter = new LineSplitter(stated);
  let offset = 0;
  let unended = 0;
  for await (const chunk of all) {
    const cut = mayCut && unended > wholeSize() / 2 ? asBuffer(chunk).indexOf(comma) : -1;
    const isCut = cut >= 0 && (offset + cut) % comma.length === 0;
    const before = isCut ? splitter.push(chunk.subarray(0, cut)) : [];
    if (isCut && !before.length) yield [[], splitter.push(unitOf("\n", encoding))[0]];
    const lines = before.concat(splitter.push(isCut ? chunk.subarray(cut) : chunk));
    offset += chunk.length;
    unended = lines.length ? 0 : unended + chunk.length;
    yield [lines];
  }
  yield [splitter.end()];
}
