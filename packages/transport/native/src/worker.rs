//! The thread that makes every call into Zenoh that may wait, in the order that they were asked for.

use std::{
    panic::{AssertUnwindSafe, catch_unwind},
    sync::{
        Arc, Condvar, Mutex,
        atomic::{AtomicUsize, Ordering},
        mpsc,
    },
    thread,
    time::Duration,
};

use zenoh::{Config, Result, Wait};

use crate::{
    inbox::{Inbox, Kind},
    lock,
    peer::{Outlets, Peer},
};

/// What a job costs beyond its bytes.
const JOB_BYTES: usize = 256;

type Job = Box<dyn FnOnce(&mut Peer) -> Result<()> + Send>;

#[derive(Default)]
struct Progress {
    backlog: AtomicUsize,
    has_ended: Mutex<bool>,
    ended: Condvar,
}

pub struct Worker {
    jobs: Option<mpsc::Sender<(usize, Job)>>,
    progress: Arc<Progress>,
}

impl Worker {
    pub fn start(config: Config, inbox: Arc<Inbox>, outlets: Outlets) -> std::io::Result<Self> {
        let (jobs, queue) = mpsc::channel::<(usize, Job)>();
        let progress = Arc::new(Progress::default());
        let shared = progress.clone();
        thread::Builder::new().name("bogie-send".into()).spawn(move || {
            let work = || -> Result<()> {
                let mut peer = Peer::open(config, inbox.clone(), outlets)?;
                for (cost, job) in &queue {
                    job(&mut peer)?;
                    shared.backlog.fetch_sub(cost, Ordering::Release);
                }
                peer.session.close().wait()
            };
            match catch_unwind(AssertUnwindSafe(work)) {
                Ok(Ok(())) => {}
                Ok(Err(error)) => inbox.tell(Kind::Failed, 0, &error.to_string()),
                Err(_) => inbox.tell(Kind::Failed, 0, "the native transport panicked"),
            }
            inbox.tell(Kind::Closed, 0, "");
            *lock(&shared.has_ended) = true;
            shared.ended.notify_all();
        })?;
        Ok(Self { jobs: Some(jobs), progress })
    }

    /// In bytes, with the job that is under way.
    pub fn backlog(&self) -> usize {
        self.progress.backlog.load(Ordering::Acquire)
    }

    /// False once it has ended.
    pub fn run(&self, bytes: usize, job: impl FnOnce(&mut Peer) -> Result<()> + Send + 'static) -> bool {
        let cost = bytes + JOB_BYTES;
        self.progress.backlog.fetch_add(cost, Ordering::Relaxed);
        self.jobs.as_ref().is_some_and(|jobs| jobs.send((cost, Box::new(job))).is_ok())
    }

    /// It finishes its jobs, and closes the session. This waits for that for at most `patience`.
    pub fn finish(&mut self, patience: Duration) {
        self.jobs = None;
        let has_ended = lock(&self.progress.has_ended);
        drop(self.progress.ended.wait_timeout_while(has_ended, patience, |has_ended| !*has_ended));
    }
}
