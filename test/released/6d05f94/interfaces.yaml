# Recorded from 6d05f94 by test/released/record.ts. Do not edit.

hex: 0001000005000000676174650000000000000000000000000000f83f00000000000000c0000000000000000000
decoded:
  label: gate
  position:
    x: 1.5
    y: -2
    z: 0
  action: 0
