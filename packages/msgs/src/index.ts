export type {
  ActionType,
  InterfaceType,
  Message,
  MessageInput,
  MessageType,
  ServiceEvent,
  ServiceType,
  WithConstants,
} from "@bogie/cdr";
export {
  CdrError,
  type CdrErrorCode,
  defineAction,
  defineMessage,
  defineService,
  setMaxMessageBytes,
} from "@bogie/cdr";
export { findType, typeNames } from "./registry.ts";
