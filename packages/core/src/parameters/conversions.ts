// Parameter values as text and as messages, for `bogie param`, which must send exactly the type that it is given.
export { fromDescriptorMessage, fromValueMessage, toParameterMessage } from "./messages.ts";
export type { NamedValue } from "./store.ts";
export type { TextScalar, TextValue } from "./text-values.ts";
export { convertValue, elementType, inferType, type TypedValue } from "./values.ts";
