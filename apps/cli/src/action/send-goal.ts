import {
  type ClientGoalHandle,
  GoalRejectedError,
  type GoalResult,
  type Message,
  type MessageType,
  TimeoutError,
} from "@bogie/core";
import { notNegative, option, toggle } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { ServiceError } from "@bogie/service/errors";
import { messageOf } from "@bogie/util/errors";
import { datumConverter } from "../message-yaml/datum.ts";
import { readMessage } from "../message-yaml/from-yaml.ts";
import { toYaml } from "../message-yaml/to-yaml.ts";
import { GRAPH_FLAGS, joinGraph } from "../support/graph/join.ts";
import { ACTIONS, warnIfMisspelt } from "../support/graph/lookup.ts";
import { readRequest, requestInputs, typeNameFor } from "../support/messages/requests.ts";
import { resolveType } from "../support/types/resolve.ts";

/** How long the server has to answer a cancel request, and then how long the goal has to end. */
const CANCEL_WAIT_MS = 10_000;

type Goal = ClientGoalHandle<Message, Message>;

const yamlOf = (type: MessageType, message: Message): string => `${toYaml(datumConverter(type)(message))}\n`;

/** A stop must not leave a machine on its way to a goal that nobody watches. */
async function cancel(goal: Goal, report: (text: string) => void): Promise<GoalResult<Message>> {
  report("Canceling goal...");
  try {
    const { code } = await goal.cancel({ timeoutMs: CANCEL_WAIT_MS });
    if (code === "rejected") throw new Error("the server refused to cancel it");
    if (code === "accepted") report("Goal canceled.");
    return await goal.getResult({ timeoutMs: CANCEL_WAIT_MS });
  } catch (error) {
    throw new ServiceError(`THE GOAL MAY STILL BE RUNNING: ${messageOf(error)}.`);
  }
}

async function awaitResult(
  run: Run,
  goal: Goal,
  seconds: number | undefined,
  report: (text: string) => void,
): Promise<GoalResult<Message>> {
  try {
    return await goal.getResult({ timeoutMs: seconds && seconds * 1000, signal: run.signal });
  } catch (error) {
    if (run.signal.aborted) return cancel(goal, report);
    if (!(error instanceof TimeoutError)) throw error;
    throw new ServiceError(`Timed out waiting for result after ${seconds} seconds. The goal goes on.`);
  }
}

export const sendGoal: Verb = defineVerb({
  description:
    "Sends a goal and waits for its result. Ctrl-C cancels it. Exits with 0 only if the goal succeeds.\n" +
    "A type that is not installed is learnt from the server.",
  inputs: {
    ...requestInputs(ACTIONS),
    feedback: toggle("Print the feedback", { short: "f" }),
    timeout: option(
      "SECONDS",
      notNegative,
      "The longest wait for the server, and for the result. Default: none",
      { short: "t" },
    ),
    json: toggle("Print each event as a line of JSON"),
    ...GRAPH_FLAGS,
  },
  stopTimeoutMs: 3 * CANCEL_WAIT_MS,
  async run(flags, run) {
    /** Prints the text, or with --json the event, if there is one. */
    const report = (text: string, event?: object, style?: "green" | "red"): void => {
      if (!flags.json) run.print(text, style);
      else if (event) run.printJson(event);
    };
    const { typeName, yaml } = await readRequest(run, flags);
    const { node } = await joinGraph(run, flags);
    const name = node.resolveTopicName(flags.name);
    const chosenType = await typeNameFor(run, node, ACTIONS, name, typeName);
    const type = await resolveType(run, node, "action", name, chosenType);
    const template = readMessage(type.Goal, yaml);
    warnIfMisspelt(run, node.graph, ACTIONS, name);
    const client = node.createActionClient(type, name);
    report("Waiting for an action server to become available...");
    await client.waitForActionServer({
      timeoutMs: flags.timeout && flags.timeout * 1000,
      signal: run.signal,
    });

    const request = template.create(node.now());
    report(`Sending goal:\n     ${yamlOf(type.Goal, request)}`);
    // A stop does not end this wait, since the goal can be canceled only once it has been accepted.
    const goal = await client.sendGoal(request).catch((error: unknown) => {
      if (!(error instanceof GoalRejectedError)) throw error;
    });
    if (!goal) {
      report("Goal was rejected.", { event: "rejected" }, "red");
      return 1;
    }
    report(`Goal accepted with ID: ${goal.goalId}\n`, { event: "accepted", goalId: goal.goalId });
    const showFeedback = async (): Promise<void> => {
      if (!flags.feedback) return;
      for await (const feedback of goal.feedback()) {
        report(`Feedback:\n    ${yamlOf(type.Feedback, feedback)}`, { event: "feedback", feedback });
        await run.drained();
      }
    };
    const [{ status, result }] = await Promise.all([
      awaitResult(run, goal, flags.timeout, report),
      showFeedback(),
    ]);
    report(`Result:\n    ${yamlOf(type.Result, result)}`, { event: "result", status, result });
    report(
      `Goal finished with status: ${status.toUpperCase()}`,
      undefined,
      status === "succeeded" ? "green" : "red",
    );
    if (status === "canceled") run.signal.throwIfAborted();
    return status === "succeeded" ? 0 : 1;
  },
});
