import type { VNode } from "preact";
import { useBeat } from "../hooks.ts";
import type { Rover } from "../rover.ts";
import type { ViewProps } from "../shell/views.ts";
import type { Station } from "../station.ts";
import { Empty } from "../ui.tsx";
import { Camera } from "./camera.tsx";
import { Controls, useRoverHands } from "./controls.tsx";
import { GpsMap } from "./map.tsx";
import { PanTilt } from "./pan-tilt.tsx";
import { StatusStrip } from "./status.tsx";
import { Wheels } from "./wheels.tsx";

function Cockpit({ station, rover }: { readonly station: Station; readonly rover: Rover }): VNode {
  useBeat(100);
  const hands = useRoverHands(rover);
  return (
    <>
      <StatusStrip rover={rover} isDriving={hands?.isDriving ?? false} />
      <Wheels station={station} rover={rover} />
      <PanTilt station={station} namespace={rover.namespace} />
      <Camera station={station} namespace={rover.namespace} />
      <GpsMap track={rover.track} hasTiles={station.session.hasTiles} />
      <Controls hands={hands} />
    </>
  );
}

export function DriveView({ station, rover }: ViewProps): VNode {
  if (rover) return <Cockpit key={rover.namespace} station={station} rover={rover} />;
  return (
    <Empty title="No rover is on the graph">
      Start its services, and check the radio with <code>bogie doctor</code>. For a simulated one, run{" "}
      <code>bogie demo</code>.
    </Empty>
  );
}
