import { fingerprint } from "../support/random.js";
import { decoded, differingPlaces, isEqual, partsOf, valueAt } from "./places.js";

const failure = (error) => ({ issues: error.issues ?? [{ message: error.message, path: [] }] });

/** A call's `value`, or the `issues` for which it threw. It is a promise only if the call gave one. */
export function outcomeOf(run, s) {
  try {
    const value = run(s);
    return value instanceof Promise ? value.then((made) => ({ value: made }), failure) : { value };
  } catch (error) {
    return failure(error);
  }
}

/** The places and the issues of a later outcome that no correction accounts for. */
function unexplained({ value }, later, trial, corrections) {
  if (later.issues) {
    return later.issues
      .map((issue) => ({
        ...issue,
        came: valueAt(trial.isText ? decoded(trial.input) : trial.input, issue.path),
      }))
      .filter((issue) => !corrections.some(({ refuses }) => refuses?.(issue, trial)))
      .map(({ path, message }) => ({ path, refused: message }));
  }
  return differingPlaces(value, later.value, ({ was, now, path }) =>
    corrections.some(({ predicts }) =>
      (predicts?.(was, { ...trial, path }) || []).some((predicted) => isEqual(predicted, now)),
    ),
  );
}

/**
 * Runs trials on builds, oldest first. Gives how many values the last build has kept, and a line for each
 * break, shortest first. A value that is not kept is held against the next build in which the call
 * succeeds, or else the last, and only the corrections that came in between can excuse it.
 */
export async function compare(trials, builds, corrections) {
  const breaks = [];
  let held = 0;
  for (const { run, ...trial } of trials) {
    const outcomes = [];
    for (const build of builds) outcomes.push(await outcomeOf(run, build));
    const last = builds.length - 1;
    for (const [from, outcome] of outcomes.slice(0, last).entries()) {
      if (outcome.issues) continue;
      if (isEqual(outcome, outcomes[last])) {
        held++;
        continue;
      }
      const to = outcomes.findIndex((later, at) => at > from && (!later.issues || at === last));
      const [old, next] = [builds[from], builds[to]];
      const since = builds.slice(from + 1, to + 1).map(({ release }) => release);
      const between = corrections.filter((correction) => since.includes(correction.since));
      const parts = partsOf(trial.input);
      const texts = parts.filter((part) => typeof part === "string");
      const known = { dialects: [], defaults: [], ...trial, old, next, parts, texts };
      for (const place of unexplained(outcome, outcomes[to], known, between)) {
        const { seed, name, dialects, input } = trial;
        const line = fingerprint({ at: old.release, ...place, input, name, seed, dialects });
        breaks.push(line.replace(/\s+/g, " "));
      }
    }
  }
  return { held, breaks: breaks.sort((a, b) => a.length - b.length) };
}
