# The parameters of all the rover's services, in any namespace. Apply a change with `docker compose restart`.
# docs/robots/rover.md, docs/robots/wheelchair.md and docs/robots/black-box.md list the others.

/**/drive_control_node:
  ros__parameters:
    gear_rpm: [400, 800, 1200, 1600, 2000, 3200]

/**/drive_firmware_node:
  ros__parameters:
    can: usb:16d0:117e
    # `bogie doctor --wheels` finds these two, with the rover on blocks.
    wheel_signs: [-1, 1, -1, -1]
    steering_offsets: [0, 0, 0, 0]

# For the navigation profile. Measure this, and control's wheel_radius, track_width and motor_turns_per_wheel_turn.
#/**/drive_odometry_node:
#  ros__parameters:
#    wheelbase: 0.9

/**/pantilt_node:
  ros__parameters:
    # Take the name from `ls /dev/serial/by-id`.
    port: /dev/serial/by-id/the-pan-tilt-board

/**/luci_scaling_node:
  ros__parameters:
    chair: stand_in
