# Recorded from 6d05f94 by test/released/record.ts. Do not edit.

action info:
  operands: ACTION
  words: ["-t, --show-types", "-c, --count", --json, --spin-time, "-s, --use-sim-time"]
action list:
  operands: ""
  words: ["-t, --show-types", "-c, --count", --include-hidden, --json, --spin-time, "-s, --use-sim-time"]
action send_goal:
  operands: ACTION [TYPE] [YAML]
  words: [--stdin, "-f, --feedback", "-t, --timeout", --json, --spin-time, "-s, --use-sim-time"]
action type:
  operands: ACTION
  words: [--json, --spin-time, "-s, --use-sim-time"]
bag export:
  operands: BAG
  words:
    [
      --topics,
      "-e, --regex",
      --exclude-topics,
      "-x, --exclude-regex",
      "-o, --output",
      "-f, --format",
      --max-array,
      csv,
      jsonl,
    ]
bag info:
  operands: BAG
  words: ["-t, --topic-name", --json]
bag play:
  operands: BAG
  words:
    [
      --topics,
      "-e, --regex",
      --exclude-topics,
      "-x, --exclude-regex",
      --allow-commands,
      "-r, --rate",
      "-l, --loop",
      "-m, --remap",
      --clock,
      --start-offset,
      --playback-duration,
      "-d, --delay",
      "-p, --start-paused",
      --disable-keyboard-controls,
    ]
bag record:
  operands: "[TOPIC...]"
  words:
    [
      "-a, --all",
      --all-topics,
      --all-services,
      --services,
      --topics,
      "-e, --regex",
      --exclude-topics,
      "-x, --exclude-regex",
      --include-hidden-topics,
      "-o, --output",
      "-b, --max-bag-size",
      "-d, --max-bag-duration",
      --storage-preset-profile,
      --compression-mode,
      --compression-format,
      --custom-data,
      --use-sim-time,
      --node-name,
      "-s, --storage",
      none,
      fastwrite,
      zstd_fast,
      zstd_small,
      file,
      message,
      zstd,
      mcap,
    ]
bag recover:
  operands: BAG
  words: ["-o, --output"]
completion:
  operands: "[SHELL...]"
  words: []
daemon start:
  operands: ""
  words: []
daemon status:
  operands: ""
  words: []
daemon stop:
  operands: ""
  words: []
demo:
  subcommands: [chair, robot]
  words: [chair, robot, --scripted]
doctor:
  words: [--wheels, --can, --params-file, --node]
foxglove:
  words:
    [--port, --host, --cert, --key, --insecure, --allow-host, --new-tokens, --allow-write, --allow-origin]
graph:
  operands: ""
  words:
    [
      "-f, --format",
      "-t, --show-types",
      --services,
      "-a, --all",
      --include-hidden,
      --json,
      --spin-time,
      "-s, --use-sim-time",
      mermaid,
      dot,
    ]
interface generate:
  operands: DIR...
  words: [--out]
interface list:
  operands: ""
  words: ["-m, --only-msgs", "-s, --only-srvs", "-a, --only-actions", --json]
interface package:
  operands: PACKAGE
  words: ["-m, --only-msgs", "-s, --only-srvs", "-a, --only-actions", --json]
interface packages:
  operands: ""
  words: ["-m, --only-msgs", "-s, --only-srvs", "-a, --only-actions", --json]
interface proto:
  operands: TYPE
  words: [--no-quotes, --json]
interface show:
  operands: TYPE
  words: [--all-comments, --no-comments, --json]
keys:
  subcommands: [init, add, list]
  words: [init, add, list, rover, operator, viewer, --dir, --days]
launch:
  operands: PACKAGE|PATH [FILE|NAME:=VALUE...]
  words:
    [
      "-p, --print",
      "-s, --show-args",
      --json,
      "-a, --show-all-subprocesses-output",
      --launch-prefix,
      --launch-prefix-filter,
      --no-router,
    ]
link:
  words: [--json, --watch, --seconds]
lifecycle get:
  operands: "[NODE]"
  words: [--json, --include-hidden-nodes, --spin-time, "-s, --use-sim-time"]
