# The rover's devices. `devices:` would copy a device's node once, at the start, and so miss a replugged one.
# These services see all of /dev instead, and the rules say which kinds they can open.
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
