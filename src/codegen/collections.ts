// The emitters of arrays, dictionaries and tuples.
import { LONG_ARRAY } from "../core/keys.js";
import type { ArrayKind, DictionaryKind, Node, TupleKind } from "../node/structure.js";
import { dictionaryTest, emitContainer, itemValue } from "./containers.js";
import type { Site } from "./site.js";
import { block, guarded, lines } from "./syntax.js";

/** What sets the loop over one kind of collection apart. */
interface Loop {
  readonly item: Node;
  /** The variable that holds the member's key, and the head of the loop that sets it. */
  readonly key: string;
  readonly head: string;
  /** An expression for the member's input. It may throw. */
  readonly read: string;
  /** An expression for an empty result, and a statement that puts a member into one. */
  readonly create: string;
  readonly store: (result: string, member: string) => string;
}

/** A container's parts for a loop that resolves each member. */
function emitLoop(site: Site, { item, key, head, read, create, store }: Loop) {
  const { program, builds } = site;
  const [result, member, isBroken] = [
    program.name("result"),
    program.name("member"),
    program.name("isBroken"),
  ];
  const loop = block(
    head,
    `let ${member};`,
    guarded(`${member} = ${read};`, `${member} = UNREADABLE;`),
    site.child(item, member, { code: key }),
    item.fragile ? `${isBroken} ||= ${member} === FAIL;` : "",
    builds ? store(result, member) : "",
  );
  return {
    body: lines(`let ${isBroken};`, builds ? `const ${result} = ${create};` : "", loop),
    failures: item.fragile ? [isBroken] : [],
    build: `${site.value} = ${result};`,
  };
}

export function emitArray({ item }: ArrayKind, site: Site): string {
  const { value, program } = site;
  const [length, index] = [program.name("length"), program.name("index")];
  return emitContainer(site, {
    variables: [length],
    test: `Array.isArray(${value})`,
    reads: (leave) =>
      lines(
        `${length} = ${value}.length >>> 0;`,
        `if (${length} > ${LONG_ARRAY} && !isList(${value})) ${leave}`,
      ),
    ...emitLoop(site, {
      item,
      key: index,
      head: `for (let ${index} = 0; ${index} < ${length}; ${index}++)`,
      read: itemValue(value, index),
      create: `new Array(${length})`,
      store: (result, member) => `${result}[${index}] = ${member};`,
    }),
  });
}

export function emitDictionary({ item }: DictionaryKind, site: Site): string {
  const { value, program } = site;
  const [keys, key] = [program.name("keys"), program.name("key")];
  return emitContainer(site, {
    variables: [keys],
    test: dictionaryTest(value),
    reads: () => `${keys} = Object.keys(${value});`,
    ...emitLoop(site, {
      item,
      key,
      head: `for (const ${key} of ${keys})`,
      read: `${value}[${key}]`,
      create: "{}",
      store: (result, member) => `writeKey(${result}, ${key}, ${member});`,
    }),
  });
}

export function emitTuple({ items }: TupleKind, site: Site): string {
  const { value, program } = site;
  const members = items.map((node) => ({ node, variable: program.name("item") }));
  const variables = members.map(({ variable }) => variable);
  return emitContainer(site, {
    variables,
    test: `Array.isArray(${value}) && ${value}.length === ${items.length}`,
    reads: () => lines(...variables.map((name, index) => `${name} = ${itemValue(value, index)};`)),
    body: lines(...members.map(({ node, variable }, index) => site.child(node, variable, index))),
    failures: site.node.fragile ? variables.map((name) => `${name} === FAIL`) : [],
    build: `${value} = [${variables.join(", ")}];`,
  });
}
