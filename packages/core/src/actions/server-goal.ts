import type { ActionType, MessageInput } from "@bogie/cdr";
import type { NodeBase } from "../base.ts";
import { DestroyedError } from "../errors.ts";
import type { Time } from "../time/time.ts";
import { GoalInterruptedError, GoalStateError } from "./errors.ts";
import { type GoalStatus, isTerminal, type TerminalStatus } from "./protocol.ts";

/** An accepted goal, as its server sees it. A call that the goal's state does not allow throws a `GoalStateError`. */
export interface ServerGoalHandle<Goal, Result, Feedback> {
  /** The goal's UUID, as 32 hex digits. */
  readonly goalId: string;
  readonly goal: Goal;
  /** When it was accepted, in ROS time. */
  readonly stamp: Time;
  readonly status: GoalStatus;
  /** True until it has succeeded, been canceled or been aborted. */
  readonly isActive: boolean;
  /** True from the acceptance of a cancel request until the goal ends. */
  readonly isCanceling: boolean;
  /** Aborts when the work must stop: a cancel request was accepted, the goal ended or the server was destroyed. */
  readonly signal: AbortSignal;
  /** Starts a deferred goal, and resolves when its callback has ended. Skips a goal that ended while it waited. */
  execute(): Promise<void>;
  /** Sends feedback to the client. Returns false if it was dropped, as it always is after the goal has ended. */
  publishFeedback(feedback: MessageInput<Feedback>): boolean;
  /** Ends the goal as succeeded. */
  succeed(result?: MessageInput<Result>): void;
  /** Ends the goal as aborted, which means that the server could not achieve it. */
  abort(result?: MessageInput<Result>): void;
  /** Ends the goal as canceled. Allowed only while `isCanceling`. */
  canceled(result?: MessageInput<Result>): void;
}

/**
 * Does the work of one goal. Returning a result ends the goal: as canceled if it is canceling, else as succeeded.
 * Throwing aborts it, except that throwing the reason of `signal` completes a cancellation.
 */
export type ExecuteCallback<Goal, Result, Feedback> = (
  handle: ServerGoalHandle<Goal, Result, Feedback>,
) => Returned<Result> | PromiseLike<Returned<Result>>;

// biome-ignore lint/suspicious/noConfusingVoidType: a callback that ends the goal through its handle returns nothing
type Returned<Result> = MessageInput<Result> | void;

/** The parts of an `ActionServer` that its goals use. */
export interface GoalOwner<Goal, Result, Feedback> {
  readonly base: NodeBase;
  readonly name: string;
  readonly type: ActionType<Goal, Result, Feedback>;
  readonly execute: ExecuteCallback<Goal, Result, Feedback>;
  publishFeedback(goalId: string, feedback: Feedback): boolean;
  onStatus(goal: ServerGoal<Goal, Result, Feedback>): void;
}

/** ROS's state machine, except that a goal may be aborted while it still waits. */
const ALLOWED_TRANSITIONS: Readonly<Record<GoalStatus, readonly GoalStatus[]>> = {
  accepted: ["executing", "canceling", "aborted"],
  executing: ["canceling", "succeeded", "aborted"],
  canceling: ["canceled", "succeeded", "aborted"],
  succeeded: [],
  canceled: [],
  aborted: [],
};

export class ServerGoal<Goal, Result, Feedback> implements ServerGoalHandle<Goal, Result, Feedback> {
  readonly goalId: string;
  readonly goal: Goal;
  readonly stamp: Time;
  /** Resolves once the goal has ended. */
  readonly result: Promise<Result>;
  readonly #owner: GoalOwner<Goal, Result, Feedback>;
  readonly #abortController = new AbortController();
  #setResult: (result: Result) => void = () => {};
  #status: GoalStatus = "accepted";
  #started = false;

  constructor(owner: GoalOwner<Goal, Result, Feedback>, goalId: string, goal: Goal) {
    this.#owner = owner;
    this.goalId = goalId;
    this.goal = goal;
    this.stamp = owner.base.clock.now();
    this.result = new Promise((resolve) => {
      this.#setResult = resolve;
    });
  }

