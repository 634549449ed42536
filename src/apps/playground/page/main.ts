// Joins the page's parts. One worker serves the tree, so that it lives on if the user's code hangs the other.
import type { Loaded } from "../protocol.js";
import { afterPause, byId, element } from "./dom.js";
import { driftLines, verdictOf } from "./drift.js";
import { createEditor } from "./editor.js";
import { type Arrival, listenForData } from "./inputs.js";
import { Link, Superseded } from "./link.js";
import { type Item, Tree } from "./tree.js";

const reader = new Link();
const runner = new Link();
const routes = byId<HTMLSelectElement>("route");
const choices = {
  convert: byId<HTMLInputElement>("convert"),
  camel: byId<HTMLInputElement>("camel"),
};

let arrival: Arrival = { input: "" };
let hasData = false;
let hasUnread = false;
/** What was inferred last. Code that differs from it is the user's. */
let inferred = "";
/** The code that the marks and the result are of. */
let running: string | undefined;
let selected: Item | undefined;
/** The runner does one thing at a time, so that each has the whole time limit. */
let queue = Promise.resolve();

const tree = new Tree(byId("tree"), {
  rowsAt: (steps, start) => reader.call("rows", steps, start),
  onUnfold: () => inTurn(showMarks),
  onSelect(item) {
    const isOtherRecord = item.row?.steps[0] !== selected?.row?.steps[0];
    selected = item;
    showSelected();
    if (isOtherRecord) inTurn(showResult);
  },
});
const editor = createEditor(
  byId("editor"),
  afterPause(250, () => inTurn(run)),
);

function say(text: string, kind: "busy" | "good" | "bad" | "error"): void {
  Object.assign(byId("status"), { textContent: text, className: kind });
}

function clearOutcome(): void {
  running = undefined;
  tree.setMarks(tree.items, []);
  showSelected();
  byId("result").textContent = "";
  byId("drift").hidden = true;
}

function fail(error: unknown): void {
  if (error instanceof Superseded) return;
  clearOutcome();
  say((error as Error).message, "error");
}

function inTurn(task: () => Promise<void>): void {
  queue = queue.then(task).catch(fail);
}

function showSelected(): void {
  const { row, mark } = selected ?? {};
  byId("chain").textContent = row?.chain ?? "";
  const own = mark?.messages.length ? `${mark.fate}: ${mark.messages.join("; ")}` : "";
  const inside = mark?.firstInside ? `first issue inside: ${mark.firstInside}` : "";
  byId("message").textContent = [own, inside].filter(Boolean).join("; ");
  byId("copy").textContent = "Copy";
}

async function showMarks(): Promise<void> {
  const { items } = tree;
  if (running === undefined) return;
  tree.setMarks(
    items,
    await runner.watch(
      "marks",
      items.map(({ row }) => row?.steps ?? []),
    ),
  );
  showSelected();
}

async function showResult(): Promise<void> {
  let record = selected;
  while (record?.parent?.row) record = record.parent;
  if (running === undefined || !record?.row) return;
  byId("result").textContent = await runner.watch("result", record.row.steps[0] as number);
  byId("result-of").textContent = record.row.label === "doc" ? "" : ` of ${record.row.label}`;
}

async function run(): Promise<void> {
  const { code } = editor;
  if (!hasData || code === running) return;
  say("Resolving…", "busy");
  const report = await runner.watch("run", code);
  running = code;
  await showMarks();
  await showResult();
  const lines = driftLines(report);
  byId("drift-rows").replaceChildren(...lines);
  byId("drift").hidden = !lines.length;
  const verdict = verdictOf(report) + (hasUnread ? "; some data could not be read" : "");
  say(verdict, report.recordsWithIssues || hasUnread ? "bad" : "good");
}

async function infer(): Promise<void> {
  if (!hasData) return;
  say("Inferring…", "busy");
  const { convert, camel } = choices;
  const limit = arrival.example?.limit;
  editor.code = inferred = await runner.call("infer", {
    convert: convert.checked,
    camel: camel.checked,
    limit,
  });
  running = undefined;
  await run();
}

const isEdited = (): boolean => editor.code !== inferred && !!editor.code.trim();

/** Only "Infer again" replaces what the user has written. */
const refresh = (): Promise<void> => (isEdited() ? run() : infer());

function showLoaded({ summary, problems, routes: names }: Loaded, route: number): void {
  const limit = !isEdited() && arrival.example?.limit;
  byId("summary").textContent = summary + (limit ? `; the resolver knows the first ${limit}` : "");
  const shown = arrival.input.length ? problems : [];
  byId("problems").replaceChildren(...shown.map((problem) => element("p", "", problem)));
  routes.replaceChildren(
    ...names.map((name, index) => new Option(name, `${index}`, false, index === route)),
  );
  routes.hidden = !names.length;
}

async function load(route: number): Promise<void> {
  hasData = false;
  selected = undefined;
  clearOutcome();
  say("Reading…", "busy");
  const [loaded] = await Promise.all(
    [reader, runner].map((link) => link.load(arrival.input, route)),
  );
  showLoaded(loaded as Loaded, route);
  await tree.reset();
  hasData = !!loaded?.records;
  hasUnread = !!loaded?.problems.length;
  if (hasData) inTurn(refresh);
  else say("No data", "busy");
}

async function copyChain(): Promise<void> {
  const chain = byId("chain");
  getSelection()?.selectAllChildren(chain);
  // A page that is not served over HTTPS may have no clipboard; the chain is then selected.
  await navigator.clipboard.writeText(chain.textContent);
  byId("copy").textContent = "Copied";
}

routes.addEventListener("change", () => void load(Number(routes.value)).catch(fail));
byId("infer").addEventListener("click", () => inTurn(infer));
byId("copy").addEventListener("click", () => void copyChain().catch(() => undefined));
for (const box of Object.values(choices)) box.addEventListener("change", () => inTurn(refresh));
listenForData((arrived) => {
  arrival = arrived;
  load(0).catch(fail);
});
