import { remember } from "../core/remember.js";
import { abbreviationsOf, ownOffset } from "./abbreviation.js";
import type { Dialect } from "./dialect.js";
import { UNCERTAIN_ZONE } from "./offset.js";
import { doubt, type Reading } from "./reading.js";
import { DAY, inRange, MAX_TIME, NO_SUCH_DATE } from "./time.js";
import { type Offsets, offsetsOf } from "./zone-offset.js";

/** `Intl` throws beyond the range of a `Date`, and is asked about the days on either side. */
const LAST_WALL = MAX_TIME - 2 * DAY;

/** The abbreviation that follows a wall-clock time. */
interface ZoneName {
  /** In lower case. */
  readonly abbreviation?: string;
  /** The offset that it has in North America, which counts unless the zone itself goes by it. */
  readonly american?: number;
}

/** Turns a wall-clock time, written as if in UTC, into the instant that it names. */
export type Localize = (
  wall: number,
  hasClock: boolean,
  overlap?: Dialect["overlap"],
  name?: ZoneName,
) => Reading<number>;

/** The instants at which a zone's clocks show a time, in order: one, or at a change two or none. */
function instantsOf(offsetAt: Offsets, wall: number): number[] {
  const offsets = new Set([offsetAt(wall - DAY), offsetAt(wall + DAY)]);
  return [...offsets]
    .map((offset) => wall - offset)
    .filter((time) => time + offsetAt(time) === wall);
}

function createLocalize(timeZone: string): Localize {
  const goesBy = abbreviationsOf(timeZone);
  const offsetAt = offsetsOf(timeZone);

  const localize: Localize = (wall, hasClock, overlap, { abbreviation, american } = {}) => {
    if (Math.abs(wall) > LAST_WALL) return NO_SUCH_DATE;
    const [first, second] = instantsOf(offsetAt, wall).filter(
      (time) => !abbreviation || goesBy(abbreviation, time, wall - time),
    );
    if (american) return first ?? inRange(wall - (ownOffset(timeZone, abbreviation) ?? american));
    if (!hasClock) return first ?? wall - offsetAt(wall - DAY);
    if (first === undefined) return abbreviation ? UNCERTAIN_ZONE : NO_SUCH_DATE;
    if (second === undefined || overlap === "earlier") return first;
    return overlap
      ? second
      : doubt("ambiguous", "a time that occurs twice in its zone; set overlap in lenient()");
  };

  // Most times come with no name, and far from a change of the clocks.
  return (wall, hasClock, overlap, name) => {
    const offset = name || Math.abs(wall) > LAST_WALL ? NaN : offsetAt(wall - DAY);
    const isSteady = !Number.isNaN(offset) && offset === offsetAt(wall + DAY);
    return isSteady ? wall - offset : localize(wall, hasClock, overlap, name);
  };
}

/** Reads wall-clock times in an IANA zone. */
export const localizeIn = /* @__PURE__ */ remember(createLocalize, 1000);
