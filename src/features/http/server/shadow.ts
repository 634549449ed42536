/** Gives an object a property until the function that it returns is called. */
export function shadow(holder: object, name: string, value: unknown): () => void {
  const before = Object.getOwnPropertyDescriptor(holder, name);
  Object.defineProperty(holder, name, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
  return () => {
    // What someone has put over it since is theirs to keep.
    if (Reflect.get(holder, name) !== value) return;
    if (before) Object.defineProperty(holder, name, before);
    else Reflect.deleteProperty(holder, name);
  };
}
