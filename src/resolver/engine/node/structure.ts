// The typed description of a resolver. A node is a kind with its modifiers, and a kind holds the
// nodes beneath it, so the two are declared together. Whatever walks a resolver switches on
// `kind.name` with no default, and stops compiling when a kind is added here.
import type { Dialect } from "../../../base/convert/dialect.js";
import type { DurationUnit } from "../../../base/convert/duration-units.js";
import type { Reading } from "../../../base/convert/reading.js";
import type { Dictionary, Key } from "../../../base/core/keys.js";
import type { FAIL } from "../run/fail.js";
import type { Run } from "../run/run.js";
import type { Caches } from "./caches.js";

/** Every kind of resolver, told apart by its name. */
export type Kind =
  | LeafKind
  | ObjectKind
  | ArrayKind
  | TupleKind
  | DictionaryKind
  | SetKind
  | MapKind
  | UnionKind
  | IntersectionKind
  | LazyKind
  | JSONKind
  | TransformKind
  | PipeKind
  | FlatMapKind
  | ModelKind;

/** Gives the value as a node reads it, or `FAIL`. */
export type Reader = (value: unknown, run: Run, node: Node) => unknown;

/** What every kind has: how it reads, and the traits that other code may ask about. */
export interface Traits {
  /** Completes "expected …". */
  readonly expected: string;
  readonly read: Reader;
  /** A new blank, or `FAIL` if there is none. If `mustBeDefined`, undefined would not serve. */
  readonly blank: (mustBeDefined?: boolean) => unknown;
  /** Whether a value has the JavaScript type of its results. Without this, any value may. */
  readonly holds?: (value: unknown) => boolean;
  /** Whether a value is, to this kind, another spelling of one that the dialect declares empty. */
  readonly spellsEmpty?: (value: unknown, dialect: Dialect) => boolean;

  /** Public properties of the resolver, such as `shape`. */
  readonly properties?: object;
  /** The resolver's class, for a kind with methods of its own. */
  readonly facade?: new (node: Node) => object;

  /** The nodes whose lack of a stand-in, or whose recursion, is this kind's too. */
  readonly children?: readonly Child[];
  /** The one node that this kind hands its value to first. */
  readonly inner?: () => Node;
  /** Whether reading can come back to this kind. Its ancestors inherit it. */
  readonly recursive?: boolean;
  /** Whether a blank may be lacking. Its ancestors inherit it. */
  readonly mayLackBlank?: boolean;

  /** Every value fits and is passed on, so a null from it says nothing about what is allowed. */
  readonly takesAll?: boolean;
  /** Its result never depends on the input. */
  readonly ignoresInput?: boolean;
  /** As a field, it gives no key in the result. */
  readonly leavesNoKey?: boolean;
  /** Its result comes out of a callback or a second resolver, which may make null of anything. */
  readonly computes?: boolean;
  /** Neither its result nor its blank is ever undefined. */
  readonly alwaysDefined?: boolean;
  /** `inner` reads what the value encodes, and not the value. */
  readonly decodes?: boolean;
  /** It stands for `inner` and adds nothing. `inner` may throw until it has been looked up. */
  readonly defers?: boolean;
  /** The option of the dialect that settles its text, and that such text can contradict. */
  readonly readsBy?: "decimal" | "dateOrder";
  /** A list may be what it wants, so a list of one never stands for its item. */
  readonly mayReadList?: boolean;
  /** It converts a value that is no list to a list of one. */
  readonly takesLoneItem?: boolean;
  /** The `typeof` that is all that it asks of a value, but that a number is finite. */
  readonly plainType?: "string" | "number" | "boolean";
}

/** A node beneath another. With a `key`, it is mended in place and so needs a stand-in. */
export interface Child {
  readonly node: Node;
  readonly key?: Key;
}

// Single values

/** A kind with no resolver beneath it. */
export type LeafKind =
  PrimitiveKind | FittedKind | DateKind | SimpleKind | CustomKind | SucceedKind;

/** A kind that takes primitives only, and uses one that fits as it is. */
export type PrimitiveKind = ScalarKind | MembersKind;

export interface ScalarKind extends Traits {
  readonly name: "string" | "number" | "integer" | "boolean" | "symbol" | "null" | "undefined";
  readonly fits: (value: unknown) => boolean;
  /** The reading of a value that does not fit. */
  readonly convert?: (value: unknown, dialect?: Dialect) => Reading<unknown>;
  /** The reading of a long number by the digits that it had in the text. */
  readonly fromDigits?: (digits: string) => Reading<unknown>;
}

