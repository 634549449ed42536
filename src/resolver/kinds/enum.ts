import { readBoolean } from "../../base/convert/boolean.js";
import type { Dialect } from "../../base/convert/dialect.js";
import { readBigint, readNumber, readString } from "../../base/convert/number.js";
import { certain, doubt } from "../../base/convert/reading.js";
import { preview } from "../../base/core/preview.js";
import { isObject } from "../../base/core/values.js";
import type { Literal, MembersKind } from "../engine/node/structure.js";
import { define, type Resolver } from "../resolver.js";
import { settle } from "./helpers/scalar.js";

/** A resolver for one of several values. */
export interface EnumResolver<T> extends Resolver<T, T> {
  readonly values: readonly T[];
  /** Whether unknown members are kept. */
  readonly open: boolean;
}

/** A resolver for one value. */
export interface LiteralResolver<T> extends Resolver<T, T> {
  readonly value: T;
}

/** The members, and any other value of their type. Editors still suggest the members. */
type Opened<T> = T | (T extends string ? string & {} : T extends number ? number & {} : never);

/** What is left of a value without its case, outer spaces and type; undefined for a container. */
export function looseForm(value: unknown): string | undefined {
  if (typeof value === "string") return value.trim().toLowerCase();
  const isPrintable =
    typeof value === "number" || typeof value === "boolean" || typeof value === "bigint";
  return isPrintable ? `${value}` : undefined;
}

/** What each kind that a literal can have would make of a value: `"1"` gives "1", 1, 1n and true. */
export const readingsOf = (value: unknown, dialect: Dialect | undefined): Literal[] =>
  [readString(value), readNumber(value, dialect), readBigint(value, dialect), readBoolean(value)]
    .map(certain<Literal>)
    .filter((reading) => reading !== undefined);

/** Members as they complete "expected …". */
export function listMembers(members: readonly unknown[]): string {
  const shown = members.slice(0, 8).map((member) => preview(member));
  return shown.join(" | ") + (members.length > 8 ? " | …" : "");
}

const TWO_MEMBERS = /* @__PURE__ */ doubt(
  "ambiguous",
  "a value close to two of them; only the exact spelling settles it",
);

/** Leaves a value to `read`, which counts it for a union's sake. Generated code would not. */
const UNSPELT = /* @__PURE__ */ doubt("type", "a value that only stands for a member");

function membersKind(
  name: MembersKind["name"],
  members: readonly Literal[],
  open: boolean,
  properties: object,
): MembersKind {
  const expected = listMembers(members);
  const set = new Set<unknown>(members);
  const types = new Set<string>(members.map((member) => typeof member));
  const isText = members.every((member) => typeof member === "string");
  let loose: Map<string | undefined, unknown> | undefined;

  function nearest(value: unknown): unknown {
    if (!loose) {
      loose = new Map();
      for (const member of set) {
        const form = looseForm(member);
        if (form !== undefined) loose.set(form, loose.has(form) ? TWO_MEMBERS : member);
      }
    }
    return loose.get(looseForm(value));
  }

  /** Whether an open enum keeps a value that is no member. */
  function keeps(value: unknown): boolean {
    const isUsable = typeof value === "string" || Number.isFinite(value);
    if (!open || !isUsable || !types.has(typeof value)) return false;
    const member = nearest(value);
    return member === undefined || member === TWO_MEMBERS;
  }

  const fits = (value: unknown): boolean => set.has(value) || keeps(value);

  /** The member that a value stands for without spelling it, as 1 does for `true`. */
  function byKind(value: unknown, dialect: Dialect | undefined): unknown {
    const found = readingsOf(value, dialect).filter(fits);
    // An open enum takes any reading. A listed member comes first, and then text.
    const [member, second] = found.filter((reading) => set.has(reading));
    return second === undefined ? (member ?? found.at(0)) : TWO_MEMBERS;
  }

  return {
    name,
    expected,
    members,
    isOpen: open,
    fits,
    convert(value, dialect) {
      const spelt = nearest(value);
      if (spelt !== undefined || (isText && typeof value === "string")) return spelt;
      return byKind(value, dialect) === undefined ? undefined : UNSPELT;
    },
    properties,
    read(value, run) {
      if (fits(value)) return value;
      const written = run.context.digits?.of(value) ?? value;
      const spelt = nearest(written);
      if (spelt === undefined) run.unspelt++;
      return settle(spelt ?? byKind(written, run.dialect), expected, value, run);
    },
    blank: (mustBeDefined) => members.find((member) => !mustBeDefined || member !== undefined),
    holds: (value) =>
      set.has(value) || (!isObject(value) && value !== null && types.has(typeof value)),
    alwaysDefined: !set.has(undefined),
  };
}

function checkMembers(name: string, members: readonly unknown[]): readonly Literal[] {
  const isLiteral = (value: unknown): boolean =>
    value === null || value === undefined || (looseForm(value) !== undefined && value === value);
  if (members.length && members.every(isLiteral)) return Object.freeze([...members]) as Literal[];
  throw new TypeError(`${name}: expected one or more strings, numbers, booleans or bigints`);
}

/** Exactly one value. Another case, outer spaces and what its kind reads as it are converted. */
export const literal = <const T extends Literal>(value: T): LiteralResolver<T> =>
  define(membersKind("literal", checkMembers("literal", [value]), false, { value }));

/**
 * One of a list of values. The first is the blank, so list the harmless one first. With `open`,
 * unknown members are kept.
 */
function enumeration<const T extends Literal, Open extends boolean = false>(
  members: readonly T[],
  options?: { readonly open?: Open },
): EnumResolver<true extends Open ? Opened<T> : T>;
/** One of a TypeScript enum's members. The first is the blank. With `open`, unknown ones are kept. */
function enumeration<
  const E extends Readonly<Record<string, Literal>>,
  Open extends boolean = false,
>(
  members: E,
  options?: { readonly open?: Open },
): EnumResolver<true extends Open ? Opened<E[keyof E]> : E[keyof E]>;
function enumeration(
  members: object,
  options?: { readonly open?: boolean },
): EnumResolver<Literal> {
  const table = members as Readonly<Record<string, Literal>>;
  // A numeric TypeScript enum also maps each number back to its name.
  const isReverse = (key: string): boolean => {
    const name = table[key];
    return typeof name === "string" && typeof table[name] === "number" && `${table[name]}` === key;
  };
  const values = checkMembers(
    "enum",
    Array.isArray(members)
      ? members
      : Object.keys(table).flatMap((key) => (isReverse(key) ? [] : [table[key]])),
  );
  const open = !!options?.open;
  return define(membersKind("enum", values, open, { values, open }));
}

export { enumeration as enum };
