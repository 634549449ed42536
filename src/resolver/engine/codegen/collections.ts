// The emitters of arrays, dictionaries, sets, maps and tuples.
import { LONG_ARRAY } from "../../../base/core/keys.js";
import { isPrimitive } from "../node/node.js";
import { isRepeatable } from "../node/repeatable.js";
import type {
  ArrayKind,
  DictionaryKind,
  MapKind,
  Node,
  SetKind,
  TupleKind,
} from "../node/structure.js";
import { type Container, dictionaryTest, emitContainer, itemValue } from "./containers.js";
import { itemFinder } from "./list-forms.js";
import type { Site, Slot } from "./site.js";
import { block, either, guarded, lines, when } from "./syntax.js";
import { emptyCheck } from "./values.js";

/** What sets the loop over one kind of collection apart. */
interface Loop {
  readonly item: Node;
  /** Whether a bad member is dropped. That is left to the interpreter, which starts again. */
  readonly drops?: boolean;
  /** Whether `store` looks at the members, which are then built even for `is`. */
  readonly compares?: boolean;
  readonly head: string;
  /** The member's key in the input. */
  readonly key: Slot;
  /** An expression for the member's input. It may throw. */
  readonly read: string;
  /** An expression for the result so far, and a statement that puts a member into it. */
  readonly create: string;
  readonly store: (result: string, member: string, leave: string) => string;
}

/** A container's parts for a loop that resolves each member. */
function emitLoop(site: Site, loop: Loop): Pick<Container, "body" | "failures" | "build"> {
  const { item, drops, compares, head, key, read, create, store } = loop;
  const { program } = site;
  const builds = site.builds || compares;
  const [result, member] = [program.name("result"), program.name("member")];
  const [isBroken, conversions] = [program.name("isBroken"), program.name("conversions")];
  const body = (leave: string): string =>
    lines(
      `let ${isBroken}, ${conversions} = 0;`,
      builds ? `const ${result} = ${create};` : "",
      block(
        head,
        `let ${member};`,
        guarded(`${member} = ${read};`, `${member} = UNREADABLE;`),
        drops
          ? site.probe(
              item,
              member,
              {
                refuse: leave,
                giveUp: leave,
                converted: `${conversions}++;`,
              },
              compares,
            )
          : site.child(item, member, key),
        item.mayLackBlank ? `${isBroken} ||= isFail(${member});` : "",
        builds ? store(result, member, leave) : "",
      ),
      drops ? block(`while (${conversions}--)`, site.converted) : "",
    );
  return {
    body,
    failures: item.mayLackBlank ? [isBroken] : [],
    build: `${site.value} = ${result};`,
  };
}

const emitLength = (list: string, length: string, leave: string): string =>
  lines(
    `${length} = ${list}.length >>> 0;`,
    `if (${length} > ${LONG_ARRAY} && !isList(${list})) ${leave}`,
  );

export function emitArray(kind: ArrayKind, site: Site): string | undefined {
  const { item, dropInvalid, delimiter } = kind;
  if (dropInvalid && !isRepeatable(item)) return undefined;
  const { value, dialect, program } = site;
  const [length, index] = [program.name("length"), program.name("index")];
  const loopOver = (list: string, key: Slot) =>
    emitLoop(site, {
      item,
      drops: dropInvalid,
      head: `for (let ${index} = 0; ${index} < ${length}; ${index}++)`,
      key,
      read: itemValue(list, index),
      create: `new Array(${length})`,
      store: (result, member) => `${result}[${index}] = ${member};`,
    });

  const hasOtherForms =
    (dialect ?? delimiter) && !(site.audits || site.node.recursive || dropInvalid);
  if (!hasOtherForms) {
    return emitContainer(site, {
      variables: [length],
      test: `Array.isArray(${value})`,
      reads: (leave) => emitLength(value, length, leave),
      ...loopOver(value, { code: index }),
    });
  }

  const [list, keys] = [program.name("list"), program.name("keys")];
  const other = `(held = ${program.bind("itemsIn", itemFinder(kind, dialect))}(${value}))`;
  const loop = loopOver(list, {
    code: `(${keys} ? ${keys}[${index}] : ${index})`,
    isOptional: true,
  });
  return emitContainer(site, {
    variables: [list, keys, length],
    test: `Array.isArray(${value}) || ${other}`,
    reads: (leave) =>
      lines(
        either(
          `Array.isArray(${value})`,
          `${list} = ${value};`,
          `${list} = held.values; ${keys} = held.keys;`,
        ),
        emitLength(list, length, leave),
      ),
    ...loop,
    // Text that is split at a delimiter fits, and has no keys.
    body: (leave) => lines(when(keys, site.converted), loop.body(leave)),
  });
}

