import { count, printable } from "../../base/core/text.js";

interface Stream {
  write(text: string): unknown;
  readonly isTTY?: boolean;
}

/** What the command needs of `process`. */
export interface Io {
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean; readonly fd?: number };
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** A mistake of the user's: its message is all that is shown, and the exit code is 2. */
export class UsageError extends Error {}

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  ENOSPC: "the disk is full",
};

/** The first line of an error's message, or plain words for a file system's code. */
export function causeOf(error: unknown): string {
  const { code = "", message = String(error) } = Object(error) as Partial<NodeJS.ErrnoException>;
  return CAUSES[code] ?? (message.split("\n")[0] as string);
}

export const warn = ({ stderr }: Io, message: string): void =>
  void stderr.write(`safeany: ${printable(message)}\n`);

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

export type Paint = (style: keyof typeof STYLES, text: string) => string;

/** Colours text for standard output, if that is a terminal and nobody asked for none. */
export function painter({ stdout, env }: Io): Paint {
  const isPlain = !stdout.isTTY || !!env.NO_COLOR || env.TERM === "dumb";
  return (style, text) => (isPlain ? text : `\x1b[${STYLES[style]}m${text}\x1b[0m`);
}

/** A line on standard error that counts records, once the work has gone on for a while. */
export class Progress {
  private readonly io: Io;
  private due = Date.now() + 500;
  private width = 0;

  constructor(io: Io) {
    this.io = io;
  }

  show(records: number): void {
    if (!this.io.stderr.isTTY || Date.now() < this.due) return;
    const text = `${count(records, "record")} read`;
    this.io.stderr.write(`\r${text}`);
    this.width = text.length;
    this.due = Date.now() + 100;
  }

  clear(): void {
    if (this.width) this.io.stderr.write(`\r${" ".repeat(this.width)}\r`);
    this.width = 0;
  }
}
