export type {
  Constant,
  Definition,
  Field,
  IntegerPrimitive,
  Primitive,
  Scalar,
  TypeDescription,
} from "./definition.ts";
export { integerRange, isPrimitive, kindOf } from "./definition.ts";
export { actionRoot, deriveAction, deriveService, serviceRoot } from "./derive.ts";
export { describeType, type Lookup, lookupIn } from "./describe.ts";
export {
  fromDescriptionMessage,
  type TypeDescriptionMessage,
  toDescriptionMessage,
} from "./description-message.ts";
export { InterfaceError, type InterfaceErrorCode, quote, type SourceLocation } from "./errors.ts";
export { formatDefinition, formatFieldType } from "./format.ts";
export { hashDescription } from "./hash.ts";
export { MAX_MESSAGE_BYTES, MAX_NESTING } from "./limits.ts";
export { parseInterface } from "./parse.ts";
export { GENERATED_HEADER, type GenerateOptions, generateTypeScript } from "./typescript.ts";
