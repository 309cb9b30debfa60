# Recorded from 6d05f94 by test/released/record.ts. Do not edit.

from-mid-drive:
  bag:
    info:
      files: [black_box_000002_2026_12_25-05_19_41_0.mcap]
      bytes: 107826
      startTime: "1798175977367910000"
      endTime: "1798175981912767000"
      messageCount: 260
      storage: mcap
      rosDistro: jazzy
      customData:
        black_box_reason: requested
      topics:
        - name: /drive_firmware_status
          typeName: bogie/DriveFirmwareStatus
          typeHash: ""
          format: cbor
          qos:
            - history: keep_last
              depth: 1
              reliability: reliable
              durability: transient_local
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 19
        - name: /drive_control_status
          typeName: bogie/DriveControlStatus
          typeHash: ""
          format: cbor
          qos:
            - history: keep_last
              depth: 1
              reliability: reliable
              durability: transient_local
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 8
        - name: /gamepad_input_drive
          typeName: msg_srv_interface/msg/GamePadInput
          typeHash: RIHS01_8c1305e55779729a68d6dc6a02e42a14d713463c9d23c4d66f854895fa32e17d
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 62
        - name: /acknowledge_faults
          typeName: std_msgs/msg/Bool
          typeHash: RIHS01_feb91e995ff9ebd09c0cb3d2aed18b11077585839fb5db80193b62d74528f6c9
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 41
        - name: /drive_steering_input
          typeName: std_msgs/msg/Float32MultiArray
          typeHash: RIHS01_0599f6f85b4bfca379873a0b4375a0aca022156bd2d7021275d116ed1fa8bfe0
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 29
        - name: /drive_speed_input
          typeName: std_msgs/msg/Float32MultiArray
          typeHash: RIHS01_0599f6f85b4bfca379873a0b4375a0aca022156bd2d7021275d116ed1fa8bfe0
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 41
        - name: /drive_speeds_info
          typeName: std_msgs/msg/Float32MultiArray
          typeHash: RIHS01_0599f6f85b4bfca379873a0b4375a0aca022156bd2d7021275d116ed1fa8bfe0
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 45
        - name: /_drive_control_trace
          typeName: bogie/DriveControlTrace
          typeHash: ""
          format: cbor
          qos:
            - history: keep_last
              depth: 10
              reliability: best_effort
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 6
        - name: /drive_motors_info
          typeName: msg_srv_interface/msg/DriveMotorDiagnostic
          typeHash: RIHS01_b118b950528286289e91be92217e7647aed7ea67865cc4764a01ebc5ba4a64c3
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 9
      problems: []
    exportedLines: 260
    exportedSha256: a8a75d9b611c20e67b06ba82a7b02d6662cb33c8c9e7c77ddf6140f743d27764
  replay:
    same: true
    runs:
      - node: /drive_control_node
        startTime: "1798175976502971556"
        changedParameters: []
        seconds: 5.356139303
        steps: 120
        commands: 50
        gaps: 0
        differingSteps: 0
        stops:
          - seconds: 0
            stop: null
          - seconds: 4.2509280689999995
            stop: input timed out
        firstDifference: null
from-mid-cmd-vel:
  bag:
    info:
      files: [black_box_000003_2026_12_25-05_19_50_0.mcap]
      bytes: 125687
      startTime: "1798175986558861000"
      endTime: "1798175990931794000"
      messageCount: 373
      storage: mcap
      rosDistro: jazzy
      customData:
        black_box_reason: requested
      topics:
        - name: /drive_firmware_status
          typeName: bogie/DriveFirmwareStatus
          typeHash: ""
          format: cbor
          qos:
            - history: keep_last
              depth: 1
              reliability: reliable
              durability: transient_local
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 18
        - name: /drive_control_status
          typeName: bogie/DriveControlStatus
          typeHash: ""
          format: cbor
          qos:
            - history: keep_last
              depth: 1
              reliability: reliable
              durability: transient_local
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 7
        - name: /gamepad_input_drive
          typeName: msg_srv_interface/msg/GamePadInput
          typeHash: RIHS01_8c1305e55779729a68d6dc6a02e42a14d713463c9d23c4d66f854895fa32e17d
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 88
        - name: /cmd_vel
          typeName: geometry_msgs/msg/Twist
          typeHash: RIHS01_9c45bf16fe0983d80e3cfe750d6835843d265a9a6c46bd2e609fcddde6fb8d2a
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 88
        - name: /acknowledge_faults
          typeName: std_msgs/msg/Bool
          typeHash: RIHS01_feb91e995ff9ebd09c0cb3d2aed18b11077585839fb5db80193b62d74528f6c9
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 44
        - name: /drive_steering_input
          typeName: std_msgs/msg/Float32MultiArray
          typeHash: RIHS01_0599f6f85b4bfca379873a0b4375a0aca022156bd2d7021275d116ed1fa8bfe0
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 29
        - name: /drive_speed_input
          typeName: std_msgs/msg/Float32MultiArray
          typeHash: RIHS01_0599f6f85b4bfca379873a0b4375a0aca022156bd2d7021275d116ed1fa8bfe0
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 44
        - name: /drive_speeds_info
          typeName: std_msgs/msg/Float32MultiArray
          typeHash: RIHS01_0599f6f85b4bfca379873a0b4375a0aca022156bd2d7021275d116ed1fa8bfe0
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 43
        - name: /_drive_control_trace
          typeName: bogie/DriveControlTrace
          typeHash: ""
          format: cbor
          qos:
            - history: keep_last
              depth: 10
              reliability: best_effort
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 4
        - name: /drive_motors_info
          typeName: msg_srv_interface/msg/DriveMotorDiagnostic
          typeHash: RIHS01_b118b950528286289e91be92217e7647aed7ea67865cc4764a01ebc5ba4a64c3
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 8
      problems: []
    exportedLines: 373
    exportedSha256: b8e314ea3446ae301d7d436f86b4af939761d1df4b9cc7d287ae410af79981d0
  replay:
    same: true
    runs:
      - node: /drive_control_node
        startTime: "1798175986009504298"
        changedParameters: []
        seconds: 3.9929446639999986
        steps: 203
        commands: 40
        gaps: 0
        differingSteps: 0
        stops:
          - seconds: 0
            stop: null
        firstDifference: null