  get status(): GoalStatus {
    return this.#status;
  }

  get isActive(): boolean {
    return !isTerminal(this.#status);
  }

  get isCanceling(): boolean {
    return this.#status === "canceling";
  }

  get isCancelable(): boolean {
    return ALLOWED_TRANSITIONS[this.#status].includes("canceling");
  }

  get signal(): AbortSignal {
    return this.#abortController.signal;
  }

  execute(): Promise<void> {
    if (this.#started) throw new GoalStateError(`${this.#label} has already been executed`);
    if (!this.isActive) return Promise.resolve();
    this.#started = true;
    this.#moveTo("executing");
    return this.#run();
  }

  publishFeedback(feedback: MessageInput<Feedback>): boolean {
    const { type, publishFeedback } = this.#owner;
    if (!this.isActive) return false;
    return publishFeedback(this.goalId, type.Feedback.create(feedback));
  }

  succeed(result?: MessageInput<Result>): void {
    this.#end("succeeded", result);
  }

  abort(result?: MessageInput<Result>): void {
    this.#end("aborted", result);
  }

  canceled(result?: MessageInput<Result>): void {
    this.#end("canceled", result);
  }

  /** A goal that has not started has no work to wind down, so it ends at once. */
  beginCanceling(): void {
    this.#moveTo("canceling");
    if (this.#started)
      this.#abortController.abort(new GoalInterruptedError(`${this.#label} is to be canceled`));
    else this.canceled();
  }

  /** Stops the work when the server is destroyed. No status is published. */
  abandon(): void {
    if (this.isActive) this.#status = "aborted";
    this.#abortController.abort(new DestroyedError(`the server of ${this.#owner.name} was destroyed`));
  }

  get #label(): string {
    return `the goal ${this.goalId} of ${this.#owner.name}`;
  }

  async #run(): Promise<void> {
    const { base, name, type, execute } = this.#owner;
    try {
      const result = await execute(this);
      if (result === undefined) {
        if (this.isCanceling) this.canceled();
        if (!this.isActive) return;
        const advice = "return a result, or call succeed, abort or canceled before returning";
        base.reporter.report("warn", `aborted a goal of ${name} whose callback did not end it`, advice);
        this.abort();
      } else if (this.isActive) this.#end(this.isCanceling ? "canceled" : "succeeded", result);
      else this.#setResult(type.Result.create(result));
    } catch (error) {
      const interrupted = this.#isInterruption(error);
      if (!interrupted) base.reporter.reportThrown(`the execute callback of ${name}`, error);
      if (this.isActive) this.#end(interrupted ? "canceled" : "aborted", undefined);
    }
  }

  /**
   * Whether the callback threw because it was told to stop. Node's own functions wrap the signal's reason in an
   * `AbortError`.
   */
  #isInterruption(error: unknown): boolean {
    if (!this.signal.aborted || !(error instanceof Error)) return false;
    const wasDestroyed = error instanceof DestroyedError && this.#owner.base.scope.closed;
    return wasDestroyed || error === this.signal.reason || error.cause === this.signal.reason;
  }

  #end(status: TerminalStatus, given: MessageInput<Result> | undefined): void {
    const { base, type } = this.#owner;
    if (base.scope.closed) return;
    const result = type.Result.create(given);
    this.#moveTo(status);
    // In rclpy's style, a callback calls `succeed()` and then returns the result. Defer the empty result, so that
    // the returned one is used if it follows.
    if (given === undefined) base.context.time.defer(() => this.#setResult(result));
    else this.#setResult(result);
    this.#abortController.abort(new GoalInterruptedError(`${this.#label} has ended as ${status}`));
  }

  #moveTo(status: GoalStatus): void {
    if (!ALLOWED_TRANSITIONS[this.#status].includes(status))
      throw new GoalStateError(`${this.#label} is ${this.#status}, so it cannot become ${status}`);
    this.#status = status;
    this.#owner.onStatus(this);
  }
}
