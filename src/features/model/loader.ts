import { isDeclaredEmpty } from "../../base/convert/empty.js";
import type { IssueCode } from "../../base/core/issue.js";
import { type Dictionary, type Key, keysOf, readKey, writeKey } from "../../base/core/keys.js";
import { once } from "../../base/core/once.js";
import { hasNamedKeys, isList } from "../../base/core/values.js";
import {
  createField,
  findField,
  readField,
  sourcesOf,
} from "../../resolver/engine/interpreter/fields.js";
import { attempt } from "../../resolver/engine/interpreter/interpret.js";
import { LooseKeys } from "../../resolver/engine/interpreter/loose-keys.js";
import { nodeOf } from "../../resolver/engine/node/node.js";
import type { Field } from "../../resolver/engine/node/structure.js";
import { FAIL } from "../../resolver/engine/run/fail.js";
import type { Run } from "../../resolver/engine/run/run.js";
import { call } from "../../resolver/engine/tiers.js";
import { array } from "../../resolver/kinds/array.js";
import { toRecord } from "../../resolver/kinds/helpers/containers.js";
import { unknown } from "../../resolver/kinds/unknown.js";
import { bareCollection, definitionOf, isToMany } from "./definition.js";
import { Members } from "./members.js";
import type { Model } from "./model.js";
import { pathOf, type PathChain, within } from "./path-chain.js";
import { attributesNode } from "./resolver.js";
import { holdsRecords, listsRecords, unnumberedCollection } from "./strays.js";
import { Table } from "./table.js";
import type { Association, ModelDefinition } from "./types.js";

/** A record of the payload, and the instance that it stands for. */
interface Loading {
  readonly definition: ModelDefinition;
  readonly input: Dictionary;
  readonly instance: Model;
  readonly place: PathChain;
}

/** What a record holds under an association's own key: a nested record's instance, or a bare id. */
interface Reference {
  readonly entry: Loading;
  readonly association: Association;
  readonly nested: Model | undefined;
  readonly id: unknown;
  readonly place: PathChain;
}

const LIST = /* @__PURE__ */ nodeOf(array(unknown()).optional());

const attributeField = (definition: ModelDefinition, name: string): Field | undefined => {
  const attribute = definition.attributes.find((own) => own.name === name);
  return attribute && createField(name, attribute.resolver);
};
const idField = /* @__PURE__ */ once((definition: ModelDefinition) =>
  attributeField(definition, definition.id),
);

const nestedField = /* @__PURE__ */ once((association: Association) =>
  createField(association.from, unknown()),
);

/** The keys of a record that a model's attributes read. */
const attributeKeys = ({ attributes }: ModelDefinition): string[] =>
  attributes.flatMap(({ name, resolver }) => sourcesOf(createField(name, resolver)));

/** One load: first an instance per record, then the links. Nothing in it recurses. */
export class Loader {
  /** The collection that the payload had for each model. */
  readonly keysRead: Map<ModelDefinition, string> = new Map();
  private readonly run: Run;
  private readonly inverses: ReadonlyMap<ModelDefinition, ReadonlyMap<Association, Association[]>>;
  private readonly tables = new Map<ModelDefinition, Table>();
  private readonly entries: Loading[] = [];
  private readonly members = new Members();

  constructor(run: Run, inverses: Loader["inverses"]) {
    this.run = run;
    this.inverses = inverses;
  }

  tableOf(definition: ModelDefinition): Table {
    if (!this.tables.has(definition)) this.tables.set(definition, new Table());
    return this.tables.get(definition) as Table;
  }

  load(payload: Dictionary): void {
    const found = new Set<Key | undefined>();
    for (const definition of this.inverses.keys()) {
      const { value, place } = this.findCollection(payload, definition);
      if (value !== undefined) found.add(place?.key);
      this.eachOf(value, place, (record, at) => this.admit(definition, record, at, false));
    }
    this.reportStrays(payload, found);
    // Nested records join the list while it is walked, and all must be known before any id is.
    const references: Reference[] = [];
    for (const entry of this.entries) {
      for (const association of entry.definition.associations) {
        this.readNested(entry, association, references);
      }
    }
    for (const { entry, association, nested, id, place } of references) {
      const other = nested ?? this.lookUp(definitionOf(association.target()), id, place);
      this.link(entry.definition, entry.instance, association, other, place);
    }
    for (const [definition, inverses] of this.inverses) {
      for (const [association, backs] of inverses) {
        this.followForeignKey(definition, association, backs);
      }
    }
  }

