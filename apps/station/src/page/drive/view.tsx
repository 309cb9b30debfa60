import type { VNode } from "preact";
import { useRenderInterval } from "../hooks.ts";
import type { Rover } from "../rover.ts";
import type { ViewProps } from "../shell/view-props.ts";
import type { Station } from "../station.ts";
import { EmptyState } from "../ui.tsx";
import { Camera } from "./camera.tsx";
import { Controls, useRoverInput } from "./controls.tsx";
import { GpsMap } from "./map.tsx";
import { PanTilt } from "./pan-tilt.tsx";
import { RoverStatusCard } from "./status.tsx";
import { Wheels } from "./wheels.tsx";

const REFRESH_MS = 100;

function RoverDashboard({ station, rover }: { readonly station: Station; readonly rover: Rover }): VNode {
  useRenderInterval(REFRESH_MS);
  const input = useRoverInput(rover);
  return (
    <>
      <RoverStatusCard rover={rover} isDriving={input?.isDriving ?? false} />
      <Wheels station={station} rover={rover} />
      <PanTilt station={station} namespace={rover.namespace} />
      <Camera station={station} namespace={rover.namespace} />
      <GpsMap track={rover.track} hasTiles={station.session.hasTiles} />
      <Controls input={input} />
    </>
  );
}

export function DriveView({ station, rover }: ViewProps): VNode {
  if (rover) return <RoverDashboard key={rover.namespace} station={station} rover={rover} />;
  return (
    <EmptyState title="No rover is on the graph">
      Start its services, and check the radio with <code>bogie doctor</code>. For a simulated one, run{" "}
      <code>bogie demo</code>.
    </EmptyState>
  );
}
