// First: npx bogie interface generate examples/rover_msgs --out examples/generated
import { init, QoS } from "bogie";
import { Waypoint } from "./generated/rover_msgs.mjs";

const ros = await init();
const node = ros.createNode("planner");

const waypoints = node.createPublisher(Waypoint, "waypoint", QoS.latched);
waypoints.publish({ label: "gate", position: { x: 12, y: -3 }, action: Waypoint.DRIVE_THROUGH });
