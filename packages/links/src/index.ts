export { type DeviceAddress, parseDeviceAddress } from "./address.ts";
export { type ByteLink, type ByteLinkOptions, type LinkStatus, openByteLink } from "./byte-link.ts";
export { type CanLink, type CanLinkOptions, openCanLink } from "./can-link.ts";
export type { CanFrame } from "./slcan.ts";
