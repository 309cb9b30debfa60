// The states and transitions of ROS 2's managed nodes, with the ids of lifecycle_msgs.
import type { State, TransitionDescription } from "@bogie/msgs/lifecycle_msgs";

/** A state in which a lifecycle node stays until a transition is requested. */
export type PrimaryState = "unconfigured" | "inactive" | "active" | "finalized";
/** A state in which a lifecycle node is while one of its callbacks runs. */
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

export interface LifecycleTransition {
  /** The number in lifecycle_msgs/Transition. */
  readonly id: number;
  readonly label: string;
  readonly from: LifecycleState;
  readonly to: LifecycleState;
}

/** A transition that can be asked for. */
export interface RequestableTransition extends LifecycleTransition {
  readonly from: PrimaryState;
  readonly to: TransitionState;
}

export const REQUESTABLE_TRANSITIONS: readonly RequestableTransition[] = [
  { id: 1, label: "configure", from: "unconfigured", to: "configuring" },
  { id: 2, label: "cleanup", from: "inactive", to: "cleaningup" },
  { id: 3, label: "activate", from: "inactive", to: "activating" },
  { id: 4, label: "deactivate", from: "active", to: "deactivating" },
  { id: 5, label: "shutdown", from: "unconfigured", to: "shuttingdown" },
  { id: 6, label: "shutdown", from: "inactive", to: "shuttingdown" },
  { id: 7, label: "shutdown", from: "active", to: "shuttingdown" },
];

const OUTCOMES: readonly Outcome[] = ["success", "failure", "error"];

/** The state that each outcome of a callback leads to. The three transitions are numbered from `firstId`. */
const OUTCOME_STATES: Readonly<
  Record<TransitionState, { firstId: number } & Record<Outcome, LifecycleState>>
> = {
  configuring: { firstId: 10, success: "inactive", failure: "unconfigured", error: "errorprocessing" },
  cleaningup: { firstId: 20, success: "unconfigured", failure: "inactive", error: "errorprocessing" },
  activating: { firstId: 30, success: "active", failure: "inactive", error: "errorprocessing" },
  deactivating: { firstId: 40, success: "inactive", failure: "active", error: "errorprocessing" },
  shuttingdown: { firstId: 50, success: "finalized", failure: "finalized", error: "errorprocessing" },
  errorprocessing: { firstId: 60, success: "unconfigured", failure: "finalized", error: "finalized" },
};

export function outcomeTransition(from: TransitionState, outcome: Outcome): LifecycleTransition {
  const states = OUTCOME_STATES[from];
  return {
    id: states.firstId + OUTCOMES.indexOf(outcome),
    label: `transition_${outcome}`,
    from,
    to: states[outcome],
  };
}

const outcomeTransitions = (from: TransitionState): LifecycleTransition[] =>
  OUTCOMES.map((outcome) => outcomeTransition(from, outcome));

const TRANSITION_STATES: readonly TransitionState[] = [
  ...new Set(REQUESTABLE_TRANSITIONS.map(({ to }) => to)),
  "errorprocessing",
];

/** In the order in which stock nodes list them: for each transition state, the ways in and then the ways out. */
export const ALL_TRANSITIONS: readonly LifecycleTransition[] = TRANSITION_STATES.flatMap((state) => [
  ...REQUESTABLE_TRANSITIONS.filter(({ to }) => to === state),
  ...outcomeTransitions(state),
]);

export function describeState(label: LifecycleState): State {
  return { id: STATE_IDS[label], label };
}

export function describeTransition({ id, label, from, to }: LifecycleTransition): TransitionDescription {
  return { transition: { id, label }, start_state: describeState(from), goal_state: describeState(to) };
}
