//! The Rust side of test/bench/compare/protocol.js. Usage: `bench hiroz|zenoh echo|drive ENDPOINT`.

mod messages;
mod stacks;

use std::{
    env, io,
    sync::{
        atomic::{AtomicU16, Ordering},
        mpsc::{self, Receiver},
    },
    thread,
    time::{Duration, Instant},
};

use hiroz::Result;
use messages::{ros, size_estimation};
use stacks::{Bare, Hiroz, Stack};
use zenoh_buffers::{ZBuf, buffer::SplitBuffer};

const PATIENCE: Duration = Duration::from_secs(1);

fn echo(stack: &mut impl Stack) -> Result<()> {
    let (pong, ack) = (
        stack.publisher("pong", false)?,
        stack.publisher("ack", true)?,
    );
    let count = AtomicU16::new(0);
    stack.subscribe("ping", false, pong)?;
    let on_flood = move |data: ZBuf| {
        count.fetch_add(1, Ordering::Relaxed);
        if data.slices().next().and_then(<[u8]>::first) == Some(&1) {
            ack(count
                .swap(0, Ordering::Relaxed)
                .to_le_bytes()
                .to_vec()
                .into());
        }
    };
    stack.subscribe("flood", true, Box::new(on_flood))?;
    stack.serve()?;
    println!("= ready");
    loop {
        thread::park();
    }
}

fn round_trips(trip: impl Fn() -> bool, hz: f64, seconds: f64) -> Vec<f64> {
    let (mut results, mut count, start) = (vec![0.0], 0.0, Instant::now());
    while start.elapsed().as_secs_f64() < seconds {
        let sent_at = Instant::now();
        if trip() {
            results.push(sent_at.elapsed().as_nanos() as f64 / 1e3);
        } else {
            results[0] += 1.0;
        }
        count += 1.0;
        if hz > 0.0 {
            thread::sleep(Duration::from_secs_f64(count / hz).saturating_sub(start.elapsed()));
        }
    }
    results
}

fn flood(send: impl Fn(ZBuf), acks: &Receiver<ZBuf>, size: usize, seconds: f64) -> Vec<f64> {
    let (plain, last) = (ZBuf::from(vec![0; size]), ZBuf::from(vec![1; size]));
    let window = (4_000_000 / size).clamp(2, 250);
    let (mut sent, mut open, mut received, start) = (0, 0, 0, Instant::now());
    loop {
        while open < 2 && start.elapsed().as_secs_f64() < seconds {
            (1..=window).for_each(|index| {
                send(if index < window {
                    plain.clone()
                } else {
                    last.clone()
                })
            });
            (open, sent) = (open + 1, sent + window);
        }
        if open == 0 {
            return vec![
                sent as f64 - received as f64,
                received as f64 / start.elapsed().as_secs_f64(),
            ];
        }
        if let Ok(ack) = acks.recv_timeout(PATIENCE) {
            received += ack
                .contiguous()
                .iter()
                .rfold(0, |sum, &byte| sum * 256 + usize::from(byte));
        }
        open -= 1;
    }
}

fn mailbox(stack: &mut impl Stack, topic: &str, keeps_all: bool) -> Result<Receiver<ZBuf>> {
    let (sender, receiver) = mpsc::channel();
    stack.subscribe(
        topic,
        keeps_all,
        Box::new(move |data| drop(sender.send(data))),
    )?;
    Ok(receiver)
}

fn drive(stack: &mut impl Stack) -> Result<()> {
    let (pongs, acks) = (mailbox(stack, "pong", false)?, mailbox(stack, "ack", true)?);
    let (ping, send) = (
        stack.publisher("ping", false)?,
        stack.publisher("flood", true)?,
    );
    let call = stack.client()?;
    println!("= ready");
    for line in io::stdin().lines() {
        let line = line?;
        let [kind, size, hz, seconds] = line.split(' ').collect::<Vec<_>>()[..] else {
            return Err("a line is KIND BYTES HZ SECONDS".into());
        };
        let (size, hz, seconds) = (size.parse()?, hz.parse()?, seconds.parse()?);
        let data = ZBuf::from(vec![0; size]);
        let topic = || {
            pongs.try_iter().for_each(drop);
            ping(data.clone());
            pongs.recv_timeout(PATIENCE).is_ok()
        };
        let results = match kind {
            "topic" => round_trips(topic, hz, seconds),
            "service" => round_trips(|| call(size), hz, seconds),
            _ => flood(&send, &acks, size, seconds),
        };
        println!(
            "= {}",
            results
                .iter()
                .map(f64::to_string)
                .collect::<Vec<_>>()
                .join(" ")
        );
    }
    Ok(())
}

fn run(mut stack: impl Stack, role: &str) -> Result<()> {
    if role == "echo" {
        echo(&mut stack)
    } else {
        drive(&mut stack)
    }
}

fn main() -> Result<()> {
    match &env::args().skip(1).collect::<Vec<_>>()[..] {
        [stack, role, endpoint] if stack == "hiroz" => run(Hiroz::open(role, endpoint)?, role),
        [_, role, endpoint] => run(Bare::open(endpoint)?, role),
        _ => Err("name the stack, the role and the router's endpoint".into()),
    }
}
