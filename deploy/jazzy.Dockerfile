# Stock ROS 2 Jazzy with rmw_zenoh. It uses the machine's Bogie router in place of rmw_zenohd.
ARG ROS_IMAGE=ros:jazzy-ros-core

FROM ${ROS_IMAGE}
ARG PACKAGES
RUN apt-get update \
 && apt-get install -y --no-install-recommends ros-jazzy-rmw-zenoh-cpp ${PACKAGES:-ros-jazzy-demo-nodes-cpp} \
 && rm -rf /var/lib/apt/lists/*
# Use client mode, in which a node rejoins the graph after the router restarts.
ENV RMW_IMPLEMENTATION=rmw_zenoh_cpp ZENOH_CONFIG_OVERRIDE='mode="client"' HOME=/tmp
USER 1000:1000
# Start the node directly, because `ros2 run` does not forward the stop signal.
CMD ["/opt/ros/jazzy/lib/demo_nodes_cpp/talker"]
