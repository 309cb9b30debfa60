# Flags that 6d05f94 accepts, but that its help does not show. Read from its source.

action info: --no-daemon
action list: --count-actions --include-hidden-actions --no-daemon
action send_goal: --no-daemon
action type: --include-hidden --include-hidden-actions --no-daemon
bag info: --storage mcap -s mcap
bag play: --all --storage mcap -s mcap --read-ahead-queue-size 1
bag record: --max-cache-size 1 --disable-keyboard-controls
completion: --words
graph: --no-daemon
launch: --print-description --show-arguments --noninteractive -n --debug -d
lifecycle get: --no-daemon
lifecycle list: --no-daemon
lifecycle nodes: --no-daemon
lifecycle set: --no-daemon
node info: --no-daemon
node list: --no-daemon
param delete: --no-daemon
param describe: --no-daemon
param dump: --no-daemon
param get: --no-daemon
param list: --no-daemon
param load: --no-daemon
param set: --no-daemon
pkg create: --build-type ament_python --dependencies rclpy
run sim rover_sim: >-
  --can-port 0 --pantilt-port 0 --probe-port 0 --cold-start --esc-boost --pantilt-firmware 2026
  --wheel-signs 1,1,1,1 --steering-offsets 0,0,0,0
run tf2_tools view_frames: --wait-time 1 --output frames
service call: --include-hidden --include-hidden-services --no-daemon
service echo: --include-hidden --include-hidden-services --no-daemon
service find: --count-services --include-hidden-services --no-daemon
service info: --include-hidden --include-hidden-services --no-daemon
service list: --count-services --include-hidden-services --no-daemon
service type: --include-hidden --include-hidden-services --no-daemon
top: --include-hidden-topics --no-daemon
topic bw: --include-hidden --include-hidden-topics --no-daemon
topic delay: --include-hidden --include-hidden-topics --no-daemon
topic echo: --include-hidden --include-hidden-topics --no-daemon
topic find: --count-topics --include-hidden-topics --no-daemon
topic hz: --include-hidden --include-hidden-topics --no-daemon
topic info: --include-hidden --include-hidden-topics --no-daemon
topic list: --count-topics --include-hidden-topics --no-daemon
topic pub: --include-hidden --include-hidden-topics --no-daemon
topic type: --include-hidden --include-hidden-topics --no-daemon
