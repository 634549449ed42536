import { remember } from "../core/remember.js";
import { abbreviationsOf } from "./abbreviation.js";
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
  /** The offset that an abbreviation such as CST has in North America. */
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

/** Whether the North American abbreviations have no rival meaning in a zone. */
function sharesAbbreviations(timeZone: string): boolean {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "short" });
  const isWestern = /^(Europe|America)\/(?!Havana)/.test(format.resolvedOptions().timeZone);
  return isWestern || /(UTC|[SD]T)$/.test(format.format(Date.UTC(2024, 0)));
}

function createLocalize(timeZone: string): Localize {
  const isShared = sharesAbbreviations(timeZone);
  const goesBy = abbreviationsOf(timeZone);
  const offsetAt = offsetsOf(timeZone);

  const localize: Localize = (wall, hasClock, overlap, { abbreviation, american } = {}) => {
    if (american && isShared) return inRange(wall - american);
    if (Math.abs(wall) > LAST_WALL) return NO_SUCH_DATE;
    const instants = instantsOf(offsetAt, wall);
    if (american) {
      // CST is also the time of China and of Cuba, PST of the Philippines, and EST of Sydney.
      return instants.length === 1 && instants[0] === wall - american
        ? instants[0]
        : doubt("ambiguous", "a zone's abbreviation that may mean another offset in this timeZone");
    }
    const [first, second] = instants.filter(
      (time) => !abbreviation || goesBy(abbreviation, time, wall - time),
    );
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
