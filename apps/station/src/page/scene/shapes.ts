// Messages as objects of the scene, each in its message's own frame.
import type { Pose } from "@bogie/msgs/geometry_msgs";
import type { OccupancyGrid, Path } from "@bogie/msgs/nav_msgs";
import type { LaserScan } from "@bogie/msgs/sensor_msgs";
import * as THREE from "three";

const GRID_REACH = 15;
const MAX_GRID_SIDE = 8192;
const UNKNOWN_CELL = [128, 140, 150, 110];

export function place(
  object: THREE.Object3D,
  { position, orientation: { x, y, z, w } }: Pose,
): THREE.Object3D {
  object.position.set(position.x, position.y, position.z);
  object.quaternion.set(x, y, z, w).normalize();
  return object;
}

/** Takes an object out of the scene, and frees what the graphics card holds of it. */
export function dispose(object: THREE.Object3D): void {
  object.removeFromParent().traverse((part) => {
    if (part instanceof THREE.Mesh || part instanceof THREE.Points || part instanceof THREE.Line)
      part.geometry.dispose();
    for (const material of "material" in part ? [part.material].flat() : []) {
      if (!(material instanceof THREE.Material)) continue;
      if ("map" in material && material.map instanceof THREE.Texture) material.map.dispose();
      material.dispose();
    }
  });
}

const geometryOf = (points: Float32Array): THREE.BufferGeometry =>
  new THREE.BufferGeometry().setAttribute("position", new THREE.BufferAttribute(points, 3));

export const dots = (points: Float32Array, color: string): THREE.Object3D =>
  new THREE.Points(geometryOf(points), new THREE.PointsMaterial({ color, size: 4, sizeAttenuation: false }));

export const line = (points: readonly Pose["position"][], color: string): THREE.Object3D =>
  new THREE.Line(
    geometryOf(Float32Array.from(points.flatMap(({ x, y, z }) => [x, y, z + 0.01]))),
    new THREE.LineBasicMaterial({ color }),
  );

export const pathLine = ({ poses }: Path, color: string): THREE.Object3D =>
  line(
    poses.map(({ pose }) => pose.position),
    color,
  );

/** Squares of a metre. Each side is a line of its own, as some renderers drop a line that passes behind the camera. */
export function grid(): THREE.LineSegments<THREE.BufferGeometry, THREE.LineBasicMaterial> {
  const ends: number[] = [];
  for (let across = -GRID_REACH; across <= GRID_REACH; across++)
    for (let along = -GRID_REACH; along < GRID_REACH; along++)
      ends.push(across, along, 0, across, along + 1, 0, along, across, 0, along + 1, across, 0);
  return new THREE.LineSegments(geometryOf(Float32Array.from(ends)), new THREE.LineBasicMaterial());
}

/** Flat, and pointing along x. */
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
  return place(new THREE.Mesh(new THREE.ShapeGeometry(shape).translate(0, 0, 0.02), material), pose);
}

export function scanPoints({
  ranges,
  angle_min,
  angle_increment,
  range_min,
  range_max,
}: LaserScan): Float32Array {
  return Float32Array.from(
    Array.from(ranges).flatMap((range, index) => {
      const angle = angle_min + index * angle_increment;
      return range >= range_min && range <= range_max && Number.isFinite(range)
        ? [range * Math.cos(angle), range * Math.sin(angle), 0]
        : [];
    }),
  );
}

/** Free is white, occupied black, and unknown a see-through grey. */
export function floorPlan({
  info: { width, height, resolution, origin },
  data,
}: OccupancyGrid): THREE.Object3D {
  if (width * height !== data.length || data.length === 0)
    throw new Error(`it has ${data.length} cells, but is ${width} by ${height}`);
  if (Math.max(width, height) > MAX_GRID_SIDE)
    throw new Error(`a side of over ${MAX_GRID_SIDE} cells cannot be shown`);
  const rgba = new Uint8ClampedArray(4 * data.length).fill(255);
  data.forEach((cell, index) => {
    if (cell < 0) rgba.set(UNKNOWN_CELL, 4 * index);
    else rgba.fill(250 - 2.4 * cell, 4 * index, 4 * index + 3);
  });
  const map = Object.assign(new THREE.DataTexture(rgba, width, height), {
    colorSpace: THREE.SRGBColorSpace,
    needsUpdate: true,
  });
  const [across, along] = [width * resolution, height * resolution];
  const plane = new THREE.PlaneGeometry(across, along).translate(across / 2, along / 2, -0.01);
  return place(
    new THREE.Mesh(plane, new THREE.MeshBasicMaterial({ map, transparent: true, depthWrite: false })),
    origin,
  );
}