from-mid-emergency-stop:
  bag:
    info:
      files: [black_box_000007_2026_12_25-05_20_01_0.mcap]
      bytes: 102989
      startTime: "1798175997751636000"
      endTime: "1798176001922800000"
      messageCount: 246
      storage: mcap
      rosDistro: jazzy
      customData:
        black_box_reason: requested
      topics:
        - name: /drive_firmware_status
          typeName: bogie/DriveFirmwareStatus
          typeHash: ""
          format: cbor
          qos:
            - history: keep_last
              depth: 1
              reliability: reliable
              durability: transient_local
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 15
        - name: /drive_control_status
          typeName: bogie/DriveControlStatus
          typeHash: ""
          format: cbor
          qos:
            - history: keep_last
              depth: 1
              reliability: reliable
              durability: transient_local
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 8
        - name: /drive_speeds_info
          typeName: std_msgs/msg/Float32MultiArray
          typeHash: RIHS01_0599f6f85b4bfca379873a0b4375a0aca022156bd2d7021275d116ed1fa8bfe0
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 41
        - name: /drive_motors_info
          typeName: msg_srv_interface/msg/DriveMotorDiagnostic
          typeHash: RIHS01_b118b950528286289e91be92217e7647aed7ea67865cc4764a01ebc5ba4a64c3
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 9
        - name: /gamepad_input_drive
          typeName: msg_srv_interface/msg/GamePadInput
          typeHash: RIHS01_8c1305e55779729a68d6dc6a02e42a14d713463c9d23c4d66f854895fa32e17d
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 84
        - name: /acknowledge_faults
          typeName: std_msgs/msg/Bool
          typeHash: RIHS01_feb91e995ff9ebd09c0cb3d2aed18b11077585839fb5db80193b62d74528f6c9
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 42
        - name: /drive_speed_input
          typeName: std_msgs/msg/Float32MultiArray
          typeHash: RIHS01_0599f6f85b4bfca379873a0b4375a0aca022156bd2d7021275d116ed1fa8bfe0
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 42
        - name: /_drive_control_trace
          typeName: bogie/DriveControlTrace
          typeHash: ""
          format: cbor
          qos:
            - history: keep_last
              depth: 10
              reliability: best_effort
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 5
      problems: []
    exportedLines: 246
    exportedSha256: 11043c173d3d1ae3cb61018b1590485975d63fa977795a45693277a5fb180393
  replay:
    same: true
    runs:
      - node: /drive_control_node
        startTime: "1798175996810455089"
        changedParameters: []
        seconds: 5.094639673000001
        steps: 120
        commands: 52
        gaps: 0
        differingSteps: 0
        stops:
          - seconds: 0
            stop: emergency stop
          - seconds: 3.289862690000002
            stop: emergency stop released
          - seconds: 3.8405112579999985
            stop: null
        firstDifference: null
