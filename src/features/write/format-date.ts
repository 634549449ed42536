import type { Dialect } from "../../base/convert/dialect.js";
import { DIRECTIVES, expandFormat } from "../../base/convert/format.js";
import { offsetAt } from "../../base/convert/zone-offset.js";

const pad = (count: number, width = 2): string => `${count}`.padStart(width, "0");

/** The name at a position among those that a directive takes. */
const nameAt = (letter: string, index: number): string =>
  DIRECTIVES[letter]?.pattern.split("|")[index] ?? "";

/** An offset in milliseconds, as `+02:00` or, with no separator, `+0200`. */
export function formatOffset(offset: number, separator: string): string {
  const minutes = Math.floor(Math.abs(offset) / 60_000);
  return (offset < 0 ? "-" : "+") + pad(Math.floor(minutes / 60)) + separator + pad(minutes % 60);
}

/** Each directive's text, from a date whose UTC fields show the wall clock. */
const TEXTS: Record<string, (wall: Date, offset: number) => string> = {
  Y: (wall) => pad(wall.getUTCFullYear(), 4),
  y: (wall) => pad(wall.getUTCFullYear() % 100),
  m: (wall) => pad(wall.getUTCMonth() + 1),
  B: (wall) => nameAt("B", wall.getUTCMonth()),
  b: (wall) => nameAt("b", wall.getUTCMonth()),
  d: (wall) => pad(wall.getUTCDate()),
  A: (wall) => nameAt("A", wall.getUTCDay()),
  a: (wall) => nameAt("a", wall.getUTCDay()),
  H: (wall) => pad(wall.getUTCHours()),
  I: (wall) => pad(wall.getUTCHours() % 12 || 12),
  p: (wall) => (wall.getUTCHours() < 12 ? "AM" : "PM"),
  M: (wall) => pad(wall.getUTCMinutes()),
  S: (wall) => pad(wall.getUTCSeconds()),
  L: (wall) => pad(wall.getUTCMilliseconds(), 3),
  f: (wall) => pad(wall.getUTCMilliseconds(), 3) + "000",
  z: (_, offset) => formatOffset(offset, ""),
  "%": () => "%",
};

/** An instant in a `strftime` format, on a clock that is `offset` ahead of UTC. `%-d` is unpadded. */
export function formatTime(format: string, time: number, offset: number): string {
  const wall = new Date(time + offset);
  return expandFormat(format).replace(/%(-?)(.)/g, (_, unpadded: string, letter: string) => {
    const text = TEXTS[letter]?.(wall, offset) ?? "";
    return unpadded ? `${+text}` : text;
  });
}

/** How far the dialect's clocks are ahead of UTC at an instant. */
export const offsetFor = (time: number, dialect: Dialect | undefined): number =>
  dialect?.timeZone ? offsetAt(dialect.timeZone, time) : 0;
