# The base station's services. See docs/start/deploying.md.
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
    # Mount the whole folder instead of one device, so that a pad can be plugged in at any time.
    volumes:
      - /dev/input:/dev/input:ro
    device_cgroup_rules:
      - c 13:* r
    group_add:
      - "${INPUT_GROUP:-1000}"
    depends_on: &router
      router: { condition: service_started }

  station:
    extends: { file: ../service.yaml, service: service }
    command: station --bags /state/bags ${STATION:-}
    # Its tokens and recordings, and the team's map tiles.
    volumes:
      - station-state:/state
      - ./tiles:/tiles:ro
    # Gives a recorder that has fallen behind time to catch up before it stops.
    stop_grace_period: 75s
    depends_on: *router

  jazzy:
    extends: { file: ../service.yaml, service: jazzy }
    profiles: [jazzy]
    depends_on: *router

volumes:
  station-state: {}