with-operator:
  bag:
    info:
      files: [black_box_000006_2026_12_25-05_20_04_0.mcap]
      bytes: 619997
      startTime: "1798175974339934000"
      endTime: "1798176004243410000"
      messageCount: 1950
      storage: mcap
      rosDistro: jazzy
      customData:
        black_box_reason: requested
      topics:
        - name: /drive_speeds_info
          typeName: std_msgs/msg/Float32MultiArray
          typeHash: RIHS01_0599f6f85b4bfca379873a0b4375a0aca022156bd2d7021275d116ed1fa8bfe0
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 294
        - name: /drive_motors_info
          typeName: msg_srv_interface/msg/DriveMotorDiagnostic
          typeHash: RIHS01_b118b950528286289e91be92217e7647aed7ea67865cc4764a01ebc5ba4a64c3
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 59
        - name: /drive_control_status
          typeName: bogie/DriveControlStatus
          typeHash: ""
          format: cbor
          qos:
            - history: keep_last
              depth: 1
              reliability: reliable
              durability: transient_local
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 52
        - name: /drive_firmware_status
          typeName: bogie/DriveFirmwareStatus
          typeHash: ""
          format: cbor
          qos:
            - history: keep_last
              depth: 1
              reliability: reliable
              durability: transient_local
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 118
        - name: /acknowledge_faults
          typeName: std_msgs/msg/Bool
          typeHash: RIHS01_feb91e995ff9ebd09c0cb3d2aed18b11077585839fb5db80193b62d74528f6c9
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 294
        - name: /drive_speed_input
          typeName: std_msgs/msg/Float32MultiArray
          typeHash: RIHS01_0599f6f85b4bfca379873a0b4375a0aca022156bd2d7021275d116ed1fa8bfe0
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 294
        - name: /gamepad_input_drive
          typeName: msg_srv_interface/msg/GamePadInput
          typeHash: RIHS01_8c1305e55779729a68d6dc6a02e42a14d713463c9d23c4d66f854895fa32e17d
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 539
        - name: /_drive_control_trace
          typeName: bogie/DriveControlTrace
          typeHash: ""
          format: cbor
          qos:
            - history: keep_last
              depth: 10
              reliability: best_effort
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 33
        - name: /drive_steering_input
          typeName: std_msgs/msg/Float32MultiArray
          typeHash: RIHS01_0599f6f85b4bfca379873a0b4375a0aca022156bd2d7021275d116ed1fa8bfe0
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 100
        - name: /cmd_vel
          typeName: geometry_msgs/msg/Twist
          typeHash: RIHS01_9c45bf16fe0983d80e3cfe750d6835843d265a9a6c46bd2e609fcddde6fb8d2a
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 157
        - name: /emergency_stop
          typeName: std_msgs/msg/Bool
          typeHash: RIHS01_feb91e995ff9ebd09c0cb3d2aed18b11077585839fb5db80193b62d74528f6c9
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 10
      problems: []
    exportedLines: 1950
    exportedSha256: 72bcad1c3581394825ff157daf499eb971baa07d4f129462e49deae1f90d7004
  replay:
    same: true
    runs:
      - node: /drive_control_node
        startTime: "1798175974424261228"
        changedParameters: []
        seconds: 29.645360852
        steps: 919
        commands: 293
        gaps: 0
        differingSteps: 0
        stops:
          - seconds: 0
            stop: "firmware: no command yet"
          - seconds: 0.008491631999999982
            stop: no input yet
          - seconds: 0.6324042980000002
            stop: null
          - seconds: 6.32950224
            stop: input timed out
          - seconds: 8.183544599
            stop: null
          - seconds: 19.179617854
            stop: cmd_vel timed out
          - seconds: 19.728508399
            stop: null
          - seconds: 20.383260156
            stop: invalid cmd_vel
          - seconds: 20.977569354
            stop: null
          - seconds: 21.339275977999996
            stop: emergency stop
          - seconds: 25.676730981000002
            stop: emergency stop released
          - seconds: 26.227379549
            stop: null
          - seconds: 27.576880033
            stop: emergency stop
          - seconds: 27.609568387
            stop: emergency stop released
          - seconds: 28.276701149
            stop: null
          - seconds: 28.603521542
            stop: driver let go
        firstDifference: null
