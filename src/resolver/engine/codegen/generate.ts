import { type Dialect, mergeDialects } from "../../../base/convert/dialect.js";
import type { Key } from "../../../base/core/keys.js";
import type { CallName, EntryPoint } from "../node/caches.js";
import { isContainer, isPrimitive } from "../node/node.js";
import type { Node } from "../node/structure.js";
import { emitterOf } from "./emitters.js";
import { allowNothing, emitChecks, emitUnboxing, mayUnbox } from "./modifiers.js";
import { Program } from "./program.js";
import { exitToAct, exitToNode, type Finder, giveStandIn, reportCheck, RUNTIME } from "./seam.js";
import { type Act, type Loop, opening, type Probe, RUN, type Site, type Slot } from "./site.js";
import { lines, when } from "./syntax.js";

/** What a generated function is for. */
export interface Brief {
  readonly dialect?: Dialect;
  readonly audits?: boolean;
  /**
   * With this, the function is a resolver's public call. Without, it is a `Reader`.
   * `restart` takes over, from the start, an input that does not fit at the top.
   */
  readonly entry?: { readonly call: CallName; readonly restart: EntryPoint<unknown> };
}

/** What each public call gives. There is a `run` only if something was left to the interpreter. */
const OUTCOMES: Record<CallName, string> = {
  resolve: "run ? finish(run, input) : { success: true, result: input, error: NONE, issues: NONE }",
  parse: "run ? insist(finish(run, input)) : input",
  is: "true",
};

/** Where a piece of generated code stands. */
interface Position {
  readonly path: readonly (Key | Slot)[];
  readonly dialect: Dialect | undefined;
  /** How many nodes enclose it. */
  readonly depth: number;
  readonly builds: boolean;
  /** Whether a stand-in replaces `FAIL` here. */
  readonly mends: boolean;
  /** The probe that this is a part of. */
  readonly probe?: Probe;
  readonly ancestors?: Site["ancestors"];
}

// Engines do not optimise a huge function, and a shared resolver is written out at each use.
const MAX_NODES = 400;
// Each level adds its variables to the stack frame, even if the value never gets that far.
const MAX_DEPTH = 12;

/** Whether a node's code misses on a wrapper by itself, and so can be spared the question. */
const needsContainer = ({ kind }: Node): boolean =>
  kind.name === "object" || kind.name === "array" || (kind.name === "union" && !!kind.tag());

/** Whether a node reads a container that a cycle could lead back to. */
const isOpened = ({ kind, recursive }: Node): boolean => recursive && isContainer(kind);

/** Writes the "it fits" path of a node and of all beneath it, as one function. */
class Generator {
  private readonly program = new Program();
  private readonly plan: Brief;
  private readonly readerOf: Finder;
  /** Whether the function only answers yes or no, and so may stop at the first issue. */
  private readonly isVerdict: boolean;
  private within: Site["within"];
  private nodes = 0;

  constructor(plan: Brief, readerOf: Finder) {
    this.plan = plan;
    this.readerOf = readerOf;
    this.isVerdict = plan.entry?.call === "is";
  }

  generate(root: Node): unknown {
    const { dialect, entry } = this.plan;
    const top = {
      path: [],
      depth: 0,
      dialect,
      builds: !this.isVerdict,
      mends: !!entry && !this.isVerdict,
      ancestors: entry && [],
    };
    const restart = entry && `return ${this.program.bind("restart", entry.restart)}(input);`;
    const body = lines(
      restart && !needsContainer(root) ? when("isWrapper(input)", restart) : "",
      this.writeUnboxed(root, "input", top, restart),
    );
    const code = `function (${entry ? "input" : "input, run"}) {
      let ${entry ? "run, held" : "held"};
      ${body}
      return ${entry ? OUTCOMES[entry.call] : "input"};
    }`;
    return this.program.link(code, RUNTIME);
  }

  generateLoop(root: Node): Loop {
    const { dialect } = this.plan;
    this.within = { root, dialect };
    const probe = { refuse: "return FAIL;", giveUp: "return FAIL;", converted: "" };
    const top = { path: [], depth: 0, dialect, builds: true, mends: false, probe };
    const code = `function self(input, memory, depth) {
      let run, held;
      ${this.write(root, "input", top)}
      return input;
    }`;
    return this.program.link(code, RUNTIME) as Loop;
  }

