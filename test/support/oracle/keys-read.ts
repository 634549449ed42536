// Which keys of an input a plan reads, for the one case where leniency changes a union's choice.
import { entriesOf, itemsIn, locate, recordIn } from "./given.js";

const beneath = (key, plan, given) => [
  `/${key}`,
  ...keysRead(plan, given).map((path) => `/${key}${path}`),
];

function ofObject({ fields, rest }, given) {
  const record = recordIn(given) ?? {};
  const named = fields.flatMap((field) => {
    const found = locate(field, record, [], {});
    return found
      ? [`/${found.path[0]}`, ...beneath(found.path.join("/"), field.plan, found.given)]
      : [];
  });
  return rest ? [...named, ...Object.keys(record).map((key) => `/${key}`)] : named;
}

const ofEntries = ({ item }, given) =>
  entriesOf(recordIn(given) ?? {}).flatMap(([key, value]) => beneath(key, item, value));

const ofItems = ({ item }, given) =>
  itemsIn(given)?.flatMap(([key, value]) => beneath(key, item, value)) ?? keysRead(item, given);

const ofAll = (plans, given) => plans.flatMap((plan) => keysRead(plan, given));

const READS = {
  object: ofObject,
  dictionary: ofEntries,
  mapOf: ofEntries,
  array: ofItems,
  setOf: ofItems,
  tuple: ({ items }, given) =>
    (itemsIn(given) ?? []).flatMap(([key, value]) => beneath(key, items[key] ?? {}, value)),
  union: ({ options }, given) => ofAll(options, given),
  intersection: ({ parts }, given) => ofAll(parts, given),
};

/** The paths of those keys, as text. */
function keysRead(plan, given) {
  if (plan.inner) return plan.isLoop ? [] : keysRead(plan.inner, given);
  return READS[plan.kind]?.(plan, given) ?? [];
}

/** How many keys one plan reads and another leaves unread, in the objects that both read. */
function countOnlyIn(plan, other, given) {
  const theirs = keysRead(other, given);
  const isInShared = (path) => ["", ...theirs].includes(path.slice(0, path.lastIndexOf("/")));
  return new Set(keysRead(plan, given).filter((path) => isInShared(path) && !theirs.includes(path)))
    .size;
}

/** Whether `later` leaves unread keys that `earlier` reads, and does not read more others. */
export function readsLess(later, earlier, given) {
  const lost = countOnlyIn(earlier, later, given);
  return lost > 0 && lost >= countOnlyIn(later, earlier, given);
}
