/** How a union's issue lists the generator's tags. */
const ALL_TAGS = '"a" | "B" | 5';

/** A place in the input, with the issues at or beneath it. */
export class Place {
  path = [];
  dialect = {};
  /** Whether a `passthrough` part of an intersection above keeps the keys that are not read here. */
  isOpen = false;

  constructor(issues) {
    this.issues = issues;
  }

  with(changes) {
    return Object.assign(new Place(), this, changes);
  }

  at(...keys) {
    const depth = this.path.length;
    const issues = this.issues.filter(({ path }) =>
      keys.every((key, index) => `${path[depth + index]}` === `${key}`),
    );
    return this.with({ issues, path: [...this.path, ...keys] });
  }

  speaking(dialect) {
    return this.with({ dialect: { ...this.dialect, ...dialect } });
  }

  /** Whether an issue at this very place has one of some codes or actions. */
  reports(...words) {
    return this.issues.some(
      ({ path, code, action }) =>
        path.length === this.path.length && (words.includes(code) || words.includes(action)),
    );
  }

  /**
   * Whether an issue owns up to another value here. A conversion does not. A tag that names no
   * option is reported at the tag, and the whole union gets its stand-in.
   */
  get isExcused() {
    const isBadTag = ({ path, expected }) =>
      path.length === this.path.length + 1 && expected === ALL_TAGS;
    return this.reports("defaulted", "precision") || this.issues.some(isBadTag);
  }

  /** Whether an issue says that what was here was left out, or could not be read at all. */
  get isDropped() {
    return this.reports("threw") || this.issues.some(({ action }) => action === "dropped");
  }

  /** No finding if `holds`; else one that names this place. */
  expect(holds, finding) {
    return holds ? [] : [`${finding} at ${JSON.stringify(this.path)}`];
  }
}
