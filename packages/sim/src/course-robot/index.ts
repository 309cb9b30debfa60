export { COURSE_ROBOT, CourseRobot, STEP_MS } from "./course-robot.ts";