lifecycle list:
  operands: NODE
  words: ["-a, --all", --json, --include-hidden-nodes, --spin-time, "-s, --use-sim-time"]
lifecycle nodes:
  operands: ""
  words: ["-a, --all", "-c, --count-nodes", --json, --spin-time, "-s, --use-sim-time"]
lifecycle set:
  operands: NODE TRANSITION
  words: [--timeout, --include-hidden-nodes, --spin-time, "-s, --use-sim-time"]
native:
  subcommands: [build]
  words: [build]
node info:
  operands: NODE
  words: [--include-hidden, --json, --spin-time, "-s, --use-sim-time"]
node list:
  operands: ""
  words: ["-a, --all", "-c, --count-nodes", --json, --spin-time, "-s, --use-sim-time"]
param delete:
  operands: NODE NAME
  words: [--timeout, --include-hidden-nodes, --spin-time, "-s, --use-sim-time"]
param describe:
  operands: NODE NAME...
  words: [--json, --timeout, --include-hidden-nodes, --spin-time, "-s, --use-sim-time"]
param dump:
  operands: NODE
  words: [--json, --timeout, --include-hidden-nodes, --spin-time, "-s, --use-sim-time"]
param get:
  operands: NODE NAME
  words: [--hide-type, --json, --timeout, --include-hidden-nodes, --spin-time, "-s, --use-sim-time"]
param list:
  operands: "[NODE]"
  words:
    [
      --filter,
      --param-prefixes,
      --param-type,
      --json,
      --timeout,
      --include-hidden-nodes,
      --spin-time,
      "-s, --use-sim-time",
    ]
param load:
  operands: NODE FILE
  words: [--no-use-wildcard, --timeout, --include-hidden-nodes, --spin-time, "-s, --use-sim-time"]
param set:
  operands: NODE NAME VALUE
  words: [--timeout, --include-hidden-nodes, --spin-time, "-s, --use-sim-time"]
pkg create:
  operands: NAME
  words:
    [--node-name, --destination-directory, --description, --license, --maintainer-name, --maintainer-email]
pkg executables:
  operands: "[PACKAGE]"
  words: [--full-path, --json]
pkg list:
  operands: ""
  words: [--json]
pkg prefix:
  operands: PACKAGE
  words: [--share, --json]
replay:
  operands: BAG
  words: [--params-file, "-p, --param", --json]
router:
  subcommands: [build]
  words: [build, --release, --port, --ws-port, --keys, --connect, --listen, --max-rate, --insecure]
run:
  words: [--prefix]
service call:
  operands: SERVICE [TYPE] [YAML]
  words: [--stdin, "-r, --rate", --timeout, --json, --spin-time, "-s, --use-sim-time"]
service echo:
  operands: SERVICE [TYPE]
  words:
    [
      --once,
      --timeout,
      --csv,
      "-f, --full-length",
      "-l, --truncate-length",
      --no-arr,
      --no-str,
      --flow-style,
      --json,
      --qos-profile,
      --qos-depth,
      --qos-history,
      --qos-reliability,
      --qos-durability,
      --qos-liveliness,
      --qos-liveliness-lease-duration-seconds,
      --spin-time,
      "-s, --use-sim-time",
      default,
      system_default,
      sensor_data,
      services_default,
      parameters,
      parameter_events,
      action_status_default,
      best_available,
      keep_last,
      keep_all,
      reliable,
      best_effort,
      volatile,
      transient_local,
      automatic,
      manual_by_topic,
    ]
service find:
  operands: TYPE
  words: ["-c, --count", --include-hidden, --json, --spin-time, "-s, --use-sim-time"]
service info:
  operands: SERVICE
  words: [--json, --spin-time, "-s, --use-sim-time"]
service list:
  operands: ""
  words: ["-t, --show-types", "-c, --count", --include-hidden, --json, --spin-time, "-s, --use-sim-time"]
service type:
  operands: SERVICE
  words: [--json, --spin-time, "-s, --use-sim-time"]
station:
  words: [--port, --host, --cert, --key, --insecure, --allow-host, --new-tokens, --tiles, --bags]
