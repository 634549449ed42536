import { Fault } from "../../base/core/issue.js";
import type { Key } from "../../base/core/keys.js";
import { keyFor } from "../../base/core/path.js";
import type { Line } from "../../features/stream/lines.js";
import { readLine } from "../../features/stream/resolve-lines.js";
import { SafeAny } from "../../wrapper/safe-any.js";
import { type Excerpt, Scanner, TAKEN } from "./scanner.js";

/** Takes what is read. Any value may be a `Fault`. */
export interface Sink {
  /** The path of the list whose items may be given one by one. */
  readonly listPath?: readonly Key[];
  /** As `readLine`. */
  readonly read: (text: Line, line: number) => unknown;
  /** A record, its line, and whether it is a document and not one of JSON Lines. */
  record(value: unknown, line: number, isDocument: boolean): void;
  item?(value: unknown, line: number, path: Key[]): void;
  /** The document whose list was given item by item has ended well. */
  endList?(): void;
}

const PLACE = / at line (\d+), column (\d+)/;

/** An excerpt's value, or a `Fault` whose column counts from the start of the line. */
function readExcerpt({ text, line, indent }: Excerpt, { read }: Sink): unknown {
  const value = read(text, line);
  if (!(value instanceof Fault)) return value;
  const message = value.message.replace(PLACE, (place, row: string, column: string) =>
    Number(row) === line ? ` at line ${row}, column ${Number(column) + indent}` : place,
  );
  return new Fault(value.code, message);
}

/** What is wrong with the rest of a document whose list was taken out. */
function faultAround({ text, line }: Excerpt, path: readonly Key[]): Fault | undefined {
  const rest = readLine(text, line);
  if (rest instanceof Fault) {
    return new Fault(rest.code, rest.message.replace(PLACE, " outside the list"));
  }
  const list = path.reduce((step, key) => step.get(keyFor(step.native(), key)), new SafeAny(rest));
  if (list.get(0).native() === TAKEN) return undefined;
  return new Fault("json", "a key of --at comes twice, so it is unclear which list is meant");
}

/** A scanner for documents too long to hold, which hands on each item as soon as it has ended. */
export const streamInto = (sink: Sink): Scanner =>
  new Scanner(
    {
      item: (excerpt, path, line) => sink.item?.(readExcerpt(excerpt, sink), line, path),
      document(excerpt, isListTaken) {
        if (!isListTaken) return sink.record(readExcerpt(excerpt, sink), excerpt.line, true);
        const fault = faultAround(excerpt, sink.listPath ?? []);
        if (fault) sink.record(fault, excerpt.line, true);
        else sink.endList?.();
      },
    },
    sink.listPath,
  );
