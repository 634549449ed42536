import { type Dialect, mergeDialects } from "../convert/dialect.js";
import type { Key } from "../core/keys.js";
import { quote } from "../core/text.js";
import { failCheck, Thrown } from "../interpreter/checks.js";
import { interpreterOf } from "../interpreter/interpret.js";
import { standIn } from "../node/stand-in.js";
import type { Node, Reader } from "../node/structure.js";
import { FAIL } from "../run/fail.js";
import { type Mark, Run } from "../run/run.js";
import type { Act, Site, Slot } from "./site.js";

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

/** Puts a place's path on the issues that were raised there since a mark. */
type Locate = (run: Run, start: Mark, i?: Key, j?: Key, k?: Key) => void;

function locator({ path }: Place): Locate {
  const [a = -1, b = -1, c = -1] = path.flatMap((key, index) =>
    typeof key === "object" ? index : [],
  );
  return (run, start, i, j, k) => {
    const keys = path.slice();
    if (a >= 0) keys[a] = i as Key;
    if (b >= 0) keys[b] = j as Key;
    if (c >= 0) keys[c] = k as Key;
    run.prefixAll(start, keys as Key[]);
  };
}

/** The one way out of line: runs an act in a place's dialect, and gives its issues their path. */
function outOfLine(place: Place, find: (value: unknown, run: Run) => Act, mended?: Node) {
  const { dialect } = place;
  const locate = locator(place);
  return (run: Run, value: unknown, extra: unknown, i?: Key, j?: Key, k?: Key): unknown => {
    const mark = run.mark();
    const outer = run.dialect;
    run.dialect = dialect;
    let result = find(value, run)(value, run, extra);
    run.dialect = outer;
    if (!run.hasIssues(mark)) return result;
    if (result === FAIL && mended) result = standIn(mended, run);
    locate(run, mark, i, j, k);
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

  function assign(
    place: Place,
    callee: unknown,
    target: string,
    value: string,
    extra = "0",
  ): string {
    const args = [run, value, extra, ...slotsOf(place)].join();
    return `${target}=${bind(callee)}(${args});${plan.verdict ? "if(r.hasIssues())return false;" : ""}`;
  }

  const step = (place: Place, act: Act, target: string, value: string, extra?: string): string =>
    assign(
      place,
      outOfLine(place, () => act),
      target,
      value,
      extra,
    );

  function writeChecks({ kind, checks = [] }: Node, x: string, place: Place): string {
    const code = checks.map((check, index) => {
      const fail: Act = (value, own, verdict) => failCheck(check, index, value, verdict, own);
      const failure = plan.verdict ? "return false;" : step(place, fail, x, x, "t");
      return `try{t=${bind(check.test)}(${x})}catch(e){t=new ${bind(Thrown)}(e)}if(t!==true){${failure}}`;
    });
    // What fits in line is null or undefined only if the input was.
    const mayBeSpared = code.length && !kind.takesAll;
    return mayBeSpared ? `if(${x}!==null&&${x}!==undefined){${code.join("")}}` : code.join("");
  }

  function write(node: Node, x: string, outer: Place, isTop?: boolean): string {
    const place: Place = {
      ...outer,
      dialect: mergeDialects(outer.dialect, node.dialect),
      build: outer.build || !!node.checks,
    };
    const interpret = (find: Plan["readerOf"]): string => {
      if (isTop && plan.restart) return `return ${bind(plan.restart)}(x);`;
      const callee = outOfLine(
        outer,
        (value, own) => find(node, value, own) as Act,
        outer.mends ? node : undefined,
      );
      return assign(outer, callee, x, x, bind(node));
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
      // Without leniency, a primitive that fails its test is certain to raise an issue.
      miss: plan.verdict && !isTop && node.kind.test && !place.dialect ? "return false;" : miss,
      fail: outer.mends ? step(outer, (_, own) => standIn(node, own), x, x) : `${x}=${bind(FAIL)};`,
      converted: plan.restart ? "" : "r.noteConversion();",
      bind,
      literal,
      name,
      child: (child, variable, key) =>
        write(child, variable, { ...place, path: [...place.path, key], mends }),
      inner: (inner, variable) => write(inner, variable, { ...place, mends: false }),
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
