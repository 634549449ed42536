import { doubt, type Reading } from "./reading.js";
import { DAY, inRange, MAX_TIME, NO_SUCH_DATE } from "./time.js";
import { offsetAt } from "./zone-offset.js";

/**
 * Turns a wall-clock time, written as if in UTC, into the instant that it names. `american` is the
 * offset that its abbreviation, such as CST, has in North America.
 */
export type Localize = (wall: number, hasClock: boolean, american?: number) => Reading<number>;

function toInstant(timeZone: string, wall: number, hasClock: boolean): Reading<number> {
  // `Intl` throws beyond the range of a `Date`, and is asked about the days on either side.
  if (Math.abs(wall) > MAX_TIME - 2 * DAY) return NO_SUCH_DATE;
  const before = offsetAt(timeZone, wall - DAY);
  const after = offsetAt(timeZone, wall + DAY);
  if (before === after) return wall - before;

  // The clocks change about now, so this wall time may occur once, twice or never.
  const occurs = (offset: number): boolean => offsetAt(timeZone, wall - offset) === offset;
  const [first, second] = [before, after].filter(occurs);
  if (!hasClock) return wall - (first ?? before);
  if (first === undefined) return NO_SUCH_DATE;
  if (second === undefined) return wall - first;
  return doubt("ambiguous", "a time that occurs twice in this timeZone; only an offset settles it");
}

/** Whether the North American abbreviations have no rival meaning in a zone. */
function sharesAbbreviations(timeZone: string): boolean {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "short" });
  const isWestern = /^(Europe|America)\/(?!Havana)/.test(format.resolvedOptions().timeZone);
  return isWestern || /(UTC|[SD]T)$/.test(format.format(Date.UTC(2024, 0)));
}

function createLocalize(timeZone: string): Localize {
  const isShared = sharesAbbreviations(timeZone);
  return (wall, hasClock, american) => {
    if (!american) return toInstant(timeZone, wall, hasClock);
    // CST is also the time of China and of Cuba, PST of the Philippines, and EST of Sydney.
    return isShared || toInstant(timeZone, wall, hasClock) === wall - american
      ? inRange(wall - american)
      : doubt("ambiguous", "a zone's abbreviation that may mean another offset in this timeZone");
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
