import { Mux, type MuxEntry } from "@bogie/control/mux";
import type { Context, Node } from "@bogie/core";
import { Bool } from "@bogie/msgs/std_msgs";
import { originOf } from "@bogie/node-parts/origin";
import { givenGroups } from "@bogie/node-parts/parameter-groups";
import { createTwistPublisher, isFiniteTwist, subscribeToTwists } from "@bogie/node-parts/twist";
import { signalReady } from "@bogie/process/ready";
import { type Main, refuseUnknownParameters, UsageError } from "@bogie/service";
import { declareFlag, declareNumber, nodeApp, type Running, warnRarely } from "@bogie/service/node-app";

const OUTPUT = "cmd_vel_out";

function declareEntries(node: Node, group: string): (MuxEntry & { readonly topic: string })[] {
  return givenGroups(node, group).map((name) => ({
    name,
    topic: node.declareParameter(`${group}.${name}.topic`, undefined, { type: "string", readOnly: true })
      .value,
    timeoutMs: 1000 * declareNumber(node, `${group}.${name}.timeout`, undefined, [0, 86_400]),
    priority: declareNumber(node, `${group}.${name}.priority`, undefined, [0, 255], "integer"),
  }));
}

export function start(ros: Context, node: Node): Running {
  const [inputs, locks] = [declareEntries(node, "topics"), declareEntries(node, "locks")];
  const send = createTwistPublisher(node, OUTPUT, declareFlag(node, "use_stamped", true, "Of the output"));
  refuseUnknownParameters(ros);
  if (inputs.length === 0)
    throw new UsageError("it has no input. Give topics.NAME.topic, .timeout and .priority.");
  const loop = inputs.find(({ topic }) => node.resolveTopicName(topic) === node.resolveTopicName(OUTPUT));
  if (loop) throw new UsageError(`the input ${loop.name} is its own output.`);
  const mux = new Mux(inputs, locks);
  const alarm = node.createAlarm(settle);
  let hasDriven = false;

  function settle(): void {
    const stop = mux.takeStop(node.steadyNowMs());
    if (stop) {
      send({});
      hasDriven = false;
      node.logger.debug(`Sent a zero, as ${stop}`);
    }
    alarm.set(mux.wakeAt);
  }

  for (const { name, topic } of inputs) {
    subscribeToTwists(node, topic, (twist, info, header) => {
      const isValid = isFiniteTwist(twist);
      if (!isValid) warnRarely(node, `A twist of ${name} is not finite, and counts as zero`);
      if (mux.input(name, originOf(info), node.steadyNowMs())) {
        send(isValid ? twist : {}, header);
        hasDriven = true;
      }
      settle();
    });
  }
  for (const { name, topic } of locks) {
    node.createSubscription(Bool, topic, ({ data }) => {
      mux.lock(name, data, node.steadyNowMs());
      settle();
    });
  }
  node.logger.info(`Choosing among ${inputs.map(({ topic }) => topic).join(", ")}`);
  signalReady();
  return {
    stop() {
      alarm.cancel();
      if (hasDriven) send({});
    },
  };
}

export const main: Main = nodeApp("twist_mux", start);