/** A value that a literal or an enum can hold. */
export type Literal = string | number | boolean | bigint | null | undefined;

export interface MembersKind extends Traits {
  readonly name: "literal" | "enum";
  readonly members: readonly Literal[];
  /** Whether unknown members are kept. */
  readonly isOpen: boolean;
  readonly fits: (value: unknown) => boolean;
  /** The member that a value is a loose spelling of. */
  readonly convert: (value: unknown, dialect?: Dialect) => Reading<unknown>;
}

/** A kind of single values that may make another value of one that fits. */
export type FittedKind = EncodedKind | DayKind | DurationKind | InstanceKind;

interface Fitted extends Traits {
  /** The result for a value that fits. Undefined leaves the value to `read`. */
  readonly fit: (value: unknown, dialect?: Dialect) => unknown;
  /** The reading of a value that does not fit, and has no digits behind it. */
  readonly convert?: (value: unknown, dialect?: Dialect) => Reading<unknown>;
}

export interface EncodedKind extends Fitted {
  readonly name: "bigint" | "decimal" | "base64";
}

export interface DateKind extends Traits {
  readonly name: "date";
  /** The format of the text that fits, if one was declared. */
  readonly format?: string;
  /** The instant of a value that fits; no number for any other. */
  readonly timeFrom: (value: unknown, dialect?: Dialect) => Reading<number>;
}

export interface DayKind extends Fitted {
  readonly name: "day";
  /** The format of the text that fits, if one was declared. */
  readonly format?: string;
}

export interface DurationKind extends Fitted {
  readonly name: "duration";
  /** The unit of a bare number in the input. The result is in milliseconds. */
  readonly unit: DurationUnit;
}

/** A kind whose name says all that there is to know. */
export interface SimpleKind extends Traits {
  readonly name: "unknown" | "any" | "ignore" | "never" | "fail";
}

export interface CustomKind extends Traits {
  readonly name: "custom";
  /** The user's function on a value with no digits behind it. */
  readonly call?: (value: unknown, dialect?: Dialect) => unknown;
}

export interface SucceedKind extends Traits {
  readonly name: "succeed";
  readonly value: unknown;
}

export interface InstanceKind extends Fitted {
  readonly name: "instanceOf";
  readonly type: abstract new (...args: never) => unknown;
}

// Containers

export interface ObjectKind extends Traits {
  readonly name: "object";
  readonly fields: readonly Field[];
  readonly others: Others;
  /** The keys of the input that some field may read. */
  readonly declared: () => ReadonlySet<string>;
  /** Whether a key of the input is left to `others`. */
  readonly isOther: (key: string, loose?: { readonly used: ReadonlySet<string> }) => boolean;
  /** Deals with the keys that no field names. False if one was left without a value. */
  readonly readOthers: (input: Dictionary, result: Dictionary, run: Run) => boolean;
}

/** What becomes of keys that no field names: dropped in silence, reported, or resolved. */
export type Others = "strip" | "strict" | Node;

/** One field of an object, and where in the input it looks. */
export interface Field {
  readonly node: Node;
  /** The key in the result. */
  readonly key: string;
  /** Whether plain assignment makes that key, as it does for any that `Object.prototype` lacks. */
  readonly isOrdinary: boolean;
  /** Its kind's `plainType`, unless a modifier bears on reading. */
  readonly plainType: Traits["plainType"];
  /** The key in the input, or the first of several. */
  readonly source: string;
  /** Every place to look, in order; undefined when `source` is the only one. */
  readonly routes: readonly (readonly Key[])[] | undefined;
  /** All the fields of its object. */
  readonly peers: readonly Field[];
}

export interface ArrayKind extends Traits {
  readonly name: "array";
  readonly item: Node;
  readonly dropInvalid: boolean;
  readonly delimiter: string | undefined;
}

export interface TupleKind extends Traits {
  readonly name: "tuple";
  readonly items: readonly Node[];
  readonly rest: Node | undefined;
}

export interface DictionaryKind extends Traits {
  readonly name: "dictionary";
  readonly item: Node;
  readonly keys: Node | undefined;
  readonly dropInvalid: boolean;
}

export interface SetKind extends Traits {
  readonly name: "setOf";
  readonly item: Node;
  readonly delimiter: string | undefined;
}

