# Recorded from 6d05f94 by test/released/record.ts. Do not edit.

bogie:
  node:
    CdrError: function
    DestroyedError: function
    GoalInterruptedError: function
    GoalRejectedError: function
    GoalStateError: function
    InvalidArgumentError: function
    InvalidNameError: function
    LifecycleError: function
    ParameterError: function
    QoS: object
    RosError: function
    RouterLostError: function
    ServerLostError: function
    ServiceFailedError: function
    ServiceUnavailableError: function
    Time: function
    TimeoutError: function
    TransportError: function
    TypeUnavailableError: function
    UnknownGoalError: function
    init: function
  browser:
    [
      CdrError,
      DestroyedError,
      GoalInterruptedError,
      GoalRejectedError,
      GoalStateError,
      InvalidArgumentError,
      InvalidNameError,
      LifecycleError,
      ParameterError,
      QoS,
      RosError,
      RouterLostError,
      ServerLostError,
      ServiceFailedError,
      ServiceUnavailableError,
      Time,
      TimeoutError,
      TransportError,
      TypeUnavailableError,
      UnknownGoalError,
      init,
    ]
bogie/bag:
  node:
    BagError: function
    createBag: function
    decodeMessage: function
    openBag: function
    playBag: function
    readBagInfo: function
    recordBag: function
    recoverBag: function
    typeOfTopic: function
bogie/channels:
  node:
    ChannelError: function
    decodeCbor: function
    defineChannel: function
    encodeCbor: function
    schema: object
  browser: [ChannelError, decodeCbor, defineChannel, encodeCbor, schema]
bogie/diagnostics:
  node:
    DiagnosticUpdater: function
  browser: [DiagnosticUpdater]
bogie/drive:
  node:
    createDriveControl: function
  browser: [createDriveControl]
bogie/effect:
  node:
    RosContext: function
    RosNode: function
    call: function
    contextLayer: function
    create: function
    messages: function
    nodeLayer: function
    stream: function
    waitForService: function
  browser: [RosContext, RosNode, call, contextLayer, create, messages, nodeLayer, stream, waitForService]
bogie/launch:
  node:
    defineLaunch: function
    double: function
    executable: function
    group: function
    include: function
    log: function
    node: function
    shutdown: function
    timer: function
    waitUntilReady: function
bogie/luci:
  node:
    InputSource: object
    Zone: object
    scaleJoystick: function
    zoneOf: function
  browser: [InputSource, Zone, scaleJoystick, zoneOf]
bogie/msgs:
  node:
    CdrError: function
    defineAction: function
    defineMessage: function
    defineService: function
    findType: function
    setMaxMessageBytes: function
    typeNames: function
  browser: [CdrError, defineAction, defineMessage, defineService, findType, setMaxMessageBytes, typeNames]
bogie/msgs/action_msgs:
  node:
    CancelGoal: RIHS01_573d8b0a534451d7bc2ac8c5ffde8ac14b8593b7001175d0cd6516dcbeb8689a
    CancelGoal_Event: RIHS01_178f81615ce6be41ad328211d7a56b08b00e73f41f0b8aec256b2f3ff97a5e7e
    CancelGoal_Request: RIHS01_3d3c84653c1f96918086887e1dcb236faec88b81a5b14fd4cf4840065bcdf8af
    CancelGoal_Response: RIHS01_35e682cf3f510e83c70a82a4aac888496dedee56773bf9d8e5e0aa81f9e1c960
    GoalInfo: RIHS01_6398fe763154554353930716b225947f93b672f0fb2e49fdd01bb7a7e37933e9
    GoalStatus: RIHS01_32f4cfd717735d17657e1178f24431c1ce996c878c515230f6c5b3476819dbb9
    GoalStatusArray: RIHS01_6c1684b00f177d37438febe6e709fc4e2b0d4248dca4854946f9ed8b30cda83e
  browser:
    [
      CancelGoal,
      CancelGoal_Event,
      CancelGoal_Request,
      CancelGoal_Response,
      GoalInfo,
      GoalStatus,
      GoalStatusArray,
      t,
    ]
bogie/msgs/builtin_interfaces:
  node:
    Duration: RIHS01_e8d009f659816f758b75334ee1a9ca5b5c0b859843261f14c7f937349599d93b
    Time: RIHS01_b106235e25a4c5ed35098aa0a61a3ee9c9b18d197f398b0e4206cea9acf9c197
  browser: [Duration, Time, t]
bogie/msgs/diagnostic_msgs:
  node:
    AddDiagnostics: RIHS01_6b91084c9f8bffd9b0c1f6883e0e8e491a831f4fc6c6aec77a4efaf3f1ea90b5
    AddDiagnostics_Event: RIHS01_21ac801810297ae86b5e5dcc665bbd1918bf71b19615c031c4c6e755ada80c7c
    AddDiagnostics_Request: RIHS01_e0b6572a07c2b3ca2c4f2acf742297661f6ceb50f5baa4f9305b6094cf950146
    AddDiagnostics_Response: RIHS01_e7070a2373c892c4cf071dcd90405d7696187eb2ff0e40d8b6472a04a4b73d22
    DiagnosticArray: RIHS01_5a8a36efb05fb25070fa0fb3810290c0e6cd4862b54a8fb975a1ee8dc55a333e
    DiagnosticStatus: RIHS01_b0e3e692ea2d54a8af2f4ef1930e81556a2db55216b771f8a7d2724ed47bf0e4
    KeyValue: RIHS01_d68081eaa540288c5440753baecef0c4e16e81a5f78ad68902ded5100413bb42
    SelfTest: RIHS01_df1e4e54a814a16ccc77471e9239618d46818e8d0e3b45ad6f8c34c6e2abfef6
    SelfTest_Event: RIHS01_949f4bd418dae483879d649012beff105276e5b75b3c7445693c70dca1687718
    SelfTest_Request: RIHS01_3bb94b497e74e9beed2dddc7212d3ae596696d30413bd1550fe932fc20efb8a4
    SelfTest_Response: RIHS01_489da82e00dce6671cb0ff423a0f0939b546336fbfe49d6c7e64c9b89f898f57
  browser:
    [
      AddDiagnostics,
      AddDiagnostics_Event,
      AddDiagnostics_Request,
      AddDiagnostics_Response,
      DiagnosticArray,
      DiagnosticStatus,
      KeyValue,
      SelfTest,
      SelfTest_Event,
      SelfTest_Request,
      SelfTest_Response,
      t,
    ]
