import { fork, spawnSync } from "node:child_process";
import { here } from "./process.js";
import works from "./works/index.js";

const LAUNCHES = 5;
const ROUNDS = 15;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const shown = (ratio) => (ratio < 0.1 ? ratio.toPrecision(2) : ratio.toFixed(2));

const answer = (child) =>
  new Promise((resolve, reject) => {
    const fail = () => reject(new Error("a contender stopped"));
    child
      .once("exit", fail)
      .once("message", (message) => (child.off("exit", fail), resolve(message)));
  });

/** Shared cores differ in speed for seconds on end, so where `taskset` exists all use the first. */
const pin = (child) => spawnSync("taskset", ["--cpu-list", "--pid", "0", `${child.pid}`]);

/** Rounds of one sample from each contender. Short turns give them all the same moods of the machine. */
async function race(work, names) {
  const children = [];
  try {
    const digests = [];
    for (const name of names) {
      children.push(fork(here("contender.js"), [work, name]));
      digests.push(await answer(children.at(-1)));
      pin(children.at(-1));
      if (digests.at(-1) !== digests[0])
        throw new Error(`${work}: ${name} gives other outputs than safeany`);
    }
    const rounds = [];
    while (rounds.length < ROUNDS) {
      const round = [];
      for (const child of children) round.push(await (child.send(30), answer(child)));
      rounds.push(round);
    }
    return rounds;
  } finally {
    for (const child of children) child.kill();
  }
}

/**
 * How many times faster safeany is than each peer: the median of the rounds' ratios. The target is
 * for every peer, or for those that the work names in `against`.
 */
export async function speed(work) {
  const { title, target, against, contenders, launches = LAUNCHES } = works[work];
  const names = Object.keys(contenders);
  const peers = names.slice(1);
  const targeted = against ?? peers;
  if (targeted.length === 0 || !targeted.every((name) => peers.includes(name)))
    throw new Error(`${work}: against must name some of ${peers.join(", ")}`);
  const rounds = [];
  for (let launch = 0; launch < launches; launch++) rounds.push(...(await race(work, names)));
  const ratios = peers.map((_, index) =>
    median(rounds.map((round) => round[index + 1] / round[0])),
  );
  const listed = ratios.map((ratio, index) => `${shown(ratio)}x ${peers[index]}`).join(", ");
  if (target === undefined) return { title, text: listed };
  const met = targeted.every((name) => ratios[peers.indexOf(name)] >= target);
  const scope = against ? ` against ${against.join(", ")}` : "";
  return { title, met, text: `${listed} (target ${target}x${scope})` };
}