export interface MapKind extends Traits {
  readonly name: "mapOf";
  readonly keys: Node;
  readonly item: Node;
  /** Read one entry as a pair, and all as a list of pairs. */
  readonly pair: Node;
  readonly pairs: Node;
}

// Kinds that combine or wrap others

export interface UnionKind extends Traits {
  readonly name: "union";
  readonly options: readonly Node[];
  /** In an open union, the tag's key, and the node of the result for a tag that is not known. */
  readonly open: { readonly key: string; readonly unknown: Node } | undefined;
  /** Found at first use, when every lazy option can be looked up. */
  readonly tag: () => Tag | undefined;
  /** The options that may read a value: those that its tag names, or all. */
  readonly candidatesFor: (value: unknown, run: Run) => readonly Node[] | typeof FAIL;
}

/** The literal field that tells a union's objects apart. */
export interface Tag {
  readonly field: Field;
  /** The options for each value, and for each value's loose form. */
  readonly exact: Map<unknown, Node[]>;
  readonly loose: Map<unknown, Node[]>;
  /** Whether some options are not objects, such as `null()`. */
  readonly hasOthers: boolean;
}

export interface IntersectionKind extends Traits {
  readonly name: "intersection";
  readonly parts: readonly Node[];
}

export interface LazyKind extends Traits {
  readonly name: "lazy";
  readonly inner: () => Node;
  /** `inner`, if it has been looked up. It runs no callback. */
  readonly peek: () => Node | undefined;
}

export interface JSONKind extends Traits {
  readonly name: "json";
  readonly inner: () => Node;
}

export interface TransformKind extends Traits {
  readonly name: "map";
  readonly inner: () => Node;
  readonly transform: (value: never) => unknown;
  /** The user's way back, from a result to one of `inner`. */
  readonly inverse: ((value: never) => unknown) | undefined;
}

export interface PipeKind extends Traits {
  readonly name: "pipe";
  readonly inner: () => Node;
  readonly next: Node;
  /** Reads the result of `inner`, or what it holds if it is a wrapper. */
  readonly readNext: (first: unknown, run: Run) => unknown;
  /** The dialect without the spellings of what `inner` has already given a meaning. */
  readonly dialectOfNext: (dialect: Dialect | undefined) => Dialect | undefined;
  /** Whether `next` reads all of that result in the dialect as it is. */
  readonly keepsDialect: (dialect: Dialect | undefined) => boolean;
}

export interface FlatMapKind extends Traits {
  readonly name: "flatMap";
  readonly inner: () => Node;
  /** The user's function, from the result of `inner` to a resolver. */
  readonly choose: (value: never) => unknown;
  /** Reads a value with the node of the resolver that was chosen. */
  readonly readChosen: (value: unknown, next: Node, run: Run, node: Node) => unknown;
}

export interface ModelKind extends Traits {
  readonly name: "model";
  /** The object of its fields. */
  readonly inner: () => Node;
  readonly type: new () => object;
}

// Nodes

/** A test whose issue is about a part of the value that it is given. */
export interface Placed {
  readonly "~place"?: (node: Node, value: unknown) => { path: Key[]; value: unknown };
}

export interface Check {
  readonly test: ((value: never) => unknown) & Placed;
  readonly repair?: (value: never) => unknown;
}

export interface Modifiers {
  readonly nullable?: boolean;
  readonly optional?: boolean;
  /** Whether it is an issue if the kind itself gives undefined. */
  readonly required?: boolean;
  /** Makes the default. `isConstant` says that it was given as a value. */
  readonly fallback?: (() => unknown) & { readonly isConstant?: boolean };
  readonly checks?: readonly Check[];
  readonly from?: readonly string[];
  readonly dialect?: Dialect;
  readonly description?: string;
}

/** A kind with its modifiers. Every node has one shape, which keeps the interpreter quick. */
export interface Node extends Modifiers, Caches<Reader> {
  readonly kind: Kind;
  readonly read: Reader;
  /** Whether it is nullable or optional. */
  readonly allowsNothing: boolean;
  /** Whether its type lacks an undefined that its kind may give. */
  readonly barsUndefined: boolean;
  /** Whether no modifier bears on reading. */
  readonly plain: boolean;
  readonly recursive: boolean;
  readonly mayLackBlank: boolean;
  /** Whether a constraint here or beneath sees a container, which may hold stand-ins. */
  readonly checksContainers: boolean;
}
