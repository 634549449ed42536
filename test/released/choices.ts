// What the options of a trial's unions give on their own. A correction of a union's choice may predict no other value.
import { toText } from "../support/samples.js";
import { outcomeOf } from "./compare.js";
import { decoded, isEqual, isRecord } from "./places.js";

/** A part of the input comes as it is, or out of JSON text, in which a long number keeps its digits. */
export const FORMS = [(value) => value, (value, s) => s.SafeAny.parseJSON(toText(value))];

/** The options of each union in a resolver, as a library builds them. */
function unionsOf(make, s) {
  const unions = [];
  make({ ...s, union: (options, ...rest) => (unions.push(options), s.union(options, ...rest)) });
  return unions;
}

/** For each union, each dialect that may reach it and each part of the input: the options, then and now. */
function choicesOf({ make, dialects, parts, old, next }) {
  const [before, after] = [old, next].map((s) => (make ? unionsOf(make, s) : []));
  const manners = [[], ...dialects.map((dialect) => [dialect]), dialects];
  return before.flatMap((options, union) =>
    manners.flatMap((manner) => {
      const readers = (each, s, form) =>
        each
          .map((option) => manner.reduce((base, dialect) => base.lenient(dialect), option))
          .map((option) => (value) => outcomeOf(() => option.parse(form(value, s))));
      return FORMS.flatMap((form) => {
        const [then, now] = [readers(options, old, form), readers(after[union], next, form)];
        return parts.map((part) => ({ part, then, now }));
      });
    }),
  );
}

/**
 * Each way in which one option gave a value for a part of the input, and another may read that part now.
 * `read` and `other` are the two options, and `instead` is the outcome of the second.
 */
function findSwitches(trial) {
  return choicesOf(trial).flatMap(({ part, then, now }) =>
    then.flatMap((read, loser) => {
      const { value: was, issues } = read(part);
      const others = issues ? [] : now.filter((_, option) => option !== loser);
      return others.map((other) => ({ part, was, read, other, instead: other(part) }));
    }),
  );
}

const known = new WeakMap();
const switchesOf = (trial) =>
  known.get(trial.parts) ?? known.set(trial.parts, findSwitches(trial)).get(trial.parts);

/** The members of a correction by which a union takes another option, where `applies` says so. */
export const choosing = (applies) => ({
  predicts: (was, trial) =>
    switchesOf(trial)
      .filter((change) => !change.instead.issues && isEqual(change.was, was))
      .filter((change) => applies({ ...change, now: change.instead.value }, trial))
      .map(({ instead }) => instead.value),
});

/** As `choosing`, where the other option may also be refused, with its own issues. */
export const choosingOrRefusing = (applies) => ({
  ...choosing(applies),
  refuses: ({ message, path }, trial) =>
    switchesOf(trial).some(
      (change) =>
        change.instead.issues?.some(
          (own) =>
            own.message === message && isEqual(own.path, path.slice(path.length - own.path.length)),
        ) && applies(change, trial),
    ),
});

/** How many keys of a record make a difference to what an option gives. */
function keysRead(read, record) {
  const without = (key) =>
    Object.fromEntries(Object.entries(record).filter(([own]) => own !== key));
  return Object.keys(record).filter((key) => !isEqual(read(without(key)), read(record))).length;
}

/** Whether the other option reads more of a record's keys. */
export const readsMoreKeys = ({ part, read, other }) =>
  isRecord(decoded(part)) && keysRead(other, decoded(part)) > keysRead(read, decoded(part));
