# Recorded from 6d05f94 by test/released/record.ts. Do not edit.

bogie:
  class ActionClient:
    type argument 1: unknown
    type argument 2: unknown
    type argument 3: unknown
    definition:
      name: string
      type: ActionType<T1, T2, T3>
      destroyed: boolean
      destroy:
        ():
          - returns: void
      actionServerIsReady:
        ():
          - returns: boolean
      waitForActionServer:
        ():
          - argument 1?: WaitOptions
            returns: Promise<void>
      sendGoal:
        ():
          - argument 1: MessageInput<T1>
            argument 2?: SendGoalOptions<T2, T3>
            returns: Promise<ClientGoalHandle<T2, T3>>
      cancelGoal:
        ():
          - argument 1:
              - string
              - goalId: string
            argument 2?:
              timeoutMs?: number
              signal?: AbortSignal
              andBefore?: TimeFields
            returns: Promise<CancelResponse>
      cancelGoalsBefore:
        ():
          - argument 1: TimeFields
            argument 2?: WaitOptions
            returns: Promise<CancelResponse>
      cancelAllGoals:
        ():
          - argument 1?: WaitOptions
            returns: Promise<CancelResponse>
  type ActionOptions:
    feedbackQos?:
      reliability?: ['"best_available"', '"best_effort"', '"reliable"', '"unknown"']
      durability?: ['"best_available"', '"transient_local"', '"unknown"', '"volatile"']
      history?: ['"keep_all"', '"keep_last"', '"unknown"']
      depth?: number
      deadlineMs?: number
      lifespanMs?: number
      liveliness?: ['"automatic"', '"best_available"', '"manual_by_topic"', '"unknown"']
      livelinessLeaseMs?: number
  class ActionServer:
    type argument 1: unknown
    type argument 2: unknown
    type argument 3: unknown
    definition:
      name: string
      type: ActionType<T1, T2, T3>
      activeGoals: Array<ServerGoalHandle<T1, T2, T3>>
      droppedCount: number
      destroyed: boolean
      destroy:
        ():
          - returns: void
  type ActionServerOptions:
    type argument 1: unknown
    type argument 2: unknown
    type argument 3: unknown
    definition:
      handleGoal?:
        ():
          - argument 1: T1
            argument 2: GoalRequestInfo
            returns: [PromiseLike<boolean>, boolean]
      handleCancel?:
        ():
          - argument 1: ServerGoalHandle<T1, T2, T3>
            returns: [PromiseLike<boolean>, boolean]
      handleAccepted?:
        ():
          - argument 1: ServerGoalHandle<T1, T2, T3>
            returns: unknown
      resultTimeoutMs?: number
      maxActiveGoals?: number
      feedbackQos?:
        reliability?: ['"best_available"', '"best_effort"', '"reliable"', '"unknown"']
        durability?: ['"best_available"', '"transient_local"', '"unknown"', '"volatile"']
        history?: ['"keep_all"', '"keep_last"', '"unknown"']
        depth?: number
        deadlineMs?: number
        lifespanMs?: number
        liveliness?: ['"automatic"', '"best_available"', '"manual_by_topic"', '"unknown"']
        livelinessLeaseMs?: number
  type ActionType:
    type argument 1?: unknown
    type argument 2?: unknown
    type argument 3?: unknown
    definition:
      Goal: MessageType<T1>
      Result: MessageType<T2>
      Feedback: MessageType<T3>
      kind: '"action"'
      SendGoal:
        is: ServiceType
        <1>:
          goal_id (writable):
            uuid (writable): Uint8Array<ArrayBufferLike>
          goal (writable): T1
        <2>:
          accepted (writable): boolean
          stamp (writable):
            sec (writable): number
            nanosec (writable): number
      GetResult:
        is: ServiceType
        <1>:
          goal_id (writable):
            uuid (writable): Uint8Array<ArrayBufferLike>
        <2>:
          status (writable): number
          result (writable): T2
      FeedbackMessage:
        is: MessageType
        <1>:
          goal_id (writable):
            uuid (writable): Uint8Array<ArrayBufferLike>
          feedback (writable): T3
      name: string
      hash: string
      description:
        root:
          name: string
          fields:
            is: ReadonlyArray
            <1>:
              name: string
              type: string
              stringBound?: number
              array?:
                - kind: ['"bounded"', '"fixed"']
                  size: number
                - kind: '"unbounded"'
              default?:
                - bigint
                - boolean
                - number
                - string
                - is: ReadonlyArray
                  <1>: [bigint, boolean, number, string]
              comment?: string
              place?:
                file: string
                line?: number
          constants?:
            is: ReadonlyArray
            <1>:
              name: string
              type:
                [
                  '"bool"',
                  '"byte"',
                  '"char"',
                  '"float32"',
                  '"float64"',
                  '"int16"',
                  '"int32"',
                  '"int64"',
                  '"int8"',
                  '"string"',
                  '"uint16"',
                  '"uint32"',
                  '"uint64"',
                  '"uint8"',
                  '"wchar"',
                  '"wstring"',
                ]
              value: [bigint, boolean, number, string]
              comment?: string
          comment?: string
        referenced:
          is: ReadonlyArray
          <1>:
            name: string
            fields:
              is: ReadonlyArray
              <1>:
                name: string
                type: string
                stringBound?: number
                array?:
                  - kind: ['"bounded"', '"fixed"']
                    size: number
                  - kind: '"unbounded"'
                default?:
                  - bigint
                  - boolean
                  - number
                  - string
                  - is: ReadonlyArray
                    <1>: [bigint, boolean, number, string]
                comment?: string
                place?:
                  file: string
                  line?: number
            constants?:
              is: ReadonlyArray
              <1>:
                name: string
                type:
                  [
                    '"bool"',
                    '"byte"',
                    '"char"',
                    '"float32"',
                    '"float64"',
                    '"int16"',
                    '"int32"',
                    '"int64"',
                    '"int8"',
                    '"string"',
                    '"uint16"',
                    '"uint32"',
                    '"uint64"',
                    '"uint8"',
                    '"wchar"',
                    '"wstring"',
                  ]
                value: [bigint, boolean, number, string]
                comment?: string
            comment?: string
  type CancelCode: ['"accepted"', '"goal_terminated"', '"rejected"', '"unknown_goal"']
  type CancelResponse:
    code: ['"accepted"', '"goal_terminated"', '"rejected"', '"unknown_goal"']
    goalIds: ReadonlyArray<string>
  class CdrError:
    name: '"CdrError"'
    code:
      ['"bound"', '"header"', '"limit"', '"malformed"', '"range"', '"truncated"', '"type"', '"unknown-field"']
    typeName: string
    path: string
  value CdrError:
    new():
      - argument 1:
          [
            '"bound"',
            '"header"',
            '"limit"',
            '"malformed"',
            '"range"',
            '"truncated"',
            '"type"',
            '"unknown-field"',
          ]
        argument 2: string
        argument 3: string
        argument 4: string
        returns: CdrError
  class Client:
    type argument 1: unknown
    type argument 2: unknown
    definition:
      serviceIsReady:
        ():
          - returns: boolean
      waitForService:
        ():
          - argument 1?: WaitOptions
            returns: Promise<void>
      configureIntrospection:
        ():
          - argument 1: ['"contents"', '"metadata"', '"off"']
            argument 2?:
              reliability?: ['"best_available"', '"best_effort"', '"reliable"', '"unknown"']
              durability?: ['"best_available"', '"transient_local"', '"unknown"', '"volatile"']
              history?: ['"keep_all"', '"keep_last"', '"unknown"']
              depth?: number
              deadlineMs?: number
              lifespanMs?: number
              liveliness?: ['"automatic"', '"best_available"', '"manual_by_topic"', '"unknown"']
              livelinessLeaseMs?: number
            returns: void
      call:
        ():
          - argument 1: MessageInput<T1>
            argument 2?: WaitOptions
            returns: Promise<T2>
      kind: ['"client"', '"publisher"', '"service"', '"subscription"']
      name: string
      type: ServiceType<T1, T2>
      qos: QosProfile
      gid: string
      destroyed: boolean
      destroy:
        ():
          - returns: void
  type ClientGoalHandle:
    type argument 1: unknown
    type argument 2: unknown
    definition:
      goalId: string
      stamp: Time
      status: ['"aborted"', '"accepted"', '"canceled"', '"canceling"', '"executing"', '"succeeded"']
      droppedCount: number
      feedback:
        ():
          - returns: AsyncIterableIterator<T2, any, any>
      getResult:
        ():
          - argument 1?: WaitOptions
            returns: Promise<GoalResult<T1>>
      cancel:
        ():
          - argument 1?: WaitOptions
            returns: Promise<CancelResponse>
  class Clock:
    type: ['"ros"', '"steady"', '"system"']
    now:
      ():
        - returns: Time
    sleep:
      ():
        - argument 1: number
          argument 2?:
            signal?: AbortSignal
          returns: Promise<void>
    onJump:
      ():
        - argument 1:
            ():
              - argument 1: TimeJump
                returns: void
          argument 2?: JumpOptions
          returns: Handle
  type ClockType: ['"ros"', '"steady"', '"system"']
  type ConnectionState:
    - connected: "true"
    - connected: "false"
      reason: string
  class Context:
    domainId: number
    args: ReadonlyArray<string>
    graph: Graph
    systemClock: Clock
    steadyClock: Clock
    ok: boolean
    connection:
      - connected: "true"
      - connected: "false"
        reason: string
    createNode:
      ():
        - argument 1: string
          argument 2?: NodeOptions
          returns: Node
    createLifecycleNode:
      ():
        - argument 1: string
          argument 2?: LifecycleNodeOptions
          returns: LifecycleNode
    getLogger:
      ():
        - argument 1: string
          returns: Logger
    onConnectionChange:
      ():
        - argument 1:
            ():
              - argument 1:
                  - connected: "true"
                  - connected: "false"
                    reason: string
                returns: unknown
          returns: Handle
    waitForRouter:
      ():
        - argument 1?: WaitOptions
          returns: Promise<void>
    flush:
      ():
        - returns: Promise<boolean>
    findUnusedParameters:
      ():
        - returns: Array<UnusedParameter>
    spin:
      ():
        - returns: Promise<void>
    shutdown:
      ():
        - returns: Promise<void>
  type DeadlineMissedEvent:
    totalCount: number
  class DestroyedError:
    name: string
  value DestroyedError:
    new():
      - argument 1?: string
        returns: DestroyedError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: DestroyedError
  type EndpointFilter:
    kind?: ['"client"', '"publisher"', '"service"', '"subscription"']
    name?: string
    node?: string
  type EndpointInfo:
    kind: ['"client"', '"publisher"', '"service"', '"subscription"']
    name: string
    typeName: string
    typeHash: string
    qos: QosProfile
    gid: string
    node: NodeInfo
  type EndpointKind: ['"client"', '"publisher"', '"service"', '"subscription"']
  type ExecuteCallback:
    type argument 1: unknown
    type argument 2: unknown
    type argument 3: unknown
    definition:
      ():
        - argument 1: ServerGoalHandle<T1, T2, T3>
          returns:
            - (computed)
            - T2
            - void
            - is: PromiseLike
              <1>: [(computed), T2, void]
  type FeedbackCallback:
    type argument 1: unknown
    type argument 2: unknown
    definition:
      ():
        - argument 1: T2
          argument 2: ClientGoalHandle<T1, T2>
          returns: unknown
  type GenericPublisher: Publisher<Uint8Array<ArrayBufferLike>, Uint8Array<ArrayBufferLike>>
  type GenericSubscription: Subscription<Uint8Array<ArrayBufferLike>>
  class GoalInterruptedError:
    name: string
  value GoalInterruptedError:
    new():
      - argument 1?: string
        returns: GoalInterruptedError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: GoalInterruptedError
  class GoalRejectedError:
    name: string
  value GoalRejectedError:
    new():
      - argument 1?: string
        returns: GoalRejectedError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: GoalRejectedError
  type GoalRequestInfo:
    goalId: string
    clientGid: string
    sequenceNumber: bigint
    sourceTimestamp: bigint
  type GoalResult:
    type argument 1: unknown
    definition:
      status: ['"aborted"', '"canceled"', '"succeeded"']
      result: T1
  class GoalStateError:
    name: string
  value GoalStateError:
    new():
      - argument 1?: string
        returns: GoalStateError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: GoalStateError
  type GoalStatus: ['"aborted"', '"accepted"', '"canceled"', '"canceling"', '"executing"', '"succeeded"']
  class Graph:
    channels: Graph
    getNodes:
      ():
        - returns: Array<NodeInfo>
    getNodeNames:
      ():
        - returns: Array<string>
    getEndpoints:
      ():
        - argument 1?: EndpointFilter
          returns: Array<EndpointInfo>
    findEndpoint:
      ():
        - argument 1: string
          returns: [EndpointInfo, undefined]
    getTopicNamesAndTypes:
      ():
        - returns: Map<string, Array<string>>
    getServiceNamesAndTypes:
      ():
        - returns: Map<string, Array<string>>
    getActionNamesAndTypes:
      ():
        - returns: Map<string, Array<string>>
    onChange:
      ():
        - argument 1:
            ():
              - argument 1: GraphChange
                returns: unknown
          argument 2?:
            name?: string
          returns: Handle
    waitFor:
      ():
        - type argument 1: unknown
          argument 1:
            ():
              - argument 1: Graph
                returns: [T1, "false", undefined]
          argument 2?:
            timeoutMs?: number
            signal?: AbortSignal
            what?: string
          returns: Promise<T1>
    waitForNode:
      ():
        - argument 1: string
          argument 2?: WaitOptions
          returns: Promise<NodeInfo>
  type GraphChange:
    change: ['"added"', '"removed"']
    node: NodeInfo
    endpoint?: EndpointInfo
  type Handle:
    close:
      ():
        - returns: void
  type InitOptions:
    args?: ReadonlyArray<string>
    router?: string
    domainId?: number
    humble?: boolean
    env?:
      "[string]": [string, undefined]
    logSink?: LogSink
    transport?:
      address: string
      state:
        - connected: "true"
        - connected: "false"
          reason: string
      onStateChange:
        ():
          - argument 1:
              ():
                - argument 1:
                    - connected: "true"
                    - connected: "false"
                      reason: string
                  returns: void
            returns: Handle
      stampTime:
        ():
          - returns: bigint
      declareOutlet:
        ():
          - argument 1: string
            argument 2?:
              reliable?: boolean
              congestion?: ['"block"', '"drop"']
              priority?:
                [
                  '"background"',
                  '"data"',
                  '"data_high"',
                  '"data_low"',
                  '"interactive_high"',
                  '"interactive_low"',
                  '"real_time"',
                ]
              express?: boolean
              encoding?: string
            returns:
              put:
                ():
                  - argument 1:
                      payload: Uint8Array<ArrayBufferLike>
                      attachment?: Uint8Array<ArrayBufferLike>
                      stamp?:
                        id: Uint8Array<ArrayBufferLike>
                        time: bigint
                      isOwned?: boolean
                    returns: boolean
              close:
                ():
                  - returns: void
      subscribe:
        ():
          - argument 1: string
            argument 2:
              ():
                - argument 1:
                    key: string
                    payload: Uint8Array<ArrayBufferLike>
                    attachment: [Uint8Array<ArrayBufferLike>, undefined]
                    encoding: string
                  returns: void
            returns: Handle
      query:
        ():
          - argument 1: string
            argument 2:
              parameters?: string
              payload?: Uint8Array<ArrayBufferLike>
              attachment?: Uint8Array<ArrayBufferLike>
              isOwned?: boolean
              completeOnly?: boolean
              anyReplyKey?: boolean
              timeoutMs: number
            argument 3:
              onReply:
                ():
                  - argument 1:
                      key: string
                      payload: Uint8Array<ArrayBufferLike>
                      attachment: [Uint8Array<ArrayBufferLike>, undefined]
                      encoding: string
                    returns: void
              onError:
                ():
                  - argument 1: string
                    returns: void
              onEnd:
                ():
                  - argument 1: ['"congested"', '"disconnected"', '"done"']
                    returns: void
            returns: Handle
      answer:
        ():
          - argument 1: string
            argument 2:
              complete: boolean
            argument 3:
              ():
                - argument 1:
                    parameters: string
                    payload: [Uint8Array<ArrayBufferLike>, undefined]
                    attachment: [Uint8Array<ArrayBufferLike>, undefined]
                    reply:
                      ():
                        - argument 1: string
                          argument 2:
                            payload: Uint8Array<ArrayBufferLike>
                            attachment?: Uint8Array<ArrayBufferLike>
                            stamp?:
                              id: Uint8Array<ArrayBufferLike>
                              time: bigint
                            isOwned?: boolean
                          returns: void
                    replyError:
                      ():
                        - argument 1: string
                          returns: void
                    finish:
                      ():
                        - returns: void
                  returns: void
            returns: Handle
      declareToken:
        ():
          - argument 1: string
            returns: Handle
      watchTokens:
        ():
          - argument 1: string
            argument 2:
              ():
                - argument 1: string
                  argument 2: boolean
                  returns: void
            returns: Handle
      flush:
        ():
          - returns: Promise<boolean>
      catchUp?:
        ():
          - returns: Promise<unknown>
      close:
        ():
          - returns: Promise<void>
    clock?:
      systemNs:
        ():
          - returns: bigint
      defer:
        ():
          - argument 1:
              ():
                - returns: void
            returns: void
      nowMs:
        ():
          - returns: number
      at:
        ():
          - argument 1: number
            argument 2:
              ():
                - returns: void
            returns: Handle
  type IntrospectionState: ['"contents"', '"metadata"', '"off"']
  class InvalidArgumentError:
    name: string
  value InvalidArgumentError:
    new():
      - argument 1?: string
        returns: InvalidArgumentError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: InvalidArgumentError
  class InvalidNameError:
    name: string
  value InvalidNameError:
    new():
      - argument 1?: string
        returns: InvalidNameError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: InvalidNameError
  type JumpOptions:
    minForwardMs?: number
  type LearnTypeOptions:
    typeName?: string
    timeoutMs?: number
    signal?: AbortSignal
  type LifecycleCallback:
    ():
      - argument 1: LifecycleNode
        argument 2: ['"active"', '"finalized"', '"inactive"', '"unconfigured"']
        returns: unknown
  type LifecycleCallbacks:
    onConfigure?: LifecycleCallback
    onCleanup?: LifecycleCallback
    onActivate?: LifecycleCallback
    onDeactivate?: LifecycleCallback
    onShutdown?: LifecycleCallback
    onError?: LifecycleCallback
  class LifecycleError:
    name: string
  value LifecycleError:
    new():
      - argument 1?: string
        returns: LifecycleError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: LifecycleError
  class LifecycleNode:
    state:
      [
        '"activating"',
        '"active"',
        '"cleaningup"',
        '"configuring"',
        '"deactivating"',
        '"errorprocessing"',
        '"finalized"',
        '"inactive"',
        '"shuttingdown"',
        '"unconfigured"',
      ]
    configure:
      ():
        - returns:
            is: Promise
            <1>:
              [
                '"activating"',
                '"active"',
                '"cleaningup"',
                '"configuring"',
                '"deactivating"',
                '"errorprocessing"',
                '"finalized"',
                '"inactive"',
                '"shuttingdown"',
                '"unconfigured"',
              ]
    cleanup:
      ():
        - returns:
            is: Promise
            <1>:
              [
                '"activating"',
                '"active"',
                '"cleaningup"',
                '"configuring"',
                '"deactivating"',
                '"errorprocessing"',
                '"finalized"',
                '"inactive"',
                '"shuttingdown"',
                '"unconfigured"',
              ]
    activate:
      ():
        - returns:
            is: Promise
            <1>:
              [
                '"activating"',
                '"active"',
                '"cleaningup"',
                '"configuring"',
                '"deactivating"',
                '"errorprocessing"',
                '"finalized"',
                '"inactive"',
                '"shuttingdown"',
                '"unconfigured"',
              ]
    deactivate:
      ():
        - returns:
            is: Promise
            <1>:
              [
                '"activating"',
                '"active"',
                '"cleaningup"',
                '"configuring"',
                '"deactivating"',
                '"errorprocessing"',
                '"finalized"',
                '"inactive"',
                '"shuttingdown"',
                '"unconfigured"',
              ]
    shutdown:
      ():
        - returns:
            is: Promise
            <1>:
              [
                '"activating"',
                '"active"',
                '"cleaningup"',
                '"configuring"',
                '"deactivating"',
                '"errorprocessing"',
                '"finalized"',
                '"inactive"',
                '"shuttingdown"',
                '"unconfigured"',
              ]
    createLifecyclePublisher:
      ():
        - type argument 1: unknown
          argument 1: MessageType<T1>
          argument 2: string
          argument 3?: [PublisherOptions, number]
          returns: LifecyclePublisher<T1>
    createLifecycleTimer:
      ():
        - argument 1: number
          argument 2:
            ():
              - returns: unknown
          returns: Timer
    name: string
    namespace: string
    fullName: string
    logger: Logger
    clock: Clock
    graph: Graph
    destroyed: boolean
    destroy:
      ():
        - returns: void
    onDestroy:
      ():
        - argument 1:
            ():
              - returns: unknown
          returns: Handle
    getLogger:
      ():
        - returns: Logger
    getClock:
      ():
        - returns: Clock
    now:
      ():
        - returns: Time
    resolveTopicName:
      ():
        - argument 1: string
          returns: string
    resolveServiceName:
      ():
        - argument 1: string
          returns: string
    createPublisher:
      ():
        - type argument 1: unknown
          argument 1: MessageType<T1>
          argument 2: string
          argument 3?: [PublisherOptions, number]
          returns: Publisher<T1, MessageInput<T1>>
    createGenericPublisher:
      ():
        - argument 1: TypeIdentity
          argument 2: string
          argument 3?: [PublisherOptions, number]
          returns: GenericPublisher
    createSubscription:
      ():
        - type argument 1: unknown
          argument 1: MessageType<T1>
          argument 2: string
          argument 3: SubscriptionCallback<T1>
          argument 4?: [SubscriptionOptions, number]
          returns: Subscription<T1>
        - type argument 1: unknown
          argument 1: MessageType<T1>
          argument 2: string
          argument 3?: [SubscriptionOptions, number]
          returns: Subscription<T1>
    createGenericSubscription:
      ():
        - argument 1: TypeIdentity
          argument 2: string
          argument 3: SubscriptionCallback<Uint8Array<ArrayBufferLike>>
          argument 4?: [SubscriptionOptions, number]
          returns: GenericSubscription
        - argument 1: TypeIdentity
          argument 2: string
          argument 3?: [SubscriptionOptions, number]
          returns: GenericSubscription
    createChannelPublisher:
      ():
        - type argument 1: unknown
          type argument 2: unknown
          argument 1: ChannelType<T1, T2>
          argument 2: string
          argument 3?: [PublisherOptions, number]
          returns: Publisher<T1, T2>
    createChannelSubscription:
      ():
        - type argument 1: unknown
          argument 1: ChannelType<T1, never>
          argument 2: string
          argument 3: SubscriptionCallback<T1>
          argument 4?: [SubscriptionOptions, number]
          returns: Subscription<T1>
        - type argument 1: unknown
          argument 1: ChannelType<T1, never>
          argument 2: string
          argument 3?: [SubscriptionOptions, number]
          returns: Subscription<T1>
    learnTopicType:
      ():
        - argument 1: string
          argument 2?: LearnTypeOptions
          returns: Promise<MessageType<Message>>
    learnServiceType:
      ():
        - argument 1: string
          argument 2?: LearnTypeOptions
          returns: Promise<ServiceType<Message, Message>>
    learnEndpointType:
      ():
        - argument 1: EndpointInfo
          argument 2?: WaitOptions
          returns:
            is: Promise
            <1>: [MessageType<Message>, "ServiceType<Message, Message>"]
    createService:
      ():
        - type argument 1: unknown
          type argument 2: unknown
          argument 1: ServiceType<T1, T2>
          argument 2: string
          argument 3: ServiceHandler<T1, T2>
          argument 4?: ServiceOptions
          returns: Service<T1, T2>
    createClient:
      ():
        - type argument 1: unknown
          type argument 2: unknown
          argument 1: ServiceType<T1, T2>
          argument 2: string
          argument 3?: ServiceOptions
          returns: Client<T1, T2>
    createActionServer:
      ():
        - type argument 1: unknown
          type argument 2: unknown
          type argument 3: unknown
          argument 1: ActionType<T1, T2, T3>
          argument 2: string
          argument 3: ExecuteCallback<T1, T2, T3>
          argument 4?: ActionServerOptions<T1, T2, T3>
          returns: ActionServer<T1, T2, T3>
    createActionClient:
      ():
        - type argument 1: unknown
          type argument 2: unknown
          type argument 3: unknown
          argument 1: ActionType<T1, T2, T3>
          argument 2: string
          argument 3?: ActionOptions
          returns: ActionClient<T1, T2, T3>
    createTimer:
      ():
        - argument 1: number
          argument 2:
            ():
              - returns: unknown
          returns: Timer
    createWallTimer:
      ():
        - argument 1: number
          argument 2:
            ():
              - returns: unknown
          returns: Timer
    createRate:
      ():
        - argument 1: number
          returns: Rate
    declareParameter:
      ():
        - argument 1: string
          argument 2: boolean
          argument 3?:
            type?:
              [
                '"bool"',
                '"bool_array"',
                '"byte_array"',
                '"double"',
                '"double_array"',
                '"integer"',
                '"integer_array"',
                '"not_set"',
                '"string"',
                '"string_array"',
              ]
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<boolean>
        - argument 1: string
          argument 2: number
          argument 3?:
            type?:
              [
                '"bool"',
                '"bool_array"',
                '"byte_array"',
                '"double"',
                '"double_array"',
                '"integer"',
                '"integer_array"',
                '"not_set"',
                '"string"',
                '"string_array"',
              ]
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<number>
        - argument 1: string
          argument 2: bigint
          argument 3?:
            type?:
              [
                '"bool"',
                '"bool_array"',
                '"byte_array"',
                '"double"',
                '"double_array"',
                '"integer"',
                '"integer_array"',
                '"not_set"',
                '"string"',
                '"string_array"',
              ]
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<bigint>
        - argument 1: string
          argument 2: string
          argument 3?:
            type?:
              [
                '"bool"',
                '"bool_array"',
                '"byte_array"',
                '"double"',
                '"double_array"',
                '"integer"',
                '"integer_array"',
                '"not_set"',
                '"string"',
                '"string_array"',
              ]
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<string>
        - argument 1: string
          argument 2: Uint8Array<ArrayBufferLike>
          argument 3?:
            type?:
              [
                '"bool"',
                '"bool_array"',
                '"byte_array"',
                '"double"',
                '"double_array"',
                '"integer"',
                '"integer_array"',
                '"not_set"',
                '"string"',
                '"string_array"',
              ]
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<Uint8Array<ArrayBufferLike>>
        - type argument 1:
            [
              '"bool"',
              '"bool_array"',
              '"byte_array"',
              '"double"',
              '"double_array"',
              '"integer"',
              '"integer_array"',
              '"string"',
              '"string_array"',
            ]
          argument 1: string
          argument 2: [ReadonlyArray<never>, undefined]
          argument 3:
            type: T1
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<(computed)>
        - argument 1: string
          argument 2: ReadonlyArray<boolean>
          argument 3?:
            type?:
              [
                '"bool"',
                '"bool_array"',
                '"byte_array"',
                '"double"',
                '"double_array"',
                '"integer"',
                '"integer_array"',
                '"not_set"',
                '"string"',
                '"string_array"',
              ]
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<ReadonlyArray<boolean>>
        - argument 1: string
          argument 2: ReadonlyArray<number>
          argument 3?:
            type?:
              [
                '"bool"',
                '"bool_array"',
                '"byte_array"',
                '"double"',
                '"double_array"',
                '"integer"',
                '"integer_array"',
                '"not_set"',
                '"string"',
                '"string_array"',
              ]
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<ReadonlyArray<number>>
        - argument 1: string
          argument 2: ReadonlyArray<bigint>
          argument 3?:
            type?:
              [
                '"bool"',
                '"bool_array"',
                '"byte_array"',
                '"double"',
                '"double_array"',
                '"integer"',
                '"integer_array"',
                '"not_set"',
                '"string"',
                '"string_array"',
              ]
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<ReadonlyArray<bigint>>
        - argument 1: string
          argument 2: ReadonlyArray<string>
          argument 3?:
            type?:
              [
                '"bool"',
                '"bool_array"',
                '"byte_array"',
                '"double"',
                '"double_array"',
                '"integer"',
                '"integer_array"',
                '"not_set"',
                '"string"',
                '"string_array"',
              ]
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<ReadonlyArray<string>>
        - argument 1: string
          argument 2?:
            - Uint8Array<ArrayBufferLike>
            - bigint
            - boolean
            - number
            - string
            - is: ReadonlyArray
              <1>: [bigint, boolean, number, string]
          argument 3?: ParameterDescriptor
          returns:
            is: Parameter
            <1>:
              - Uint8Array<ArrayBufferLike>
              - bigint
              - boolean
              - number
              - string
              - undefined
              - is: ReadonlyArray
                <1>: [bigint, boolean, number, string]
    undeclareParameter:
      ():
        - argument 1: string
          returns: void
    hasParameter:
      ():
        - argument 1: string
          returns: boolean
    getParameter:
      ():
        - argument 1: string
          returns:
            is: Parameter
            <1>:
              - Uint8Array<ArrayBufferLike>
              - bigint
              - boolean
              - number
              - string
              - undefined
              - is: ReadonlyArray
                <1>: [bigint, boolean, number, string]
    listParameters:
      ():
        - returns: Array<string>
    setParameter:
      ():
        - argument 1: string
          argument 2:
            - Uint8Array<ArrayBufferLike>
            - bigint
            - boolean
            - number
            - string
            - undefined
            - is: ReadonlyArray
              <1>: [bigint, boolean, number, string]
          returns: void
    setParameters:
      ():
        - argument 1:
            "[string]":
              - Uint8Array<ArrayBufferLike>
              - bigint
              - boolean
              - number
              - string
              - undefined
              - is: ReadonlyArray
                <1>: [bigint, boolean, number, string]
          returns: Array<SetParametersResult>
    setParametersAtomically:
      ():
        - argument 1:
            "[string]":
              - Uint8Array<ArrayBufferLike>
              - bigint
              - boolean
              - number
              - string
              - undefined
              - is: ReadonlyArray
                <1>: [bigint, boolean, number, string]
          returns: void
    addOnSetParametersCallback:
      ():
        - argument 1: ParameterValidator
          returns: Handle
    addPostSetParametersCallback:
      ():
        - argument 1:
            ():
              - argument 1: ReadonlyArray<ParameterChange>
                returns: unknown
          returns: Handle
    createParameterClient:
      ():
        - argument 1: string
          returns: ParameterClient
  type LifecycleNodeOptions:
    namespace?: string
    remappings?: ReadonlyArray<string>
    useGlobalArguments?: boolean
    parameterOverrides?:
      "[string]":
        - Uint8Array<ArrayBufferLike>
        - bigint
        - boolean
        - number
        - string
        - undefined
        - is: ReadonlyArray
          <1>: [bigint, boolean, number, string]
    allowUndeclaredParameters?: boolean
    automaticallyDeclareParametersFromOverrides?: boolean
    startParameterServices?: boolean
    startParameterEventPublisher?: boolean
    enableRosout?: boolean
    enableLoggerService?: boolean
    onConfigure?: LifecycleCallback
    onCleanup?: LifecycleCallback
    onActivate?: LifecycleCallback
    onDeactivate?: LifecycleCallback
    onShutdown?: LifecycleCallback
    onError?: LifecycleCallback
  class LifecyclePublisher:
    type argument 1: unknown
    definition:
      isActivated: boolean
      publishSerialized:
        ():
          - argument 1: Uint8Array<ArrayBufferLike>
            returns: boolean
      droppedCount: number
      getSubscriptionCount:
        ():
          - returns: number
      waitForSubscriptions:
        ():
          - argument 1?:
              timeoutMs?: number
              signal?: AbortSignal
              count?: number
            returns: Promise<void>
      publish:
        ():
          - argument 1: MessageInput<T1>
            returns: boolean
      kind: ['"client"', '"publisher"', '"service"', '"subscription"']
      name: string
      type:
        encode:
          ():
            - argument 1: MessageInput<T1>
              returns: Uint8Array<ArrayBufferLike>
        name: string
        hash: string
      qos: QosProfile
      gid: string
      destroyed: boolean
      destroy:
        ():
          - returns: void
  type LifecycleState:
    [
      '"activating"',
      '"active"',
      '"cleaningup"',
      '"configuring"',
      '"deactivating"',
      '"errorprocessing"',
      '"finalized"',
      '"inactive"',
      '"shuttingdown"',
      '"unconfigured"',
    ]
  type LogLevel: ['"debug"', '"error"', '"fatal"', '"info"', '"warn"']
  type LogOptions:
    once?: boolean
    throttleMs?: number
    skipFirst?: boolean
    key?: string
  type LogRecord:
    level: ['"debug"', '"error"', '"fatal"', '"info"', '"warn"']
    time: Time
    name: string
    message: string
    file: string
    function: string
    line: number
  type LogSink:
    ():
      - argument 1: LogRecord
        returns: void
  class Logger:
    name: string
    level: ['"debug"', '"error"', '"fatal"', '"info"', '"warn"']
    setLevel:
      ():
        - argument 1: ['"debug"', '"error"', '"fatal"', '"info"', '"warn"', undefined]
          returns: void
    isEnabledFor:
      ():
        - argument 1: ['"debug"', '"error"', '"fatal"', '"info"', '"warn"']
          returns: boolean
    getChild:
      ():
        - argument 1: string
          returns: Logger
    debug:
      ():
        - argument 1: string
          argument 2?: LogOptions
          returns: void
    info:
      ():
        - argument 1: string
          argument 2?: LogOptions
          returns: void
    warn:
      ():
        - argument 1: string
          argument 2?: LogOptions
          returns: void
    error:
      ():
        - argument 1: string
          argument 2?: LogOptions
          returns: void
    fatal:
      ():
        - argument 1: string
          argument 2?: LogOptions
          returns: void
  type MatchedEvent:
    currentCount: number
    change: ['"added"', '"removed"']
    peer: EndpointInfo
  type Message:
    "[string]": unknown
  type MessageInfo:
    publisherGid: string
    sequenceNumber: bigint
    sourceTimestamp: bigint
    receivedTimestamp: bigint
  type MessageInput:
    type argument 1: unknown
    definition: [(computed), T1]
  type MessageLostEvent:
    count: number
    totalCount: number
    publisherGid: string
  type MessageType:
    type argument 1?: unknown
    definition:
      kind: '"message"'
      create:
        ():
          - argument 1?: [(computed), T1]
            returns: T1
      encode:
        ():
          - argument 1: MessageInput<T1>
            returns: Uint8Array<ArrayBufferLike>
      decode:
        ():
          - argument 1: Uint8Array<ArrayBufferLike>
            returns: T1
      view?:
        ():
          - argument 1: Uint8Array<ArrayBufferLike>
            returns: T1
      name: string
      hash: string
      description:
        root:
          name: string
          fields:
            is: ReadonlyArray
            <1>:
              name: string
              type: string
              stringBound?: number
              array?:
                - kind: ['"bounded"', '"fixed"']
                  size: number
                - kind: '"unbounded"'
              default?:
                - bigint
                - boolean
                - number
                - string
                - is: ReadonlyArray
                  <1>: [bigint, boolean, number, string]
              comment?: string
              place?:
                file: string
                line?: number
          constants?:
            is: ReadonlyArray
            <1>:
              name: string
              type:
                [
                  '"bool"',
                  '"byte"',
                  '"char"',
                  '"float32"',
                  '"float64"',
                  '"int16"',
                  '"int32"',
                  '"int64"',
                  '"int8"',
                  '"string"',
                  '"uint16"',
                  '"uint32"',
                  '"uint64"',
                  '"uint8"',
                  '"wchar"',
                  '"wstring"',
                ]
              value: [bigint, boolean, number, string]
              comment?: string
          comment?: string
        referenced:
          is: ReadonlyArray
          <1>:
            name: string
            fields:
              is: ReadonlyArray
              <1>:
                name: string
                type: string
                stringBound?: number
                array?:
                  - kind: ['"bounded"', '"fixed"']
                    size: number
                  - kind: '"unbounded"'
                default?:
                  - bigint
                  - boolean
                  - number
                  - string
                  - is: ReadonlyArray
                    <1>: [bigint, boolean, number, string]
                comment?: string
                place?:
                  file: string
                  line?: number
            constants?:
              is: ReadonlyArray
              <1>:
                name: string
                type:
                  [
                    '"bool"',
                    '"byte"',
                    '"char"',
                    '"float32"',
                    '"float64"',
                    '"int16"',
                    '"int32"',
                    '"int64"',
                    '"int8"',
                    '"string"',
                    '"uint16"',
                    '"uint32"',
                    '"uint64"',
                    '"uint8"',
                    '"wchar"',
                    '"wstring"',
                  ]
                value: [bigint, boolean, number, string]
                comment?: string
            comment?: string
  class Node:
    name: string
    namespace: string
    fullName: string
    logger: Logger
    clock: Clock
    graph: Graph
    destroyed: boolean
    destroy:
      ():
        - returns: void
    onDestroy:
      ():
        - argument 1:
            ():
              - returns: unknown
          returns: Handle
    getLogger:
      ():
        - returns: Logger
    getClock:
      ():
        - returns: Clock
    now:
      ():
        - returns: Time
    resolveTopicName:
      ():
        - argument 1: string
          returns: string
    resolveServiceName:
      ():
        - argument 1: string
          returns: string
    createPublisher:
      ():
        - type argument 1: unknown
          argument 1: MessageType<T1>
          argument 2: string
          argument 3?: [PublisherOptions, number]
          returns: Publisher<T1, MessageInput<T1>>
    createGenericPublisher:
      ():
        - argument 1: TypeIdentity
          argument 2: string
          argument 3?: [PublisherOptions, number]
          returns: GenericPublisher
    createSubscription:
      ():
        - type argument 1: unknown
          argument 1: MessageType<T1>
          argument 2: string
          argument 3: SubscriptionCallback<T1>
          argument 4?: [SubscriptionOptions, number]
          returns: Subscription<T1>
        - type argument 1: unknown
          argument 1: MessageType<T1>
          argument 2: string
          argument 3?: [SubscriptionOptions, number]
          returns: Subscription<T1>
    createGenericSubscription:
      ():
        - argument 1: TypeIdentity
          argument 2: string
          argument 3: SubscriptionCallback<Uint8Array<ArrayBufferLike>>
          argument 4?: [SubscriptionOptions, number]
          returns: GenericSubscription
        - argument 1: TypeIdentity
          argument 2: string
          argument 3?: [SubscriptionOptions, number]
          returns: GenericSubscription
    createChannelPublisher:
      ():
        - type argument 1: unknown
          type argument 2: unknown
          argument 1: ChannelType<T1, T2>
          argument 2: string
          argument 3?: [PublisherOptions, number]
          returns: Publisher<T1, T2>
    createChannelSubscription:
      ():
        - type argument 1: unknown
          argument 1: ChannelType<T1, never>
          argument 2: string
          argument 3: SubscriptionCallback<T1>
          argument 4?: [SubscriptionOptions, number]
          returns: Subscription<T1>
        - type argument 1: unknown
          argument 1: ChannelType<T1, never>
          argument 2: string
          argument 3?: [SubscriptionOptions, number]
          returns: Subscription<T1>
    learnTopicType:
      ():
        - argument 1: string
          argument 2?: LearnTypeOptions
          returns: Promise<MessageType<Message>>
    learnServiceType:
      ():
        - argument 1: string
          argument 2?: LearnTypeOptions
          returns: Promise<ServiceType<Message, Message>>
    learnEndpointType:
      ():
        - argument 1: EndpointInfo
          argument 2?: WaitOptions
          returns:
            is: Promise
            <1>: [MessageType<Message>, "ServiceType<Message, Message>"]
    createService:
      ():
        - type argument 1: unknown
          type argument 2: unknown
          argument 1: ServiceType<T1, T2>
          argument 2: string
          argument 3: ServiceHandler<T1, T2>
          argument 4?: ServiceOptions
          returns: Service<T1, T2>
    createClient:
      ():
        - type argument 1: unknown
          type argument 2: unknown
          argument 1: ServiceType<T1, T2>
          argument 2: string
          argument 3?: ServiceOptions
          returns: Client<T1, T2>
    createActionServer:
      ():
        - type argument 1: unknown
          type argument 2: unknown
          type argument 3: unknown
          argument 1: ActionType<T1, T2, T3>
          argument 2: string
          argument 3: ExecuteCallback<T1, T2, T3>
          argument 4?: ActionServerOptions<T1, T2, T3>
          returns: ActionServer<T1, T2, T3>
    createActionClient:
      ():
        - type argument 1: unknown
          type argument 2: unknown
          type argument 3: unknown
          argument 1: ActionType<T1, T2, T3>
          argument 2: string
          argument 3?: ActionOptions
          returns: ActionClient<T1, T2, T3>
    createTimer:
      ():
        - argument 1: number
          argument 2:
            ():
              - returns: unknown
          returns: Timer
    createWallTimer:
      ():
        - argument 1: number
          argument 2:
            ():
              - returns: unknown
          returns: Timer
    createRate:
      ():
        - argument 1: number
          returns: Rate
    declareParameter:
      ():
        - argument 1: string
          argument 2: boolean
          argument 3?:
            type?:
              [
                '"bool"',
                '"bool_array"',
                '"byte_array"',
                '"double"',
                '"double_array"',
                '"integer"',
                '"integer_array"',
                '"not_set"',
                '"string"',
                '"string_array"',
              ]
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<boolean>
        - argument 1: string
          argument 2: number
          argument 3?:
            type?:
              [
                '"bool"',
                '"bool_array"',
                '"byte_array"',
                '"double"',
                '"double_array"',
                '"integer"',
                '"integer_array"',
                '"not_set"',
                '"string"',
                '"string_array"',
              ]
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<number>
        - argument 1: string
          argument 2: bigint
          argument 3?:
            type?:
              [
                '"bool"',
                '"bool_array"',
                '"byte_array"',
                '"double"',
                '"double_array"',
                '"integer"',
                '"integer_array"',
                '"not_set"',
                '"string"',
                '"string_array"',
              ]
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<bigint>
        - argument 1: string
          argument 2: string
          argument 3?:
            type?:
              [
                '"bool"',
                '"bool_array"',
                '"byte_array"',
                '"double"',
                '"double_array"',
                '"integer"',
                '"integer_array"',
                '"not_set"',
                '"string"',
                '"string_array"',
              ]
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<string>
        - argument 1: string
          argument 2: Uint8Array<ArrayBufferLike>
          argument 3?:
            type?:
              [
                '"bool"',
                '"bool_array"',
                '"byte_array"',
                '"double"',
                '"double_array"',
                '"integer"',
                '"integer_array"',
                '"not_set"',
                '"string"',
                '"string_array"',
              ]
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<Uint8Array<ArrayBufferLike>>
        - type argument 1:
            [
              '"bool"',
              '"bool_array"',
              '"byte_array"',
              '"double"',
              '"double_array"',
              '"integer"',
              '"integer_array"',
              '"string"',
              '"string_array"',
            ]
          argument 1: string
          argument 2: [ReadonlyArray<never>, undefined]
          argument 3:
            type: T1
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<(computed)>
        - argument 1: string
          argument 2: ReadonlyArray<boolean>
          argument 3?:
            type?:
              [
                '"bool"',
                '"bool_array"',
                '"byte_array"',
                '"double"',
                '"double_array"',
                '"integer"',
                '"integer_array"',
                '"not_set"',
                '"string"',
                '"string_array"',
              ]
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<ReadonlyArray<boolean>>
        - argument 1: string
          argument 2: ReadonlyArray<number>
          argument 3?:
            type?:
              [
                '"bool"',
                '"bool_array"',
                '"byte_array"',
                '"double"',
                '"double_array"',
                '"integer"',
                '"integer_array"',
                '"not_set"',
                '"string"',
                '"string_array"',
              ]
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<ReadonlyArray<number>>
        - argument 1: string
          argument 2: ReadonlyArray<bigint>
          argument 3?:
            type?:
              [
                '"bool"',
                '"bool_array"',
                '"byte_array"',
                '"double"',
                '"double_array"',
                '"integer"',
                '"integer_array"',
                '"not_set"',
                '"string"',
                '"string_array"',
              ]
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<ReadonlyArray<bigint>>
        - argument 1: string
          argument 2: ReadonlyArray<string>
          argument 3?:
            type?:
              [
                '"bool"',
                '"bool_array"',
                '"byte_array"',
                '"double"',
                '"double_array"',
                '"integer"',
                '"integer_array"',
                '"not_set"',
                '"string"',
                '"string_array"',
              ]
            description?: string
            additionalConstraints?: string
            readOnly?: boolean
            dynamicTyping?: "false"
            range?: ParameterRange
          returns: Parameter<ReadonlyArray<string>>
        - argument 1: string
          argument 2?:
            - Uint8Array<ArrayBufferLike>
            - bigint
            - boolean
            - number
            - string
            - is: ReadonlyArray
              <1>: [bigint, boolean, number, string]
          argument 3?: ParameterDescriptor
          returns:
            is: Parameter
            <1>:
              - Uint8Array<ArrayBufferLike>
              - bigint
              - boolean
              - number
              - string
              - undefined
              - is: ReadonlyArray
                <1>: [bigint, boolean, number, string]
    undeclareParameter:
      ():
        - argument 1: string
          returns: void
    hasParameter:
      ():
        - argument 1: string
          returns: boolean
    getParameter:
      ():
        - argument 1: string
          returns:
            is: Parameter
            <1>:
              - Uint8Array<ArrayBufferLike>
              - bigint
              - boolean
              - number
              - string
              - undefined
              - is: ReadonlyArray
                <1>: [bigint, boolean, number, string]
    listParameters:
      ():
        - returns: Array<string>
    setParameter:
      ():
        - argument 1: string
          argument 2:
            - Uint8Array<ArrayBufferLike>
            - bigint
            - boolean
            - number
            - string
            - undefined
            - is: ReadonlyArray
              <1>: [bigint, boolean, number, string]
          returns: void
    setParameters:
      ():
        - argument 1:
            "[string]":
              - Uint8Array<ArrayBufferLike>
              - bigint
              - boolean
              - number
              - string
              - undefined
              - is: ReadonlyArray
                <1>: [bigint, boolean, number, string]
          returns: Array<SetParametersResult>
    setParametersAtomically:
      ():
        - argument 1:
            "[string]":
              - Uint8Array<ArrayBufferLike>
              - bigint
              - boolean
              - number
              - string
              - undefined
              - is: ReadonlyArray
                <1>: [bigint, boolean, number, string]
          returns: void
    addOnSetParametersCallback:
      ():
        - argument 1: ParameterValidator
          returns: Handle
    addPostSetParametersCallback:
      ():
        - argument 1:
            ():
              - argument 1: ReadonlyArray<ParameterChange>
                returns: unknown
          returns: Handle
    createParameterClient:
      ():
        - argument 1: string
          returns: ParameterClient
  type NodeInfo:
    name: string
    namespace: string
    fullName: string
    enclave: string
  type NodeOptions:
    namespace?: string
    remappings?: ReadonlyArray<string>
    useGlobalArguments?: boolean
    parameterOverrides?:
      "[string]":
        - Uint8Array<ArrayBufferLike>
        - bigint
        - boolean
        - number
        - string
        - undefined
        - is: ReadonlyArray
          <1>: [bigint, boolean, number, string]
    allowUndeclaredParameters?: boolean
    automaticallyDeclareParametersFromOverrides?: boolean
    startParameterServices?: boolean
    startParameterEventPublisher?: boolean
    enableRosout?: boolean
    enableLoggerService?: boolean
  type Parameter:
    type argument 1?: unknown
    definition:
      name: string
      type:
        [
          '"bool"',
          '"bool_array"',
          '"byte_array"',
          '"double"',
          '"double_array"',
          '"integer"',
          '"integer_array"',
          '"not_set"',
          '"string"',
          '"string_array"',
        ]
      value: T1
      descriptor: ParameterDescriptor
  type ParameterChange:
    name: string
    value:
      - Uint8Array<ArrayBufferLike>
      - bigint
      - boolean
      - number
      - string
      - undefined
      - is: ReadonlyArray
        <1>: [bigint, boolean, number, string]
    type?:
      [
        '"bool"',
        '"bool_array"',
        '"byte_array"',
        '"double"',
        '"double_array"',
        '"integer"',
        '"integer_array"',
        '"not_set"',
        '"string"',
        '"string_array"',
      ]
  class ParameterClient:
    nodeName: string
    waitForService:
      ():
        - argument 1?: WaitOptions
          returns: Promise<void>
    listParameters:
      ():
        - argument 1?:
            prefixes?: ReadonlyArray<string>
            depth?: number
            timeoutMs?: number
            signal?: AbortSignal
          returns: Promise<Array<string>>
    getParameter:
      ():
        - argument 1: string
          argument 2?: WaitOptions
          returns:
            is: Promise
            <1>:
              - Uint8Array<ArrayBufferLike>
              - bigint
              - boolean
              - number
              - string
              - undefined
              - is: ReadonlyArray
                <1>: [bigint, boolean, number, string]
    getParameters:
      ():
        - argument 1: ReadonlyArray<string>
          argument 2?: WaitOptions
          returns:
            is: Promise
            <1>:
              is: Array
              <1>:
                - Uint8Array<ArrayBufferLike>
                - bigint
                - boolean
                - number
                - string
                - undefined
                - is: ReadonlyArray
                  <1>: [bigint, boolean, number, string]
    getParameterTypes:
      ():
        - argument 1: ReadonlyArray<string>
          argument 2?: WaitOptions
          returns:
            is: Promise
            <1>:
              is: Array
              <1>:
                [
                  '"bool"',
                  '"bool_array"',
                  '"byte_array"',
                  '"double"',
                  '"double_array"',
                  '"integer"',
                  '"integer_array"',
                  '"not_set"',
                  '"string"',
                  '"string_array"',
                ]
    describeParameters:
      ():
        - argument 1: ReadonlyArray<string>
          argument 2?: WaitOptions
          returns: Promise<Array<ParameterDescriptor>>
    setParameter:
      ():
        - argument 1: string
          argument 2:
            - Uint8Array<ArrayBufferLike>
            - bigint
            - boolean
            - number
            - string
            - undefined
            - is: ReadonlyArray
              <1>: [bigint, boolean, number, string]
          argument 3?: WaitOptions
          returns: Promise<void>
    setParameters:
      ():
        - argument 1:
            "[string]":
              - Uint8Array<ArrayBufferLike>
              - bigint
              - boolean
              - number
              - string
              - undefined
              - is: ReadonlyArray
                <1>: [bigint, boolean, number, string]
          argument 2?: WaitOptions
          returns: Promise<Array<SetParametersResult>>
    setParametersAtomically:
      ():
        - argument 1:
            "[string]":
              - Uint8Array<ArrayBufferLike>
              - bigint
              - boolean
              - number
              - string
              - undefined
              - is: ReadonlyArray
                <1>: [bigint, boolean, number, string]
          argument 2?: WaitOptions
          returns: Promise<void>
    onChange:
      ():
        - argument 1:
            ():
              - argument 1:
                  type:
                    [
                      '"bool"',
                      '"bool_array"',
                      '"byte_array"',
                      '"double"',
                      '"double_array"',
                      '"integer"',
                      '"integer_array"',
                      '"not_set"',
                      '"string"',
                      '"string_array"',
                    ]
                  value:
                    - Uint8Array<ArrayBufferLike>
                    - bigint
                    - boolean
                    - number
                    - string
                    - undefined
                    - is: ReadonlyArray
                      <1>: [bigint, boolean, number, string]
                  name: string
                returns: unknown
          returns: Subscription<ParameterEvent>
    destroy:
      ():
        - returns: void
  type ParameterDescriptor:
    type?:
      [
        '"bool"',
        '"bool_array"',
        '"byte_array"',
        '"double"',
        '"double_array"',
        '"integer"',
        '"integer_array"',
        '"not_set"',
        '"string"',
        '"string_array"',
      ]
    description?: string
    additionalConstraints?: string
    readOnly?: boolean
    dynamicTyping?: boolean
    range?: ParameterRange
  class ParameterError:
    name: string
  value ParameterError:
    new():
      - argument 1?: string
        returns: ParameterError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: ParameterError
  type ParameterRange:
    from: [bigint, number]
    to: [bigint, number]
    step?: [bigint, number]
  type ParameterType:
    [
      '"bool"',
      '"bool_array"',
      '"byte_array"',
      '"double"',
      '"double_array"',
      '"integer"',
      '"integer_array"',
      '"not_set"',
      '"string"',
      '"string_array"',
    ]
  type ParameterValidator:
    ():
      - argument 1: ReadonlyArray<ParameterChange>
        returns: [SetParametersResult, undefined]
  type ParameterValue:
    - Uint8Array<ArrayBufferLike>
    - bigint
    - boolean
    - number
    - string
    - undefined
    - is: ReadonlyArray
      <1>: [bigint, boolean, number, string]
  type PrimaryState: ['"active"', '"finalized"', '"inactive"', '"unconfigured"']
  type Priority:
    [
      '"background"',
      '"data"',
      '"data_high"',
      '"data_low"',
      '"interactive_high"',
      '"interactive_low"',
      '"real_time"',
    ]
  class Publisher:
    type argument 1: unknown
    type argument 2?: unknown
    definition:
      droppedCount: number
      getSubscriptionCount:
        ():
          - returns: number
      waitForSubscriptions:
        ():
          - argument 1?:
              timeoutMs?: number
              signal?: AbortSignal
              count?: number
            returns: Promise<void>
      publish:
        ():
          - argument 1: T2
            returns: boolean
      publishSerialized:
        ():
          - argument 1: Uint8Array<ArrayBufferLike>
            returns: boolean
      kind: ['"client"', '"publisher"', '"service"', '"subscription"']
      name: string
      type:
        encode:
          ():
            - argument 1: T2
              returns: Uint8Array<ArrayBufferLike>
        name: string
        hash: string
      qos: QosProfile
      gid: string
      destroyed: boolean
      destroy:
        ():
          - returns: void
  type PublisherOptions:
    priority?:
      [
        '"background"',
        '"data"',
        '"data_high"',
        '"data_low"',
        '"interactive_high"',
        '"interactive_low"',
        '"real_time"',
      ]
    express?: boolean
    onMatched?:
      ():
        - argument 1: MatchedEvent
          returns: unknown
    onDeadlineMissed?:
      ():
        - argument 1: DeadlineMissedEvent
          returns: unknown
    reliability?: ['"best_available"', '"best_effort"', '"reliable"', '"unknown"']
    durability?: ['"best_available"', '"transient_local"', '"unknown"', '"volatile"']
    history?: ['"keep_all"', '"keep_last"', '"unknown"']
    depth?: number
    deadlineMs?: number
    lifespanMs?: number
    liveliness?: ['"automatic"', '"best_available"', '"manual_by_topic"', '"unknown"']
    livelinessLeaseMs?: number
  value QoS:
    clock: QosProfile
    default: QosProfile
    latched: QosProfile
    parameterEvents: QosProfile
    parameters: QosProfile
    rosout: QosProfile
    sensorData: QosProfile
    services: QosProfile
    systemDefault: QosProfile
  type QosOptions:
    reliability?: ['"best_available"', '"best_effort"', '"reliable"', '"unknown"']
    durability?: ['"best_available"', '"transient_local"', '"unknown"', '"volatile"']
    history?: ['"keep_all"', '"keep_last"', '"unknown"']
    depth?: number
    deadlineMs?: number
    lifespanMs?: number
    liveliness?: ['"automatic"', '"best_available"', '"manual_by_topic"', '"unknown"']
    livelinessLeaseMs?: number
  type QosProfile:
    reliability: ['"best_available"', '"best_effort"', '"reliable"', '"unknown"']
    durability: ['"best_available"', '"transient_local"', '"unknown"', '"volatile"']
    history: ['"keep_all"', '"keep_last"', '"unknown"']
    depth: number
    deadlineMs: number
    lifespanMs: number
    liveliness: ['"automatic"', '"best_available"', '"manual_by_topic"', '"unknown"']
    livelinessLeaseMs: number
  class Rate:
    periodMs: number
    sleep:
      ():
        - returns: Promise<boolean>
  type Received:
    type argument 1: unknown
    definition:
      message: T1
      info: MessageInfo
  type RequestInfo:
    clientGid: string
    sequenceNumber: bigint
    sourceTimestamp: bigint
  class RosError:
    name: string
  value RosError:
    new():
      - argument 1?: string
        returns: RosError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: RosError
  class RouterLostError:
    name: string
  value RouterLostError:
    new():
      - argument 1?: string
        returns: RouterLostError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: RouterLostError
  type SendGoalOptions:
    type argument 1: unknown
    type argument 2: unknown
    definition:
      onFeedback?: FeedbackCallback<T1, T2>
      timeoutMs?: number
      signal?: AbortSignal
  type ServerGoalHandle:
    type argument 1: unknown
    type argument 2: unknown
    type argument 3: unknown
    definition:
      goalId: string
      goal: T1
      stamp: Time
      status: ['"aborted"', '"accepted"', '"canceled"', '"canceling"', '"executing"', '"succeeded"']
      isActive: boolean
      isCanceling: boolean
      signal: AbortSignal
      execute:
        ():
          - returns: Promise<void>
      publishFeedback:
        ():
          - argument 1: MessageInput<T3>
            returns: boolean
      succeed:
        ():
          - argument 1?: [(computed), T2]
            returns: void
      abort:
        ():
          - argument 1?: [(computed), T2]
            returns: void
      canceled:
        ():
          - argument 1?: [(computed), T2]
            returns: void
  class ServerLostError:
    name: string
  value ServerLostError:
    new():
      - argument 1?: string
        returns: ServerLostError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: ServerLostError
  class Service:
    type argument 1: unknown
    type argument 2: unknown
    definition:
      droppedCount: number
      configureIntrospection:
        ():
          - argument 1: ['"contents"', '"metadata"', '"off"']
            argument 2?:
              reliability?: ['"best_available"', '"best_effort"', '"reliable"', '"unknown"']
              durability?: ['"best_available"', '"transient_local"', '"unknown"', '"volatile"']
              history?: ['"keep_all"', '"keep_last"', '"unknown"']
              depth?: number
              deadlineMs?: number
              lifespanMs?: number
              liveliness?: ['"automatic"', '"best_available"', '"manual_by_topic"', '"unknown"']
              livelinessLeaseMs?: number
            returns: void
      kind: ['"client"', '"publisher"', '"service"', '"subscription"']
      name: string
      type: ServiceType<T1, T2>
      qos: QosProfile
      gid: string
      destroyed: boolean
      destroy:
        ():
          - returns: void
  class ServiceFailedError:
    name: string
  value ServiceFailedError:
    new():
      - argument 1?: string
        returns: ServiceFailedError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: ServiceFailedError
  type ServiceHandler:
    type argument 1: unknown
    type argument 2: unknown
    definition:
      ():
        - argument 1: T1
          argument 2: RequestInfo
          returns: [(computed), PromiseLike<MessageInput<T2>>, T2]
  type ServiceOptions:
    introspection?: ['"contents"', '"metadata"', '"off"']
    reliability?: ['"best_available"', '"best_effort"', '"reliable"', '"unknown"']
    durability?: ['"best_available"', '"transient_local"', '"unknown"', '"volatile"']
    history?: ['"keep_all"', '"keep_last"', '"unknown"']
    depth?: number
    deadlineMs?: number
    lifespanMs?: number
    liveliness?: ['"automatic"', '"best_available"', '"manual_by_topic"', '"unknown"']
    livelinessLeaseMs?: number
  type ServiceType:
    type argument 1?: unknown
    type argument 2?: unknown
    definition:
      Request: MessageType<T1>
      Response: MessageType<T2>
      kind: '"service"'
      Event:
        is: MessageType
        <1>:
          info (writable):
            event_type (writable): number
            stamp (writable):
              sec (writable): number
              nanosec (writable): number
            client_gid (writable): Uint8Array<ArrayBufferLike>
            sequence_number (writable): bigint
          request (writable): Array<T1>
          response (writable): Array<T2>
      name: string
      hash: string
      description:
        root:
          name: string
          fields:
            is: ReadonlyArray
            <1>:
              name: string
              type: string
              stringBound?: number
              array?:
                - kind: ['"bounded"', '"fixed"']
                  size: number
                - kind: '"unbounded"'
              default?:
                - bigint
                - boolean
                - number
                - string
                - is: ReadonlyArray
                  <1>: [bigint, boolean, number, string]
              comment?: string
              place?:
                file: string
                line?: number
          constants?:
            is: ReadonlyArray
            <1>:
              name: string
              type:
                [
                  '"bool"',
                  '"byte"',
                  '"char"',
                  '"float32"',
                  '"float64"',
                  '"int16"',
                  '"int32"',
                  '"int64"',
                  '"int8"',
                  '"string"',
                  '"uint16"',
                  '"uint32"',
                  '"uint64"',
                  '"uint8"',
                  '"wchar"',
                  '"wstring"',
                ]
              value: [bigint, boolean, number, string]
              comment?: string
          comment?: string
        referenced:
          is: ReadonlyArray
          <1>:
            name: string
            fields:
              is: ReadonlyArray
              <1>:
                name: string
                type: string
                stringBound?: number
                array?:
                  - kind: ['"bounded"', '"fixed"']
                    size: number
                  - kind: '"unbounded"'
                default?:
                  - bigint
                  - boolean
                  - number
                  - string
                  - is: ReadonlyArray
                    <1>: [bigint, boolean, number, string]
                comment?: string
                place?:
                  file: string
                  line?: number
            constants?:
              is: ReadonlyArray
              <1>:
                name: string
                type:
                  [
                    '"bool"',
                    '"byte"',
                    '"char"',
                    '"float32"',
                    '"float64"',
                    '"int16"',
                    '"int32"',
                    '"int64"',
                    '"int8"',
                    '"string"',
                    '"uint16"',
                    '"uint32"',
                    '"uint64"',
                    '"uint8"',
                    '"wchar"',
                    '"wstring"',
                  ]
                value: [bigint, boolean, number, string]
                comment?: string
            comment?: string
  class ServiceUnavailableError:
    name: string
  value ServiceUnavailableError:
    new():
      - argument 1?: string
        returns: ServiceUnavailableError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: ServiceUnavailableError
  type SetParametersResult:
    successful: boolean
    reason?: string
  class Subscription:
    type argument 1: unknown
    definition:
      droppedCount: number
      queuedCount: number
      lostCount: number
      invalidCount: number
      getPublisherCount:
        ():
          - returns: number
      waitForPublishers:
        ():
          - argument 1?:
              timeoutMs?: number
              signal?: AbortSignal
              count?: number
            returns: Promise<void>
      withInfo:
        ():
          - returns: AsyncIterableIterator<Received<T1>, any, any>
      "[Symbol.asyncIterator]":
        ():
          - returns: AsyncIterableIterator<T1, any, any>
      kind: ['"client"', '"publisher"', '"service"', '"subscription"']
      name: string
      type:
        decode:
          ():
            - argument 1: Uint8Array<ArrayBufferLike>
              returns: T1
        view?:
          ():
            - argument 1: Uint8Array<ArrayBufferLike>
              returns: T1
        name: string
        hash: string
      qos: QosProfile
      gid: string
      destroyed: boolean
      destroy:
        ():
          - returns: void
  type SubscriptionCallback:
    type argument 1: unknown
    definition:
      ():
        - argument 1: T1
          argument 2: MessageInfo
          returns: unknown
  type SubscriptionOptions:
    onMessageLost?:
      ():
        - argument 1: MessageLostEvent
          returns: unknown
    views?: boolean
    onMatched?:
      ():
        - argument 1: MatchedEvent
          returns: unknown
    onDeadlineMissed?:
      ():
        - argument 1: DeadlineMissedEvent
          returns: unknown
    reliability?: ['"best_available"', '"best_effort"', '"reliable"', '"unknown"']
    durability?: ['"best_available"', '"transient_local"', '"unknown"', '"volatile"']
    history?: ['"keep_all"', '"keep_last"', '"unknown"']
    depth?: number
    deadlineMs?: number
    lifespanMs?: number
    liveliness?: ['"automatic"', '"best_available"', '"manual_by_topic"', '"unknown"']
    livelinessLeaseMs?: number
  type TerminalStatus: ['"aborted"', '"canceled"', '"succeeded"']
  class Time:
    sec: number
    nanosec: number
    nanoseconds: bigint
    seconds: number
    plusMs:
      ():
        - argument 1: number
          returns: Time
    msSince:
      ():
        - argument 1: TimeFields
          returns: number
    toMsg:
      ():
        - returns:
            sec (writable): number
            nanosec (writable): number
    toString:
      ():
        - returns: string
  value Time:
    fromMsg:
      ():
        - argument 1: TimeFields
          returns: Time
    fromSeconds:
      ():
        - argument 1: number
          returns: Time
    new():
      - argument 1?: bigint
        returns: Time
  type TimeFields:
    sec: number
    nanosec: number
  type TimeJump:
    deltaMs: number
    sourceChanged: boolean
  class TimeoutError:
    name: string
  value TimeoutError:
    new():
      - argument 1?: string
        returns: TimeoutError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: TimeoutError
  class Timer:
    periodMs: number
    canceled: boolean
    msUntilTrigger: number
    cancel:
      ():
        - returns: void
    reset:
      ():
        - returns: void
    destroy:
      ():
        - returns: void
  type TransitionState:
    ['"activating"', '"cleaningup"', '"configuring"', '"deactivating"', '"errorprocessing"', '"shuttingdown"']
  class TransportError:
    name: string
  value TransportError:
    new():
      - argument 1?: string
        returns: TransportError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: TransportError
  type TypeIdentity:
    name: string
    hash: string
  class TypeUnavailableError:
    name: string
  value TypeUnavailableError:
    new():
      - argument 1?: string
        returns: TypeUnavailableError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: TypeUnavailableError
  class UnknownGoalError:
    name: string
  value UnknownGoalError:
    new():
      - argument 1?: string
        returns: UnknownGoalError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: UnknownGoalError
  type UnusedParameter:
    message: string
    isMistake: boolean
    nodePattern: string
  type WaitOptions:
    timeoutMs?: number
    signal?: AbortSignal
  value init:
    ():
      - argument 1?: InitOptions
        returns: Promise<Context>
