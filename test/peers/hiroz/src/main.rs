//! The node `/hiroz`. Usage: `hiroz-peer tcp/127.0.0.1:PORT`.
//!
//! It serves from the start, and acts as a client for each command on its standard input.

mod clients;
mod messages;
mod servers;

use std::{env, io, sync::Arc};

use hiroz::{Builder, Result, context::ZContextBuilder};
use messages::{ros, size_estimation};

#[tokio::main]
async fn main() -> Result<()> {
    let endpoint = env::args().nth(1).ok_or("name the router's endpoint")?;
    let context = ZContextBuilder::default()
        .with_connect_endpoints([endpoint])
        .with_listen_endpoints(["tcp/127.0.0.1:0"])
        .disable_multicast_scouting()
        .with_logging_enabled()
        .build()?;
    let node = Arc::new(context.create_node("hiroz").build()?);
    let _relay = servers::relay(&node)?;
    let _fibonacci = servers::fibonacci(&node)?;
    servers::add_two_ints(&node)?;
    servers::declare_parameters(&node)?;
    println!("ready");

    for line in io::stdin().lines() {
        match line?.as_str() {
            "add" => clients::add_two_ints(&node).await?,
            "fibonacci" => clients::fibonacci(&node).await?,
            "cancel" => clients::cancel(&node).await?,
            "parameters" => clients::parameters(&node).await?,
            other => return Err(format!("unknown command {other:?}").into()),
        }
    }
    Ok(())
}
