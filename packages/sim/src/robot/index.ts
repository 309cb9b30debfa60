export { COURSE_ROBOT, CourseRobot, STEP_MS } from "./course-robot.ts";
export { readMapImage, readMapSettings } from "./map-file.ts";
export { Room } from "./room.ts";
