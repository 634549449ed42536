/** Makes a value once per object, and keeps it as long as that object lives. */
export function once<K extends object, V>(make: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  // A run asks about one key again and again, and a comparison is quicker than a lookup.
  let lastKey: K | undefined;
  let lastValue: V;
  return (key) => {
    if (key === lastKey) return lastValue;
    if (!known.has(key)) known.set(key, make(key));
    lastKey = key;
    return (lastValue = known.get(key) as V);
  };
}
