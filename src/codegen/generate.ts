import { type Dialect, mergeDialects } from "../convert/dialect.js";
import type { Entry } from "../node/caches.js";
import { isPrimitive } from "../node/node.js";
import type { Node } from "../node/structure.js";
import { emitterOf } from "./emitters.js";
import { Program } from "./program.js";
import {
  exitToAct,
  exitToNode,
  type Finder,
  giveStandIn,
  MAX_SLOTS,
  type Place,
  reportCheck,
  RUNTIME,
} from "./seam.js";
import { type Act, RUN } from "./site.js";
import { either, guarded, lines, when } from "./syntax.js";
import { emptyCheck } from "./values.js";

/** What a generated function is for. */
export interface Plan {
  readonly dialect?: Dialect;
  readonly audits?: boolean;
  /**
   * With this, the function is a resolver's public call. Without, it is a `Reader`.
   * `restart` takes over, from the start, an input that does not fit at the top.
   */
  readonly entry?: { readonly call: "resolve" | "is"; readonly restart: Entry<unknown> };
}

interface Position extends Place {
  readonly builds: boolean;
  /** Whether a stand-in replaces `FAIL` here. */
  readonly mends: boolean;
}

// Engines do not optimise a huge function, and a shared resolver is written out at each use.
const MAX_NODES = 400;

const slotsOf = ({ path }: Place): string[] =>
  path.flatMap((key) => (typeof key === "object" ? key.variable : []));

/** Writes the "it fits" path of a node and of all beneath it, as one function. */
class Generator {
  private readonly program = new Program();
  private readonly plan: Plan;
  private readonly readerOf: Finder;
  /** Whether the function only answers yes or no, and so may stop at the first issue. */
  private readonly isVerdict: boolean;
  private nodes = 0;

  constructor(plan: Plan, readerOf: Finder) {
    this.plan = plan;
    this.readerOf = readerOf;
    this.isVerdict = plan.entry?.call === "is";
  }

  generate(root: Node): unknown {
    const { dialect, entry } = this.plan;
    const top = { path: [], dialect, builds: !this.isVerdict, mends: entry?.call === "resolve" };
    const body = this.write(root, "input", top, true);
    const outcome = this.isVerdict
      ? "true"
      : "run ? finish(run, input) : { success: true, result: input, error: NONE, issues: NONE }";
    const code = `function (${entry ? "input" : "input, run"}) {
      let ${entry ? "run, held" : "held"};
      ${body}
      return ${entry ? outcome : "input"};
    }`;
    return this.program.link(code, RUNTIME);
  }

  /** Statements that leave the result of a node in the variable that holds its input. */
  private write(node: Node, value: string, outer: Position, isTop = false): string {
    const hasRoom = ++this.nodes < MAX_NODES && slotsOf(outer).length < MAX_SLOTS;
    if (node.kind.children && !hasRoom) return this.handOver(node, value, outer, this.readerOf);

    const restart = isTop && this.plan.entry?.restart;
    const miss = restart
      ? `return ${this.program.bind("restart", restart)}(input);`
      : this.handOver(node, value, outer);
    const here: Position = {
      ...outer,
      dialect: mergeDialects(outer.dialect, node.dialect),
      builds: outer.builds || !!node.checks,
    };
    // Without leniency, a primitive that fails its test is certain to raise an issue.
    const isRefusal = this.isVerdict && !isTop && isPrimitive(node.kind) && !here.dialect;

    const body = emitterOf(node.kind)?.({
      node,
      value,
      dialect: here.dialect,
      builds: here.builds,
      audits: !!this.plan.audits,
      fit: this.writeChecks(node, value, here),
      miss: isRefusal ? "return false;" : miss,
      fail: outer.mends ? this.step(outer, giveStandIn(node), value, value) : `${value} = FAIL;`,
      converted: this.plan.entry ? "" : "run.noteConversion();",
      program: this.program,
      child: (child, variable, key) =>
        this.write(child, variable, { ...here, path: [...here.path, key], mends: !this.isVerdict }),
      inner: (inner, variable) => this.write(inner, variable, { ...here, mends: false }),
      step: (...parts) => this.step(here, ...parts),
    });
    return body === undefined ? miss : this.allowNothing(node, value, here, body, miss);
  }

  /** Puts the tests of `nullable` and `optional` before a kind's own code. */
  private allowNothing(node: Node, value: string, here: Place, body: string, miss: string): string {
    let code = body;
    const isEmpty =
      (node.nullable || node.optional) && emptyCheck(value, here.dialect, this.program);
    if (isEmpty) code = either(isEmpty, miss, code);
    if (node.optional || node.barsUndefined) {
      const isAllowed = node.optional && !node.fallback;
      code = either(`${value} === undefined`, isAllowed ? "" : miss, code);
    }
    return node.nullable ? when(`${value} !== null`, code) : code;
  }

  private writeChecks(node: Node, value: string, here: Place): string {
    const { kind, checks } = node;
    if (!checks) return "";
    const tests = checks.map((check, index) => {
      const test = `held = ${this.program.bind("test", check.test)}(${value});`;
      const failure = this.isVerdict
        ? "return false;"
        : this.step(here, reportCheck(node, index), value, value, "held");
      return lines(guarded(test, "held = new Thrown(error);"), when("held !== true", failure));
    });
    // What fits in line is null or undefined only if the input was, and is then spared.
    const code = lines(...tests);
    return kind.takesAll ? code : when(`${value} !== null && ${value} !== undefined`, code);
  }

  /** Statements that leave a value to the interpreter, or to the reader that `find` gives. */
  private handOver(node: Node, value: string, at: Position, find?: Finder): string {
    const exit = this.program.bind("interpret", exitToNode(at, node, at.mends, find));
    return this.leave(at, exit, value, value, this.program.bind("node", node));
  }

  private step(at: Place, act: Act, target: string, value: string, extra = "undefined"): string {
    return this.leave(at, this.program.bind("step", exitToAct(at, act)), target, value, extra);
  }

  private leave(at: Place, exit: string, target: string, value: string, extra: string): string {
    const call = `${target} = ${exit}(${[RUN, value, extra, ...slotsOf(at)].join(", ")});`;
    return this.isVerdict ? lines(call, "if (run.hasIssues()) return false;") : call;
  }
}

/**
 * A node's generated function. `readerOf` serves the nodes that there is no room to write in line.
 * It throws where code generation is forbidden.
 */
export const generate = (root: Node, plan: Plan, readerOf: Finder): unknown =>
  new Generator(plan, readerOf).generate(root);
