// RFC 9557's tags, as in `+01:00[europe/paris][u-ca=hebrew]`. A "!" makes one critical: a reader
// that cannot honour it must not go on. The day is the ISO calendar's, whatever calendar is tagged.
import { safely } from "../core/keys.js";
import { LONG_OFFSET, offsetAt, offsetIn } from "./zone-offset.js";

const MINUTE = 60_000;

/** The zone's tag, which comes first, with its "!" and its name; then the others. */
const TAGS = /^(?:\[(!?)([^\]=]*)\])?(.*)/;
/** Other tags of which none is critical, or else only that of the calendar that a `Date` has. */
const HARMLESS = /^([^!]*|\[!u-ca=(iso8601|gregory)\])$/;

/** The offset of a tag's zone at an instant; undefined if the zone is unknown. */
function taggedOffset(zone: string, time: number): number | undefined {
  if (LONG_OFFSET.test(zone)) return offsetIn(zone);
  // Some engines know "bst" and "cst", but as only one of the zones that go by that name.
  return /^..t$/.test(zone) ? undefined : safely(() => offsetAt(zone, time));
}

/** Whether tags let an instant stand. `offset` is the local one, if the text states it. */
export function tagsAllow(tags: string, time: number, offset?: number): boolean {
  const [, critical, zone, others = ""] = TAGS.exec(tags) ?? [];
  if (!HARMLESS.test(others)) return false;
  const tagged = zone ? taggedOffset(zone, time) : undefined;
  // The offsets of old have seconds, which the text leaves out.
  return tagged === undefined ? !critical : Math.abs(tagged - (offset ?? tagged)) < MINUTE;
}
