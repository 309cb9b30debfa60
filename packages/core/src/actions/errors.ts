import { RosError } from "../errors.ts";

/** The action server refused the goal. */
export class GoalRejectedError extends RosError {
  override readonly name: string = "GoalRejectedError";
}

/** The server does not know the goal: its result has expired, or the server was restarted. */
export class UnknownGoalError extends RosError {
  override readonly name: string = "UnknownGoalError";
}

/** The goal's state does not allow that step. */
export class GoalStateError extends RosError {
  override readonly name: string = "GoalStateError";
}

/** The reason of a goal's `signal`, once the goal is to be canceled or has ended. */
export class GoalInterruptedError extends RosError {
  override readonly name: string = "GoalInterruptedError";
}
