import { Mux, type MuxEntry } from "@bogie/control/mux";
import type { Node } from "@bogie/core";
import { Bool } from "@bogie/msgs/std_msgs";
import { warnThrottled } from "@bogie/node-parts/logging";
import { originOf } from "@bogie/node-parts/origin";
import { declareGroup, givenGroups } from "@bogie/node-parts/parameter-groups";
import { createTwistPublisher, isFiniteTwist, subscribeToTwists } from "@bogie/node-parts/twist";
import { type DefinedNode, defineNode, type Main, type NodeScope, UsageError } from "@bogie/service";

const OUTPUT_TOPIC = "cmd_vel_out";

/** What follows `topics.NAME.` for an input, and `locks.NAME.` for a lock. */
const ENTRY_PARAMETERS = {
  topic: { type: "string", description: "The topic that it arrives on" },
  timeout: { type: "double", min: 0, max: 86_400, description: "How long a message counts, s. 0: for ever" },
  priority: { type: "integer", min: 0, max: 255, description: "The highest wins" },
} as const;

interface TopicEntry extends MuxEntry {
  readonly topic: string;
}

interface MuxParameters {
  readonly use_stamped: boolean;
  readonly inputs: readonly TopicEntry[];
  readonly locks: readonly TopicEntry[];
}

function declareEntries(node: Node, group: "topics" | "locks"): TopicEntry[] {
  return givenGroups(node, group).map((name) => {
    const { topic, timeout, priority } = declareGroup(node, `${group}.${name}.`, ENTRY_PARAMETERS);
    return { name, topic, timeoutMs: 1000 * timeout, priority };
  });
}

function checkInputs(node: Node, inputs: readonly TopicEntry[]): void {
  if (inputs.length === 0)
    throw new UsageError("it has no input. Give topics.NAME.topic, .timeout and .priority.");
  const output = node.resolveTopicName(OUTPUT_TOPIC);
  const loop = inputs.find(({ topic }) => node.resolveTopicName(topic) === output);
  if (loop) throw new UsageError(`the input ${loop.name} is its own output.`);
}

function start({ node, parameters, onShutdown }: NodeScope<MuxParameters>): void {
  const { inputs, locks, use_stamped } = parameters;
  checkInputs(node, inputs);
  const send = createTwistPublisher(node, OUTPUT_TOPIC, use_stamped);
  const mux = new Mux(inputs, locks);
  const alarm = node.createAlarm(stopIfInputEnded);
  /** An input's twist has gone out, and no zero twist has followed it yet. */
  let isDriving = false;

  /** Sends one zero if the chosen input has expired or is locked out, and sets the alarm for the next check. */
  function stopIfInputEnded(): void {
    const reason = mux.takeStop(node.steadyNowMs());
    if (reason) {
      send({});
      isDriving = false;
      node.logger.debug(`Sent a zero, as ${reason}`);
    }
    alarm.set(mux.wakeAt);
  }

  for (const { name, topic } of inputs) {
    subscribeToTwists(node, topic, (twist, info, header) => {
      const isValid = isFiniteTwist(twist);
      if (!isValid) warnThrottled(node, `A twist of ${name} is not finite, and counts as zero`);
      const isChosen = mux.input(name, originOf(info), node.steadyNowMs());
      if (isChosen) {
        send(isValid ? twist : {}, header);
        isDriving = true;
      }
      stopIfInputEnded();
    });
  }
  for (const { name, topic } of locks) {
    node.createSubscription(Bool, topic, ({ data }) => {
      mux.lock(name, data, node.steadyNowMs());
      stopIfInputEnded();
    });
  }
  onShutdown(() => {
    alarm.cancel();
    if (isDriving) send({});
  });
  node.logger.info(`Choosing among ${inputs.map(({ topic }) => topic).join(", ")}`);
}

export const muxNode: DefinedNode = defineNode({
  name: "twist_mux",
  description: `Passes the fresh input of the highest priority on to ${OUTPUT_TOPIC}, and sends a zero when it ends.
Give each input topics.NAME.topic, topics.NAME.timeout (s, 0 for never) and topics.NAME.priority (0 to 255).
A lock has the same three under locks.NAME. While it is true or has timed out, it blocks every lower priority.`,
  parameters: { use_stamped: { default: true, description: "Of the output" } },
  declareMore: ({ node }) => ({
    inputs: declareEntries(node, "topics"),
    locks: declareEntries(node, "locks"),
  }),
  start,
});

export const main: Main = muxNode.main;
