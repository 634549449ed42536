import { checkDialect, type Dialect } from "../../base/convert/dialect.js";
import { viewOf } from "../../base/core/view.js";
import { findGap } from "../../resolver/engine/node/stand-in.js";
import { FAIL } from "../../resolver/engine/run/fail.js";
import { finish, type Resolved } from "../../resolver/engine/run/result.js";
import { Run } from "../../resolver/engine/run/run.js";
import { toDictionary } from "../../resolver/kinds/helpers/containers.js";
import { definitionOf } from "./definition.js";
import { inversesOf } from "./inverse.js";
import { Loader } from "./loader.js";
import type { Model } from "./model.js";
import { attributesNode } from "./resolver.js";
import type { Association, ModelClass, ModelDefinition } from "./types.js";

/** What `load` gives: the instances by collection, the issues, and typed ways to reach them. */
export interface Loaded extends Resolved<Record<string, Model[]>> {
  /** Every instance of a model, in the payload's order; those found only nested come last. */
  all<T extends Model>(type: ModelClass<T>): T[];
  /** The instance with this id. */
  find<T extends Model>(type: ModelClass<T>, id: string | number | bigint): T | undefined;
}

/** A registry of models, which turns side-loaded payloads into linked instances. */
export class Safe {
  /** @internal */
  definitions: readonly ModelDefinition[] = [];

  /** The models defined here, with their attributes and associations. */
  get models(): readonly ModelDefinition[] {
    return this.definitions;
  }

  /** Adds models. */
  define(...types: ModelClass[]): this {
    for (const definition of types.map((type) => definitionOf(type))) {
      const rival = this.definitions.find(({ collection }) => collection === definition.collection);
      if (rival && rival !== definition) {
        throw new TypeError(
          `${rival.name} and ${definition.name} share the collection ${rival.collection}; set one in @model()`,
        );
      }
      if (!rival) this.definitions = Object.freeze([...this.definitions, definition]);
    }
    return this;
  }

  /**
   * Reads a payload such as `{ users: [...], rooms: [...] }`, or a wrapper of one, into one
   * instance per model and id, linked both ways. A dangling or duplicate id is an issue, and the
   * rest loads.
   */
  load(payload: unknown, options: { readonly lenient?: boolean | Dialect } = {}): Loaded {
    const run = new Run();
    if (options.lenient) {
      run.dialect = checkDialect(options.lenient === true ? {} : options.lenient);
    }
    const loader = new Loader(
      run,
      new Map(
        this.definitions.map((definition) => [definition, planLinks(definition, this.definitions)]),
      ),
    );

    const view = viewOf(payload);
    const value = view ? run.enterWrapper(view) : payload;
    const input = view?.fault ? FAIL : toDictionary(value, run);
    if (input !== FAIL) loader.load(input);
    if (view) run.leaveWrapper(view);

    const tableOf = (type: ModelClass) => loader.tableOf(definitionOf(type));
    // A table holds only instances of its own class.
    return {
      ...finish(run, byCollection(loader, this.definitions)),
      all: <T extends Model>(type: ModelClass<T>) => tableOf(type).all as T[],
      find: <T extends Model>(type: ModelClass<T>, id: string | number | bigint) =>
        tableOf(type).find(`${id}`) as T | undefined,
    };
  }
}

/** The instances by collection. Of a model's two keys, both can be read and only one is listed. */
function byCollection(
  loader: Loader,
  definitions: readonly ModelDefinition[],
): Record<string, Model[]> {
  const result = {};
  for (const definition of definitions) {
    const listed = loader.keysRead.get(definition) ?? definition.collection;
    for (const key of loader.collectionsOf(definition)) {
      Object.defineProperty(result, key, {
        value: loader.tableOf(definition).all,
        enumerable: key === listed,
        writable: true,
        configurable: true,
      });
    }
  }
  return result;
}

/** Each association of a model with those that point back. Throws on a mistake in the models. */
function planLinks(
  definition: ModelDefinition,
  defined: readonly ModelDefinition[],
): Map<Association, Association[]> {
  const gap = findGap(attributesNode(definition));
  if (gap) throw gap;
  const links = definition.associations.map((association) => {
    const target = definitionOf(association.target());
    if (!defined.includes(target)) {
      throw new TypeError(
        `${definition.name}.${association.name} points at ${target.name}; add it to define()`,
      );
    }
    return [association, inversesOf(definition, association)] as const;
  });
  return new Map(links);
}
