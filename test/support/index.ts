export { freePort } from "@bogie/process";
export { bundle } from "./bundle.ts";
export { cleanUpLater, temporaryFolder } from "./cleanup.ts";
export { joinGraph } from "./context.ts";
export { describeWith } from "./describe-with.ts";
export { chromium, python } from "./needs.ts";
export {
  BOGIE_BIN,
  descendantsOf,
  isRunning,
  REPOSITORY,
  startBogie,
  startProcess,
  type TestProcess,
} from "./process.ts";
export { startProxy, type TcpProxy } from "./proxy.ts";
export { routerBinary, startRouter, type TestRouter } from "./router.ts";
export { waitFor } from "./wait.ts";
