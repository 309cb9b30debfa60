// The types and names that the page and its server share.
import { type Schema, schema } from "@bogie/core/channels";

export type Role = "operator" | "viewer";

/** Matches the names of a page's nodes. The server lets a viewer announce no other nodes. */
export const PAGE_NODE: RegExp = /^station_[0-9a-f]{4}(_views)?$/;

export interface Session {
  readonly role: Role;
  readonly domainId: number;
  readonly humble: boolean;
  /** Why the station cannot reach its router; null if it can. */
  readonly routerProblem: string | null;
  readonly hasTiles: boolean;
}

export const Session: Schema<Session> = schema.object({
  role: schema.oneOf("operator", "viewer"),
  domainId: schema.integer,
  humble: schema.boolean,
  routerProblem: schema.nullable(schema.string),
  hasTiles: schema.boolean,
});

export interface RecordingStatus {
  readonly isRunning: boolean;
  /** The bag of the running recording, or else of the last one. */
  readonly path: string | null;
  readonly seconds: number;
  /** The last lines of the recorder's output. */
  readonly log: readonly string[];
}

export const RecordingStatus: Schema<RecordingStatus> = schema.object({
  isRunning: schema.boolean,
  path: schema.nullable(schema.string),
  seconds: schema.number,
  log: schema.array(schema.string),
});
