//! Long work runs on threads of its own. The caller's thread waits without the GIL, and wakes
//! often to let Python hear of Ctrl+C and show progress.

use crate::error::BadInput;
use crate::options::Options;
use etascope::run;
use etascope::search::Threads;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

const NAP: Duration = Duration::from_millis(50);

/// The share of the work that is done.
#[derive(Clone, Default)]
pub struct Share(Arc<AtomicU64>);

impl Share {
    /// Numbers from 0 up are in the order of their bits, so a late thread cannot set it back.
    pub fn set(&self, share: f64) {
        self.0.fetch_max(share.clamp(0.0, 1.0).abs().to_bits(), Ordering::Relaxed);
    }

    fn get(&self) -> f64 {
        f64::from_bits(self.0.load(Ordering::Relaxed))
    }
}

/// Any exception, also one from `on_progress`, ends the work.
pub fn run_task<T: Send + 'static>(
    options: &Options,
    on_progress: &Bound<PyAny>,
    work: impl FnOnce(run::Options, Share) -> Result<T, BadInput> + Send + 'static,
) -> PyResult<T> {
    let (py, share) = (on_progress.py(), Share::default());
    let (run, shared) = (options.for_run()?, share.clone());
    // New threads each time also keep the package working in a forked process.
    let threads = Threads::new(options.threads)?;
    let receiver = &mut threads.start(move || work(run, shared));
    loop {
        let receiver = &mut *receiver;
        match py.detach(move || receiver.recv_timeout(NAP)) {
            Ok(Ok(result)) => return Ok(result?),
            Ok(Err(_)) => return Err(PyRuntimeError::new_err("a bug in Etascope ended the work")),
            Err(_) => py.check_signals()?,
        }
        on_progress.call1((share.get(),))?;
    }
}
