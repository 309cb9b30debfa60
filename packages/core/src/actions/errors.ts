import { RosError } from "../errors.ts";

/** The action server refused the goal. */
export class GoalRejectedError extends RosError {
  override readonly name: string = "GoalRejectedError";
}

/** The server does not know the goal: its result has expired, or the server was restarted. */
export class UnknownGoalError extends RosError {
  override readonly name: string = "UnknownGoalError";
}

/** The goal's current state does not allow the requested transition. */
export class GoalStateError extends RosError {
  override readonly name: string = "GoalStateError";
}

/** The `reason` of a server goal's `signal`, once a cancel request is accepted or the goal has ended. */
export class GoalInterruptedError extends RosError {
  override readonly name: string = "GoalInterruptedError";
}
