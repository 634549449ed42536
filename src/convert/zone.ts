import { DAY, NO_SUCH_DATE } from "./calendar.js";
import type { Localize } from "./date.js";
import { doubt } from "./reading.js";

const zones = new Map<string, Localize>();

function createLocalize(timeZone: string): Localize {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  const offsetAt = (time: number): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(\D)(\d+):(\d+):?(\d+)?/.exec(format.format(time)) ?? [];
    return (sign === "+" ? 1000 : -1000) * ((+hours * 60 + +minutes) * 60 + +seconds) + 0;
  };
  return (wall, hasClock) => {
    if (Math.abs(wall) > (1e8 - 2) * DAY) return NO_SUCH_DATE;
    const before = offsetAt(wall - DAY);
    const after = offsetAt(wall + DAY);
    if (before === after) return wall - before;
    // The clocks change about now, so this wall time may occur once, twice or never.
    const [first, second] = [before, after].filter((offset) => offsetAt(wall - offset) === offset);
    if (!hasClock) return wall - (first ?? before);
    if (first === undefined) return NO_SUCH_DATE;
    return second === undefined
      ? wall - first
      : doubt("ambiguous", "a time that occurs twice in this timeZone; only an offset settles it");
  };
}

/** Reads wall-clock times in an IANA zone. */
export function localizeIn(timeZone: string): Localize {
  let localize = zones.get(timeZone);
  if (!localize) zones.set(timeZone, (localize = createLocalize(timeZone)));
  return localize;
}
