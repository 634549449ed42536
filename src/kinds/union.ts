import { READ_THREW } from "../core/issue.js";
import { type Dictionary, readKey, safely, UNREADABLE } from "../core/keys.js";
import { hasNamedKeys, nameOf } from "../core/values.js";
import { call, readerOf } from "../engine/tiers.js";
import { findField, TWO_KEYS } from "../interpreter/fields.js";
import { LooseKeys } from "../interpreter/loose-keys.js";
import { hasTypeOf, isAlwaysDefined, nodeOf } from "../node/node.js";
import { standIn } from "../node/stand-in.js";
import type { Node, Tag, UnionKind } from "../node/structure.js";
import { define, type Resolver } from "../resolver/resolver.js";
import type { AnyResolver, Infer, InferInput } from "../resolver/types.js";
import { FAIL } from "../run/fail.js";
import { begin, canReplay, memorise, recall, replay } from "../run/memo.js";
import type { Run } from "../run/run.js";
import { listMembers, looseForm } from "./enum.js";
import { type Choice, choose, isPlainRefusal } from "./helpers/choose.js";
import { toDictionary } from "./helpers/containers.js";
import { findTag } from "./helpers/tag.js";

/** A resolver for a value of one of several kinds. */
export interface UnionResolver<Options extends readonly AnyResolver[]> extends Resolver<
  Infer<Options[number]>,
  InferInput<Options[number]>
> {
  readonly options: Options;
}

/** The options that an input's tag names, or `FAIL` with one issue at the tag. */
function lookUp({ field, exact, loose }: Tag, input: Dictionary, run: Run): Node[] | typeof FAIL {
  const direct = exact.get(readKey(input, field.source));
  if (direct) return direct;
  const { path, value, isAmbiguous } = findField(
    field,
    input,
    run.dialect?.keys && new LooseKeys(input, new Set()),
  );
  const options = exact.get(value) ?? loose.get(looseForm(value));
  if (options) return options;
  const mark = run.mark();
  if (isAmbiguous) run.report("ambiguous", TWO_KEYS, "defaulted");
  else if (value === UNREADABLE) run.report("threw", READ_THREW, "defaulted");
  else {
    run.refuse(listMembers([...exact.keys()]), value, {
      code: "type",
      got: `an unknown tag (${nameOf(value)})`,
    });
  }
  run.prefixAll(mark, path);
  return FAIL;
}

function listKinds(options: readonly Node[]): string {
  const listed = [...new Set(options.map((option) => option.kind.expected))].join(" or ");
  return listed.length > 120 ? "one of the union's options" : listed;
}

function unionKind(resolvers: readonly AnyResolver[]): UnionKind {
  if (!Array.isArray(resolvers) || !resolvers.length) {
    throw new TypeError("union: expected a list of one or more resolvers");
  }
  const options = resolvers.map((option, index) => nodeOf(option, `union[${index}]`));
  let expected: string | undefined;
  let search: { readonly found: Tag | undefined } | undefined;
  const tag = (): Tag | undefined => (search ??= { found: findTag(options) }).found;

  function candidatesFor(value: unknown, run: Run): readonly Node[] | typeof FAIL {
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
  function adopt(choice: Choice, value: unknown, run: Run): unknown {
    if (isPlainRefusal(choice)) return refuse(value, run);
    if (!canReplay(choice, run)) return call(choice.option, value, run);
    return replay(choice, run);
  }

  function read(value: unknown, run: Run): unknown {
    // Under another union's trial, this value may be asked for once per option of that one.
    const known = recall(kind, value, run);
    if (known && run.isTrial && canReplay(known, run)) return replay(known, run);
    const memory = run.isTrial ? begin(kind, value, run) : undefined;
    const own = memory?.run ?? run;

    let winner = options[known?.winner ?? -1];
    const candidates = winner ? [winner] : candidatesFor(value, own);
    let result: unknown = FAIL;
    if (candidates !== FAIL && candidates[1]) {
      const choice = choose(candidates, value, own);
      winner = choice.result === FAIL ? undefined : choice.option;
      result = adopt(choice, value, own);
      if (!run.isTrial && !run.trail.depth) run.trail.restart();
    } else if (candidates !== FAIL) {
      const only = candidates[0] as Node;
      result = readerOf(only, value, own)(value, own, only);
    }
    if (!memory) return result;
    memory.winner = winner && options.indexOf(winner);
    return memorise(memory, result, run);
  }

  const kind: UnionKind = {
    name: "union",
    expected: listKinds(options),
    options,
    tag,
    properties: { options: Object.freeze([...(resolvers as AnyResolver[])]) },
    children: options.map((node) => ({ node })),
    read,
    candidatesFor,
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

/**
 * The first option that fits, else the first that converts, else the closest, with only that
 * one's issues. An option does not win by leaving the value's keys unread. Objects that share a literal field are looked up by it.
 */
export const union = <const Options extends readonly AnyResolver[]>(
  options: Options,
): UnionResolver<Options> => define(unionKind(options));
