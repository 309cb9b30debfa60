export { acquire, attempt } from "./attempt.ts";
export { type Main, type Program, type RunOptions, runCommand, runService } from "./effect-run.ts";
export { ServiceError, toError, UsageError } from "./errors.ts";
export { tuneForLowRates } from "./low-rate.ts";
export { checkParameters, declareChoice, refuseUnknownParameters } from "./old-parameters.ts";
