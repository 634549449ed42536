export {
  type DriftNoteRow,
  type DriftOptions,
  DriftReport,
  type DriftRow,
  type DriftSummary,
} from "./drift-report.js";
export { type LineSource, type ResolvedLine, resolveLines } from "./resolve-lines.js";
