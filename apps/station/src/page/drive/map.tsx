import { distanceAndBearing, isValidLatLon, type LatLon } from "@bogie/geometry";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { formatNumber } from "../format.ts";
import { useElementResource, useTask } from "../hooks.ts";
import { readStored, store } from "../stored.ts";
import { Card, Checkbox, EmptyState, Form, Problem } from "../ui.tsx";
import { Chart } from "./chart.ts";
import { parseLatLon } from "./parse-lat-lon.ts";
import type { Track } from "./track.ts";

const MAX_WAYPOINTS = 99;

function storedWaypoints(): LatLon[] {
  const { places } = readStored("waypoints");
  return Array.isArray(places)
    ? places.map((place) => ({ lat: Number(place?.lat), lng: Number(place?.lng) })).filter(isValidLatLon)
    : [];
}

const formatPlace = ({ lat, lng }: LatLon): string => `${lat.toFixed(6)}, ${lng.toFixed(6)}`;
const formatBearing = (degrees: number): string => `${String(Math.round(degrees) % 360).padStart(3, "0")}°`;

function describeWay(from: LatLon | undefined, to: LatLon): string {
  if (!from) return formatPlace(to);
  const { metres, bearing } = distanceAndBearing(from, to);
  return `${formatNumber(metres, metres < 100 ? 1 : 0)} m at ${formatBearing(bearing)}`;
}

export function GpsMap({ track, hasTiles }: { readonly track: Track; readonly hasTiles: boolean }): VNode {
  const [attach, chart] = useElementResource((host: HTMLDivElement) => new Chart(host, hasTiles));
  const [waypoints, setWaypoints] = useState(storedWaypoints);
  const [isMarking, setMarking] = useState(false);
  const edit = useTask<void>();
  const change = (next: () => LatLon[]): void =>
    edit.run(async () => {
      const places = next();
      if (places.length > MAX_WAYPOINTS) throw new Error(`${MAX_WAYPOINTS} waypoints are the limit.`);
      setWaypoints(places);
      if (!store("waypoints", { places })) throw new Error("This browser will not keep the waypoints.");
    });
  const here = track.place.value;
  if (chart) chart.onClick = (place) => isMarking && change(() => [...waypoints, place]);
  chart?.draw(track, waypoints);
  const tools = (
    <>
      <Checkbox
        checked={chart?.isFollowing ?? true}
        onChange={(isFollowing) => Object.assign(chart ?? {}, { isFollowing })}
      >
        Follow
      </Checkbox>
      <Checkbox checked={isMarking} onChange={setMarking}>
        Add waypoints
      </Checkbox>
    </>
  );
  return (
    <Card title="GPS" area="gps" ageMs={track.place.ageMs} tools={tools}>
      <div class="map-frame">
        <div class="map" ref={attach} />
        <span class="north">N ↑</span>
        {!here && waypoints.length === 0 && (
          <EmptyState title="No position">
            Nothing on <code>gps/fix</code> has a fix.
          </EmptyState>
        )}
      </div>
      {here && (
        <p class="position">
          <span>{formatPlace(here)}</span>
          <span>Heading {track.heading === undefined ? "–" : formatBearing(track.heading)}</span>
          {!track.hasFix && <strong class="problem">⚠ No fix</strong>}
          {track.hasFix && track.isRepeated && <span class="tag">unchanged</span>}
        </p>
      )}
      {isMarking && (
        <Form onSubmit={(field) => change(() => [...waypoints, parseLatLon(field("place"))])}>
          <input
            name="place"
            aria-label="Latitude and longitude"
            placeholder="Click the map, or type 51.4536, -112.716"
          />
          <button type="submit">Add</button>
        </Form>
      )}
      <Problem>{edit.problem}</Problem>
      <ol class="chips" aria-label="Waypoints">
        {waypoints.map((waypoint, index) => (
          <li key={`${index} ${waypoint.lat}`} title={formatPlace(waypoint)}>
            <strong>{index + 1}</strong> {describeWay(here, waypoint)}
            <button
              type="button"
              aria-label={`Remove waypoint ${index + 1}`}
              onClick={() => change(() => waypoints.toSpliced(index, 1))}
            >
              ✕
            </button>
          </li>
        ))}
      </ol>
    </Card>
  );
}