bogie/bag:
  type Bag:
    messages:
      ():
        - argument 1?: ReadOptions
          returns: AsyncIterableIterator<BagMessage<BagTopic>, any, any>
    close:
      ():
        - returns: Promise<void>
    files: ReadonlyArray<string>
    bytes: number
    storage: string
    rosDistro: string
    customData:
      "[string]": string
    topics: ReadonlyArray<BagTopic>
    problems: ReadonlyArray<string>
    startTime: bigint
    endTime: bigint
    messageCount: number
  class BagError:
    name: '"BagError"'
    code: ['"damaged"', '"exists"', '"invalid"', '"io"', '"missing"', '"unsupported"']
  value BagError:
    new():
      - argument 1: ['"damaged"', '"exists"', '"invalid"', '"io"', '"missing"', '"unsupported"']
        argument 2: string
        argument 3?: ErrorOptions
        returns: BagError
  type BagErrorCode: ['"damaged"', '"exists"', '"invalid"', '"io"', '"missing"', '"unsupported"']
  type BagInfo:
    files: ReadonlyArray<string>
    bytes: number
    storage: string
    rosDistro: string
    customData:
      "[string]": string
    topics: ReadonlyArray<BagTopic>
    problems: ReadonlyArray<string>
    startTime: bigint
    endTime: bigint
    messageCount: number
  type BagMessage:
    type argument 1?: TopicDescription
    definition:
      topic: T1
      logTime: bigint
      publishTime: bigint
      data: Uint8Array<ArrayBufferLike>
  type BagTopic:
    messageCount: number
    name: string
    typeName: string
    typeHash: string
    format: string
    qos: ReadonlyArray<QosProfile>
    definition?:
      encoding: string
      text: string
  class BagWriter:
    path: string
    failed: Promise<BagError>
    customData:
      "[string]": string
    ready: boolean
    addTopic:
      ():
        - type argument 1: unknown
          argument 1: string
          argument 2: MessageType<T1>
          argument 3?:
            reliability?: ['"best_available"', '"best_effort"', '"reliable"', '"unknown"']
            durability?: ['"best_available"', '"transient_local"', '"unknown"', '"volatile"']
            history?: ['"keep_all"', '"keep_last"', '"unknown"']
            depth?: number
            deadlineMs?: number
            lifespanMs?: number
            liveliness?: ['"automatic"', '"best_available"', '"manual_by_topic"', '"unknown"']
            livelinessLeaseMs?: number
          returns: TopicWriter<MessageInput<T1>>
        - type argument 1: unknown
          argument 1: string
          argument 2: ChannelType<unknown, T1>
          argument 3?:
            reliability?: ['"best_available"', '"best_effort"', '"reliable"', '"unknown"']
            durability?: ['"best_available"', '"transient_local"', '"unknown"', '"volatile"']
            history?: ['"keep_all"', '"keep_last"', '"unknown"']
            depth?: number
            deadlineMs?: number
            lifespanMs?: number
            liveliness?: ['"automatic"', '"best_available"', '"manual_by_topic"', '"unknown"']
            livelinessLeaseMs?: number
          returns: TopicWriter<T1>
    declareTopic:
      ():
        - argument 1: TopicDescription
          returns: void
    write:
      ():
        - argument 1: BagMessage<TopicDescription>
          returns: void
    flush:
      ():
        - returns: Promise<void>
    close:
      ():
        - returns: Promise<void>
  type Loss:
    lost: number
    dropped: number
  type PlayOptions:
    allowCommands?: boolean
    remap?:
      "[string]": string
    rate?: number
    loop?: boolean
    startPaused?: boolean
    startOffsetMs?: number
    durationMs?: number
    delayMs?: number
    clockHz?: number
    onDamage?:
      ():
        - argument 1: BagError
          returns: void
    topics?: ReadonlyArray<string>
    regex?: RegExp
    excludeTopics?: ReadonlyArray<string>
    excludeRegex?: RegExp
  class Player:
    topics: ReadonlyArray<BagTopic>
    heldBack: ReadonlyArray<BagTopic>
    done: Promise<void>
    publishedCount: number
    droppedCount: number
    time: bigint
    paused: boolean
    rate: number
    setRate:
      ():
        - argument 1: number
          returns: void
    pause:
      ():
        - returns: void
    resume:
      ():
        - returns: void
    playNext:
      ():
        - returns: boolean
    stop:
      ():
        - returns: void
  type ReadOptions:
    topics?:
      is: ReadonlyArray
      <1>: [BagTopic, string]
    startTime?: bigint
    endTime?: bigint
    onDamage?:
      ():
        - argument 1: BagError
          returns: void
  type RecordOptions:
    includeHidden?: boolean
    onTopic?:
      ():
        - argument 1: TopicDescription
          returns: void
    topics?: ReadonlyArray<string>
    regex?: RegExp
    excludeTopics?: ReadonlyArray<string>
    excludeRegex?: RegExp
  type Recorder:
    messageCount: number
    losses:
      ():
        - returns: Map<string, Loss>
    stop:
      ():
        - argument 1?: number
          returns: Promise<boolean>
  type Recovery:
    messageCount: number
    endTime: bigint
    problems: ReadonlyArray<string>
  type TopicDescription:
    name: string
    typeName: string
    typeHash: string
    format: string
    qos: ReadonlyArray<QosProfile>
    definition?:
      encoding: string
      text: string
  type TopicSelection:
    topics?: ReadonlyArray<string>
    regex?: RegExp
    excludeTopics?: ReadonlyArray<string>
    excludeRegex?: RegExp
  type TopicWriter:
    type argument 1: unknown
    definition:
      write:
        ():
          - argument 1: T1
            argument 2?: bigint
            returns: void
  type WriteOptions:
    compression?: ['"none"', '"zstd_fast"', '"zstd_small"']
    splitBytes?: number
    splitMs?: number
    customData?:
      "[string]": string
  value createBag:
    ():
      - argument 1: string
        argument 2?: WriteOptions
        returns: Promise<BagWriter>
  value decodeMessage:
    ():
      - argument 1: BagMessage<TopicDescription>
        returns: unknown
  value openBag:
    ():
      - argument 1: string
        returns: Promise<Bag>
  value playBag:
    ():
      - argument 1: Node
        argument 2: Bag
        argument 3?: PlayOptions
        returns: Player
  value readBagInfo:
    ():
      - argument 1: string
        returns: Promise<BagInfo>
  value recordBag:
    ():
      - argument 1: Node
        argument 2: BagWriter
        argument 3?: RecordOptions
        returns: Recorder
  value recoverBag:
    ():
      - argument 1: string
        argument 2: string
        argument 3?:
          signal?: AbortSignal
        returns: Promise<Recovery>
  value typeOfTopic:
    ():
      - argument 1: TopicDescription
        returns: [MessageType<Message>, undefined]