  /** Statements that leave the result of a node in the variable that holds its input. */
  private write(node: Node, value: string, outer: Position): string {
    const hasRoom = ++this.nodes < MAX_NODES && outer.depth < MAX_DEPTH;
    if (node.kind.children && !hasRoom) {
      return this.handOver(node, value, outer, this.readerOf);
    }
    const dialect = mergeDialects(outer.dialect, node.dialect);
    if (this.plan.audits || !mayUnbox(node, dialect)) return this.writeUnboxed(node, value, outer);

    const index = this.program.name("index");
    const path = [...outer.path, { code: index, isOptional: true }];
    const item = this.writeUnboxed(node, value, { ...outer, path });
    return emitUnboxing(this.siteOf(node, value, outer, ""), index, item);
  }

  private writeUnboxed(node: Node, value: string, outer: Position, restart?: string): string {
    const miss = restart ?? this.handOver(node, value, outer);
    const site = this.siteOf(node, value, outer, miss);
    // Without leniency, a primitive that fails its test is certain to raise an issue.
    const isRefusal = !restart && isPrimitive(node.kind) && !site.dialect;
    const refusal = isRefusal ? this.refusalAt(outer) : undefined;
    const body = emitterOf(node.kind)?.({ ...site, miss: refusal ?? miss });
    return body === undefined ? miss : allowNothing(site, body);
  }

  private siteOf(node: Node, value: string, outer: Position, miss: string): Site {
    const { program } = this;
    const here: Position = {
      ...outer,
      depth: outer.depth + 1,
      dialect: mergeDialects(outer.dialect, node.dialect),
      builds: outer.builds || !!node.checks,
      ancestors: isOpened(node) ? outer.ancestors?.concat(value) : outer.ancestors,
    };
    const failCheck = (index: number): string =>
      this.refusalAt(here) ?? this.step(here, reportCheck(node, index), value, value, "held");
    return {
      node,
      value,
      dialect: here.dialect,
      builds: here.builds,
      audits: !!this.plan.audits,
      mayBeTrial: !this.plan.entry && !this.within,
      fit: emitChecks(node, value, program, failCheck),
      miss,
      fail: outer.mends ? this.step(outer, giveStandIn(node), value, value) : `${value} = FAIL;`,
      converted: here.probe?.converted ?? (this.plan.entry ? "" : "run.noteConversion();"),
      within: this.within,
      ancestors: outer.ancestors,
      mendsAt: outer.mends && !outer.probe && outer.depth ? this.pathOf(here) : undefined,
      program,
      loopOf: (root) => new Generator({ dialect: here.dialect }, this.readerOf).generateLoop(root),
      child: (child, variable, ...keys) =>
        this.write(child, variable, {
          ...here,
          path: [...here.path, ...keys],
          mends: !this.isVerdict,
        }),
      inner: (inner, variable, isRead = false) =>
        this.write(inner, variable, { ...here, builds: here.builds || isRead, mends: false }),
      probe: (tried, variable, probe, isRead = false) =>
        this.write(tried, variable, {
          ...here,
          builds: here.builds || isRead,
          probe,
          mends: false,
        }),
      step: (...parts) => this.step(here, ...parts),
    };
  }

  /** What to do about a value that is certain to raise an issue, where that need not be described. */
  private refusalAt({ probe }: Position): string | undefined {
    return probe?.refuse ?? (this.isVerdict ? "return false;" : undefined);
  }

  /** Statements that leave a value to the interpreter, or to the reader that `find` gives. */
  private handOver(node: Node, value: string, at: Position, find?: Finder): string {
    if (at.probe) return at.probe.giveUp;
    const exit = this.program.bind("interpret", exitToNode(at.dialect, node, at.mends, find));
    return this.leave(at, exit, value, value, this.program.bind("node", node));
  }

  private step(at: Position, act: Act, target: string, value: string, extra = "undefined"): string {
    if (at.probe) return at.probe.giveUp;
    return this.leave(
      at,
      this.program.bind("step", exitToAct(at.dialect, act)),
      target,
      value,
      extra,
    );
  }

  private leave(at: Position, exit: string, target: string, value: string, extra: string): string {
    const call = `${opening(`${target} = ${exit}(${RUN}, ${value}, ${extra}, ${this.pathOf(at)})`, at.ancestors)};`;
    return this.isVerdict ? lines(call, "if (run.hasIssues()) return false;") : call;
  }

  /** An expression for a new array that holds a position's path. */
  private pathOf({ path }: Position): string {
    const keys = path.map((key) => {
      if (typeof key !== "object") return this.program.literal(key);
      return key.isOptional ? `...(${key.code} === undefined ? [] : [${key.code}])` : key.code;
    });
    return `[${keys.join(", ")}]`;
  }
}

/**
 * A node's generated function. `readerOf` serves the nodes that there is no room to write in line.
 * It throws where code generation is forbidden.
 */
export const generate = (root: Node, plan: Brief, readerOf: Finder): unknown =>
  new Generator(plan, readerOf).generate(root);
