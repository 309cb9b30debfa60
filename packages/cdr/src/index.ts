export { defineAction, defineMessage, defineService } from "./define.ts";
export { CdrError, type CdrErrorCode } from "./errors.ts";
export {
  actionFromDescription,
  messageFromDescription,
  serviceFromDescription,
  typeFromDescription,
} from "./from-description.ts";
export { maxMessageBytes, setMaxMessageBytes } from "./limits.ts";
export type {
  ActionType,
  InterfaceType,
  Message,
  MessageInput,
  MessageType,
  ServiceEvent,
  ServiceType,
  WithConstants,
} from "./types.ts";