bogie/channels:
  class ChannelError:
    name: string
    code: ['"limit"', '"malformed"', '"schema"', '"unsupported"']
  value ChannelError:
    new():
      - argument 1: ['"limit"', '"malformed"', '"schema"', '"unsupported"']
        argument 2: string
        returns: ChannelError
  type ChannelErrorCode: ['"limit"', '"malformed"', '"schema"', '"unsupported"']
  type ChannelType:
    type argument 1?: unknown
    type argument 2?: unknown
    definition:
      kind: '"channel"'
      name: string
      hash: string
      encode:
        ():
          - argument 1: T2
            returns: Uint8Array<ArrayBufferLike>
      decode:
        ():
          - argument 1: Uint8Array<ArrayBufferLike>
            returns: T1
  type Infer:
    type argument 1: unknown
    definition: (computed)
  type Schema:
    type argument 1: unknown
    definition:
      ~standard:
        version: "1"
        vendor: string
        validate:
          ():
            - argument 1: unknown
              returns:
                - value: T1
                  issues?: undefined
                - issues:
                    is: ReadonlyArray
                    <1>:
                      message: string
                      path?:
                        is: ReadonlyArray
                        <1>:
                          - number
                          - string
                          - symbol
                          - key: [number, string, symbol]
        types?:
          input: T1
          output: T1
  type StandardSchema:
    type argument 1?: unknown
    type argument 2?: unknown
    definition:
      ~standard:
        version: "1"
        vendor: string
        validate:
          ():
            - argument 1: unknown
              returns:
                - is: Promise
                  <1>:
                    - value: T2
                      issues?: undefined
                    - issues:
                        is: ReadonlyArray
                        <1>:
                          message: string
                          path?:
                            is: ReadonlyArray
                            <1>:
                              - number
                              - string
                              - symbol
                              - key: [number, string, symbol]
                - value: T2
                  issues?: undefined
                - issues:
                    is: ReadonlyArray
                    <1>:
                      message: string
                      path?:
                        is: ReadonlyArray
                        <1>:
                          - number
                          - string
                          - symbol
                          - key: [number, string, symbol]
        types?:
          input: T1
          output: T2
  value decodeCbor:
    ():
      - argument 1: Uint8Array<ArrayBufferLike>
        returns: unknown
  value defineChannel:
    ():
      - type argument 1: unknown
        type argument 2: unknown
        argument 1: string
        argument 2: StandardSchema<T1, T2>
        returns: ChannelType<T2, T1>
  value encodeCbor:
    ():
      - argument 1: unknown
        returns: Uint8Array<ArrayBufferLike>
  value schema:
    array (writable):
      ():
        - type argument 1: unknown
          argument 1: Schema<T1>
          returns: Schema<ReadonlyArray<T1>>
    bigint (writable): Schema<bigint>
    boolean (writable): Schema<boolean>
    bytes (writable): Schema<Uint8Array<ArrayBufferLike>>
    integer (writable): Schema<number>
    nullable (writable):
      ():
        - type argument 1: unknown
          argument 1: Schema<T1>
          returns:
            is: Schema
            <1>: [T1, "null"]
    number (writable): Schema<number>
    object (writable):
      ():
        - type argument 1:
            "[string]": Schema<unknown>
          argument 1: T1
          returns:
            is: Schema
            <1>: {}
    oneOf (writable):
      ():
        - type argument 1: [boolean, number, string]
          arguments from 1?: ReadonlyArray<T1>
          returns: Schema<T1>
    optional (writable):
      ():
        - type argument 1: unknown
          argument 1: Schema<T1>
          returns:
            is: Schema
            <1>: [T1, undefined]
    record (writable):
      ():
        - type argument 1: unknown
          argument 1: Schema<T1>
          returns:
            is: Schema
            <1>:
              "[string]": T1
    string (writable): Schema<string>
    unknown (writable): Schema<unknown>
bogie/diagnostics:
  type DiagnosticLevel: ['"error"', '"ok"', '"stale"', '"warn"']
  type DiagnosticReport:
    level: ['"error"', '"ok"', '"stale"', '"warn"']
    message?: string
    values?:
      "[string]": [bigint, boolean, number, string]
  class DiagnosticUpdater:
    hardwareId (writable): string
    add:
      ():
        - argument 1: string
          argument 2:
            ():
              - returns: DiagnosticReport
          returns: Handle
    forceUpdate:
      ():
        - returns: void
    broadcast:
      ():
        - argument 1: ['"error"', '"ok"', '"stale"', '"warn"']
          argument 2: string
          returns: void
    destroy:
      ():
        - returns: void
  value DiagnosticUpdater:
    new():
      - argument 1: Node
        argument 2?: DiagnosticUpdaterOptions
        returns: DiagnosticUpdater
  type DiagnosticUpdaterOptions:
    hardwareId?: string
    periodMs?: number
bogie/drive:
  type DriveCommand:
    speeds: ReadonlyTuple<number, number, number, number>
    angles: ["ReadonlyTuple<number, number, number, number>", undefined]
    acknowledge: boolean
  type DriveControl:
    gear: number
    mode: ['"standard"', '"tank"']
    step:
      ():
        - argument 1: [Pad, "null", undefined]
          argument 2: number
          returns: DriveCommand
  type DriveControlParameters:
    gear_rpm (writable): ReadonlyArray<number>
    throttle_rate (writable): number
    coast_rate (writable): number
    downshift_rate (writable): number
    smoothing_time (writable): number
    deadzone (writable): number
    pivot_rpm (writable): number
  type DriveMode: ['"standard"', '"tank"']
  type Pad:
    x_button?: number
    o_button?: number
    triangle_button?: number
    square_button?: number
    l1_button?: number
    r1_button?: number
    l2_button?: number
    r2_button?: number
    select_button?: number
    start_button?: number
    home_button?: number
    l3_button?: number
    r3_button?: number
    l_stick_x?: number
    l_stick_y?: number
    l_stick_analog?: number
    r_stick_x?: number
    r_stick_y?: number
    r_stick_analog?: number
    d_pad_x?: number
    d_pad_y?: number
  value createDriveControl:
    ():
      - argument 1?:
          gear_rpm (writable)?: ReadonlyArray<number>
          throttle_rate (writable)?: number
          coast_rate (writable)?: number
          downshift_rate (writable)?: number
          smoothing_time (writable)?: number
          deadzone (writable)?: number
          pivot_rpm (writable)?: number
        returns: DriveControl
bogie/effect:
  type CallError:
    - _tag: '"CdrError"'
    - _tag: '"DestroyedError"'
    - _tag: '"InvalidArgumentError"'
    - _tag: '"RouterLostError"'
    - _tag: '"ServerLostError"'
    - _tag: '"ServiceFailedError"'
    - _tag: '"ServiceUnavailableError"'
    - _tag: '"TimeoutError"'
  value RosContext: Service<Context, Context>
  value RosNode: Service<Node, Node>
  value call:
    ():
      - type argument 1: unknown
        type argument 2: unknown
        argument 1: Client<T1, T2>
        argument 2: MessageInput<T1>
        argument 3?:
          timeoutMs?: number
        returns:
          is: Effect
          <1>: T2
          <2>:
            - _tag: '"CdrError"'
            - _tag: '"DestroyedError"'
            - _tag: '"InvalidArgumentError"'
            - _tag: '"RouterLostError"'
            - _tag: '"ServerLostError"'
            - _tag: '"ServiceFailedError"'
            - _tag: '"ServiceUnavailableError"'
            - _tag: '"TimeoutError"'
          <3>: never
  value contextLayer:
    ():
      - argument 1?: InitOptions
        returns: Layer<Context, Error, never>
  value create:
    ():
      - type argument 1:
          destroy:
            ():
              - returns: void
        argument 1:
          ():
            - argument 1: Node
              returns: T1
        returns:
          is: Effect
          <1>: T1
          <2>: Error
          <3>: [Node, Scope]
  value messages:
    ():
      - type argument 1: unknown
        argument 1: MessageType<T1>
        argument 2: string
        argument 3?: [SubscriptionOptions, number]
        returns: Stream<T1, Error, Node>
  value nodeLayer:
    ():
      - argument 1: string
        argument 2?: NodeOptions
        returns: Layer<Node, Error, Context>
  value stream:
    ():
      - type argument 1: unknown
        argument 1:
          ():
            - argument 1: Node
              returns: Subscription<T1>
        returns: Stream<T1, Error, Node>
  value waitForService:
    ():
      - type argument 1: unknown
        type argument 2: unknown
        argument 1: Client<T1, T2>
        argument 2?:
          timeoutMs?: number
        returns:
          is: Effect
          <1>: void
          <2>:
            - _tag: '"CdrError"'
            - _tag: '"DestroyedError"'
            - _tag: '"InvalidArgumentError"'
            - _tag: '"RouterLostError"'
            - _tag: '"ServerLostError"'
            - _tag: '"ServiceFailedError"'
            - _tag: '"ServiceUnavailableError"'
            - _tag: '"TimeoutError"'
          <3>: never
bogie/launch:
  type Action:
    - kind: '"node"'
      options: bogie/launch.NodeOptions
    - kind: '"executable"'
      options: ExecutableOptions
    - kind: '"group"'
      options: GroupOptions
      actions: Actions
    - kind: '"include"'
      file: [LaunchDescription, string]
      args:
        "[string]": [boolean, number, string]
    - kind: '"timer"'
      delayMs: number
      actions: Actions
    - kind: ['"log"', '"shutdown"']
      text: string
    - kind: '"waitUntilReady"'
  type Actions:
    is: ReadonlyArray
    <1>:
      - Actions
      - "false"
      - "null"
      - undefined
      - kind: '"node"'
        options: bogie/launch.NodeOptions
      - kind: '"executable"'
        options: ExecutableOptions
      - kind: '"group"'
        options: GroupOptions
        actions: Actions
      - kind: '"include"'
        file: [LaunchDescription, string]
        args:
          "[string]": [boolean, number, string]
      - kind: '"timer"'
        delayMs: number
        actions: Actions
      - kind: ['"log"', '"shutdown"']
        text: string
      - kind: '"waitUntilReady"'
  type ArgumentDeclaration:
    default?: [boolean, number, string]
    description?: string
    choices?: ReadonlyArray<string>
  type ArgumentDeclarations:
    "[string]": ArgumentDeclaration
  type ArgumentValues:
    "[string]": [boolean, number, string]
  type Double:
    double: number
  type Environment:
    "[string]": [string, undefined]
  type ExecutableOptions:
    command: string
    args?: ReadonlyArray<string>
    label?: string
    env?:
      "[string]": [string, undefined]
    cwd?: string
    prefix?: ReadonlyArray<string>
    output?: ['"log"', '"screen"']
    respawn?: boolean
    respawnDelayMs?: number
    respawnMaxRetries?: number
    onExit?: '"shutdown"'
    ready?: RegExp
    readyTimeoutMs?: number
    sigtermTimeoutMs?: number
    sigkillTimeoutMs?: number
  type GroupOptions:
    namespace?: string
    parameters?:
      - Parameters
      - string
      - is: ReadonlyArray
        <1>: [Parameters, string]
    remaps?:
      "[string]": string
    env?:
      "[string]": [string, undefined]
  type LaunchContext:
    type argument 1?:
      "[string]": ArgumentDeclaration
    definition:
      args:
        "[string]": (computed)
      env:
        "[string]": [string, undefined]
      logDir: string
      share:
        ():
          - argument 1: string
            arguments from 2?: Array<string>
            returns: string
      command:
        ():
          - argument 1: string
            arguments from 2?: Array<string>
            returns: Promise<string>
  type LaunchDefinition:
    type argument 1:
      "[string]": ArgumentDeclaration
    definition:
      arguments?: T1
      actions:
        - Actions
        - ():
            - argument 1: LaunchContext<T1>
              returns: [Actions, Promise<Actions>]
  type LaunchDescription:
    kind: '"launch"'
    arguments:
      "[string]": ArgumentDeclaration
    actions:
      ():
        - argument 1:
            env:
              "[string]": [string, undefined]
            logDir: string
            share (writable):
              ():
                - argument 1: string
                  arguments from 2?: Array<string>
                  returns: string
            command (writable):
              ():
                - argument 1: string
                  arguments from 2?: Array<string>
                  returns: Promise<string>
            args: object
          returns: [Actions, Promise<Actions>]
  type NodeOptions:
    package: string
    executable: string
    name?: string
    namespace?: string
    parameters?:
      - Parameters
      - string
      - is: ReadonlyArray
        <1>: [Parameters, string]
    remaps?:
      "[string]": string
    rosArgs?: ReadonlyArray<string>
    args?: ReadonlyArray<string>
    label?: string
    env?:
      "[string]": [string, undefined]
    cwd?: string
    prefix?: ReadonlyArray<string>
    output?: ['"log"', '"screen"']
    respawn?: boolean
    respawnDelayMs?: number
    respawnMaxRetries?: number
    onExit?: '"shutdown"'
    ready?: RegExp
    readyTimeoutMs?: number
    sigtermTimeoutMs?: number
    sigkillTimeoutMs?: number
  type ParameterSources:
    - Parameters
    - string
    - is: ReadonlyArray
      <1>: [Parameters, string]
  type Parameters:
    "[string]":
      - Double
      - Parameters
      - bigint
      - boolean
      - number
      - string
      - undefined
      - is: ReadonlyArray
        <1>: [Double, bigint, boolean, number, string]
  type ProcessOptions:
    args?: ReadonlyArray<string>
    label?: string
    env?:
      "[string]": [string, undefined]
    cwd?: string
    prefix?: ReadonlyArray<string>
    output?: ['"log"', '"screen"']
    respawn?: boolean
    respawnDelayMs?: number
    respawnMaxRetries?: number
    onExit?: '"shutdown"'
    ready?: RegExp
    readyTimeoutMs?: number
    sigtermTimeoutMs?: number
    sigkillTimeoutMs?: number
  value defineLaunch:
    ():
      - type argument 1?:
          "[string]": ArgumentDeclaration
        argument 1: LaunchDefinition<T1>
        returns: LaunchDescription
  value double:
    ():
      - argument 1: number
        returns: Double
  value executable:
    ():
      - argument 1: ExecutableOptions
        returns:
          - kind: '"node"'
            options: bogie/launch.NodeOptions
          - kind: '"executable"'
            options: ExecutableOptions
          - kind: '"group"'
            options: GroupOptions
            actions: Actions
          - kind: '"include"'
            file: [LaunchDescription, string]
            args:
              "[string]": [boolean, number, string]
          - kind: '"timer"'
            delayMs: number
            actions: Actions
          - kind: ['"log"', '"shutdown"']
            text: string
          - kind: '"waitUntilReady"'
  value group:
    ():
      - argument 1: GroupOptions
        argument 2: Actions
        returns:
          - kind: '"node"'
            options: bogie/launch.NodeOptions
          - kind: '"executable"'
            options: ExecutableOptions
          - kind: '"group"'
            options: GroupOptions
            actions: Actions
          - kind: '"include"'
            file: [LaunchDescription, string]
            args:
              "[string]": [boolean, number, string]
          - kind: '"timer"'
            delayMs: number
            actions: Actions
          - kind: ['"log"', '"shutdown"']
            text: string
          - kind: '"waitUntilReady"'
  value include:
    ():
      - argument 1: [LaunchDescription, string]
        argument 2?:
          "[string]": [boolean, number, string]
        returns:
          - kind: '"node"'
            options: bogie/launch.NodeOptions
          - kind: '"executable"'
            options: ExecutableOptions
          - kind: '"group"'
            options: GroupOptions
            actions: Actions
          - kind: '"include"'
            file: [LaunchDescription, string]
            args:
              "[string]": [boolean, number, string]
          - kind: '"timer"'
            delayMs: number
            actions: Actions
          - kind: ['"log"', '"shutdown"']
            text: string
          - kind: '"waitUntilReady"'
  value log:
    ():
      - argument 1: string
        returns:
          - kind: '"node"'
            options: bogie/launch.NodeOptions
          - kind: '"executable"'
            options: ExecutableOptions
          - kind: '"group"'
            options: GroupOptions
            actions: Actions
          - kind: '"include"'
            file: [LaunchDescription, string]
            args:
              "[string]": [boolean, number, string]
          - kind: '"timer"'
            delayMs: number
            actions: Actions
          - kind: ['"log"', '"shutdown"']
            text: string
          - kind: '"waitUntilReady"'
  value node:
    ():
      - argument 1: bogie/launch.NodeOptions
        returns:
          - kind: '"node"'
            options: bogie/launch.NodeOptions
          - kind: '"executable"'
            options: ExecutableOptions
          - kind: '"group"'
            options: GroupOptions
            actions: Actions
          - kind: '"include"'
            file: [LaunchDescription, string]
            args:
              "[string]": [boolean, number, string]
          - kind: '"timer"'
            delayMs: number
            actions: Actions
          - kind: ['"log"', '"shutdown"']
            text: string
          - kind: '"waitUntilReady"'
  value shutdown:
    ():
      - argument 1?: string
        returns:
          - kind: '"node"'
            options: bogie/launch.NodeOptions
          - kind: '"executable"'
            options: ExecutableOptions
          - kind: '"group"'
            options: GroupOptions
            actions: Actions
          - kind: '"include"'
            file: [LaunchDescription, string]
            args:
              "[string]": [boolean, number, string]
          - kind: '"timer"'
            delayMs: number
            actions: Actions
          - kind: ['"log"', '"shutdown"']
            text: string
          - kind: '"waitUntilReady"'
  value timer:
    ():
      - argument 1: number
        argument 2: Actions
        returns:
          - kind: '"node"'
            options: bogie/launch.NodeOptions
          - kind: '"executable"'
            options: ExecutableOptions
          - kind: '"group"'
            options: GroupOptions
            actions: Actions
          - kind: '"include"'
            file: [LaunchDescription, string]
            args:
              "[string]": [boolean, number, string]
          - kind: '"timer"'
            delayMs: number
            actions: Actions
          - kind: ['"log"', '"shutdown"']
            text: string
          - kind: '"waitUntilReady"'
  value waitUntilReady:
    ():
      - returns:
          - kind: '"node"'
            options: bogie/launch.NodeOptions
          - kind: '"executable"'
            options: ExecutableOptions
          - kind: '"group"'
            options: GroupOptions
            actions: Actions
          - kind: '"include"'
            file: [LaunchDescription, string]
            args:
              "[string]": [boolean, number, string]
          - kind: '"timer"'
            delayMs: number
            actions: Actions
          - kind: ['"log"', '"shutdown"']
            text: string
          - kind: '"waitUntilReady"'
bogie/luci:
  type InputSource: ["0", "1", "2", "3", "4", "5"]
  value InputSource:
    RampAssist: "0"
    AutonomousRemote: "1"
    WDI: "2"
    ChairVirtual: "3"
    ChairPhysical: "4"
    SharedRemote: "5"
  type ScalingParameters:
    scaling_mode?: ['"clamp"', '"multiply"']
  type Stick:
    forward_back: number
    left_right: number
    input_source?: number
  type Zone: ["0", "1", "2", "3", "4", "5", "6", "7", "8"]
  value Zone:
    Front: "0"
    FrontLeft: "1"
    FrontRight: "2"
    Left: "3"
    Right: "4"
    BackLeft: "5"
    BackRight: "6"
    Back: "7"
    Origin: "8"
  value scaleJoystick:
    ():
      - argument 1: Stick
        argument 2:
          - undefined
          - front_fb?: number
            front_rl?: number
            front_right_fb?: number
            front_right_rl?: number
            front_left_fb?: number
            front_left_rl?: number
            right_fb?: number
            right_rl?: number
            left_fb?: number
            left_rl?: number
            back_right_fb?: number
            back_right_rl?: number
            back_left_fb?: number
            back_left_rl?: number
            back_fb?: number
            back_rl?: number
        argument 3?: ScalingParameters
        returns: LuciJoystickScaling
  value zoneOf:
    ():
      - argument 1: number
        argument 2: number
        returns: ["0", "1", "2", "3", "4", "5", "6", "7", "8"]
