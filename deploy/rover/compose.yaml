# The rover's services. hardware.yaml gives them their devices; unless .env selects that,
# Compose adds compose.override.yaml, which is the simulator. See docs/start/deploying.md.
services:
  router:
    extends: { file: ../service.yaml, service: router }
    volumes:
      - ./keys:/keys:ro

  drive-control:
    extends: { file: ../service.yaml, service: service }
    command: >-
      run drive drive_control_node
      --ros-args -r __ns:=${NAMESPACE:-/} --params-file /rover.yaml
    volumes:
      - &parameters ./rover.yaml:/rover.yaml:ro
    # This makes the router stop last. No service waits for it to be ready, because the firmware must brake at once.
    depends_on: &router
      router: { condition: service_started }

  drive-firmware:
    extends: { file: ../service.yaml, service: builder }
    command: >-
      run drive drive_firmware_node
      --ros-args -r __ns:=${NAMESPACE:-/} --params-file /rover.yaml
    environment:
      # The timeout can be short, because it applies to the supervisor, which does too little to be slow.
      BOGIE_HANG_TIMEOUT: "3"
    volumes:
      - *parameters
      - state:/state
    depends_on: *router
    # Braking may take 12 s, and twice that if the worker has to be replaced meanwhile.
    stop_grace_period: 30s

  pantilt:
    extends: { file: ../service.yaml, service: service }
    command: >-
      run drive pantilt_control_node
      --ros-args -r __ns:=${NAMESPACE:-/} --params-file /rover.yaml
    volumes:
      - *parameters
    depends_on: *router

  luci-scaling:
    extends: { file: ../service.yaml, service: service }
    command: >-
      run luci luci_scaling_node
      --ros-args -r __ns:=${NAMESPACE:-/} --params-file /rover.yaml
    volumes:
      - *parameters
    depends_on: *router

  black-box:
    extends: { file: ../service.yaml, service: service }
    command: >-
      run bag black_box_node
      --ros-args -r __ns:=${NAMESPACE:-/} --params-file /rover.yaml
    volumes:
      - *parameters
      - recordings:/state
    depends_on: *router

  jazzy:
    extends: { file: ../service.yaml, service: jazzy }
    profiles: [jazzy]
    depends_on: *router

  drive-odometry:
    extends: { file: ../service.yaml, service: service }
    profiles: [navigation]
    command: >-
      run drive drive_odometry_node
      --ros-args -r __ns:=${NAMESPACE:-/} --params-file /rover.yaml
    volumes:
      - *parameters
    depends_on: *router

  navigation:
    extends: { file: ../service.yaml, service: navigation }
    profiles: [navigation]
    command: ros2 launch /robot/navigation.launch.xml overlay:=/overlay.yaml
    volumes:
      - ../robot:/robot:ro
      - ./navigation.yaml:/overlay.yaml:ro
    depends_on: *router

volumes:
  # The emergency stop's latch.
  state: {}
  recordings: {}
