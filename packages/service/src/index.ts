// The entry point `bogie/service`. It loads the ROS runtime, so a program that is no node imports a subpath instead.
export type {
  ParameterSpec,
  ParameterSpecs,
  ParameterTable,
  ParameterValues,
} from "@bogie/core/parameter-specs";
export { signalReady } from "@bogie/process/ready";
export { ServiceError, UsageError } from "./errors.ts";
export { connectionProblem, initService } from "./graph.ts";
export { addHealthCheck, type HealthCheck } from "./health.ts";
export { type DefinedNode, defineNode, runNode, type StartedNode } from "./node.ts";
export type { Configuration, NodeDefinition, NodeScope } from "./node-definition.ts";
export { declareParameters } from "./parameters.ts";
export { type Lifetime, type Main, type ProgramOptions, runService } from "./program.ts";
export { type RetryOptions, retry } from "./retry.ts";
