//! One file for each way of writing a [`Doc`](super::doc::Doc) out.

pub mod text;
