segments: 3
tilt: !degrees 20
