//! Keys, which are lists of words, and their hash.

/// A generation from `Router::generation`, a part that says how to select, and then one part for
/// each argument.
pub(crate) trait Key {
    fn parts(&self) -> &[usize];
}

impl Key for [usize] {
    #[inline]
    fn parts(&self) -> &[usize] {
        self
    }
}

/// It multiplies only once. That is enough for addresses, which differ in a few middle bits.
#[inline(always)]
pub(super) fn hash(key: &[usize]) -> u64 {
    let sum = key.iter().fold(0, |sum: u64, &part| sum.rotate_left(19).wrapping_add(part as u64));
    let product = u128::from(sum) * 0x9e37_79b9_7f4a_7c15;
    product as u64 ^ (product >> 64) as u64
}

/// Compares word by word. `==` would load several at once, which stalls on a key that was just written.
#[inline(always)]
pub(super) fn same(a: &[usize], b: &[usize]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a == b)
}
