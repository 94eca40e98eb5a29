//! Progress on standard error. It shows only on a terminal, and leaves nothing behind.

use indicatif::{ProgressBar, ProgressStyle};
use std::time::{Duration, Instant};

const STEPS: u64 = 1000;

pub struct Progress {
    bar: ProgressBar,
    start: Instant,
}

impl Progress {
    pub fn bar(doing: &'static str) -> Self {
        Self::new(doing, "{msg} {wide_bar} {percent:>3}% {elapsed}")
    }

    /// For work whose length is not known.
    pub fn spinner(doing: &'static str) -> Self {
        Self::new(doing, "{msg} {spinner} {elapsed}")
    }

    fn new(doing: &'static str, template: &str) -> Self {
        let style = ProgressStyle::with_template(template).expect("the templates are valid");
        let bar = ProgressBar::new(STEPS).with_style(style).with_message(doing);
        if !bar.is_hidden() {
            bar.enable_steady_tick(Duration::from_millis(100));
        }
        Self { bar, start: Instant::now() }
    }

    /// `share` runs from 0 to 1.
    pub fn set(&self, share: f64) {
        self.bar.set_position((share * STEPS as f64) as u64);
    }

    /// Clears the bar, and returns how many milliseconds it ran.
    pub fn finish(self) -> f64 {
        self.start.elapsed().as_secs_f64() * 1000.0
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
