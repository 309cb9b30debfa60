/** The base of the errors that nodes raise. Branch on the class or on `name`, never on the text. */
export class RosError extends Error {
  override readonly name: string = "RosError";
}

/** A node, namespace, topic or service name that ROS does not allow. */
export class InvalidNameError extends RosError {
  override readonly name: string = "InvalidNameError";
}

/** A bad `--ros-args` argument, environment variable or option. */
export class InvalidArgumentError extends RosError {
  override readonly name: string = "InvalidArgumentError";
}

/** A parameter, or a parameter file, was refused. */
export class ParameterError extends RosError {
  override readonly name: string = "ParameterError";
}

/** The node, client or context was destroyed before the operation could finish. */
export class DestroyedError extends RosError {
  override readonly name: string = "DestroyedError";
}

/** A call or a wait ran out of time. */
export class TimeoutError extends RosError {
  override readonly name: string = "TimeoutError";
}

/** There is no router, or it was lost. A request under way may or may not have been handled. */
export class RouterLostError extends RosError {
  override readonly name: string = "RouterLostError";
}

/** No server has that name and type. The request was not handled. */
export class ServiceUnavailableError extends RosError {
  override readonly name: string = "ServiceUnavailableError";
}

/** The server went away, or dropped the request, without answering. */
export class ServerLostError extends RosError {
  override readonly name: string = "ServerLostError";
}

/** The server answered with an error, or with bytes that are not a valid response. */
export class ServiceFailedError extends RosError {
  override readonly name: string = "ServiceFailedError";
}

/** No peer supplied a valid description of the type. */
export class TypeUnavailableError extends RosError {
  override readonly name: string = "TypeUnavailableError";
}
