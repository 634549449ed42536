import { readKey } from "../core/keys.js";
import type { Groups } from "../core/pattern.js";
import { type Doubt, doubt } from "./reading.js";
import { NO_SUCH_DATE, toMilliseconds } from "./time.js";

/**
 * A zone's name, an offset (`+1`, `+0100`, `+01:00`), both or neither. Any word is a name. `+130`
 * is no offset, since it may be what is left of `+1300`.
 */
export const OFFSET =
  / ?(?<zone>[a-z]+)? ?(?:(?<sign>[-+])(?![01]\d\d\b)(?<hours>\d\d?)(?::?(?<minutes>\d\d))?)?/;

/** The names of UTC, and the North American zones of RFC 2822. */
// prettier-ignore
const HOURS_FROM_UTC: Record<string, number> = {
  z: 0, ut: 0, utc: 0, gmt: 0,
  est: -5, edt: -4,
  cst: -6, cdt: -5,
  mst: -7, mdt: -6,
  pst: -8, pdt: -7,
};

/**
 * What may follow an offset: `+0100 (cet)`, `+01:00 cet`, or tags, which are captured. The
 * `-11:00` of `10:00-11:00 est` ends a span of time, and is no offset.
 */
export const ZONE_COMMENT =
  /(?<=[-+]\d\d:?\d\d|z|gmt) ?(?:\(.*\)|(\[.*\])|(?<=[-+]\d{4} |(?:\+|:\d\d:[\d.]+ ?-)\d\d:\d\d )[a-z]{3,5})$/;

/** An IANA name at the end of a text, perhaps in brackets. Oracle adds the abbreviation. */
export const ZONE_NAME = /(?: ?\[| )([a-z]+\/[a-z][-+\w/]*)\]?(?=(?: [a-z]{3,5})?$)/;

export const UNCERTAIN_ZONE: Doubt = /* @__PURE__ */ doubt(
  "type",
  "a time zone of no certain offset",
);

/** Reads what `OFFSET` found, as milliseconds ahead of UTC; undefined if nothing. */
export function readOffset(found: Groups): number | Doubt | undefined {
  const { zone, sign, hours = 0, minutes = 0 } = found;
  if (!zone && !sign) return undefined;
  const zoneHours = zone ? readKey(HOURS_FROM_UTC, zone) : 0;
  // "gmt+1" is certain, and "est+1" and "z+1" are not.
  const isTwofold = zone === "z" ? +hours || +minutes : zoneHours && sign;
  if (typeof zoneHours !== "number" || isTwofold) return UNCERTAIN_ZONE;
  if (+hours > 23 || +minutes > 59) return NO_SUCH_DATE;
  return sign ? toMilliseconds(sign + hours, sign + minutes) : toMilliseconds(zoneHours, 0);
}