bogie/msgs/example_interfaces:
  node:
    AddTwoInts: RIHS01_e118de6bf5eeb66a2491b5bda11202e7b68f198d6f67922cf30364858239c81a
    AddTwoInts_Event: RIHS01_32c1d140259c71e5c355115942bcb31df98b4330e4d906b1b75ccb1c9b3ce6c8
    AddTwoInts_Request: RIHS01_000c5fd92d6b2e1a05949348f584d6d652adea1e92d691792011ac2273508302
    AddTwoInts_Response: RIHS01_de5c030d4af33cba2749310b249737b631594703f9300495f48bffb2b44dcc2f
    Bool: RIHS01_4765c142500f8fd4e1a32fb3edd7b7d9d822a16ec270445f5120e772c5f9aed5
    Byte: RIHS01_f014e0424be54b8ba7c35490aea4198be92df1de4e88f4e19a2fbbce2e020bb9
    ByteMultiArray: RIHS01_257fc3429b3c4dd0aea678c234f543665d1144b396f82c7ee60fed151e1dace3
    Char: RIHS01_320dcd57e1183fb08463cc3ab50bf7e5ce0ecee39f64d15a9e9eeca3384c91a5
    Empty: RIHS01_73c22a7341eeccf8ef504a991e60d4078223f0931a5d5d212800e7c978903c58
    Fibonacci: RIHS01_9508051da1ea4658de144b09bd0690ff3de52104683d847aed764d2915906f51
    Fibonacci_Feedback: RIHS01_2b12e37361da6f408d4c85bc24a18de64333f29082f2ca34b5ee33dc4c8b42a9
    Fibonacci_FeedbackMessage: RIHS01_c1de71afd52e49a89c53d8262366884185bc0a02f78ce051c4e46b0a7fe59bb2
    Fibonacci_GetResult: RIHS01_1b0de0d5d29dc955d92f546706568428632771db13ec84c15ec1c1a59f424a57
    Fibonacci_GetResult_Event: RIHS01_ac4e9cdb954c2e192c9f0753d46f59ab6f0101d5fb5b9542fd8ab2906e40c4d9
    Fibonacci_GetResult_Request: RIHS01_c8a4f5e7d13b81286ee1043e2ecd084281cecf1ff06aaa799464f5f15479f003
    Fibonacci_GetResult_Response: RIHS01_6021dc98ab9b4bbe395e48aa4de81ee5f68eb570f88358affcc648146668b24f
    Fibonacci_Goal: RIHS01_226cb437e4355dcd3e914f930382a3b0cc1da81545bd319ed554e95a03255f51
    Fibonacci_Result: RIHS01_fea81394f25aa4502217953f1a021fb750e79c10bbd43f13dd94632da6569649
    Fibonacci_SendGoal: RIHS01_d1a57fb2a4afe8c21e34fb10db206f16ce6729b28531141472df92277c55b557
    Fibonacci_SendGoal_Event: RIHS01_d5e5b312dbf847307b0e876c2ecc9d80258e95b0d17f8f7bfc581c4a29c83484
    Fibonacci_SendGoal_Request: RIHS01_3d088942b413247db536576f0286768c6be8fcd5d0c9a5d544f359fba090a238
    Fibonacci_SendGoal_Response: RIHS01_d8c07bb3d5b766fe4b43159c9a5222af5214e2fcc29229b991d826166c512be1
    Float32: RIHS01_6a112d9235f8e8088d7a2bc77cb955341ac0d5c9870bdc592651a4186bb246f3
    Float32MultiArray: RIHS01_8705278e8d206a9711133794ce6466281e9698138331c4b3d91e6cc9e9dfee26
    Float64: RIHS01_74c137b7930c26339425a95fcfab441199bc41e0e572d3a0c9e95badd72b50da
    Float64MultiArray: RIHS01_62a0985e7920b7bc489d1392f08c06ba0080fff5b8eaa09b27dcac122f50ad95
    Int16: RIHS01_332d94306732e4e35da38e5ae744ff35bbdaeca300908dc43488d3a844687cd6
    Int16MultiArray: RIHS01_d663e739410479619bfb7b9b94b0a764998acffadb8b7f5b200affa87b7ffdd2
    Int32: RIHS01_5cd04cd7f3adb9d6c6064c316047b24c76622eb89144f300b536d657fd55e652
    Int32MultiArray: RIHS01_b347aff8e38e2ce3f7f4023db7922d2d4abb9d593b03c40b1427640c26595bfa
    Int64: RIHS01_1b3b9a6502f560d079520c73c685a9550e5a1838d2cefd537fe0aba75a3639a0
    Int64MultiArray: RIHS01_ebce42c0d2b81bc5309deb0b2d83e30236aeb4899aea3cc7ddd18787af39c94a
    Int8: RIHS01_2e9ef643d84ff37840fe787d1269aa06268960e294f4a0f5eb1e9d4eb21cbb57
    Int8MultiArray: RIHS01_6d26932aefc0e5c0c473613376338609bac9925e3527dc4e8fab6b6783b6d680
    MultiArrayDimension: RIHS01_a785cb9839e177e3eb760260139a919fec87821edc3314c592f2725abbf0bfcd
    MultiArrayLayout: RIHS01_ba42ea30074e5826a1e91f70f3660dda2996937169487f877fc20a8a402e2c27
    SetBool: RIHS01_a69782e5631b12e15c8e218410de1685bbf13e382718295adad14037a24afbe8
    SetBool_Event: RIHS01_0272d5150675582af790e0fbff2bb40112f61fcc62651ffff02074ec98b4dd2c
    SetBool_Request: RIHS01_db31a9146de9f58c3196ef92ebc43abc460199adfa57ece51550f37544c4ee58
    SetBool_Response: RIHS01_fd35d6974b0ede7fad127f600619719eb7caf8b0ff8b02a4a5a103900479a619
    String: RIHS01_5509d866a579951f2fc6c19577c32605ba16f308cae7b498341d79536d4eb06b
    Trigger: RIHS01_cfeeee47f8105dd7685e4c92d46d4074669cb1c477402be1dea37486542a69e0
    Trigger_Event: RIHS01_37216e82646e85e9dacb76811000fc4c5e303dd4ef29b4151c189a3fa734296f
    Trigger_Request: RIHS01_2521571bb7fb4de94da045720b069b2859084c689ee27382f48414ebf4dd3a8d
    Trigger_Response: RIHS01_3faa1e36b834f5705a7e9aa990c4720c082f0630bf28abedf315cc69f01dc8fc
    UInt16: RIHS01_e123d0a691fa0ce58b682f1a4eee55137dd3f20c81665f0c556f53596c7fb377
    UInt16MultiArray: RIHS01_507f6456c1965ef6eab8a9cfa8860bd484e1b7039b4c4ea2c75c648182fceade
    UInt32: RIHS01_e86cccba586f30c16498f3ccd3550a764b255239a6142be3a4d7a2fa9a43515c
    UInt32MultiArray: RIHS01_0683176c523a116c76141c6d4abd150dbff492b72185f1260ce38a18a35aafcf
    UInt64: RIHS01_6a3f8548c5818b7add62dd6cbbd840fd1ab17fbf9d73cad6690557b7326d8908
    UInt64MultiArray: RIHS01_c05a348bd887aac76a947c901f67f93bf9a7fa14b28dce02eb495dadeb8842e4
    UInt8: RIHS01_9255b6d0dd98f5b573afbff223131279b788ac45cf051fb462c12dd9a30f4061
    UInt8MultiArray: RIHS01_7a49ef5ed9b7182488303b4027d54719ba7266e776bd446dac30e79b56fb0a71
    WString: RIHS01_32033e06d9dfe5468c5d6e1dc8b7a23c8910bad071cfd4e151a951d580e68dd8
  browser:
    [
      AddTwoInts,
      AddTwoInts_Event,
      AddTwoInts_Request,
      AddTwoInts_Response,
      Bool,
      Byte,
      ByteMultiArray,
      Char,
      Empty,
      Fibonacci,
      Fibonacci_Feedback,
      Fibonacci_FeedbackMessage,
      Fibonacci_GetResult,
      Fibonacci_GetResult_Event,
      Fibonacci_GetResult_Request,
      Fibonacci_GetResult_Response,
      Fibonacci_Goal,
      Fibonacci_Result,
      Fibonacci_SendGoal,
      Fibonacci_SendGoal_Event,
      Fibonacci_SendGoal_Request,
      Fibonacci_SendGoal_Response,
      Float32,
      Float32MultiArray,
      Float64,
      Float64MultiArray,
      Int16,
      Int16MultiArray,
      Int32,
      Int32MultiArray,
      Int64,
      Int64MultiArray,
      Int8,
      Int8MultiArray,
      MultiArrayDimension,
      MultiArrayLayout,
      SetBool,
      SetBool_Event,
      SetBool_Request,
      SetBool_Response,
      String,
      Trigger,
      Trigger_Event,
      Trigger_Request,
      Trigger_Response,
      UInt16,
      UInt16MultiArray,
      UInt32,
      UInt32MultiArray,
      UInt64,
      UInt64MultiArray,
      UInt8,
      UInt8MultiArray,
      WString,
      t,
    ]
bogie/msgs/geometry_msgs:
  node:
    Accel: RIHS01_dc448243ded9b1fcbcca24aba0c22f013dae06c354ba2d849571c0a2a3f57ca0
    AccelStamped: RIHS01_ef1df9eabae0a708cc049a061ebcddc4e2a5f745730100ba680e086a9698b165
    AccelWithCovariance: RIHS01_230d51bd53bc36f260574e73b42941cefe44684753480b6fc330c032c5db5997
    AccelWithCovarianceStamped: RIHS01_61c9ad8928e71dd95ce791b2f02809ee2a0bbcc42cd0e4047fd00a822a08e444
    Inertia: RIHS01_2ddd5dab5c347825ba2e56c895ddccfd0b8efe53ae931bf67f905529930b4bd7
    InertiaStamped: RIHS01_766be45976252babf7f9d8ac4ae7c912a7ceccf71035622529f27518b695aa09
    Point: RIHS01_6963084842a9b04494d6b2941d11444708d892da2f4b09843b9c43f42a7f6881
    Point32: RIHS01_2fc4db7cae16a4582c79a56b66173a8d48d52c7dc520ddc55a0d4bcf2a4bfdbc
    PointStamped: RIHS01_4c0296af86e01e562e9e0405d138a01537247580076c58ea38d7923ac1045897
    Polygon: RIHS01_3782f9f0bf044964d692d6c017d705e37611afb1f0bf6a9dee248a7dda0f784a
    PolygonInstance: RIHS01_fa1cb3dc774329865258afef74f65b0553d487510c6d0f93ba38cc32d62ac0e5
    PolygonInstanceStamped: RIHS01_802f37ea4398d7ce547936aab1fd278923716a13c63373887cd896957434ce2f
    PolygonStamped: RIHS01_b7cf07932f1523d4b4088075945c1a0141f7cd21da87cc940fc61652e9138b46
    Pose: RIHS01_d501954e9476cea2996984e812054b68026ae0bfae789d9a10b23daf35cc90fa
    Pose2D: RIHS01_d68efa5b46e70f7b16ca23085474fdac5a44b638783ec42f661da64da4724ccc
    PoseArray: RIHS01_af0cc36d190e104d546d168d6b39df04fa4b4ccecf59cb4c9ed328d3d5004aa0
    PoseStamped: RIHS01_10f3786d7d40fd2b54367835614bff85d4ad3b5dab62bf8bca0cc232d73b4cd8
    PoseWithCovariance: RIHS01_9a7c0fd234b7f45c6098745ecccd773ca1085670e64107135397aee31c02e1bb
    PoseWithCovarianceStamped: RIHS01_26432f9803e43727d3c8f668d1fdb3c630f548af631e2f4e31382371bfea3b6e
    Quaternion: RIHS01_8a765f66778c8ff7c8ab94afcc590a2ed5325a1d9a076ffff38fbce36f458684
    QuaternionStamped: RIHS01_381add86c6c3160644d228ca342182c7fd6c7fab11c7a85ad817a9cc22dbac6e
    Transform: RIHS01_beb83fbe698636351461f6f35d1abb20010c43d55374d81bd041f1ba2581fddc
    TransformStamped: RIHS01_0a241f87d04668d94099cbb5ba11691d5ad32c2f29682e4eb5653424bd275206
    Twist: RIHS01_9c45bf16fe0983d80e3cfe750d6835843d265a9a6c46bd2e609fcddde6fb8d2a
    TwistStamped: RIHS01_5f0fcd4f81d5d06ad9b4c4c63e3ea51b82d6ae4d0558f1d475229b1121db6f64
    TwistWithCovariance: RIHS01_49f574f033f095d8b6cd1beaca5ca7925e296e84af1716d16c89d38b059c8c18
    TwistWithCovarianceStamped: RIHS01_77b67434531e6529b7a0091357b186b6ebdb17fd9ffd3e0c7ce9d3fb11a44563
    Vector3: RIHS01_cc12fe83e4c02719f1ce8070bfd14aecd40f75a96696a67a2a1f37f7dbb0765d
    Vector3Stamped: RIHS01_d4829622288cbb443886e7ea94ea5671a3b1be6bab4ad04224432a65f7d7887a
    VelocityStamped: RIHS01_55e7196186c8dbe4375278d7f1ac050dd8c9bacade1cf3eef8460fa667bd2457
    Wrench: RIHS01_018e8519d57c16adbe97c9fe1460ef21fec7e31bc541de3d653a35895677ce52
    WrenchStamped: RIHS01_8dc3deaf06b2ab281f9f9a742a8961c328ca7cec16e3fd6586d3a5c83fa78f77
  browser:
    [
      Accel,
      AccelStamped,
      AccelWithCovariance,
      AccelWithCovarianceStamped,
      Inertia,
      InertiaStamped,
      Point,
      Point32,
      PointStamped,
      Polygon,
      PolygonInstance,
      PolygonInstanceStamped,
      PolygonStamped,
      Pose,
      Pose2D,
      PoseArray,
      PoseStamped,
      PoseWithCovariance,
      PoseWithCovarianceStamped,
      Quaternion,
      QuaternionStamped,
      Transform,
      TransformStamped,
      Twist,
      TwistStamped,
      TwistWithCovariance,
      TwistWithCovarianceStamped,
      Vector3,
      Vector3Stamped,
      VelocityStamped,
      Wrench,
      WrenchStamped,
      t,
    ]