export function emitDictionary(kind: DictionaryKind, site: Site): string | undefined {
  const { item, keys: names, dropInvalid } = kind;
  if (dropInvalid && !isRepeatable(item)) return undefined;
  const nameKind = names?.plain && !site.audits ? names.kind : undefined;
  const fits = nameKind && isPrimitive(nameKind) ? nameKind.fits : undefined;
  if (names && !fits) return undefined;

  const { value, program } = site;
  const [keys, key] = [program.name("keys"), program.name("key")];
  return emitContainer(site, {
    variables: [keys],
    test: dictionaryTest(value),
    reads: (leave) =>
      lines(
        `${keys} = Object.keys(${value});`,
        fits ? `if (!${keys}.every(${program.bind("fits", fits)})) ${leave}` : "",
      ),
    ...emitLoop(site, {
      item,
      drops: dropInvalid,
      head: `for (const ${key} of ${keys})`,
      key: { code: key },
      read: `${value}[${key}]`,
      create: "{}",
      store: (result, member) => `writeKey(${result}, ${key}, ${member});`,
    }),
  });
}

/** Under leniency, an array whose items all fit and differ. */
export function emitSet({ item }: SetKind, site: Site): string | undefined {
  const { value, dialect, audits, program } = site;
  if (!dialect || audits || !isRepeatable(item)) return undefined;
  const [length, index] = [program.name("length"), program.name("index")];
  const loop = emitLoop(site, {
    item,
    drops: true,
    compares: true,
    head: `for (let ${index} = 0; ${index} < ${length}; ${index}++)`,
    key: { code: index },
    read: itemValue(value, index),
    create: "new Set()",
    store: (result, member, leave) => when(`${result}.add(${member}).size <= ${index}`, leave),
  });
  return emitContainer(site, {
    variables: [length],
    test: `Array.isArray(${value})`,
    reads: (leave) => emitLength(value, length, leave),
    ...loop,
    body: (leave) => lines(loop.body(leave), site.converted),
  });
}

/** Under leniency, an object whose keys are taken as they are, and whose values all fit. */
export function emitMapOf({ item, keys: names }: MapKind, site: Site): string | undefined {
  const { value, dialect, audits, program } = site;
  const fits = names.plain && isPrimitive(names.kind) && names.kind.fits;
  if (!dialect || dialect.order || audits || !fits || !isRepeatable(item)) return undefined;
  const [keys, key] = [program.name("keys"), program.name("key")];
  const isEmpty = emptyCheck(value, dialect, program);
  const loop = emitLoop(site, {
    item,
    drops: true,
    head: `for (const ${key} of ${keys})`,
    key: { code: key },
    read: `${value}[${key}]`,
    create: "new Map()",
    store: (result, member) => `${result}.set(${key}, ${member});`,
  });
  return emitContainer(site, {
    variables: [keys],
    test: dictionaryTest(value) + (isEmpty && ` && !${isEmpty}`),
    reads: (leave) =>
      lines(
        `${keys} = Object.keys(${value});`,
        when(`!${keys}.every(${program.bind("fits", fits)})`, leave),
      ),
    ...loop,
    body: (leave) => lines(loop.body(leave), site.converted),
  });
}

export function emitTuple({ items, rest }: TupleKind, site: Site): string {
  const { value, program } = site;
  const [length, index] = [program.name("length"), program.name("index")];
  const members = items.map((node) => ({ node, variable: program.name("item") }));
  const variables = members.map(({ variable }) => variable);
  const start = `[${variables.join(", ")}]`;
  const tail =
    rest &&
    emitLoop(site, {
      item: rest,
      head: `for (let ${index} = ${items.length}; ${index} < ${length}; ${index}++)`,
      key: { code: index },
      read: itemValue(value, index),
      create: start,
      store: (result, member) => `${result}.push(${member});`,
    });
  const failures = site.node.mayLackBlank ? variables.map((name) => `isFail(${name})`) : [];
  return emitContainer(site, {
    variables: [length, ...variables],
    test: `Array.isArray(${value})`,
    reads: (leave) =>
      lines(
        emitLength(value, length, leave),
        `if (${length} ${rest ? "<" : "!=="} ${items.length}) ${leave}`,
        ...variables.map((name, at) => `${name} = ${itemValue(value, at)};`),
      ),
    body: (leave) =>
      lines(
        ...members.map(({ node, variable }, at) => site.child(node, variable, at)),
        tail?.body(leave) ?? "",
      ),
    failures: [...failures, ...(tail?.failures ?? [])],
    build: tail?.build ?? `${value} = ${start};`,
  });
}
