// A page takes the long way to the same results, until it imports "safeany/compile".
const longWay = (): number => NaN;

export const shortcuts = { readTimestamp: longWay, readMailDate: longWay };
