// A client's result, given to `edit` in place of its document, holds stand-ins that look like data.
// They are found by reading the document again, and comparing that result place by place.
import { type Key, readKey } from "../../../base/core/keys.js";
import { type Delivery, type Receipt, receiptOf } from "../../../base/core/received.js";
import { isObject } from "../../../base/core/values.js";
import { viewOf } from "../../../base/core/view.js";
import type { Node } from "../../../resolver/engine/node/structure.js";
import { isSame } from "../same.js";
import type { ClientStandIns } from "./copies.js";
import type { Origins } from "./origins.js";
import { Session } from "./session.js";

/** An object as a second reading gave it, with what that reading learnt. */
interface Twin {
  readonly value: unknown;
  readonly origins: Origins;
  /** Set if it is a stand-in, or lies inside one: what came in its place. */
  readonly source: { readonly input: unknown } | undefined;
}

export class ClientResults implements ClientStandIns {
  isFound = false;
  private readonly twins = new Map<Receipt, Twin>();
  private readonly standIns = new Map<unknown, Map<string, unknown>>();

  standInsIn(holder: unknown): ReadonlyMap<string, unknown> | undefined {
    const receipt = receiptOf(holder);
    if (!receipt || this.standIns.has(holder)) return this.standIns.get(holder);
    const { value, origins, source } = this.twinOf(receipt);
    const found = new Map<string, unknown>();
    if (isObject(value)) {
      for (const key of source
        ? Object.keys(value)
        : (origins.gapsOf(value)?.keysIn(value) ?? [])) {
        if (!isObject(readKey(value, key))) found.set(key, readKey(value, key));
      }
    }
    this.isFound ||= found.size > 0;
    this.standIns.set(holder, found);
    return found;
  }

  sourceOf(given: unknown, changed = given): { readonly input: unknown } | undefined {
    const receipt = receiptOf(given);
    // An object with keys is left to `standInsIn`.
    if (!receipt || Object.keys(given as object).length) return undefined;
    const twin = this.twinOf(receipt);
    // A Set or a Map has no keys to tell its stand-ins by.
    const source = twin.source ?? twin.origins.hiding.get(twin.value);
    if (!source || !isSame(twin.value, given)) return undefined;
    const standIns = twin.source ? undefined : twin.origins.gapsOf(twin.value)?.standIns;
    const members =
      changed instanceof Set || changed instanceof Map ? [...changed.values()] : undefined;
    if (standIns?.size && members?.every((member) => !isObject(member) && !standIns.has(member))) {
      return undefined;
    }
    this.isFound = true;
    return source;
  }

  private twinOf(receipt: Receipt): Twin {
    const known = this.twins.get(receipt);
    if (known) return known;
    const { delivery, parent, key = "" } = receipt;
    const twin = parent ? partOf(this.twinOf(parent), key) : readAgain(delivery);
    this.twins.set(receipt, twin);
    return twin;
  }
}

function readAgain({ node, document }: Delivery): Twin {
  const session = new Session(undefined);
  const { origins } = session;
  const { result } = session.read(node as Node, document);
  const isRead = origins.of(result, (node as Node).kind);
  return {
    value: result,
    origins,
    source: isRead ? undefined : { input: viewOf(document)?.value },
  };
}

function partOf({ value: holder, origins, source }: Twin, key: Key): Twin {
  const value = isObject(holder) ? readKey(holder, key) : undefined;
  const hidden = origins.hiding.get(value);
  return { value, origins, source: hidden?.isStandIn ? hidden : source && { input: undefined } };
}
