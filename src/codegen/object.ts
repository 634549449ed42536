import { type Dictionary, writeKey } from "../core/keys.js";
import { holdsUndefined, readField } from "../interpreter/fields.js";
import type { Field, Node } from "../node/structure.js";
import { FAIL } from "../run/fail.js";
import type { Run } from "../run/run.js";
import { dictionaryTest, emitContainer, readCode } from "./containers.js";
import type { Site } from "./site.js";

/** A field with the variable that holds its value, and the condition for its key being there. */
interface Entry {
  readonly field: Field;
  readonly variable: string;
  readonly present: string | undefined;
}

// Each key that may be absent doubles the literals, so only the first few get their own.
const MAX_BRANCHES = 2;

const isAlwaysDefined = (node: Node): boolean =>
  !node.optional && !node.checks?.some((check) => check.repair) && !!node.kind.alwaysDefined;

/** Builds the result in `target`, as one literal wherever it can: that is what engines do best. */
function emitResult(site: Site, entries: readonly Entry[], target: string): string {
  const keyOf = ({ field }: Entry): string => site.literal(field.key);
  // Only a computed "__proto__" is an ordinary key.
  const literal = (listed: readonly Entry[]): string =>
    `${target}={${listed.map((entry) => `${entry.field.key === "__proto__" ? `[${keyOf(entry)}]` : keyOf(entry)}:${entry.variable}`).join()}};`;
  const unsure = entries.filter((entry) => entry.present);
  const [first] = unsure;
  if (!first) return literal(entries);

  if (unsure.length <= MAX_BRANCHES) {
    const kept = entries.map((entry) =>
      entry === first ? { ...entry, present: undefined } : entry,
    );
    const left = entries.filter((entry) => entry !== first);
    return `if(${first.present}){${emitResult(site, kept, target)}}else{${emitResult(site, left, target)}}`;
  }
  const start = entries.indexOf(first);
  const writes = entries.slice(start).map((entry) => {
    const key = keyOf(entry);
    const write = entry.field.isOrdinary
      ? `${target}[${key}]=${entry.variable};`
      : `${site.bind(writeKey)}(${target},${key},${entry.variable});`;
    return entry.present ? `if(${entry.present}){${write}}` : write;
  });
  const allPresent = unsure.map((entry) => entry.present).join("&&");
  return `if(${allPresent}){${literal(entries)}}else{${literal(entries.slice(0, start))}${writes.join("")}}`;
}

export function emitObject(
  site: Site,
  fields: readonly Field[],
  readOthers?: (input: Dictionary, result: Dictionary, run: Run) => boolean,
): string | undefined {
  const { value: input, bind } = site;
  const isLoose = site.dialect?.keys;
  // A frame of many variables, many levels deep, would use up the stack before maxDepth.
  if (fields.length > (site.node.recursive ? 64 : 500)) return undefined;
  if (isLoose && fields.some((field) => field.routes)) return undefined;

  const entries = fields.map((field): Entry => {
    const variable = site.name();
    const present = `(${variable}!==undefined||${bind(holdsUndefined)}(${input},${bind(field)}))`;
    return { field, variable, present: isAlwaysDefined(field.node) ? undefined : present };
  });
  const reads = entries.flatMap(({ field, variable }) => {
    if (field.routes) return [];
    const read = `${variable}=${readCode(input, site.literal(field.source))};`;
    // A key that is not there may be there loosely, which is the interpreter's to find.
    return isLoose ? `${read}if(${variable}===undefined)throw 0;` : read;
  });
  const children = entries.map(({ field, variable }) =>
    field.routes
      ? site.step((holder, run) => readField(field, holder as Dictionary, run), variable, input)
      : site.child(field.node, variable, field.source),
  );
  const failed = entries
    .filter(({ field }) => field.node.fragile)
    .map(({ variable }) => `${variable}===${bind(FAIL)}`);

  const result = site.name();
  const whole = site.name();
  let build = site.build ? emitResult(site, entries, result) : `${result}={};`;
  if (readOthers) {
    const act = (holder: unknown, run: Run, made: unknown): boolean =>
      readOthers(holder as Dictionary, made as Dictionary, run);
    children.push(build, site.step(act, whole, input, result));
    failed.push(`!${whole}`);
    build = "";
  }
  return emitContainer(site, {
    variables: [result, whole, ...entries.map((entry) => entry.variable)],
    test: dictionaryTest(site),
    reads: reads.join(""),
    body: children.join(""),
    failed: failed.join("||"),
    build: `${build}${input}=${result};`,
  });
}
