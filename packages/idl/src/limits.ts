/** Messages inside messages, the outermost included. */
export const MAX_NESTING: number = 64;
/** Default limit on one serialised message, and the limit on a type's fixed part. */
export const MAX_MESSAGE_BYTES: number = 256 * 2 ** 20;
/** Values in a default-constructed message, where a numeric array counts as one. */
export const MAX_FIXED_VALUES: number = 2 ** 20;
/** Fields of a type and of all that it refers to. */
export const MAX_FIELDS: number = 2 ** 16;
/** Characters of one definition file, and of all defaults in a peer's description. */
export const MAX_DEFINITION_LENGTH: number = 2 ** 20;
/** CDR counts in 32 bits. */
export const MAX_BOUND: number = 2 ** 32 - 1;
