export { Launch, type LaunchOptions, type Level, type Stage, writePlanFiles } from "./launch.ts";
export { newLogFolder } from "./log-file.ts";
export { answersOnLoopback, DEFAULT_ROUTER, routerStep, zenohPortFor } from "./router.ts";
export { runPlan } from "./run-plan.ts";
