import { findType } from "bogie/msgs";
import { Twist } from "bogie/msgs/geometry_msgs";
import { Log } from "bogie/msgs/rcl_interfaces";

const bytes = Twist.encode({ linear: { x: 0.2 } }); // fields left out take their defaults
const twist = Twist.decode(bytes);
const entry = Log.create({ level: Log.WARN, msg: "low battery" });
const imu = findType("sensor_msgs/Imu", "message");

console.log(bytes.length, twist.linear.x, entry.level, imu?.name);