bogie/msgs/lifecycle_msgs:
  node:
    ChangeState: RIHS01_356fe34f0475a43acf54542013af4167b0e729f77ea22ffb045c6ad8e20668e5
    ChangeState_Event: RIHS01_bf7f355aca8762a7a51df02eaf4a51024255d15b31b1b68bf0a099673c2709bc
    ChangeState_Request: RIHS01_d74c6f524e14cade7b67e7297190360ed749264af300524fc1456f27cc2a553a
    ChangeState_Response: RIHS01_e1ddfed0271fefe63767aa71561926e4d9eac0f1ddf9e71a8873eb46b36deac2
    GetAvailableStates: RIHS01_00a07d79d2207d71e81a8cbc1880e5d924cc16d4688ea8e8e06e443dc8f8aa1d
    GetAvailableStates_Event: RIHS01_4211b77ace9f7061a6109f184cafc1bf0d5e9af0ae690715b92e23c6ced4c45f
    GetAvailableStates_Request: RIHS01_c2c0c12de6023822f284929577d4ca2862e0501150010966e8a90b632e4424de
    GetAvailableStates_Response: RIHS01_223e0dd5bb8a847ebb9532adaf8b5e2a97e6e68e79faeaabd81a45fb32925bd1
    GetAvailableTransitions: RIHS01_59b7ecefce0982a8a844b9f2c4f14764c1c4543cc55e72924e2aa4adad83e9bc
    GetAvailableTransitions_Event: RIHS01_188e7de007993da873cc247d52906151b38346fdb72a4cc5f78c407c3b5b370f
    GetAvailableTransitions_Request: RIHS01_52a73c0b5d7489bee0df6ddb0aec45c41289d223ff225b58fe11d859ac8109a6
    GetAvailableTransitions_Response: RIHS01_4711339461aadf02bcfff797a198de911f885074bd3f2fe9f7b677ef87f0741c
    GetState: RIHS01_800a0a5aae599782b02932de0caf563f6dc4e7e94b794eadde075ba2cbef9795
    GetState_Event: RIHS01_4ac077d336db33726a95700398b95c34f326ecd27162b3f85cd7f85b4a55a75a
    GetState_Request: RIHS01_77a9c844e7975f15bc2221e8bbebafc4d118afb78c7f7071eef91f83f940f2f6
    GetState_Response: RIHS01_fe249babab472e42cb5653b5d6a6b0c42a003b0fdfb84851aea3fde08760b4f5
    State: RIHS01_dd2d02b82f3ebc858e53c431b1e6e91f3ffc71436fc81d0715214ac6ee2107a0
    Transition: RIHS01_c65d7b31ea134cba4f54fc867b817979be799f7452035cd35fac9b7421fb3424
    TransitionDescription: RIHS01_c5f1cd4bb1ad2ba0e3329d4ac7015c52a674a72c1faf7974c37a33f4f6048b28
    TransitionEvent: RIHS01_d5f8873a2f0146498f812d7885c7327ce27e463d36811d8792f35ee38c0d6c38
  browser:
    [
      ChangeState,
      ChangeState_Event,
      ChangeState_Request,
      ChangeState_Response,
      GetAvailableStates,
      GetAvailableStates_Event,
      GetAvailableStates_Request,
      GetAvailableStates_Response,
      GetAvailableTransitions,
      GetAvailableTransitions_Event,
      GetAvailableTransitions_Request,
      GetAvailableTransitions_Response,
      GetState,
      GetState_Event,
      GetState_Request,
      GetState_Response,
      State,
      Transition,
      TransitionDescription,
      TransitionEvent,
      t,
    ]
bogie/msgs/luci_messages:
  node:
    LuciCameraInfo: RIHS01_72401cf4a0cfdcbc195f083bd60db31feb5bb3fd421905f02ab5cf8185c7fe3e
    LuciEncoders: RIHS01_06e456d7e62bf9ef8e9303e561af182282e4438eeffb57cf92301a292c241e21
    LuciImu: RIHS01_9ae51ca52c3ba31c843af8061e3d37b394b6dae722b3315d856d45781aa50493
    LuciJoystick: RIHS01_99952057ee6508c7172c1a97dacb0424ee2cdcaaa658fd2a0e0cd0df23d662bf
    LuciJoystickScaling: RIHS01_b484196df2feb8005f038b8313bb8fb9ac858d8aa018f0d92e91b132c78cd55f
    LuciZoneScaling: RIHS01_ec91b471bb361b5b87db13cc6a3a96206bda040fa0a3341a7b7a70beb7e645a4
  browser: [LuciCameraInfo, LuciEncoders, LuciImu, LuciJoystick, LuciJoystickScaling, LuciZoneScaling, t]
bogie/msgs/luci_messages_v1_4:
  node:
    LuciDriveMode: RIHS01_a930cd7aff82479e6523bd78ab1b8e8793109aba8fc11312742d2b8c959e1123
    LuciJoystick: RIHS01_0c90ac9bc08bbf445f911488eb0dd2ca9ffc8c71e244390653d114b86fb62800
    LuciJoystickScaling: RIHS01_2dd74dc5cd4c95438b7825cdce4acb17e1887782ee99d9ed81d9a8b8e69eaf19
  browser: [LuciDriveMode, LuciJoystick, LuciJoystickScaling]
bogie/msgs/msg_srv_interface:
  node:
    DriveMotorDiagnostic: RIHS01_b118b950528286289e91be92217e7647aed7ea67865cc4764a01ebc5ba4a64c3
    DriveMotorStatus: RIHS01_7a04f4789a322530071d5eb2878dd1b7c063d0e203626e742f0f5c321c23d01b
    DriveMotorStatus_Event: RIHS01_331d2c1bdc8372b15ee4736de2a2efc1a9508c77d47df393d491454b55d984a2
    DriveMotorStatus_Request: RIHS01_b1f0e7a74a5e6ee9c41824f63b0a607d9ccb9c4bad63188b0e5bb5e3f3f7166d
    DriveMotorStatus_Response: RIHS01_48ab9f2b2aeae4cd8fb10b11c5ac7e7ae1199af33ed97a3cf64d4950993aea05
    GamePadInput: RIHS01_8c1305e55779729a68d6dc6a02e42a14d713463c9d23c4d66f854895fa32e17d
  browser:
    [
      DriveMotorDiagnostic,
      DriveMotorStatus,
      DriveMotorStatus_Event,
      DriveMotorStatus_Request,
      DriveMotorStatus_Response,
      GamePadInput,
      t,
    ]
bogie/msgs/nav_msgs:
  node:
    GetMap: RIHS01_c8ae77c9995b3554b5ba80e4d4d443f970ac65143102a1d893ec24fc07b31147
    GetMap_Event: RIHS01_a7ccc266ea4796564e253156024ef4e829dd3e3c424fed3b11e3118aab3971d7
    GetMap_Request: RIHS01_b531e302f1bd6a81f8a5e03453266c378b1f711b4296000c1c0f53a40e00a7c4
    GetMap_Response: RIHS01_45246f7a2ff0cbfa46e13865d4b95929ebb6d2846d1b85a20ad51030f4690dc2
    GetPlan: RIHS01_234f7aff100f5edb8150366601687b027bcdc253db47decb88fff846193fe5e8
    GetPlan_Event: RIHS01_2550c2e32e7ee24d4806e10847958e1fc37e2631a63dd83f5512fa02ac0cdda5
    GetPlan_Request: RIHS01_f1bb9fab287948b4432a4a7e4f529e7ea6269cd06269ee8fcb911fdb4acd23c3
    GetPlan_Response: RIHS01_30a947cd360777929073296c368c591dc2117a89c15b7a975a6faa0a901836fd
    Goals: RIHS01_02305a51633b5c04d8979b878a7577cafd422f8a07465c878b17a920af3759e9
    GridCells: RIHS01_bb99c2f5d0a04750745a81ec6a8147aa373cce5bd17c8cd6507f2413354a6933
    LoadMap: RIHS01_1a192ac56c40fed2767dac26f0b371785372276bd465c902676d2dca135aae5a
    LoadMap_Event: RIHS01_a7907dcbaf7a052cc96c8c716992591dc006ad26ee2841329a7e06a4a33339c7
    LoadMap_Request: RIHS01_0f8fe3aac433c977d7c2f8b57ab1c3a17677e24880d76919b69e4208e99f5132
    LoadMap_Response: RIHS01_e7970ddf9f58e10d34b5eae6d2baca31b2b3e2f2fe6d082b3aae2a5f92777b2a
    MapMetaData: RIHS01_2772d4b2000ef2b35dbaeb80fd3946c1369f817fb4f75677d916d27c17d763c8
    OccupancyGrid: RIHS01_8d348150c12913a31ee0ec170fbf25089e4745d17035792a1ba94d6f0bc0cfc7
    Odometry: RIHS01_3cc97dc7fb7502f8714462c526d369e35b603cfc34d946e3f2eda2766dfec6e0
    Path: RIHS01_1957a5bb3cee5da65c4e52e52b65a93df227efce4c20f8458b36e73066ca334b
    SetMap: RIHS01_5e11a5b2ca53d8ae85b666a019f16c9904ebc787828f1f566c4e048a1ddedfb4
    SetMap_Event: RIHS01_68371c7e20b5f04c60581c63c676a033f4530beb507dbb88732cdd5750d60d7f
    SetMap_Request: RIHS01_5a83a0c20af4d79248fc3287524bf358b603fb5a05818b5ec85b50fa6e5d0266
    SetMap_Response: RIHS01_e7251879322c7b12285b9c191d68d27495b6dede051f3cd79b0bf334147b7375
  browser:
    [
      GetMap,
      GetMap_Event,
      GetMap_Request,
      GetMap_Response,
      GetPlan,
      GetPlan_Event,
      GetPlan_Request,
      GetPlan_Response,
      Goals,
      GridCells,
      LoadMap,
      LoadMap_Event,
      LoadMap_Request,
      LoadMap_Response,
      MapMetaData,
      OccupancyGrid,
      Odometry,
      Path,
      SetMap,
      SetMap_Event,
      SetMap_Request,
      SetMap_Response,
      t,
    ]
