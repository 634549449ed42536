import { abbreviationsOf } from "./abbreviation.js";
import type { Dialect } from "./dialect.js";
import { UNCERTAIN_ZONE } from "./offset.js";
import { doubt, type Reading } from "./reading.js";
import { DAY, inRange, MAX_TIME, NO_SUCH_DATE } from "./time.js";
import { offsetAt } from "./zone-offset.js";

/** What is known of a wall-clock time besides its reading. */
export interface Hints {
  readonly overlap?: Dialect["overlap"];
  /** The abbreviation that follows it, in lower case. */
  readonly abbreviation?: string;
  /** The offset that this abbreviation, such as CST, has in North America. */
  readonly american?: number;
}

/** Turns a wall-clock time, written as if in UTC, into the instant that it names. */
export type Localize = (wall: number, hasClock: boolean, hints?: Hints) => Reading<number>;

/** The instants at which a zone's clocks show a time, in order: one, or at a change two or none. */
function instantsOf(timeZone: string, wall: number): number[] {
  const before = offsetAt(timeZone, wall - DAY);
  const after = offsetAt(timeZone, wall + DAY);
  if (before === after) return [wall - before];
  return [wall - before, wall - after].filter((time) => time + offsetAt(timeZone, time) === wall);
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
  return (wall, hasClock, { overlap, abbreviation, american } = {}) => {
    if (american && isShared) return inRange(wall - american);
    // `Intl` throws beyond the range of a `Date`, and is asked about the days on either side.
    if (Math.abs(wall) > MAX_TIME - 2 * DAY) return NO_SUCH_DATE;
    const instants = instantsOf(timeZone, wall);
    if (american) {
      // CST is also the time of China and of Cuba, PST of the Philippines, and EST of Sydney.
      return instants.length === 1 && instants[0] === wall - american
        ? instants[0]
        : doubt("ambiguous", "a zone's abbreviation that may mean another offset in this timeZone");
    }
    const [first, second] = instants.filter(
      (time) => !abbreviation || goesBy(abbreviation, time, wall - time),
    );
    if (!hasClock) return first ?? wall - offsetAt(timeZone, wall - DAY);
    if (first === undefined) return abbreviation ? UNCERTAIN_ZONE : NO_SUCH_DATE;
    if (second === undefined || overlap === "earlier") return first;
    return overlap
      ? second
      : doubt("ambiguous", "a time that occurs twice in its zone; set overlap in lenient()");
  };
}

const zones = new Map<string, Localize>();

/** Reads wall-clock times in an IANA zone. */
export function localizeIn(timeZone: string): Localize {
  let localize = zones.get(timeZone);
  if (!localize) {
    localize = createLocalize(timeZone);
    zones.set(timeZone, localize);
  }
  return localize;
}
