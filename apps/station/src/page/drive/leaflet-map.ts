import type { LatLon } from "@bogie/geometry";
import * as L from "leaflet";
import { apiUrl } from "../server.ts";
import type { Track } from "./track.ts";

const ZOOM = { initial: 21, max: 23 };
const GRID_SQUARE_PIXELS = 64;
const MARKER_PIXELS: L.PointTuple = [28, 28];
/** Few tile sets go beyond this zoom level, so at higher levels its tiles are enlarged. */
const MAX_TILE_ZOOM = 19;

/** A background grid that moves with the ground, so that motion shows where there are no map tiles. */
class GroundGrid extends L.GridLayer {
  protected override createTile(): HTMLElement {
    return L.DomUtil.create("div", "map-square");
  }
}

function marker(position: LatLon, className: string, text: string): L.Marker {
  // Pass an element, because Leaflet would parse a string as HTML.
  const html = Object.assign(document.createElement("span"), { textContent: text });
  return L.marker(position, {
    icon: L.divIcon({ className, html, iconSize: MARKER_PIXELS }),
    interactive: false,
    keyboard: false,
  });
}

/** Draws the rover's position, its track and the waypoints with Leaflet. */
export class LeafletMap {
  /** Whether the map stays centred on the rover. Dragging the map turns this off. */
  isFollowing = true;
  onClick: ((position: LatLon) => void) | undefined;
  readonly #map: L.Map;
  readonly #trackLine = L.polyline([], { className: "map-track", interactive: false });
  readonly #rover = marker({ lat: 0, lng: 0 }, "map-rover", "");
  readonly #waypoints = L.layerGroup();
  readonly #resizeObserver = new ResizeObserver(() => this.#map.invalidateSize());
  #drawn: { points?: readonly LatLon[]; waypoints?: readonly LatLon[]; position?: LatLon | undefined } = {};

  constructor(host: HTMLElement, hasTiles: boolean) {
    this.#map = L.map(host, {
      attributionControl: false,
      maxZoom: ZOOM.max,
      zoomAnimation: false,
      fadeAnimation: false,
    });
    this.#map.setView([0, 0], ZOOM.initial);
    const layers: L.Layer[] = [
      new GroundGrid({ tileSize: GRID_SQUARE_PIXELS, maxZoom: ZOOM.max }),
      this.#trackLine,
      this.#waypoints,
    ];
    if (hasTiles)
      layers.push(
        L.tileLayer(`${apiUrl("tile")}&at={z}/{x}/{y}`, {
          maxZoom: ZOOM.max,
          maxNativeZoom: MAX_TILE_ZOOM,
        }),
      );
    for (const layer of layers) layer.addTo(this.#map);
    L.control.scale({ imperial: false }).addTo(this.#map);
    this.#map.on("click", ({ latlng }) => this.onClick?.({ lat: latlng.lat, lng: latlng.wrap().lng }));
    this.#map.on("dragstart", () => {
      this.isFollowing = false;
    });
    this.#resizeObserver.observe(host);
  }

  draw({ points, position: { value: position }, heading }: Track, waypoints: readonly LatLon[]): void {
    if (points !== this.#drawn.points) this.#trackLine.setLatLngs(points);
    if (waypoints !== this.#drawn.waypoints) {
      this.#waypoints.clearLayers();
      for (const [index, waypoint] of waypoints.entries())
        marker(waypoint, "map-waypoint", `${index + 1}`).addTo(this.#waypoints);
    }
    const centre = position ?? waypoints[0];
    if (centre && this.isFollowing) this.#map.panTo(centre, { animate: false });
    if (position && position !== this.#drawn.position) {
      const arrow = this.#rover.setLatLng(position).addTo(this.#map).getElement()?.querySelector("span");
      arrow?.classList.toggle("pointing", heading !== undefined);
      arrow?.style.setProperty("rotate", `${heading ?? 0}deg`);
    }
    this.#drawn = { points, waypoints, position };
  }

  destroy(): void {
    this.#resizeObserver.disconnect();
    this.#map.remove();
  }
}
