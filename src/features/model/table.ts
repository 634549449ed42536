import { type TextKey, TextKeys } from "../../base/core/text-keys.js";
import type { Model } from "./model.js";

/** An id as text, so that 7 and "7" are one id; undefined for a value that is no id. */
const idText = (id: unknown): string | undefined =>
  typeof id === "string" || typeof id === "number" || typeof id === "bigint" ? `${id}` : undefined;

/** The instances of one model in a load. */
export class Table {
  readonly all: Model[] = [];
  private readonly byId = new Map<TextKey, Model>();
  private readonly keys = new TextKeys();
  /** By input object, which ends cycles among records without ids. */
  readonly byInput = new Map<object, Model>();

  add(instance: Model, id: unknown): void {
    this.all.push(instance);
    const text = idText(id);
    if (text !== undefined) this.byId.set(this.keys.of(text), instance);
  }

  find(id: unknown): Model | undefined {
    const text = idText(id);
    return text === undefined ? undefined : this.byId.get(this.keys.of(text));
  }
}
