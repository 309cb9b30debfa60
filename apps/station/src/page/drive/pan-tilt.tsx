import { toDegrees } from "@bogie/geometry";
import { JointState } from "@bogie/msgs/sensor_msgs";
import type { VNode } from "preact";
import { formatAngle } from "../format.ts";
import { useResource } from "../hooks.ts";
import { Latest } from "../latest.ts";
import { inNamespace, type Station } from "../station.ts";
import { Card } from "../ui.tsx";

/** In degrees, with right and up positive. */
interface Aim {
  readonly pan: number;
  readonly tilt: number;
}

/** Returns undefined for a message without both joints, since other nodes publish their own joints on the same topic. */
function aimOf({ name, position }: JointState): Aim | undefined {
  const angleOf = (joint: string): number =>
    position[name.findIndex((each) => each.includes(joint))] ?? Number.NaN;
  const pan = angleOf("pan");
  const tilt = angleOf("tilt");
  if (!Number.isFinite(pan) || !Number.isFinite(tilt)) return undefined;
  return { pan: toDegrees(pan), tilt: toDegrees(tilt) };
}

function Dial({
  name,
  text,
  rotation,
}: {
  readonly name: string;
  readonly text: string;
  /** In degrees clockwise from straight up. */
  readonly rotation: number;
}): VNode {
  return (
    <div class="dial">
      <svg viewBox="-24 -24 48 48" aria-hidden="true">
        <circle r="22" />
        <path d="M0 0-11-19A22 22 0 0 1 11-19Z" transform={`rotate(${rotation})`} />
      </svg>
      <p>
        <span class="muted">{name}</span>
        <strong>{text}</strong>
      </p>
    </div>
  );
}

export function PanTilt({
  station,
  namespace,
}: {
  readonly station: Station;
  readonly namespace: string;
}): VNode {
  const { aim } = useResource(() => {
    const aim = new Latest<Aim>();
    const subscription = station.node.createSubscription(
      JointState,
      inNamespace(namespace, "joint_states"),
      (joints) => {
        const found = aimOf(joints);
        if (found) aim.set(found);
      },
    );
    return { aim, destroy: () => subscription.destroy() };
  }, [namespace]);
  const { value } = aim;
  return (
    <Card title="Pan-tilt" area="pan-tilt" ageMs={aim.ageMs}>
      {value ? (
        <>
          <Dial name="Pan" text={formatAngle(value.pan, ["right", "left", "ahead"])} rotation={value.pan} />
          <Dial
            name="Tilt"
            text={formatAngle(value.tilt, ["up", "down", "level"])}
            rotation={90 - value.tilt}
          />
        </>
      ) : (
        <p class="muted">
          No angles. Start <code>pantilt_control_node</code>.
        </p>
      )}
    </Card>
  );
}