bogie/msgs/rcl_interfaces:
  node:
    DescribeParameters: RIHS01_845b484d71eb0673dae682f2e3ba3c4851a65a3dcfb97bddd82c5b57e91e4cff
    DescribeParameters_Event: RIHS01_3deba64c035093033c690184834441551a53128ea2539f71f2596fbc4ed9de43
    DescribeParameters_Request: RIHS01_05dd1c2bc87dec2627105c8070d6f9725c781a4f2ab852975bf105462b82b644
    DescribeParameters_Response: RIHS01_ad6747319613c6131589e062e095b469a46cc764f7d0f12a001a49e6cd893995
    FloatingPointRange: RIHS01_e6af23a23c177fee5f3075c8b1e435162a9b63c863d78c06017460b49684262d
    GetLoggerLevels: RIHS01_03bf1bebd0d6514c7ed0ba7c5e08dc9f2f39c759fe99e1e30ea4157d7674f72d
    GetLoggerLevels_Event: RIHS01_c835a586d832cb17c01c512f8ffd449fd5384f5bd33fb44d76329d875d1f0875
    GetLoggerLevels_Request: RIHS01_490ace424a5f5b14cb4e1e95030d7fe366d8df0fd9fe4d03b44d6009504fd2cc
    GetLoggerLevels_Response: RIHS01_228685d350911d213047abe756f5bf566d2f76b359c4e9fac16e5ef652aff910
    GetParameterTypes: RIHS01_da199c878688b3e530bdfe3ca8f74cb9fa0c303101e980a9e8f260e25e1c80ca
    GetParameterTypes_Event: RIHS01_9516adca0cc885d46a59c2362fb8eb5f4906b046518266f8c645b454b0dddc60
    GetParameterTypes_Request: RIHS01_87d7ec5ef545d4daa289d500025d31fb2437bc8b8365ca367161c4dac4be33fd
    GetParameterTypes_Response: RIHS01_ac1335dce67c478e669434f6ac2fbff34fcd529580f272d3006785ba8b54e47f
    GetParameters: RIHS01_bf9803d5c74cf989a5de3e0c2e99444599a627c7ff75f97b8c05b01003675cbc
    GetParameters_Event: RIHS01_84eeb9247b09067c35bd8750d5c8555b700e394a616737c4624f15ae02e64c4d
    GetParameters_Request: RIHS01_135a9e1c3d7cebef792f6687d7ddf99949b21a0bd9a320d863a9110a3f5cf4d6
    GetParameters_Response: RIHS01_9fa773b46e39cc5d02db6224d8fd520bb9caeeffc2b27c96c1e59431baba9f2a
    IntegerRange: RIHS01_f7b7fdc0f65f07702e099218e13288c3963bcb9345bde78b560e6cd19800fc5a
    ListParameters: RIHS01_3e6062bfbb27bfb8730d4cef2558221f51a11646d78e7bb30a1e83afac3aad9d
    ListParametersResult: RIHS01_237ae3428413dcbcfb452b510c42355f3a2b021dc091afa3e18526d57022f1cd
    ListParameters_Event: RIHS01_89c5b5aaf68ec925ae9bbc5569ee21de82959b4d1496dbd498792ad825b9b292
    ListParameters_Request: RIHS01_a1b0b5d6b967a5b8ac5bc8563c3ea678f349e312a6a4967227c5a96bc5ce38df
    ListParameters_Response: RIHS01_31b937b82de3612426be79f231e386259f97e8dc843e3f2845288b4bfa296bdd
    Log: RIHS01_e28ce254ca8abc06abf92773b74602cdbf116ed34fbaf294fb9f81da9f318eac
    LoggerLevel: RIHS01_95785cc42f048ab4f395af65035aeaf2181d8e1c7a44edb8ad4558445fdb43c0
    Parameter: RIHS01_ddfe6442cffc462317adb5c92536a7b6dd55858c5c3e1e328165a6b73c2831af
    ParameterDescriptor: RIHS01_52175dbfda6c51153101d33d2a9da05743f66f02d5ab2ca9ec4709b46b73d704
    ParameterEvent: RIHS01_043e627780fcad87a22d225bc2a037361dba713fca6a6b9f4b869a5aa0393204
    ParameterEventDescriptors: RIHS01_456f90915d72ef69379e702ef3ba2a115098ff677eab9c0080fa11239c6b147e
    ParameterType: RIHS01_df29ed057a834862187be24dd187d981790ff3ea6502f4cd27b432cbc42c6d46
    ParameterValue: RIHS01_115fc089a387e23c7ecd3525c9189c379109119d6ab82e8dfbde0fdf6a7f9b68
    SetLoggerLevels: RIHS01_3ff86cb4e91fbf9abae15c234ecc874448de6ece8e193401c077cf116e4f6d78
    SetLoggerLevelsResult: RIHS01_9316e5e679a5b72d2dd7fd80c539bae9e106fa0890a06dc5da3a8177a3ff6909
    SetLoggerLevels_Event: RIHS01_ce7d563c54edbff5addfea9ae8f8bcb7ba755673cdc0761064ec0d4adf18b6d9
    SetLoggerLevels_Request: RIHS01_4e7768e0f4c749205f35bc05449f83fad18c42de52c16b1934d66c2f68ffd862
    SetLoggerLevels_Response: RIHS01_ba51739027e57cb9120015737f4618579684047d862b2b16a76bc399d987d6d3
    SetParameters: RIHS01_56eed9a67e169f9cb6c1f987bc88f868c14a8fc9f743a263bc734c154015d7e0
    SetParametersAtomically: RIHS01_0e192ef259c07fc3c07a13191d27002222e65e00ccec653ca05e856f79285fcd
    SetParametersAtomically_Event: RIHS01_42fc0821e6e8fcff2b150cefc7d8269f0ce65139e1dc715b15267a4bcf63a189
    SetParametersAtomically_Request: RIHS01_db0bd950ed5ed867a0e90b225e44dea382d762c0762ff3e0ee842190042a59e5
    SetParametersAtomically_Response: RIHS01_31b1a38c5b0b9d893ee24da45f69638f4561c78461d82d52750f429b534502b8
    SetParametersResult: RIHS01_cfcc0fb0371ee5159b403960ef4300f8f9d2f1fd6117c8666b7f9654d528a9b1
    SetParameters_Event: RIHS01_5060f52369bcff7f9dbd6eca21ee521859e471e71b33a8a8df26d5236fe54a80
    SetParameters_Request: RIHS01_130d46386b7e84ea9ecf60608a4d83cbe5e5cb7c6cc5b712b7a4e3a6c254e932
    SetParameters_Response: RIHS01_7a0e8140a0b8d98308fa81a5403a766e610af29a239caf54b7553227906fc266
  browser:
    [
      DescribeParameters,
      DescribeParameters_Event,
      DescribeParameters_Request,
      DescribeParameters_Response,
      FloatingPointRange,
      GetLoggerLevels,
      GetLoggerLevels_Event,
      GetLoggerLevels_Request,
      GetLoggerLevels_Response,
      GetParameterTypes,
      GetParameterTypes_Event,
      GetParameterTypes_Request,
      GetParameterTypes_Response,
      GetParameters,
      GetParameters_Event,
      GetParameters_Request,
      GetParameters_Response,
      IntegerRange,
      ListParameters,
      ListParametersResult,
      ListParameters_Event,
      ListParameters_Request,
      ListParameters_Response,
      Log,
      LoggerLevel,
      Parameter,
      ParameterDescriptor,
      ParameterEvent,
      ParameterEventDescriptors,
      ParameterType,
      ParameterValue,
      SetLoggerLevels,
      SetLoggerLevelsResult,
      SetLoggerLevels_Event,
      SetLoggerLevels_Request,
      SetLoggerLevels_Response,
      SetParameters,
      SetParametersAtomically,
      SetParametersAtomically_Event,
      SetParametersAtomically_Request,
      SetParametersAtomically_Response,
      SetParametersResult,
      SetParameters_Event,
      SetParameters_Request,
      SetParameters_Response,
      t,
    ]
bogie/msgs/robot_localization:
  node:
    SetPose: RIHS01_ba31db4232f0c06c0f43eb6c73e84d08cba08d54061698d13310fa4ccbe46c63
    SetPose_Event: RIHS01_a0dc2aa84a5892a8560412e9d3b7b64e6fdc4df17631c5104c17f01b703c4d47
    SetPose_Request: RIHS01_cf0dd3fac1dca00a8fbd1794a9bc9201b7acf7818a3764072df949c00e0d9e02
    SetPose_Response: RIHS01_0a41e6818f1b90994f5892daa48db5895b7834264d80bc9c4e53d600315cab33
    ToggleFilterProcessing: RIHS01_a394a6db1a2413cb92e931ebe59da85398909e7f8a317e7cd4c8aaa3d736517e
    ToggleFilterProcessing_Event: RIHS01_4d8f53cd5bd7d47e0ba5dbba7c21ba55501d5a01ef181692d2e6b7c045e040df
    ToggleFilterProcessing_Request: RIHS01_df1aacf09e1001c298145b2931586c0ead3839f3ce986d486301cc9874e98538
    ToggleFilterProcessing_Response: RIHS01_0a60a1656f114ffaf5e7a17b2d43384742b0026475a5b007fe4e333877b2edcb
  browser:
    [
      SetPose,
      SetPose_Event,
      SetPose_Request,
      SetPose_Response,
      ToggleFilterProcessing,
      ToggleFilterProcessing_Event,
      ToggleFilterProcessing_Request,
      ToggleFilterProcessing_Response,
      t,
    ]
