import { isId } from "../../base/core/ids.js";

/** Words with digits in them that are names of things: `v2`, `v1beta1`, `oauth2`, `sha256`, `i18n`. */
const TERM =
  /^(v\d+(\.\d+)*([a-z]+\d*)?|[a-z]+\d[a-z]{0,2}|\d{1,2}[a-z]{1,3}|[a-z]\d\d[a-z]|(sha|base|x|utf|p|aes|iso|int|float)-?\d+)$/i;
/** The prefixes of well-known keys, or more consonants in a row than a word has. */
const TOKEN = /^([spr]k_(live|test)|gh[opsu]|xox[a-z])[-_]|[b-df-hj-np-tv-xz]{8}/;

/** How often a text goes from letters to digits or back, or from a small letter to a capital. */
const changesIn = (text: string): number =>
  text.match(/[a-zA-Z](?=\d)|\d(?=[a-zA-Z])|[a-z](?=[A-Z])/g)?.length ?? 0;

/**
 * Whether a text looks like an id, a token or a date, and not like a word of an API's. Where a field's
 * name may stand (`isKey`), a number beside a word, as in `line_2` or `avatar_128`, is not enough.
 */
export function looksLikeId(text: string, isKey = false): boolean {
  if (isId(text, 16) || /^[-+]?\d[\d.:,T_Z+-]*$/.test(text)) return true;
  const pieces = text.split(/[-_.]/);
  // Words in camelCase are longer than the runs of letters in a random text.
  const isRandom = (piece: string): boolean =>
    piece.length >= 8 && changesIn(piece) >= Math.max(3, piece.length / 3.5);
  if (pieces.some(isRandom) || TOKEN.test(text) || /\d{5}/.test(text)) return true;
  if (isKey) return false;
  if (
    text.length > 40 ||
    /\.(pdf|png|jpe?g|docx?|xlsx?|zip)$/i.test(text) ||
    /[^\w.$:()'=-]/.test(text)
  ) {
    return true;
  }
  const numbered = pieces.filter((piece) => /\d/.test(piece));
  const isCode =
    pieces.length > 2 && pieces.every((piece) => piece.length <= 4) && numbered.length > 0;
  return isCode || numbered.some((piece) => !TERM.test(piece));
}
