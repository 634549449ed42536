// What several corrections ask about a trial.
import { ABSENT, isEqual } from "../places.js";
import { requestOf } from "../trials/requests.js";

export const HOUR = 3_600_000;
export const LIST_WANTED = /^expected (array|Set),/;
export const NO_ITEM_KEYS = /got an object with none of an item's keys$|^expected Set, got object$/;

/** Whether a value is one that the trial's dialects declare empty, in any spelling. */
export const isEmpty = (value, { dialects = [] }) =>
  dialects
    .flatMap(({ empty = [] }) => empty)
    .some(
      (empty) =>
        isEqual(empty, value) ||
        (typeof value !== "object" &&
          (`${empty}` === `${value}` || `${empty}T00:00:00Z` === value)),
    );

/** The wire value of a field `v` after a change to its record. */
export const edited = (s, field, v, change) =>
  s.edit(s.object({ v: field }).lenient(), { v }, change).v;
export const assigned = (s, field, v, value) => edited(s, field, v, (row) => (row.v = value));

/** The request of one call to a route. */
export const requested = (s, route, call, method = call.body === undefined ? "GET" : "POST") =>
  requestOf(s, s.http.createHttpSchema({ [`${method} /a`]: route }), {}, (api) =>
    api[method.toLowerCase()]("/a", call),
  );

export const escaped = (text) => `${new URLSearchParams({ "": text })}`.slice(1);

/** The key of the query that a place in a request is under. */
export const keyOf = ({ path }) => [...new URLSearchParams(path[1]).keys()][0];

/** What the caller gave for the query's key at a place of a request; `ABSENT` for any other place. */
export const queryValue = (trial) =>
  trial.path[0] === "query" && trial.path.length === 2 ? trial.input.query[keyOf(trial)] : ABSENT;

/** Predicts a key for each item where the caller gave a query a Set. */
export const itemsOfSet = (_, trial) =>
  queryValue(trial) instanceof Set && [[...queryValue(trial)].map(escaped)];
