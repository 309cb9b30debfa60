import type { NodeBase } from "../base.ts";
import { Time } from "../time/time.ts";
import { startWait, type WaitOptions } from "../util/wait.ts";
import { FeedbackQueue } from "./feedback-queue.ts";
import { type CancelCode, type GoalStatus, isTerminal, STATUSES, type TerminalStatus } from "./protocol.ts";

export interface GoalResult<Result> {
  readonly status: TerminalStatus;
  readonly result: Result;
}

export interface CancelResponse {
  readonly code: CancelCode;
  /** The goals that have begun to cancel. Their results tell when they have stopped. */
  readonly goalIds: readonly string[];
}

/** An accepted goal, as its client sees it. */
export interface ClientGoalHandle<Result, Feedback> {
  /** The goal's UUID, as 32 hex digits. */
  readonly goalId: string;
  /** When the server accepted it, in the server's ROS time. */
  readonly stamp: Time;
  /** The latest status that the server has reported. */
  readonly status: GoalStatus;
  /** The number of feedback messages that were dropped unread, because the queue was full. */
  readonly droppedCount: number;
  /** The feedback, for `for await`. It ends when the result arrives or cannot be had; `getResult` tells which. */
  feedback(): AsyncIterableIterator<Feedback>;
  /**
   * Waits, by default without a limit, until the goal succeeds, is canceled or is aborted. A timeout does not
   * cancel the goal. Rejects with `ServerLostError`, `RouterLostError` or `UnknownGoalError`, after which another
   * call asks the server again.
   */
  getResult(options?: WaitOptions): Promise<GoalResult<Result>>;
  /** Asks the server to cancel the goal. `getResult` tells when it has stopped. */
  cancel(options?: WaitOptions): Promise<CancelResponse>;
}

/** If it returns a promise, the next feedback waits for that. */
export type FeedbackCallback<Result, Feedback> = (
  feedback: Feedback,
  handle: ClientGoalHandle<Result, Feedback>,
) => unknown;

/** The parts of an `ActionClient` that its goals use. */
export interface GoalClient<Result, Feedback> {
  readonly base: NodeBase;
  readonly name: string;
  readonly feedbackDepth: number;
  /** The goals in progress, by id. Feedback and status messages are routed to these. */
  readonly followed: Map<string, ClientGoal<Result, Feedback>>;
  requestResult(goalId: string): Promise<GoalResult<Result>>;
  cancel(goalId: string, options: WaitOptions): Promise<CancelResponse>;
}

export class ClientGoal<Result, Feedback> implements ClientGoalHandle<Result, Feedback> {
  readonly goalId: string;
  /** The time of acceptance in the response to the goal request. */
  respondedStamp: Time = new Time();
  /**
   * The time of acceptance on the status topic, which cancel requests are compared with. rclpy's response has a
   * slightly earlier one.
   */
  listedStamp: Time | undefined;
  readonly #client: GoalClient<Result, Feedback>;
  readonly #onFeedback: FeedbackCallback<Result, Feedback> | undefined;
  #queue: FeedbackQueue<Feedback>;
  #status: GoalStatus = "accepted";
  /** The request for the result. Undefined after it has failed, so that `getResult` asks again. */
  #result: Promise<GoalResult<Result>> | undefined;

  constructor(
    client: GoalClient<Result, Feedback>,
    goalId: string,
    onFeedback: FeedbackCallback<Result, Feedback> | undefined,
  ) {
    this.#client = client;
    this.goalId = goalId;
    this.#onFeedback = onFeedback;
    this.#queue = new FeedbackQueue(client.base, client.feedbackDepth);
  }

  get stamp(): Time {
    return this.listedStamp ?? this.respondedStamp;
  }

  get status(): GoalStatus {
    return this.#status;
  }

  get droppedCount(): number {
    return this.#queue.droppedCount;
  }

  feedback(): AsyncIterableIterator<Feedback> {
    return this.#queue.iterate();
  }

  getResult(options: WaitOptions = {}): Promise<GoalResult<Result>> {
    const { base, name, feedbackDepth } = this.#client;
    const owner = { scope: base.scope, time: base.context.time };
    return startWait(owner, `the result of a goal of ${name}`, options, ({ resolve, reject }) => {
      if (!this.#result) this.#queue = new FeedbackQueue(base, feedbackDepth);
      const result = this.#result ?? this.follow();
      result.then(resolve, reject);
    });
  }

  cancel(options: WaitOptions = {}): Promise<CancelResponse> {
    return this.#client.cancel(this.goalId, options);
  }

  noteFeedback(feedback: Feedback): void {
    this.#queue.add(feedback);
  }

  /** The status topic can lag behind the result, so a status that would move the goal backwards is ignored. */
  noteStatus(code: number): void {
    const status = STATUSES[code];
    if (!status || status === "unknown" || isTerminal(this.#status)) return;
    if (code > STATUSES.indexOf(this.#status)) this.#status = status;
  }

  /** Asks for the result at once, so that it cannot expire before the user wants it. */
  follow(): Promise<GoalResult<Result>> {
    const onFeedback = this.#onFeedback;
    if (onFeedback)
      this.#queue.sendTo(`onFeedback of ${this.#client.name}`, (feedback) => onFeedback(feedback, this));
    this.#result = this.#awaitResult();
    this.#result.catch(() => {
      this.#result = undefined;
    });
    return this.#result;
  }

  async #awaitResult(): Promise<GoalResult<Result>> {
    const { base, followed, requestResult } = this.#client;
    const nextTurn = (): Promise<void> => new Promise((resolve) => base.context.time.defer(resolve));
    followed.set(this.goalId, this);
    try {
      const outcome = await requestResult(this.goalId);
      this.#status = outcome.status;
      // Let feedback that arrived just before the result be delivered first. It passes through two queues, the
      // subscription's and this goal's, and each takes one turn of the event loop.
      await nextTurn();
      await nextTurn();
      return outcome;
    } finally {
      followed.delete(this.goalId);
      this.#queue.end();
    }
  }
}