bogie/msgs/rosgraph_msgs:
  node:
    Clock: RIHS01_692f7a66e93a3c83e71765d033b60349ba68023a8c689a79e48078bcb5c58564
  browser: [Clock, t]
bogie/msgs/sensor_msgs:
  node:
    BatteryState: RIHS01_4bee5dfce981c98faa6828b868307a0a73f992ed0789f374ee96c8f840e69741
    CameraInfo: RIHS01_b3dfd68ff46c9d56c80fd3bd4ed22c7a4ddce8c8348f2f59c299e73118e7e275
    ChannelFloat32: RIHS01_92665437ddf39346f4ba39ee32e648390605b633cc077d40f4bd4d7b58af6cd4
    CompressedImage: RIHS01_15640771531571185e2efc8a100baf923961a4d15d5569652e6cb6691e8e371a
    FluidPressure: RIHS01_22dfb2b145a0bd5a31a1ac3882a1b32148b51d9b2f3bab250290d66f3595bc32
    Illuminance: RIHS01_b954b25f452fcf81a91c9c2a7e3b3fd85c4c873d452aecb3cfd8fd1da732a22d
    Image: RIHS01_d31d41a9a4c4bc8eae9be757b0beed306564f7526c88ea6a4588fb9582527d47
    Imu: RIHS01_7d9a00ff131080897a5ec7e26e315954b8eae3353c3f995c55faf71574000b5b
    JointState: RIHS01_a13ee3a330e346c9d87b5aa18d24e11690752bd33a0350f11c5882bc9179260e
    Joy: RIHS01_0d356c79cad3401e35ffeb75a96a96e08be3ef896b8b83841d73e890989372c5
    JoyFeedback: RIHS01_231dd362f71d6fc08272770d07120ad5fe5874ce2dbac70109b28986834290cd
    JoyFeedbackArray: RIHS01_3287c32e1b688cae04555e465443df3cca7dae76ee4ebf85c4658d585037bcaa
    LaserEcho: RIHS01_0fbc05a0db7d37fe52c0f0375356db55da0046f7ef5bd27ca6b34bd0582bc952
    LaserScan: RIHS01_64c191398013af96509d518dac71d5164f9382553fce5c1f8cca5be7924bd828
    MagneticField: RIHS01_e80f32f56a20486c9923008fc1a1db07bbb273cbbf6a5b3bfa00835ee00e4dff
    MultiDOFJointState: RIHS01_4d4ded702cfba7ff3ec783835c1a1425f75e53939a430ff355d1fee4b3bbc40b
    MultiEchoLaserScan: RIHS01_ba5eac341cd5bbb2701527aa4568e8baec172b69cadb9a1945d6f149d087ee48
    NavSatFix: RIHS01_62223ab3fe210a15976021da7afddc9e200dc9ec75231c1b6a557fc598a65404
    NavSatStatus: RIHS01_d1ed3befa628e09571bd273b888ba1c1fd187c9a5e0006b385d7e5e9095a3204
    PointCloud: RIHS01_614593df71d3c2b9bd4604a71b750fd218f0d65c045ea988b713719455a65b3b
    PointCloud2: RIHS01_9198cabf7da3796ae6fe19c4cb3bdd3525492988c70522628af5daa124bae2b5
    PointField: RIHS01_5c6a4750728c2bcfbbf7037225b20b02d4429634732146b742dee1726637ef01
    Range: RIHS01_b42b62562e93cbfe9d42b82fe5994dfa3d63d7d5c90a317981703f7388adff3a
    RegionOfInterest: RIHS01_ad16bcba5f9131dcdba6fbded19f726f5440e3c513b4fb586dd3027eeed8abb1
    RelativeHumidity: RIHS01_8687c99b4fb393cb2e545e407b5ea7fd0b5d8960bcd849a0f86c544740138839
    SetCameraInfo: RIHS01_a10cca5d33dc637c8d49db50ab288701a3592bb9cd854f2f16a0659613b68984
    SetCameraInfo_Event: RIHS01_e3b4e21ddd26871166e6ae7f342856dfcd3ac033c7eac99db6bfe515fba3d693
    SetCameraInfo_Request: RIHS01_27dc5497730fdb6930e66cb879c210e31a83022acc5bbc999f24f55286029f87
    SetCameraInfo_Response: RIHS01_4db6d7df20cdcdc05430945e76fa58e1eab1285c15f31d26fad76e2c1b10299c
    Temperature: RIHS01_72514a14126ab9f8a9abec974c78e5610a367b59db5da355ff1fb982d5bad4b8
    TimeReference: RIHS01_dd66e84cf40bbb5d5a40472e6ecf2675a031334d4c426abdb2ad41801a8efc99
  browser:
    [
      BatteryState,
      CameraInfo,
      ChannelFloat32,
      CompressedImage,
      FluidPressure,
      Illuminance,
      Image,
      Imu,
      JointState,
      Joy,
      JoyFeedback,
      JoyFeedbackArray,
      LaserEcho,
      LaserScan,
      MagneticField,
      MultiDOFJointState,
      MultiEchoLaserScan,
      NavSatFix,
      NavSatStatus,
      PointCloud,
      PointCloud2,
      PointField,
      Range,
      RegionOfInterest,
      RelativeHumidity,
      SetCameraInfo,
      SetCameraInfo_Event,
      SetCameraInfo_Request,
      SetCameraInfo_Response,
      Temperature,
      TimeReference,
      t,
    ]
bogie/msgs/service_msgs:
  node:
    ServiceEventInfo: RIHS01_41bcbbe07a75c9b52bc96bfd5c24d7f0fc0a08c0cb7921b3373c5732345a6f45
  browser: [ServiceEventInfo, t]
bogie/msgs/shape_msgs:
  node:
    Mesh: RIHS01_f2150b82d8ee7e8bc3f396a2b158aefb4b9a5510a474be271ba1268aebb55289
    MeshTriangle: RIHS01_618e5c073eeb729e433ef6226e72c01d995c459fb7d76348c9700409a5020bd0
    Plane: RIHS01_dfbfe8314689c850615d4a727af017e9aa86c10e369a606c8c851ef8f16c58c8
    SolidPrimitive: RIHS01_2802a15190aadc3f496584df4b0b4c5824d8a0b31aaef839faa75bc34dda38ac
  browser: [Mesh, MeshTriangle, Plane, SolidPrimitive, t]
bogie/msgs/std_msgs:
  node:
    Bool: RIHS01_feb91e995ff9ebd09c0cb3d2aed18b11077585839fb5db80193b62d74528f6c9
    Byte: RIHS01_41e1a3345f73fe93ede006da826a6ee274af23dd4653976ff249b0f44e3e798f
    ByteMultiArray: RIHS01_972fec7f50ab3c1d06783c228e79e8a9a509021708c511c059926261ada901d4
    Char: RIHS01_3ad2d04dd29ba19d04b16659afa3ccaedd691914b02a64e82e252f2fa6a586a9
    ColorRGBA: RIHS01_77a7a5b9ae477306097665106e0413ba74440245b1f3d0c6d6405fe5c7813fe8
    Empty: RIHS01_20b625256f32d5dbc0d04fee44f43c41e51c70d3502f84b4a08e7a9c26a96312
    Float32: RIHS01_7170d3d8f841f7be3172ce5f4f59f3a4d7f63b0447e8b33327601ad64d83d6e2
    Float32MultiArray: RIHS01_0599f6f85b4bfca379873a0b4375a0aca022156bd2d7021275d116ed1fa8bfe0
    Float64: RIHS01_705ba9c3d1a09df43737eb67095534de36fd426c0587779bda2bc51fe790182a
    Float64MultiArray: RIHS01_1025ddc6b9552d191f89ef1a8d2f60f3d373e28b283d8891ddcc974e8c55397f
    Header: RIHS01_f49fb3ae2cf070f793645ff749683ac6b06203e41c891e17701b1cb597ce6a01
    Int16: RIHS01_1dcc3464e47c288a55f943a389d337cdb06804de3f5cd7a266b0de718eee17e5
    Int16MultiArray: RIHS01_b58810e8e5b90fb19a5062469eb8409f5ab11a446d60de7157a1457e52a076ce
    Int32: RIHS01_b6578ded3c58c626cfe8d1a6fb6e04f706f97e9f03d2727c9ff4e74b1cef0deb
    Int32MultiArray: RIHS01_84a7346323525d1b4dfca899df3820f245e54009dac5a6b69217d14fdefd1701
    Int64: RIHS01_8cd1048c2f186b6bd9a92472dc1ce51723c0833a221e2b7aecfff111774f4b49
    Int64MultiArray: RIHS01_e60f9fe34d697f0939ad49d33158693c1277fbac0e2f04b7c2995dc21c89b422
    Int8: RIHS01_26525065a403d972cb672f0777e333f0c799ad444ae5fcd79e43d1e73bd0f440
    Int8MultiArray: RIHS01_f21998d4b492abd63330765d75d5831238d400740386f651f13a872a4d2188db
    MultiArrayDimension: RIHS01_5e773a60a4c7fc8a54985f307c7837aa2994252a126c301957a24e31282c9cbe
    MultiArrayLayout: RIHS01_4c66e6f78e740ac103a94cf63259f968e48c617e7699e829b63c21a5cb50dac6
    String: RIHS01_df668c740482bbd48fb39d76a70dfd4bd59db1288021743503259e948f6b1a18
    UInt16: RIHS01_08a406e4b022bc22e907f985d6a9e9dd1d4fbecae573549cf49350113e7757b1
    UInt16MultiArray: RIHS01_94fe73428ec63baecc774f8fb82406123e9291cf728f1b7c91caf5335129492b
    UInt32: RIHS01_a5c874829b752bc5fa190024b0ad76f578cc278271e855c7d02a818b3516fb4a
    UInt32MultiArray: RIHS01_6c2577c7ad3cbdcc2164a41c12f1d5ad314ea320f3fb1ee47e78019fe16bb5b0
    UInt64: RIHS01_fbdc52018fc13755dce18024d1a671c856aa8b4aaf63adfb095b608f98e8c943
    UInt64MultiArray: RIHS01_fc1c685c2f76bdc6983da025cb25d2db5fb5157b059e300f6d957d86f981b366
    UInt8: RIHS01_6138bd83d8c3569cb80a667db03cfc1629f529fee79d944c39c34e352e72f010
    UInt8MultiArray: RIHS01_5687e861b8d307a5e48b7515467ae7a5fc2daf805bd0ce6d8e9e604bade9f385
  browser:
    [
      Bool,
      Byte,
      ByteMultiArray,
      Char,
      ColorRGBA,
      Empty,
      Float32,
      Float32MultiArray,
      Float64,
      Float64MultiArray,
      Header,
      Int16,
      Int16MultiArray,
      Int32,
      Int32MultiArray,
      Int64,
      Int64MultiArray,
      Int8,
      Int8MultiArray,
      MultiArrayDimension,
      MultiArrayLayout,
      String,
      UInt16,
      UInt16MultiArray,
      UInt32,
      UInt32MultiArray,
      UInt64,
      UInt64MultiArray,
      UInt8,
      UInt8MultiArray,
      t,
    ]
