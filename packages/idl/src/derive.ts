import type { Definition, Field } from "./definition.ts";

/** The types that ROS generates around a service's request and response, the service itself last. */
export function deriveService(name: string): Definition[] {
  const optional = { kind: "bounded", size: 1 } as const;
  return [
    {
      name: `${name}_Event`,
      fields: [
        { name: "info", type: "service_msgs/msg/ServiceEventInfo" },
        { name: "request", type: `${name}_Request`, array: optional },
        { name: "response", type: `${name}_Response`, array: optional },
      ],
    },
    serviceRoot(name),
  ];
}

/** The types that ROS generates around an action's goal, result and feedback, the action itself last. */
export function deriveAction(name: string): Definition[] {
  const goalId: Field = { name: "goal_id", type: "unique_identifier_msgs/msg/UUID" };
  const goal: Field = { name: "goal", type: `${name}_Goal` };
  const result: Field = { name: "result", type: `${name}_Result` };
  const feedback: Field = { name: "feedback", type: `${name}_Feedback` };
  const stamp: Field = { name: "stamp", type: "builtin_interfaces/msg/Time" };
  return [
    { name: `${name}_SendGoal_Request`, fields: [goalId, goal] },
    { name: `${name}_SendGoal_Response`, fields: [{ name: "accepted", type: "bool" }, stamp] },
    ...deriveService(`${name}_SendGoal`),
    { name: `${name}_GetResult_Request`, fields: [goalId] },
    { name: `${name}_GetResult_Response`, fields: [{ name: "status", type: "int8" }, result] },
    ...deriveService(`${name}_GetResult`),
    { name: `${name}_FeedbackMessage`, fields: [goalId, feedback] },
    actionRoot(name),
  ];
}

/** The structure that ROS hashes for a service: one field for each of its messages. */
export function serviceRoot(name: string): Definition {
  return withParts(name, {
    request_message: "Request",
    response_message: "Response",
    event_message: "Event",
  });
}

/** The structure that ROS hashes for an action: one field for each of its messages and services. */
export function actionRoot(name: string): Definition {
  return withParts(name, {
    goal: "Goal",
    result: "Result",
    feedback: "Feedback",
    send_goal_service: "SendGoal",
    get_result_service: "GetResult",
    feedback_message: "FeedbackMessage",
  });
}

function withParts(name: string, parts: Record<string, string>): Definition {
  return {
    name,
    fields: Object.entries(parts).map(([field, part]) => ({ name: field, type: `${name}_${part}` })),
  };
}
