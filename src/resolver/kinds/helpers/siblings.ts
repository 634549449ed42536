import type { Dialect } from "../../../base/convert/dialect.js";
import { keysOf, readKey, safely, UNREADABLE, writeKey } from "../../../base/core/keys.js";
import { isDictionary, isList, isObject } from "../../../base/core/values.js";
import type { Kind, Node } from "../../engine/node/structure.js";
import type { Siblings } from "../../engine/run/context.js";
import { FAIL } from "../../engine/run/fail.js";
import type { Run } from "../../engine/run/run.js";
import { itemsOf, type Survey, surveyOf } from "./reach.js";

/** Whether a node passes on, unread, all that an object holds. */
export const passesAllOn = ({ kind }: Node): boolean =>
  !!kind.takesAll || (kind.name === "dictionary" && !!kind.item.kind.takesAll);

/** What the other parts of an intersection read of a value. It looks only when first asked. */
export class OtherParts implements Siblings {
  readonly parts: readonly Node[];
  readonly value: unknown;
  private readonly kind: Kind;
  private readonly dialect: Dialect | undefined;
  /** The containers being copied. The data may lead back to one. */
  private readonly open = new Set<unknown>();
  /** The value, or the record that the part at hand made of it. */
  private content: unknown;
  private found: Survey | undefined;

  constructor(
    kind: Kind,
    parts: readonly Node[],
    value: unknown,
    { dialect, context: { siblings } }: Run,
  ) {
    // An intersection may itself be a part of one.
    const outer = siblings instanceof OtherParts && siblings.value === value ? siblings.parts : [];
    this.parts = [...parts, ...outer];
    this.kind = kind;
    this.value = value;
    this.content = value;
    this.dialect = dialect;
  }

  private get survey(): Survey {
    return (this.found ??= surveyOf(this.kind, this.parts, this.content, this.dialect));
  }

  /** Whether it may have let a key be passed on that another part declares. */
  get isUnsure(): boolean {
    if (!this.found) return false;
    return !isObject(this.content) || [...this.found.values()].some((reach) => reach.isUnsure);
  }

  noteConversion(value: unknown, record: object): void {
    if (value !== this.value) return;
    this.content = record;
    this.found = undefined;
  }

  reads(input: object, key: string): boolean {
    return !!this.survey.get(input)?.named.has(key);
  }

  keepsAll(input: object): boolean {
    const reach = this.survey.get(input);
    return !!reach && (reach.passesOthers || reach.readsOthers);
  }

  renames(input: object, key: string): boolean {
    return !!this.survey.get(input)?.renamed.has(key);
  }

  leave(input: object, key: string, value: unknown): unknown {
    return this.survey.get(input)?.taken.has(key) ? this.remainder(value) : value;
  }

  /** A copy of a container without what the other parts take of it; `FAIL` if they take it whole. */
  remainder(value: unknown): unknown {
    if (this.open.has(value)) return FAIL;
    this.open.add(value);
    // Data too deep for the stack is too deep for the other parts, which report it.
    const rest = safely(() => (isList(value) ? this.restOfItems(value) : this.restOfKeys(value)));
    this.open.delete(value);
    return rest ?? FAIL;
  }

  private restOfItems(list: unknown[]): unknown {
    const items = itemsOf(list).map((item) =>
      this.survey.has(item) ? this.remainder(item) : FAIL,
    );
    return !items.length || items.includes(FAIL) ? FAIL : items;
  }

  private restOfKeys(value: unknown): unknown {
    if (!isDictionary(value) || this.survey.get(value)?.readsOthers !== false) return FAIL;
    const rest = {};
    for (const key of keysOf(value) ?? []) {
      const item = this.renames(value, key) ? FAIL : this.leave(value, key, readKey(value, key));
      if (item !== FAIL && item !== UNREADABLE) writeKey(rest, key, item);
    }
    return rest;
  }
}
