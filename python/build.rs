//! maturin passes these flags itself, but the tests build the module with plain cargo.

fn main() {
    pyo3_build_config::add_extension_module_link_args();
}
