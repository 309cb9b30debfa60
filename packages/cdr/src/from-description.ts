import {
  type Definition,
  deriveAction,
  deriveService,
  describeType,
  formatFieldType,
  hashDescription,
  InterfaceError,
  kindOf,
  type Lookup,
  lookupIn,
  quote,
  type TypeDescription,
} from "@bogie/idl";
import { defineAction, defineMessage, defineService } from "./define.ts";
import type { ActionType, InterfaceType, MessageType, ServiceEvent, ServiceType } from "./types.ts";

/**
 * Builds a message, service or action type at run time, depending on its name. A bad description throws an
 * `InterfaceError`.
 */
export function typeFromDescription(description: TypeDescription): InterfaceType {
  const build = {
    message: messageFromDescription,
    service: serviceFromDescription,
    action: actionFromDescription,
  };
  return build[kindOf(description.root.name)](description);
}

/** A message type learnt at run time. A bad description throws an `InterfaceError`. */
export function messageFromDescription({ root, referenced }: TypeDescription): MessageType {
  return message(root.name, lookupIn([...referenced, root]));
}

/** A service type learnt at run time. A bad description throws an `InterfaceError`. */
export function serviceFromDescription({ root, referenced }: TypeDescription): ServiceType {
  return service(root.name, requireDerivedParts(deriveService(root.name), lookupIn([...referenced, root])));
}

/** An action type learnt at run time. A bad description throws an `InterfaceError`. */
export function actionFromDescription({ root, referenced }: TypeDescription): ActionType {
  const { name } = root;
  const lookup = requireDerivedParts(deriveAction(name), lookupIn([...referenced, root]));
  return defineAction<Omit<ActionType, "kind" | "name" | "hash" | "description">>(
    hashDescription(describeType(name, lookup)),
    name,
    {
      Goal: message(`${name}_Goal`, lookup),
      Result: message(`${name}_Result`, lookup),
      Feedback: message(`${name}_Feedback`, lookup),
      SendGoal: service(`${name}_SendGoal`, lookup),
      GetResult: service(`${name}_GetResult`, lookup),
      FeedbackMessage: message(`${name}_FeedbackMessage`, lookup),
    },
  );
}

function message<T>(name: string, lookup: Lookup): MessageType<T> {
  const description = describeType(name, lookup);
  return defineMessage<T>(hashDescription(description), description.root, () => [{ description }]);
}

function service<Request, Response>(name: string, lookup: Lookup): ServiceType<Request, Response> {
  return defineService(hashDescription(describeType(name, lookup)), name, {
    Request: message<Request>(`${name}_Request`, lookup),
    Response: message<Response>(`${name}_Response`, lookup),
    Event: message<ServiceEvent<Request, Response>>(`${name}_Event`, lookup),
  });
}

/** Clients and servers rely on the fields that ROS derives, so a peer's must be exactly those. */
function requireDerivedParts(expected: readonly Definition[], lookup: Lookup): Lookup {
  const signatureOf = (definition: Definition | undefined) =>
    definition?.fields.map((field) => `${formatFieldType(field)} ${field.name}`).join();
  for (const part of expected) {
    if (signatureOf(lookup(part.name)) !== signatureOf(part)) {
      throw new InterfaceError(
        "invalid",
        `${quote(part.name)} is missing, or lacks the fields that ROS derives for it`,
      );
    }
  }
  return lookup;
}