from-mid-unattended:
  bag:
    info:
      files: [black_box_000002_2026_12_25-05_20_14_0.mcap]
      bytes: 58520
      startTime: "1798176010568704000"
      endTime: "1798176014855598000"
      messageCount: 176
      storage: mcap
      rosDistro: jazzy
      customData:
        black_box_reason: requested
      topics:
        - name: /drive_control_status
          typeName: bogie/DriveControlStatus
          typeHash: ""
          format: cbor
          qos:
            - history: keep_last
              depth: 1
              reliability: reliable
              durability: transient_local
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 7
        - name: /acknowledge_faults
          typeName: std_msgs/msg/Bool
          typeHash: RIHS01_feb91e995ff9ebd09c0cb3d2aed18b11077585839fb5db80193b62d74528f6c9
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 39
        - name: /drive_steering_input
          typeName: std_msgs/msg/Float32MultiArray
          typeHash: RIHS01_0599f6f85b4bfca379873a0b4375a0aca022156bd2d7021275d116ed1fa8bfe0
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 32
        - name: /drive_speed_input
          typeName: std_msgs/msg/Float32MultiArray
          typeHash: RIHS01_0599f6f85b4bfca379873a0b4375a0aca022156bd2d7021275d116ed1fa8bfe0
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 39
        - name: /_drive_control_trace
          typeName: bogie/DriveControlTrace
          typeHash: ""
          format: cbor
          qos:
            - history: keep_last
              depth: 10
              reliability: best_effort
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 6
        - name: /cmd_vel
          typeName: geometry_msgs/msg/Twist
          typeHash: RIHS01_9c45bf16fe0983d80e3cfe750d6835843d265a9a6c46bd2e609fcddde6fb8d2a
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 53
      problems: []
    exportedLines: 176
    exportedSha256: 29d507e3c501366f71e77581262a57404178d9b74d43d4cf4dc373b242ca7101
  replay:
    same: true
    runs:
      - node: /drive_control_node
        startTime: "1798176009571941372"
        changedParameters: []
        seconds: 5.245922003
        steps: 121
        commands: 49
        gaps: 0
        differingSteps: 0
        stops:
          - seconds: 0
            stop: null
          - seconds: 4.143658339
            stop: cmd_vel timed out
        firstDifference: null
unattended:
  bag:
    info:
      files: [black_box_000003_2026_12_25-05_20_17_0.mcap]
      bytes: 138404
      startTime: "1798176007488143000"
      endTime: "1798176017563046000"
      messageCount: 524
      storage: mcap
      rosDistro: jazzy
      customData:
        black_box_reason: requested
      topics:
        - name: /acknowledge_faults
          typeName: std_msgs/msg/Bool
          typeHash: RIHS01_feb91e995ff9ebd09c0cb3d2aed18b11077585839fb5db80193b62d74528f6c9
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 97
        - name: /drive_speed_input
          typeName: std_msgs/msg/Float32MultiArray
          typeHash: RIHS01_0599f6f85b4bfca379873a0b4375a0aca022156bd2d7021275d116ed1fa8bfe0
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 97
        - name: /drive_control_status
          typeName: bogie/DriveControlStatus
          typeHash: ""
          format: cbor
          qos:
            - history: keep_last
              depth: 1
              reliability: reliable
              durability: transient_local
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 18
        - name: /cmd_vel
          typeName: geometry_msgs/msg/Twist
          typeHash: RIHS01_9c45bf16fe0983d80e3cfe750d6835843d265a9a6c46bd2e609fcddde6fb8d2a
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 166
        - name: /drive_steering_input
          typeName: std_msgs/msg/Float32MultiArray
          typeHash: RIHS01_0599f6f85b4bfca379873a0b4375a0aca022156bd2d7021275d116ed1fa8bfe0
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 67
        - name: /gamepad_input_drive
          typeName: msg_srv_interface/msg/GamePadInput
          typeHash: RIHS01_8c1305e55779729a68d6dc6a02e42a14d713463c9d23c4d66f854895fa32e17d
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 66
        - name: /_drive_control_trace
          typeName: bogie/DriveControlTrace
          typeHash: ""
          format: cbor
          qos:
            - history: keep_last
              depth: 10
              reliability: best_effort
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 11
        - name: /emergency_stop
          typeName: std_msgs/msg/Bool
          typeHash: RIHS01_feb91e995ff9ebd09c0cb3d2aed18b11077585839fb5db80193b62d74528f6c9
          format: cdr
          qos:
            - history: keep_last
              depth: 10
              reliability: reliable
              durability: volatile
              deadlineMs: Infinity
              lifespanMs: Infinity
              liveliness: automatic
              livelinessLeaseMs: Infinity
          messageCount: 2
      problems: []
    exportedLines: 524
    exportedSha256: 5f7f91fc5561c706a5953f4ce2435397c7125d48b34b636d8ac2a557bda42135
  replay:
    same: true
    runs:
      - node: /drive_control_node
        startTime: "1798176007565930038"
        changedParameters: []
        seconds: 9.948312817
        steps: 310
        commands: 95
        gaps: 0
        differingSteps: 0
        stops:
          - seconds: 0
            stop: null
          - seconds: 6.147100673
            stop: cmd_vel timed out
          - seconds: 7.4076857789999995
            stop: null
          - seconds: 7.911865014999999
            stop: emergency stop
          - seconds: 7.949738549
            stop: emergency stop released
          - seconds: 8.499032159
            stop: null
        firstDifference: null
