import { LoadingManager, Object3D } from "three";
import URDFLoader from "urdf-loader";
import { addressOf } from "../server.ts";
import type { Drawing } from "./layers.ts";

const MESH_SCHEME = "package://";

/** A URDF's visuals, with each link where tf has it. Meshes come from the packages on the station's computer. */
export function robotModel(urdf: string): Drawing {
  const document = new DOMParser().parseFromString(urdf, "text/xml");
  if (document.querySelector("parsererror") || document.documentElement.nodeName !== "robot")
    throw new Error("it is no URDF");
  const missing = new Set<string>();
  const manager = new LoadingManager().setURLModifier((uri) => addressOf("mesh", [["uri", uri]]));
  manager.onError = (address) => missing.add(new URL(address).searchParams.get("uri") ?? "");
  const loader = new URDFLoader(manager);
  loader.packages = (name) => MESH_SCHEME + name;
  loader.loadMeshCb = (uri, ...rest) =>
    /\.(stl|dae)$/i.test(uri) ? loader.defaultMeshLoader(uri, ...rest) : void missing.add(uri);
  const robot: Object3D = loader.parse(document);
  const joints = robot.getObjectsByProperty("type", "URDFJoint");
  const scratch = new Object3D();
  return {
    object: robot,
    frame: robot.name,
    update(frames) {
      let unplaced = 0;
      for (const joint of joints) {
        const [parent = "", child = ""] = [joint.parent, joint.children[0]].map((link) => link?.name);
        if (frames.place(scratch, parent, child)) {
          joint.position.copy(scratch.position);
          joint.quaternion.copy(scratch.quaternion);
        } else if ("jointType" in joint && joint.jointType !== "fixed") unplaced++;
      }
      const [mesh] = missing;
      if (mesh !== undefined) return `${missing.size} of its meshes cannot be loaded, such as ${mesh}`;
      return unplaced > 0 ? `tf lacks ${unplaced} of its moving joints` : undefined;
    },
  };
}
