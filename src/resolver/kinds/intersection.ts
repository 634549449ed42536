import type { Dictionary } from "../../base/core/keys.js";
import { isList } from "../../base/core/values.js";
import { has, hasTypeOf, nodeOf } from "../engine/node/node.js";
import { standIn } from "../engine/node/stand-in.js";
import type { Node, Others } from "../engine/node/structure.js";
import { FAIL } from "../engine/run/fail.js";
import type { Run } from "../engine/run/run.js";
import { call } from "../engine/tiers.js";
import { define, modify, type Resolver, type ResolverOf } from "../resolver.js";
import type { AnyResolver, Flat } from "../types.js";
import { mergeAll } from "./helpers/merge.js";
import { OtherParts, passesAllOn } from "./helpers/siblings.js";
import type { ObjectResolver } from "./object-types.js";
import { shapeKind } from "./object.js";

type All<Parts, Side extends "input" | "output"> = Parts extends readonly [
  infer First extends AnyResolver,
  ...infer Rest,
]
  ? First["~types"][Side] & All<Rest, Side>
  : unknown;

type Merged<T> = T extends Dictionary ? Flat<T> : T;

/** Plain objects become one object, so that `strict` knows the keys of them all. */
function mergeShapes(resolvers: readonly AnyResolver[]): AnyResolver | undefined {
  const shape = new Map<string, AnyResolver>();
  let others: Others = "strip";
  for (const resolver of resolvers) {
    const { kind, plain, fallback } = nodeOf(resolver);
    if (!has(kind, "fields") || !plain || fallback || typeof kind.others !== "string") {
      return undefined;
    }
    if (kind.others === "strict") others = "strict";
    for (const [key, field] of Object.entries((resolver as ObjectResolver).shape)) {
      const earlier = shape.get(key) ?? field;
      const { from } = nodeOf(field);
      if (String(from) !== String(nodeOf(earlier).from)) return undefined;
      shape.set(key, earlier === field ? field : modify(intersection([earlier, field]), { from }));
    }
  }
  return define(shapeKind(Object.fromEntries(shape), others));
}

/** Reads with one part, which leaves to the others the keys that only they declare. */
function readPart(part: Node, others: OtherParts, value: unknown, run: Run): unknown {
  const context = run.ownContext();
  const outer = context.siblings;
  context.siblings = others;
  try {
    const result = call(part, value, run);
    const rest = result !== FAIL && passesAllOn(part) ? others.remainder(value) : FAIL;
    return rest === FAIL ? result : rest;
  } finally {
    context.siblings = outer;
  }
}

/** A value that every part accepts. Objects are merged; parts that disagree are an issue. */
export function intersection<const Parts extends readonly [AnyResolver, ...AnyResolver[]]>(
  resolvers: Parts,
): ResolverOf<Merged<All<Parts, "output">>, Merged<All<Parts, "input">>> {
  if (!isList(resolvers) || !resolvers.length) {
    throw new TypeError("intersection: expected a list of one or more resolvers");
  }
  const parts = resolvers.map((part, index) => nodeOf(part, `intersection[${index}]`));
  const sharesRecursion = parts.filter((part) => part.recursive).length > 1;
  const takesWhole = parts.some(({ kind }) => kind.takesAll ?? kind.name === "custom");
  const holds = (value: unknown): boolean => parts.every((part) => hasTypeOf(part, value));
  return (mergeShapes(resolvers) ??
    define({
      name: "intersection",
      expected: (parts[0] as Node).kind.expected,
      parts,
      properties: { parts: Object.freeze([...resolvers]) },
      children: parts.map((node) => ({ node })),
      mayLackBlank: true,
      mayReadList: true,
      read(value, run, { kind }) {
        if (sharesRecursion) run.memory.expectRepeats();
        const fork = run.fork();
        const others = parts.map(
          (part) =>
            new OtherParts(
              kind,
              parts.filter((other) => other !== part),
              value,
              fork,
            ),
        );
        const results = parts.map((part, index) =>
          readPart(part, others[index] as OtherParts, value, fork),
        );
        if (fork.taken && takesWhole) fork.taken.keepsRest = true;
        run.absorb(fork, true);
        if (results.includes(FAIL)) return FAIL;
        if (fork.hasSkipped) return results[0];
        // One part's default for an absent value is no quarrel with another's undefined.
        const given = results.filter((result) => value !== undefined || result !== undefined);
        const merged = given.length ? mergeAll(given) : undefined;
        // An open part may have filled a place that another part left empty.
        const isInDoubt = others.some(({ isUnsure }) => isUnsure);
        return merged === FAIL || (isInDoubt && !holds(merged))
          ? run.report(
              "ambiguous",
              "the parts of the intersection read this differently",
              "defaulted",
              value,
            )
          : merged;
      },
      holds,
      blank() {
        const blanks = parts.map((part) => part.kind.blank());
        const merged = [parts.map((part) => standIn(part)), blanks]
          .map(mergeAll)
          .filter((blank) => blank !== FAIL);
        // Of a string and an enum, the enum's blank is the one that both accept.
        const shared = (): unknown[] =>
          blanks.filter(
            (blank) => blank !== FAIL && resolvers.every((part) => (part as Resolver).is(blank)),
          );
        return [...(merged.length ? merged : shared()), FAIL][0];
      },
    })) as never;
}
