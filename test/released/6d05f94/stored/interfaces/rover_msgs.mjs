// Generated from interface definitions. Do not edit.
import * as $ from "bogie/msgs";
import * as $geometry_msgs from "bogie/msgs/geometry_msgs";

export const Waypoint = /* @__PURE__ */ $.defineMessage(
  "RIHS01_c1b833e6af567dcf8e851f6350436b97b5a5d74e2a61bec66fc8d9ebaf2a9f79",
  { name: "rover_msgs/msg/Waypoint", fields: [{ name: "label", type: "string", stringBound: 32 }, { name: "position", type: "geometry_msgs/msg/Point" }, { name: "action", type: "uint8", default: 1 }], constants: [{ name: "DRIVE_THROUGH", type: "uint8", value: 0 }, { name: "STOP", type: "uint8", value: 1 }] },
  () => [$geometry_msgs.Point],
  (general, $0, $1, $2) => ({
    read: (r) => ({ label: $0.read(r), position: $1.read(r), action: $2.read(r) }),
    write(w, v) {
      if (v?.constructor !== globalThis.Object) return general(w, v);
      for (const k in v) if (k !== "label" && k !== "position" && k !== "action") return general(w, v);
      const { label: v0 = $0.absent, position: v1 = $1.absent, action: v2 = $2.absent } = v;
      $0.write(w, v0); $1.write(w, v1); $2.write(w, v2);
    },
  }),
);
