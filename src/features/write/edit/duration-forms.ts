// A new length of time in an old one's notation and units. Servers read a bare number each in their
// own unit, so text never becomes one.
import { readDuration } from "../../../base/convert/duration.js";
import type { Groups } from "../../../base/core/pattern.js";

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];

/** A count without the dust of a division, and without an exponent. */
const tidy = (count: number): string => count.toFixed(9).replace(/\.?0+$/, "");

/** A time as so many of each unit. The last takes what is left, as a fraction. */
function shareOut(time: number, units: readonly number[]): string[] {
  let left = time;
  return units.map((unit, at) => {
    const count = at < units.length - 1 ? Math.floor(left / unit) : left / unit;
    left -= count * unit;
    return tidy(count);
  });
}

function writeClock(time: number, oldHours: string, oldFraction = ""): string {
  const [hours = "", minutes = "", rest = ""] = shareOut(time, [HOUR, MINUTE, SECOND]);
  const [seconds = "", own = ""] = rest.split(".");
  const fraction = own && `.${own.padEnd(Math.max(oldFraction.length - 1, 3), "0")}`;
  const two = (digits: string): string => digits.padStart(2, "0");
  return `${oldHours.length > 1 ? two(hours) : hours}:${two(minutes)}:${two(seconds)}${fraction}`;
}

const CLOCK =
  /^(?<lead>\+0-0 )?(?:(?<minus>-)?\+?\d+(?<joint>\.| days?,? | ))?[-+]?(?<hours>\d+):\d\d:\d\d(?<fraction>\.\d+)?$/;

function asClock(found: Groups, time: number): string {
  const { lead, minus, joint, hours = "", fraction } = found;
  const [size, sign] = [Math.abs(time), time < 0 ? "-" : ""];
  // "1 02:00:00" may be Django's or SQL's, which differ on what a minus before it means.
  const isInDoubt = time < 0 && joint === " " && !lead && !minus;
  if (!joint || isInDoubt) return sign + writeClock(size, hours, fraction);
  // Python and Django put the minus on the days alone, and count the clock forwards from there.
  const countsForwards = !lead && (joint === " " || joint.includes(","));
  const days = countsForwards ? Math.floor(time / DAY) : Math.trunc(time / DAY);
  const clock = writeClock(Math.abs(time - days * DAY), hours, fraction);
  const word = joint.replace(
    /days?/,
    days === 1 || (days === -1 && countsForwards) ? "day" : "days",
  );
  if (countsForwards) return days + word + clock;
  if (joint === ".") return `${sign}${Math.abs(days)}.${clock}`;
  return lead
    ? `${lead}${sign || "+"}${Math.abs(days)} ${sign || "+"}${clock}`
    : days + word + sign + clock;
}

const ISO_UNITS = { W: 7 * DAY, D: DAY, H: HOUR, M: MINUTE, S: SECOND };

/** ISO 8601 takes a fraction only of seconds, so it goes on from the old one's largest unit to those. */
function asISO(old: string, time: number): string {
  const [, start = "P", rest = ""] = /(P(?:0+Y)?(?:0+M)?)(.*)/.exec(old) ?? [];
  const all = Object.entries(ISO_UNITS).filter(
    ([letter]) => letter !== "W" || !(time % ISO_UNITS.W),
  );
  const units = all.slice(
    Math.max(
      all.findIndex(([letter]) => rest.includes(letter)),
      0,
    ),
  );
  // Java and Postgres give each amount its sign, and Postgres takes no other.
  const [outer, inner] = time >= 0 ? ["", ""] : rest.includes("-") ? ["", "-"] : ["-", ""];
  const counts = shareOut(
    Math.abs(time),
    units.map(([, size]) => size),
  );
  const amounts = units.map(([letter], at) => {
    const count = counts[at] ?? "";
    return +count ? inner + count + letter : !time && rest.includes(letter) ? `0${letter}` : "";
  });
  return outer + start + amounts.join("").replace(/-?[\d.]+[HMS]/, "T$&");
}

const AMOUNT = /[-+]?[\d.]+( ?)([a-zµμ]+)/gi;

/** `1h30m`, `2 days and 3 hours`, `@ 1 min ago`. With `addsSeconds`, for a time that those units cannot hold. */
function inUnits(old: string, time: number, addsSeconds: boolean): string {
  const bare = old.replace(/^@ 0$/, "@ 0 secs").replace(/ ago$/, "").replace("0 years 0 mons ", "");
  const isWorded = /\d [a-z]|[a-z]{3}/i.test(bare);
  const text = addsSeconds ? bare + (isWorded ? " 0 seconds" : "0s") : bare;
  const units = [...text.matchAll(AMOUNT)].map(([, , name]) => readDuration(`1${name}`) as number);
  const counts = shareOut(Math.abs(time), units);
  const isAgo = time < 0 && old.startsWith("@");
  let sign = time < 0 && !isAgo ? "-" : "";
  const written = text.replace(AMOUNT, (_, space: string, name: string) => {
    const count = counts.shift() ?? "";
    const word = /^(?!ms|[a-zµμ]s$)[a-z]{3,}$/i.test(name)
      ? name.replace(/s?$/, count === "1" ? "" : "s")
      : name;
    const amount = sign + count + space + word;
    // In Go's notation one minus stands for all.
    if (!isWorded) sign = "";
    return amount;
  });
  return isAgo ? `${written} ago` : written;
}

/** A time, in milliseconds, in the forms that follow an old text. */
export function durationForms(old: string, time: number): string[] {
  const clock = CLOCK.exec(old)?.groups;
  if (clock) return [asClock(clock, time)];
  if (/^[-+]?P/.test(old)) return [asISO(old, time)];
  const [, unit] = /^[-+]?[\d.]+([a-zµμ]+)$/i.exec(old) ?? [];
  const inOneUnit = unit ? [`${time / (readDuration(`1${unit}`) as number)}${unit}`] : [];
  return [inUnits(old, time, false), ...inOneUnit, inUnits(old, time, true)];
}
