import { type Dictionary, safely } from "../../../../base/core/keys.js";
import { isDictionary, isObject, isPlain, timeOf } from "../../../../base/core/values.js";

/** Numbers values so that two get the same number if they hold the same data. */
export class Contents {
  private readonly byValue = new Map<unknown, number>();
  private readonly byText = new Map<string, number>();
  private readonly models: ReadonlySet<unknown>;
  private count = 0;

  /** `models` are the prototypes of the classes whose instances count as plain records. */
  constructor(models: ReadonlySet<unknown>) {
    this.models = models;
  }

  isRecord(value: unknown): value is Dictionary {
    return isDictionary(value) && (isPlain(value) || this.models.has(Object.getPrototypeOf(value)));
  }

  /** An object is looked at only once, so its number stays when it is changed. */
  of(value: unknown): number {
    const known = this.byValue.get(value);
    if (known !== undefined) return known;
    // A cycle ends at this number, which also serves a value that equals only itself.
    const own = this.count++;
    this.byValue.set(value, own);
    const text = isObject(value) ? this.textOf(value) : undefined;
    if (text === undefined) return own;
    const number = this.byText.get(text) ?? own;
    this.byText.set(text, number);
    this.byValue.set(value, number);
    return number;
  }

  /** Undefined for an instance that keeps its data out of sight. */
  private textOf(value: object): string | undefined {
    const all = (parts: Iterable<unknown>): number[] => Array.from(parts, (part) => this.of(part));
    if (Array.isArray(value)) return `list ${all(value).join()}`;
    if (value instanceof Set || value instanceof Map) {
      return `collection ${all(value).sort().join()}`;
    }
    if (value instanceof Uint8Array) return `bytes ${value.join()}`;
    if (timeOf(value) !== undefined) return `time ${timeOf(value)}`;
    const isRecord = this.isRecord(value);
    const json = isRecord ? undefined : safely(() => (value as { toJSON(): unknown }).toJSON());
    if (json !== undefined) return `instance ${this.of(json)}`;
    // A key with undefined in it counts as absent.
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    if (!isRecord && !entries.length) return undefined;
    return `record ${entries
      .map((entry) => all(entry).join(":"))
      .sort()
      .join()}`;
  }
}
