# What every container of the rover and of the base station has in common.
services:
  service:
    # The image is built locally. The localhost/ prefix keeps the engine from looking for it in a registry.
    image: localhost/bogie-services
    pull_policy: never
    # Host networking, because the router's WebSocket listens only on loopback and SocketCAN interfaces belong to the host.
    # Sharing the router container's network instead would break whenever that container restarts.
    network_mode: host
    environment:
      ROS_DOMAIN_ID: ${ROS_DOMAIN_ID:-0}
      BOGIE_TRANSPORT: ${BOGIE_TRANSPORT:-zenoh-ts}
    read_only: true
    tmpfs:
      - /tmp:size=16m,mode=1777
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges
    restart: unless-stopped
    healthcheck:
      test: ["CMD", "bogie-health"]
      interval: 10s
      timeout: 5s
      retries: 2
      start_period: 30s
    logging:
      driver: json-file
      options:
        max-size: 5m
        max-file: "3"
        # If the disk stalls, drop log lines instead of blocking the service.
        mode: non-blocking

  router:
    extends:
      service: service
    image: localhost/bogie-router
    build:
      context: ..
      dockerfile: deploy/Dockerfile
      target: router
      args: &build-arguments
        NODE_IMAGE: ${NODE_IMAGE:-node:20-bookworm-slim}
        RUST_IMAGE: ${RUST_IMAGE:-rust:1.95-slim-bookworm}
        ROUTER_PROFILE: ${ROUTER_PROFILE:-release}
    command: router ${LINK:-}
    # Run as the owner of the key files, because nobody else can read them.
    user: ${KEYS_OWNER:-1000:1000}

  # On each machine one service extends this, and so builds the image that the other services share.
  builder:
    extends:
      service: service
    build:
      context: ..
      dockerfile: deploy/Dockerfile
      target: services
      args: *build-arguments

  # A stock ROS 2 node, as a template for your own.
  jazzy:
    extends:
      service: service
    image: localhost/bogie-jazzy
    build:
      context: ..
      dockerfile: deploy/jazzy.Dockerfile
      args:
        ROS_IMAGE: ${ROS_IMAGE:-ros:jazzy-ros-core}
    init: true
    healthcheck:
      test:
        [
          "CMD",
          "/ros_entrypoint.sh",
          "ros2",
          "topic",
          "echo",
          "--no-daemon",
          "--once",
          "/chatter",
          "std_msgs/msg/String",
        ]
      interval: 60s
      timeout: 20s

  # Stock slam_toolbox and Nav2.
  navigation:
    extends:
      service: jazzy
    image: localhost/bogie-navigation
    build:
      args:
        PACKAGES: ros-jazzy-slam-toolbox ros-jazzy-navigation2
    stop_signal: SIGINT
    healthcheck:
      test: ["CMD", "/ros_entrypoint.sh", "ros2", "lifecycle", "get", "--no-daemon", "/bt_navigator"]
