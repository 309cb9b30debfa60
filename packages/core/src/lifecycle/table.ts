import type { State, TransitionDescription } from "@bogie/msgs/lifecycle_msgs";

export type PrimaryState = "unconfigured" | "inactive" | "active" | "finalized";
export type TransitionState =
  "configuring" | "cleaningup" | "shuttingdown" | "activating" | "deactivating" | "errorprocessing";
export type LifecycleState = PrimaryState | TransitionState;
export type Outcome = "success" | "failure" | "error";

/** The numbers of lifecycle_msgs/State. */
const STATE_IDS: Readonly<Record<LifecycleState | "unknown", number>> = {
  unknown: 0,
  unconfigured: 1,
  inactive: 2,
  active: 3,
  finalized: 4,
  configuring: 10,
  cleaningup: 11,
  shuttingdown: 12,
  activating: 13,
  deactivating: 14,
  errorprocessing: 15,
};

export const ALL_STATES: readonly State[] = Object.entries(STATE_IDS).map(([label, id]) => ({ id, label }));

export interface Edge {
  /** The number in lifecycle_msgs/Transition. */
  readonly id: number;
  readonly label: string;
  readonly from: LifecycleState;
  readonly to: LifecycleState;
}

/** A transition that can be asked for. */
export interface Request extends Edge {
  readonly from: PrimaryState;
  readonly to: TransitionState;
}

export const REQUESTS: readonly Request[] = [
  { id: 1, label: "configure", from: "unconfigured", to: "configuring" },
  { id: 2, label: "cleanup", from: "inactive", to: "cleaningup" },
  { id: 3, label: "activate", from: "inactive", to: "activating" },
  { id: 4, label: "deactivate", from: "active", to: "deactivating" },
  { id: 5, label: "shutdown", from: "unconfigured", to: "shuttingdown" },
  { id: 6, label: "shutdown", from: "inactive", to: "shuttingdown" },
  { id: 7, label: "shutdown", from: "active", to: "shuttingdown" },
];

const OUTCOMES: readonly Outcome[] = ["success", "failure", "error"];

/** Where each answer of a callback leads. The three edges are numbered from `firstId`. */
const EXITS: Readonly<Record<TransitionState, { firstId: number } & Record<Outcome, LifecycleState>>> = {
  configuring: { firstId: 10, success: "inactive", failure: "unconfigured", error: "errorprocessing" },
  cleaningup: { firstId: 20, success: "unconfigured", failure: "inactive", error: "errorprocessing" },
  activating: { firstId: 30, success: "active", failure: "inactive", error: "errorprocessing" },
  deactivating: { firstId: 40, success: "inactive", failure: "active", error: "errorprocessing" },
  shuttingdown: { firstId: 50, success: "finalized", failure: "finalized", error: "errorprocessing" },
  errorprocessing: { firstId: 60, success: "unconfigured", failure: "finalized", error: "finalized" },
};

export function exitOf(from: TransitionState, outcome: Outcome): Edge {
  const exits = EXITS[from];
  return {
    id: exits.firstId + OUTCOMES.indexOf(outcome),
    label: `transition_${outcome}`,
    from,
    to: exits[outcome],
  };
}

const exitsOf = (from: TransitionState): Edge[] => OUTCOMES.map((outcome) => exitOf(from, outcome));

/** In the order in which stock nodes list them. */
export const ALL_EDGES: readonly Edge[] = [
  ...new Set(REQUESTS.map(({ to }) => to)),
  "errorprocessing" as const,
].flatMap((state) => [...REQUESTS.filter(({ to }) => to === state), ...exitsOf(state)]);

export function describeState(label: LifecycleState): State {
  return { id: STATE_IDS[label], label };
}

export function describeEdge({ id, label, from, to }: Edge): TransitionDescription {
  return { transition: { id, label }, start_state: describeState(from), goal_state: describeState(to) };
}
