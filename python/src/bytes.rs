//! Long lists of numbers cross as the bytes of an array, since the stable ABI of Python 3.10 has
//! no buffers.

pub fn indices(bytes: &[u8]) -> Vec<u32> {
    bytes.as_chunks().0.iter().copied().map(u32::from_ne_bytes).collect()
}

pub fn reals(bytes: &[u8]) -> Vec<f64> {
    bytes.as_chunks().0.iter().copied().map(f64::from_ne_bytes).collect()
}

pub fn of_indices(indices: impl IntoIterator<Item = u32>) -> Vec<u8> {
    indices.into_iter().flat_map(u32::to_ne_bytes).collect()
}

pub fn of_reals(reals: impl IntoIterator<Item = f64>) -> Vec<u8> {
    reals.into_iter().flat_map(f64::to_ne_bytes).collect()
}
