// Trials of generated modules: those that each release wrote, and what the same command writes later.
import { transform } from "sucrase";
import { createRandom, damage } from "../../support/random.js";
import { mess } from "../../support/samples.js";
import { node, scratch } from "../../support/scratch.js";
import { isRecord } from "../places.js";
import { buildsFrom, RELEASES } from "../releases.js";
import { compiled } from "../types-of.js";
import { COMMANDS } from "./commands.js";
import { instanceOf } from "./instances.js";
import { requestOf } from "./requests.js";
import { seedsTo } from "./values.js";

const write = scratch("modules");
let written;

/** The module that each build writes for each command that it has. */
export function allModules() {
  if (written) return written;
  const modules = COMMANDS.flatMap((command, at) =>
    buildsFrom(command.since).map(({ folder, release }) => {
      const { status, stdout, stderr } = node([`${folder}/dist/esm/cli/bin.js`, ...command.args]);
      if (status) return { command, release, refusal: stderr };
      return { command, release, code: stdout, file: write(`${release}-${at}.ts`, stdout) };
    }),
  );
  const results = compiled(modules.flatMap(({ file }) => file ?? []));
  return (written = modules.map((module) => ({ ...module, ...results.get(module.file) })));
}

function moduleOf(command, release) {
  const module = allModules().find((each) => each.command === command && each.release === release);
  if (module.refusal) throw new Error(module.refusal);
  return module;
}

/** A module's exports, with the library `s` as its `safeany`. */
function loaded(module, s) {
  module.loads ??= new Map();
  if (!module.loads.has(s)) {
    const { code } = transform(module.code, { transforms: ["typescript", "imports"] });
    const exports = {};
    new Function("exports", "require", code)(exports, (name) => (name === "safeany" ? s : s.http));
    module.loads.set(s, exports);
  }
  return module.loads.get(s);
}

const isResolver = (value) => typeof value?.parse === "function";
const resolverOf = (given, s) => (isResolver(given) ? given : s.object(given));

/** The bodies of a route's responses, each as the way to it from the route. */
const responsesOf = (route) => [
  ...(route.responseBody ? [(own) => own.responseBody] : []),
  ...["responses", "errors"].flatMap((table) =>
    Object.keys(route[table] ?? {}).map((status) => (own) => own[table][status]),
  ),
];

/** What a program does with a module: it reads values and makes calls. `use` is given the exports. */
function* usesOf(command, first, s) {
  const random = createRandom(COMMANDS.indexOf(command));
  const readings = (name, pick, samples) =>
    samples
      .flatMap((sample) => [sample, mess(random, sample), damage(random, sample, true)])
      .map((input) => ({ name, input, use: (exports) => pick(exports).parse(input) }));
  const instances = (resolver) =>
    seedsTo(4).map(() => instanceOf(s, resolverOf(resolver, s), random));

  if (command.records)
    return yield* readings("default", (exports) => exports.default, command.records);
  for (const [name, resolver] of Object.entries(first).filter(([, value]) => isResolver(value))) {
    yield* readings(name, (exports) => exports[name], instances(resolver));
  }
  const routes = isResolver(first.default) ? [] : Object.entries(first.default ?? {});
  for (const [name, route] of routes.filter(([, route]) => isRecord(route))) {
    for (const bodyOf of responsesOf(route)) {
      yield* readings(name, (exports) => bodyOf(exports.default[name]), instances(bodyOf(route)));
    }
    const { params, query, headers, requestBody: body } = route;
    const parts = Object.entries({ params, query, headers, body }).filter(([, part]) => part);
    const drawn = parts.map(([part, resolver]) => [part, instances(resolver)]);
    const unlisted = Object.fromEntries(
      [...name.matchAll(/\{(.*?)\}/g)].map(([, key]) => [key, "a b"]),
    );
    for (const turn of seedsTo(4)) {
      const given = Object.fromEntries(drawn.map(([part, values]) => [part, values[turn]]));
      const input = { ...given, params: { ...unlisted, ...given.params } };
      const call = (client) => client.send(name, input);
      yield { name, input, use: (exports, own) => requestOf(own, exports.default, {}, call) };
    }
  }
}

/** The uses of what the commands wrote at a release. `writer(s)` names the build whose module the library `s` runs. */
function* trialsOf(commands, release, writer) {
  const [s] = buildsFrom(release);
  for (const { command, refusal } of allModules().filter((module) => module.release === release)) {
    if (refusal || !commands.includes(command)) continue;
    for (const { name, use, input } of usesOf(command, loaded(moduleOf(command, release), s), s)) {
      const run = (own) => use(loaded(moduleOf(command, writer(own)), own), own);
      yield { name: `${command.name}: ${name}`, input, run };
    }
  }
}

/** One trial for each command, of what `pick` takes from the module that a build writes. */
const eachModule = (commands, pick) => () =>
  commands.map((command) => ({
    name: command.name,
    run: ({ release }) => pick(moduleOf(command, release)),
  }));

/** Earlier releases of `infer` guessed other types than this one, so today's cannot be held to them too. */
const SETTLED = "e0eecbf";

function groupsOf(since) {
  const commands = COMMANDS.filter(
    (command) => RELEASES.indexOf(command.since) <= RELEASES.indexOf(since),
  );
  const isSettled = RELEASES.indexOf(since) >= RELEASES.indexOf(SETTLED);
  const written = {
    [`the modules that ${since} wrote`]: {
      since,
      least: 1000,
      trials: () => trialsOf(commands, since, () => since),
    },
    [`the names that the commands of ${since} give`]: {
      since,
      least: 20,
      trials: eachModule(commands, ({ types }) =>
        Object.fromEntries(Object.keys(types).map((name) => [name, true])),
      ),
    },
  };
  const anew = {
    [`the types that the commands of ${since} give`]: {
      since,
      least: 100,
      trials: eachModule(commands, ({ types }) => types),
    },
    [`the modules that the commands of ${since} give`]: {
      since,
      trials: () => trialsOf(commands, since, ({ release }) => release),
    },
  };
  return { ...written, ...(isSettled && anew) };
}

export const MODULE_TRIALS = Object.assign({}, ...RELEASES.map(groupsOf));
