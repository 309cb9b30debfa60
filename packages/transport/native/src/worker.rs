//! The thread that makes every call into Zenoh that may block, in the order in which JavaScript made them.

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
    peer::{Peer, Publishers},
};

/// Added to each job's size, so that jobs without a payload also count in the backlog.
const JOB_OVERHEAD_BYTES: usize = 256;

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
    /// Starts the thread, which opens the session and runs the jobs. The first job that fails ends the thread.
    pub fn start(config: Config, inbox: Arc<Inbox>, publishers: Publishers) -> std::io::Result<Self> {
        let (jobs, queue) = mpsc::channel::<(usize, Job)>();
        let progress = Arc::new(Progress::default());
        let shared = progress.clone();
        thread::Builder::new().name("bogie-send".into()).spawn(move || {
            let work = || -> Result<()> {
                let mut peer = Peer::open(config, inbox.clone(), publishers)?;
                for (cost, job) in &queue {
                    job(&mut peer)?;
                    shared.backlog.fetch_sub(cost, Ordering::Release);
                }
                peer.session.close().wait()
            };
            // The id 0 marks an event of the session itself.
            match catch_unwind(AssertUnwindSafe(work)) {
                Ok(Ok(())) => {}
                Ok(Err(error)) => inbox.push_text(Kind::Failed, 0, &error.to_string()),
                Err(_) => inbox.push_text(Kind::Failed, 0, "the native transport panicked"),
            }
            inbox.push_text(Kind::Closed, 0, "");
            *lock(&shared.has_ended) = true;
            shared.ended.notify_all();
        })?;
        Ok(Self { jobs: Some(jobs), progress })
    }

    /// The bytes of all queued jobs, including the one that is running.
    pub fn backlog(&self) -> usize {
        self.progress.backlog.load(Ordering::Acquire)
    }

    /// Queues a job whose payload has the size `bytes`. Returns false if the thread has ended.
    pub fn run(&self, bytes: usize, job: impl FnOnce(&mut Peer) -> Result<()> + Send + 'static) -> bool {
        let cost = bytes + JOB_OVERHEAD_BYTES;
        self.progress.backlog.fetch_add(cost, Ordering::Relaxed);
        self.jobs.as_ref().is_some_and(|jobs| jobs.send((cost, Box::new(job))).is_ok())
    }

    /// Tells the thread to finish its jobs and close the session, and waits for at most `timeout`.
    pub fn finish(&mut self, timeout: Duration) {
        // Dropping the sender ends the thread's loop once the queue is empty.
        self.jobs = None;
        let has_ended = lock(&self.progress.has_ended);
        drop(self.progress.ended.wait_timeout_while(has_ended, timeout, |has_ended| !*has_ended));
    }
}
