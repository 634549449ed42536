// Damaged records, each with a shadow: the result that it gives, in cells that know where they came
// from. Whatever is hidden from a caller has a mark of its own. Nothing here uses the library.

export const STAND_IN = 0;

/** A single value. `raw` is what the input had, if it is a stand-in. */
export const cell = (value, raw) => ({ value, raw });

/** Gives a list or an object the marks of what it hides. */
const hiding = (holder, marks) => Object.defineProperty(holder, "marks", { value: marks });

/** `item` is "number" or "line". Lists that `drop` leave their bad items out. */
export function drawRecord(random, { item, drops }) {
  let count = 100;
  const mark = () => `#${count++}#`;

  function drawNumber() {
    if (random.chance(0.25)) {
      const raw = mark();
      return { wire: raw, shadow: cell(STAND_IN, raw), isBad: true };
    }
    const value = random.chance(0.1) ? STAND_IN : count++;
    return { wire: random.chance(0.5) ? value : `${value}`, shadow: cell(value) };
  }

  function drawLine() {
    const [n, id, more] = [drawNumber(), count++, mark()];
    const shadow = hiding({ id: cell(id), n: n.shadow }, [more]);
    return { wire: { id, n: n.wire, more }, shadow, isBad: n.isBad };
  }

  function drawList() {
    if (random.chance(0.1)) {
      const raw = `[1, ${mark()}`;
      return { wire: raw, shadow: hiding([], [raw]) };
    }
    const items = random.some(4, item === "line" ? drawLine : drawNumber);
    const isShown = ({ isBad }) => !drops || !isBad;
    const dropped = items.filter((each) => !isShown(each)).map(({ wire }) => wire);
    const wires = items.map(({ wire }) => wire);
    const keyed = Object.fromEntries(wires.map((wire, at) => [at * 2, wire]));
    return {
      wire: random.pick([wires, wires, JSON.stringify(wires), wires.length ? keyed : wires]),
      shadow: hiding(
        items.filter(isShown).map(({ shadow }) => shadow),
        JSON.stringify(dropped).match(/#\d+#/g) ?? [],
      ),
    };
  }

  const parts = Object.entries({ a: drawList(), b: drawList(), x: drawLine(), y: drawLine() });
  const all = (side) => Object.fromEntries(parts.map(([key, part]) => [key, part[side]]));
  return { wire: all("wire"), shadow: all("shadow") };
}

/** The marks that a shadow still holds. */
export function marksOf(shadow) {
  if ("value" in shadow) return shadow.raw ? [shadow.raw] : [];
  return [...(shadow.marks ?? []), ...Object.values(shadow).flatMap(marksOf)];
}

/** How often a shadow holds the stand-in's value as real data. */
export function realStandIns(shadow) {
  if ("value" in shadow) return +(shadow.value === STAND_IN && !shadow.raw);
  return Object.values(shadow).reduce((sum, part) => sum + realStandIns(part), 0);
}

/** How often a wire value holds the stand-in's value, inside JSON text too. */
export function writtenStandIns(wire) {
  if (typeof wire === "string" && /^\[.*\]$/.test(wire)) return writtenStandIns(JSON.parse(wire));
  if (typeof wire !== "object") return +(`${wire}` === `${STAND_IN}`);
  return Object.values(wire).reduce((sum, part) => sum + writtenStandIns(part), 0);
}

/** What a caller sees of a shadow. */
export function valueOf(shadow) {
  if ("value" in shadow) return shadow.value;
  if (Array.isArray(shadow)) return shadow.map(valueOf);
  return Object.fromEntries(Object.entries(shadow).map(([key, part]) => [key, valueOf(part)]));
}

/** A list made from another must still answer for what that one hid. */
export const madeFrom = (old, list) => hiding([...list], old.marks ?? []);
