const NUMBER_OR_UUID = /^(\d+|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})$/i;

/**
 * Whether a text is an id by its form: a number, a UUID, or a hash of at least `hashLength`
 * hexadecimal digits, as MongoDB's ids are with 24.
 */
export const isId = (text: string, hashLength = Infinity): boolean =>
  NUMBER_OR_UUID.test(text) || (text.length >= hashLength && /^[\da-f]+$/i.test(text));
