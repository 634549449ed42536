// What decorators leave on a class, under keys that the ESM and CommonJS builds share.

/** What a field's decorator declares. */
interface Declared {
  readonly name: string;
}

const NOTED: unique symbol = Symbol.for("safeany.members");
const LISTED: unique symbol = Symbol.for("safeany.listed");

interface Marked<T = Declared> {
  /** From standard decorators, inherited ones included. */
  readonly [NOTED]?: { readonly found: Map<string, T>; isOpen: boolean };
  /** From `experimentalDecorators`, the class's own only. */
  readonly [LISTED]?: T[];
}

type Class = new () => object;

/**
 * Notes a member while its class is being examined. Standard decorators learn their class only from
 * an instance: `Symbol.metadata` would need a polyfill, and would differ between compilers.
 */
export function noteMember(instance: object, member: Declared): void {
  const members = (instance.constructor as Marked)[NOTED];
  if (members?.isOpen && Object.hasOwn(instance.constructor, NOTED)) {
    members.found.set(member.name, member);
  }
}

/** Throws if a class was examined before a decorator ran, which would then count for nothing. */
export function checkUnused(type: { readonly name: string }): void {
  if (Object.hasOwn(type, NOTED)) {
    throw new TypeError(
      `${type.name} was used before its decorators ran; turn the static field that uses it into a getter`,
    );
  }
}

/** Lists a member on its class, which `experimentalDecorators` hand over at once. */
export function listMember(type: { readonly name: string }, member: Declared): void {
  checkUnused(type);
  if (!Object.hasOwn(type, LISTED)) Object.defineProperty(type, LISTED, { value: [] });
  (type as Marked)[LISTED]?.push(member);
}

function notedOn<T>(type: Class): Map<string, T> {
  const members = { found: new Map<string, T>(), isOpen: true };
  Object.defineProperty(type, NOTED, { value: members, configurable: true });
  try {
    new type();
  } finally {
    members.isOpen = false;
  }
  return members.found;
}

/** The members that a class and its bases list, each with the last class that does. */
function listedOn<T extends Declared>(type: Class): Map<string, { member: T; owner: Class }> {
  if (!(LISTED in type)) return new Map();
  const listed = listedOn<T>(Object.getPrototypeOf(type) as Class);
  const own = Object.hasOwn(type, LISTED) ? (type as Marked<T>)[LISTED] : undefined;
  for (const member of own ?? []) listed.set(member.name, { member, owner: type });
  return listed;
}

/** A class's members, inherited ones included, whichever way each class was compiled. */
export function membersOf<T extends Declared>(type: Class): T[] {
  const listed = listedOn<T>(type);
  const members = new Map([...listed].map(([name, { member }]) => [name, member]));
  for (const [name, member] of notedOn<T>(type)) {
    // If the class that lists this name has the noted member too, it inherited and overrode it.
    const owner = listed.get(name)?.owner;
    if (!owner || notedOn(owner).get(name) !== member) members.set(name, member);
  }
  return [...members.values()];
}
