//! Ends with an error like any other when memory runs out, where Rust would abort.

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::Write;

pub struct CheckedAllocator;

#[inline]
fn checked(memory: *mut u8) -> *mut u8 {
    if memory.is_null() { fail() } else { memory }
}

/// Takes no memory itself.
#[cold]
fn fail() -> ! {
    let message = "error: out of memory. The data needs more memory than this machine has, or more than this program is allowed to use\n";
    let _ = std::io::stderr().write_all(message.as_bytes());
    std::process::exit(1)
}

// SAFETY: each call goes to `System` unchanged, and none unwinds.
unsafe impl GlobalAlloc for CheckedAllocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        checked(unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        checked(unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, memory: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        checked(unsafe { System.realloc(memory, layout, size) })
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        unsafe { System.dealloc(memory, layout) }
    }
}
