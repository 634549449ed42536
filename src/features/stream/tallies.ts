/** What is known of the first sighting. */
export interface First {
  readonly example: string | null;
  readonly firstSeen: string;
}

/** The sightings of one code at one path. */
export type Tally<Code, More> = First &
  More & {
    readonly path: string;
    readonly code: Code;
    count: number;
    records: number;
    /** The number of the last record counted, so that one with many sightings counts once. */
    last: number;
  };

/** Counts by path and code, in bounded memory. */
export class Tallies<Code extends string, More> {
  private readonly byKey = new Map<string, Tally<Code, More>>();
  private readonly maxRows: number;

  constructor(maxRows: number) {
    this.maxRows = maxRows;
  }

  at(wanted: string, code: Code, first: () => First & More): Tally<Code, More> {
    const { byKey } = this;
    const known = byKey.get(code + wanted);
    if (known) return known;
    const path = byKey.size < this.maxRows ? wanted : "(other paths)";
    // Cloned, because a piece of a string keeps all of that string alive.
    const tally =
      byKey.get(code + path) ??
      structuredClone({ path, code, ...first(), count: 0, records: 0, last: 0 });
    byKey.set(code + tally.path, tally);
    return tally;
  }

  /** Counts one sighting in a record. */
  count(path: string, code: Code, record: number, first: () => First & More): Tally<Code, More> {
    const tally = this.at(path, code, first);
    tally.count++;
    if (tally.last !== record) tally.records++;
    tally.last = record;
    return tally;
  }

  /** Those that touch the most records first. */
  sorted(): Tally<Code, More>[] {
    return [...this.byKey.values()].sort(
      (a, b) => b.records - a.records || (`${a.path} ${a.code}` < `${b.path} ${b.code}` ? -1 : 1),
    );
  }
}