bogie/msgs:
  type ActionType:
    type argument 1?: unknown
    type argument 2?: unknown
    type argument 3?: unknown
    definition:
      Goal: MessageType<T1>
      Result: MessageType<T2>
      Feedback: MessageType<T3>
      kind: '"action"'
      SendGoal:
        is: ServiceType
        <1>:
          goal_id (writable):
            uuid (writable): Uint8Array<ArrayBufferLike>
          goal (writable): T1
        <2>:
          accepted (writable): boolean
          stamp (writable):
            sec (writable): number
            nanosec (writable): number
      GetResult:
        is: ServiceType
        <1>:
          goal_id (writable):
            uuid (writable): Uint8Array<ArrayBufferLike>
        <2>:
          status (writable): number
          result (writable): T2
      FeedbackMessage:
        is: MessageType
        <1>:
          goal_id (writable):
            uuid (writable): Uint8Array<ArrayBufferLike>
          feedback (writable): T3
      name: string
      hash: string
      description:
        root:
          name: string
          fields:
            is: ReadonlyArray
            <1>:
              name: string
              type: string
              stringBound?: number
              array?:
                - kind: ['"bounded"', '"fixed"']
                  size: number
                - kind: '"unbounded"'
              default?:
                - bigint
                - boolean
                - number
                - string
                - is: ReadonlyArray
                  <1>: [bigint, boolean, number, string]
              comment?: string
              place?:
                file: string
                line?: number
          constants?:
            is: ReadonlyArray
            <1>:
              name: string
              type:
                [
                  '"bool"',
                  '"byte"',
                  '"char"',
                  '"float32"',
                  '"float64"',
                  '"int16"',
                  '"int32"',
                  '"int64"',
                  '"int8"',
                  '"string"',
                  '"uint16"',
                  '"uint32"',
                  '"uint64"',
                  '"uint8"',
                  '"wchar"',
                  '"wstring"',
                ]
              value: [bigint, boolean, number, string]
              comment?: string
          comment?: string
        referenced:
          is: ReadonlyArray
          <1>:
            name: string
            fields:
              is: ReadonlyArray
              <1>:
                name: string
                type: string
                stringBound?: number
                array?:
                  - kind: ['"bounded"', '"fixed"']
                    size: number
                  - kind: '"unbounded"'
                default?:
                  - bigint
                  - boolean
                  - number
                  - string
                  - is: ReadonlyArray
                    <1>: [bigint, boolean, number, string]
                comment?: string
                place?:
                  file: string
                  line?: number
            constants?:
              is: ReadonlyArray
              <1>:
                name: string
                type:
                  [
                    '"bool"',
                    '"byte"',
                    '"char"',
                    '"float32"',
                    '"float64"',
                    '"int16"',
                    '"int32"',
                    '"int64"',
                    '"int8"',
                    '"string"',
                    '"uint16"',
                    '"uint32"',
                    '"uint64"',
                    '"uint8"',
                    '"wchar"',
                    '"wstring"',
                  ]
                value: [bigint, boolean, number, string]
                comment?: string
            comment?: string
  class CdrError:
    name: '"CdrError"'
    code:
      ['"bound"', '"header"', '"limit"', '"malformed"', '"range"', '"truncated"', '"type"', '"unknown-field"']
    typeName: string
    path: string
  value CdrError:
    new():
      - argument 1:
          [
            '"bound"',
            '"header"',
            '"limit"',
            '"malformed"',
            '"range"',
            '"truncated"',
            '"type"',
            '"unknown-field"',
          ]
        argument 2: string
        argument 3: string
        argument 4: string
        returns: CdrError
  type CdrErrorCode:
    ['"bound"', '"header"', '"limit"', '"malformed"', '"range"', '"truncated"', '"type"', '"unknown-field"']
  type InterfaceType:
    ["ActionType<Message, Message, Message>", MessageType<Message>, "ServiceType<Message, Message>"]
  type Message:
    "[string]": unknown
  type MessageInput:
    type argument 1: unknown
    definition: [(computed), T1]
  type MessageType:
    type argument 1?: unknown
    definition:
      kind: '"message"'
      create:
        ():
          - argument 1?: [(computed), T1]
            returns: T1
      encode:
        ():
          - argument 1: MessageInput<T1>
            returns: Uint8Array<ArrayBufferLike>
      decode:
        ():
          - argument 1: Uint8Array<ArrayBufferLike>
            returns: T1
      view?:
        ():
          - argument 1: Uint8Array<ArrayBufferLike>
            returns: T1
      name: string
      hash: string
      description:
        root:
          name: string
          fields:
            is: ReadonlyArray
            <1>:
              name: string
              type: string
              stringBound?: number
              array?:
                - kind: ['"bounded"', '"fixed"']
                  size: number
                - kind: '"unbounded"'
              default?:
                - bigint
                - boolean
                - number
                - string
                - is: ReadonlyArray
                  <1>: [bigint, boolean, number, string]
              comment?: string
              place?:
                file: string
                line?: number
          constants?:
            is: ReadonlyArray
            <1>:
              name: string
              type:
                [
                  '"bool"',
                  '"byte"',
                  '"char"',
                  '"float32"',
                  '"float64"',
                  '"int16"',
                  '"int32"',
                  '"int64"',
                  '"int8"',
                  '"string"',
                  '"uint16"',
                  '"uint32"',
                  '"uint64"',
                  '"uint8"',
                  '"wchar"',
                  '"wstring"',
                ]
              value: [bigint, boolean, number, string]
              comment?: string
          comment?: string
        referenced:
          is: ReadonlyArray
          <1>:
            name: string
            fields:
              is: ReadonlyArray
              <1>:
                name: string
                type: string
                stringBound?: number
                array?:
                  - kind: ['"bounded"', '"fixed"']
                    size: number
                  - kind: '"unbounded"'
                default?:
                  - bigint
                  - boolean
                  - number
                  - string
                  - is: ReadonlyArray
                    <1>: [bigint, boolean, number, string]
                comment?: string
                place?:
                  file: string
                  line?: number
            constants?:
              is: ReadonlyArray
              <1>:
                name: string
                type:
                  [
                    '"bool"',
                    '"byte"',
                    '"char"',
                    '"float32"',
                    '"float64"',
                    '"int16"',
                    '"int32"',
                    '"int64"',
                    '"int8"',
                    '"string"',
                    '"uint16"',
                    '"uint32"',
                    '"uint64"',
                    '"uint8"',
                    '"wchar"',
                    '"wstring"',
                  ]
                value: [bigint, boolean, number, string]
                comment?: string
            comment?: string
  type ServiceType:
    type argument 1?: unknown
    type argument 2?: unknown
    definition:
      Request: MessageType<T1>
      Response: MessageType<T2>
      kind: '"service"'
      Event:
        is: MessageType
        <1>:
          info (writable):
            event_type (writable): number
            stamp (writable):
              sec (writable): number
              nanosec (writable): number
            client_gid (writable): Uint8Array<ArrayBufferLike>
            sequence_number (writable): bigint
          request (writable): Array<T1>
          response (writable): Array<T2>
      name: string
      hash: string
      description:
        root:
          name: string
          fields:
            is: ReadonlyArray
            <1>:
              name: string
              type: string
              stringBound?: number
              array?:
                - kind: ['"bounded"', '"fixed"']
                  size: number
                - kind: '"unbounded"'
              default?:
                - bigint
                - boolean
                - number
                - string
                - is: ReadonlyArray
                  <1>: [bigint, boolean, number, string]
              comment?: string
              place?:
                file: string
                line?: number
          constants?:
            is: ReadonlyArray
            <1>:
              name: string
              type:
                [
                  '"bool"',
                  '"byte"',
                  '"char"',
                  '"float32"',
                  '"float64"',
                  '"int16"',
                  '"int32"',
                  '"int64"',
                  '"int8"',
                  '"string"',
                  '"uint16"',
                  '"uint32"',
                  '"uint64"',
                  '"uint8"',
                  '"wchar"',
                  '"wstring"',
                ]
              value: [bigint, boolean, number, string]
              comment?: string
          comment?: string
        referenced:
          is: ReadonlyArray
          <1>:
            name: string
            fields:
              is: ReadonlyArray
              <1>:
                name: string
                type: string
                stringBound?: number
                array?:
                  - kind: ['"bounded"', '"fixed"']
                    size: number
                  - kind: '"unbounded"'
                default?:
                  - bigint
                  - boolean
                  - number
                  - string
                  - is: ReadonlyArray
                    <1>: [bigint, boolean, number, string]
                comment?: string
                place?:
                  file: string
                  line?: number
            constants?:
              is: ReadonlyArray
              <1>:
                name: string
                type:
                  [
                    '"bool"',
                    '"byte"',
                    '"char"',
                    '"float32"',
                    '"float64"',
                    '"int16"',
                    '"int32"',
                    '"int64"',
                    '"int8"',
                    '"string"',
                    '"uint16"',
                    '"uint32"',
                    '"uint64"',
                    '"uint8"',
                    '"wchar"',
                    '"wstring"',
                  ]
                value: [bigint, boolean, number, string]
                comment?: string
            comment?: string
  type WithConstants:
    type argument 1: unknown
    type argument 2: unknown
    definition: AllOf<MessageType<T1>, T2>
  value defineAction:
    ():
      - type argument 1:
          Feedback (writable):
            description:
              root:
                name: string
                fields:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type: string
                    stringBound?: number
                    array?:
                      - kind: ['"bounded"', '"fixed"']
                        size: number
                      - kind: '"unbounded"'
                    default?:
                      - bigint
                      - boolean
                      - number
                      - string
                      - is: ReadonlyArray
                        <1>: [bigint, boolean, number, string]
                    comment?: string
                    place?:
                      file: string
                      line?: number
                constants?:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type:
                      [
                        '"bool"',
                        '"byte"',
                        '"char"',
                        '"float32"',
                        '"float64"',
                        '"int16"',
                        '"int32"',
                        '"int64"',
                        '"int8"',
                        '"string"',
                        '"uint16"',
                        '"uint32"',
                        '"uint64"',
                        '"uint8"',
                        '"wchar"',
                        '"wstring"',
                      ]
                    value: [bigint, boolean, number, string]
                    comment?: string
                comment?: string
              referenced:
                is: ReadonlyArray
                <1>:
                  name: string
                  fields:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type: string
                      stringBound?: number
                      array?:
                        - kind: ['"bounded"', '"fixed"']
                          size: number
                        - kind: '"unbounded"'
                      default?:
                        - bigint
                        - boolean
                        - number
                        - string
                        - is: ReadonlyArray
                          <1>: [bigint, boolean, number, string]
                      comment?: string
                      place?:
                        file: string
                        line?: number
                  constants?:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type:
                        [
                          '"bool"',
                          '"byte"',
                          '"char"',
                          '"float32"',
                          '"float64"',
                          '"int16"',
                          '"int32"',
                          '"int64"',
                          '"int8"',
                          '"string"',
                          '"uint16"',
                          '"uint32"',
                          '"uint64"',
                          '"uint8"',
                          '"wchar"',
                          '"wstring"',
                        ]
                      value: [bigint, boolean, number, string]
                      comment?: string
                  comment?: string
            name?: string
          FeedbackMessage (writable):
            description:
              root:
                name: string
                fields:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type: string
                    stringBound?: number
                    array?:
                      - kind: ['"bounded"', '"fixed"']
                        size: number
                      - kind: '"unbounded"'
                    default?:
                      - bigint
                      - boolean
                      - number
                      - string
                      - is: ReadonlyArray
                        <1>: [bigint, boolean, number, string]
                    comment?: string
                    place?:
                      file: string
                      line?: number
                constants?:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type:
                      [
                        '"bool"',
                        '"byte"',
                        '"char"',
                        '"float32"',
                        '"float64"',
                        '"int16"',
                        '"int32"',
                        '"int64"',
                        '"int8"',
                        '"string"',
                        '"uint16"',
                        '"uint32"',
                        '"uint64"',
                        '"uint8"',
                        '"wchar"',
                        '"wstring"',
                      ]
                    value: [bigint, boolean, number, string]
                    comment?: string
                comment?: string
              referenced:
                is: ReadonlyArray
                <1>:
                  name: string
                  fields:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type: string
                      stringBound?: number
                      array?:
                        - kind: ['"bounded"', '"fixed"']
                          size: number
                        - kind: '"unbounded"'
                      default?:
                        - bigint
                        - boolean
                        - number
                        - string
                        - is: ReadonlyArray
                          <1>: [bigint, boolean, number, string]
                      comment?: string
                      place?:
                        file: string
                        line?: number
                  constants?:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type:
                        [
                          '"bool"',
                          '"byte"',
                          '"char"',
                          '"float32"',
                          '"float64"',
                          '"int16"',
                          '"int32"',
                          '"int64"',
                          '"int8"',
                          '"string"',
                          '"uint16"',
                          '"uint32"',
                          '"uint64"',
                          '"uint8"',
                          '"wchar"',
                          '"wstring"',
                        ]
                      value: [bigint, boolean, number, string]
                      comment?: string
                  comment?: string
            name?: string
          GetResult (writable):
            description:
              root:
                name: string
                fields:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type: string
                    stringBound?: number
                    array?:
                      - kind: ['"bounded"', '"fixed"']
                        size: number
                      - kind: '"unbounded"'
                    default?:
                      - bigint
                      - boolean
                      - number
                      - string
                      - is: ReadonlyArray
                        <1>: [bigint, boolean, number, string]
                    comment?: string
                    place?:
                      file: string
                      line?: number
                constants?:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type:
                      [
                        '"bool"',
                        '"byte"',
                        '"char"',
                        '"float32"',
                        '"float64"',
                        '"int16"',
                        '"int32"',
                        '"int64"',
                        '"int8"',
                        '"string"',
                        '"uint16"',
                        '"uint32"',
                        '"uint64"',
                        '"uint8"',
                        '"wchar"',
                        '"wstring"',
                      ]
                    value: [bigint, boolean, number, string]
                    comment?: string
                comment?: string
              referenced:
                is: ReadonlyArray
                <1>:
                  name: string
                  fields:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type: string
                      stringBound?: number
                      array?:
                        - kind: ['"bounded"', '"fixed"']
                          size: number
                        - kind: '"unbounded"'
                      default?:
                        - bigint
                        - boolean
                        - number
                        - string
                        - is: ReadonlyArray
                          <1>: [bigint, boolean, number, string]
                      comment?: string
                      place?:
                        file: string
                        line?: number
                  constants?:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type:
                        [
                          '"bool"',
                          '"byte"',
                          '"char"',
                          '"float32"',
                          '"float64"',
                          '"int16"',
                          '"int32"',
                          '"int64"',
                          '"int8"',
                          '"string"',
                          '"uint16"',
                          '"uint32"',
                          '"uint64"',
                          '"uint8"',
                          '"wchar"',
                          '"wstring"',
                        ]
                      value: [bigint, boolean, number, string]
                      comment?: string
                  comment?: string
            name?: string
          Goal (writable):
            description:
              root:
                name: string
                fields:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type: string
                    stringBound?: number
                    array?:
                      - kind: ['"bounded"', '"fixed"']
                        size: number
                      - kind: '"unbounded"'
                    default?:
                      - bigint
                      - boolean
                      - number
                      - string
                      - is: ReadonlyArray
                        <1>: [bigint, boolean, number, string]
                    comment?: string
                    place?:
                      file: string
                      line?: number
                constants?:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type:
                      [
                        '"bool"',
                        '"byte"',
                        '"char"',
                        '"float32"',
                        '"float64"',
                        '"int16"',
                        '"int32"',
                        '"int64"',
                        '"int8"',
                        '"string"',
                        '"uint16"',
                        '"uint32"',
                        '"uint64"',
                        '"uint8"',
                        '"wchar"',
                        '"wstring"',
                      ]
                    value: [bigint, boolean, number, string]
                    comment?: string
                comment?: string
              referenced:
                is: ReadonlyArray
                <1>:
                  name: string
                  fields:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type: string
                      stringBound?: number
                      array?:
                        - kind: ['"bounded"', '"fixed"']
                          size: number
                        - kind: '"unbounded"'
                      default?:
                        - bigint
                        - boolean
                        - number
                        - string
                        - is: ReadonlyArray
                          <1>: [bigint, boolean, number, string]
                      comment?: string
                      place?:
                        file: string
                        line?: number
                  constants?:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type:
                        [
                          '"bool"',
                          '"byte"',
                          '"char"',
                          '"float32"',
                          '"float64"',
                          '"int16"',
                          '"int32"',
                          '"int64"',
                          '"int8"',
                          '"string"',
                          '"uint16"',
                          '"uint32"',
                          '"uint64"',
                          '"uint8"',
                          '"wchar"',
                          '"wstring"',
                        ]
                      value: [bigint, boolean, number, string]
                      comment?: string
                  comment?: string
            name?: string
          Result (writable):
            description:
              root:
                name: string
                fields:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type: string
                    stringBound?: number
                    array?:
                      - kind: ['"bounded"', '"fixed"']
                        size: number
                      - kind: '"unbounded"'
                    default?:
                      - bigint
                      - boolean
                      - number
                      - string
                      - is: ReadonlyArray
                        <1>: [bigint, boolean, number, string]
                    comment?: string
                    place?:
                      file: string
                      line?: number
                constants?:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type:
                      [
                        '"bool"',
                        '"byte"',
                        '"char"',
                        '"float32"',
                        '"float64"',
                        '"int16"',
                        '"int32"',
                        '"int64"',
                        '"int8"',
                        '"string"',
                        '"uint16"',
                        '"uint32"',
                        '"uint64"',
                        '"uint8"',
                        '"wchar"',
                        '"wstring"',
                      ]
                    value: [bigint, boolean, number, string]
                    comment?: string
                comment?: string
              referenced:
                is: ReadonlyArray
                <1>:
                  name: string
                  fields:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type: string
                      stringBound?: number
                      array?:
                        - kind: ['"bounded"', '"fixed"']
                          size: number
                        - kind: '"unbounded"'
                      default?:
                        - bigint
                        - boolean
                        - number
                        - string
                        - is: ReadonlyArray
                          <1>: [bigint, boolean, number, string]
                      comment?: string
                      place?:
                        file: string
                        line?: number
                  constants?:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type:
                        [
                          '"bool"',
                          '"byte"',
                          '"char"',
                          '"float32"',
                          '"float64"',
                          '"int16"',
                          '"int32"',
                          '"int64"',
                          '"int8"',
                          '"string"',
                          '"uint16"',
                          '"uint32"',
                          '"uint64"',
                          '"uint8"',
                          '"wchar"',
                          '"wstring"',
                        ]
                      value: [bigint, boolean, number, string]
                      comment?: string
                  comment?: string
            name?: string
          SendGoal (writable):
            description:
              root:
                name: string
                fields:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type: string
                    stringBound?: number
                    array?:
                      - kind: ['"bounded"', '"fixed"']
                        size: number
                      - kind: '"unbounded"'
                    default?:
                      - bigint
                      - boolean
                      - number
                      - string
                      - is: ReadonlyArray
                        <1>: [bigint, boolean, number, string]
                    comment?: string
                    place?:
                      file: string
                      line?: number
                constants?:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type:
                      [
                        '"bool"',
                        '"byte"',
                        '"char"',
                        '"float32"',
                        '"float64"',
                        '"int16"',
                        '"int32"',
                        '"int64"',
                        '"int8"',
                        '"string"',
                        '"uint16"',
                        '"uint32"',
                        '"uint64"',
                        '"uint8"',
                        '"wchar"',
                        '"wstring"',
                      ]
                    value: [bigint, boolean, number, string]
                    comment?: string
                comment?: string
              referenced:
                is: ReadonlyArray
                <1>:
                  name: string
                  fields:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type: string
                      stringBound?: number
                      array?:
                        - kind: ['"bounded"', '"fixed"']
                          size: number
                        - kind: '"unbounded"'
                      default?:
                        - bigint
                        - boolean
                        - number
                        - string
                        - is: ReadonlyArray
                          <1>: [bigint, boolean, number, string]
                      comment?: string
                      place?:
                        file: string
                        line?: number
                  constants?:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type:
                        [
                          '"bool"',
                          '"byte"',
                          '"char"',
                          '"float32"',
                          '"float64"',
                          '"int16"',
                          '"int32"',
                          '"int64"',
                          '"int8"',
                          '"string"',
                          '"uint16"',
                          '"uint32"',
                          '"uint64"',
                          '"uint8"',
                          '"wchar"',
                          '"wstring"',
                        ]
                      value: [bigint, boolean, number, string]
                      comment?: string
                  comment?: string
            name?: string
        argument 1: string
        argument 2: string
        argument 3: T1
        returns:
          is: AllOf
          <1>:
            name: string
            hash: string
            description:
              root:
                name: string
                fields:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type: string
                    stringBound?: number
                    array?:
                      - kind: ['"bounded"', '"fixed"']
                        size: number
                      - kind: '"unbounded"'
                    default?:
                      - bigint
                      - boolean
                      - number
                      - string
                      - is: ReadonlyArray
                        <1>: [bigint, boolean, number, string]
                    comment?: string
                    place?:
                      file: string
                      line?: number
                constants?:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type:
                      [
                        '"bool"',
                        '"byte"',
                        '"char"',
                        '"float32"',
                        '"float64"',
                        '"int16"',
                        '"int32"',
                        '"int64"',
                        '"int8"',
                        '"string"',
                        '"uint16"',
                        '"uint32"',
                        '"uint64"',
                        '"uint8"',
                        '"wchar"',
                        '"wstring"',
                      ]
                    value: [bigint, boolean, number, string]
                    comment?: string
                comment?: string
              referenced:
                is: ReadonlyArray
                <1>:
                  name: string
                  fields:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type: string
                      stringBound?: number
                      array?:
                        - kind: ['"bounded"', '"fixed"']
                          size: number
                        - kind: '"unbounded"'
                      default?:
                        - bigint
                        - boolean
                        - number
                        - string
                        - is: ReadonlyArray
                          <1>: [bigint, boolean, number, string]
                      comment?: string
                      place?:
                        file: string
                        line?: number
                  constants?:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type:
                        [
                          '"bool"',
                          '"byte"',
                          '"char"',
                          '"float32"',
                          '"float64"',
                          '"int16"',
                          '"int32"',
                          '"int64"',
                          '"int8"',
                          '"string"',
                          '"uint16"',
                          '"uint32"',
                          '"uint64"',
                          '"uint8"',
                          '"wchar"',
                          '"wstring"',
                        ]
                      value: [bigint, boolean, number, string]
                      comment?: string
                  comment?: string
            kind: '"action"'
          <2>: T1
  value defineMessage:
    ():
      - type argument 1: unknown
        type argument 2?: unknown
        argument 1: string
        argument 2:
          name: string
          fields:
            is: ReadonlyArray
            <1>:
              name: string
              type: string
              stringBound?: number
              array?:
                - kind: ['"bounded"', '"fixed"']
                  size: number
                - kind: '"unbounded"'
              default?:
                - bigint
                - boolean
                - number
                - string
                - is: ReadonlyArray
                  <1>: [bigint, boolean, number, string]
              comment?: string
              place?:
                file: string
                line?: number
          constants?:
            is: ReadonlyArray
            <1>:
              name: string
              type:
                [
                  '"bool"',
                  '"byte"',
                  '"char"',
                  '"float32"',
                  '"float64"',
                  '"int16"',
                  '"int32"',
                  '"int64"',
                  '"int8"',
                  '"string"',
                  '"uint16"',
                  '"uint32"',
                  '"uint64"',
                  '"uint8"',
                  '"wchar"',
                  '"wstring"',
                ]
              value: [bigint, boolean, number, string]
              comment?: string
          comment?: string
        argument 3:
          ():
            - returns:
                is: ReadonlyArray
                <1>:
                  description:
                    root:
                      name: string
                      fields:
                        is: ReadonlyArray
                        <1>:
                          name: string
                          type: string
                          stringBound?: number
                          array?:
                            - kind: ['"bounded"', '"fixed"']
                              size: number
                            - kind: '"unbounded"'
                          default?:
                            - bigint
                            - boolean
                            - number
                            - string
                            - is: ReadonlyArray
                              <1>: [bigint, boolean, number, string]
                          comment?: string
                          place?:
                            file: string
                            line?: number
                      constants?:
                        is: ReadonlyArray
                        <1>:
                          name: string
                          type:
                            [
                              '"bool"',
                              '"byte"',
                              '"char"',
                              '"float32"',
                              '"float64"',
                              '"int16"',
                              '"int32"',
                              '"int64"',
                              '"int8"',
                              '"string"',
                              '"uint16"',
                              '"uint32"',
                              '"uint64"',
                              '"uint8"',
                              '"wchar"',
                              '"wstring"',
                            ]
                          value: [bigint, boolean, number, string]
                          comment?: string
                      comment?: string
                    referenced:
                      is: ReadonlyArray
                      <1>:
                        name: string
                        fields:
                          is: ReadonlyArray
                          <1>:
                            name: string
                            type: string
                            stringBound?: number
                            array?:
                              - kind: ['"bounded"', '"fixed"']
                                size: number
                              - kind: '"unbounded"'
                            default?:
                              - bigint
                              - boolean
                              - number
                              - string
                              - is: ReadonlyArray
                                <1>: [bigint, boolean, number, string]
                            comment?: string
                            place?:
                              file: string
                              line?: number
                        constants?:
                          is: ReadonlyArray
                          <1>:
                            name: string
                            type:
                              [
                                '"bool"',
                                '"byte"',
                                '"char"',
                                '"float32"',
                                '"float64"',
                                '"int16"',
                                '"int32"',
                                '"int64"',
                                '"int8"',
                                '"string"',
                                '"uint16"',
                                '"uint32"',
                                '"uint64"',
                                '"uint8"',
                                '"wchar"',
                                '"wstring"',
                              ]
                            value: [bigint, boolean, number, string]
                            comment?: string
                        comment?: string
                  name?: string
        argument 4?:
          ():
            - argument 1:
                ():
                  - argument 1:
                      bytes (writable): Uint8Array<ArrayBufferLike>
                      view (writable): DataView<ArrayBufferLike>
                      offset (writable): number
                      claim:
                        ():
                          - argument 1: number
                            argument 2: number
                            returns: number
                      uint32:
                        ():
                          - argument 1: number
                            returns: void
                      finish:
                        ():
                          - returns: Uint8Array<ArrayBufferLike>
                      reset:
                        ():
                          - returns: void
                    argument 2: unknown
                    returns: void
              arguments from 2?:
                is: Array
                <1>:
                  absent: unknown
                  write (writable):
                    ():
                      - argument 1:
                          bytes (writable): Uint8Array<ArrayBufferLike>
                          view (writable): DataView<ArrayBufferLike>
                          offset (writable): number
                          claim:
                            ():
                              - argument 1: number
                                argument 2: number
                                returns: number
                          uint32:
                            ():
                              - argument 1: number
                                returns: void
                          finish:
                            ():
                              - returns: Uint8Array<ArrayBufferLike>
                          reset:
                            ():
                              - returns: void
                        argument 2: unknown
                        returns: void
                  read:
                    ():
                      - argument 1:
                          bytes (writable): Uint8Array<ArrayBufferLike>
                          view (writable): DataView<ArrayBufferLike>
                          littleEndian (writable): boolean
                          shared (writable): [Uint8Array<ArrayBufferLike>, undefined]
                          open:
                            ():
                              - argument 1: Uint8Array<ArrayBufferLike>
                                argument 2: boolean
                                returns: void
                          close:
                            ():
                              - returns: void
                          take:
                            ():
                              - argument 1: number
                                argument 2: number
                                returns: number
                          uint32:
                            ():
                              - returns: number
                          expect:
                            ():
                              - argument 1: number
                                argument 2: number
                                argument 3: number
                                returns: void
                        returns: unknown
              returns:
                read:
                  ():
                    - argument 1:
                        bytes (writable): Uint8Array<ArrayBufferLike>
                        view (writable): DataView<ArrayBufferLike>
                        littleEndian (writable): boolean
                        shared (writable): [Uint8Array<ArrayBufferLike>, undefined]
                        open:
                          ():
                            - argument 1: Uint8Array<ArrayBufferLike>
                              argument 2: boolean
                              returns: void
                        close:
                          ():
                            - returns: void
                        take:
                          ():
                            - argument 1: number
                              argument 2: number
                              returns: number
                        uint32:
                          ():
                            - returns: number
                        expect:
                          ():
                            - argument 1: number
                              argument 2: number
                              argument 3: number
                              returns: void
                      returns: unknown
                write:
                  ():
                    - argument 1:
                        bytes (writable): Uint8Array<ArrayBufferLike>
                        view (writable): DataView<ArrayBufferLike>
                        offset (writable): number
                        claim:
                          ():
                            - argument 1: number
                              argument 2: number
                              returns: number
                        uint32:
                          ():
                            - argument 1: number
                              returns: void
                        finish:
                          ():
                            - returns: Uint8Array<ArrayBufferLike>
                        reset:
                          ():
                            - returns: void
                      argument 2:
                        - "null"
                        - undefined
                        - "[string]": unknown
                      returns: void
        returns: WithConstants<T1, T2>
  value defineService:
    ():
      - type argument 1:
          Event (writable):
            description:
              root:
                name: string
                fields:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type: string
                    stringBound?: number
                    array?:
                      - kind: ['"bounded"', '"fixed"']
                        size: number
                      - kind: '"unbounded"'
                    default?:
                      - bigint
                      - boolean
                      - number
                      - string
                      - is: ReadonlyArray
                        <1>: [bigint, boolean, number, string]
                    comment?: string
                    place?:
                      file: string
                      line?: number
                constants?:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type:
                      [
                        '"bool"',
                        '"byte"',
                        '"char"',
                        '"float32"',
                        '"float64"',
                        '"int16"',
                        '"int32"',
                        '"int64"',
                        '"int8"',
                        '"string"',
                        '"uint16"',
                        '"uint32"',
                        '"uint64"',
                        '"uint8"',
                        '"wchar"',
                        '"wstring"',
                      ]
                    value: [bigint, boolean, number, string]
                    comment?: string
                comment?: string
              referenced:
                is: ReadonlyArray
                <1>:
                  name: string
                  fields:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type: string
                      stringBound?: number
                      array?:
                        - kind: ['"bounded"', '"fixed"']
                          size: number
                        - kind: '"unbounded"'
                      default?:
                        - bigint
                        - boolean
                        - number
                        - string
                        - is: ReadonlyArray
                          <1>: [bigint, boolean, number, string]
                      comment?: string
                      place?:
                        file: string
                        line?: number
                  constants?:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type:
                        [
                          '"bool"',
                          '"byte"',
                          '"char"',
                          '"float32"',
                          '"float64"',
                          '"int16"',
                          '"int32"',
                          '"int64"',
                          '"int8"',
                          '"string"',
                          '"uint16"',
                          '"uint32"',
                          '"uint64"',
                          '"uint8"',
                          '"wchar"',
                          '"wstring"',
                        ]
                      value: [bigint, boolean, number, string]
                      comment?: string
                  comment?: string
            name?: string
          Request (writable):
            description:
              root:
                name: string
                fields:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type: string
                    stringBound?: number
                    array?:
                      - kind: ['"bounded"', '"fixed"']
                        size: number
                      - kind: '"unbounded"'
                    default?:
                      - bigint
                      - boolean
                      - number
                      - string
                      - is: ReadonlyArray
                        <1>: [bigint, boolean, number, string]
                    comment?: string
                    place?:
                      file: string
                      line?: number
                constants?:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type:
                      [
                        '"bool"',
                        '"byte"',
                        '"char"',
                        '"float32"',
                        '"float64"',
                        '"int16"',
                        '"int32"',
                        '"int64"',
                        '"int8"',
                        '"string"',
                        '"uint16"',
                        '"uint32"',
                        '"uint64"',
                        '"uint8"',
                        '"wchar"',
                        '"wstring"',
                      ]
                    value: [bigint, boolean, number, string]
                    comment?: string
                comment?: string
              referenced:
                is: ReadonlyArray
                <1>:
                  name: string
                  fields:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type: string
                      stringBound?: number
                      array?:
                        - kind: ['"bounded"', '"fixed"']
                          size: number
                        - kind: '"unbounded"'
                      default?:
                        - bigint
                        - boolean
                        - number
                        - string
                        - is: ReadonlyArray
                          <1>: [bigint, boolean, number, string]
                      comment?: string
                      place?:
                        file: string
                        line?: number
                  constants?:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type:
                        [
                          '"bool"',
                          '"byte"',
                          '"char"',
                          '"float32"',
                          '"float64"',
                          '"int16"',
                          '"int32"',
                          '"int64"',
                          '"int8"',
                          '"string"',
                          '"uint16"',
                          '"uint32"',
                          '"uint64"',
                          '"uint8"',
                          '"wchar"',
                          '"wstring"',
                        ]
                      value: [bigint, boolean, number, string]
                      comment?: string
                  comment?: string
            name?: string
          Response (writable):
            description:
              root:
                name: string
                fields:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type: string
                    stringBound?: number
                    array?:
                      - kind: ['"bounded"', '"fixed"']
                        size: number
                      - kind: '"unbounded"'
                    default?:
                      - bigint
                      - boolean
                      - number
                      - string
                      - is: ReadonlyArray
                        <1>: [bigint, boolean, number, string]
                    comment?: string
                    place?:
                      file: string
                      line?: number
                constants?:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type:
                      [
                        '"bool"',
                        '"byte"',
                        '"char"',
                        '"float32"',
                        '"float64"',
                        '"int16"',
                        '"int32"',
                        '"int64"',
                        '"int8"',
                        '"string"',
                        '"uint16"',
                        '"uint32"',
                        '"uint64"',
                        '"uint8"',
                        '"wchar"',
                        '"wstring"',
                      ]
                    value: [bigint, boolean, number, string]
                    comment?: string
                comment?: string
              referenced:
                is: ReadonlyArray
                <1>:
                  name: string
                  fields:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type: string
                      stringBound?: number
                      array?:
                        - kind: ['"bounded"', '"fixed"']
                          size: number
                        - kind: '"unbounded"'
                      default?:
                        - bigint
                        - boolean
                        - number
                        - string
                        - is: ReadonlyArray
                          <1>: [bigint, boolean, number, string]
                      comment?: string
                      place?:
                        file: string
                        line?: number
                  constants?:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type:
                        [
                          '"bool"',
                          '"byte"',
                          '"char"',
                          '"float32"',
                          '"float64"',
                          '"int16"',
                          '"int32"',
                          '"int64"',
                          '"int8"',
                          '"string"',
                          '"uint16"',
                          '"uint32"',
                          '"uint64"',
                          '"uint8"',
                          '"wchar"',
                          '"wstring"',
                        ]
                      value: [bigint, boolean, number, string]
                      comment?: string
                  comment?: string
            name?: string
        argument 1: string
        argument 2: string
        argument 3: T1
        returns:
          is: AllOf
          <1>:
            name: string
            hash: string
            description:
              root:
                name: string
                fields:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type: string
                    stringBound?: number
                    array?:
                      - kind: ['"bounded"', '"fixed"']
                        size: number
                      - kind: '"unbounded"'
                    default?:
                      - bigint
                      - boolean
                      - number
                      - string
                      - is: ReadonlyArray
                        <1>: [bigint, boolean, number, string]
                    comment?: string
                    place?:
                      file: string
                      line?: number
                constants?:
                  is: ReadonlyArray
                  <1>:
                    name: string
                    type:
                      [
                        '"bool"',
                        '"byte"',
                        '"char"',
                        '"float32"',
                        '"float64"',
                        '"int16"',
                        '"int32"',
                        '"int64"',
                        '"int8"',
                        '"string"',
                        '"uint16"',
                        '"uint32"',
                        '"uint64"',
                        '"uint8"',
                        '"wchar"',
                        '"wstring"',
                      ]
                    value: [bigint, boolean, number, string]
                    comment?: string
                comment?: string
              referenced:
                is: ReadonlyArray
                <1>:
                  name: string
                  fields:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type: string
                      stringBound?: number
                      array?:
                        - kind: ['"bounded"', '"fixed"']
                          size: number
                        - kind: '"unbounded"'
                      default?:
                        - bigint
                        - boolean
                        - number
                        - string
                        - is: ReadonlyArray
                          <1>: [bigint, boolean, number, string]
                      comment?: string
                      place?:
                        file: string
                        line?: number
                  constants?:
                    is: ReadonlyArray
                    <1>:
                      name: string
                      type:
                        [
                          '"bool"',
                          '"byte"',
                          '"char"',
                          '"float32"',
                          '"float64"',
                          '"int16"',
                          '"int32"',
                          '"int64"',
                          '"int8"',
                          '"string"',
                          '"uint16"',
                          '"uint32"',
                          '"uint64"',
                          '"uint8"',
                          '"wchar"',
                          '"wstring"',
                        ]
                      value: [bigint, boolean, number, string]
                      comment?: string
                  comment?: string
            kind: '"service"'
          <2>: T1
  value findType:
    ():
      - type argument 1?: ['"action"', '"message"', '"service"']
        argument 1: string
        argument 2?: T1
        returns: [(computed), undefined]
  value setMaxMessageBytes:
    ():
      - argument 1: number
        returns: void
  value typeNames:
    ():
      - argument 1?:
          derived?: boolean
        returns: Array<string>
