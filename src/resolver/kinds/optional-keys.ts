// The type of a record whose keys are optional exactly where their values may be undefined.
import type { Flat } from "../types.js";

/** `Values` holds, for each key of `T`, the type that decides. */
type Split<T, Values extends Record<keyof T, unknown>> = {
  [K in keyof T as undefined extends Values[K] ? never : K]: T[K];
} & { [K in keyof T as undefined extends Values[K] ? K : never]?: T[K] };

// The compiler cannot tell whether a type parameter holds undefined, and would then know none of the
// keys. So a type parameter is told apart, and counts as defined. `Specimen` does that: a mapping over
// a type that is known is just `0`, but one that has to wait passes for a record.
type Mapping<T> = { [K in keyof T]: 1 };

interface Specimen<T> {
  readonly type: T;
  readonly mapping: Mapping<never extends T ? 0 : 0>;
}

interface Generic {
  readonly mapping: Record<string, 1>;
}

type Probes<T> = { [K in keyof T]: Specimen<T[K]> };
type Settle<P extends Specimen<unknown>> = P extends Generic ? never : P["type"];
type Settled<T> = { [K in keyof T]: Settle<Probes<T>[K]> };

type OptionalKeys<T> = { [K in keyof T]-?: undefined extends T[K] ? K : never }[keyof T];

/** One probe of all the keys spares most records the others. */
type KeysProbe<T> = T extends unknown ? Specimen<OptionalKeys<T>> : never;

type Known<T> = [OptionalKeys<T>] extends [never] ? T : Split<T, T>;

export type Optionalised<T> = Flat<KeysProbe<T> extends Generic ? Split<T, Settled<T>> : Known<T>>;
