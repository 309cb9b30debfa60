# The base station's services. See docs/deploy.md.
services:
  router:
    extends: { file: ../service.yaml, service: router }
    volumes:
      - ./keys:/keys:ro

  gamepad:
    extends: { file: ../service.yaml, service: builder }
    command: >-
      run gamepad gamepad_node
      --ros-args -r __ns:=${NAMESPACE:-/} ${GAMEPAD:-}
    # The folder and not one device, so that a pad can be plugged in at any time.
    volumes:
      - /dev/input:/dev/input:ro
    device_cgroup_rules:
      - c 13:* r
    group_add:
      - "${INPUT_GROUP:-1000}"
    depends_on: &router
      router: { condition: service_started }

  jazzy:
    extends: { file: ../service.yaml, service: jazzy }
    profiles: [jazzy]
    depends_on: *router
