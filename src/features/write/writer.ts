import { type Dialect, mergeDialects } from "../../base/convert/dialect.js";
import type { Issue, IssueCode } from "../../base/core/issue.js";
import type { Key } from "../../base/core/keys.js";
import { formatPath } from "../../base/core/path.js";
import { preview } from "../../base/core/preview.js";
import { settings } from "../../base/core/settings.js";
import { isStackOverflow } from "../../base/core/stack.js";
import { mismatch } from "../../base/issues/open-issue.js";
import { stringifyJSON } from "../../base/json/stringify.js";
import { applyChecks, isSpared } from "../../resolver/engine/interpreter/checks.js";
import { approachOf, passes } from "../../resolver/engine/node/approach.js";
import type { Node, Others, UnionKind } from "../../resolver/engine/node/structure.js";
import { ResolveError } from "../../resolver/engine/run/result.js";
import { Run } from "../../resolver/engine/run/run.js";
import { call } from "../../resolver/engine/tiers.js";
import { isSame } from "./same.js";

/** Gives the wire form of a value that no modifier has dealt with. `old` is what stood there. */
export type KindWriter = (node: Node, value: unknown, old: unknown, writer: Writer) => unknown;

/** What `edit` adds to plain writing. */
export interface Editor {
  /** Writes in the kind's stead, from the input where it can. */
  readonly write: KindWriter;
  /** Whether a value was read from the input, whose faults are not the writer's to report. */
  knows(value: unknown): boolean;
  /** The option of a union to try first, with the old value. */
  optionOf(kind: UnionKind, value: unknown, old: unknown, writer: Writer): Node | undefined;
  toText(wire: unknown): string;
}

/** What is wrong with a value, or, if `isDeadEnd`, with its resolver. */
export interface Flaw extends Issue {
  readonly isDeadEnd?: boolean;
}

/** The keys of one object that the parts of an intersection share out. */
export interface Sharing {
  readonly value: unknown;
  readonly taken: Set<string>;
  others: Others;
}

/** The state of one call: where it is, and what it has found wrong. */
export class Writer {
  dialect: Dialect | undefined = undefined;
  /** Asks single values for their second form, where the first would be read as something else. */
  isSecondTry = false;
  /** Whether a bigint was written, which may come out of JSON text as a number. */
  hasBigints = false;
  sharing: Sharing | undefined = undefined;
  readonly path: Key[] = [];
  readonly flaws: Flaw[] = [];
  readonly editor: Editor | undefined;
  private readonly writeKind: KindWriter;

  constructor(writeKind: KindWriter, editor?: Editor) {
    this.writeKind = editor?.write ?? writeKind;
    this.editor = editor;
  }

  /** The wire form of a value. It is of no use if a flaw was recorded. */
  write(node: Node, value: unknown, old?: unknown): unknown {
    if (passes(node, value)) return value;
    if (value === undefined && node.barsUndefined) return this.refuse(node.kind.expected, value);
    if (node.plain) return this.writeKind(node, value, old, this);

    const { dialect: outer, flaws } = this;
    const before = flaws.length;
    this.dialect = mergeDialects(outer, node.dialect);
    const wire = this.writeKind(node, value, old, this);
    if (flaws.length === before) this.checkEmpty(node, value, wire);
    if (flaws.length === before && !this.editor?.knows(value)) this.check(node, value, wire);
    this.dialect = outer;
    return wire;
  }

  /** As `write`, for what a container holds under a key. */
  writeAt(key: Key, node: Node, value: unknown, old?: unknown): unknown {
    this.path.push(key);
    const wire = this.write(node, value, old);
    this.path.pop();
    return wire;
  }

  /** Reports a value with no wire form, unless the null that JSON puts there reads back as it. */
  checkGap(node: Node, value: unknown, ...path: Key[]): void {
    const run = this.newRun();
    if (isSame(call(node, null, run), value) && !run.hasIssues()) return;
    this.report(
      "ambiguous",
      "JSON would hold null here, which is not read back as this",
      value,
      ...path,
    );
  }

  /** Checks the places of a list that were left empty, if it was written with no flaw since `before`. */
  checkGaps(
    wires: readonly unknown[],
    values: readonly unknown[],
    nodeAt: (index: number) => Node | undefined,
    before: number,
  ): void {
    if (this.flaws.length > before) return;
    wires.forEach((wire, index) => {
      const node = wire === undefined && nodeAt(index);
      if (node) this.checkGap(node, values[index], index);
    });
  }

  /** Reports a wire value that the dialect declares empty, where the node has a value for nothing. */
  private checkEmpty(node: Node, value: unknown, wire: unknown): void {
    const approach = approachOf(node, wire, this.dialect);
    if (approach !== "nothing" && approach !== "nothing unless it fits") return;
    if (isSame(call(node, wire, this.newRun()), value)) return;
    this.report("ambiguous", "would be read back as nothing: the dialect declares it empty", value);
  }

  private check(node: Node, value: unknown, wire: unknown): void {
    if (!node.checks || isSpared(node.kind, wire, value)) return;
    const run = new Run();
    // Without its repairs: nothing is mended on the way out.
    applyChecks({ ...node, checks: node.checks.map(({ test }) => ({ test })) }, value, run);
    for (const issue of run.close()) this.add(issue);
  }

  /** Records a flaw whose path starts here. */
  add(flaw: Flaw): undefined {
    this.flaws.push({ ...flaw, path: [...this.path, ...flaw.path], action: "kept" });
    return undefined;
  }

  report(code: IssueCode, message: string, value: unknown, ...path: Key[]): undefined {
    return this.add({ code, path, message, action: "kept", received: preview(value) });
  }

  refuse(expected: string, value: unknown): undefined {
    return this.add(mismatch(expected, value, "kept"));
  }

  /** Records that the resolver cannot be run backwards here. */
  deadEnd(what: string, cure: string): undefined {
    return this.add({
      code: "type",
      path: [],
      message: `${what} has no way back; ${cure}`,
      action: "kept",
      isDeadEnd: true,
    });
  }

  /** Writes, and takes back the flaws that this recorded. */
  attempt(write: () => unknown, isSecondTry = this.isSecondTry): { wire: unknown; flaws: Flaw[] } {
    const [before, was] = [this.flaws.length, this.isSecondTry];
    this.isSecondTry = isSecondTry;
    const wire = write();
    this.isSecondTry = was;
    return { wire, flaws: this.flaws.splice(before) };
  }

  /** A run in the dialect that holds here. */
  newRun(): Run {
    return Object.assign(new Run(), { dialect: this.dialect });
  }

  /** Whether a node's kind reads a wire value as this value, with no issue. */
  readsBack(node: Node, wire: unknown, value: unknown): boolean {
    const run = this.newRun();
    return isSame(node.read(wire, run, node), value) && !run.hasIssues();
  }

  toText(wire: unknown): string {
    return this.editor?.toText(wire) ?? stringifyJSON(wire);
  }

  /** Writes a whole value, or throws for its flaws. */
  complete(method: string, write: () => unknown): unknown {
    let wire: unknown;
    try {
      wire = write();
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      throw new ResolveError([
        { code: "limit", path: [], message: "nested deeper than the stack allows", action: "kept" },
      ]);
    }
    const deadEnd = this.flaws.find((flaw) => flaw.isDeadEnd);
    if (deadEnd) {
      throw new TypeError(
        `${method}: at ${formatPath(deadEnd.path) || "the root"}, ${deadEnd.message}`,
      );
    }
    if (this.flaws.length) throw new ResolveError(this.flaws.slice(0, settings.maxIssues));
    return wire;
  }
}
