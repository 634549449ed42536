import { type Dialect, mergeDialects } from "../convert/dialect.js";
import type { Key } from "../core/keys.js";
import { quote } from "../core/text.js";
import { failCheck, Thrown } from "./checks.js";
import { interpreterOf } from "./interpret.js";
import { FAIL, type Node, type Reader } from "./node.js";
import { Run } from "./run.js";
import type { Act, Site, Slot } from "./site.js";
import { standIn } from "./stand-in.js";

/** What a generated function is for. */
export interface Plan {
  readonly dialect?: Dialect;
  /** Whether it only answers yes or no. */
  readonly verdict?: boolean;
  /** For a root: takes over, from the start, an input that does not fit at the top. */
  readonly restart?: (input: unknown) => unknown;
  /** Finds the reader of a node that is not written in line. */
  readonly readerOf: (node: Node, value: unknown, run: Run) => Reader;
  /** The expression to return, given the value in `x` and the run, if one was made, in `r`. */
  readonly result: (bind: Site["bind"]) => string;
}

interface Place {
  readonly path: readonly (Key | Slot)[];
  readonly dialect: Dialect | undefined;
  readonly build: boolean;
  /** Whether a stand-in replaces `FAIL` here. */
  readonly mends: boolean;
}

// Engines do not optimise a huge function, and a shared resolver is written out at each use.
const MAX_NODES = 400;
const MAX_SLOTS = 3;

/** The one way out of line: runs an act in a place's dialect, and gives its issues their path. */
function outOfLine(act: Act, { path, dialect }: Place) {
  // A slot is kept as the negative number of its position among the slots.
  let slots = 0;
  const template = path.map((key) => (typeof key === "object" ? --slots : key));
  return (run: Run, value: unknown, extra: unknown, i: Key, j: Key, k: Key): unknown => {
    const { count, dialect: outer } = run;
    run.dialect = dialect;
    const result = act(value, run, extra);
    run.dialect = outer;
    if (run.count !== count) {
      run.prefixAll(
        count,
        template.map((key) => (key === -1 ? i : key === -2 ? j : key === -3 ? k : key)),
      );
    }
    return result;
  };
}

/** Writes a node's "it fits" path as one function of `(x, r)`. Throws where that is forbidden. */
export function generate(root: Node, plan: Plan): unknown {
  const constants = new Map<unknown, string>();
  let names = 0;
  let nodes = 0;

  const name = (): string => `v${names++}`;
  const bind = (value: unknown): string => {
    if (!constants.has(value)) constants.set(value, `k${constants.size}`);
    return constants.get(value) as string;
  };
  const literal = (value: unknown): string =>
    typeof value === "string" ? quote(value) : bind(value);
  const run = `(r??=new ${bind(Run)})`;
  const slotsOf = (place: Place): string[] =>
    place.path.flatMap((key) => (typeof key === "object" ? key.variable : []));

  function step(place: Place, act: Act, target: string, value: string, extra = "0"): string {
    const args = [run, value, extra, ...slotsOf(place)].join();
    return `${target}=${bind(outOfLine(act, place))}(${args});${plan.verdict ? "if(r.count)return false;" : ""}`;
  }

  function writeChecks({ checks = [] }: Node, x: string, place: Place): string {
    const code = checks.map((check, index) => {
      const fail: Act = (value, own, verdict) => failCheck(check, index, value, verdict, own);
      const failure = plan.verdict ? "return false;" : step(place, fail, x, x, "t");
      return `try{t=${bind(check.test)}(${x})}catch(e){t=new ${bind(Thrown)}(e)}if(t!==true){${failure}}`;
    });
    return code.join("");
  }

  function write(node: Node, x: string, outer: Place, isTop?: boolean): string {
    const place: Place = {
      ...outer,
      dialect: mergeDialects(outer.dialect, node.dialect),
      build: outer.build || !!node.checks,
    };
    const interpret = (find: Plan["readerOf"]): string => {
      if (isTop && plan.restart) return `return ${bind(plan.restart)}(x);`;
      const act: Act = (value, own) => {
        const result = find(node, value, own)(value, own, node);
        return result === FAIL && outer.mends ? standIn(node, own) : result;
      };
      return step(outer, act, x, x);
    };
    const hasRoom = ++nodes < MAX_NODES && slotsOf(outer).length < MAX_SLOTS;
    if (node.kind.children && !hasRoom) return interpret(plan.readerOf);

    const mends = !plan.verdict;
    const miss = interpret(interpreterOf);
    const body = node.kind.emit?.({
      node,
      value: x,
      dialect: place.dialect,
      build: place.build,
      run,
      fit: writeChecks(node, x, place),
      miss,
      fail: outer.mends ? step(outer, (_, own) => standIn(node, own), x, x) : `${x}=${bind(FAIL)};`,
      converted: plan.restart ? "" : "r.conversions++;",
      bind,
      literal,
      name,
      child: (child, variable, key) =>
        write(child, variable, { ...place, path: [...place.path, key], mends }),
      inner: (inner) => write(inner, x, { ...place, mends: false }),
      step: (...args) => step(place, ...args),
    });
    if (body === undefined) return miss;

    const empty = (node.nullable || node.optional) && place.dialect?.empty;
    return (
      (node.nullable ? `if(${x}===null){}else ` : "") +
      (node.optional ? `if(${x}===undefined){${node.fallback ? miss : ""}}else ` : "") +
      (empty ? `if(${bind(empty)}.includes(${x})){${miss}}else ` : "") +
      `{${body}}`
    );
  }

  const mends = !!plan.restart && !plan.verdict;
  const body = write(
    root,
    "x",
    { path: [], dialect: plan.dialect, build: !plan.verdict, mends },
    true,
  );
  const head = plan.restart ? "x){let r,t;" : "x,r){let t;";
  const code = `return function(${head}${body}return ${plan.result(bind)}}`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- user values enter through bind and literal only
  const link = new Function("k", `"use strict";const[${[...constants.values()].join()}]=k;${code}`);
  return (link as (values: unknown[]) => unknown)([...constants.keys()]);
}
