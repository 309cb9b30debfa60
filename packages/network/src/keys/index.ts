export { KeysError } from "./files.ts";
export { describeExpiry, type Keys, readKeys } from "./folder.ts";
export { commonName, type Identity, identityOf, isRole, ROLES, type Role } from "./identity.ts";
