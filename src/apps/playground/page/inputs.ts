// The ways in which data gets onto the page: typed, pasted, dropped, opened, built in, or from the command.
import type { Input } from "../protocol.js";
import { afterPause, byId } from "./dom.js";
import { EXAMPLES } from "./examples.js";

export interface Arrival {
  readonly input: Input;
  /** Set for an example, whose resolver may be inferred from its first records only. */
  readonly example?: { readonly limit?: number };
}

/** An entry of the list of data. Each stays there, so that no choice and no key loses what the user gave. */
interface DataSet extends Arrival {
  input: Input;
  readonly name: string;
  readonly isTyped?: boolean;
}

/** A text box slows the whole page down with more than this in it. */
const MAX_SHOWN = 100_000;

export function listenForData(onData: (arrival: Arrival) => void): void {
  const box = byId<HTMLTextAreaElement>("text");
  const picker = byId<HTMLInputElement>("file");
  const list = byId<HTMLSelectElement>("example");
  const hint = box.placeholder;
  const sources: DataSet[] = [];
  const chosen = (): DataSet => sources[list.selectedIndex] as DataSet;

  function add(source: DataSet): void {
    list.append(new Option(source.name, `${sources.length}`));
    list.selectedIndex = sources.push(source) - 1;
  }

  function show(): void {
    const { input, name } = chosen();
    const isShown = typeof input === "string" && input.length <= MAX_SHOWN;
    const text = isShown ? input : "";
    if (box.value !== text) box.value = text;
    const size = `${Math.ceil(input.length / 1000).toLocaleString("en-US")} kB`;
    box.placeholder = isShown ? hint : `${name}, ${size}, is in the tree below. ${hint}`;
    onData(chosen());
  }

  function take(input: Input, name: string): void {
    add({ input, name });
    show();
  }

  async function open(file: File | undefined): Promise<void> {
    if (file) take(new Uint8Array(await file.arrayBuffer()), file.name);
  }

  for (const example of EXAMPLES) add({ input: example.text, name: example.name, example });
  list.addEventListener("change", show);
  const showSoon = afterPause(200, show);
  box.addEventListener("input", () => {
    const typed = sources.filter(({ isTyped }) => isTyped).length;
    if (chosen().isTyped) chosen().input = box.value;
    else add({ input: box.value, name: `Your text ${typed + 1}`, isTyped: true });
    showSoon();
  });
  box.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text") ?? "";
    if (text.length <= MAX_SHOWN) return;
    event.preventDefault();
    take(text, "The pasted text");
  });
  byId("open").addEventListener("click", () => picker.click());
  picker.addEventListener(
    "change",
    () => void open(picker.files?.[0]).then(() => (picker.value = "")),
  );
  addEventListener(
    "dragover",
    (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
  );
  // On the way down, or the editor would take the file for code.
  addEventListener(
    "drop",
    (event) => {
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      event.stopPropagation();
      void open(file);
    },
    true,
  );

  const given = JSON.parse(byId("given").textContent) as { name: string; text: string } | null;
  if (given) return take(given.text, given.name);
  list.selectedIndex = 0;
  show();
}
