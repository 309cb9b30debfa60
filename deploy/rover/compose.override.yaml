# The simulator, in place of hardware.yaml. Compose reads this file unless it is told which to read.

# Start only once this project's own router is healthy. If another router already holds the ports, it may be linked
# to a real rover, and the simulated services must not join it.
x-own-router: &own-router
  router: { condition: service_healthy }

services:
  simulator:
    extends: { file: ../service.yaml, service: service }
    command: run sim rover_sim --can-port 7461 --pantilt-port 7462 --probe-port 7463
    depends_on:
      router: { condition: service_started }

  drive-control:
    depends_on: *own-router

  drive-firmware:
    command: >-
      run drive drive_firmware_node
      --ros-args -r __ns:=${NAMESPACE:-/} --params-file /rover.yaml -p can:=tcp://127.0.0.1:7461
    volumes:
      - simulator-state:/state
    depends_on: &simulator
      <<: *own-router
      simulator: { condition: service_started }

  pantilt:
    command: >-
      run drive pantilt_control_node
      --ros-args -r __ns:=${NAMESPACE:-/} --params-file /rover.yaml -p port:=tcp://127.0.0.1:7462
    depends_on: *simulator

  luci-scaling:
    depends_on: *own-router

  black-box:
    volumes:
      - simulator-state:/state
    depends_on: *own-router

volumes:
  # Separate state, so that a simulated rover cannot release the real one's emergency stop or evict its recordings.
  simulator-state: {}
