// The data as a tree. Only the rows that are unfolded exist, and a long list comes a page at a time.
import { count } from "../../../base/core/text.js";
import type { Mark, Row, Rows, Steps } from "../protocol.js";
import { element } from "./dom.js";

export interface Item {
  /** Undefined for the root, and for the line that asks for more rows. */
  readonly row?: Row;
  readonly parent?: Item;
  readonly level: number;
  readonly line: HTMLElement;
  children: Item[];
  /** The line after its children, while it has more of them. */
  more?: Item;
  isOpen: boolean;
  mark?: Mark;
}

interface Hooks {
  readonly rowsAt: (steps: Steps, start: number) => Promise<Rows>;
  readonly onSelect: (item: Item) => void;
  /** Told when other rows have come into view. */
  readonly onUnfold: () => void;
}

/** About how many rows are unfolded at the start. */
const FIRST_ROWS = 120;

function itemFor(parent: Item | undefined, row: Row | undefined, ...content: HTMLElement[]): Item {
  const level = parent ? parent.level + 1 : 0;
  const line = element("div", "row", ...content);
  Object.assign(line, { role: "treeitem", ariaLevel: `${level}`, tabIndex: -1 });
  line.style.setProperty("--level", `${level}`);
  return { row, parent, level, line, children: [], isOpen: false };
}

function rowItem(parent: Item, row: Row): Item {
  const parts = [
    element("span", "twisty"),
    element("span", "key", row.label),
    element("span", `value ${row.type}`, row.preview),
    element("span", "mark"),
  ];
  return itemFor(parent, row, ...parts);
}

/** A line for a key that the data lacks. It is no value, so it cannot be selected. */
function missingLine({ level }: Item, key: string, message: string): HTMLElement {
  const mark = element("span", "mark", element("span", "badge replaced", "missing"), message);
  const line = element(
    "div",
    "row absent",
    element("span", "twisty"),
    element("span", "key", key),
    mark,
  );
  Object.assign(line, { role: "treeitem", ariaLevel: `${level + 1}`, ariaDisabled: "true" });
  line.style.setProperty("--level", `${level + 1}`);
  return line;
}

export class Tree {
  private readonly view: HTMLElement;
  private readonly hooks: Hooks;
  private root = itemFor(undefined, undefined);
  private selected?: Item;
  /** The items in view, from the top. */
  private shown: Item[] = [];

  constructor(view: HTMLElement, hooks: Hooks) {
    this.view = view;
    this.hooks = hooks;
    view.addEventListener("click", ({ target }) => {
      const item = this.shown.find(({ line }) => line.contains(target as Node));
      if (!item) return;
      const isOnTwisty = (target as HTMLElement).className === "twisty";
      if (!item.row || !item.isOpen || isOnTwisty || item === this.selected) void this.toggle(item);
      this.select(item, true);
    });
    view.addEventListener("keydown", (event) => this.press(event) && event.preventDefault());
  }

  get items(): Item[] {
    return this.shown.filter(({ row }) => row);
  }

  /** Shows new data, unfolded from the top down as far as there is room. */
  async reset(): Promise<void> {
    const root = (this.root = itemFor(undefined, undefined));
    const pending = [root];
    let rows = 0;
    for (const item of pending) {
      if (rows > FIRST_ROWS && item.parent?.children[0] !== item) continue;
      if (rows > 3 * FIRST_ROWS) break;
      await this.fetchMore(item);
      item.isOpen = true;
      rows += item.children.length;
      pending.push(...item.children.filter(({ row }) => row?.hasChildren));
    }
    this.render();
    if (root.children[0]) this.select(root.children[0], false);
  }

  /** Gives each item its mark, or with no marks takes them all away. */
  setMarks(items: readonly Item[], marks: readonly Mark[]): void {
    items.forEach((item, index) => {
      const mark = (item.mark = marks[index]);
      const { fate = "", messages = [], issuesInside = 0 } = mark ?? {};
      const inside = issuesInside
        ? [element("span", "badge inside", `${count(issuesInside, "issue")} inside`)]
        : [];
      const own =
        fate && !(fate === "fits" && issuesInside) ? [element("span", `badge ${fate}`, fate)] : [];
      item.line.lastElementChild?.replaceChildren(...own, ...inside, messages.join("; "));
    });
    this.render();
  }

  private async fetchMore(item: Item): Promise<void> {
    const start = item.children.length;
    const { rows, total } = await this.hooks.rowsAt(item.row?.steps ?? [], start);
    // A second click may have asked for the same page.
    if (item.children.length !== start) return;
    item.children.push(...rows.map((row) => rowItem(item, row)));
    const left = total - item.children.length;
    const label = element("span", "more", `Show more (${left.toLocaleString("en-US")} left)`);
    item.more = left ? itemFor(item, undefined, label) : undefined;
  }

  private async toggle(item: Item): Promise<void> {
    const { row, parent } = item;
    const next = parent?.children.length ?? 0;
    if (row && !row.hasChildren) return;
    if (!row && parent) await this.fetchMore(parent);
    else if (!item.children.length) await this.fetchMore(item);
    item.isOpen = !item.isOpen;
    this.render();
    if (!row && parent?.children[next]) this.select(parent.children[next], true);
    this.hooks.onUnfold();
  }

  private render(): void {
    const lines: HTMLElement[] = [];
    this.shown = [];
    const add = (item: Item): void => {
      for (const child of item.more ? [...item.children, item.more] : item.children) {
        this.shown.push(child);
        lines.push(child.line);
        if (child.row?.hasChildren) child.line.ariaExpanded = `${child.isOpen}`;
        if (child.isOpen) add(child);
      }
      for (const [key, message] of item.mark?.missing ?? []) {
        lines.push(missingLine(item, key, message));
      }
    };
    add(this.root);
    const hadFocus = this.view.contains(document.activeElement);
    const { scrollTop } = this.view;
    this.view.replaceChildren(...lines);
    this.view.scrollTop = scrollTop;
    if (hadFocus) this.selected?.line.focus({ preventScroll: true });
  }

  private select(item: Item, takesFocus: boolean): void {
    if (this.selected) Object.assign(this.selected.line, { tabIndex: -1, ariaSelected: "false" });
    this.selected = item;
    Object.assign(item.line, { tabIndex: 0, ariaSelected: "true" });
    if (takesFocus) item.line.focus();
    if (item.row) this.hooks.onSelect(item);
  }

  /** True if the key is one of the tree's. */
  private press({ key }: KeyboardEvent): boolean {
    const item = this.selected;
    if (!item) return false;
    const at = this.shown.indexOf(item);
    const moves: Record<string, Item | undefined> = {
      ArrowDown: this.shown[at + 1],
      ArrowUp: this.shown[at - 1],
      ArrowRight: item.children[0],
      ArrowLeft: item.parent?.row && item.parent,
      Home: this.shown[0],
      End: this.shown.at(-1),
    };
    const toggles = ["Enter", " ", item.isOpen ? "ArrowLeft" : "ArrowRight"].includes(key);
    if (toggles) void this.toggle(item);
    else if (moves[key]) this.select(moves[key], true);
    return toggles || key in moves;
  }
}
