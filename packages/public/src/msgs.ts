export {
  type ActionType,
  CdrError,
  type CdrErrorCode,
  findType,
  type InterfaceType,
  type Message,
  type MessageInput,
  type MessageType,
  type ServiceType,
} from "@bogie/msgs";
