import { isDeclaredEmpty, isZero } from "../../base/convert/empty.js";
import { readKey, safely } from "../../base/core/keys.js";
import { hasNamedKeys, isDictionary, isObject } from "../../base/core/values.js";
import { has, hasTypeOf, isAlwaysDefined, isPrimitive, nodeOf } from "../engine/node/node.js";
import { standIn } from "../engine/node/stand-in.js";
import type { Node, Tag, UnionKind } from "../engine/node/structure.js";
import { FAIL } from "../engine/run/fail.js";
import { begin, canReplay, memorise, recall, replay } from "../engine/run/recall.js";
import type { Run } from "../engine/run/run.js";
import { call, readerOf } from "../engine/tiers.js";
import { define, type Resolver } from "../resolver.js";
import { apply } from "../transforms.js";
import type { AnyResolver, Flat, Infer, InferInput } from "../types.js";
import { choose, isPlainRefusal, type Trial } from "./helpers/choose.js";
import { toDictionary } from "./helpers/containers.js";
import { checkOpen, readOpen, unknownMember } from "./helpers/open.js";
import { findTag, lookUp } from "./helpers/tag.js";

/** A resolver for a value of one of several kinds. */
export interface UnionResolver<Options extends readonly AnyResolver[]> extends Resolver<
  Infer<Options[number]>,
  InferInput<Options[number]>
> {
  readonly options: Options;
}

/** A resolver for tagged objects, which keeps one whose tag it does not know. */
export interface OpenUnionResolver<
  Options extends readonly AnyResolver[],
  Key extends string,
> extends Resolver<
  Infer<Options[number]> | Flat<Record<Key, "unknown"> & { raw: unknown }>,
  InferInput<Options[number]> | Record<string, unknown>
> {
  readonly options: Options;
}

const allowsNothing = ({ kind, nullable, optional }: Node): boolean =>
  !!(nullable || optional) || (isPrimitive(kind) && (kind.fits(null) || kind.fits(undefined)));

function listKinds(options: readonly Node[]): string {
  const listed = [...new Set(options.map((option) => option.kind.expected))].join(" or ");
  return listed.length > 120 ? "one of the union's options" : listed;
}

