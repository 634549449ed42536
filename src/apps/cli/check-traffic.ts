// `safeany check` for a contract: each response of a recording is a record.
import { readJSON } from "../../base/json/read.js";
import { endpointsOf } from "../../features/http/contract/contract.js";
import type { DriftSummary } from "../../features/stream/drift-report.js";
import { driftOf, type TrafficDrift } from "../../generate/traffic/drift.js";
import { type Exchange, isRecording } from "../../generate/traffic/har.js";
import { findGap } from "../../resolver/engine/node/stand-in.js";
import type { MendedFile } from "./mended-file.js";
import type { Contract } from "./module.js";
import { type Io, UsageError, warn } from "./terminal.js";
import { exchangesIn, readWhole, shownName } from "./whole-file.js";

/** A drift report whose rows name their routes. A row's share is of that route's responses. */
export interface TrafficSummary extends Required<DriftSummary>, Omit<TrafficDrift, "routes"> {
  readonly routes: readonly (DriftSummary & { readonly route: string; readonly status: number })[];
}

export async function readRecordings(
  files: readonly string[],
  encoding: string | undefined,
  io: Io,
): Promise<Exchange[]> {
  const exchanges: Exchange[][] = [];
  for (const file of files) {
    const document = await readWhole(file, encoding, io, readJSON);
    if (!isRecording(document)) {
      const cure = "for other data, choose a resolver with --export NAME";
      throw new UsageError(
        `a contract is checked against HAR, which ${shownName(file)} is not; ${cure}`,
      );
    }
    exchanges.push(exchangesIn(document, file));
  }
  return exchanges.flat();
}

function checkStandIns({ schema }: Contract): void {
  for (const { name, responseBody, responses, errors } of endpointsOf(schema).values()) {
    for (const node of [responseBody, ...responses.values(), ...errors.values()]) {
      const gap = node && findGap(node);
      if (gap) throw new UsageError(`${name}: ${gap.message.replace(", or use parse or is", "")}`);
    }
  }
}

export function checkTraffic(
  contract: Contract,
  exchanges: readonly Exchange[],
  out: MendedFile | undefined,
  io: Io,
): TrafficSummary {
  checkStandIns(contract);
  const { guessedBase, ...drift } = driftOf(
    contract.schema,
    contract.baseURL,
    exchanges,
    ({ result }, { body, where }) => {
      if (out && body?.exists() && !out.write(result)) {
        warn(io, `${where}: cannot be written as JSON; left out of --out`);
      }
    },
  );
  if (guessedBase) warn(io, `the recording has this API at ${guessedBase}`);
  const routes = drift.routes.map(({ route, status, report }) => ({
    route,
    status,
    ...report.toJSON(),
  }));
  const sum = (key: "records" | "recordsWithIssues"): number =>
    routes.reduce((total, route) => total + route[key], 0);
  return {
    records: sum("records"),
    recordsWithIssues: sum("recordsWithIssues"),
    rows: routes.flatMap(({ route, status, rows }) =>
      rows.map((row) => ({ route, status, ...row })),
    ),
    notes: routes.flatMap(({ route, status, notes = [] }) =>
      notes.map((row) => ({ route, status, ...row })),
    ),
    ...drift,
    routes,
  };
}
