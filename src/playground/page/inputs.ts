// The ways in which data gets onto the page: typed, pasted, dropped, opened, built in, or from the command.
import type { Input } from "../protocol.js";
import { afterPause, byId } from "./dom.js";
import { EXAMPLES } from "./examples.js";

export interface Arrival {
  readonly input: Input;
  /** Set for an example, whose resolver may be inferred from its first records only. */
  readonly example?: { readonly limit?: number };
}

/** A text box slows the whole page down with more than this in it. */
const MAX_SHOWN = 100_000;

export function listenForData(onData: (arrival: Arrival) => void): void {
  const box = byId<HTMLTextAreaElement>("text");
  const picker = byId<HTMLInputElement>("file");
  const examples = byId<HTMLSelectElement>("example");
  const hint = box.placeholder;
  /** What the user gave last. The list's first entry leads back to it from an example. */
  let own: readonly [input: Input, name: string] | undefined;

  function take(input: Input, name: string, example?: Arrival["example"]): void {
    const isShown = typeof input === "string" && input.length <= MAX_SHOWN;
    const text = isShown ? input : "";
    if (box.value !== text) box.value = text;
    const size = `${Math.ceil(input.length / 1000).toLocaleString("en-US")} kB`;
    box.placeholder = isShown ? hint : `${name}, ${size}, is in the tree below. ${hint}`;
    if (!example) {
      own = [input, name];
      Object.assign(examples.options[0] as HTMLOptionElement, {
        text: "Your data",
        selected: true,
      });
    }
    onData({ input, example });
  }

  async function open(file: File | undefined): Promise<void> {
    if (file) take(new Uint8Array(await file.arrayBuffer()), file.name);
  }

  function showExample(): void {
    const example = examples.value && EXAMPLES[Number(examples.value)];
    if (example) take(example.text, example.name, example);
    else if (own) take(...own);
  }

  examples.append(...EXAMPLES.map(({ name }, index) => new Option(name, `${index}`)));
  examples.addEventListener("change", showExample);
  box.addEventListener(
    "input",
    afterPause(200, () => take(box.value, "The text")),
  );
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
  examples.value = "0";
  showExample();
}