  /** The keys that a model's records may be under, in the order in which they are tried. */
  collectionsOf(definition: ModelDefinition): string[] {
    const bare = bareCollection(definition);
    const isTaken = [...this.inverses.keys()].some(({ collection }) => collection === bare);
    return bare === undefined || isTaken ? [definition.collection] : [definition.collection, bare];
  }

  private findCollection(
    payload: Dictionary,
    definition: ModelDefinition,
  ): { value: unknown; place: PathChain } {
    for (const key of this.collectionsOf(definition)) {
      const found = this.find(payload, createField(key, unknown()), null);
      if (found.value === undefined) continue;
      this.keysRead.set(definition, key);
      return found;
    }
    return { value: undefined, place: within(null, definition.collection) };
  }

  /** Whether an object has the id of any model. */
  private readonly hasId = (input: Dictionary): boolean =>
    [...this.inverses.keys()].some((definition) => {
      const field = idField(definition);
      return field && this.find(input, field, null).value !== undefined;
    });

  /** Reports records that seem meant for a model, given the keys at which collections were found. */
  private reportStrays(payload: Dictionary, found: ReadonlySet<Key | undefined>): void {
    const definitions = [...this.inverses.keys()];
    const collections =
      definitions.flatMap((each) => this.collectionsOf(each)).join(", ") || "none";
    const report = (place: PathChain, what: string): void =>
      this.complain(place, "unknown_key", `${what}; the models' collections are: ${collections}`);
    const unnumbered = definitions
      .filter(({ collection }) => !found.has(collection))
      .map(unnumberedCollection);
    const isStray = (key: string): boolean => {
      if (unnumbered.includes(key) && listsRecords(readKey(payload, key))) return true;
      // Beside records that were read, others are simply not wanted.
      if (this.entries.length) return false;
      // Beside an empty collection, `meta` and `links` are no sign of a mistake.
      return (found.size ? listsRecords : holdsRecords)(readKey(payload, key), this.hasId);
    };

    if (!found.size && this.hasId(payload)) return report(null, "a record outside any collection");
    for (const key of keysOf(payload) ?? []) {
      if (!found.has(key) && isStray(key)) report(within(null, key), "records that no model reads");
    }
  }

  /** Runs `read`, and puts the place in front of the issues that it raises. */
  private at<T>(place: PathChain, read: () => T): T {
    const mark = this.run.mark();
    const result = read();
    if (this.run.listed(mark).length) this.run.prefixAll(mark, pathOf(place));
    return result;
  }

  private complain(place: PathChain, code: IssueCode, message: string, value?: unknown): void {
    this.at(place, () => this.run.report(code, message, "dropped", value));
  }

  private looseKeys(input: Dictionary, field: Field): LooseKeys | undefined {
    return this.run.dialect?.keys && new LooseKeys(input, new Set(sourcesOf(field)));
  }

  private find(
    input: Dictionary,
    field: Field,
    parent: PathChain,
  ): { value: unknown; place: PathChain } {
    const { value, path } = findField(field, input, this.looseKeys(input, field));
    return { value, place: path.reduce(within, parent) };
  }

  private eachOf(
    value: unknown,
    place: PathChain,
    use: (item: unknown, place: PathChain) => void,
  ): void {
    const items = this.at(place, () => attempt(LIST, value, this.run));
    if (!Array.isArray(items)) return;
    const isIndexed = isList(value);
    items.forEach((item, index) => use(item, isIndexed ? within(place, index) : place));
  }

  /** The instance for a record: a new one, or for a nested copy the one that its id already has. */
  private admit(
    definition: ModelDefinition,
    record: unknown,
    place: PathChain,
    isNested: boolean,
  ): Model | undefined {
    const { run } = this;
    const mark = run.mark();
    const input = this.at(place, () => toRecord(record, run, () => attributeKeys(definition)));
    if (input === FAIL) return void run.drop(mark);
    const table = this.tableOf(definition);
    if (isNested && table.byInput.has(input)) return table.byInput.get(input);

    const field = idField(definition);
    const trial = run.fork();
    const read = field && readField(field, input, trial, this.looseKeys(input, field));
    // A stand-in identifies nothing.
    const id = trial.listed().some(({ action }) => action === "defaulted") ? undefined : read;
    let instance = table.find(id);
    if (instance && !isNested) {
      return void this.complain(
        place,
        "constraint",
        `duplicate id: an earlier ${definition.name} has it`,
        read,
      );
    }
    if (!instance) {
      const made = this.at(place, () => call(attributesNode(definition), input, run));
      if (made === FAIL) return void run.drop(mark);
      table.add((instance = made as Model), id);
      for (const association of definition.associations) {
        writeKey(instance, association.name, isToMany(association) ? [] : null);
      }
    }
    table.byInput.set(input, instance);
    this.entries.push({ definition, input, instance, place });
    return instance;
  }

