//! One file for each way of writing a [`Doc`](super::doc::Doc) out.

pub mod latex;
pub mod markdown;
mod tex;
pub mod text;