bogie/msgs/std_srvs:
  node:
    Empty: RIHS01_5888399dedec5ccc85ea6451949fd2c9f97bfdf963f9a588821639fcd31b5d19
    Empty_Event: RIHS01_66fa7fcfb5f2bf04b9a8a55603318c5c402edfc4bd56bb0ed7b602990c29305a
    Empty_Request: RIHS01_458eaf200a3f63d9cc53d19436edebc0c140ef4c93ca75d5bd4ce19fd7759e35
    Empty_Response: RIHS01_0a2858b3f60df644a61d0fa44cfc923a3d3628e0ad9c8ad8534b1a2c92a413dc
    SetBool: RIHS01_abe9e4bb6b41b40e6789712c00ec8871923e089af3f667a79992a428cff2da0a
    SetBool_Event: RIHS01_3c4c20015afb4303eafd347b1d6a786f171a89c814726961a9593ef10df878cf
    SetBool_Request: RIHS01_c62fbb99d94e1b25e8ef9e109f9581956bb1b3361a45a4e5810c36a90d29932e
    SetBool_Response: RIHS01_d0814e7f7b4880ab77e9c57426c7aa1562ab69f11eef8e2e968812f9cbd0b059
    Trigger: RIHS01_eeff2cd6fa5ad9d27cdf4dec64818317839b62f212a91e6b5304b634b2062c5f
    Trigger_Event: RIHS01_ec4a1d26b0575e61906890342aba9523a2360e9845857c5590fa6e23bc39e1c2
    Trigger_Request: RIHS01_d010825374ce8918e72bfd826c82603e60f45419e932ea976f807b74a863a199
    Trigger_Response: RIHS01_2d946c21e2fc3f1e9ca6986a8191d85fcc70097a8bb7771a053564bc47009cdf
  browser:
    [
      Empty,
      Empty_Event,
      Empty_Request,
      Empty_Response,
      SetBool,
      SetBool_Event,
      SetBool_Request,
      SetBool_Response,
      Trigger,
      Trigger_Event,
      Trigger_Request,
      Trigger_Response,
      t,
    ]
bogie/msgs/stereo_msgs:
  node:
    DisparityImage: RIHS01_1ec1ff6b5bace919e4544a37f2d96ead9f81783701b7b7a4d97a09325ecf2711
  browser: [DisparityImage, t]
bogie/msgs/test_msgs:
  node:
    Arrays: RIHS01_8a321b80dae8c44dfd1ce558eaf1b1cd5ebbe5950863ed675836535511a7f91a
    Arrays_Event: RIHS01_41be0bc3daa6dbbd6d1198678b362bd4b43a08cb75fe0a4f434fe79bad31f19e
    Arrays_Request: RIHS01_69e1d277b2efd1d2760e545a4057f11f62f7c6395c5faa17e50599399b4fb5d8
    Arrays_Response: RIHS01_e0f59d6bd84546ebfb5ad76a0afe77f9fee9bd6f1fc8f8fca37890feaf27ee69
    Arrays_Service: RIHS01_ae66e13b3ad1520bcd9fa5751c4a4521222bf27c2f845d79de0c76e4cbb41080
    BasicTypes: RIHS01_7c300afd4e796798d49bdd6cdaa0fa87fa0ed2ba3217d977e1faa87070d797ab
    BasicTypes_Event: RIHS01_5b9988a4805a06ae22dff12903a774ccda710e9514926b826ffc884e3a9a982e
    BasicTypes_Request: RIHS01_1dafcf389e224692783e9c4f6066ba0db3fa75fdbd8f081ffbe7ed03144d73d4
    BasicTypes_Response: RIHS01_8479b3defe554d969e81c6cf8cdaf0b97b4fcd76928b2d644c6813b032673c0d
    BasicTypes_Service: RIHS01_da348697437c103cc9a9322ac1bdbdcf8eb11a85de22f7f2492ca1df416e1a5f
    BoundedPlainSequences: RIHS01_0670c010d33c1db2c5589ab5bbd208c551b5c72c88a76de80dfd0d2362255889
    BoundedSequences: RIHS01_fb361a3b3827c76a142c2190126a20a92e7e510e047f880141a7e9ef867961ed
    Builtins: RIHS01_9e61888e7521dda35c21ac6b6cabbcaff8dae88b6d67b25b9078fdb9abf56303
    Constants: RIHS01_983e7ae7099d65b3030c31c2890b0ec2b332484fae9f28c68e01340c8f61edcf
    Defaults: RIHS01_a725ee02bf25a224cb7d14015a0245b6654ff591ae1ac277e2a2673f013ea6d2
    Empty: RIHS01_6587ceacfdb97a895b60774d021011c64f8c7299f53322404af4036dec6142dc
    Empty_Event: RIHS01_3d58c387252dadcd6422bdd13bf920d3bdb2fe2789aae63bf9df38267ca15005
    Empty_Request: RIHS01_ab046f24c1ca55cdb5e77f81a5bf1ba92c4bd9a5f675601d4f9a48fef70a4e89
    Empty_Response: RIHS01_7258f28034bb3747d3743b73f2e099d9eb739f92b4bf6d6957d1a8e9df043ad8
    Empty_Service: RIHS01_9737679d04950fecab59b9e82ec2bf285f58446ce8e48d287e13b8a9f19f0823
    Fibonacci: RIHS01_be9273e3557225044b4a040811112491f7079326e3a573f83258b0b4c30bd069
    Fibonacci_Feedback: RIHS01_7d1110f2efa019ad5ad8ad2244db98d862f39dc9fae8c976814b0065fa2f32d5
    Fibonacci_FeedbackMessage: RIHS01_37487bae8cea358366b97003c1ef1ca7ce7c08df36f9e8cca496624226aee64e
    Fibonacci_GetResult: RIHS01_5d30fdeb21d20e117aa5f36c7b4f0b6874f1a8cf7a9c038d58f1156c5737b209
    Fibonacci_GetResult_Event: RIHS01_fe0aa5843ef10550a9b322aeeccd5b11e78bca05b3571cf6999c51bff30c1e23
    Fibonacci_GetResult_Request: RIHS01_c65e93c4c4328d7f1abd6ace83dba8e5fa0f32de76b4d2c96b5c655d94803b92
    Fibonacci_GetResult_Response: RIHS01_ef88159d47a3d21d9bf4bec690cf668939d9542db28a9cfd77dbcd97eaf1add2
    Fibonacci_Goal: RIHS01_e58ef5a8f4f039ab522a740823547c460b1d5aed8031c8b7825d33d345d90df8
    Fibonacci_Result: RIHS01_0774b095467813c6904d475498b5486b7ebd4cda6a4569f97e8de8c862689049
    Fibonacci_SendGoal: RIHS01_d807633803e38e164276573cd97e9fbd71e109c290bbf4cc312a0a1c9da7bbd9
    Fibonacci_SendGoal_Event: RIHS01_a20e708c6aae7a99d1eb0e930a0916f596bb5bae93a342a61752e13135be2c44
    Fibonacci_SendGoal_Request: RIHS01_dfe75c73dc2c090cbc8fd8c45039bfa279d16aa6aadd348f812c6adad26e669e
    Fibonacci_SendGoal_Response: RIHS01_1e7e84f7edf1fb020d9e51c7842bceef4cbdbd847f354125f3227cf4f314a683
    MultiNested: RIHS01_9ee9cbfb17c2df991a750b761a56def78674034977c829449820ca07efd9758b
    Nested: RIHS01_f964f9dc322022b7a681ee6933ee5c3c788025b942fedb7f4d7c018ed840cf86
    NestedMessage: RIHS01_edd4bac361b0ee01c5e228d7c065f1d64e1b11aa55c5c6efb4e5e10e40fde40a
    NestedMessage_Feedback: RIHS01_d03aaba098e33076c53560da77017d777a79d45d135bb72886da6e5d8357718e
    NestedMessage_FeedbackMessage: RIHS01_72ee5828e8083f3c42a56bc5d99fd9e7d5c86389850fc006f254ecdcaecb7d03
    NestedMessage_GetResult: RIHS01_0272bc330d08cbb96e6947dd9c2731c12ad7252823c7086978d117a802119e2b
    NestedMessage_GetResult_Event: RIHS01_5af20e11dfed8406b4d94837f1ea25424e811d1fdfa1157eb846e29c23130d1f
    NestedMessage_GetResult_Request: RIHS01_687ebbfa75d95d5d0f23ca800c213b4777fef311028d94a5d353ef7377f25741
    NestedMessage_GetResult_Response: RIHS01_663ca16d674f9c9557884d2cfa74b51e3d4720a8fd305d87d89369a087791c80
    NestedMessage_Goal: RIHS01_88928767537b27c7f9c7c78442e95b78c8a9b8f35877496ec9ca40c3a4a14176
    NestedMessage_Result: RIHS01_c3356da873cd9b6f11cafaa25d6a9269a68751b937715cee506c3dbc051cdcfd
    NestedMessage_SendGoal: RIHS01_8dea947216740e5b9e00eb537306bfe75af96492c688927d4f803afa5d81359b
    NestedMessage_SendGoal_Event: RIHS01_cc2d31baaf95995e00221e3ebb65f3ad0b5ba636db19223bade73b49f0d305e7
    NestedMessage_SendGoal_Request: RIHS01_e8d6d6d151e1b899137319c7784c420e6cae65767c10ca02cd129f76c5d7ea1b
    NestedMessage_SendGoal_Response: RIHS01_e78d269a75544304ab7f6d700ba1cb718875360bb84007906227267f9b124381
    Strings: RIHS01_eee55533636293ac7c94c62432eedb5777eb849847d2a17b4dcead8c4a20ab32
    UnboundedSequences: RIHS01_a63975514293a2c6b24a807675bcbd9180bda1995dd4ee10f2698d45ff77db05
    WStrings: RIHS01_5a2c8ddb2054600023b9a180652f2ba895373217cad4b1f0fc1258c9e4424a79
  browser:
    [
      Arrays,
      Arrays_Event,
      Arrays_Request,
      Arrays_Response,
      Arrays_Service,
      BasicTypes,
      BasicTypes_Event,
      BasicTypes_Request,
      BasicTypes_Response,
      BasicTypes_Service,
      BoundedPlainSequences,
      BoundedSequences,
      Builtins,
      Constants,
      Defaults,
      Empty,
      Empty_Event,
      Empty_Request,
      Empty_Response,
      Empty_Service,
      Fibonacci,
      Fibonacci_Feedback,
      Fibonacci_FeedbackMessage,
      Fibonacci_GetResult,
      Fibonacci_GetResult_Event,
      Fibonacci_GetResult_Request,
      Fibonacci_GetResult_Response,
      Fibonacci_Goal,
      Fibonacci_Result,
      Fibonacci_SendGoal,
      Fibonacci_SendGoal_Event,
      Fibonacci_SendGoal_Request,
      Fibonacci_SendGoal_Response,
      MultiNested,
      Nested,
      NestedMessage,
      NestedMessage_Feedback,
      NestedMessage_FeedbackMessage,
      NestedMessage_GetResult,
      NestedMessage_GetResult_Event,
      NestedMessage_GetResult_Request,
      NestedMessage_GetResult_Response,
      NestedMessage_Goal,
      NestedMessage_Result,
      NestedMessage_SendGoal,
      NestedMessage_SendGoal_Event,
      NestedMessage_SendGoal_Request,
      NestedMessage_SendGoal_Response,
      Strings,
      UnboundedSequences,
      WStrings,
      t,
    ]
