export { KeysError } from "./files.ts";
export { expiryOf, type Keys, readKeys } from "./folder.ts";
export { commonName, type Identity, identify, isRole, ROLES, type Role } from "./identity.ts";
