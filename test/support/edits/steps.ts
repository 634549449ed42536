// What callers do to a record. Each step runs twice: on the result, and on its shadow.
import { cell, madeFrom, STAND_IN } from "./shadow.js";

/** How a step makes and reads a number, and puts a list in the place of the one that it came from. */
export const ON_RESULT = { number: (value) => value, read: (n) => n, from: (_, list) => list };
export const ON_SHADOW = { number: cell, read: ({ value }) => value, from: madeFrom };

/** These change a list where it is. `i` and `j` are positions that it has. */
const IN_PLACE = {
  push: (list, { fresh }) => list.push(fresh()),
  unshift: (list, { fresh }) => list.unshift(fresh()),
  pop: (list) => list.pop(),
  shift: (list) => list.shift(),
  reverse: (list) => list.reverse(),
  sort: (list, { size }) => list.sort((a, b) => size(b) - size(a)),
  remove: (list, { i }) => list.splice(i, 1),
  insert: (list, { i, fresh }) => list.splice(i, 0, fresh()),
  truncate: (list, { i }) => (list.length = i),
  assign: (list, { i, fresh }) => (list[i] = fresh()),
  fill: (list, { i, fresh }) => list.fill(fresh(), i, i + 1),
  copyWithin: (list, { i, j }) => list.copyWithin(i, j, j + 1),
  swap: (list, { i, j }) => list.length && ([list[i], list[j]] = [list[j], list[i]]),
  rotate: (list) => list.length && list.push(list.shift()),
  lastToFront: (list) => list.length && list.unshift(list.pop()),
  move: (list, { i, j }) => list.splice(j, 0, ...list.splice(i, 1)),
  moveOver: (list, { i, other }) => other.push(...list.splice(i, 1)),
  copyOver: (list, { other }) => other.push(...list),
  findAndCopy: (list, { size, other }) => list.some((own) => size(own) < 1 && other.push(own)),
  partition: (list, { size, other }) => list.filter((own) => size(own) > 0 || !other.push(own)),
  look: (list, { size }) => list.map(size),
};

/** These give a list to put in the old one's place. */
const REMAKES = {
  filter: (list, { size }) => list.filter((item) => size(item) % 2 === 0),
  slice: (list, { i }) => list.slice(i),
  concat: (list, { fresh }) => list.concat(fresh()),
  concatOther: (list, { other }) => list.concat(other),
  toSorted: (list, { size }) => list.toSorted((a, b) => size(a) - size(b)),
  toReversed: (list) => list.toReversed(),
  toSpliced: (list, { i }) => list.toSpliced(i, 1),
  with: (list, { i, fresh }) => (list.length ? list.with(i, fresh()) : list),
  spread: (list, { fresh }) => [fresh(), ...list],
  map: (list) => list.map((item) => item),
  flatMap: (list) => list.flatMap((item) => [item]),
  from: (list) => Array.from(list),
  reduce: (list) => list.reduce((all, item) => [item, ...all], []),
};

const ON_RECORD = {
  replaceList: (record, { key, fresh }) => (record[key] = [fresh()]),
  deleteList: (record) => delete record.b,
  swapLists: (record) => record.b && ([record.a, record.b] = [record.b, record.a]),
  moveList: (record) => record.b && ((record.a = record.b), delete record.b),
  swapLines: (record) => ([record.x, record.y] = [record.y, record.x]),
  assignField: ({ x }, { number }) => (x.n = number()),
  // To assign a value that was read from a field is to vouch for it.
  copyField: ({ x, y }, { copy }) => (x.n = copy(y.n)),
  fieldToList: ({ x, a }, { isLine, copy }) => a.push(isLine ? x : copy(x.n)),
  spreadLine: (record, { number }) => (record.x = { ...record.x, id: number() }),
};

const NAMES = Object.keys({ ...IN_PLACE, ...REMAKES, ...ON_RECORD });

export const drawStep = (random) => ({
  name: random.pick(NAMES),
  key: random.pick(["a", "a", "b"]),
  at: [random.below(12), random.below(12)],
  value: random.chance(0.15) ? STAND_IN : 1000 + random.below(1000),
});

export function takeStep(record, { name, key, at, value }, item, side) {
  const [list, other = []] = key === "a" ? [record.a, record.b] : [record.b, record.a];
  const [i, j] = at.map((position) => position % (list?.length || 1));
  const isLine = item === "line";
  const number = () => side.number(value);
  const fresh = () => (isLine ? { id: side.number(1), n: number() } : number());
  const size = (own) => side.read(isLine ? own.n : own);
  const copy = (own) => side.number(side.read(own));
  const given = { key, i, j, other, isLine, number, fresh, size, copy };
  if (name in ON_RECORD) ON_RECORD[name](record, given);
  else if (list && name in IN_PLACE) IN_PLACE[name](list, given);
  else if (list) record[key] = side.from(list, REMAKES[name](list, given));
}
