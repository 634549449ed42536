import { isNothing } from "../../base/convert/nothing.js";
import { typeOf } from "../../wrapper/type.js";
import { isNumeric, isPlaceholder } from "./scalars.js";

const MAX_CELLS = 32;
// A longer list, seen once, is more likely one of mixed items.
const MAX_CELLS_OF_ONE_ROW = 6;

const isSolid = (cell: unknown): boolean => !isNothing(cell) && !isPlaceholder(cell);

/** The cells at each position, if the lists have one length and their types go by position. */
export function findColumns(rows: readonly (readonly unknown[])[]): unknown[][] | undefined {
  const [first = []] = rows;
  if (first.length > MAX_CELLS || rows.some((row) => row.length !== first.length)) return undefined;
  if (rows.length === 1 && (first.length > MAX_CELLS_OF_ONE_ROW || first.every(isNumeric))) {
    return undefined;
  }
  const columns = first.map((_, index) => rows.map((row) => row[index]));
  const types = columns.map((cells) => [...new Set(cells.filter(isSolid).map(typeOf))]);
  const isByPosition = types.every((own) => own.length <= 1) && new Set(types.flat()).size > 1;
  return isByPosition ? columns : undefined;
}