bogie/msgs/action_msgs:
  type CancelGoal:
    is: AllOf
    <1>: ServiceType<CancelGoal_Request, CancelGoal_Response>
    <2>:
      Response:
        is: WithConstants
        <1>: CancelGoal_Response
        <2>:
          ERROR_NONE: number
          ERROR_REJECTED: number
          ERROR_UNKNOWN_GOAL_ID: number
          ERROR_GOAL_TERMINATED: number
  value CancelGoal: CancelGoal
  type CancelGoal_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<CancelGoal_Request>
    response (writable): Array<CancelGoal_Response>
  value CancelGoal_Event: MessageType<CancelGoal_Event>
  type CancelGoal_Request:
    goal_info (writable): GoalInfo
  value CancelGoal_Request: MessageType<CancelGoal_Request>
  type CancelGoal_Response:
    return_code (writable): number
    goals_canceling (writable): Array<GoalInfo>
  value CancelGoal_Response:
    is: WithConstants
    <1>: CancelGoal_Response
    <2>:
      ERROR_NONE: number
      ERROR_REJECTED: number
      ERROR_UNKNOWN_GOAL_ID: number
      ERROR_GOAL_TERMINATED: number
  type GoalInfo:
    goal_id (writable): UUID
    stamp (writable): bogie/msgs/builtin_interfaces.Time
  value GoalInfo: MessageType<GoalInfo>
  type GoalStatus:
    goal_info (writable): GoalInfo
    status (writable): number
  value GoalStatus:
    is: WithConstants
    <1>: bogie/msgs/action_msgs.GoalStatus
    <2>:
      STATUS_UNKNOWN: number
      STATUS_ACCEPTED: number
      STATUS_EXECUTING: number
      STATUS_CANCELING: number
      STATUS_SUCCEEDED: number
      STATUS_CANCELED: number
      STATUS_ABORTED: number
  type GoalStatusArray:
    status_list (writable): Array<bogie/msgs/action_msgs.GoalStatus>
  value GoalStatusArray: MessageType<GoalStatusArray>
bogie/msgs/builtin_interfaces:
  type Duration:
    sec (writable): number
    nanosec (writable): number
  value Duration: MessageType<Duration>
  type Time:
    sec (writable): number
    nanosec (writable): number
  value Time: MessageType<bogie/msgs/builtin_interfaces.Time>
bogie/msgs/diagnostic_msgs:
  type AddDiagnostics: ServiceType<AddDiagnostics_Request, AddDiagnostics_Response>
  value AddDiagnostics: AddDiagnostics
  type AddDiagnostics_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<AddDiagnostics_Request>
    response (writable): Array<AddDiagnostics_Response>
  value AddDiagnostics_Event: MessageType<AddDiagnostics_Event>
  type AddDiagnostics_Request:
    load_namespace (writable): string
  value AddDiagnostics_Request: MessageType<AddDiagnostics_Request>
  type AddDiagnostics_Response:
    success (writable): boolean
    message (writable): string
  value AddDiagnostics_Response: MessageType<AddDiagnostics_Response>
  type DiagnosticArray:
    header (writable): Header
    status (writable): Array<DiagnosticStatus>
  value DiagnosticArray: MessageType<DiagnosticArray>
  type DiagnosticStatus:
    level (writable): number
    name (writable): string
    message (writable): string
    hardware_id (writable): string
    values (writable): Array<KeyValue>
  value DiagnosticStatus:
    is: WithConstants
    <1>: DiagnosticStatus
    <2>:
      OK: number
      WARN: number
      ERROR: number
      STALE: number
  type KeyValue:
    key (writable): string
    value (writable): string
  value KeyValue: MessageType<KeyValue>
  type SelfTest: ServiceType<SelfTest_Request, SelfTest_Response>
  value SelfTest: SelfTest
  type SelfTest_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<SelfTest_Request>
    response (writable): Array<SelfTest_Response>
  value SelfTest_Event: MessageType<SelfTest_Event>
  type SelfTest_Request:
    "[string]": never
  value SelfTest_Request: MessageType<SelfTest_Request>
  type SelfTest_Response:
    id (writable): string
    passed (writable): number
    status (writable): Array<DiagnosticStatus>
  value SelfTest_Response: MessageType<SelfTest_Response>
bogie/msgs/example_interfaces:
  type AddTwoInts: ServiceType<AddTwoInts_Request, AddTwoInts_Response>
  value AddTwoInts: AddTwoInts
  type AddTwoInts_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<AddTwoInts_Request>
    response (writable): Array<AddTwoInts_Response>
  value AddTwoInts_Event: MessageType<AddTwoInts_Event>
  type AddTwoInts_Request:
    a (writable): bigint
    b (writable): bigint
  value AddTwoInts_Request: MessageType<AddTwoInts_Request>
  type AddTwoInts_Response:
    sum (writable): bigint
  value AddTwoInts_Response: MessageType<AddTwoInts_Response>
  type Bool:
    data (writable): boolean
  value Bool: MessageType<Bool>
  type Byte:
    data (writable): number
  value Byte: MessageType<Byte>
  type ByteMultiArray:
    layout (writable): MultiArrayLayout
    data (writable): Uint8Array<ArrayBufferLike>
  value ByteMultiArray: MessageType<ByteMultiArray>
  type Char:
    data (writable): number
  value Char: MessageType<Char>
  type Empty:
    "[string]": never
  value Empty: MessageType<Empty>
  type Fibonacci: ActionType<Fibonacci_Goal, Fibonacci_Result, Fibonacci_Feedback>
  value Fibonacci: Fibonacci
  type Fibonacci_Feedback:
    sequence (writable): Int32Array<ArrayBufferLike>
  value Fibonacci_Feedback: MessageType<Fibonacci_Feedback>
  type Fibonacci_FeedbackMessage:
    goal_id (writable): UUID
    feedback (writable): Fibonacci_Feedback
  value Fibonacci_FeedbackMessage: MessageType<Fibonacci_FeedbackMessage>
  type Fibonacci_GetResult: ServiceType<Fibonacci_GetResult_Request, Fibonacci_GetResult_Response>
  value Fibonacci_GetResult: Fibonacci_GetResult
  type Fibonacci_GetResult_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<Fibonacci_GetResult_Request>
    response (writable): Array<Fibonacci_GetResult_Response>
  value Fibonacci_GetResult_Event: MessageType<Fibonacci_GetResult_Event>
  type Fibonacci_GetResult_Request:
    goal_id (writable): UUID
  value Fibonacci_GetResult_Request: MessageType<Fibonacci_GetResult_Request>
  type Fibonacci_GetResult_Response:
    status (writable): number
    result (writable): Fibonacci_Result
  value Fibonacci_GetResult_Response: MessageType<Fibonacci_GetResult_Response>
  type Fibonacci_Goal:
    order (writable): number
  value Fibonacci_Goal: MessageType<Fibonacci_Goal>
  type Fibonacci_Result:
    sequence (writable): Int32Array<ArrayBufferLike>
  value Fibonacci_Result: MessageType<Fibonacci_Result>
  type Fibonacci_SendGoal: ServiceType<Fibonacci_SendGoal_Request, Fibonacci_SendGoal_Response>
  value Fibonacci_SendGoal: Fibonacci_SendGoal
  type Fibonacci_SendGoal_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<Fibonacci_SendGoal_Request>
    response (writable): Array<Fibonacci_SendGoal_Response>
  value Fibonacci_SendGoal_Event: MessageType<Fibonacci_SendGoal_Event>
  type Fibonacci_SendGoal_Request:
    goal_id (writable): UUID
    goal (writable): Fibonacci_Goal
  value Fibonacci_SendGoal_Request: MessageType<Fibonacci_SendGoal_Request>
  type Fibonacci_SendGoal_Response:
    accepted (writable): boolean
    stamp (writable): bogie/msgs/builtin_interfaces.Time
  value Fibonacci_SendGoal_Response: MessageType<Fibonacci_SendGoal_Response>
  type Float32:
    data (writable): number
  value Float32: MessageType<Float32>
  type Float32MultiArray:
    layout (writable): MultiArrayLayout
    data (writable): Float32Array<ArrayBufferLike>
  value Float32MultiArray: MessageType<Float32MultiArray>
  type Float64:
    data (writable): number
  value Float64: MessageType<Float64>
  type Float64MultiArray:
    layout (writable): MultiArrayLayout
    data (writable): Float64Array<ArrayBufferLike>
  value Float64MultiArray: MessageType<Float64MultiArray>
  type Int16:
    data (writable): number
  value Int16: MessageType<Int16>
  type Int16MultiArray:
    layout (writable): MultiArrayLayout
    data (writable): Int16Array<ArrayBufferLike>
  value Int16MultiArray: MessageType<Int16MultiArray>
  type Int32:
    data (writable): number
  value Int32: MessageType<Int32>
  type Int32MultiArray:
    layout (writable): MultiArrayLayout
    data (writable): Int32Array<ArrayBufferLike>
  value Int32MultiArray: MessageType<Int32MultiArray>
  type Int64:
    data (writable): bigint
  value Int64: MessageType<Int64>
  type Int64MultiArray:
    layout (writable): MultiArrayLayout
    data (writable): BigInt64Array<ArrayBufferLike>
  value Int64MultiArray: MessageType<Int64MultiArray>
  type Int8:
    data (writable): number
  value Int8: MessageType<Int8>
  type Int8MultiArray:
    layout (writable): MultiArrayLayout
    data (writable): Int8Array<ArrayBufferLike>
  value Int8MultiArray: MessageType<Int8MultiArray>
  type MultiArrayDimension:
    label (writable): string
    size (writable): number
    stride (writable): number
  value MultiArrayDimension: MessageType<MultiArrayDimension>
  type MultiArrayLayout:
    dim (writable): Array<MultiArrayDimension>
    data_offset (writable): number
  value MultiArrayLayout: MessageType<MultiArrayLayout>
  type SetBool: ServiceType<SetBool_Request, SetBool_Response>
  value SetBool: SetBool
  type SetBool_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<SetBool_Request>
    response (writable): Array<SetBool_Response>
  value SetBool_Event: MessageType<SetBool_Event>
  type SetBool_Request:
    data (writable): boolean
  value SetBool_Request: MessageType<SetBool_Request>
  type SetBool_Response:
    success (writable): boolean
    message (writable): string
  value SetBool_Response: MessageType<SetBool_Response>
  type String:
    data (writable): string
  value String: MessageType<String>
  type Trigger: ServiceType<Trigger_Request, Trigger_Response>
  value Trigger: Trigger
  type Trigger_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<Trigger_Request>
    response (writable): Array<Trigger_Response>
  value Trigger_Event: MessageType<Trigger_Event>
  type Trigger_Request:
    "[string]": never
  value Trigger_Request: MessageType<Trigger_Request>
  type Trigger_Response:
    success (writable): boolean
    message (writable): string
  value Trigger_Response: MessageType<Trigger_Response>
  type UInt16:
    data (writable): number
  value UInt16: MessageType<UInt16>
  type UInt16MultiArray:
    layout (writable): MultiArrayLayout
    data (writable): Uint16Array<ArrayBufferLike>
  value UInt16MultiArray: MessageType<UInt16MultiArray>
  type UInt32:
    data (writable): number
  value UInt32: MessageType<UInt32>
  type UInt32MultiArray:
    layout (writable): MultiArrayLayout
    data (writable): Uint32Array<ArrayBufferLike>
  value UInt32MultiArray: MessageType<UInt32MultiArray>
  type UInt64:
    data (writable): bigint
  value UInt64: MessageType<UInt64>
  type UInt64MultiArray:
    layout (writable): MultiArrayLayout
    data (writable): BigUint64Array<ArrayBufferLike>
  value UInt64MultiArray: MessageType<UInt64MultiArray>
  type UInt8:
    data (writable): number
  value UInt8: MessageType<UInt8>
  type UInt8MultiArray:
    layout (writable): MultiArrayLayout
    data (writable): Uint8Array<ArrayBufferLike>
  value UInt8MultiArray: MessageType<UInt8MultiArray>
  type WString:
    data (writable): string
  value WString: MessageType<WString>
bogie/msgs/geometry_msgs:
  type Accel:
    linear (writable): Vector3
    angular (writable): Vector3
  value Accel: MessageType<Accel>
  type AccelStamped:
    header (writable): Header
    accel (writable): Accel
  value AccelStamped: MessageType<AccelStamped>
  type AccelWithCovariance:
    accel (writable): Accel
    covariance (writable): Float64Array<ArrayBufferLike>
  value AccelWithCovariance: MessageType<AccelWithCovariance>
  type AccelWithCovarianceStamped:
    header (writable): Header
    accel (writable): AccelWithCovariance
  value AccelWithCovarianceStamped: MessageType<AccelWithCovarianceStamped>
  type Inertia:
    m (writable): number
    com (writable): Vector3
    ixx (writable): number
    ixy (writable): number
    ixz (writable): number
    iyy (writable): number
    iyz (writable): number
    izz (writable): number
  value Inertia: MessageType<Inertia>
  type InertiaStamped:
    header (writable): Header
    inertia (writable): Inertia
  value InertiaStamped: MessageType<InertiaStamped>
  type Point:
    x (writable): number
    y (writable): number
    z (writable): number
  value Point: MessageType<Point>
  type Point32:
    x (writable): number
    y (writable): number
    z (writable): number
  value Point32: MessageType<Point32>
  type PointStamped:
    header (writable): Header
    point (writable): Point
  value PointStamped: MessageType<PointStamped>
  type Polygon:
    points (writable): Array<Point32>
  value Polygon: MessageType<Polygon>
  type PolygonInstance:
    polygon (writable): Polygon
    id (writable): bigint
  value PolygonInstance: MessageType<PolygonInstance>
  type PolygonInstanceStamped:
    header (writable): Header
    polygon (writable): PolygonInstance
  value PolygonInstanceStamped: MessageType<PolygonInstanceStamped>
  type PolygonStamped:
    header (writable): Header
    polygon (writable): Polygon
  value PolygonStamped: MessageType<PolygonStamped>
  type Pose:
    position (writable): Point
    orientation (writable): Quaternion
  value Pose: MessageType<Pose>
  type Pose2D:
    x (writable): number
    y (writable): number
    theta (writable): number
  value Pose2D: MessageType<Pose2D>
  type PoseArray:
    header (writable): Header
    poses (writable): Array<Pose>
  value PoseArray: MessageType<PoseArray>
  type PoseStamped:
    header (writable): Header
    pose (writable): Pose
  value PoseStamped: MessageType<PoseStamped>
  type PoseWithCovariance:
    pose (writable): Pose
    covariance (writable): Float64Array<ArrayBufferLike>
  value PoseWithCovariance: MessageType<PoseWithCovariance>
  type PoseWithCovarianceStamped:
    header (writable): Header
    pose (writable): PoseWithCovariance
  value PoseWithCovarianceStamped: MessageType<PoseWithCovarianceStamped>
  type Quaternion:
    x (writable): number
    y (writable): number
    z (writable): number
    w (writable): number
  value Quaternion: MessageType<Quaternion>
  type QuaternionStamped:
    header (writable): Header
    quaternion (writable): Quaternion
  value QuaternionStamped: MessageType<QuaternionStamped>
  type Transform:
    translation (writable): Vector3
    rotation (writable): Quaternion
  value Transform: MessageType<Transform>
  type TransformStamped:
    header (writable): Header
    child_frame_id (writable): string
    transform (writable): Transform
  value TransformStamped: MessageType<TransformStamped>
  type Twist:
    linear (writable): Vector3
    angular (writable): Vector3
  value Twist: MessageType<Twist>
  type TwistStamped:
    header (writable): Header
    twist (writable): Twist
  value TwistStamped: MessageType<TwistStamped>
  type TwistWithCovariance:
    twist (writable): Twist
    covariance (writable): Float64Array<ArrayBufferLike>
  value TwistWithCovariance: MessageType<TwistWithCovariance>
  type TwistWithCovarianceStamped:
    header (writable): Header
    twist (writable): TwistWithCovariance
  value TwistWithCovarianceStamped: MessageType<TwistWithCovarianceStamped>
  type Vector3:
    x (writable): number
    y (writable): number
    z (writable): number
  value Vector3: MessageType<Vector3>
  type Vector3Stamped:
    header (writable): Header
    vector (writable): Vector3
  value Vector3Stamped: MessageType<Vector3Stamped>
  type VelocityStamped:
    header (writable): Header
    body_frame_id (writable): string
    reference_frame_id (writable): string
    velocity (writable): Twist
  value VelocityStamped: MessageType<VelocityStamped>
  type Wrench:
    force (writable): Vector3
    torque (writable): Vector3
  value Wrench: MessageType<Wrench>
  type WrenchStamped:
    header (writable): Header
    wrench (writable): Wrench
  value WrenchStamped: MessageType<WrenchStamped>
bogie/msgs/lifecycle_msgs:
  type ChangeState: ServiceType<ChangeState_Request, ChangeState_Response>
  value ChangeState: ChangeState
  type ChangeState_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<ChangeState_Request>
    response (writable): Array<ChangeState_Response>
  value ChangeState_Event: MessageType<ChangeState_Event>
  type ChangeState_Request:
    transition (writable): Transition
  value ChangeState_Request: MessageType<ChangeState_Request>
  type ChangeState_Response:
    success (writable): boolean
  value ChangeState_Response: MessageType<ChangeState_Response>
  type GetAvailableStates: ServiceType<GetAvailableStates_Request, GetAvailableStates_Response>
  value GetAvailableStates: GetAvailableStates
  type GetAvailableStates_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<GetAvailableStates_Request>
    response (writable): Array<GetAvailableStates_Response>
  value GetAvailableStates_Event: MessageType<GetAvailableStates_Event>
  type GetAvailableStates_Request:
    "[string]": never
  value GetAvailableStates_Request: MessageType<GetAvailableStates_Request>
  type GetAvailableStates_Response:
    available_states (writable): Array<State>
  value GetAvailableStates_Response: MessageType<GetAvailableStates_Response>
  type GetAvailableTransitions: ServiceType<GetAvailableTransitions_Request, GetAvailableTransitions_Response>
  value GetAvailableTransitions: GetAvailableTransitions
  type GetAvailableTransitions_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<GetAvailableTransitions_Request>
    response (writable): Array<GetAvailableTransitions_Response>
  value GetAvailableTransitions_Event: MessageType<GetAvailableTransitions_Event>
  type GetAvailableTransitions_Request:
    "[string]": never
  value GetAvailableTransitions_Request: MessageType<GetAvailableTransitions_Request>
  type GetAvailableTransitions_Response:
    available_transitions (writable): Array<TransitionDescription>
  value GetAvailableTransitions_Response: MessageType<GetAvailableTransitions_Response>
  type GetState: ServiceType<GetState_Request, GetState_Response>
  value GetState: GetState
  type GetState_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<GetState_Request>
    response (writable): Array<GetState_Response>
  value GetState_Event: MessageType<GetState_Event>
  type GetState_Request:
    "[string]": never
  value GetState_Request: MessageType<GetState_Request>
  type GetState_Response:
    current_state (writable): State
  value GetState_Response: MessageType<GetState_Response>
  type State:
    id (writable): number
    label (writable): string
  value State:
    is: WithConstants
    <1>: State
    <2>:
      PRIMARY_STATE_UNKNOWN: number
      PRIMARY_STATE_UNCONFIGURED: number
      PRIMARY_STATE_INACTIVE: number
      PRIMARY_STATE_ACTIVE: number
      PRIMARY_STATE_FINALIZED: number
      TRANSITION_STATE_CONFIGURING: number
      TRANSITION_STATE_CLEANINGUP: number
      TRANSITION_STATE_SHUTTINGDOWN: number
      TRANSITION_STATE_ACTIVATING: number
      TRANSITION_STATE_DEACTIVATING: number
      TRANSITION_STATE_ERRORPROCESSING: number
  type Transition:
    id (writable): number
    label (writable): string
  value Transition:
    is: WithConstants
    <1>: Transition
    <2>:
      TRANSITION_CREATE: number
      TRANSITION_CONFIGURE: number
      TRANSITION_CLEANUP: number
      TRANSITION_ACTIVATE: number
      TRANSITION_DEACTIVATE: number
      TRANSITION_UNCONFIGURED_SHUTDOWN: number
      TRANSITION_INACTIVE_SHUTDOWN: number
      TRANSITION_ACTIVE_SHUTDOWN: number
      TRANSITION_DESTROY: number
      TRANSITION_ON_CONFIGURE_SUCCESS: number
      TRANSITION_ON_CONFIGURE_FAILURE: number
      TRANSITION_ON_CONFIGURE_ERROR: number
      TRANSITION_ON_CLEANUP_SUCCESS: number
      TRANSITION_ON_CLEANUP_FAILURE: number
      TRANSITION_ON_CLEANUP_ERROR: number
      TRANSITION_ON_ACTIVATE_SUCCESS: number
      TRANSITION_ON_ACTIVATE_FAILURE: number
      TRANSITION_ON_ACTIVATE_ERROR: number
      TRANSITION_ON_DEACTIVATE_SUCCESS: number
      TRANSITION_ON_DEACTIVATE_FAILURE: number
      TRANSITION_ON_DEACTIVATE_ERROR: number
      TRANSITION_ON_SHUTDOWN_SUCCESS: number
      TRANSITION_ON_SHUTDOWN_FAILURE: number
      TRANSITION_ON_SHUTDOWN_ERROR: number
      TRANSITION_ON_ERROR_SUCCESS: number
      TRANSITION_ON_ERROR_FAILURE: number
      TRANSITION_ON_ERROR_ERROR: number
      TRANSITION_CALLBACK_SUCCESS: number
      TRANSITION_CALLBACK_FAILURE: number
      TRANSITION_CALLBACK_ERROR: number
  type TransitionDescription:
    transition (writable): Transition
    start_state (writable): State
    goal_state (writable): State
  value TransitionDescription: MessageType<TransitionDescription>
  type TransitionEvent:
    timestamp (writable): bigint
    transition (writable): Transition
    start_state (writable): State
    goal_state (writable): State
  value TransitionEvent: MessageType<TransitionEvent>
bogie/msgs/luci_messages:
  type LuciCameraInfo:
    header (writable): Header
    intrinsics (writable): Float32Array<ArrayBufferLike>
    translation (writable): Float32Array<ArrayBufferLike>
    rotation (writable): Float32Array<ArrayBufferLike>
    type (writable): number
  value LuciCameraInfo:
    is: WithConstants
    <1>: LuciCameraInfo
    <2>:
      RADIAN: number
      DEGREE: number
  type LuciEncoders:
    header (writable): Header
    left_angle (writable): number
    right_angle (writable): number
    fl_caster_degrees (writable): number
    bl_caster_degrees (writable): number
    fr_caster_degrees (writable): number
    br_caster_degrees (writable): number
    edge_timestamp (writable): number
  value LuciEncoders: MessageType<LuciEncoders>
  type LuciImu:
    header (writable): Header
    quaternion_x (writable): number
    quaternion_y (writable): number
    quaternion_z (writable): number
    quaternion_w (writable): number
    acceleration_x (writable): number
    acceleration_y (writable): number
    acceleration_z (writable): number
    gyro_x (writable): number
    gyro_y (writable): number
    gyro_z (writable): number
    euler_x (writable): number
    euler_y (writable): number
    euler_z (writable): number
    accelerometer_x (writable): number
    accelerometer_y (writable): number
    accelerometer_z (writable): number
    magnetometer_x (writable): number
    magnetometer_y (writable): number
    magnetometer_z (writable): number
    gravity_x (writable): number
    gravity_y (writable): number
    gravity_z (writable): number
    cal_system (writable): number
    cal_gyroscope (writable): number
    cal_accelerometer (writable): number
    cal_magnetometer (writable): number
    source (writable): number
    edge_timestamp (writable): number
  value LuciImu: MessageType<LuciImu>
  type LuciJoystick:
    forward_back (writable): number
    left_right (writable): number
    joystick_zone (writable): number
    input_source (writable): number
  value LuciJoystick: MessageType<LuciJoystick>
  type LuciJoystickScaling:
    forward_back (writable): number
    left_right (writable): number
    joystick_zone (writable): number
    input_source (writable): number
    forward_back_scaling (writable): number
    left_right_scaling (writable): number
  value LuciJoystickScaling: MessageType<LuciJoystickScaling>
  type LuciZoneScaling:
    front_fb (writable): number
    front_rl (writable): number
    front_right_fb (writable): number
    front_right_rl (writable): number
    front_left_fb (writable): number
    front_left_rl (writable): number
    right_fb (writable): number
    right_rl (writable): number
    left_fb (writable): number
    left_rl (writable): number
    back_right_fb (writable): number
    back_right_rl (writable): number
    back_left_fb (writable): number
    back_left_rl (writable): number
    back_fb (writable): number
    back_rl (writable): number
  value LuciZoneScaling: MessageType<LuciZoneScaling>
bogie/msgs/luci_messages_v1_4:
  type LuciDriveMode:
    mode (writable): number
  value LuciDriveMode:
    is: WithConstants
    <1>: LuciDriveMode
    <2>:
      USER: number
      ENGAGED: number
      AUTO: number
  type LuciJoystick:
    forward_back (writable): number
    left_right (writable): number
    joystick_zone (writable): string
  value LuciJoystick: MessageType<bogie/msgs/luci_messages_v1_4.LuciJoystick>
  type LuciJoystickScaling:
    forward_back (writable): number
    left_right (writable): number
    joystick_zone (writable): string
  value LuciJoystickScaling: MessageType<bogie/msgs/luci_messages_v1_4.LuciJoystickScaling>
bogie/msgs/msg_srv_interface:
  type DriveMotorDiagnostic:
    rf_voltage (writable): number
    rf_current (writable): number
    rf_state (writable): number
    rf_temperature (writable): number
    rb_voltage (writable): number
    rb_current (writable): number
    rb_state (writable): number
    rb_temperature (writable): number
    lb_voltage (writable): number
    lb_current (writable): number
    lb_state (writable): number
    lb_temperature (writable): number
    lf_voltage (writable): number
    lf_current (writable): number
    lf_state (writable): number
    lf_temperature (writable): number
  value DriveMotorDiagnostic: MessageType<DriveMotorDiagnostic>
  type DriveMotorStatus: ServiceType<DriveMotorStatus_Request, DriveMotorStatus_Response>
  value DriveMotorStatus: DriveMotorStatus
  type DriveMotorStatus_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<DriveMotorStatus_Request>
    response (writable): Array<DriveMotorStatus_Response>
  value DriveMotorStatus_Event: MessageType<DriveMotorStatus_Event>
  type DriveMotorStatus_Request:
    "[string]": never
  value DriveMotorStatus_Request: MessageType<DriveMotorStatus_Request>
  type DriveMotorStatus_Response:
    rf_ok (writable): boolean
    rb_ok (writable): boolean
    lb_ok (writable): boolean
    lf_ok (writable): boolean
  value DriveMotorStatus_Response: MessageType<DriveMotorStatus_Response>
  type GamePadInput:
    x_button (writable): number
    o_button (writable): number
    triangle_button (writable): number
    square_button (writable): number
    l1_button (writable): number
    r1_button (writable): number
    l2_button (writable): number
    r2_button (writable): number
    select_button (writable): number
    start_button (writable): number
    home_button (writable): number
    l3_button (writable): number
    r3_button (writable): number
    l_stick_x (writable): number
    l_stick_y (writable): number
    l_stick_analog (writable): number
    r_stick_x (writable): number
    r_stick_y (writable): number
    r_stick_analog (writable): number
    d_pad_x (writable): number
    d_pad_y (writable): number
  value GamePadInput: MessageType<GamePadInput>
