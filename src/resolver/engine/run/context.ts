import type { Digits } from "../../../base/core/digits.js";
import type { NoteCode } from "../../../base/core/issue.js";
import type { Key } from "../../../base/core/keys.js";
import type { TextListener } from "../../../base/json/digits.js";
import type { Log, Mark } from "./log.js";

/** What holds for a whole call. A run shares it with all its forks. */
export interface Context<Run> {
  /** Shown every reading, which is then the interpreter's. */
  watcher: Watcher<Run> | undefined;
  auditor: Auditor<Run> | undefined;
  /** The digits behind the numbers of the texts that were read. */
  digits: Digits | undefined;
  /** The texts that a form gave as whole values, and that could be taken for a list or for null. */
  formValues: Set<unknown> | undefined;
  /** What the other parts of the intersection now being read make of the keys. */
  siblings: Siblings | undefined;
}

/** Follows a run, to learn where each part of the result came from. */
export interface Watcher<Run> {
  /** Asked before a node reads. Its answer comes back to `saw` as `start`. */
  mark(): number;
  /** Shown what a node made of an input since a mark. It gives the result to go on with. */
  saw(node: object, input: unknown, result: unknown, run: Run, since: Mark, start: number): unknown;
  /** Shown what a container got for a member that has raised issues since a mark. */
  sawPart(input: unknown, result: unknown, isStandIn: boolean, run: Run, since: Mark): void;
  /** Told under which key of its result a container has put the member that it last read. */
  sawPut(key: Key, member: unknown): void;
  /** Told the key of a member that a container has left out. */
  sawDrop(key: Key): void;
  readonly onText: TextListener;
}

/** Takes the notes of an audit: what a run lets pass with no issue. */
export interface Auditor<Run> {
  /** Records a note about a value, perhaps under some keys. */
  note(log: Log, code: NoteCode, value: unknown, path?: Key[]): void;
  /** Shown an object that a kind has read, perhaps with the mark before its fields. */
  sawObject(kind: object, input: object, run: Run, start?: Mark): void;
  /** Shown a single value that a node has read. */
  sawValue(node: object, value: unknown, result: unknown, run: Run): void;
}

/** Tells an open or strict object which of its unknown keys another resolver reads. */
export interface Siblings {
  /** Says that a value, such as JSON text, is about to be read as this record. */
  noteConversion(value: unknown, record: object): void;
  reads(input: object, key: string): boolean;
  /** Whether every key of an object is kept, or read as data. */
  keepsAll(input: object): boolean;
  /** Whether the result gets a key of this name from some other place in the input. */
  renames(input: object, key: string): boolean;
  /** What is left of an unknown key's value, to pass on; `FAIL` if nothing. */
  leave(input: object, key: string, value: unknown): unknown;
}
