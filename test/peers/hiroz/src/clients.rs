//! Each function calls the node `/bogie` and prints what came back.

use std::{sync::Arc, time::Duration};

use hiroz::{
    Builder, Result,
    node::ZNode,
    parameter::{Parameter, ParameterClient, ParameterTarget, ParameterValue},
};

use crate::ros::example_interfaces::{
    AddTwoIntsRequest, FibonacciGoal, action::Fibonacci, srv::AddTwoInts,
};

const PATIENCE: Duration = Duration::from_secs(15);

pub async fn add_two_ints(node: &ZNode) -> Result<()> {
    let client = node.create_client::<AddTwoInts>("/bogie/add").build()?;
    let request = AddTwoIntsRequest { a: i64::MAX, b: -7 };
    let response = client.call_with_timeout(&request, PATIENCE).await?;
    println!("sum {}", response.sum);
    Ok(())
}

pub async fn fibonacci(node: &ZNode) -> Result<()> {
    let client = node
        .create_action_client::<Fibonacci>("/bogie/fibonacci")
        .build()?;
    println!("server found {}", client.wait_for_server(PATIENCE).await);
    let mut goal = client.send_goal(FibonacciGoal { order: 5 }).await?;
    let mut feedback = goal.feedback().ok_or("no feedback stream")?;
    let first = feedback.recv().await.ok_or("no feedback")?;
    println!("feedback {:?}", first.sequence);
    println!("result {:?}", goal.result().await?.sequence);
    Ok(())
}

pub async fn cancel(node: &ZNode) -> Result<()> {
    let client = node
        .create_action_client::<Fibonacci>("/bogie/fibonacci")
        .build()?;
    let goal = client.send_goal(FibonacciGoal { order: 0 }).await?;
    let response = goal.cancel().await?;
    let count = response.goals_canceling.len();
    println!("cancel code {} for {count} goal", response.return_code);
    println!("canceled with {:?}", goal.result().await?.sequence);
    Ok(())
}

pub async fn parameters(node: &Arc<ZNode>) -> Result<()> {
    let client = ParameterClient::new(node.clone(), ParameterTarget::new("/", "bogie"))?;
    println!("names {:?}", client.list(&["drive"], None).await?.names);
    let names = ["drive.gain", "drive.wheels"];
    println!("values {:?}", client.get(&names).await?);
    println!("types {:?}", client.get_types(&names).await?);
    for descriptor in client.describe(&names[..1]).await? {
        println!("range {:?}", descriptor.floating_point_range);
    }
    let gain = |value| Parameter::new("drive.gain", ParameterValue::Double(value));
    let results = client.set(&[gain(2.5), gain(99.0)]).await?;
    let accepted: Vec<_> = results.iter().map(|result| result.successful).collect();
    println!("set {accepted:?}");
    let wheels = ParameterValue::StringArray(vec!["rear".into()]);
    let wheels = Parameter::new("drive.wheels", wheels);
    let result = client.set_atomically(&[wheels]).await?;
    println!("set atomically {}", result.successful);
    Ok(())
}
