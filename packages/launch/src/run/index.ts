export { Launch, type LaunchOptions, type Level, type Stage, writePlanFiles } from "./launch.ts";
export { answersOnLoopback, DEFAULT_ROUTER, routerStep, zenohPortFor } from "./router.ts";
