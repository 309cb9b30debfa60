use std::{thread, time::Duration};

use hiroz::{
    Builder, Result,
    action::server::ExecutingGoal,
    node::ZNode,
    parameter::{IntegerRange, ParameterDescriptor, ParameterType, ParameterValue},
};

use crate::ros::{
    example_interfaces::{
        AddTwoIntsResponse, FibonacciFeedback, FibonacciResult, action::Fibonacci, srv::AddTwoInts,
    },
    std_msgs::String as Text,
};

/// Repeats `/ping` on `/pong` in capitals, while the result is kept.
pub fn relay(node: &ZNode) -> Result<impl Sized + use<>> {
    let pong = node.create_pub::<Text>("/pong").build()?;
    node.create_sub::<Text>("/ping")
        .build_with_callback(move |ping: Text| {
            let data = ping.data.to_uppercase();
            pong.publish(&Text { data }).expect("publishing failed");
        })
}

pub fn add_two_ints(node: &ZNode) -> Result<()> {
    let mut service = node.create_service::<AddTwoInts>("/hiroz/add").build()?;
    thread::spawn(move || {
        while let Ok(request) = service.take_request() {
            let sum = request.message().a + request.message().b;
            request
                .reply_blocking(&AddTwoIntsResponse { sum })
                .expect("replying failed");
        }
    });
    Ok(())
}

pub fn fibonacci(node: &ZNode) -> Result<impl Sized + use<>> {
    let server = node
        .create_action_server::<Fibonacci>("/hiroz/fibonacci")
        .build()?;
    Ok(
        server.with_handler(|goal: ExecutingGoal<Fibonacci>| async move {
            let mut sequence = vec![0, 1];
            for _ in 1..goal.goal.order {
                tokio::time::sleep(Duration::from_millis(20)).await;
                sequence.push(sequence.iter().rev().take(2).sum());
                let sequence = sequence.clone();
                goal.publish_feedback(FibonacciFeedback { sequence })
                    .expect("feedback failed");
            }
            goal.succeed(FibonacciResult { sequence })
                .expect("succeeding failed");
        }),
    )
}

pub fn declare_parameters(node: &ZNode) -> Result<()> {
    let mut gear = ParameterDescriptor::new("gear", ParameterType::Integer);
    gear.integer_range = Some(IntegerRange {
        from_value: 1,
        to_value: 5,
        step: 1,
    });
    node.declare_parameter("gear", ParameterValue::Integer(2), gear)?;
    let gains = ParameterDescriptor::new("gains", ParameterType::DoubleArray);
    node.declare_parameter("gains", ParameterValue::DoubleArray(vec![0.5, 2.0]), gains)?;
    Ok(())
}
