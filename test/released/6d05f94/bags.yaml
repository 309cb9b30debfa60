# Recorded from 6d05f94 by test/released/record.ts. Do not edit.

uncompressed:
  info:
    files: [uncompressed_0.mcap]
    bytes: 14878
    startTime: "1798175851766464000"
    endTime: "1798175853660353000"
    messageCount: 21
    storage: mcap
    rosDistro: jazzy
    customData:
      place: yard
    topics:
      - name: /chatter
        typeName: std_msgs/msg/String
        typeHash: RIHS01_df668c740482bbd48fb39d76a70dfd4bd59db1288021743503259e948f6b1a18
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
        messageCount: 5
      - name: /latched
        typeName: std_msgs/msg/String
        typeHash: RIHS01_df668c740482bbd48fb39d76a70dfd4bd59db1288021743503259e948f6b1a18
        format: cdr
        qos:
          - history: keep_last
            depth: 1
            reliability: reliable
            durability: transient_local
            deadlineMs: Infinity
            lifespanMs: Infinity
            liveliness: automatic
            livelinessLeaseMs: Infinity
        messageCount: 1
      - name: /scan
        typeName: sensor_msgs/msg/LaserScan
        typeHash: RIHS01_64c191398013af96509d518dac71d5164f9382553fce5c1f8cca5be7924bd828
        format: cdr
        qos:
          - history: keep_last
            depth: 5
            reliability: best_effort
            durability: volatile
            deadlineMs: Infinity
            lifespanMs: Infinity
            liveliness: automatic
            livelinessLeaseMs: Infinity
        messageCount: 5
      - name: /custom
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
        messageCount: 5
      - name: /battery
        typeName: example/Battery
        typeHash: ""
        format: cbor
        qos:
          - history: keep_last
            depth: 10
            reliability: reliable
            durability: volatile
            deadlineMs: Infinity
            lifespanMs: Infinity
            liveliness: automatic
            livelinessLeaseMs: Infinity
        messageCount: 5
    problems: []
  exportedLines: 21
  exportedSha256: 2b34e0d2722bb906d2f0924f83eebf2b94ee10361563772ad5bf3425cdf7cfcb
fastwrite:
  info:
    files: [fastwrite_0.mcap]
    bytes: 14838
    startTime: "1798175851764142000"
    endTime: "1798175853659763000"
    messageCount: 21
    storage: mcap
    rosDistro: jazzy
    customData: {}
    topics:
      - name: /chatter
        typeName: std_msgs/msg/String
        typeHash: RIHS01_df668c740482bbd48fb39d76a70dfd4bd59db1288021743503259e948f6b1a18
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
        messageCount: 5
      - name: /latched
        typeName: std_msgs/msg/String
        typeHash: RIHS01_df668c740482bbd48fb39d76a70dfd4bd59db1288021743503259e948f6b1a18
        format: cdr
        qos:
          - history: keep_last
            depth: 1
            reliability: reliable
            durability: transient_local
            deadlineMs: Infinity
            lifespanMs: Infinity
            liveliness: automatic
            livelinessLeaseMs: Infinity
        messageCount: 1
      - name: /scan
        typeName: sensor_msgs/msg/LaserScan
        typeHash: RIHS01_64c191398013af96509d518dac71d5164f9382553fce5c1f8cca5be7924bd828
        format: cdr
        qos:
          - history: keep_last
            depth: 5
            reliability: best_effort
            durability: volatile
            deadlineMs: Infinity
            lifespanMs: Infinity
            liveliness: automatic
            livelinessLeaseMs: Infinity
        messageCount: 5
      - name: /custom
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
        messageCount: 5
      - name: /battery
        typeName: example/Battery
        typeHash: ""
        format: cbor
        qos:
          - history: keep_last
            depth: 10
            reliability: reliable
            durability: volatile
            deadlineMs: Infinity
            lifespanMs: Infinity
            liveliness: automatic
            livelinessLeaseMs: Infinity
        messageCount: 5
    problems: []
  exportedLines: 21
  exportedSha256: 09cf243d785e7a07855f98587c7454fcd6bd076cc88aec7349ed0b85bb2ff7ab
