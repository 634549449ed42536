/** Text beyond this length is not kept: it is rare, and could hold much memory. */
const MAX_KEY_LENGTH = 200;

/** Makes a value once per key. Keys may come from the data, so all is forgotten at `most` of them. */
export function remember<K extends string | number, V>(
  make: (key: K) => V,
  most: number,
): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    let value = known.get(key);
    if (value !== undefined) return value;
    value = make(key);
    if (known.size >= most) known.clear();
    if (typeof key === "number" || key.length <= MAX_KEY_LENGTH) known.set(key, value);
    return value;
  };
}
