# Stock slam_toolbox and Nav2, beside `bogie demo robot` on this machine.
# For the real robot, set SIM=false and run `bogie launch robot bringup.launch.ts`. See docs/robots/navigation.md.
services:
  navigation:
    extends: { file: ../service.yaml, service: navigation }
    profiles: [navigation]
    command: ros2 launch /robot/navigation.launch.xml use_sim_time:=${SIM:-true}
    volumes:
      - .:/robot:ro