function unionKind(resolvers: readonly AnyResolver[], openKey?: string): UnionKind {
  if (!Array.isArray(resolvers) || !resolvers.length) {
    throw new TypeError("union: expected a list of one or more resolvers");
  }
  const options = resolvers.map((option, index) => nodeOf(option, `union[${index}]`));
  let expected: string | undefined;
  let search: { readonly found: Tag | undefined } | undefined;
  const tag = (): Tag | undefined => (search ??= { found: findTag(options, openKey) }).found;

  function candidatesFor(value: unknown, run: Run): readonly Node[] | typeof FAIL {
    if (!isObject(value) && isDeclaredEmpty(value, run.dialect) && options.some(allowsNothing)) {
      // "Nothing" is the empty collection only where neither null nor undefined is allowed.
      const left = options.filter((option) => !has(option.kind, "item") || allowsNothing(option));
      // A declared zero becomes nothing before another option converts it.
      return isZero(value, run.dialect ?? {})
        ? left.sort((a, b) => +allowsNothing(b) - +allowsNothing(a))
        : left;
    }
    const found = tag();
    // Only the tag is read from this; the option converts the value itself, in its own dialect.
    const input = found && (hasNamedKeys(value) ? value : toDictionary(value, run.fork()));
    const isTagged = found && input && input !== FAIL && (input === value || !found.hasOthers);
    return isTagged ? lookUp(found, input, run) : options;
  }

  function refuse(value: unknown, run: Run): typeof FAIL {
    // By now every lazy option has been looked up, and can speak for itself.
    expected ??= listKinds(
      options.map(
        (option) => (option.kind.defers && safely(() => option.kind.inner?.())) || option,
      ),
    );
    return run.refuse(expected, value);
  }

  /** Takes over the trial of the chosen option, or reads again if its result cannot serve. */
  function adopt(choice: Trial, value: unknown, run: Run): unknown {
    if (isPlainRefusal(choice)) return refuse(value, run);
    if (!canReplay(choice, run)) return call(choice.option, value, run);
    return replay(choice, run);
  }

  /** The one option that a record's tag names as it is spelt. */
  function optionNamedBy(value: unknown): Node | undefined {
    const found = tag();
    const named =
      found && isDictionary(value) && found.exact.get(readKey(value, found.field.source));
    return named && named.length === 1 ? named[0] : undefined;
  }

  function read(value: unknown, run: Run): unknown {
    // Generated code keeps no memory of such a reading, and callbacks must run as often here.
    const named = optionNamedBy(value);
    if (named) return readerOf(named, value, run)(value, run, named);

    // Under another union's trial, this value may be asked for once per option of that one.
    const known = recall(kind, value, run);
    if (known && run.isTrial && canReplay(known, run)) return replay(known, run);
    const reading = run.isTrial ? begin(kind, value, run) : undefined;
    const own = reading?.run ?? run;

    let winner = known?.winner === undefined ? undefined : options[known.winner];
    const candidates = winner ? [winner] : candidatesFor(value, own);
    let result: unknown = FAIL;
    if (candidates !== FAIL && candidates.length > 1) {
      // Memories that are already there are an enclosing union's to forget.
      const isOutermost = !run.isTrial && !run.memory.depth && !run.memory.remembers;
      const choice = choose(candidates, value, own);
      winner = choice.result === FAIL ? undefined : choice.option;
      result = adopt(choice, value, own);
      if (isOutermost) run.memory.restart();
    } else if (candidates !== FAIL) {
      const only = candidates[0] as Node;
      result = readerOf(only, value, own)(value, own, only);
    }
    if (!reading) return result;
    reading.winner = winner && options.indexOf(winner);
    return memorise(reading, result, run);
  }

  const kind: UnionKind = {
    name: "union",
    expected: listKinds(options),
    options,
    tag,
    open: undefined,
    properties: { options: Object.freeze([...(resolvers as AnyResolver[])]) },
    children: options.map((node) => ({ node })),
    read,
    candidatesFor,
    mayReadList: true,
    spellsEmpty: (value, dialect) => options.some(({ kind }) => kind.spellsEmpty?.(value, dialect)),
    holds: (value) => options.some((option) => hasTypeOf(option, value)),
    alwaysDefined: options.every(isAlwaysDefined),
    blank(mustBeDefined) {
      for (const option of options) {
        const blank = standIn(option, undefined, mustBeDefined);
        if (blank !== FAIL) return blank;
      }
      return FAIL;
    },
  };
  return kind;
}

/** A union that keeps an object whose tag it does not know. */
function openUnionKind(resolvers: readonly AnyResolver[], key: string): UnionKind {
  const closed = unionKind(resolvers, key);
  const unknown = unknownMember(key);
  const checkedTag = (): Tag => {
    const tag = closed.tag();
    checkOpen(key, tag);
    return tag;
  };
  // A lazy option cannot be looked up before the first use.
  if (!closed.options.some((option) => option.recursive)) checkedTag();
  let tag: Tag | typeof FAIL | undefined;
  return {
    ...closed,
    open: { key, unknown },
    read(value, run, node) {
      if (!tag || tag === FAIL) {
        tag = apply("union", checkedTag, undefined, run) as Tag | typeof FAIL;
      }
      return tag === FAIL ? FAIL : readOpen(key, tag, closed.read, value, run, node);
    },
    holds: (value) => hasTypeOf(unknown, value) || !!closed.holds?.(value),
    blank: () => ({ ...(standIn(unknown) as object), raw: undefined }),
  };
}

/**
 * The first option that fits, else the first that converts, else the closest, with only that
 * one's issues. An option does not win by leaving the value's keys unread. Objects that share a
 * literal field are looked up by it.
 */
export function union<const Options extends readonly AnyResolver[]>(
  options: Options,
): UnionResolver<Options>;
/**
 * Objects told apart by the tag that `open` names. One with another tag gives
 * `{ [tag]: "unknown", raw }` with no issue, and that is the stand-in too.
 *
 * @example union([Charge, Refund], { open: "type" })
 */
export function union<
  const Options extends readonly AnyResolver[],
  const Key extends keyof Extract<Infer<Options[number]>, object> & string,
>(options: Options, settings: { readonly open: Key }): OpenUnionResolver<Options, Key>;
export function union(
  options: readonly AnyResolver[],
  settings?: { readonly open: string },
): AnyResolver {
  return define(
    settings?.open === undefined ? unionKind(options) : openUnionKind(options, settings.open),
  );
}
