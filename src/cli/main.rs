use etascope::cli::{CheckedAllocator, run};
use std::process::ExitCode;

#[global_allocator]
static ALLOCATOR: CheckedAllocator = CheckedAllocator;

fn main() -> ExitCode {
    run(std::env::args_os()).into()
}
