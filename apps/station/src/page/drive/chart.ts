import type { LatLon } from "@bogie/geometry";
import * as L from "leaflet";
import { apiUrl } from "../server.ts";
import type { Track } from "./track.ts";

const ZOOM = { first: 21, max: 23 };
/** Tiles seldom go further, and are enlarged beyond it. */
const FINEST_TILES = 19;

/** Squares that move with the ground, under the team's tiles if there are any. */
class Grid extends L.GridLayer {
  protected override createTile(): HTMLElement {
    return L.DomUtil.create("div", "map-square");
  }
}

function marker(place: LatLon, className: string, text: string): L.Marker {
  // Leaflet would take a string as HTML.
  const html = Object.assign(document.createElement("span"), { textContent: text });
  return L.marker(place, {
    icon: L.divIcon({ className, html, iconSize: [28, 28] }),
    interactive: false,
    keyboard: false,
  });
}

/** The map itself. */
export class Chart {
  /** Dragging the map ends it. */
  isFollowing = true;
  onClick: ((place: LatLon) => void) | undefined;
  readonly #map: L.Map;
  readonly #line = L.polyline([], { className: "map-track", interactive: false });
  readonly #rover = marker({ lat: 0, lng: 0 }, "map-rover", "");
  readonly #waypoints = L.layerGroup();
  readonly #resizes = new ResizeObserver(() => this.#map.invalidateSize());
  #drawn: { points?: readonly LatLon[]; waypoints?: readonly LatLon[]; place?: LatLon | undefined } = {};

  constructor(host: HTMLElement, hasTiles: boolean) {
    this.#map = L.map(host, {
      attributionControl: false,
      maxZoom: ZOOM.max,
      zoomAnimation: false,
      fadeAnimation: false,
    });
    this.#map.setView([0, 0], ZOOM.first);
    const layers: L.Layer[] = [new Grid({ tileSize: 64, maxZoom: ZOOM.max }), this.#line, this.#waypoints];
    if (hasTiles)
      layers.push(
        L.tileLayer(`${apiUrl("tile")}&at={z}/{x}/{y}`, {
          maxZoom: ZOOM.max,
          maxNativeZoom: FINEST_TILES,
        }),
      );
    for (const layer of layers) layer.addTo(this.#map);
    L.control.scale({ imperial: false }).addTo(this.#map);
    this.#map.on("click", ({ latlng }) => this.onClick?.({ lat: latlng.lat, lng: latlng.wrap().lng }));
    this.#map.on("dragstart", () => {
      this.isFollowing = false;
    });
    this.#resizes.observe(host);
  }

  draw({ points, place: { value: place }, heading }: Track, waypoints: readonly LatLon[]): void {
    if (points !== this.#drawn.points) this.#line.setLatLngs(points);
    if (waypoints !== this.#drawn.waypoints) {
      this.#waypoints.clearLayers();
      for (const [index, waypoint] of waypoints.entries())
        marker(waypoint, "map-waypoint", `${index + 1}`).addTo(this.#waypoints);
    }
    const centre = place ?? waypoints[0];
    if (centre && this.isFollowing) this.#map.panTo(centre, { animate: false });
    if (place && place !== this.#drawn.place) {
      const arrow = this.#rover.setLatLng(place).addTo(this.#map).getElement()?.querySelector("span");
      arrow?.classList.toggle("pointing", heading !== undefined);
      arrow?.style.setProperty("rotate", `${heading ?? 0}deg`);
    }
    this.#drawn = { points, waypoints, place };
  }

  destroy(): void {
    this.#resizes.disconnect();
    this.#map.remove();
  }
}
