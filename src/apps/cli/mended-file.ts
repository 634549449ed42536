import { closeSync, openSync, writeFileSync } from "node:fs";
import { safely } from "../../base/core/keys.js";
import { isDictionary, isList } from "../../base/core/values.js";
import { stringifyJSON } from "../../base/json/stringify.js";
import { isAnInput } from "./files.js";
import { causeOf, type Io, UsageError } from "./terminal.js";

function holdsInfinity(value: unknown): boolean {
  if (typeof value === "number") return Math.abs(value) === Infinity;
  return (isList(value) || isDictionary(value)) && Object.values(value).some(holdsInfinity);
}

/** The record's JSON, unless that would turn a number such as 1e400 into null. */
function toWholeJSON(record: unknown): string | undefined {
  const text = stringifyJSON(record);
  return text.includes("null") && holdsInfinity(record) ? undefined : text;
}

/** The file of `--out`: mended records as JSON Lines. */
export class MendedFile {
  /** Whether a record had to be left out. */
  hasGaps = false;
  private readonly path: string;
  private readonly descriptor: number;
  private pending = "";

  constructor(path: string, inputs: readonly string[], io: Io) {
    if (path === "-") {
      throw new UsageError("--out needs a file: the report goes to standard output");
    }
    if (isAnInput(path, inputs, io)) {
      throw new UsageError(`--out ${path} is also an input; choose another file`);
    }
    this.path = path;
    this.descriptor = this.attempt(() => openSync(path, "w"));
  }

  /** False if JSON cannot hold the record, as when it nests too deep or holds an infinity. */
  write(record: unknown): boolean {
    const text = safely(() => toWholeJSON(record));
    if (text !== undefined) this.pending += text + "\n";
    else this.hasGaps = true;
    if (this.pending.length > 65536) this.flush();
    return text !== undefined;
  }

  close(): void {
    this.flush();
    closeSync(this.descriptor);
  }

  private flush(): void {
    const text = this.pending;
    this.pending = "";
    this.attempt(() => writeFileSync(this.descriptor, text));
  }

  private attempt<T>(act: () => T): T {
    try {
      return act();
    } catch (error) {
      throw new UsageError(`cannot write ${this.path}: ${causeOf(error)}`);
    }
  }
}
