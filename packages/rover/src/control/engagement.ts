// Control's engagement: whether the rover may move, on whose commands, and if not, why. `transition` is the only way
// from one state to another. It is pure: the controller turns what it hears into events, and acts on the state.
import type { StopReason } from "./stop-reason.ts";

/** Each state, with what it carries. */
interface States {
  /** Zero is commanded, and nobody can arm while the cause lasts. `afterwards` is the reason shown once it has gone. */
  blocked: { readonly reason: StopReason; readonly afterwards: StopReason };
  /** Zero is commanded until an operator arms. */
  stopped: { readonly reason: StopReason };
  /** An armed operator drives. */
  manual: object;
  /** `cmd_vel` drives, and an armed operator is in contact. */
  autonomous: object;
  /** `cmd_vel` drives with no armed operator, which needs `require_operator: false`. `reason` is why there is none. */
  unattended: { readonly reason: StopReason };
}

/** Each event, with what it carries. */
interface Events {
  /** A lasting cause, such as the emergency stop, forbids all motion. */
  block: { readonly reason: StopReason };
  /** No lasting cause is present. */
  unblock: object;
  /** A fault of `cmd_vel` or of the firmware ends all motion once. */
  fault: { readonly reason: StopReason };
  /** The driver's input has ended or gone bad. Or nobody drives, and a sender's input was refused. */
  operatorLost: { readonly reason: StopReason };
  /** Any sender has touched a control that ends autonomous driving. */
  override: object;
  /** A sender has armed, or has taken over from another. */
  newDriver: object;
  /** The driver has pressed Home. */
  homePressed: object;
  /** The `enable_cmd_vel` service was called. */
  enableRequested: object;
}

export type Engagement<Kind extends keyof States = keyof States> = {
  [K in Kind]: { readonly kind: K } & States[K];
}[Kind];

export type EngagementEvent<Kind extends keyof Events = keyof Events> = {
  [K in Kind]: { readonly kind: K } & Events[K];
}[Kind];

export interface EngagementRules {
  readonly requireOperator: boolean;
}

type Row<State> = {
  readonly [E in keyof Events]: (
    state: State,
    event: EngagementEvent<E>,
    rules: EngagementRules,
  ) => Engagement;
};

const MANUAL: Engagement = { kind: "manual" };
const AUTONOMOUS: Engagement = { kind: "autonomous" };
const stopped = (reason: StopReason): Engagement => ({ kind: "stopped", reason });
const unattended = (reason: StopReason): Engagement => ({ kind: "unattended", reason });
const stay = (state: Engagement): Engagement => state;

/** `earlier` is the reason that would be shown without this block, if there is one. */
function blocked(reason: StopReason, earlier: StopReason = reason): Engagement {
  if (reason === "emergencyStop") return { kind: "blocked", reason, afterwards: "emergencyStopReleased" };
  // Every firmware starts by waiting for a command, so afterwards the earlier reason tells the operator more.
  if (reason === "firmwareAwaitsCommand") return { kind: "blocked", reason, afterwards: earlier };
  return { kind: "blocked", reason, afterwards: reason };
}

export const INITIAL_ENGAGEMENT: Engagement = stopped("noInputYet");

/**
 * Every state has a cell for every event, so a new state or event does not compile until all its cells are decided.
 * Disabling outranks everything: `block` and `fault` end motion in every state, and only `unblock` leaves `blocked`.
 */
const TABLE: { readonly [S in keyof States]: Row<Engagement<S>> } = {
  blocked: {
    block: (state, event) => blocked(event.reason, state.afterwards),
    unblock: (state) => stopped(state.afterwards),
    fault: stay,
    operatorLost: stay,
    override: stay,
    newDriver: stay,
    homePressed: stay,
    enableRequested: stay,
  },
  stopped: {
    block: (state, event) => blocked(event.reason, state.reason),
    unblock: stay,
    fault: stay,
    operatorLost: (_, event) => stopped(event.reason),
    override: stay,
    newDriver: () => MANUAL,
    homePressed: stay,
    enableRequested: (state, _, rules) => (rules.requireOperator ? state : unattended(state.reason)),
  },
  manual: {
    block: (_, event) => blocked(event.reason),
    unblock: stay,
    fault: (_, event) => stopped(event.reason),
    operatorLost: (_, event) => stopped(event.reason),
    override: stay,
    newDriver: stay,
    homePressed: () => AUTONOMOUS,
    enableRequested: (state, _, rules) => (rules.requireOperator ? state : AUTONOMOUS),
  },
  autonomous: {
    block: (_, event) => blocked(event.reason),
    unblock: stay,
    fault: (_, event) => stopped(event.reason),
    operatorLost: (_, event, rules) =>
      rules.requireOperator ? stopped(event.reason) : unattended(event.reason),
    override: () => MANUAL,
    newDriver: () => MANUAL,
    homePressed: () => MANUAL,
    enableRequested: stay,
  },
  unattended: {
    block: (state, event) => blocked(event.reason, state.reason),
    unblock: stay,
    fault: (_, event) => stopped(event.reason),
    operatorLost: (_, event) => unattended(event.reason),
    override: (state) => stopped(state.reason),
    // An operator whose radio link comes back does not interrupt the drive.
    newDriver: () => AUTONOMOUS,
    homePressed: (state) => stopped(state.reason),
    enableRequested: stay,
  },
};

export function transition<S extends keyof States, E extends keyof Events>(
  state: Engagement<S>,
  event: EngagementEvent<E>,
  rules: EngagementRules,
): Engagement {
  const row: Row<Engagement<S>> = TABLE[state.kind];
  return row[event.kind](state, event, rules);
}

/** Whether the driver's gamepad input counts. */
export function isArmed(state: Engagement): state is Engagement<"manual" | "autonomous"> {
  return state.kind === "manual" || state.kind === "autonomous";
}

/** Whether `cmd_vel` counts. */
export function isAutonomous(state: Engagement): state is Engagement<"autonomous" | "unattended"> {
  return state.kind === "autonomous" || state.kind === "unattended";
}

/** Why zero is commanded; undefined while the rover may move. */
export function stopReason(state: Engagement): StopReason | undefined {
  return isArmed(state) || isAutonomous(state) ? undefined : state.reason;
}