  /** The instance that an id names. Null and blank name none; any other miss is an issue. */
  private lookUp(definition: ModelDefinition, id: unknown, place: PathChain): Model | undefined {
    if (id === undefined || id === null || id === "" || isDeclaredEmpty(id, this.run.dialect)) {
      return undefined;
    }
    const table = this.tableOf(definition);
    const field = idField(definition);
    // The id is read as the target reads its own, which may tidy it.
    const trial = this.run.fork();
    const tidied = field && attempt(field.node, id, trial);
    const found = (!trial.hasFaults && table.find(tidied)) || table.find(id);
    if (!found) this.complain(place, "missing", `dangling id: no ${definition.name} has it`, id);
    return found;
  }

  /** Reads the records, or bare ids, under an association's own key. */
  private readNested(entry: Loading, association: Association, references: Reference[]): void {
    const target = definitionOf(association.target());
    const { value, place } = this.find(entry.input, nestedField(association), entry.place);
    const use = (item: unknown, at: PathChain): void => {
      const nested = hasNamedKeys(item) ? this.admit(target, item, at, true) : undefined;
      const id = hasNamedKeys(item) ? undefined : item;
      references.push({ entry, association, nested, id, place: at });
    };
    if (value === undefined) return;
    if (isToMany(association)) this.eachOf(value, place, use);
    else use(value, place);
  }

  /** Each record of a model, with what it holds under a foreign key, and where. */
  private *keysOf(
    holder: ModelDefinition,
    foreignKey: string,
  ): Generator<[Model, unknown, PathChain]> {
    const field = attributeField(holder, foreignKey) ?? createField(foreignKey, unknown());
    for (const { definition, instance, input, place: parent } of this.entries) {
      if (definition !== holder) continue;
      const { value, place } = this.find(input, field, parent);
      // An attribute has already read the list, perhaps from delimited text.
      yield [
        instance,
        field.node.kind.takesLoneItem ? readKey(instance, foreignKey) : value,
        place,
      ];
    }
  }

  private followForeignKey(
    definition: ModelDefinition,
    association: Association,
    backs: readonly Association[],
  ): void {
    const { kind, foreignKey } = association;
    if (foreignKey === undefined) return;
    const target = definitionOf(association.target());
    for (const [instance, value, place] of this.keysOf(definition, foreignKey)) {
      const use = (id: unknown, at: PathChain): void =>
        this.link(definition, instance, association, this.lookUp(target, id, at), at);
      if (kind === "belongsTo") use(value, place);
      else if (kind === "belongsToMany" || (kind === "hasMany" && isList(value))) {
        this.eachOf(value, place, use);
      }
    }
    // A `belongsTo` on the other side that reads the same key has linked both ways.
    if (kind.startsWith("belongsTo") || backs.some((back) => back.foreignKey === foreignKey)) {
      return;
    }
    for (const [other, id, place] of this.keysOf(target, foreignKey)) {
      const owner = isList(id) ? undefined : this.lookUp(definition, id, place);
      if (owner) this.link(definition, owner, association, other, place);
    }
  }

  private link(
    definition: ModelDefinition,
    instance: Model,
    association: Association,
    other: Model | undefined,
    place: PathChain,
  ): void {
    if (!other || !this.attach(instance, association, other, place)) return;
    for (const back of this.inverses.get(definition)?.get(association) ?? []) {
      this.attach(other, back, instance, place);
    }
  }

  /** Puts a model into a field. False if it was there already, or the field is taken. */
  private attach(
    instance: Model,
    association: Association,
    other: Model,
    place: PathChain,
  ): boolean {
    if (isToMany(association)) return this.members.add(instance, association.name, other);
    const held = readKey(instance, association.name);
    if (!held) writeKey(instance, association.name, other);
    else if (held !== other) {
      this.complain(
        place,
        "constraint",
        `a second record for ${association.name}, which holds one`,
      );
    }
    return !held;
  }
}
