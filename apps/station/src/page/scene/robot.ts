import { LoadingManager, Object3D } from "three";
import URDFLoader from "urdf-loader";
import { apiUrl } from "../server.ts";
import type { Drawing } from "./drawing.ts";

const MESH_SCHEME = "package://";

/** Draws a URDF's visuals, with each link placed by tf. Meshes come from the packages on the station's computer. */
export function robotModel(urdf: string): Drawing {
  const document = new DOMParser().parseFromString(urdf, "text/xml");
  if (document.querySelector("parsererror") || document.documentElement.nodeName !== "robot")
    throw new Error("it is not a URDF");
  const missingMeshes = new Set<string>();
  const manager = new LoadingManager().setURLModifier((uri) => apiUrl("mesh", [["uri", uri]]));
  manager.onError = (address) => missingMeshes.add(new URL(address).searchParams.get("uri") ?? "");
  const loader = new URDFLoader(manager);
  loader.packages = (name) => MESH_SCHEME + name;
  loader.loadMeshCb = (uri, ...rest) => {
    if (/\.(stl|dae)$/i.test(uri)) loader.defaultMeshLoader(uri, ...rest);
    else missingMeshes.add(uri);
  };
  const robot: Object3D = loader.parse(document);
  const joints = robot.getObjectsByProperty("type", "URDFJoint");
  const scratch = new Object3D();
  return {
    object: robot,
    frame: robot.name,
    update(frames) {
      let unplacedJoints = 0;
      for (const joint of joints) {
        const parent = joint.parent?.name ?? "";
        const child = joint.children[0]?.name ?? "";
        if (frames.place(scratch, parent, child)) {
          joint.position.copy(scratch.position);
          joint.quaternion.copy(scratch.quaternion);
        } else if ("jointType" in joint && joint.jointType !== "fixed") unplacedJoints++;
      }
      const [mesh] = missingMeshes;
      if (mesh !== undefined) return `${missingMeshes.size} of its meshes cannot be loaded, such as ${mesh}`;
      return unplacedJoints > 0 ? `tf lacks ${unplacedJoints} of its moving joints` : undefined;
    },
  };
}
