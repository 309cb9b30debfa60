import { type PublisherOptions, QoS } from "@bogie/core";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Bool, Float32MultiArray } from "@bogie/msgs/std_msgs";
import { Trigger } from "@bogie/msgs/std_srvs";
import { originOf } from "@bogie/node-parts/origin";
import { createRoundRobinPublisher } from "@bogie/operator/round-robin-publisher";
import { CONTROLLER_PARAMETERS, type ControllerParameters, resolveParameters } from "@bogie/rover";
import {
  INPUT_COPY_CHANNEL,
  InputCopy,
  PING_CHANNEL,
  Ping,
  PONG_CHANNEL,
  Pong,
} from "@bogie/rover/control-status";
import { FIRMWARE_STATUS_CHANNEL, FirmwareStatus } from "@bogie/rover/firmware-status";
import { TracedController } from "@bogie/rover/trace/traced-controller";
import { InputDeduplicator } from "@bogie/safety";
import type { NodeScope } from "@bogie/service";
import { messageOf } from "@bogie/util/errors";
import { HOW_TO_ARM, StatusReporter } from "./status.ts";
import { openTrace } from "./trace.ts";

const URGENT: PublisherOptions = { priority: "interactive_high", express: true };
const RESET_SERVICE = "reset_emergency_stop";
const RESET_TIMEOUT_MS = 2000;
/** A deep queue, because a press of Select, the emergency stop, must be read even from a long backlog. */
const INPUT_DEPTH = 1000;

/** Connects the pure controller to its topics. Its last command, at the shutdown, is zero. */
export function startControl(scope: NodeScope<ControllerParameters>): void {
  const { node, parameterProblem: problem } = scope;
  // If any value is wrong, the others are not trusted either.
  const parameters = resolveParameters(CONTROLLER_PARAMETERS, problem ? {} : scope.parameters);
  const reporter = new StatusReporter(node);
  const controller = new TracedController(parameters, node.steadyNowMs(), problem);
  const sendTrace = openTrace(node, controller);
  const acknowledgements = node.createPublisher(Bool, "acknowledge_faults", 10);
  const steering = node.createPublisher(Float32MultiArray, "drive_steering_input", 10);
  const speeds = node.createPublisher(Float32MultiArray, "drive_speed_input", 10);
  const emergencyStops = node.createPublisher(Bool, "emergency_stop", URGENT);
  const pings = createRoundRobinPublisher(node, Ping, PING_CHANNEL);
  const deduplicator = new InputDeduplicator();
  const firmwareReset = node.createClient(Trigger, RESET_SERVICE);
  const alarm = node.createAlarm(() => handle(() => {}));
  let ownResetService: { destroy(): void } | undefined;
  let stopped = false;

  /** Tells the controller of an event, steps it, and publishes what the step asks for. */
  function handle(event: (now: number) => void): void {
    if (stopped) return;
    const now = node.steadyNowMs();
    event(now);
    const { command, emergencyStop, reset, ping } = controller.step(now);
    alarm.set(controller.wakeAt);
    if (emergencyStop) emergencyStops.publish({ data: true });
    if (command) {
      // Speeds go last. The original rover's firmware node sends a frame for each message at once, and an ESC that
      // gets a burst of frames acts only on the last.
      acknowledgements.publish({ data: command.acknowledge });
      if (command.angles) steering.publish({ data: command.angles });
      speeds.publish({ data: command.speeds });
    }
    if (ping) pings.publish({ sentMs: now });
    if (reset) void resetFirmware();
    // Every stop and every button press leads to a command, so the status cannot change on other steps.
    if (command || emergencyStop) {
      const status = controller.status(now);
      serveReset(status.emergencyStop && status.firmware === "none");
      reporter.update(status, now);
    }
    sendTrace(now);
  }

  async function resetFirmware(): Promise<void> {
    const { success, message } = await firmwareReset
      .call({}, { timeoutMs: RESET_TIMEOUT_MS })
      .catch((error) => ({ success: false, message: messageOf(error) }));
    if (!success) node.logger.warn(`The emergency stop was not released: ${message}`);
    handle(() => controller.resetEnded());
  }

  /**
   * The reset service is normally the firmware's. Control offers it only while it holds an emergency stop itself,
   * because no Bogie firmware is there to take it over.
   */
  function serveReset(needed: boolean): void {
    if (needed) {
      ownResetService ??= node.createService(Trigger, RESET_SERVICE, () => {
        // The next step withdraws this service, by when the response has left.
        controller.releaseOwnLatch();
        return { success: true, message: "released control's latch; no Bogie firmware is heard" };
      });
    } else {
      ownResetService?.destroy();
      ownResetService = undefined;
    }
  }

  node.createChannelSubscription(
    FirmwareStatus,
    FIRMWARE_STATUS_CHANNEL,
    (status, { publisherGid }) => handle((now) => controller.firmwareStatus(status, publisherGid, now)),
    { ...QoS.latched, depth: 10 },
  );
  node.createSubscription(Bool, "emergency_stop", ({ data }, { publisherGid }) => {
    if (data && publisherGid !== emergencyStops.gid) handle((now) => controller.emergencyStop(now));
  });
  node.createChannelSubscription(Pong, PONG_CHANNEL, ({ sender, ping, letsGo }) => {
    // An answer to another control node's ping says nothing of this one's round trip.
    const pingSentMs = ping && pings.gids.includes(ping.from) ? ping.sentMs : undefined;
    if (letsGo) handle((now) => controller.letGo(sender, now));
    else controller.pong(sender, pingSentMs, node.steadyNowMs());
  });
  node.createSubscription(
    GamePadInput,
    "gamepad_input_drive",
    (pad, info) => {
      if (deduplicator.acceptOriginal(info.publisherGid, info.sequenceNumber))
        handle((now) => controller.input(pad, originOf(info), now));
      // A copy of this input or of a later one came first. A press of Select still counts, however late it is.
      else if (pad.select_button) handle((now) => controller.emergencyStop(now));
    },
    INPUT_DEPTH,
  );
  node.createChannelSubscription(
    InputCopy,
    INPUT_COPY_CHANNEL,
    ({ sender, sequence, after, input }, info) => {
      const pad = GamePadInput.decode(input);
      if (deduplicator.acceptCopy(sender, BigInt(sequence), BigInt(after)))
        handle((now) => controller.input(pad, { ...originOf(info), sender }, now));
    },
  );
  node.createSubscription(Twist, "cmd_vel", (twist, info) =>
    handle((now) => controller.velocity(twist, originOf(info), now)),
  );
  if (!parameters.require_operator) {
    node.logger.warn("require_operator is false: once enabled, cmd_vel drives on with nobody in contact");
    node.createService(Trigger, "enable_cmd_vel", () => {
      // This stays if `handle` does nothing, as it does after the last zero.
      let refusal: string | undefined = "shutting down";
      handle((now) => {
        refusal = controller.enableAutonomy(now);
      });
      return { success: !refusal, message: refusal ?? "enabled" };
    });
  }
  alarm.set(controller.wakeAt);
  if (problem) node.logger.error(`Stopped: bad parameter. ${problem}`);
  else node.logger.info(`Waiting for ${node.resolveTopicName("gamepad_input_drive")}. ${HOW_TO_ARM}`);

  scope.onShutdown(() => {
    handle(() => controller.shutDown());
    stopped = true;
    alarm.cancel();
  });
}
