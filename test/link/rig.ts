import { randomBytes } from "node:crypto";
import { CompressedImage } from "@bogie/msgs/sensor_msgs";
import { createOperator, watchRover } from "@bogie/operator";
import { joinGraph } from "../support/context.ts";
import { makeTeam, startLinkedRouter, startSimulatedRover } from "../support/linked.ts";
import { waitFor } from "../support/wait.ts";
import { type Conditions, startRadio } from "./radio.ts";

export const BAD_RADIO: Conditions = { lossPercent: 5, megabits: 2 };
export const ROUND_TRIP_MS = 100;
/** The period at which the gamepad node repeats its state. */
export const INPUT_PERIOD_MS = 50;

/**
 * Starts a rover and its base station, with keys, in two network namespaces. `protocol` is a prefix and `ending` a
 * suffix for both routers' endpoints. `flags` are extra flags for the rover's router.
 */
export async function startLinkRig(conditions: Conditions, { protocol = "", ending = "", flags = [] } = {}) {
  const radio = await startRadio(ROUND_TRIP_MS, conditions);
  const team = await makeTeam();
  const roverFlags = ["--keys", await team.add("rover"), "--listen", `${protocol}0.0.0.0:7448${ending}`];
  const baseFlags = [
    "--keys",
    await team.add("operator"),
    "--connect",
    `${protocol}${radio.rover.address}:7448${ending}`,
  ];
  const [roverRouter, baseRouter] = await Promise.all([
    startLinkedRouter([...roverFlags, ...flags], radio.rover),
    startLinkedRouter(baseFlags, radio.base),
  ]);
  const services = await startSimulatedRover(roverRouter);
  const onRover = await joinGraph(roverRouter);
  const atBase = await joinGraph(baseRouter);
  const roverNode = onRover.createNode("on_rover");
  const baseNode = atBase.createNode("at_base");
  const rig = {
    radio,
    roverRouter,
    baseRouter,
    ...services,
    onRover,
    atBase,
    roverNode,
    baseNode,
    /** The status as seen on the rover itself, without the radio's delay. */
    truth: watchRover(roverNode),
    operator: createOperator(baseNode),
    /** The gamepad state that the operator repeats. While it is undefined, nothing is sent. */
    held: undefined,
    onSent: () => {},
  };
  baseNode.createWallTimer(INPUT_PERIOD_MS, () => {
    if (rig.held && rig.operator.send(rig.held)) rig.onSent();
  });
  await waitFor(() => rig.operator.status.control && rig.operator.status.firmware, { timeoutMs: 60_000 });
  return rig;
}

/** Streams 4 Mbit/s of incompressible images at a stock publisher's priority, and collects each one's age on arrival. */
export function streamImages({ roverNode, baseNode }, reliability: "reliable" | "best_effort") {
  const data = randomBytes(25_000);
  const agesMs: number[] = [];
  const camera = roverNode.createPublisher(CompressedImage, "image/compressed", { reliability });
  const timer = roverNode.createWallTimer(50, () => camera.publish({ format: "jpeg", data }));
  const screen = baseNode.createSubscription(
    CompressedImage,
    "image/compressed",
    (_, { sourceTimestamp }) => agesMs.push(Date.now() - Number(sourceTimestamp / 1_000_000n)),
    { reliability },
  );
  function stop() {
    for (const part of [timer, camera, screen]) part.destroy();
  }
  return { agesMs, stop };
}