bogie/msgs/nav_msgs:
  type GetMap: ServiceType<GetMap_Request, GetMap_Response>
  value GetMap: GetMap
  type GetMap_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<GetMap_Request>
    response (writable): Array<GetMap_Response>
  value GetMap_Event: MessageType<GetMap_Event>
  type GetMap_Request:
    "[string]": never
  value GetMap_Request: MessageType<GetMap_Request>
  type GetMap_Response:
    map (writable): OccupancyGrid
  value GetMap_Response: MessageType<GetMap_Response>
  type GetPlan: ServiceType<GetPlan_Request, GetPlan_Response>
  value GetPlan: GetPlan
  type GetPlan_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<GetPlan_Request>
    response (writable): Array<GetPlan_Response>
  value GetPlan_Event: MessageType<GetPlan_Event>
  type GetPlan_Request:
    start (writable): PoseStamped
    goal (writable): PoseStamped
    tolerance (writable): number
  value GetPlan_Request: MessageType<GetPlan_Request>
  type GetPlan_Response:
    plan (writable): Path
  value GetPlan_Response: MessageType<GetPlan_Response>
  type Goals:
    header (writable): Header
    goals (writable): Array<PoseStamped>
  value Goals: MessageType<Goals>
  type GridCells:
    header (writable): Header
    cell_width (writable): number
    cell_height (writable): number
    cells (writable): Array<Point>
  value GridCells: MessageType<GridCells>
  type LoadMap:
    is: AllOf
    <1>: ServiceType<LoadMap_Request, LoadMap_Response>
    <2>:
      Response:
        is: WithConstants
        <1>: LoadMap_Response
        <2>:
          RESULT_SUCCESS: number
          RESULT_MAP_DOES_NOT_EXIST: number
          RESULT_INVALID_MAP_DATA: number
          RESULT_INVALID_MAP_METADATA: number
          RESULT_UNDEFINED_FAILURE: number
  value LoadMap: LoadMap
  type LoadMap_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<LoadMap_Request>
    response (writable): Array<LoadMap_Response>
  value LoadMap_Event: MessageType<LoadMap_Event>
  type LoadMap_Request:
    map_url (writable): string
  value LoadMap_Request: MessageType<LoadMap_Request>
  type LoadMap_Response:
    map (writable): OccupancyGrid
    result (writable): number
  value LoadMap_Response:
    is: WithConstants
    <1>: LoadMap_Response
    <2>:
      RESULT_SUCCESS: number
      RESULT_MAP_DOES_NOT_EXIST: number
      RESULT_INVALID_MAP_DATA: number
      RESULT_INVALID_MAP_METADATA: number
      RESULT_UNDEFINED_FAILURE: number
  type MapMetaData:
    map_load_time (writable): bogie/msgs/builtin_interfaces.Time
    resolution (writable): number
    width (writable): number
    height (writable): number
    origin (writable): Pose
  value MapMetaData: MessageType<MapMetaData>
  type OccupancyGrid:
    header (writable): Header
    info (writable): MapMetaData
    data (writable): Int8Array<ArrayBufferLike>
  value OccupancyGrid: MessageType<OccupancyGrid>
  type Odometry:
    header (writable): Header
    child_frame_id (writable): string
    pose (writable): PoseWithCovariance
    twist (writable): TwistWithCovariance
  value Odometry: MessageType<Odometry>
  type Path:
    header (writable): Header
    poses (writable): Array<PoseStamped>
  value Path: MessageType<Path>
  type SetMap: ServiceType<SetMap_Request, SetMap_Response>
  value SetMap: SetMap
  type SetMap_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<SetMap_Request>
    response (writable): Array<SetMap_Response>
  value SetMap_Event: MessageType<SetMap_Event>
  type SetMap_Request:
    map (writable): OccupancyGrid
    initial_pose (writable): PoseWithCovarianceStamped
  value SetMap_Request: MessageType<SetMap_Request>
  type SetMap_Response:
    success (writable): boolean
  value SetMap_Response: MessageType<SetMap_Response>
bogie/msgs/rcl_interfaces:
  type DescribeParameters: ServiceType<DescribeParameters_Request, DescribeParameters_Response>
  value DescribeParameters: DescribeParameters
  type DescribeParameters_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<DescribeParameters_Request>
    response (writable): Array<DescribeParameters_Response>
  value DescribeParameters_Event: MessageType<DescribeParameters_Event>
  type DescribeParameters_Request:
    names (writable): Array<string>
  value DescribeParameters_Request: MessageType<DescribeParameters_Request>
  type DescribeParameters_Response:
    descriptors (writable): Array<bogie/msgs/rcl_interfaces.ParameterDescriptor>
  value DescribeParameters_Response: MessageType<DescribeParameters_Response>
  type FloatingPointRange:
    from_value (writable): number
    to_value (writable): number
    step (writable): number
  value FloatingPointRange: MessageType<FloatingPointRange>
  type GetLoggerLevels: ServiceType<GetLoggerLevels_Request, GetLoggerLevels_Response>
  value GetLoggerLevels: GetLoggerLevels
  type GetLoggerLevels_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<GetLoggerLevels_Request>
    response (writable): Array<GetLoggerLevels_Response>
  value GetLoggerLevels_Event: MessageType<GetLoggerLevels_Event>
  type GetLoggerLevels_Request:
    names (writable): Array<string>
  value GetLoggerLevels_Request: MessageType<GetLoggerLevels_Request>
  type GetLoggerLevels_Response:
    levels (writable): Array<LoggerLevel>
  value GetLoggerLevels_Response: MessageType<GetLoggerLevels_Response>
  type GetParameterTypes: ServiceType<GetParameterTypes_Request, GetParameterTypes_Response>
  value GetParameterTypes: GetParameterTypes
  type GetParameterTypes_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<GetParameterTypes_Request>
    response (writable): Array<GetParameterTypes_Response>
  value GetParameterTypes_Event: MessageType<GetParameterTypes_Event>
  type GetParameterTypes_Request:
    names (writable): Array<string>
  value GetParameterTypes_Request: MessageType<GetParameterTypes_Request>
  type GetParameterTypes_Response:
    types (writable): Uint8Array<ArrayBufferLike>
  value GetParameterTypes_Response: MessageType<GetParameterTypes_Response>
  type GetParameters: ServiceType<GetParameters_Request, GetParameters_Response>
  value GetParameters: GetParameters
  type GetParameters_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<GetParameters_Request>
    response (writable): Array<GetParameters_Response>
  value GetParameters_Event: MessageType<GetParameters_Event>
  type GetParameters_Request:
    names (writable): Array<string>
  value GetParameters_Request: MessageType<GetParameters_Request>
  type GetParameters_Response:
    values (writable): Array<bogie/msgs/rcl_interfaces.ParameterValue>
  value GetParameters_Response: MessageType<GetParameters_Response>
  type IntegerRange:
    from_value (writable): bigint
    to_value (writable): bigint
    step (writable): bigint
  value IntegerRange: MessageType<IntegerRange>
  type ListParameters:
    is: AllOf
    <1>: ServiceType<ListParameters_Request, ListParameters_Response>
    <2>:
      Request:
        is: WithConstants
        <1>: ListParameters_Request
        <2>:
          DEPTH_RECURSIVE: bigint
  value ListParameters: ListParameters
  type ListParametersResult:
    names (writable): Array<string>
    prefixes (writable): Array<string>
  value ListParametersResult: MessageType<ListParametersResult>
  type ListParameters_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<ListParameters_Request>
    response (writable): Array<ListParameters_Response>
  value ListParameters_Event: MessageType<ListParameters_Event>
  type ListParameters_Request:
    prefixes (writable): Array<string>
    depth (writable): bigint
  value ListParameters_Request:
    is: WithConstants
    <1>: ListParameters_Request
    <2>:
      DEPTH_RECURSIVE: bigint
  type ListParameters_Response:
    result (writable): ListParametersResult
  value ListParameters_Response: MessageType<ListParameters_Response>
  type Log:
    stamp (writable): bogie/msgs/builtin_interfaces.Time
    level (writable): number
    name (writable): string
    msg (writable): string
    file (writable): string
    function (writable): string
    line (writable): number
  value Log:
    is: WithConstants
    <1>: Log
    <2>:
      DEBUG: number
      INFO: number
      WARN: number
      ERROR: number
      FATAL: number
  type LoggerLevel:
    name (writable): string
    level (writable): number
  value LoggerLevel:
    is: WithConstants
    <1>: LoggerLevel
    <2>:
      LOG_LEVEL_UNKNOWN: number
      LOG_LEVEL_DEBUG: number
      LOG_LEVEL_INFO: number
      LOG_LEVEL_WARN: number
      LOG_LEVEL_ERROR: number
      LOG_LEVEL_FATAL: number
  type Parameter:
    name (writable): string
    value (writable): bogie/msgs/rcl_interfaces.ParameterValue
  value Parameter: MessageType<bogie/msgs/rcl_interfaces.Parameter>
  type ParameterDescriptor:
    name (writable): string
    type (writable): number
    description (writable): string
    additional_constraints (writable): string
    read_only (writable): boolean
    dynamic_typing (writable): boolean
    floating_point_range (writable): Array<FloatingPointRange>
    integer_range (writable): Array<IntegerRange>
  value ParameterDescriptor: MessageType<bogie/msgs/rcl_interfaces.ParameterDescriptor>
  type ParameterEvent:
    stamp (writable): bogie/msgs/builtin_interfaces.Time
    node (writable): string
    new_parameters (writable): Array<bogie/msgs/rcl_interfaces.Parameter>
    changed_parameters (writable): Array<bogie/msgs/rcl_interfaces.Parameter>
    deleted_parameters (writable): Array<bogie/msgs/rcl_interfaces.Parameter>
  value ParameterEvent: MessageType<ParameterEvent>
  type ParameterEventDescriptors:
    new_parameters (writable): Array<bogie/msgs/rcl_interfaces.ParameterDescriptor>
    changed_parameters (writable): Array<bogie/msgs/rcl_interfaces.ParameterDescriptor>
    deleted_parameters (writable): Array<bogie/msgs/rcl_interfaces.ParameterDescriptor>
  value ParameterEventDescriptors: MessageType<ParameterEventDescriptors>
  type ParameterType:
    "[string]": never
  value ParameterType:
    is: WithConstants
    <1>: bogie/msgs/rcl_interfaces.ParameterType
    <2>:
      PARAMETER_NOT_SET: number
      PARAMETER_BOOL: number
      PARAMETER_INTEGER: number
      PARAMETER_DOUBLE: number
      PARAMETER_STRING: number
      PARAMETER_BYTE_ARRAY: number
      PARAMETER_BOOL_ARRAY: number
      PARAMETER_INTEGER_ARRAY: number
      PARAMETER_DOUBLE_ARRAY: number
      PARAMETER_STRING_ARRAY: number
  type ParameterValue:
    type (writable): number
    bool_value (writable): boolean
    integer_value (writable): bigint
    double_value (writable): number
    string_value (writable): string
    byte_array_value (writable): Uint8Array<ArrayBufferLike>
    bool_array_value (writable): Array<boolean>
    integer_array_value (writable): BigInt64Array<ArrayBufferLike>
    double_array_value (writable): Float64Array<ArrayBufferLike>
    string_array_value (writable): Array<string>
  value ParameterValue: MessageType<bogie/msgs/rcl_interfaces.ParameterValue>
  type SetLoggerLevels: ServiceType<SetLoggerLevels_Request, SetLoggerLevels_Response>
  value SetLoggerLevels: SetLoggerLevels
  type SetLoggerLevelsResult:
    successful (writable): boolean
    reason (writable): string
  value SetLoggerLevelsResult: MessageType<SetLoggerLevelsResult>
  type SetLoggerLevels_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<SetLoggerLevels_Request>
    response (writable): Array<SetLoggerLevels_Response>
  value SetLoggerLevels_Event: MessageType<SetLoggerLevels_Event>
  type SetLoggerLevels_Request:
    levels (writable): Array<LoggerLevel>
  value SetLoggerLevels_Request: MessageType<SetLoggerLevels_Request>
  type SetLoggerLevels_Response:
    results (writable): Array<SetLoggerLevelsResult>
  value SetLoggerLevels_Response: MessageType<SetLoggerLevels_Response>
  type SetParameters: ServiceType<SetParameters_Request, SetParameters_Response>
  value SetParameters: SetParameters
  type SetParametersAtomically: ServiceType<SetParametersAtomically_Request, SetParametersAtomically_Response>
  value SetParametersAtomically: SetParametersAtomically
  type SetParametersAtomically_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<SetParametersAtomically_Request>
    response (writable): Array<SetParametersAtomically_Response>
  value SetParametersAtomically_Event: MessageType<SetParametersAtomically_Event>
  type SetParametersAtomically_Request:
    parameters (writable): Array<bogie/msgs/rcl_interfaces.Parameter>
  value SetParametersAtomically_Request: MessageType<SetParametersAtomically_Request>
  type SetParametersAtomically_Response:
    result (writable): bogie/msgs/rcl_interfaces.SetParametersResult
  value SetParametersAtomically_Response: MessageType<SetParametersAtomically_Response>
  type SetParametersResult:
    successful (writable): boolean
    reason (writable): string
  value SetParametersResult: MessageType<bogie/msgs/rcl_interfaces.SetParametersResult>
  type SetParameters_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<SetParameters_Request>
    response (writable): Array<SetParameters_Response>
  value SetParameters_Event: MessageType<SetParameters_Event>
  type SetParameters_Request:
    parameters (writable): Array<bogie/msgs/rcl_interfaces.Parameter>
  value SetParameters_Request: MessageType<SetParameters_Request>
  type SetParameters_Response:
    results (writable): Array<bogie/msgs/rcl_interfaces.SetParametersResult>
  value SetParameters_Response: MessageType<SetParameters_Response>
bogie/msgs/robot_localization:
  type SetPose: ServiceType<SetPose_Request, SetPose_Response>
  value SetPose: SetPose
  type SetPose_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<SetPose_Request>
    response (writable): Array<SetPose_Response>
  value SetPose_Event: MessageType<SetPose_Event>
  type SetPose_Request:
    pose (writable): PoseWithCovarianceStamped
  value SetPose_Request: MessageType<SetPose_Request>
  type SetPose_Response:
    "[string]": never
  value SetPose_Response: MessageType<SetPose_Response>
  type ToggleFilterProcessing: ServiceType<ToggleFilterProcessing_Request, ToggleFilterProcessing_Response>
  value ToggleFilterProcessing: ToggleFilterProcessing
  type ToggleFilterProcessing_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<ToggleFilterProcessing_Request>
    response (writable): Array<ToggleFilterProcessing_Response>
  value ToggleFilterProcessing_Event: MessageType<ToggleFilterProcessing_Event>
  type ToggleFilterProcessing_Request:
    on (writable): boolean
  value ToggleFilterProcessing_Request: MessageType<ToggleFilterProcessing_Request>
  type ToggleFilterProcessing_Response:
    status (writable): boolean
  value ToggleFilterProcessing_Response: MessageType<ToggleFilterProcessing_Response>
bogie/msgs/rosgraph_msgs:
  type Clock:
    clock (writable): bogie/msgs/builtin_interfaces.Time
  value Clock: MessageType<bogie/msgs/rosgraph_msgs.Clock>
bogie/msgs/sensor_msgs:
  type BatteryState:
    header (writable): Header
    voltage (writable): number
    temperature (writable): number
    current (writable): number
    charge (writable): number
    capacity (writable): number
    design_capacity (writable): number
    percentage (writable): number
    power_supply_status (writable): number
    power_supply_health (writable): number
    power_supply_technology (writable): number
    present (writable): boolean
    cell_voltage (writable): Float32Array<ArrayBufferLike>
    cell_temperature (writable): Float32Array<ArrayBufferLike>
    location (writable): string
    serial_number (writable): string
  value BatteryState:
    is: WithConstants
    <1>: BatteryState
    <2>:
      POWER_SUPPLY_STATUS_UNKNOWN: number
      POWER_SUPPLY_STATUS_CHARGING: number
      POWER_SUPPLY_STATUS_DISCHARGING: number
      POWER_SUPPLY_STATUS_NOT_CHARGING: number
      POWER_SUPPLY_STATUS_FULL: number
      POWER_SUPPLY_HEALTH_UNKNOWN: number
      POWER_SUPPLY_HEALTH_GOOD: number
      POWER_SUPPLY_HEALTH_OVERHEAT: number
      POWER_SUPPLY_HEALTH_DEAD: number
      POWER_SUPPLY_HEALTH_OVERVOLTAGE: number
      POWER_SUPPLY_HEALTH_UNSPEC_FAILURE: number
      POWER_SUPPLY_HEALTH_COLD: number
      POWER_SUPPLY_HEALTH_WATCHDOG_TIMER_EXPIRE: number
      POWER_SUPPLY_HEALTH_SAFETY_TIMER_EXPIRE: number
      POWER_SUPPLY_TECHNOLOGY_UNKNOWN: number
      POWER_SUPPLY_TECHNOLOGY_NIMH: number
      POWER_SUPPLY_TECHNOLOGY_LION: number
      POWER_SUPPLY_TECHNOLOGY_LIPO: number
      POWER_SUPPLY_TECHNOLOGY_LIFE: number
      POWER_SUPPLY_TECHNOLOGY_NICD: number
      POWER_SUPPLY_TECHNOLOGY_LIMN: number
      POWER_SUPPLY_TECHNOLOGY_TERNARY: number
      POWER_SUPPLY_TECHNOLOGY_VRLA: number
  type CameraInfo:
    header (writable): Header
    height (writable): number
    width (writable): number
    distortion_model (writable): string
    d (writable): Float64Array<ArrayBufferLike>
    k (writable): Float64Array<ArrayBufferLike>
    r (writable): Float64Array<ArrayBufferLike>
    p (writable): Float64Array<ArrayBufferLike>
    binning_x (writable): number
    binning_y (writable): number
    roi (writable): RegionOfInterest
  value CameraInfo: MessageType<CameraInfo>
  type ChannelFloat32:
    name (writable): string
    values (writable): Float32Array<ArrayBufferLike>
  value ChannelFloat32: MessageType<ChannelFloat32>
  type CompressedImage:
    header (writable): Header
    format (writable): string
    data (writable): Uint8Array<ArrayBufferLike>
  value CompressedImage: MessageType<CompressedImage>
  type FluidPressure:
    header (writable): Header
    fluid_pressure (writable): number
    variance (writable): number
  value FluidPressure: MessageType<FluidPressure>
  type Illuminance:
    header (writable): Header
    illuminance (writable): number
    variance (writable): number
  value Illuminance: MessageType<Illuminance>
  type Image:
    header (writable): Header
    height (writable): number
    width (writable): number
    encoding (writable): string
    is_bigendian (writable): number
    step (writable): number
    data (writable): Uint8Array<ArrayBufferLike>
  value Image: MessageType<Image>
  type Imu:
    header (writable): Header
    orientation (writable): Quaternion
    orientation_covariance (writable): Float64Array<ArrayBufferLike>
    angular_velocity (writable): Vector3
    angular_velocity_covariance (writable): Float64Array<ArrayBufferLike>
    linear_acceleration (writable): Vector3
    linear_acceleration_covariance (writable): Float64Array<ArrayBufferLike>
  value Imu: MessageType<Imu>
  type JointState:
    header (writable): Header
    name (writable): Array<string>
    position (writable): Float64Array<ArrayBufferLike>
    velocity (writable): Float64Array<ArrayBufferLike>
    effort (writable): Float64Array<ArrayBufferLike>
  value JointState: MessageType<JointState>
  type Joy:
    header (writable): Header
    axes (writable): Float32Array<ArrayBufferLike>
    buttons (writable): Int32Array<ArrayBufferLike>
  value Joy: MessageType<Joy>
  type JoyFeedback:
    type (writable): number
    id (writable): number
    intensity (writable): number
  value JoyFeedback:
    is: WithConstants
    <1>: JoyFeedback
    <2>:
      TYPE_LED: number
      TYPE_RUMBLE: number
      TYPE_BUZZER: number
  type JoyFeedbackArray:
    array (writable): Array<JoyFeedback>
  value JoyFeedbackArray: MessageType<JoyFeedbackArray>
  type LaserEcho:
    echoes (writable): Float32Array<ArrayBufferLike>
  value LaserEcho: MessageType<LaserEcho>
  type LaserScan:
    header (writable): Header
    angle_min (writable): number
    angle_max (writable): number
    angle_increment (writable): number
    time_increment (writable): number
    scan_time (writable): number
    range_min (writable): number
    range_max (writable): number
    ranges (writable): Float32Array<ArrayBufferLike>
    intensities (writable): Float32Array<ArrayBufferLike>
  value LaserScan: MessageType<LaserScan>
  type MagneticField:
    header (writable): Header
    magnetic_field (writable): Vector3
    magnetic_field_covariance (writable): Float64Array<ArrayBufferLike>
  value MagneticField: MessageType<MagneticField>
  type MultiDOFJointState:
    header (writable): Header
    joint_names (writable): Array<string>
    transforms (writable): Array<Transform>
    twist (writable): Array<Twist>
    wrench (writable): Array<Wrench>
  value MultiDOFJointState: MessageType<MultiDOFJointState>
  type MultiEchoLaserScan:
    header (writable): Header
    angle_min (writable): number
    angle_max (writable): number
    angle_increment (writable): number
    time_increment (writable): number
    scan_time (writable): number
    range_min (writable): number
    range_max (writable): number
    ranges (writable): Array<LaserEcho>
    intensities (writable): Array<LaserEcho>
  value MultiEchoLaserScan: MessageType<MultiEchoLaserScan>
  type NavSatFix:
    header (writable): Header
    status (writable): NavSatStatus
    latitude (writable): number
    longitude (writable): number
    altitude (writable): number
    position_covariance (writable): Float64Array<ArrayBufferLike>
    position_covariance_type (writable): number
  value NavSatFix:
    is: WithConstants
    <1>: NavSatFix
    <2>:
      COVARIANCE_TYPE_UNKNOWN: number
      COVARIANCE_TYPE_APPROXIMATED: number
      COVARIANCE_TYPE_DIAGONAL_KNOWN: number
      COVARIANCE_TYPE_KNOWN: number
  type NavSatStatus:
    status (writable): number
    service (writable): number
  value NavSatStatus:
    is: WithConstants
    <1>: NavSatStatus
    <2>:
      STATUS_UNKNOWN: number
      STATUS_NO_FIX: number
      STATUS_FIX: number
      STATUS_SBAS_FIX: number
      STATUS_GBAS_FIX: number
      SERVICE_UNKNOWN: number
      SERVICE_GPS: number
      SERVICE_GLONASS: number
      SERVICE_COMPASS: number
      SERVICE_GALILEO: number
  type PointCloud:
    header (writable): Header
    points (writable): Array<Point32>
    channels (writable): Array<ChannelFloat32>
  value PointCloud: MessageType<PointCloud>
  type PointCloud2:
    header (writable): Header
    height (writable): number
    width (writable): number
    fields (writable): Array<PointField>
    is_bigendian (writable): boolean
    point_step (writable): number
    row_step (writable): number
    data (writable): Uint8Array<ArrayBufferLike>
    is_dense (writable): boolean
  value PointCloud2: MessageType<PointCloud2>
  type PointField:
    name (writable): string
    offset (writable): number
    datatype (writable): number
    count (writable): number
  value PointField:
    is: WithConstants
    <1>: PointField
    <2>:
      INT8: number
      UINT8: number
      INT16: number
      UINT16: number
      INT32: number
      UINT32: number
      FLOAT32: number
      FLOAT64: number
  type Range:
    header (writable): Header
    radiation_type (writable): number
    field_of_view (writable): number
    min_range (writable): number
    max_range (writable): number
    range (writable): number
    variance (writable): number
  value Range:
    is: WithConstants
    <1>: Range
    <2>:
      ULTRASOUND: number
      INFRARED: number
  type RegionOfInterest:
    x_offset (writable): number
    y_offset (writable): number
    height (writable): number
    width (writable): number
    do_rectify (writable): boolean
  value RegionOfInterest: MessageType<RegionOfInterest>
  type RelativeHumidity:
    header (writable): Header
    relative_humidity (writable): number
    variance (writable): number
  value RelativeHumidity: MessageType<RelativeHumidity>
  type SetCameraInfo: ServiceType<SetCameraInfo_Request, SetCameraInfo_Response>
  value SetCameraInfo: SetCameraInfo
  type SetCameraInfo_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<SetCameraInfo_Request>
    response (writable): Array<SetCameraInfo_Response>
  value SetCameraInfo_Event: MessageType<SetCameraInfo_Event>
  type SetCameraInfo_Request:
    camera_info (writable): CameraInfo
  value SetCameraInfo_Request: MessageType<SetCameraInfo_Request>
  type SetCameraInfo_Response:
    success (writable): boolean
    status_message (writable): string
  value SetCameraInfo_Response: MessageType<SetCameraInfo_Response>
  type Temperature:
    header (writable): Header
    temperature (writable): number
    variance (writable): number
  value Temperature: MessageType<Temperature>
  type TimeReference:
    header (writable): Header
    time_ref (writable): bogie/msgs/builtin_interfaces.Time
    source (writable): string
  value TimeReference: MessageType<TimeReference>
bogie/msgs/service_msgs:
  type ServiceEventInfo:
    event_type (writable): number
    stamp (writable): bogie/msgs/builtin_interfaces.Time
    client_gid (writable): Uint8Array<ArrayBufferLike>
    sequence_number (writable): bigint
  value ServiceEventInfo:
    is: WithConstants
    <1>: ServiceEventInfo
    <2>:
      REQUEST_SENT: number
      REQUEST_RECEIVED: number
      RESPONSE_SENT: number
      RESPONSE_RECEIVED: number
bogie/msgs/shape_msgs:
  type Mesh:
    triangles (writable): Array<MeshTriangle>
    vertices (writable): Array<Point>
  value Mesh: MessageType<Mesh>
  type MeshTriangle:
    vertex_indices (writable): Uint32Array<ArrayBufferLike>
  value MeshTriangle: MessageType<MeshTriangle>
  type Plane:
    coef (writable): Float64Array<ArrayBufferLike>
  value Plane: MessageType<Plane>
  type SolidPrimitive:
    type (writable): number
    dimensions (writable): Float64Array<ArrayBufferLike>
    polygon (writable): Polygon
  value SolidPrimitive:
    is: WithConstants
    <1>: SolidPrimitive
    <2>:
      BOX: number
      SPHERE: number
      CYLINDER: number
      CONE: number
      PRISM: number
      BOX_X: number
      BOX_Y: number
      BOX_Z: number
      SPHERE_RADIUS: number
      CYLINDER_HEIGHT: number
      CYLINDER_RADIUS: number
      CONE_HEIGHT: number
      CONE_RADIUS: number
      PRISM_HEIGHT: number
bogie/msgs/std_msgs:
  type Bool:
    data (writable): boolean
  value Bool: MessageType<bogie/msgs/std_msgs.Bool>
  type Byte:
    data (writable): number
  value Byte: MessageType<bogie/msgs/std_msgs.Byte>
  type ByteMultiArray:
    layout (writable): bogie/msgs/std_msgs.MultiArrayLayout
    data (writable): Uint8Array<ArrayBufferLike>
  value ByteMultiArray: MessageType<bogie/msgs/std_msgs.ByteMultiArray>
  type Char:
    data (writable): number
  value Char: MessageType<bogie/msgs/std_msgs.Char>
  type ColorRGBA:
    r (writable): number
    g (writable): number
    b (writable): number
    a (writable): number
  value ColorRGBA: MessageType<ColorRGBA>
  type Empty:
    "[string]": never
  value Empty: MessageType<bogie/msgs/std_msgs.Empty>
  type Float32:
    data (writable): number
  value Float32: MessageType<bogie/msgs/std_msgs.Float32>
  type Float32MultiArray:
    layout (writable): bogie/msgs/std_msgs.MultiArrayLayout
    data (writable): Float32Array<ArrayBufferLike>
  value Float32MultiArray: MessageType<bogie/msgs/std_msgs.Float32MultiArray>
  type Float64:
    data (writable): number
  value Float64: MessageType<bogie/msgs/std_msgs.Float64>
  type Float64MultiArray:
    layout (writable): bogie/msgs/std_msgs.MultiArrayLayout
    data (writable): Float64Array<ArrayBufferLike>
  value Float64MultiArray: MessageType<bogie/msgs/std_msgs.Float64MultiArray>
  type Header:
    stamp (writable): bogie/msgs/builtin_interfaces.Time
    frame_id (writable): string
  value Header: MessageType<Header>
  type Int16:
    data (writable): number
  value Int16: MessageType<bogie/msgs/std_msgs.Int16>
  type Int16MultiArray:
    layout (writable): bogie/msgs/std_msgs.MultiArrayLayout
    data (writable): Int16Array<ArrayBufferLike>
  value Int16MultiArray: MessageType<bogie/msgs/std_msgs.Int16MultiArray>
  type Int32:
    data (writable): number
  value Int32: MessageType<bogie/msgs/std_msgs.Int32>
  type Int32MultiArray:
    layout (writable): bogie/msgs/std_msgs.MultiArrayLayout
    data (writable): Int32Array<ArrayBufferLike>
  value Int32MultiArray: MessageType<bogie/msgs/std_msgs.Int32MultiArray>
  type Int64:
    data (writable): bigint
  value Int64: MessageType<bogie/msgs/std_msgs.Int64>
  type Int64MultiArray:
    layout (writable): bogie/msgs/std_msgs.MultiArrayLayout
    data (writable): BigInt64Array<ArrayBufferLike>
  value Int64MultiArray: MessageType<bogie/msgs/std_msgs.Int64MultiArray>
  type Int8:
    data (writable): number
  value Int8: MessageType<bogie/msgs/std_msgs.Int8>
  type Int8MultiArray:
    layout (writable): bogie/msgs/std_msgs.MultiArrayLayout
    data (writable): Int8Array<ArrayBufferLike>
  value Int8MultiArray: MessageType<bogie/msgs/std_msgs.Int8MultiArray>
  type MultiArrayDimension:
    label (writable): string
    size (writable): number
    stride (writable): number
  value MultiArrayDimension: MessageType<bogie/msgs/std_msgs.MultiArrayDimension>
  type MultiArrayLayout:
    dim (writable): Array<bogie/msgs/std_msgs.MultiArrayDimension>
    data_offset (writable): number
  value MultiArrayLayout: MessageType<bogie/msgs/std_msgs.MultiArrayLayout>
  type String:
    data (writable): string
  value String: MessageType<bogie/msgs/std_msgs.String>
  type UInt16:
    data (writable): number
  value UInt16: MessageType<bogie/msgs/std_msgs.UInt16>
  type UInt16MultiArray:
    layout (writable): bogie/msgs/std_msgs.MultiArrayLayout
    data (writable): Uint16Array<ArrayBufferLike>
  value UInt16MultiArray: MessageType<bogie/msgs/std_msgs.UInt16MultiArray>
  type UInt32:
    data (writable): number
  value UInt32: MessageType<bogie/msgs/std_msgs.UInt32>
  type UInt32MultiArray:
    layout (writable): bogie/msgs/std_msgs.MultiArrayLayout
    data (writable): Uint32Array<ArrayBufferLike>
  value UInt32MultiArray: MessageType<bogie/msgs/std_msgs.UInt32MultiArray>
  type UInt64:
    data (writable): bigint
  value UInt64: MessageType<bogie/msgs/std_msgs.UInt64>
  type UInt64MultiArray:
    layout (writable): bogie/msgs/std_msgs.MultiArrayLayout
    data (writable): BigUint64Array<ArrayBufferLike>
  value UInt64MultiArray: MessageType<bogie/msgs/std_msgs.UInt64MultiArray>
  type UInt8:
    data (writable): number
  value UInt8: MessageType<bogie/msgs/std_msgs.UInt8>
  type UInt8MultiArray:
    layout (writable): bogie/msgs/std_msgs.MultiArrayLayout
    data (writable): Uint8Array<ArrayBufferLike>
  value UInt8MultiArray: MessageType<bogie/msgs/std_msgs.UInt8MultiArray>
