/** The most levels of messages inside messages, counting the outermost. */
export const MAX_NESTING: number = 64;
/** Default limit on one serialised message, and the limit on a type's fixed part. */
export const MAX_MESSAGE_BYTES: number = 256 * 2 ** 20;
/** The most values in a default-constructed message, where a numeric array counts as one. */
export const MAX_FIXED_VALUES: number = 2 ** 20;
/** The most fields in a type and all the types that it refers to, together. */
export const MAX_FIELDS: number = 2 ** 16;
/** The most characters in one definition file, and in all defaults in a peer's description. */
export const MAX_DEFINITION_LENGTH: number = 2 ** 20;
/** The largest array size or string bound. CDR writes lengths in 32 bits. */
export const MAX_BOUND: number = 2 ** 32 - 1;
