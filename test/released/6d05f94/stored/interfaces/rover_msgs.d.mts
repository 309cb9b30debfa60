// Generated from interface definitions. Do not edit.
import * as $ from "bogie/msgs";
import * as $geometry_msgs from "bogie/msgs/geometry_msgs";

/**
 * A place to drive to.
 * 
 * `rover_msgs/msg/Waypoint`
 */
export type Waypoint = {
  /** `string<=32` */
  label: string;
  /** `geometry_msgs/Point` */
  position: $geometry_msgs.Point;
  /** `uint8`, default 1 */
  action: number;
};
/**
 * A place to drive to.
 * 
 * `rover_msgs/msg/Waypoint`
 */
export declare const Waypoint: $.WithConstants<Waypoint, {
  /** `0` */
  readonly DRIVE_THROUGH: number;
  /** `1` */
  readonly STOP: number;
}>;
