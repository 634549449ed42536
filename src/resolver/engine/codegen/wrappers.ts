// The emitters of the kinds that hand their value to another resolver, or to a callback.
import { isNothing } from "../../../base/convert/nothing.js";
import { parsePlain } from "../../../base/json/read.js";
import { isLeaf } from "../node/node.js";
import type { CustomKind, JSONKind, Node, PipeKind, TransformKind } from "../node/structure.js";
import { reportThrow } from "./seam.js";
import type { Site } from "./site.js";
import { either, guarded, lines, when } from "./syntax.js";

/**
 * The frame of a wrapper's code, which takes the values for which all `conditions` hold. There is
 * none where the modifiers would have to look at what `body` gives.
 */
export function emitWrapper(site: Site, conditions: string[], body: string): string | undefined {
  const { node, value, dialect, program } = site;
  const { allowsNothing } = node;
  if (node.barsUndefined || (node.checks && node.kind.computes)) return undefined;
  const hasOtherNothings = dialect?.singletons || (dialect?.empty && node.kind.spellsEmpty);
  if (allowsNothing && hasOtherNothings) return undefined;
  const isSomething = allowsNothing ? `!${program.bind("isNothing", isNothing)}(${value})` : "";
  const tests = [isSomething, ...conditions].filter(Boolean).join(" && ");
  const code = lines(body, either(`isFail(${value})`, site.fail, site.fit));
  return tests ? either(tests, code, site.miss) : code;
}

/** A trial keeps stand-ins from callbacks, which is the interpreter's to do. */
export const noTrial = ({ mayBeTrial }: Site): string => (mayBeTrial ? "!run.isTrial" : "");

/** Statements that put the result of a call in the value's place. */
const emitCall = (name: string, call: string, site: Site): string =>
  guarded(`${site.value} = ${call};`, site.step(reportThrow(name), site.value, "error"));

export function emitMap({ inner, transform }: TransformKind, site: Site): string | undefined {
  const { value, program } = site;
  const call = emitCall("map", `${program.bind("transform", transform)}(${value})`, site);
  const body = lines(site.inner(inner(), value, true), when(`!isFail(${value})`, call));
  return emitWrapper(site, [noTrial(site)], body);
}

/** Whether a node may read JSON text, whose digits must then reach the resolver after it. */
function mayReadText({ kind }: Node): boolean {
  return kind.name === "map" ? mayReadText(kind.inner()) : !isLeaf(kind);
}

export function emitPipe(kind: PipeKind, site: Site): string | undefined {
  const { inner, next, readNext, keepsDialect } = kind;
  if (mayReadText(inner()) || !keepsDialect(site.dialect)) return undefined;
  const { value } = site;
  const first = site.inner(inner(), value, true);
  const second = either(
    `isWrapper(${value})`,
    site.step(readNext, value, value),
    site.inner(next, value),
  );
  return emitWrapper(site, [noTrial(site)], lines(first, when(`!isFail(${value})`, second)));
}

export function emitCustom({ call }: CustomKind, site: Site): string | undefined {
  if (!call) return undefined;
  const { value, dialect, program } = site;
  const code = `${program.bind("call", call)}(${value}, ${program.bind("dialect", dialect)})`;
  const isPlain = [`!isUnreadable(${value})`, "!run?.context.digits"];
  return site.audits ? undefined : emitWrapper(site, isPlain, emitCall("custom", code, site));
}

export function emitJSON({ inner }: JSONKind, site: Site): string | undefined {
  const { value, program } = site;
  const parse = `(held = ${program.bind("parse", parsePlain)}(${value})) !== undefined`;
  return emitWrapper(
    site,
    [parse, "held !== null"],
    lines(`${value} = held;`, site.inner(inner(), value)),
  );
}