bogie/msgs/tf2_msgs:
  node:
    FrameGraph: RIHS01_0d1fbc6222c018ba5f33822904a2fdd4063705289956d3fdde07cd8c50fe8067
    FrameGraph_Event: RIHS01_97e5494f0af64046abdb3f1fc91a91f0a3ac7f1132dcfe32f350601227daa817
    FrameGraph_Request: RIHS01_4cc565da6b64726d0b0be1ce20f3a3a695679b841a79abfca2fcdc94f562b08d
    FrameGraph_Response: RIHS01_e33d5473ce0fac04c66203779f2b719a9de0f8388b248852d3a47a019e62e36d
    LookupTransform: RIHS01_0b8adf6bc0b5958879e3265b41a457e03558fe523890a81252c70eba97a82c5d
    LookupTransform_Feedback: RIHS01_2da0b02f990f04404ab8c98a2a68cf5bbc773ae747f96911f2d55499cfb51542
    LookupTransform_FeedbackMessage: RIHS01_10cb89922dcb103e95c185d43e8a5efa3d38db996f733151a2f3e2ac133f4839
    LookupTransform_GetResult: RIHS01_3cd1715751899e3167b5aec3e4ac194f7da9e8493a77285f9f6a4c914f5e8b24
    LookupTransform_GetResult_Event: RIHS01_3260115e0f6a676d621f191f85a72a0c82f9fcb1483965c1fbaaab0b1d651a9e
    LookupTransform_GetResult_Request: RIHS01_148f9bdc01f98922d6fb2072cb64468b89c57c7825d9d83b932c183deaa4697d
    LookupTransform_GetResult_Response: RIHS01_954de3efc36b164c4d21116abdbdcc52746e454fd9c169b55d9cfd89e83d299d
    LookupTransform_Goal: RIHS01_815efc294ad17c813c6043cdde781ff55810d49da02ed07f9237dcd20e88d498
    LookupTransform_Result: RIHS01_061d4423af5352ff5314c8effef8faab133991a78f1b2bcd1fecabad80871225
    LookupTransform_SendGoal: RIHS01_4646ff5706c86b04d0a1098d329951a9731a7517e16702905de6073cc72c8530
    LookupTransform_SendGoal_Event: RIHS01_5ab93d3d6c35b56390325099cb088c73bae176a39123f2f6dfe119582436acc5
    LookupTransform_SendGoal_Request: RIHS01_eb1312eb7aab35e35c71bb87c2ba3a94747c5a6544ea32bb2b32b0f75775b8ca
    LookupTransform_SendGoal_Response: RIHS01_c1ada93304793c08813657255e7bde2e40e2114aa634b702c3f8d4b72ae098bc
    TF2Error: RIHS01_db2485e7d6a0ec75bf087e058ee45df682acc3a621ca7780503d10aac141809a
    TFMessage: RIHS01_e369d0f05a23ae52508854b66f6aa0437f3449d652e8cbf22d5abe85d020f087
  browser:
    [
      FrameGraph,
      FrameGraph_Event,
      FrameGraph_Request,
      FrameGraph_Response,
      LookupTransform,
      LookupTransform_Feedback,
      LookupTransform_FeedbackMessage,
      LookupTransform_GetResult,
      LookupTransform_GetResult_Event,
      LookupTransform_GetResult_Request,
      LookupTransform_GetResult_Response,
      LookupTransform_Goal,
      LookupTransform_Result,
      LookupTransform_SendGoal,
      LookupTransform_SendGoal_Event,
      LookupTransform_SendGoal_Request,
      LookupTransform_SendGoal_Response,
      TF2Error,
      TFMessage,
      t,
    ]
bogie/msgs/trajectory_msgs:
  node:
    JointTrajectory: RIHS01_179b33eba59d676f6d967ac71fe35e7ca2f64b2f3928f4a018cec115e213796e
    JointTrajectoryPoint: RIHS01_de8907036d8bd45aac6f30cc9044a3d4a329c42cbf719aff7d95a584cfa532d7
    MultiDOFJointTrajectory: RIHS01_3a18fd095292a65cfde8833c72985a30af981f3ec44494655c6267262b443a4a
    MultiDOFJointTrajectoryPoint: RIHS01_6ada1085b5ee64eaa069b074968e69f0e27c8c5e6f5bb0586dd1c834ef0e32b8
  browser: [JointTrajectory, JointTrajectoryPoint, MultiDOFJointTrajectory, MultiDOFJointTrajectoryPoint, t]
