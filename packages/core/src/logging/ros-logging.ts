import { GetLoggerLevels, Log, SetLoggerLevels } from "@bogie/msgs/rcl_interfaces";
import { printable } from "@bogie/util/printable";
import type { NodeBase } from "../base.ts";
import { QoS } from "../qos.ts";
import { Service } from "../services/service.ts";
import { Publisher } from "../topics/publisher.ts";
import { LOG_LEVELS, SEVERITY } from "./levels.ts";
import type { LogSink } from "./logger.ts";

export function rosoutSink(node: NodeBase): LogSink {
  const publisher = new Publisher<Log>(node, Log, "/rosout", QoS.rosout);
  return (record) => {
    // `printable` protects the terminals of readers, and also escapes characters that a ROS string cannot hold.
    publisher.publish({
      stamp: record.time.toMsg(),
      level: SEVERITY[record.level],
      name: printable(record.name),
      msg: printable(record.message),
      file: printable(record.file),
      function: printable(record.function),
      line: record.line,
    });
  };
}

/**
 * Serves `get_logger_levels` and `set_logger_levels`. In their messages, level 0 means that the level is inherited.
 */
export function serveLoggerLevels(node: NodeBase): void {
  const { levels } = node.context.log;
  const get = (name: string): { name: string; level: number } => {
    const level = levels.get(name);
    return { name, level: level ? SEVERITY[level] : 0 };
  };
  const set = ({
    name,
    level: severity,
  }: {
    name: string;
    level: number;
  }): { successful: boolean; reason: string } => {
    const level = LOG_LEVELS.find((candidate) => SEVERITY[candidate] === severity);
    if (!level && severity !== 0)
      return { successful: false, reason: `${severity} is none of 0, 10, 20, 30, 40 and 50` };
    return levels.set(name, level)
      ? { successful: true, reason: "" }
      : { successful: false, reason: "too many loggers have a level" };
  };
  new Service(node, GetLoggerLevels, "~/get_logger_levels", ({ names }) => ({ levels: names.map(get) }), {});
  new Service(
    node,
    SetLoggerLevels,
    "~/set_logger_levels",
    (request) => ({ results: request.levels.map(set) }),
    {},
  );
}