status:
  words: [--once, --json, --namespace]
stop:
  words: [--reset, --namespace]
top:
  operands: "[TOPIC...]"
  words:
    [
      "-e, --regex",
      "-x, --exclude-regex",
      --include-hidden,
      --sort,
      "-d, --interval",
      --once,
      --json,
      --spin-time,
      "-s, --use-sim-time",
      bandwidth,
      rate,
      drops,
      name,
    ]
topic bw:
  operands: TOPIC
  words: ["-w, --window", --once, --timeout, --json, --spin-time, "-s, --use-sim-time"]
topic delay:
  operands: TOPIC
  words: ["-w, --window", --once, --timeout, --json, --spin-time, "-s, --use-sim-time"]
topic echo:
  operands: TOPIC [TYPE]
  words:
    [
      --once,
      --timeout,
      --field,
      --filter,
      --csv,
      "-f, --full-length",
      "-l, --truncate-length",
      --no-arr,
      --no-str,
      --flow-style,
      --json,
      --raw,
      "-i, --include-message-info",
      --no-lost-messages,
      --qos-profile,
      --qos-depth,
      --qos-history,
      --qos-reliability,
      --qos-durability,
      --qos-liveliness,
      --qos-liveliness-lease-duration-seconds,
      --spin-time,
      "-s, --use-sim-time",
      default,
      system_default,
      sensor_data,
      services_default,
      parameters,
      parameter_events,
      action_status_default,
      best_available,
      keep_last,
      keep_all,
      reliable,
      best_effort,
      volatile,
      transient_local,
      automatic,
      manual_by_topic,
    ]
topic find:
  operands: TYPE
  words: ["-c, --count", --include-hidden, --json, --spin-time, "-s, --use-sim-time"]
topic hz:
  operands: TOPIC
  words: ["-w, --window", --filter, --wall-time, --once, --timeout, --json, --spin-time, "-s, --use-sim-time"]
topic info:
  operands: TOPIC
  words: ["-v, --verbose", --json, --spin-time, "-s, --use-sim-time"]
topic list:
  operands: ""
  words:
    [
      "-t, --show-types",
      "-v, --verbose",
      "-c, --count",
      --include-hidden,
      --json,
      --spin-time,
      "-s, --use-sim-time",
    ]
topic pub:
  operands: TOPIC [TYPE] [YAML]
  words:
    [
      --stdin,
      "-r, --rate",
      "-1, --once",
      "-t, --times",
      "-p, --print",
      "-w, --wait-matching-subscriptions",
      --max-wait-time-secs,
      --keep-alive,
      "-n, --node-name",
      --qos-profile,
      --qos-depth,
      --qos-history,
      --qos-reliability,
      --qos-durability,
      --qos-liveliness,
      --qos-liveliness-lease-duration-seconds,
      --spin-time,
      "-s, --use-sim-time",
      default,
      system_default,
      sensor_data,
      services_default,
      parameters,
      parameter_events,
      action_status_default,
      best_available,
      keep_last,
      keep_all,
      reliable,
      best_effort,
      volatile,
      transient_local,
      automatic,
      manual_by_topic,
    ]
topic type:
  operands: TOPIC
  words: [--json, --spin-time, "-s, --use-sim-time"]
run rmw_zenoh_cpp rmw_zenohd:
  words: [--release, --port, --ws-port, --keys, --connect, --listen, --max-rate, --insecure]
run station foxglove:
  words:
    [--port, --host, --cert, --key, --insecure, --allow-host, --new-tokens, --allow-write, --allow-origin]
run station station:
  words: [--port, --host, --cert, --key, --insecure, --allow-host, --new-tokens, --tiles, --bags]
run tf2_ros static_transform_publisher:
  words: [--frame-id, --child-frame-id, --x, --y, --z, --roll, --pitch, --yaw, --qx, --qy, --qz, --qw]
run tf2_ros tf2_echo:
  words: [-r, -t, -p]
run tf2_tools view_frames:
  words: [-t, -o]
run xacro xacro:
  words: [-o]
