// The page's end of a worker.
import type { Answer, Calls, Input, Loaded } from "../protocol.js";

/** The worker's script, which the build puts in. */
declare const WORKER: string;

const script = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));

/** What a call rejects with when a newer one has made it pointless. */
export class Superseded extends Error {}

export class Link {
  private worker?: Worker;
  private readonly waiting = new Map<
    number,
    { resolve(value: unknown): void; reject(error: Error): void }
  >();
  private asked = 0;
  private data: [input: Input, route: number] = ["", 0];
  private loading?: Promise<Loaded>;

  /** Starts afresh with other data. */
  load(input: Input, route: number): Promise<Loaded> {
    this.stop(new Superseded());
    this.data = [input, route];
    return this.ready();
  }

  async call<Name extends keyof Calls>(
    name: Name,
    ...given: Parameters<Calls[Name]>
  ): Promise<ReturnType<Calls[Name]>> {
    await this.ready();
    return this.ask(name, given) as Promise<ReturnType<Calls[Name]>>;
  }

  /** As `call`, for what runs the user's code. If that takes too long, the worker is ended. */
  async watch<Name extends keyof Calls>(
    name: Name,
    ...given: Parameters<Calls[Name]>
  ): Promise<ReturnType<Calls[Name]>> {
    await this.ready();
    const seconds = Math.round(3 + (2 * this.data[0].length) / 1e6);
    const message = `Stopped after ${seconds} seconds. Does the code have an endless loop?`;
    const timer = setTimeout(() => this.stop(new Error(message)), seconds * 1000);
    return this.call(name, ...given).finally(() => clearTimeout(timer));
  }

  private ready(): Promise<Loaded> {
    if (this.loading) return this.loading;
    this.worker = new Worker(script);
    this.worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      const caller = this.waiting.get(data.id);
      this.waiting.delete(data.id);
      if (data.error === undefined) caller?.resolve(data.value);
      else caller?.reject(new Error(data.error));
    };
    return (this.loading = this.ask("load", this.data) as Promise<Loaded>);
  }

  private ask(name: keyof Calls, given: readonly unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.waiting.set(++this.asked, { resolve, reject });
      this.worker?.postMessage({ id: this.asked, name, given });
    });
  }

  private stop(reason: Error): void {
    this.worker?.terminate();
    this.loading = undefined;
    for (const caller of this.waiting.values()) caller.reject(reason);
    this.waiting.clear();
  }
}