zstd_fast:
  info:
    files: [zstd_fast_0.mcap]
    bytes: 14064
    startTime: "1798175851883137000"
    endTime: "1798175853660413000"
    messageCount: 21
    storage: mcap
    rosDistro: jazzy
    customData: {}
    topics:
      - name: /chatter
        typeName: std_msgs/msg/String
        typeHash: RIHS01_df668c740482bbd48fb39d76a70dfd4bd59db1288021743503259e948f6b1a18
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
        messageCount: 5
      - name: /latched
        typeName: std_msgs/msg/String
        typeHash: RIHS01_df668c740482bbd48fb39d76a70dfd4bd59db1288021743503259e948f6b1a18
        format: cdr
        qos:
          - history: keep_last
            depth: 1
            reliability: reliable
            durability: transient_local
            deadlineMs: Infinity
            lifespanMs: Infinity
            liveliness: automatic
            livelinessLeaseMs: Infinity
        messageCount: 1
      - name: /scan
        typeName: sensor_msgs/msg/LaserScan
        typeHash: RIHS01_64c191398013af96509d518dac71d5164f9382553fce5c1f8cca5be7924bd828
        format: cdr
        qos:
          - history: keep_last
            depth: 5
            reliability: best_effort
            durability: volatile
            deadlineMs: Infinity
            lifespanMs: Infinity
            liveliness: automatic
            livelinessLeaseMs: Infinity
        messageCount: 5
      - name: /custom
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
        messageCount: 5
      - name: /battery
        typeName: example/Battery
        typeHash: ""
        format: cbor
        qos:
          - history: keep_last
            depth: 10
            reliability: reliable
            durability: volatile
            deadlineMs: Infinity
            lifespanMs: Infinity
            liveliness: automatic
            livelinessLeaseMs: Infinity
        messageCount: 5
    problems: []
  exportedLines: 21
  exportedSha256: 597a9bf7e0248d4edfacd7b44104e88ec50b58e2fcfea5b6c1e4b8a32f9a4728
zstd_small:
  info:
    files: [zstd_small_0.mcap]
    bytes: 13978
    startTime: "1798175852044167000"
    endTime: "1798175853659132000"
    messageCount: 21
    storage: mcap
    rosDistro: jazzy
    customData: {}
    topics:
      - name: /chatter
        typeName: std_msgs/msg/String
        typeHash: RIHS01_df668c740482bbd48fb39d76a70dfd4bd59db1288021743503259e948f6b1a18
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
        messageCount: 5
      - name: /custom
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
        messageCount: 5
      - name: /scan
        typeName: sensor_msgs/msg/LaserScan
        typeHash: RIHS01_64c191398013af96509d518dac71d5164f9382553fce5c1f8cca5be7924bd828
        format: cdr
        qos:
          - history: keep_last
            depth: 5
            reliability: best_effort
            durability: volatile
            deadlineMs: Infinity
            lifespanMs: Infinity
            liveliness: automatic
            livelinessLeaseMs: Infinity
        messageCount: 5
      - name: /latched
        typeName: std_msgs/msg/String
        typeHash: RIHS01_df668c740482bbd48fb39d76a70dfd4bd59db1288021743503259e948f6b1a18
        format: cdr
        qos:
          - history: keep_last
            depth: 1
            reliability: reliable
            durability: transient_local
            deadlineMs: Infinity
            lifespanMs: Infinity
            liveliness: automatic
            livelinessLeaseMs: Infinity
        messageCount: 1
      - name: /battery
        typeName: example/Battery
        typeHash: ""
        format: cbor
        qos:
          - history: keep_last
            depth: 10
            reliability: reliable
            durability: volatile
            deadlineMs: Infinity
            lifespanMs: Infinity
            liveliness: automatic
            livelinessLeaseMs: Infinity
        messageCount: 5
    problems: []
  exportedLines: 21
  exportedSha256: 42aab65dcfa539f32c4e5db0283d442550f1607d0d7d5f172cdae267e711ef53
split:
  info:
    files: [split_0.mcap, split_1.mcap]
    bytes: 30119
    startTime: "1798175851960588000"
    endTime: "1798175853657989000"
    messageCount: 21
    storage: mcap
    rosDistro: jazzy
    customData: {}
    topics:
      - name: /scan
        typeName: sensor_msgs/msg/LaserScan
        typeHash: RIHS01_64c191398013af96509d518dac71d5164f9382553fce5c1f8cca5be7924bd828
        format: cdr
        qos:
          - history: keep_last
            depth: 5
            reliability: best_effort
            durability: volatile
            deadlineMs: Infinity
            lifespanMs: Infinity
            liveliness: automatic
            livelinessLeaseMs: Infinity
        messageCount: 5
      - name: /latched
        typeName: std_msgs/msg/String
        typeHash: RIHS01_df668c740482bbd48fb39d76a70dfd4bd59db1288021743503259e948f6b1a18
        format: cdr
        qos:
          - history: keep_last
            depth: 1
            reliability: reliable
            durability: transient_local
            deadlineMs: Infinity
            lifespanMs: Infinity
            liveliness: automatic
            livelinessLeaseMs: Infinity
        messageCount: 1
      - name: /chatter
        typeName: std_msgs/msg/String
        typeHash: RIHS01_df668c740482bbd48fb39d76a70dfd4bd59db1288021743503259e948f6b1a18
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
        messageCount: 5
      - name: /custom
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
        messageCount: 5
      - name: /battery
        typeName: example/Battery
        typeHash: ""
        format: cbor
        qos:
          - history: keep_last
            depth: 10
            reliability: reliable
            durability: volatile
            deadlineMs: Infinity
            lifespanMs: Infinity
            liveliness: automatic
            livelinessLeaseMs: Infinity
        messageCount: 5
    problems: []
  exportedLines: 21
  exportedSha256: 19fc2014e850f1dade51b6e8fd51b856543f99eabac75ae4e572906367d6548c
