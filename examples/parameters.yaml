cruiser:
  ros__parameters:
    label: yes
    speed: 1
    gears: [400, 800, 1200]