bogie/msgs/turtlesim:
  node:
    Color: RIHS01_74492579ec0d734707aede0e742ab76c55ac50d3ff917381e5163624cb657fe5
    Kill: RIHS01_81c7c9131a0802f384e515fbd04867f8da57abaa83ee3a0ec76e39091e54bbc3
    Kill_Event: RIHS01_e7109aa0ce6150134a312d4adecc728ac4edcbf243810ce1481acc28fabf39a8
    Kill_Request: RIHS01_25ac62acb8ffb032d2c745d7e77bf954de0381f63ec1d9013ce8ce41fe954d7d
    Kill_Response: RIHS01_4c9563c70a451c05f9fa130e21bb3a8e0497701e477ce8fe3a289b512ba7694a
    Pose: RIHS01_739beba26bcba6920404ba722b7b8321348512f92ea5be235c47251940dd8aa9
    RotateAbsolute: RIHS01_08ba6dd83d976f1cb548edd1f75f16cf30cca624ce1410b6ce77f44b8a3c2895
    RotateAbsolute_Feedback: RIHS01_d422136ea4ba9ffe2af6b2e555da09acf7f318ad1e5df0169100e24ff4e235b7
    RotateAbsolute_FeedbackMessage: RIHS01_301a2a4ed96af28a40155e14dadf0c48eee5decaecd755be05ccda8144ca40b3
    RotateAbsolute_GetResult: RIHS01_684206c4ffebeeab6f2134b42024d89cee3f496ad695eef4789ff0dc020c9f84
    RotateAbsolute_GetResult_Event: RIHS01_505ee95c2abf12984c034087ca60c839f6a0736fd23a876aae747fdbe4f3ac3d
    RotateAbsolute_GetResult_Request: RIHS01_66565fd4f8b59c7d98828d46b8c6ddb883974b946f75e05aa2b078078ca7bb4f
    RotateAbsolute_GetResult_Response: RIHS01_e896981c8e809b26b00ce5fe1440f665d57ffcb02d6b882829b45445917e056b
    RotateAbsolute_Goal: RIHS01_87a85708e2e85bdd56e4c71f41ff36f4d60ad2318c4faff1f85f417d2040a600
    RotateAbsolute_Result: RIHS01_ebf1053164cbc1314956ebea419d429ba9d3236219308838a2c71b1610baf143
    RotateAbsolute_SendGoal: RIHS01_0b9b876a15971456fbad2c7f0665c9879a41bb3fcba31a9015180a830f0ca84f
    RotateAbsolute_SendGoal_Event: RIHS01_977226eda9e57d3d3e0e8e585cf7db4ed77bc5c6a3820a9bcd33d74da5a79bf5
    RotateAbsolute_SendGoal_Request: RIHS01_af76c8315e4339d5008eaa78fd8a13f3c3c7807655c94c4649757629f7d345e8
    RotateAbsolute_SendGoal_Response: RIHS01_ec4bbddf7edb0bb396496c99f8de2dd22b683d1ea05d13ea667f3d12207d87f3
    SetPen: RIHS01_45ca246c7258172a89a58856037d6b4489eb46a18f1d8ee1988c018ef46fcfce
    SetPen_Event: RIHS01_1f29f6fe154a36065b2169c020237d60ea6d51bc77effd630f9dc543ac05cfe2
    SetPen_Request: RIHS01_5cbcdbf56593f3ff08d043d5f1ee5f78aa6a1980c70b1c5b77be1d873ea77a13
    SetPen_Response: RIHS01_c0ffeef16eb31f6d08143c64811292eaaec00142636f6a74a2901dbadd3fac33
    Spawn: RIHS01_a71be24836f772debd6187dc8618cc47700d2602c7a3e2228bad67a8f5fd27b4
    Spawn_Event: RIHS01_f94cc84d7779e9674f6c7b9f0bd85c49aafe37d9fa020731e508168356d01ec1
    Spawn_Request: RIHS01_1e6ade2639543952ce3471ce7df5a75ec62040cebe60fca7c49be96cab87e47c
    Spawn_Response: RIHS01_be5ddd6e34ad37a97f4092ba04693f8384b3b20ebdf7cc48860a39aedece8055
    TeleportAbsolute: RIHS01_139aa0f215e25dc085067f070adb3ef65cf3c92d201f5cb750d51ca9322166b6
    TeleportAbsolute_Event: RIHS01_fd03dd24708133d5079d98402d27181269571b325621715ac801b10532c98569
    TeleportAbsolute_Request: RIHS01_58d48636db76e81df84575760b00de7208b37020ef592ad9bacb09dd284b2d53
    TeleportAbsolute_Response: RIHS01_e956d2db15a1af19c3ae7967c2cc8546a736b70c4a3078fc408dbb52b0df522e
    TeleportRelative: RIHS01_6e9e54cb05e1a789f982bf8c93d27fc899cee099746c4ea8c7cb64e8a90297d6
    TeleportRelative_Event: RIHS01_96248de36b04ab239645acab98a57cfe6ecce50f7ea474ec3bddfcb5b6953664
    TeleportRelative_Request: RIHS01_bf5cd36d9adab1a6597e00f8310a46082cbbf4dfca80f4a391be1bdc0dfadf33
    TeleportRelative_Response: RIHS01_f129fd5803847785c3f078de5a5d900f251c894da35e75efa1b1033ec54f9b0b
  browser:
    [
      Color,
      Kill,
      Kill_Event,
      Kill_Request,
      Kill_Response,
      Pose,
      RotateAbsolute,
      RotateAbsolute_Feedback,
      RotateAbsolute_FeedbackMessage,
      RotateAbsolute_GetResult,
      RotateAbsolute_GetResult_Event,
      RotateAbsolute_GetResult_Request,
      RotateAbsolute_GetResult_Response,
      RotateAbsolute_Goal,
      RotateAbsolute_Result,
      RotateAbsolute_SendGoal,
      RotateAbsolute_SendGoal_Event,
      RotateAbsolute_SendGoal_Request,
      RotateAbsolute_SendGoal_Response,
      SetPen,
      SetPen_Event,
      SetPen_Request,
      SetPen_Response,
      Spawn,
      Spawn_Event,
      Spawn_Request,
      Spawn_Response,
      TeleportAbsolute,
      TeleportAbsolute_Event,
      TeleportAbsolute_Request,
      TeleportAbsolute_Response,
      TeleportRelative,
      TeleportRelative_Event,
      TeleportRelative_Request,
      TeleportRelative_Response,
      t,
    ]
bogie/msgs/type_description_interfaces:
  node:
    Field: RIHS01_c0b01379cd4226281285ccaf6be46653968f855f7c5e41614ff5d7a854efef7c
    FieldType: RIHS01_a70b6dd919645a03a3586f7f821defbc886ea3e531a1d95cc0f380a3973ccaa6
    GetTypeDescription: RIHS01_69b9c19c1021405984cc60dbbb1edceb147a6538b411d812ba6afabeed962cd5
    GetTypeDescription_Event: RIHS01_491e3350e7a0b11918fb16a523cf01a22d76fdaa53c43b52164fea14aabb5612
    GetTypeDescription_Request: RIHS01_470f56ccbcf13d55c78c8b735fb12da03e639e5acded994426c89d94778d9e28
    GetTypeDescription_Response: RIHS01_648c49d976240861a482f961c5621ddd0d2135d8cce6f297a76d4f6376d93b75
    IndividualTypeDescription: RIHS01_55c827d86c3c141bdd318fe6c22e11190e4d3b37c8f4f9751a084aa05ce96560
    KeyValue: RIHS01_274fe56bf14f33c7512e34c646a37579ee36779f745f049a9760763e817f0c42
    TypeDescription: RIHS01_739f2508c9fa3a6f330913ff5b9d25fb74159a077da71e1087f51a60c12a080b
    TypeSource: RIHS01_faeaec7596c04ecf5b6e99ad225e4c7cbb997ad5435f793526fb3984d011aae5
  browser:
    [
      Field,
      FieldType,
      GetTypeDescription,
      GetTypeDescription_Event,
      GetTypeDescription_Request,
      GetTypeDescription_Response,
      IndividualTypeDescription,
      KeyValue,
      TypeDescription,
      TypeSource,
      t,
    ]
bogie/msgs/unique_identifier_msgs:
  node:
    UUID: RIHS01_1b8e8aca958cbea28fe6ef60bf6c19b683c97a9ef60bb34752067d0f2f7ab437
  browser: [UUID, t]
bogie/msgs/visualization_msgs:
  node:
    GetInteractiveMarkers: RIHS01_bfdfaa861f4a8422b4ec3bd02c6681e4a45a83bdc2913d8facdf923d8ad1376a
    GetInteractiveMarkers_Event: RIHS01_4f89243e7571b9563464f4349ceb14a60808a9a0b6f72944dbdfffd6427da2f4
    GetInteractiveMarkers_Request: RIHS01_7fa7e0830e3cbe9c15927a29fdc09fedcd9a86757e375f29ce6b0744cb0b6905
    GetInteractiveMarkers_Response: RIHS01_414620cf7471b5469b159989af34edd1ed9276be592e43d1b7544204f4177302
    ImageMarker: RIHS01_603152491ef2331c200a5305230d31f6e8704875944b388da0f547c415d11836
    InteractiveMarker: RIHS01_3d5b51448b51d73b0f395b94d259edd3a5d269ae9f7d9fd5cceb9ae4b72be346
    InteractiveMarkerControl: RIHS01_60e2fa36344f5f4791b24a809542a18bffd555f563550d4b22b3bbfc31ec0ed5
    InteractiveMarkerFeedback: RIHS01_6cc48741df9f05d19ba7d9ea3101e9fcd1309c9d6bda3c55668ba607492f725e
    InteractiveMarkerInit: RIHS01_23fda1b3373b154d9d6408dd7b9f8129b2a2b76b905ee421e8c4109d8bf71f78
    InteractiveMarkerPose: RIHS01_c60e9a4407d5f709a63e0fe9caea324aee08fe717cd090209ebe35012ce7cb66
    InteractiveMarkerUpdate: RIHS01_0a8b000c4fd4d50876ac716a7de018911599a2f015795388e956a2ca8b0c54f0
    Marker: RIHS01_45b13ccf791f225962bf74e746f9644518855d783a6f42ba0cc14fde2b4f3ce0
    MarkerArray: RIHS01_86cb8800b6fb05b5eff1abd7a56f62a5641d3ae9a1c29e78e67e704f1d067dcf
    MenuEntry: RIHS01_22170c387c70fd4236232ec902de8604e72ff027342c7c0f28ad9f68c64c51d6
    MeshFile: RIHS01_7710ece15a148fb7c9b546364cfb215bb06098087bd6394fe5b73a493508f8c4
    UVCoordinate: RIHS01_f27f7ed21fe360c6066944f856b801a0c0d1e94e815b6886444b42d90b196a26
  browser:
    [
      GetInteractiveMarkers,
      GetInteractiveMarkers_Event,
      GetInteractiveMarkers_Request,
      GetInteractiveMarkers_Response,
      ImageMarker,
      InteractiveMarker,
      InteractiveMarkerControl,
      InteractiveMarkerFeedback,
      InteractiveMarkerInit,
      InteractiveMarkerPose,
      InteractiveMarkerUpdate,
      Marker,
      MarkerArray,
      MenuEntry,
      MeshFile,
      UVCoordinate,
      t,
    ]
bogie/operator:
  node:
    createOperator: function
    watchRover: function
  browser: [createOperator, watchRover]
bogie/register:
  node: {}
bogie/testing:
  node:
    ManualClock: function
    MemoryRouter: function
    TestGraph: function
  browser: [ManualClock, MemoryRouter, TestGraph]
bogie/tf:
  node:
    Buffer: function
    ConnectivityError: function
    ExtrapolationError: function
    InvalidTransformError: function
    LookupError: function
    StaticTransformBroadcaster: function
    TransformBroadcaster: function
    TransformError: function
    TransformListener: function
    composeTransforms: function
    invertTransform: function
    quaternionFromRpy: function
    rpyFromQuaternion: function
    transformPoint: function
    transformPose: function
    transformVector: function
  browser:
    [
      Buffer,
      ConnectivityError,
      ExtrapolationError,
      InvalidTransformError,
      LookupError,
      StaticTransformBroadcaster,
      TransformBroadcaster,
      TransformError,
      TransformListener,
      composeTransforms,
      invertTransform,
      quaternionFromRpy,
      rpyFromQuaternion,
      transformPoint,
      transformPose,
      transformVector,
    ]
bogie/package.json:
  node: {}
