import { Digits } from "../../base/core/digits.js";
import { Fault } from "../../base/core/issue.js";
import { isObject, nameOf } from "../../base/core/values.js";
import { bytesOf } from "../../base/json/bytes.js";
import { findDigits, mayLose, type TextListener } from "../../base/json/digits.js";
import { checkFor, type ParseOptions } from "../../base/json/parse.js";
import { readRepaired } from "../../base/json/read.js";
import { nodeOf } from "../../resolver/engine/node/node.js";
import type { Resolved } from "../../resolver/engine/run/result.js";
import type { Resolver } from "../../resolver/resolver.js";
import { failed, wrapAtHand } from "../../wrapper/safe-any.js";
import { audit, type Audited } from "../audit/audit.js";
import { isBlank, type Line, LineSplitter } from "./lines.js";

type Chunk = string | ArrayBufferLike | ArrayBufferView;

/** The part of a web `ReadableStream` that is used. Not every browser lets one be iterated. */
interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Chunk }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/**
 * JSON Lines in pieces of any size, all at once, or from a `readline` interface. Null, the body of a
 * response that has none, has no lines.
 */
export type LineSource = WebStream | AsyncIterable<Chunk> | Iterable<Chunk> | Chunk | null;

/** One line's result. */
export interface ResolvedLine<T> extends Resolved<T> {
  /** The line's number, from 1. Blank lines are counted. */
  readonly line: number;
}

const hasMethod = (source: unknown, name: PropertyKey): boolean =>
  isObject(source) && typeof Reflect.get(source, name) === "function";

/**
 * Whether a source is a `readline` interface, which yields whole lines without their ends. Only the
 * source can tell: "1" and "2" may as well be the chunks of 12.
 */
const isReadline = (source: unknown): source is AsyncIterable<string> =>
  hasMethod(source, "prompt") && hasMethod(source, "setPrompt");

async function* readWebStream(stream: WebStream): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // On a stream that failed, this rejects with the error that is already on its way.
    await reader.cancel().catch(() => undefined);
    reader.releaseLock();
  }
}

async function* withLineEnds(lines: AsyncIterable<string>): AsyncGenerator<string> {
  for await (const line of lines) yield line + "\n";
}

function chunksOf(source: LineSource): AsyncIterable<unknown> | Iterable<unknown> {
  if (source === null) return [];
  if (typeof source === "string" || bytesOf(source)) return [source];
  if (hasMethod(source, "getReader")) return readWebStream(source as WebStream);
  if (isReadline(source)) return withLineEnds(source);
  if (hasMethod(source, Symbol.asyncIterator) || hasMethod(source, Symbol.iterator)) {
    return source as AsyncIterable<unknown> | Iterable<unknown>;
  }
  throw new TypeError(`expected a stream, an iterable, text or bytes, got ${nameOf(source)}`);
}

/** A source's lines, a chunk's worth at a time. */
export async function* linesOf(source: LineSource, encoding?: string): AsyncGenerator<Line[]> {
  const splitter = new LineSplitter(encoding);
  for await (const chunk of chunksOf(source)) yield splitter.push(chunk);
  yield splitter.end();
}

/** A line's value, or a `Fault`. A line with long numbers gives a wrapper, which has their digits. */
export function readLine(line: Line, firstLine: number, options?: ParseOptions): unknown {
  if (typeof line !== "string") return line;
  let digits: Digits | undefined;
  const onText: TextListener = (text, root) => {
    if (mayLose(text)) digits = findDigits(text, root, new Digits());
  };
  const value = readRepaired(line, options?.repair, {
    firstLine,
    onText,
    check: checkFor(options),
  });
  return digits ? wrapAtHand(value, digits) : value;
}

/** A value as `resolve` takes it: a `Fault` goes in as the wrapper of a failed parse. */
export const asInput = (value: unknown): unknown =>
  value instanceof Fault ? failed(value) : value;

/**
 * Resolves each line of JSON Lines from a web or Node stream, a `readline` interface, or any
 * iterable of text or byte chunks. Blank lines are skipped. A broken line gives the stand-in with
 * one issue, and the rest goes on.
 *
 * @example for await (const { line, result, error } of resolveLines(response.body, Order)) { … }
 */
export function resolveLines<T>(
  source: LineSource,
  resolver: Resolver<T>,
  options: ParseOptions & { readonly audit: true },
): AsyncGenerator<ResolvedLine<T> & Audited<T>, void>;
/** Resolves each line of JSON Lines. With `audit: true`, each result has its `notes` too. */
export function resolveLines<T>(
  source: LineSource,
  resolver: Resolver<T>,
  options?: ParseOptions & { readonly audit?: boolean },
): AsyncGenerator<ResolvedLine<T>, void>;
export async function* resolveLines<T>(
  source: LineSource,
  resolver: Resolver<T>,
  options?: ParseOptions & { readonly audit?: boolean },
): AsyncGenerator<ResolvedLine<T>, void> {
  nodeOf(resolver, "resolveLines");
  checkFor(options);
  let line = 0;
  for await (const lines of linesOf(source, options?.encoding)) {
    for (const text of lines) {
      line++;
      if (isBlank(text)) continue;
      const input = asInput(readLine(text, line, options));
      if (options?.audit) yield { line, ...audit(resolver, input) };
      else {
        const { success, result, error, issues } = resolver.resolve(input);
        yield { line, success, result, error, issues };
      }
    }
  }
}
