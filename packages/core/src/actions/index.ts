export type { ActionClient, SendGoalOptions } from "./client.ts";
export type { CancelResponse, ClientGoalHandle, FeedbackCallback, GoalResult } from "./client-goal.ts";
export { GoalInterruptedError, GoalRejectedError, GoalStateError, UnknownGoalError } from "./errors.ts";
export type { ActionOptions, CancelCode, GoalStatus, TerminalStatus } from "./protocol.ts";
export type { ActionServer, ActionServerOptions, GoalRequestInfo } from "./server.ts";
export type { ExecuteCallback, ServerGoalHandle } from "./server-goal.ts";
