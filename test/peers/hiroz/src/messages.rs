//! Shared by both programs, at their roots, where the generated code expects it.

#[allow(warnings, clippy::all)]
mod generated {
    include!(concat!(env!("OUT_DIR"), "/generated.rs"));
}
pub use generated::ros;

/// The generated code implements this trait.
pub mod size_estimation {
    pub trait SizeEstimation {
        #[allow(dead_code)]
        fn estimated_cdr_size(&self) -> usize;
    }
}
