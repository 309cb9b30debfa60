# The rover's devices. Compose's `devices:` copies a device file only at the start, so it would miss a replugged device.
# These services see all of /dev instead, and device_cgroup_rules limits which kinds they can open.
x-serial-ports: &serial-ports
  volumes:
    - /dev:/dev:ro
  device_cgroup_rules:
    - c 166:* rw # ttyACM
    - c 188:* rw # ttyUSB
  group_add:
    - "${SERIAL_GROUP:-20}"

services:
  drive-firmware: *serial-ports
  pantilt: *serial-ports
