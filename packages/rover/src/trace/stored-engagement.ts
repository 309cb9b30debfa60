// A trace has no field for the engagement as a whole. It stores it in three places, with the reasons as text.
import { type Engagement, isArmed, isAutonomous } from "../control/engagement.ts";
import { parseStop, stopText } from "../control/stop-reason.ts";
import type { ControllerState } from "./state.ts";

export interface StoredEngagement {
  /** Stored as `gate.stop`: why no operator is armed. */
  readonly gateStop: string | undefined;
  /** Stored as `autonomy.enabled`. */
  readonly autonomyEnabled: boolean;
  /** Stored as `hold`. Its reason is also the one entry of `gate.holds`. */
  readonly hold: ControllerState["hold"];
}

export function storeEngagement(state: Engagement): StoredEngagement {
  return {
    gateStop: isArmed(state) ? undefined : stopText(state.reason),
    autonomyEnabled: isAutonomous(state),
    hold:
      state.kind === "blocked"
        ? { reason: stopText(state.reason), afterwards: stopText(state.afterwards) }
        : undefined,
  };
}

export function loadEngagement({ gate, autonomy, hold }: ControllerState): Engagement {
  if (hold)
    return { kind: "blocked", reason: parseStop(hold.reason), afterwards: parseStop(hold.afterwards) };
  if (gate.stop === undefined) return { kind: autonomy.enabled ? "autonomous" : "manual" };
  return { kind: autonomy.enabled ? "unattended" : "stopped", reason: parseStop(gate.stop) };
}
