// Builds three.js objects from messages. Each object is in its message's own frame.
import type { Pose } from "@bogie/msgs/geometry_msgs";
import type { OccupancyGrid, Path } from "@bogie/msgs/nav_msgs";
import type { LaserScan } from "@bogie/msgs/sensor_msgs";
import * as THREE from "three";

const GROUND_HALF_WIDTH_METRES = 15;
const MAX_GRID_SIDE = 8192;
const UNKNOWN_CELL_RGBA = [128, 140, 150, 110];
/** A cell's grey level, from its occupancy of 0 to 100. */
const CELL_GREY = { free: 250, perPercent: 2.4 };
const DOT_PIXELS = 4;
/** Flat things are drawn at slightly different heights, in metres, to prevent z-fighting with the ground. */
const HEIGHT_OFFSET = { map: -0.01, line: 0.01, arrow: 0.02 };

export function setPose(
  object: THREE.Object3D,
  { position, orientation: { x, y, z, w } }: Pose,
): THREE.Object3D {
  object.position.set(position.x, position.y, position.z);
  object.quaternion.set(x, y, z, w).normalize();
  return object;
}

/** Takes an object out of the scene, and frees its GPU memory. */
export function dispose(object: THREE.Object3D): void {
  object.removeFromParent().traverse((part) => {
    if (part instanceof THREE.Mesh || part instanceof THREE.Points || part instanceof THREE.Line)
      part.geometry.dispose();
    if (!("material" in part)) return;
    // A mesh has either one material or an array of them.
    for (const material of [part.material].flat()) {
      if (!(material instanceof THREE.Material)) continue;
      if ("map" in material && material.map instanceof THREE.Texture) material.map.dispose();
      material.dispose();
    }
  });
}

const geometryOf = (points: Float32Array): THREE.BufferGeometry =>
  new THREE.BufferGeometry().setAttribute("position", new THREE.BufferAttribute(points, 3));

export const dots = (points: Float32Array, color: string): THREE.Object3D =>
  new THREE.Points(
    geometryOf(points),
    new THREE.PointsMaterial({ color, size: DOT_PIXELS, sizeAttenuation: false }),
  );

export const line = (points: readonly Pose["position"][], color: string): THREE.Object3D =>
  new THREE.Line(
    geometryOf(Float32Array.from(points.flatMap(({ x, y, z }) => [x, y, z + HEIGHT_OFFSET.line]))),
    new THREE.LineBasicMaterial({ color }),
  );

export const pathLine = ({ poses }: Path, color: string): THREE.Object3D =>
  line(
    poses.map(({ pose }) => pose.position),
    color,
  );

/** One-metre squares. Each side is a separate segment, as some renderers drop a line that passes behind the camera. */
export function groundGrid(): THREE.LineSegments<THREE.BufferGeometry, THREE.LineBasicMaterial> {
  const ends: number[] = [];
  for (let offset = -GROUND_HALF_WIDTH_METRES; offset <= GROUND_HALF_WIDTH_METRES; offset++) {
    for (let start = -GROUND_HALF_WIDTH_METRES; start < GROUND_HALF_WIDTH_METRES; start++) {
      // One segment along y, and one along x.
      ends.push(offset, start, 0, offset, start + 1, 0);
      ends.push(start, offset, 0, start + 1, offset, 0);
    }
  }
  return new THREE.LineSegments(geometryOf(Float32Array.from(ends)), new THREE.LineBasicMaterial());
}

/** A flat arrow that points along the pose's x axis. */
export function arrow(pose: Pose, color: string): THREE.Object3D {
  const outline = [
    [0.45, 0],
    [0.25, 0.12],
    [0.25, 0.04],
    [0, 0.04],
    [0, -0.04],
    [0.25, -0.04],
    [0.25, -0.12],
  ];
  const shape = new THREE.Shape(outline.map(([x, y]) => new THREE.Vector2(x, y)));
  const material = new THREE.MeshBasicMaterial({ color, side: THREE.DoubleSide });
  const geometry = new THREE.ShapeGeometry(shape).translate(0, 0, HEIGHT_OFFSET.arrow);
  return setPose(new THREE.Mesh(geometry, material), pose);
}

/** The x, y and z of each valid return. */
export function scanPoints({
  ranges,
  angle_min,
  angle_increment,
  range_min,
  range_max,
}: LaserScan): Float32Array {
  const coordinates: number[] = [];
  for (const [index, range] of ranges.entries()) {
    const isValid = range >= range_min && range <= range_max && Number.isFinite(range);
    if (!isValid) continue;
    const angle = angle_min + index * angle_increment;
    coordinates.push(range * Math.cos(angle), range * Math.sin(angle), 0);
  }
  return Float32Array.from(coordinates);
}

/** Free is white, occupied black, and unknown a see-through grey. */
export function occupancyGridMesh({
  info: { width, height, resolution, origin },
  data,
}: OccupancyGrid): THREE.Object3D {
  if (width * height !== data.length || data.length === 0)
    throw new Error(`it has ${data.length} cells, but is ${width} by ${height}`);
  if (Math.max(width, height) > MAX_GRID_SIDE)
    throw new Error(`a side of over ${MAX_GRID_SIDE} cells cannot be shown`);
  const rgba = new Uint8ClampedArray(4 * data.length).fill(255);
  data.forEach((cell, index) => {
    if (cell < 0) rgba.set(UNKNOWN_CELL_RGBA, 4 * index);
    else rgba.fill(CELL_GREY.free - CELL_GREY.perPercent * cell, 4 * index, 4 * index + 3);
  });
  const map = new THREE.DataTexture(rgba, width, height);
  map.colorSpace = THREE.SRGBColorSpace;
  map.needsUpdate = true;
  const sizeX = width * resolution;
  const sizeY = height * resolution;
  // A plane is centred on its origin, but a grid's origin is its corner.
  const plane = new THREE.PlaneGeometry(sizeX, sizeY).translate(sizeX / 2, sizeY / 2, HEIGHT_OFFSET.map);
  return setPose(
    new THREE.Mesh(plane, new THREE.MeshBasicMaterial({ map, transparent: true, depthWrite: false })),
    origin,
  );
}