bogie/msgs/std_srvs:
  type Empty: ServiceType<Empty_Request, Empty_Response>
  value Empty: bogie/msgs/std_srvs.Empty
  type Empty_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<Empty_Request>
    response (writable): Array<Empty_Response>
  value Empty_Event: MessageType<Empty_Event>
  type Empty_Request:
    "[string]": never
  value Empty_Request: MessageType<Empty_Request>
  type Empty_Response:
    "[string]": never
  value Empty_Response: MessageType<Empty_Response>
  type SetBool: ServiceType<bogie/msgs/std_srvs.SetBool_Request, bogie/msgs/std_srvs.SetBool_Response>
  value SetBool: bogie/msgs/std_srvs.SetBool
  type SetBool_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<bogie/msgs/std_srvs.SetBool_Request>
    response (writable): Array<bogie/msgs/std_srvs.SetBool_Response>
  value SetBool_Event: MessageType<bogie/msgs/std_srvs.SetBool_Event>
  type SetBool_Request:
    data (writable): boolean
  value SetBool_Request: MessageType<bogie/msgs/std_srvs.SetBool_Request>
  type SetBool_Response:
    success (writable): boolean
    message (writable): string
  value SetBool_Response: MessageType<bogie/msgs/std_srvs.SetBool_Response>
  type Trigger: ServiceType<bogie/msgs/std_srvs.Trigger_Request, bogie/msgs/std_srvs.Trigger_Response>
  value Trigger: bogie/msgs/std_srvs.Trigger
  type Trigger_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<bogie/msgs/std_srvs.Trigger_Request>
    response (writable): Array<bogie/msgs/std_srvs.Trigger_Response>
  value Trigger_Event: MessageType<bogie/msgs/std_srvs.Trigger_Event>
  type Trigger_Request:
    "[string]": never
  value Trigger_Request: MessageType<bogie/msgs/std_srvs.Trigger_Request>
  type Trigger_Response:
    success (writable): boolean
    message (writable): string
  value Trigger_Response: MessageType<bogie/msgs/std_srvs.Trigger_Response>
bogie/msgs/stereo_msgs:
  type DisparityImage:
    header (writable): Header
    image (writable): Image
    f (writable): number
    t (writable): number
    valid_window (writable): RegionOfInterest
    min_disparity (writable): number
    max_disparity (writable): number
    delta_d (writable): number
  value DisparityImage: MessageType<DisparityImage>
bogie/msgs/test_msgs:
  type Arrays:
    bool_values (writable): Array<boolean>
    byte_values (writable): Uint8Array<ArrayBufferLike>
    char_values (writable): Uint8Array<ArrayBufferLike>
    float32_values (writable): Float32Array<ArrayBufferLike>
    float64_values (writable): Float64Array<ArrayBufferLike>
    int8_values (writable): Int8Array<ArrayBufferLike>
    uint8_values (writable): Uint8Array<ArrayBufferLike>
    int16_values (writable): Int16Array<ArrayBufferLike>
    uint16_values (writable): Uint16Array<ArrayBufferLike>
    int32_values (writable): Int32Array<ArrayBufferLike>
    uint32_values (writable): Uint32Array<ArrayBufferLike>
    int64_values (writable): BigInt64Array<ArrayBufferLike>
    uint64_values (writable): BigUint64Array<ArrayBufferLike>
    string_values (writable): Array<string>
    basic_types_values (writable): Array<BasicTypes>
    constants_values (writable): Array<Constants>
    defaults_values (writable): Array<Defaults>
    bool_values_default (writable): Array<boolean>
    byte_values_default (writable): Uint8Array<ArrayBufferLike>
    char_values_default (writable): Uint8Array<ArrayBufferLike>
    float32_values_default (writable): Float32Array<ArrayBufferLike>
    float64_values_default (writable): Float64Array<ArrayBufferLike>
    int8_values_default (writable): Int8Array<ArrayBufferLike>
    uint8_values_default (writable): Uint8Array<ArrayBufferLike>
    int16_values_default (writable): Int16Array<ArrayBufferLike>
    uint16_values_default (writable): Uint16Array<ArrayBufferLike>
    int32_values_default (writable): Int32Array<ArrayBufferLike>
    uint32_values_default (writable): Uint32Array<ArrayBufferLike>
    int64_values_default (writable): BigInt64Array<ArrayBufferLike>
    uint64_values_default (writable): BigUint64Array<ArrayBufferLike>
    string_values_default (writable): Array<string>
    alignment_check (writable): number
  value Arrays: MessageType<Arrays>
  type Arrays_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<Arrays_Request>
    response (writable): Array<Arrays_Response>
  value Arrays_Event: MessageType<Arrays_Event>
  type Arrays_Request:
    bool_values (writable): Array<boolean>
    byte_values (writable): Uint8Array<ArrayBufferLike>
    char_values (writable): Uint8Array<ArrayBufferLike>
    float32_values (writable): Float32Array<ArrayBufferLike>
    float64_values (writable): Float64Array<ArrayBufferLike>
    int8_values (writable): Int8Array<ArrayBufferLike>
    uint8_values (writable): Uint8Array<ArrayBufferLike>
    int16_values (writable): Int16Array<ArrayBufferLike>
    uint16_values (writable): Uint16Array<ArrayBufferLike>
    int32_values (writable): Int32Array<ArrayBufferLike>
    uint32_values (writable): Uint32Array<ArrayBufferLike>
    int64_values (writable): BigInt64Array<ArrayBufferLike>
    uint64_values (writable): BigUint64Array<ArrayBufferLike>
    string_values (writable): Array<string>
    basic_types_values (writable): Array<BasicTypes>
    constants_values (writable): Array<Constants>
    defaults_values (writable): Array<Defaults>
    bool_values_default (writable): Array<boolean>
    byte_values_default (writable): Uint8Array<ArrayBufferLike>
    char_values_default (writable): Uint8Array<ArrayBufferLike>
    float32_values_default (writable): Float32Array<ArrayBufferLike>
    float64_values_default (writable): Float64Array<ArrayBufferLike>
    int8_values_default (writable): Int8Array<ArrayBufferLike>
    uint8_values_default (writable): Uint8Array<ArrayBufferLike>
    int16_values_default (writable): Int16Array<ArrayBufferLike>
    uint16_values_default (writable): Uint16Array<ArrayBufferLike>
    int32_values_default (writable): Int32Array<ArrayBufferLike>
    uint32_values_default (writable): Uint32Array<ArrayBufferLike>
    int64_values_default (writable): BigInt64Array<ArrayBufferLike>
    uint64_values_default (writable): BigUint64Array<ArrayBufferLike>
    string_values_default (writable): Array<string>
  value Arrays_Request: MessageType<Arrays_Request>
  type Arrays_Response:
    bool_values (writable): Array<boolean>
    byte_values (writable): Uint8Array<ArrayBufferLike>
    char_values (writable): Uint8Array<ArrayBufferLike>
    float32_values (writable): Float32Array<ArrayBufferLike>
    float64_values (writable): Float64Array<ArrayBufferLike>
    int8_values (writable): Int8Array<ArrayBufferLike>
    uint8_values (writable): Uint8Array<ArrayBufferLike>
    int16_values (writable): Int16Array<ArrayBufferLike>
    uint16_values (writable): Uint16Array<ArrayBufferLike>
    int32_values (writable): Int32Array<ArrayBufferLike>
    uint32_values (writable): Uint32Array<ArrayBufferLike>
    int64_values (writable): BigInt64Array<ArrayBufferLike>
    uint64_values (writable): BigUint64Array<ArrayBufferLike>
    string_values (writable): Array<string>
    basic_types_values (writable): Array<BasicTypes>
    constants_values (writable): Array<Constants>
    defaults_values (writable): Array<Defaults>
    bool_values_default (writable): Array<boolean>
    byte_values_default (writable): Uint8Array<ArrayBufferLike>
    char_values_default (writable): Uint8Array<ArrayBufferLike>
    float32_values_default (writable): Float32Array<ArrayBufferLike>
    float64_values_default (writable): Float64Array<ArrayBufferLike>
    int8_values_default (writable): Int8Array<ArrayBufferLike>
    uint8_values_default (writable): Uint8Array<ArrayBufferLike>
    int16_values_default (writable): Int16Array<ArrayBufferLike>
    uint16_values_default (writable): Uint16Array<ArrayBufferLike>
    int32_values_default (writable): Int32Array<ArrayBufferLike>
    uint32_values_default (writable): Uint32Array<ArrayBufferLike>
    int64_values_default (writable): BigInt64Array<ArrayBufferLike>
    uint64_values_default (writable): BigUint64Array<ArrayBufferLike>
    string_values_default (writable): Array<string>
  value Arrays_Response: MessageType<Arrays_Response>
  type Arrays_Service: ServiceType<Arrays_Request, Arrays_Response>
  value Arrays_Service: Arrays_Service
  type BasicTypes:
    bool_value (writable): boolean
    byte_value (writable): number
    char_value (writable): number
    float32_value (writable): number
    float64_value (writable): number
    int8_value (writable): number
    uint8_value (writable): number
    int16_value (writable): number
    uint16_value (writable): number
    int32_value (writable): number
    uint32_value (writable): number
    int64_value (writable): bigint
    uint64_value (writable): bigint
  value BasicTypes: MessageType<BasicTypes>
  type BasicTypes_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<BasicTypes_Request>
    response (writable): Array<BasicTypes_Response>
  value BasicTypes_Event: MessageType<BasicTypes_Event>
  type BasicTypes_Request:
    bool_value (writable): boolean
    byte_value (writable): number
    char_value (writable): number
    float32_value (writable): number
    float64_value (writable): number
    int8_value (writable): number
    uint8_value (writable): number
    int16_value (writable): number
    uint16_value (writable): number
    int32_value (writable): number
    uint32_value (writable): number
    int64_value (writable): bigint
    uint64_value (writable): bigint
    string_value (writable): string
  value BasicTypes_Request: MessageType<BasicTypes_Request>
  type BasicTypes_Response:
    bool_value (writable): boolean
    byte_value (writable): number
    char_value (writable): number
    float32_value (writable): number
    float64_value (writable): number
    int8_value (writable): number
    uint8_value (writable): number
    int16_value (writable): number
    uint16_value (writable): number
    int32_value (writable): number
    uint32_value (writable): number
    int64_value (writable): bigint
    uint64_value (writable): bigint
    string_value (writable): string
  value BasicTypes_Response: MessageType<BasicTypes_Response>
  type BasicTypes_Service: ServiceType<BasicTypes_Request, BasicTypes_Response>
  value BasicTypes_Service: BasicTypes_Service
  type BoundedPlainSequences:
    bool_values (writable): Array<boolean>
    byte_values (writable): Uint8Array<ArrayBufferLike>
    char_values (writable): Uint8Array<ArrayBufferLike>
    float32_values (writable): Float32Array<ArrayBufferLike>
    float64_values (writable): Float64Array<ArrayBufferLike>
    int8_values (writable): Int8Array<ArrayBufferLike>
    uint8_values (writable): Uint8Array<ArrayBufferLike>
    int16_values (writable): Int16Array<ArrayBufferLike>
    uint16_values (writable): Uint16Array<ArrayBufferLike>
    int32_values (writable): Int32Array<ArrayBufferLike>
    uint32_values (writable): Uint32Array<ArrayBufferLike>
    int64_values (writable): BigInt64Array<ArrayBufferLike>
    uint64_values (writable): BigUint64Array<ArrayBufferLike>
    basic_types_values (writable): Array<BasicTypes>
    constants_values (writable): Array<Constants>
    defaults_values (writable): Array<Defaults>
    bool_values_default (writable): Array<boolean>
    byte_values_default (writable): Uint8Array<ArrayBufferLike>
    char_values_default (writable): Uint8Array<ArrayBufferLike>
    float32_values_default (writable): Float32Array<ArrayBufferLike>
    float64_values_default (writable): Float64Array<ArrayBufferLike>
    int8_values_default (writable): Int8Array<ArrayBufferLike>
    uint8_values_default (writable): Uint8Array<ArrayBufferLike>
    int16_values_default (writable): Int16Array<ArrayBufferLike>
    uint16_values_default (writable): Uint16Array<ArrayBufferLike>
    int32_values_default (writable): Int32Array<ArrayBufferLike>
    uint32_values_default (writable): Uint32Array<ArrayBufferLike>
    int64_values_default (writable): BigInt64Array<ArrayBufferLike>
    uint64_values_default (writable): BigUint64Array<ArrayBufferLike>
    alignment_check (writable): number
  value BoundedPlainSequences: MessageType<BoundedPlainSequences>
  type BoundedSequences:
    bool_values (writable): Array<boolean>
    byte_values (writable): Uint8Array<ArrayBufferLike>
    char_values (writable): Uint8Array<ArrayBufferLike>
    float32_values (writable): Float32Array<ArrayBufferLike>
    float64_values (writable): Float64Array<ArrayBufferLike>
    int8_values (writable): Int8Array<ArrayBufferLike>
    uint8_values (writable): Uint8Array<ArrayBufferLike>
    int16_values (writable): Int16Array<ArrayBufferLike>
    uint16_values (writable): Uint16Array<ArrayBufferLike>
    int32_values (writable): Int32Array<ArrayBufferLike>
    uint32_values (writable): Uint32Array<ArrayBufferLike>
    int64_values (writable): BigInt64Array<ArrayBufferLike>
    uint64_values (writable): BigUint64Array<ArrayBufferLike>
    string_values (writable): Array<string>
    basic_types_values (writable): Array<BasicTypes>
    constants_values (writable): Array<Constants>
    defaults_values (writable): Array<Defaults>
    bool_values_default (writable): Array<boolean>
    byte_values_default (writable): Uint8Array<ArrayBufferLike>
    char_values_default (writable): Uint8Array<ArrayBufferLike>
    float32_values_default (writable): Float32Array<ArrayBufferLike>
    float64_values_default (writable): Float64Array<ArrayBufferLike>
    int8_values_default (writable): Int8Array<ArrayBufferLike>
    uint8_values_default (writable): Uint8Array<ArrayBufferLike>
    int16_values_default (writable): Int16Array<ArrayBufferLike>
    uint16_values_default (writable): Uint16Array<ArrayBufferLike>
    int32_values_default (writable): Int32Array<ArrayBufferLike>
    uint32_values_default (writable): Uint32Array<ArrayBufferLike>
    int64_values_default (writable): BigInt64Array<ArrayBufferLike>
    uint64_values_default (writable): BigUint64Array<ArrayBufferLike>
    string_values_default (writable): Array<string>
    alignment_check (writable): number
  value BoundedSequences: MessageType<BoundedSequences>
  type Builtins:
    duration_value (writable): Duration
    time_value (writable): bogie/msgs/builtin_interfaces.Time
  value Builtins: MessageType<Builtins>
  type Constants:
    "[string]": never
  value Constants:
    is: WithConstants
    <1>: Constants
    <2>:
      BOOL_CONST: boolean
      BYTE_CONST: number
      CHAR_CONST: number
      FLOAT32_CONST: number
      FLOAT64_CONST: number
      INT8_CONST: number
      UINT8_CONST: number
      INT16_CONST: number
      UINT16_CONST: number
      INT32_CONST: number
      UINT32_CONST: number
      INT64_CONST: bigint
      UINT64_CONST: bigint
  type Defaults:
    bool_value (writable): boolean
    byte_value (writable): number
    char_value (writable): number
    float32_value (writable): number
    float64_value (writable): number
    int8_value (writable): number
    uint8_value (writable): number
    int16_value (writable): number
    uint16_value (writable): number
    int32_value (writable): number
    uint32_value (writable): number
    int64_value (writable): bigint
    uint64_value (writable): bigint
  value Defaults: MessageType<Defaults>
  type Empty:
    "[string]": never
  value Empty: MessageType<bogie/msgs/test_msgs.Empty>
  type Empty_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<bogie/msgs/test_msgs.Empty_Request>
    response (writable): Array<bogie/msgs/test_msgs.Empty_Response>
  value Empty_Event: MessageType<bogie/msgs/test_msgs.Empty_Event>
  type Empty_Request:
    "[string]": never
  value Empty_Request: MessageType<bogie/msgs/test_msgs.Empty_Request>
  type Empty_Response:
    "[string]": never
  value Empty_Response: MessageType<bogie/msgs/test_msgs.Empty_Response>
  type Empty_Service: ServiceType<bogie/msgs/test_msgs.Empty_Request, bogie/msgs/test_msgs.Empty_Response>
  value Empty_Service: Empty_Service
  type Fibonacci: ActionType<bogie/msgs/test_msgs.Fibonacci_Goal, bogie/msgs/test_msgs.Fibonacci_Result, bogie/msgs/test_msgs.Fibonacci_Feedback>
  value Fibonacci: bogie/msgs/test_msgs.Fibonacci
  type Fibonacci_Feedback:
    sequence (writable): Int32Array<ArrayBufferLike>
  value Fibonacci_Feedback: MessageType<bogie/msgs/test_msgs.Fibonacci_Feedback>
  type Fibonacci_FeedbackMessage:
    goal_id (writable): UUID
    feedback (writable): bogie/msgs/test_msgs.Fibonacci_Feedback
  value Fibonacci_FeedbackMessage: MessageType<bogie/msgs/test_msgs.Fibonacci_FeedbackMessage>
  type Fibonacci_GetResult: ServiceType<bogie/msgs/test_msgs.Fibonacci_GetResult_Request, bogie/msgs/test_msgs.Fibonacci_GetResult_Response>
  value Fibonacci_GetResult: bogie/msgs/test_msgs.Fibonacci_GetResult
  type Fibonacci_GetResult_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<bogie/msgs/test_msgs.Fibonacci_GetResult_Request>
    response (writable): Array<bogie/msgs/test_msgs.Fibonacci_GetResult_Response>
  value Fibonacci_GetResult_Event: MessageType<bogie/msgs/test_msgs.Fibonacci_GetResult_Event>
  type Fibonacci_GetResult_Request:
    goal_id (writable): UUID
  value Fibonacci_GetResult_Request: MessageType<bogie/msgs/test_msgs.Fibonacci_GetResult_Request>
  type Fibonacci_GetResult_Response:
    status (writable): number
    result (writable): bogie/msgs/test_msgs.Fibonacci_Result
  value Fibonacci_GetResult_Response: MessageType<bogie/msgs/test_msgs.Fibonacci_GetResult_Response>
  type Fibonacci_Goal:
    order (writable): number
  value Fibonacci_Goal: MessageType<bogie/msgs/test_msgs.Fibonacci_Goal>
  type Fibonacci_Result:
    sequence (writable): Int32Array<ArrayBufferLike>
  value Fibonacci_Result: MessageType<bogie/msgs/test_msgs.Fibonacci_Result>
  type Fibonacci_SendGoal: ServiceType<bogie/msgs/test_msgs.Fibonacci_SendGoal_Request, bogie/msgs/test_msgs.Fibonacci_SendGoal_Response>
  value Fibonacci_SendGoal: bogie/msgs/test_msgs.Fibonacci_SendGoal
  type Fibonacci_SendGoal_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<bogie/msgs/test_msgs.Fibonacci_SendGoal_Request>
    response (writable): Array<bogie/msgs/test_msgs.Fibonacci_SendGoal_Response>
  value Fibonacci_SendGoal_Event: MessageType<bogie/msgs/test_msgs.Fibonacci_SendGoal_Event>
  type Fibonacci_SendGoal_Request:
    goal_id (writable): UUID
    goal (writable): bogie/msgs/test_msgs.Fibonacci_Goal
  value Fibonacci_SendGoal_Request: MessageType<bogie/msgs/test_msgs.Fibonacci_SendGoal_Request>
  type Fibonacci_SendGoal_Response:
    accepted (writable): boolean
    stamp (writable): bogie/msgs/builtin_interfaces.Time
  value Fibonacci_SendGoal_Response: MessageType<bogie/msgs/test_msgs.Fibonacci_SendGoal_Response>
  type MultiNested:
    array_of_arrays (writable): Array<Arrays>
    array_of_bounded_sequences (writable): Array<BoundedSequences>
    array_of_unbounded_sequences (writable): Array<UnboundedSequences>
    bounded_sequence_of_arrays (writable): Array<Arrays>
    bounded_sequence_of_bounded_sequences (writable): Array<BoundedSequences>
    bounded_sequence_of_unbounded_sequences (writable): Array<UnboundedSequences>
    unbounded_sequence_of_arrays (writable): Array<Arrays>
    unbounded_sequence_of_bounded_sequences (writable): Array<BoundedSequences>
    unbounded_sequence_of_unbounded_sequences (writable): Array<UnboundedSequences>
  value MultiNested: MessageType<MultiNested>
  type Nested:
    basic_types_value (writable): BasicTypes
  value Nested: MessageType<Nested>
  type NestedMessage: ActionType<NestedMessage_Goal, NestedMessage_Result, NestedMessage_Feedback>
  value NestedMessage: NestedMessage
  type NestedMessage_Feedback:
    nested_field_no_pkg (writable): Builtins
    nested_field (writable): BasicTypes
    nested_different_pkg (writable): bogie/msgs/builtin_interfaces.Time
  value NestedMessage_Feedback: MessageType<NestedMessage_Feedback>
  type NestedMessage_FeedbackMessage:
    goal_id (writable): UUID
    feedback (writable): NestedMessage_Feedback
  value NestedMessage_FeedbackMessage: MessageType<NestedMessage_FeedbackMessage>
  type NestedMessage_GetResult: ServiceType<NestedMessage_GetResult_Request, NestedMessage_GetResult_Response>
  value NestedMessage_GetResult: NestedMessage_GetResult
  type NestedMessage_GetResult_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<NestedMessage_GetResult_Request>
    response (writable): Array<NestedMessage_GetResult_Response>
  value NestedMessage_GetResult_Event: MessageType<NestedMessage_GetResult_Event>
  type NestedMessage_GetResult_Request:
    goal_id (writable): UUID
  value NestedMessage_GetResult_Request: MessageType<NestedMessage_GetResult_Request>
  type NestedMessage_GetResult_Response:
    status (writable): number
    result (writable): NestedMessage_Result
  value NestedMessage_GetResult_Response: MessageType<NestedMessage_GetResult_Response>
  type NestedMessage_Goal:
    nested_field_no_pkg (writable): Builtins
    nested_field (writable): BasicTypes
    nested_different_pkg (writable): bogie/msgs/builtin_interfaces.Time
  value NestedMessage_Goal: MessageType<NestedMessage_Goal>
  type NestedMessage_Result:
    nested_field_no_pkg (writable): Builtins
    nested_field (writable): BasicTypes
    nested_different_pkg (writable): bogie/msgs/builtin_interfaces.Time
  value NestedMessage_Result: MessageType<NestedMessage_Result>
  type NestedMessage_SendGoal: ServiceType<NestedMessage_SendGoal_Request, NestedMessage_SendGoal_Response>
  value NestedMessage_SendGoal: NestedMessage_SendGoal
  type NestedMessage_SendGoal_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<NestedMessage_SendGoal_Request>
    response (writable): Array<NestedMessage_SendGoal_Response>
  value NestedMessage_SendGoal_Event: MessageType<NestedMessage_SendGoal_Event>
  type NestedMessage_SendGoal_Request:
    goal_id (writable): UUID
    goal (writable): NestedMessage_Goal
  value NestedMessage_SendGoal_Request: MessageType<NestedMessage_SendGoal_Request>
  type NestedMessage_SendGoal_Response:
    accepted (writable): boolean
    stamp (writable): bogie/msgs/builtin_interfaces.Time
  value NestedMessage_SendGoal_Response: MessageType<NestedMessage_SendGoal_Response>
  type Strings:
    string_value (writable): string
    string_value_default1 (writable): string
    string_value_default2 (writable): string
    string_value_default3 (writable): string
    string_value_default4 (writable): string
    string_value_default5 (writable): string
    bounded_string_value (writable): string
    bounded_string_value_default1 (writable): string
    bounded_string_value_default2 (writable): string
    bounded_string_value_default3 (writable): string
    bounded_string_value_default4 (writable): string
    bounded_string_value_default5 (writable): string
  value Strings:
    is: WithConstants
    <1>: Strings
    <2>:
      STRING_CONST: string
  type UnboundedSequences:
    bool_values (writable): Array<boolean>
    byte_values (writable): Uint8Array<ArrayBufferLike>
    char_values (writable): Uint8Array<ArrayBufferLike>
    float32_values (writable): Float32Array<ArrayBufferLike>
    float64_values (writable): Float64Array<ArrayBufferLike>
    int8_values (writable): Int8Array<ArrayBufferLike>
    uint8_values (writable): Uint8Array<ArrayBufferLike>
    int16_values (writable): Int16Array<ArrayBufferLike>
    uint16_values (writable): Uint16Array<ArrayBufferLike>
    int32_values (writable): Int32Array<ArrayBufferLike>
    uint32_values (writable): Uint32Array<ArrayBufferLike>
    int64_values (writable): BigInt64Array<ArrayBufferLike>
    uint64_values (writable): BigUint64Array<ArrayBufferLike>
    string_values (writable): Array<string>
    basic_types_values (writable): Array<BasicTypes>
    constants_values (writable): Array<Constants>
    defaults_values (writable): Array<Defaults>
    bool_values_default (writable): Array<boolean>
    byte_values_default (writable): Uint8Array<ArrayBufferLike>
    char_values_default (writable): Uint8Array<ArrayBufferLike>
    float32_values_default (writable): Float32Array<ArrayBufferLike>
    float64_values_default (writable): Float64Array<ArrayBufferLike>
    int8_values_default (writable): Int8Array<ArrayBufferLike>
    uint8_values_default (writable): Uint8Array<ArrayBufferLike>
    int16_values_default (writable): Int16Array<ArrayBufferLike>
    uint16_values_default (writable): Uint16Array<ArrayBufferLike>
    int32_values_default (writable): Int32Array<ArrayBufferLike>
    uint32_values_default (writable): Uint32Array<ArrayBufferLike>
    int64_values_default (writable): BigInt64Array<ArrayBufferLike>
    uint64_values_default (writable): BigUint64Array<ArrayBufferLike>
    string_values_default (writable): Array<string>
    alignment_check (writable): number
  value UnboundedSequences: MessageType<UnboundedSequences>
  type WStrings:
    wstring_value (writable): string
    wstring_value_default1 (writable): string
    wstring_value_default2 (writable): string
    wstring_value_default3 (writable): string
    array_of_wstrings (writable): Array<string>
    bounded_sequence_of_wstrings (writable): Array<string>
    unbounded_sequence_of_wstrings (writable): Array<string>
  value WStrings: MessageType<WStrings>
bogie/msgs/tf2_msgs:
  type FrameGraph: ServiceType<FrameGraph_Request, FrameGraph_Response>
  value FrameGraph: FrameGraph
  type FrameGraph_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<FrameGraph_Request>
    response (writable): Array<FrameGraph_Response>
  value FrameGraph_Event: MessageType<FrameGraph_Event>
  type FrameGraph_Request:
    "[string]": never
  value FrameGraph_Request: MessageType<FrameGraph_Request>
  type FrameGraph_Response:
    frame_yaml (writable): string
  value FrameGraph_Response: MessageType<FrameGraph_Response>
  type LookupTransform: ActionType<LookupTransform_Goal, LookupTransform_Result, LookupTransform_Feedback>
  value LookupTransform: LookupTransform
  type LookupTransform_Feedback:
    "[string]": never
  value LookupTransform_Feedback: MessageType<LookupTransform_Feedback>
  type LookupTransform_FeedbackMessage:
    goal_id (writable): UUID
    feedback (writable): LookupTransform_Feedback
  value LookupTransform_FeedbackMessage: MessageType<LookupTransform_FeedbackMessage>
  type LookupTransform_GetResult: ServiceType<LookupTransform_GetResult_Request, LookupTransform_GetResult_Response>
  value LookupTransform_GetResult: LookupTransform_GetResult
  type LookupTransform_GetResult_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<LookupTransform_GetResult_Request>
    response (writable): Array<LookupTransform_GetResult_Response>
  value LookupTransform_GetResult_Event: MessageType<LookupTransform_GetResult_Event>
  type LookupTransform_GetResult_Request:
    goal_id (writable): UUID
  value LookupTransform_GetResult_Request: MessageType<LookupTransform_GetResult_Request>
  type LookupTransform_GetResult_Response:
    status (writable): number
    result (writable): LookupTransform_Result
  value LookupTransform_GetResult_Response: MessageType<LookupTransform_GetResult_Response>
  type LookupTransform_Goal:
    target_frame (writable): string
    source_frame (writable): string
    source_time (writable): bogie/msgs/builtin_interfaces.Time
    timeout (writable): Duration
    target_time (writable): bogie/msgs/builtin_interfaces.Time
    fixed_frame (writable): string
    advanced (writable): boolean
  value LookupTransform_Goal: MessageType<LookupTransform_Goal>
  type LookupTransform_Result:
    transform (writable): TransformStamped
    error (writable): TF2Error
  value LookupTransform_Result: MessageType<LookupTransform_Result>
  type LookupTransform_SendGoal: ServiceType<LookupTransform_SendGoal_Request, LookupTransform_SendGoal_Response>
  value LookupTransform_SendGoal: LookupTransform_SendGoal
  type LookupTransform_SendGoal_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<LookupTransform_SendGoal_Request>
    response (writable): Array<LookupTransform_SendGoal_Response>
  value LookupTransform_SendGoal_Event: MessageType<LookupTransform_SendGoal_Event>
  type LookupTransform_SendGoal_Request:
    goal_id (writable): UUID
    goal (writable): LookupTransform_Goal
  value LookupTransform_SendGoal_Request: MessageType<LookupTransform_SendGoal_Request>
  type LookupTransform_SendGoal_Response:
    accepted (writable): boolean
    stamp (writable): bogie/msgs/builtin_interfaces.Time
  value LookupTransform_SendGoal_Response: MessageType<LookupTransform_SendGoal_Response>
  type TF2Error:
    error (writable): number
    error_string (writable): string
  value TF2Error:
    is: WithConstants
    <1>: TF2Error
    <2>:
      NO_ERROR: number
      LOOKUP_ERROR: number
      CONNECTIVITY_ERROR: number
      EXTRAPOLATION_ERROR: number
      INVALID_ARGUMENT_ERROR: number
      TIMEOUT_ERROR: number
      TRANSFORM_ERROR: number
  type TFMessage:
    transforms (writable): Array<TransformStamped>
  value TFMessage: MessageType<TFMessage>
bogie/msgs/trajectory_msgs:
  type JointTrajectory:
    header (writable): Header
    joint_names (writable): Array<string>
    points (writable): Array<JointTrajectoryPoint>
  value JointTrajectory: MessageType<JointTrajectory>
  type JointTrajectoryPoint:
    positions (writable): Float64Array<ArrayBufferLike>
    velocities (writable): Float64Array<ArrayBufferLike>
    accelerations (writable): Float64Array<ArrayBufferLike>
    effort (writable): Float64Array<ArrayBufferLike>
    time_from_start (writable): Duration
  value JointTrajectoryPoint: MessageType<JointTrajectoryPoint>
  type MultiDOFJointTrajectory:
    header (writable): Header
    joint_names (writable): Array<string>
    points (writable): Array<MultiDOFJointTrajectoryPoint>
  value MultiDOFJointTrajectory: MessageType<MultiDOFJointTrajectory>
  type MultiDOFJointTrajectoryPoint:
    transforms (writable): Array<Transform>
    velocities (writable): Array<Twist>
    accelerations (writable): Array<Twist>
    time_from_start (writable): Duration
  value MultiDOFJointTrajectoryPoint: MessageType<MultiDOFJointTrajectoryPoint>
