import { toRadians } from "@bogie/geometry";
import { type Pose, PoseStamped } from "@bogie/msgs/geometry_msgs";
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { formatNumber } from "../format.ts";
import { useResource, useTask } from "../hooks.ts";
import { type Station, VIEW_ONLY } from "../station.ts";
import { Form, Problem } from "../ui.tsx";
import { poseAt, type Viewport } from "./viewport.ts";

interface GoalProps {
  readonly station: Station;
  readonly viewport: Viewport | undefined;
  readonly namespace: string;
  readonly frame: string;
}

function parsePose(text: string): Pose {
  const [x = Number.NaN, y = Number.NaN, degrees = 0, ...rest] = text
    .trim()
    .split(/[\s,;]+/)
    .map(Number);
  if (!Number.isFinite(x + y + degrees) || rest.length > 0)
    throw new Error("Give x and y in metres, and a heading in degrees, such as 2.5 1 90.");
  return poseAt(x, y, toRadians(degrees));
}

/** Sends a navigation goal. The button must be pressed before each one, so that turning the view never moves a robot. */
export function Goal({ station, viewport, namespace, frame }: GoalProps): VNode {
  const [isPicking, setPicking] = useState(false);
  const sending = useTask<string>();
  const publisher = useResource(() => {
    if (!station.mayCommand) return undefined;
    const node = station.createControlNode(namespace);
    return { goals: node.createPublisher(PoseStamped, "goal_pose"), destroy: () => node.destroy() };
  }, [namespace])?.goals;
  const send = (readPose: () => Pose): void =>
    sending.run(async () => {
      const pose = readPose();
      setPicking(false);
      viewport?.showGoal(pose);
      // The stamp is left at zero, which means the newest transform, so the robot's clock need not match the page's.
      if (!publisher?.publish({ header: { frame_id: frame }, pose }))
        throw new Error("The goal was not sent: there is no link.");
      const warning = publisher.getSubscriptionCount() > 0 ? "" : ", but nothing subscribes";
      return `Sent ${formatNumber(pose.position.x, 2)}, ${formatNumber(pose.position.y, 2)} in ${frame} on ${publisher.name}${warning}.`;
    });
  const sendPicked = (pose: Pose): void => send(() => pose);
  useLayoutEffect(() => {
    if (viewport) viewport.onPose = isPicking ? sendPicked : undefined;
  });
  return (
    <>
      <button
        type="button"
        aria-pressed={isPicking}
        disabled={!publisher || !frame}
        onClick={() => setPicking(!isPicking)}
      >
        ⚑ Set a goal
      </button>
      {isPicking && (
        <Form onSubmit={(field) => send(() => parsePose(field("pose")))}>
          <input name="pose" aria-label="x, y and heading" placeholder="Click or drag, or type x y heading" />
          <button type="submit">Send</button>
        </Form>
      )}
      <p class="muted" role="status">
        {publisher ? sending.result : `${VIEW_ONLY}.`}
      </p>
      <Problem>{sending.problem}</Problem>
    </>
  );
}
