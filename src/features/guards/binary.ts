import { assertion, branded, createTypeGuard, type Guard, type StockAssertion } from "./guard.js";

type TypedArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array;

/** A typed array's name, from the getter that they all share, which no other object can fool. */
const typedName = (value: unknown): unknown =>
  Reflect.get(Int8Array.prototype, Symbol.toStringTag, value);

const typed = <T>(name: string): Guard<T> => createTypeGuard((value) => typedName(value) === name);

/** An `ArrayBuffer`. */
export const isArrayBuffer: Guard<ArrayBuffer> = /* @__PURE__ */ branded(ArrayBuffer, "byteLength");
/** Throws unless `isArrayBuffer` holds. */
export const assertIsArrayBuffer: StockAssertion<ArrayBuffer> = /* @__PURE__ */ assertion(
  isArrayBuffer,
  "ArrayBuffer",
);

/** A `SharedArrayBuffer`. */
export const isSharedArrayBuffer: Guard<SharedArrayBuffer> = /* @__PURE__ */ branded(
  globalThis.SharedArrayBuffer,
  "byteLength",
);
/** Throws unless `isSharedArrayBuffer` holds. */
export const assertIsSharedArrayBuffer: StockAssertion<SharedArrayBuffer> =
  /* @__PURE__ */ assertion(isSharedArrayBuffer, "SharedArrayBuffer");

/** A buffer, shared or not. */
export const isAnyArrayBuffer: Guard<ArrayBufferLike> = /* @__PURE__ */ createTypeGuard(
  (value) => isArrayBuffer(value) || isSharedArrayBuffer(value),
);
/** Throws unless `isAnyArrayBuffer` holds. */
export const assertIsAnyArrayBuffer: StockAssertion<ArrayBufferLike> = /* @__PURE__ */ assertion(
  isAnyArrayBuffer,
  "buffer",
);

/** A typed array or a `DataView`. */
export const isArrayBufferView: Guard<ArrayBufferView> = /* @__PURE__ */ createTypeGuard((value) =>
  ArrayBuffer.isView(value),
);
/** Throws unless `isArrayBufferView` holds. */
export const assertIsArrayBufferView: StockAssertion<ArrayBufferView> = /* @__PURE__ */ assertion(
  isArrayBufferView,
  "buffer view",
);

/** A `DataView`. */
export const isDataView: Guard<DataView> = /* @__PURE__ */ branded(DataView, "buffer");
/** Throws unless `isDataView` holds. */
export const assertIsDataView: StockAssertion<DataView> = /* @__PURE__ */ assertion(
  isDataView,
  "DataView",
);

/** Any typed array. */
export const isTypedArray: Guard<TypedArray> = /* @__PURE__ */ createTypeGuard(
  (value) => typedName(value) !== undefined,
);
/** Throws unless `isTypedArray` holds. */
export const assertIsTypedArray: StockAssertion<TypedArray> = /* @__PURE__ */ assertion(
  isTypedArray,
  "typed array",
);

/** An `Int8Array`. */
export const isInt8Array: Guard<Int8Array> = /* @__PURE__ */ typed("Int8Array");
/** Throws unless `isInt8Array` holds. */
export const assertIsInt8Array: StockAssertion<Int8Array> = /* @__PURE__ */ assertion(
  isInt8Array,
  "Int8Array",
);

/** A `Uint8Array`. */
export const isUint8Array: Guard<Uint8Array> = /* @__PURE__ */ typed("Uint8Array");
/** Throws unless `isUint8Array` holds. */
export const assertIsUint8Array: StockAssertion<Uint8Array> = /* @__PURE__ */ assertion(
  isUint8Array,
  "Uint8Array",
);

/** A `Uint8ClampedArray`. */
export const isUint8ClampedArray: Guard<Uint8ClampedArray> =
  /* @__PURE__ */ typed("Uint8ClampedArray");
/** Throws unless `isUint8ClampedArray` holds. */
export const assertIsUint8ClampedArray: StockAssertion<Uint8ClampedArray> =
  /* @__PURE__ */ assertion(isUint8ClampedArray, "Uint8ClampedArray");

/** An `Int16Array`. */
export const isInt16Array: Guard<Int16Array> = /* @__PURE__ */ typed("Int16Array");
/** Throws unless `isInt16Array` holds. */
export const assertIsInt16Array: StockAssertion<Int16Array> = /* @__PURE__ */ assertion(
  isInt16Array,
  "Int16Array",
);

/** A `Uint16Array`. */
export const isUint16Array: Guard<Uint16Array> = /* @__PURE__ */ typed("Uint16Array");
/** Throws unless `isUint16Array` holds. */
export const assertIsUint16Array: StockAssertion<Uint16Array> = /* @__PURE__ */ assertion(
  isUint16Array,
  "Uint16Array",
);

/** An `Int32Array`. */
export const isInt32Array: Guard<Int32Array> = /* @__PURE__ */ typed("Int32Array");
/** Throws unless `isInt32Array` holds. */
export const assertIsInt32Array: StockAssertion<Int32Array> = /* @__PURE__ */ assertion(
  isInt32Array,
  "Int32Array",
);

/** A `Uint32Array`. */
export const isUint32Array: Guard<Uint32Array> = /* @__PURE__ */ typed("Uint32Array");
/** Throws unless `isUint32Array` holds. */
export const assertIsUint32Array: StockAssertion<Uint32Array> = /* @__PURE__ */ assertion(
  isUint32Array,
  "Uint32Array",
);

/** A `Float32Array`. */
export const isFloat32Array: Guard<Float32Array> = /* @__PURE__ */ typed("Float32Array");
/** Throws unless `isFloat32Array` holds. */
export const assertIsFloat32Array: StockAssertion<Float32Array> = /* @__PURE__ */ assertion(
  isFloat32Array,
  "Float32Array",
);

/** A `Float64Array`. */
export const isFloat64Array: Guard<Float64Array> = /* @__PURE__ */ typed("Float64Array");
/** Throws unless `isFloat64Array` holds. */
export const assertIsFloat64Array: StockAssertion<Float64Array> = /* @__PURE__ */ assertion(
  isFloat64Array,
  "Float64Array",
);

/** A `BigInt64Array`. */
export const isBigInt64Array: Guard<BigInt64Array> = /* @__PURE__ */ typed("BigInt64Array");
/** Throws unless `isBigInt64Array` holds. */
export const assertIsBigInt64Array: StockAssertion<BigInt64Array> = /* @__PURE__ */ assertion(
  isBigInt64Array,
  "BigInt64Array",
);

/** A `BigUint64Array`. */
export const isBigUint64Array: Guard<BigUint64Array> = /* @__PURE__ */ typed("BigUint64Array");
/** Throws unless `isBigUint64Array` holds. */
export const assertIsBigUint64Array: StockAssertion<BigUint64Array> = /* @__PURE__ */ assertion(
  isBigUint64Array,
  "BigUint64Array",
);

/** A Node.js `Buffer`. */
export const isBuffer: Guard<Uint8Array> = /* @__PURE__ */ createTypeGuard(
  (value) => isUint8Array(value) && "readUInt8" in value,
);
/** Throws unless `isBuffer` holds. */
export const assertIsBuffer: StockAssertion<Uint8Array> = /* @__PURE__ */ assertion(
  isBuffer,
  "Buffer",
);