bogie/msgs/turtlesim:
  type Color:
    r (writable): number
    g (writable): number
    b (writable): number
  value Color: MessageType<Color>
  type Kill: ServiceType<Kill_Request, Kill_Response>
  value Kill: Kill
  type Kill_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<Kill_Request>
    response (writable): Array<Kill_Response>
  value Kill_Event: MessageType<Kill_Event>
  type Kill_Request:
    name (writable): string
  value Kill_Request: MessageType<Kill_Request>
  type Kill_Response:
    "[string]": never
  value Kill_Response: MessageType<Kill_Response>
  type Pose:
    x (writable): number
    y (writable): number
    theta (writable): number
    linear_velocity (writable): number
    angular_velocity (writable): number
  value Pose: MessageType<bogie/msgs/turtlesim.Pose>
  type RotateAbsolute: ActionType<RotateAbsolute_Goal, RotateAbsolute_Result, RotateAbsolute_Feedback>
  value RotateAbsolute: RotateAbsolute
  type RotateAbsolute_Feedback:
    remaining (writable): number
  value RotateAbsolute_Feedback: MessageType<RotateAbsolute_Feedback>
  type RotateAbsolute_FeedbackMessage:
    goal_id (writable): UUID
    feedback (writable): RotateAbsolute_Feedback
  value RotateAbsolute_FeedbackMessage: MessageType<RotateAbsolute_FeedbackMessage>
  type RotateAbsolute_GetResult: ServiceType<RotateAbsolute_GetResult_Request, RotateAbsolute_GetResult_Response>
  value RotateAbsolute_GetResult: RotateAbsolute_GetResult
  type RotateAbsolute_GetResult_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<RotateAbsolute_GetResult_Request>
    response (writable): Array<RotateAbsolute_GetResult_Response>
  value RotateAbsolute_GetResult_Event: MessageType<RotateAbsolute_GetResult_Event>
  type RotateAbsolute_GetResult_Request:
    goal_id (writable): UUID
  value RotateAbsolute_GetResult_Request: MessageType<RotateAbsolute_GetResult_Request>
  type RotateAbsolute_GetResult_Response:
    status (writable): number
    result (writable): RotateAbsolute_Result
  value RotateAbsolute_GetResult_Response: MessageType<RotateAbsolute_GetResult_Response>
  type RotateAbsolute_Goal:
    theta (writable): number
  value RotateAbsolute_Goal: MessageType<RotateAbsolute_Goal>
  type RotateAbsolute_Result:
    delta (writable): number
  value RotateAbsolute_Result: MessageType<RotateAbsolute_Result>
  type RotateAbsolute_SendGoal: ServiceType<RotateAbsolute_SendGoal_Request, RotateAbsolute_SendGoal_Response>
  value RotateAbsolute_SendGoal: RotateAbsolute_SendGoal
  type RotateAbsolute_SendGoal_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<RotateAbsolute_SendGoal_Request>
    response (writable): Array<RotateAbsolute_SendGoal_Response>
  value RotateAbsolute_SendGoal_Event: MessageType<RotateAbsolute_SendGoal_Event>
  type RotateAbsolute_SendGoal_Request:
    goal_id (writable): UUID
    goal (writable): RotateAbsolute_Goal
  value RotateAbsolute_SendGoal_Request: MessageType<RotateAbsolute_SendGoal_Request>
  type RotateAbsolute_SendGoal_Response:
    accepted (writable): boolean
    stamp (writable): bogie/msgs/builtin_interfaces.Time
  value RotateAbsolute_SendGoal_Response: MessageType<RotateAbsolute_SendGoal_Response>
  type SetPen: ServiceType<SetPen_Request, SetPen_Response>
  value SetPen: SetPen
  type SetPen_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<SetPen_Request>
    response (writable): Array<SetPen_Response>
  value SetPen_Event: MessageType<SetPen_Event>
  type SetPen_Request:
    r (writable): number
    g (writable): number
    b (writable): number
    width (writable): number
    off (writable): number
  value SetPen_Request: MessageType<SetPen_Request>
  type SetPen_Response:
    "[string]": never
  value SetPen_Response: MessageType<SetPen_Response>
  type Spawn: ServiceType<Spawn_Request, Spawn_Response>
  value Spawn: Spawn
  type Spawn_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<Spawn_Request>
    response (writable): Array<Spawn_Response>
  value Spawn_Event: MessageType<Spawn_Event>
  type Spawn_Request:
    x (writable): number
    y (writable): number
    theta (writable): number
    name (writable): string
  value Spawn_Request: MessageType<Spawn_Request>
  type Spawn_Response:
    name (writable): string
  value Spawn_Response: MessageType<Spawn_Response>
  type TeleportAbsolute: ServiceType<TeleportAbsolute_Request, TeleportAbsolute_Response>
  value TeleportAbsolute: TeleportAbsolute
  type TeleportAbsolute_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<TeleportAbsolute_Request>
    response (writable): Array<TeleportAbsolute_Response>
  value TeleportAbsolute_Event: MessageType<TeleportAbsolute_Event>
  type TeleportAbsolute_Request:
    x (writable): number
    y (writable): number
    theta (writable): number
  value TeleportAbsolute_Request: MessageType<TeleportAbsolute_Request>
  type TeleportAbsolute_Response:
    "[string]": never
  value TeleportAbsolute_Response: MessageType<TeleportAbsolute_Response>
  type TeleportRelative: ServiceType<TeleportRelative_Request, TeleportRelative_Response>
  value TeleportRelative: TeleportRelative
  type TeleportRelative_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<TeleportRelative_Request>
    response (writable): Array<TeleportRelative_Response>
  value TeleportRelative_Event: MessageType<TeleportRelative_Event>
  type TeleportRelative_Request:
    linear (writable): number
    angular (writable): number
  value TeleportRelative_Request: MessageType<TeleportRelative_Request>
  type TeleportRelative_Response:
    "[string]": never
  value TeleportRelative_Response: MessageType<TeleportRelative_Response>
bogie/msgs/type_description_interfaces:
  type Field:
    name (writable): string
    type (writable): FieldType
    default_value (writable): string
  value Field: MessageType<Field>
  type FieldType:
    type_id (writable): number
    capacity (writable): bigint
    string_capacity (writable): bigint
    nested_type_name (writable): string
  value FieldType:
    is: WithConstants
    <1>: FieldType
    <2>:
      FIELD_TYPE_NOT_SET: number
      FIELD_TYPE_NESTED_TYPE: number
      FIELD_TYPE_INT8: number
      FIELD_TYPE_UINT8: number
      FIELD_TYPE_INT16: number
      FIELD_TYPE_UINT16: number
      FIELD_TYPE_INT32: number
      FIELD_TYPE_UINT32: number
      FIELD_TYPE_INT64: number
      FIELD_TYPE_UINT64: number
      FIELD_TYPE_FLOAT: number
      FIELD_TYPE_DOUBLE: number
      FIELD_TYPE_LONG_DOUBLE: number
      FIELD_TYPE_CHAR: number
      FIELD_TYPE_WCHAR: number
      FIELD_TYPE_BOOLEAN: number
      FIELD_TYPE_BYTE: number
      FIELD_TYPE_STRING: number
      FIELD_TYPE_WSTRING: number
      FIELD_TYPE_FIXED_STRING: number
      FIELD_TYPE_FIXED_WSTRING: number
      FIELD_TYPE_BOUNDED_STRING: number
      FIELD_TYPE_BOUNDED_WSTRING: number
      FIELD_TYPE_NESTED_TYPE_ARRAY: number
      FIELD_TYPE_INT8_ARRAY: number
      FIELD_TYPE_UINT8_ARRAY: number
      FIELD_TYPE_INT16_ARRAY: number
      FIELD_TYPE_UINT16_ARRAY: number
      FIELD_TYPE_INT32_ARRAY: number
      FIELD_TYPE_UINT32_ARRAY: number
      FIELD_TYPE_INT64_ARRAY: number
      FIELD_TYPE_UINT64_ARRAY: number
      FIELD_TYPE_FLOAT_ARRAY: number
      FIELD_TYPE_DOUBLE_ARRAY: number
      FIELD_TYPE_LONG_DOUBLE_ARRAY: number
      FIELD_TYPE_CHAR_ARRAY: number
      FIELD_TYPE_WCHAR_ARRAY: number
      FIELD_TYPE_BOOLEAN_ARRAY: number
      FIELD_TYPE_BYTE_ARRAY: number
      FIELD_TYPE_STRING_ARRAY: number
      FIELD_TYPE_WSTRING_ARRAY: number
      FIELD_TYPE_FIXED_STRING_ARRAY: number
      FIELD_TYPE_FIXED_WSTRING_ARRAY: number
      FIELD_TYPE_BOUNDED_STRING_ARRAY: number
      FIELD_TYPE_BOUNDED_WSTRING_ARRAY: number
      FIELD_TYPE_NESTED_TYPE_BOUNDED_SEQUENCE: number
      FIELD_TYPE_INT8_BOUNDED_SEQUENCE: number
      FIELD_TYPE_UINT8_BOUNDED_SEQUENCE: number
      FIELD_TYPE_INT16_BOUNDED_SEQUENCE: number
      FIELD_TYPE_UINT16_BOUNDED_SEQUENCE: number
      FIELD_TYPE_INT32_BOUNDED_SEQUENCE: number
      FIELD_TYPE_UINT32_BOUNDED_SEQUENCE: number
      FIELD_TYPE_INT64_BOUNDED_SEQUENCE: number
      FIELD_TYPE_UINT64_BOUNDED_SEQUENCE: number
      FIELD_TYPE_FLOAT_BOUNDED_SEQUENCE: number
      FIELD_TYPE_DOUBLE_BOUNDED_SEQUENCE: number
      FIELD_TYPE_LONG_DOUBLE_BOUNDED_SEQUENCE: number
      FIELD_TYPE_CHAR_BOUNDED_SEQUENCE: number
      FIELD_TYPE_WCHAR_BOUNDED_SEQUENCE: number
      FIELD_TYPE_BOOLEAN_BOUNDED_SEQUENCE: number
      FIELD_TYPE_BYTE_BOUNDED_SEQUENCE: number
      FIELD_TYPE_STRING_BOUNDED_SEQUENCE: number
      FIELD_TYPE_WSTRING_BOUNDED_SEQUENCE: number
      FIELD_TYPE_FIXED_STRING_BOUNDED_SEQUENCE: number
      FIELD_TYPE_FIXED_WSTRING_BOUNDED_SEQUENCE: number
      FIELD_TYPE_BOUNDED_STRING_BOUNDED_SEQUENCE: number
      FIELD_TYPE_BOUNDED_WSTRING_BOUNDED_SEQUENCE: number
      FIELD_TYPE_NESTED_TYPE_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_INT8_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_UINT8_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_INT16_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_UINT16_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_INT32_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_UINT32_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_INT64_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_UINT64_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_FLOAT_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_DOUBLE_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_LONG_DOUBLE_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_CHAR_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_WCHAR_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_BOOLEAN_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_BYTE_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_STRING_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_WSTRING_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_FIXED_STRING_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_FIXED_WSTRING_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_BOUNDED_STRING_UNBOUNDED_SEQUENCE: number
      FIELD_TYPE_BOUNDED_WSTRING_UNBOUNDED_SEQUENCE: number
  type GetTypeDescription: ServiceType<GetTypeDescription_Request, GetTypeDescription_Response>
  value GetTypeDescription: GetTypeDescription
  type GetTypeDescription_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<GetTypeDescription_Request>
    response (writable): Array<GetTypeDescription_Response>
  value GetTypeDescription_Event: MessageType<GetTypeDescription_Event>
  type GetTypeDescription_Request:
    type_name (writable): string
    type_hash (writable): string
    include_type_sources (writable): boolean
  value GetTypeDescription_Request: MessageType<GetTypeDescription_Request>
  type GetTypeDescription_Response:
    successful (writable): boolean
    failure_reason (writable): string
    type_description (writable): TypeDescription
    type_sources (writable): Array<TypeSource>
    extra_information (writable): Array<bogie/msgs/type_description_interfaces.KeyValue>
  value GetTypeDescription_Response: MessageType<GetTypeDescription_Response>
  type IndividualTypeDescription:
    type_name (writable): string
    fields (writable): Array<Field>
  value IndividualTypeDescription: MessageType<IndividualTypeDescription>
  type KeyValue:
    key (writable): string
    value (writable): string
  value KeyValue: MessageType<bogie/msgs/type_description_interfaces.KeyValue>
  type TypeDescription:
    type_description (writable): IndividualTypeDescription
    referenced_type_descriptions (writable): Array<IndividualTypeDescription>
  value TypeDescription: MessageType<TypeDescription>
  type TypeSource:
    type_name (writable): string
    encoding (writable): string
    raw_file_contents (writable): string
  value TypeSource: MessageType<TypeSource>
bogie/msgs/unique_identifier_msgs:
  type UUID:
    uuid (writable): Uint8Array<ArrayBufferLike>
  value UUID: MessageType<UUID>
bogie/msgs/visualization_msgs:
  type GetInteractiveMarkers: ServiceType<GetInteractiveMarkers_Request, GetInteractiveMarkers_Response>
  value GetInteractiveMarkers: GetInteractiveMarkers
  type GetInteractiveMarkers_Event:
    info (writable): ServiceEventInfo
    request (writable): Array<GetInteractiveMarkers_Request>
    response (writable): Array<GetInteractiveMarkers_Response>
  value GetInteractiveMarkers_Event: MessageType<GetInteractiveMarkers_Event>
  type GetInteractiveMarkers_Request:
    "[string]": never
  value GetInteractiveMarkers_Request: MessageType<GetInteractiveMarkers_Request>
  type GetInteractiveMarkers_Response:
    sequence_number (writable): bigint
    markers (writable): Array<InteractiveMarker>
  value GetInteractiveMarkers_Response: MessageType<GetInteractiveMarkers_Response>
  type ImageMarker:
    header (writable): Header
    ns (writable): string
    id (writable): number
    type (writable): number
    action (writable): number
    position (writable): Point
    scale (writable): number
    outline_color (writable): ColorRGBA
    filled (writable): number
    fill_color (writable): ColorRGBA
    lifetime (writable): Duration
    points (writable): Array<Point>
    outline_colors (writable): Array<ColorRGBA>
  value ImageMarker:
    is: WithConstants
    <1>: ImageMarker
    <2>:
      CIRCLE: number
      LINE_STRIP: number
      LINE_LIST: number
      POLYGON: number
      POINTS: number
      ADD: number
      REMOVE: number
  type InteractiveMarker:
    header (writable): Header
    pose (writable): Pose
    name (writable): string
    description (writable): string
    scale (writable): number
    menu_entries (writable): Array<MenuEntry>
    controls (writable): Array<InteractiveMarkerControl>
  value InteractiveMarker: MessageType<InteractiveMarker>
  type InteractiveMarkerControl:
    name (writable): string
    orientation (writable): Quaternion
    orientation_mode (writable): number
    interaction_mode (writable): number
    always_visible (writable): boolean
    markers (writable): Array<Marker>
    independent_marker_orientation (writable): boolean
    description (writable): string
  value InteractiveMarkerControl:
    is: WithConstants
    <1>: InteractiveMarkerControl
    <2>:
      INHERIT: number
      FIXED: number
      VIEW_FACING: number
      NONE: number
      MENU: number
      BUTTON: number
      MOVE_AXIS: number
      MOVE_PLANE: number
      ROTATE_AXIS: number
      MOVE_ROTATE: number
      MOVE_3D: number
      ROTATE_3D: number
      MOVE_ROTATE_3D: number
  type InteractiveMarkerFeedback:
    header (writable): Header
    client_id (writable): string
    marker_name (writable): string
    control_name (writable): string
    event_type (writable): number
    pose (writable): Pose
    menu_entry_id (writable): number
    mouse_point (writable): Point
    mouse_point_valid (writable): boolean
  value InteractiveMarkerFeedback:
    is: WithConstants
    <1>: InteractiveMarkerFeedback
    <2>:
      KEEP_ALIVE: number
      POSE_UPDATE: number
      MENU_SELECT: number
      BUTTON_CLICK: number
      MOUSE_DOWN: number
      MOUSE_UP: number
  type InteractiveMarkerInit:
    server_id (writable): string
    seq_num (writable): bigint
    markers (writable): Array<InteractiveMarker>
  value InteractiveMarkerInit: MessageType<InteractiveMarkerInit>
  type InteractiveMarkerPose:
    header (writable): Header
    pose (writable): Pose
    name (writable): string
  value InteractiveMarkerPose: MessageType<InteractiveMarkerPose>
  type InteractiveMarkerUpdate:
    server_id (writable): string
    seq_num (writable): bigint
    type (writable): number
    markers (writable): Array<InteractiveMarker>
    poses (writable): Array<InteractiveMarkerPose>
    erases (writable): Array<string>
  value InteractiveMarkerUpdate:
    is: WithConstants
    <1>: InteractiveMarkerUpdate
    <2>:
      KEEP_ALIVE: number
      UPDATE: number
  type Marker:
    header (writable): Header
    ns (writable): string
    id (writable): number
    type (writable): number
    action (writable): number
    pose (writable): Pose
    scale (writable): Vector3
    color (writable): ColorRGBA
    lifetime (writable): Duration
    frame_locked (writable): boolean
    points (writable): Array<Point>
    colors (writable): Array<ColorRGBA>
    texture_resource (writable): string
    texture (writable): CompressedImage
    uv_coordinates (writable): Array<UVCoordinate>
    text (writable): string
    mesh_resource (writable): string
    mesh_file (writable): MeshFile
    mesh_use_embedded_materials (writable): boolean
  value Marker:
    is: WithConstants
    <1>: Marker
    <2>:
      ARROW: number
      CUBE: number
      SPHERE: number
      CYLINDER: number
      LINE_STRIP: number
      LINE_LIST: number
      CUBE_LIST: number
      SPHERE_LIST: number
      POINTS: number
      TEXT_VIEW_FACING: number
      MESH_RESOURCE: number
      TRIANGLE_LIST: number
      ARROW_STRIP: number
      ADD: number
      MODIFY: number
      DELETE: number
      DELETEALL: number
  type MarkerArray:
    markers (writable): Array<Marker>
  value MarkerArray: MessageType<MarkerArray>
  type MenuEntry:
    id (writable): number
    parent_id (writable): number
    title (writable): string
    command (writable): string
    command_type (writable): number
  value MenuEntry:
    is: WithConstants
    <1>: MenuEntry
    <2>:
      FEEDBACK: number
      ROSRUN: number
      ROSLAUNCH: number
  type MeshFile:
    filename (writable): string
    data (writable): Uint8Array<ArrayBufferLike>
  value MeshFile: MessageType<MeshFile>
  type UVCoordinate:
    u (writable): number
    v (writable): number
  value UVCoordinate: MessageType<UVCoordinate>
bogie/operator:
  type ControlStatus:
    stop: ["null", string]
    detail: ["null", string]
    blocked: boolean
    lastStop: ["null", string]
    driver: ["null", string]
    gear: number
    mode: string
    autonomous: boolean
    linkAgeMs: ["null", number]
    roundTripMs: ["null", number]
    emergencyStop: boolean
    firmware: ['"heard"', '"none"', '"silent"']
    faults: ReadonlyArray<string>
  type FirmwareStatus:
    stop: ["null", string]
    detail: ["null", string]
    stops: number
    emergencyStop: boolean
    killSwitch: boolean
    latchProblem: ["null", string]
    pid: number
    motors: ReadonlyArray<MotorStatus>
  type MotorStatus:
    wheel: ['"LB"', '"LF"', '"RB"', '"RF"']
    state: string
    referenceRpm: ["null", number]
    amperes: ["null", number]
    faults: ReadonlyArray<string>
  type Operator:
    send:
      ():
        - argument 1: Pad
          returns: boolean
    letGo:
      ():
        - returns: void
    emergencyStop:
      ():
        - returns:
            is: Promise
            <1>: ['"abandoned"', '"control only"', '"latched"']
    resetEmergencyStop:
      ():
        - argument 1?: WaitOptions
          returns: Promise<void>
    status: RoverStatus
    onStatus:
      ():
        - argument 1:
            ():
              - argument 1: RoverStatus
                returns: unknown
          returns: Handle
    destroy:
      ():
        - returns: void
  type Pad:
    x_button?: number
    o_button?: number
    triangle_button?: number
    square_button?: number
    l1_button?: number
    r1_button?: number
    l2_button?: number
    r2_button?: number
    select_button?: number
    start_button?: number
    home_button?: number
    l3_button?: number
    r3_button?: number
    l_stick_x?: number
    l_stick_y?: number
    l_stick_analog?: number
    r_stick_x?: number
    r_stick_y?: number
    r_stick_analog?: number
    d_pad_x?: number
    d_pad_y?: number
  type RoverStatus:
    armed: boolean
    reason: ["null", string]
    detail: ["null", string]
    emergencyStop: boolean
    killSwitch: boolean
    control:
      - "null"
      - stop: ["null", string]
        detail: ["null", string]
        blocked: boolean
        lastStop: ["null", string]
        driver: ["null", string]
        gear: number
        mode: string
        autonomous: boolean
        linkAgeMs: ["null", number]
        roundTripMs: ["null", number]
        emergencyStop: boolean
        firmware: ['"heard"', '"none"', '"silent"']
        faults: ReadonlyArray<string>
        ageMs: number
        old: boolean
    firmware:
      - "null"
      - stop: ["null", string]
        detail: ["null", string]
        stops: number
        emergencyStop: boolean
        killSwitch: boolean
        latchProblem: ["null", string]
        pid: number
        motors: ReadonlyArray<MotorStatus>
        ageMs: number
        old: boolean
  type RoverWatch:
    status: RoverStatus
    onStatus:
      ():
        - argument 1:
            ():
              - argument 1: RoverStatus
                returns: unknown
          returns: Handle
    destroy:
      ():
        - returns: void
  type StopOutcome: ['"abandoned"', '"control only"', '"latched"']
  value createOperator:
    ():
      - argument 1: Node
        returns: Operator
  value watchRover:
    ():
      - argument 1: Node
        returns: RoverWatch
bogie/register: {}
bogie/testing:
  class ManualClock:
    nowMs:
      ():
        - returns: number
    systemNs:
      ():
        - returns: bigint
    at:
      ():
        - argument 1: number
          argument 2:
            ():
              - returns: void
          returns: Handle
    defer:
      ():
        - argument 1:
            ():
              - returns: void
          returns: void
    settle:
      ():
        - returns: Promise<void>
    advance:
      ():
        - argument 1: number
          returns: Promise<void>
  value ManualClock:
    new():
      - argument 1?: bigint
        returns: ManualClock
  class MemoryRouter:
    connect:
      ():
        - returns:
            address: string
            state:
              - connected: "true"
              - connected: "false"
                reason: string
            onStateChange:
              ():
                - argument 1:
                    ():
                      - argument 1:
                          - connected: "true"
                          - connected: "false"
                            reason: string
                        returns: void
                  returns: Handle
            stampTime:
              ():
                - returns: bigint
            declareOutlet:
              ():
                - argument 1: string
                  argument 2?:
                    reliable?: boolean
                    congestion?: ['"block"', '"drop"']
                    priority?:
                      [
                        '"background"',
                        '"data"',
                        '"data_high"',
                        '"data_low"',
                        '"interactive_high"',
                        '"interactive_low"',
                        '"real_time"',
                      ]
                    express?: boolean
                    encoding?: string
                  returns:
                    put:
                      ():
                        - argument 1:
                            payload: Uint8Array<ArrayBufferLike>
                            attachment?: Uint8Array<ArrayBufferLike>
                            stamp?:
                              id: Uint8Array<ArrayBufferLike>
                              time: bigint
                            isOwned?: boolean
                          returns: boolean
                    close:
                      ():
                        - returns: void
            subscribe:
              ():
                - argument 1: string
                  argument 2:
                    ():
                      - argument 1:
                          key: string
                          payload: Uint8Array<ArrayBufferLike>
                          attachment: [Uint8Array<ArrayBufferLike>, undefined]
                          encoding: string
                        returns: void
                  returns: Handle
            query:
              ():
                - argument 1: string
                  argument 2:
                    parameters?: string
                    payload?: Uint8Array<ArrayBufferLike>
                    attachment?: Uint8Array<ArrayBufferLike>
                    isOwned?: boolean
                    completeOnly?: boolean
                    anyReplyKey?: boolean
                    timeoutMs: number
                  argument 3:
                    onReply:
                      ():
                        - argument 1:
                            key: string
                            payload: Uint8Array<ArrayBufferLike>
                            attachment: [Uint8Array<ArrayBufferLike>, undefined]
                            encoding: string
                          returns: void
                    onError:
                      ():
                        - argument 1: string
                          returns: void
                    onEnd:
                      ():
                        - argument 1: ['"congested"', '"disconnected"', '"done"']
                          returns: void
                  returns: Handle
            answer:
              ():
                - argument 1: string
                  argument 2:
                    complete: boolean
                  argument 3:
                    ():
                      - argument 1:
                          parameters: string
                          payload: [Uint8Array<ArrayBufferLike>, undefined]
                          attachment: [Uint8Array<ArrayBufferLike>, undefined]
                          reply:
                            ():
                              - argument 1: string
                                argument 2:
                                  payload: Uint8Array<ArrayBufferLike>
                                  attachment?: Uint8Array<ArrayBufferLike>
                                  stamp?:
                                    id: Uint8Array<ArrayBufferLike>
                                    time: bigint
                                  isOwned?: boolean
                                returns: void
                          replyError:
                            ():
                              - argument 1: string
                                returns: void
                          finish:
                            ():
                              - returns: void
                        returns: void
                  returns: Handle
            declareToken:
              ():
                - argument 1: string
                  returns: Handle
            watchTokens:
              ():
                - argument 1: string
                  argument 2:
                    ():
                      - argument 1: string
                        argument 2: boolean
                        returns: void
                  returns: Handle
            flush:
              ():
                - returns: Promise<boolean>
            catchUp?:
              ():
                - returns: Promise<unknown>
            close:
              ():
                - returns: Promise<void>
    stop:
      ():
        - returns: void
    start:
      ():
        - returns: void
  value MemoryRouter:
    new():
      - returns: MemoryRouter
  class TestGraph:
    router: MemoryRouter
    clock: ManualClock
    logs: Array<LogRecord>
    init:
      ():
        - argument 1?: InitOptions
          returns: Promise<Context>
  value TestGraph:
    new():
      - returns: TestGraph
bogie/tf:
  class Buffer:
    droppedCount: number
    setTransform:
      ():
        - argument 1: MessageInput<TransformStamped>
          returns: void
    setTransformStatic:
      ():
        - argument 1: MessageInput<TransformStamped>
          returns: void
    clear:
      ():
        - returns: void
    onChange:
      ():
        - argument 1:
            ():
              - returns: void
          returns: Handle
    hasFrame:
      ():
        - argument 1: string
          returns: boolean
    getFrames:
      ():
        - returns: Array<FrameInfo>
    lookupTransform:
      ():
        - argument 1: string
          argument 2: string
          argument 3?: TimeFields
          returns: TransformStamped
    lookupTransformFull:
      ():
        - argument 1: string
          argument 2: TimeFields
          argument 3: string
          argument 4: TimeFields
          argument 5: string
          returns: TransformStamped
    canTransform:
      ():
        - argument 1: string
          argument 2: string
          argument 3?: TimeFields
          returns: boolean
    canTransformFull:
      ():
        - argument 1: string
          argument 2: TimeFields
          argument 3: string
          argument 4: TimeFields
          argument 5: string
          returns: boolean
    transform:
      ():
        - argument 1: PointStamped
          argument 2: string
          returns: PointStamped
        - argument 1: PoseStamped
          argument 2: string
          returns: PoseStamped
        - argument 1: Vector3Stamped
          argument 2: string
          returns: Vector3Stamped
  value Buffer:
    new():
      - argument 1?: BufferOptions
        returns: Buffer
  type BufferOptions:
    cacheTimeMs?: number
    maxFrames?: number
  class ConnectivityError:
    name: string
  value ConnectivityError:
    new():
      - argument 1?: string
        returns: ConnectivityError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: ConnectivityError
  class ExtrapolationError:
    name: string
  value ExtrapolationError:
    new():
      - argument 1?: string
        returns: ExtrapolationError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: ExtrapolationError
  type FrameInfo:
    frame: string
    parent: string
    isStatic: boolean
    oldest: Time
    newest: Time
    sampleCount: number
  class InvalidTransformError:
    name: string
  value InvalidTransformError:
    new():
      - argument 1?: string
        returns: InvalidTransformError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: InvalidTransformError
  class LookupError:
    name: string
  value LookupError:
    new():
      - argument 1?: string
        returns: LookupError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: LookupError
  class StaticTransformBroadcaster:
    sendTransform:
      ():
        - argument 1:
            - ReadonlyArray<MessageInput<TransformStamped>>
            - TransformStamped
            - header?:
                - Header
                - stamp?:
                    - bogie/msgs/builtin_interfaces.Time
                    - sec?: number
                      nanosec?: number
                  frame_id?: string
              child_frame_id?: string
              transform?:
                - Transform
                - translation?:
                    - Vector3
                    - x?: number
                      y?: number
                      z?: number
                  rotation?:
                    - Quaternion
                    - x?: number
                      y?: number
                      z?: number
                      w?: number
          returns: void
    destroy:
      ():
        - returns: void
  value StaticTransformBroadcaster:
    new():
      - argument 1: Node
        returns: StaticTransformBroadcaster
  class TransformBroadcaster:
    sendTransform:
      ():
        - argument 1:
            - ReadonlyArray<MessageInput<TransformStamped>>
            - TransformStamped
            - header?:
                - Header
                - stamp?:
                    - bogie/msgs/builtin_interfaces.Time
                    - sec?: number
                      nanosec?: number
                  frame_id?: string
              child_frame_id?: string
              transform?:
                - Transform
                - translation?:
                    - Vector3
                    - x?: number
                      y?: number
                      z?: number
                  rotation?:
                    - Quaternion
                    - x?: number
                      y?: number
                      z?: number
                      w?: number
          returns: boolean
    destroy:
      ():
        - returns: void
  value TransformBroadcaster:
    new():
      - argument 1: Node
        returns: TransformBroadcaster
  class TransformError:
    name: string
  value TransformError:
    new():
      - argument 1?: string
        returns: TransformError
      - argument 1?: string
        argument 2?: ErrorOptions
        returns: TransformError
  class TransformListener:
    buffer: Buffer
    invalidCount: number
    broadcasterOf:
      ():
        - argument 1: string
          returns: [string, undefined]
    destroy:
      ():
        - returns: void
    waitForTransform:
      ():
        - argument 1: string
          argument 2: string
          argument 3?: TransformWaitOptions
          returns: Promise<TransformStamped>
    waitForTransformFull:
      ():
        - argument 1: string
          argument 2: TimeFields
          argument 3: string
          argument 4: TimeFields
          argument 5: string
          argument 6?: WaitOptions
          returns: Promise<TransformStamped>
  value TransformListener:
    new():
      - argument 1: Buffer
        argument 2: Node
        returns: TransformListener
  type TransformWaitOptions:
    time?: TimeFields
    timeoutMs?: number
    signal?: AbortSignal
  value composeTransforms:
    ():
      - argument 1: Transform
        argument 2: Transform
        returns: Transform
  value invertTransform:
    ():
      - argument 1: Transform
        returns: Transform
  value quaternionFromRpy:
    ():
      - argument 1: number
        argument 2: number
        argument 3: number
        returns: Quaternion
  value rpyFromQuaternion:
    ():
      - argument 1: Quaternion
        returns:
          roll (writable): number
          pitch (writable): number
          yaw (writable): number
  value transformPoint:
    ():
      - argument 1: Point
        argument 2: Transform
        returns: Point
  value transformPose:
    ():
      - argument 1: Pose
        argument 2: Transform
        returns: Pose
  value transformVector:
    ():
      - argument 1: Vector3
        argument 2:
          rotation (writable): Quaternion
        returns: Vector3
