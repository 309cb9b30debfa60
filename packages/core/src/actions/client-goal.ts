import type { NodeBase } from "../base.ts";
import { Time } from "../time/time.ts";
import { pending, type WaitOptions } from "../util/pending.ts";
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
  /** 32 hex digits. */
  readonly goalId: string;
  /** When the server accepted it, in the server's ROS time. */
  readonly stamp: Time;
  /** The last that was heard. */
  readonly status: GoalStatus;
  /** Feedback that newer feedback pushed out before it was read. */
  readonly droppedCount: number;
  /** For `for await`. Ends when the result arrives or the wait for it fails; `getResult` tells which. */
  feedback(): AsyncIterableIterator<Feedback>;
  /**
   * Waits, by default without a limit, for the goal to end in any way. Giving up does not cancel it. Rejects
   * with `ServerLostError`, `RouterLostError` or `UnknownGoalError`; calling it again then asks again.
   */
  getResult(options?: WaitOptions): Promise<GoalResult<Result>>;
  cancel(options?: WaitOptions): Promise<CancelResponse>;
}

/** If it returns a promise, the next feedback waits for that. */
export type FeedbackCallback<Result, Feedback> = (
  feedback: Feedback,
  handle: ClientGoalHandle<Result, Feedback>,
) => unknown;

/** What a client lends to its goals. */
export interface GoalSender<Result, Feedback> {
  readonly base: NodeBase;
  readonly name: string;
  readonly feedbackDepth: number;
  /** The goals that feedback and status are passed on to. */
  readonly followed: Map<string, ClientGoal<Result, Feedback>>;
  requestResult(goalId: string): Promise<GoalResult<Result>>;
  cancel(goalId: string, options: WaitOptions): Promise<CancelResponse>;
}

export class ClientGoal<Result, Feedback> implements ClientGoalHandle<Result, Feedback> {
  readonly goalId: string;
  respondedStamp: Time = new Time();
  /** The one that cancel requests are compared with. rclpy's response carries a slightly earlier one. */
  listedStamp: Time | undefined;
  readonly #sender: GoalSender<Result, Feedback>;
  readonly #onFeedback: FeedbackCallback<Result, Feedback> | undefined;
  #queue: FeedbackQueue<Feedback>;
  #status: GoalStatus = "accepted";
  /** Undefined after a failure. */
  #result: Promise<GoalResult<Result>> | undefined;

  constructor(
    sender: GoalSender<Result, Feedback>,
    goalId: string,
    onFeedback: FeedbackCallback<Result, Feedback> | undefined,
  ) {
    this.#sender = sender;
    this.goalId = goalId;
    this.#onFeedback = onFeedback;
    this.#queue = new FeedbackQueue(sender.base, sender.feedbackDepth);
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
    const { base, name, feedbackDepth } = this.#sender;
    const owner = { scope: base.scope, time: base.context.time };
    return pending(owner, `the result of a goal of ${name}`, options, ({ resolve, reject }) => {
      if (!this.#result) this.#queue = new FeedbackQueue(base, feedbackDepth);
      (this.#result ?? this.follow()).then(resolve, reject);
    });
  }

  cancel(options: WaitOptions = {}): Promise<CancelResponse> {
    return this.#sender.cancel(this.goalId, options);
  }

  noteFeedback(feedback: Feedback): void {
    this.#queue.add(feedback);
  }

  /** The status topic can lag behind the result, so a goal only ever moves on. */
  noteStatus(code: number): void {
    const status = STATUSES[code];
    if (!status || status === "unknown" || isTerminal(this.#status)) return;
    if (code > STATUSES.indexOf(this.#status)) this.#status = status;
  }

  /** Asks for the result at once, so that it cannot expire before the user wants it. */
  follow(): Promise<GoalResult<Result>> {
    const onFeedback = this.#onFeedback;
    if (onFeedback)
      this.#queue.sendTo(`onFeedback of ${this.#sender.name}`, (feedback) => onFeedback(feedback, this));
    this.#result = this.#awaitResult();
    this.#result.catch(() => {
      this.#result = undefined;
    });
    return this.#result;
  }

  async #awaitResult(): Promise<GoalResult<Result>> {
    const { base, followed, requestResult } = this.#sender;
    const nextTurn = (): Promise<void> => new Promise((resolve) => base.context.time.defer(resolve));
    followed.set(this.goalId, this);
    try {
      const outcome = await requestResult(this.goalId);
      this.#status = outcome.status;
      // Feedback that came just before the result has two queues to pass: the subscription's and this goal's.
      await nextTurn();
      await nextTurn();
      return outcome;
    } finally {
      followed.delete(this.goalId);
      this.#queue.end();
    }
  }
}
