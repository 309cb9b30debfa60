export { readMapImage, readMapSettings } from "@bogie/maps/map-file";
export { Room } from "@bogie/maps/room";
export { COURSE_ROBOT, CourseRobot, STEP_MS } from "./course-robot.ts";
