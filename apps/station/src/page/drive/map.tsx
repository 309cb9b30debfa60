import { distanceAndBearing, isValidLatLon, type LatLon } from "@bogie/geometry";
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { formatNumber, UNKNOWN } from "../format.ts";
import { useElementResource, useTask } from "../hooks.ts";
import { readStored, store } from "../stored.ts";
import { Card, Checkbox, EmptyState, Form, Problem } from "../ui.tsx";
import { LeafletMap } from "./leaflet-map.ts";
import { parseLatLon } from "./parse-lat-lon.ts";
import type { Track } from "./track.ts";

const MAX_WAYPOINTS = 99;

function storedWaypoints(): LatLon[] {
  const { places } = readStored("waypoints");
  if (!Array.isArray(places)) return [];
  return places.map((place) => ({ lat: Number(place?.lat), lng: Number(place?.lng) })).filter(isValidLatLon);
}

const formatLatLon = ({ lat, lng }: LatLon): string => `${lat.toFixed(6)}, ${lng.toFixed(6)}`;
const formatBearing = (degrees: number): string => `${String(Math.round(degrees) % 360).padStart(3, "0")}°`;

/** The distance and bearing from the rover, or the coordinates if the rover's position is unknown. */
function describeWaypoint(from: LatLon | undefined, to: LatLon): string {
  if (!from) return formatLatLon(to);
  const { metres, bearing } = distanceAndBearing(from, to);
  return `${formatNumber(metres, metres < 100 ? 1 : 0)} m at ${formatBearing(bearing)}`;
}

export function GpsMap({ track, hasTiles }: { readonly track: Track; readonly hasTiles: boolean }): VNode {
  const [attach, map] = useElementResource((host: HTMLDivElement) => new LeafletMap(host, hasTiles));
  const [waypoints, setWaypoints] = useState(storedWaypoints);
  const [isAdding, setAdding] = useState(false);
  const edit = useTask<void>();
  /** Takes a function, so that an error in parsing the user's text is shown like any other. */
  const updateWaypoints = (compute: () => LatLon[]): void =>
    edit.run(async () => {
      const places = compute();
      if (places.length > MAX_WAYPOINTS) throw new Error(`${MAX_WAYPOINTS} waypoints are the limit.`);
      setWaypoints(places);
      if (!store("waypoints", { places })) throw new Error("This browser will not keep the waypoints.");
    });
  const here = track.position.value;
  useLayoutEffect(() => {
    if (!map) return;
    map.onClick = (position) => {
      if (isAdding) updateWaypoints(() => [...waypoints, position]);
    };
    map.draw(track, waypoints);
  });
  const setFollowing = (isFollowing: boolean): void => {
    if (map) map.isFollowing = isFollowing;
  };
  const tools = (
    <>
      <Checkbox checked={map?.isFollowing ?? true} onChange={setFollowing}>
        Follow
      </Checkbox>
      <Checkbox checked={isAdding} onChange={setAdding}>
        Add waypoints
      </Checkbox>
    </>
  );
  return (
    <Card title="GPS" area="gps" ageMs={track.position.ageMs} tools={tools}>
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
          <span>{formatLatLon(here)}</span>
          <span>Heading {track.heading === undefined ? UNKNOWN : formatBearing(track.heading)}</span>
          {!track.hasFix && <strong class="problem">⚠ No fix</strong>}
          {track.hasFix && track.isRepeated && <span class="tag">unchanged</span>}
        </p>
      )}
      {isAdding && (
        <Form onSubmit={(field) => updateWaypoints(() => [...waypoints, parseLatLon(field("place"))])}>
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
          <li key={`${index} ${waypoint.lat}`} title={formatLatLon(waypoint)}>
            <strong>{index + 1}</strong> {describeWaypoint(here, waypoint)}
            <button
              type="button"
              aria-label={`Remove waypoint ${index + 1}`}
              onClick={() => updateWaypoints(() => waypoints.toSpliced(index, 1))}
            >
              ✕
            </button>
          </li>
        ))}
      </ol>
    </Card>
  );
}
