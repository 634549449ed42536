import { Fault } from "../../base/core/issue.js";
import { type Key, safely } from "../../base/core/keys.js";
import { settings } from "../../base/core/settings.js";
import { tooLong } from "../../base/json/read.js";

/** A part of the input, and where it starts. */
export interface Excerpt {
  readonly text: string;
  readonly line: number;
  /** How many characters of the line come before it. */
  readonly indent: number;
}

export interface Listener {
  /** A whole document. If a list was taken out of it, `TAKEN` is all that is left in that list. */
  document(excerpt: Excerpt, isListTaken: boolean): void;
  item?(excerpt: Excerpt, path: Key[], documentLine: number): void;
}

export const TAKEN = "\0taken";

/** What came last, leaving white space aside. */
type Token = "open" | "comma" | "colon" | "value";

interface Level {
  readonly isList: boolean;
  /** The index, or the key as JSON, of the member that is being read. */
  key: Key;
}

const SPACE = new Set([" ", "\t", "\ufeff", "\x1a", "\x1e"]);
const BARE = /[^\s,:"[\]{}]*/y;

/**
 * Finds where objects and lists end in text that comes in pieces, and the items of the list at one
 * path. It checks only as much grammar as shows that it has lost its way: the parser does the rest.
 */
export class Scanner {
  private readonly listener: Listener;
  private readonly path: readonly Key[] | undefined;
  private readonly levels: Level[] = [];
  private last: Token = "open";
  private isInString = false;
  private isEscaped = false;
  /** The text so far of a key that may be on the path. */
  private key: string | undefined;
  private line = 0;
  private column = 0;
  private document = { text: "", line: 0, indent: 0 };
  private item: typeof this.document | undefined;
  private isListTaken = false;
  /** The piece at hand, and the index up to which it has been kept. */
  private text = "";
  private kept = 0;

  constructor(listener: Listener, path?: readonly Key[]) {
    this.listener = listener;
    this.path = path;
  }

  get isOpen(): boolean {
    return this.levels.length > 0;
  }

  /** Takes a line, or a piece of one. After a `Fault` it can take no more. */
  push(text: string, line: number, endsLine: boolean): Fault | undefined {
    this.text = text;
    this.line = line;
    this.kept = 0;
    for (let at = 0; at < text.length; at++) {
      if (this.isInString) at = this.skipString(at);
      else if (!SPACE.has(text[at] as string)) {
        const end = this.take(at);
        if (end < 0) return this.faultAt(at, "unexpected character");
        at = end;
      }
    }
    if (endsLine && this.isInString) return this.faultAt(text.length, "a string is not closed");
    this.column = endsLine ? 0 : this.column + text.length;
    if (!this.isOpen) return undefined;
    const open = this.keep(text.length);
    if (endsLine) open.text += "\n";
    return open.text.length > settings.maxLength ? tooLong() : undefined;
  }

  private faultAt(at: number, cause: string): Fault {
    const place = `line ${this.line}, column ${this.column + at + 1}`;
    return new Fault("json", `invalid JSON at ${place}: ${cause}`);
  }

  /** Adds the text up to an index to the item or the document that is being read. */
  private keep(end: number): typeof this.document {
    const open = this.item ?? this.document;
    open.text += this.text.slice(this.kept, end);
    this.kept = end;
    return open;
  }

  private startAt(at: number): typeof this.document {
    this.kept = at;
    return { text: "", line: this.line, indent: this.column + at };
  }

  /** The index of the quote that ends the string, or the length of the piece. */
  private skipString(from: number): number {
    const { text } = this;
    let at = from;
    for (; at < text.length; at++) {
      if (this.isEscaped) this.isEscaped = false;
      else if (text[at] === "\\") this.isEscaped = true;
      else if (text[at] === '"') break;
    }
    this.isInString = at === text.length;
    if (this.key === undefined) return at;
    this.key += text.slice(from, at + 1);
    if (!this.isInString) {
      (this.levels.at(-1) as Level).key = this.key;
      this.key = undefined;
    }
    return at;
  }

  /** Takes the token that starts at an index. Gives its last index, or -1 if it is out of place. */
  private take(at: number): number {
    const character = this.text[at] as string;
    const { last } = this;
    const level = this.levels[this.levels.length - 1];
    const mayBeValue = level?.isList ? last !== "value" : last === "colon";
    this.last = "value";
    if (character === "{" || character === "[") {
      return !level || mayBeValue ? this.open(at, character === "[") : -1;
    }
    if (!level) return -1;
    switch (character) {
      case "}":
      case "]":
        return level.isList === (character === "]") ? this.close(at, last) : -1;
      case ",":
        this.last = "comma";
        return last === "value" ? this.separate(at, level) : -1;
      case ":":
        this.last = "colon";
        return last === "value" && !level.isList ? at : -1;
      case '"':
        this.isInString = true;
        if (!mayBeValue && this.levels.length <= (this.path?.length ?? 0)) this.key = '"';
        return last === "value" ? -1 : at;
      default:
        BARE.lastIndex = at + 1;
        BARE.test(this.text);
        return mayBeValue ? BARE.lastIndex - 1 : -1;
    }
  }

  private keys(): Key[] {
    return this.levels.map(({ key }) =>
      typeof key === "number" ? key : (safely(() => JSON.parse(key) as string) ?? key),
    );
  }

  private isAtPath(): boolean {
    const { path } = this;
    if (this.isListTaken || path?.length !== this.levels.length) return false;
    return this.keys().every((key, index) => key === path[index] || String(key) === path[index]);
  }

  private get isBetweenItems(): boolean {
    return !!this.item && this.levels.length - 1 === this.path?.length;
  }

  private open(at: number, isList: boolean): number {
    if (!this.isOpen) {
      this.document = this.startAt(at);
      this.isListTaken = false;
    }
    if (isList && this.isAtPath()) {
      this.keep(at + 1).text += JSON.stringify(TAKEN);
      this.item = this.startAt(at + 1);
      this.isListTaken = true;
    }
    this.levels.push({ isList, key: isList ? 0 : "" });
    this.last = "open";
    return at;
  }

  private separate(at: number, level: Level): number {
    if (this.isBetweenItems) {
      this.listener.item?.(this.keep(at), this.keys(), this.document.line);
      this.item = this.startAt(at + 1);
    }
    if (level.isList) level.key = (level.key as number) + 1;
    return at;
  }

  private close(at: number, last: Token): number {
    if (this.isBetweenItems) {
      if (last === "comma") return -1;
      const item = this.keep(at);
      if (last !== "open") this.listener.item?.(item, this.keys(), this.document.line);
      this.item = undefined;
    }
    this.levels.pop();
    if (!this.isOpen) this.listener.document(this.keep(at + 1), this.isListTaken);
    return at;
  }
}
