use crate::{assert_gives, assert_promotes};
use half::{bf16, f16};
use multidispatch::number::{Number, add, convert};

#[test]
fn halves_promote_as_julias() {
    assert_promotes::<f16, u128, f16>();
    assert_promotes::<bf16, i64, bf16>();
    assert_promotes::<f16, f32, f32>();
    assert_promotes::<bf16, f64, f64>();
    assert_promotes::<f16, bf16, f32>();
    assert_gives(add(&f16::ONE, &70_000), f16::INFINITY);
}

/// Tries each tie between neighbours, and the `f64` on either side of it.
fn assert_rounds_once<T: Number + Into<f64>>(from_bits: fn(u16) -> T, greatest: u16) {
    let value = |bits| from_bits(bits).into();
    let rounded = |x: f64| convert::<T>(&x).unwrap().into().to_bits();
    for bits in 0..=greatest {
        let (below, above) = (value(bits), value(bits + 1));
        let tie = below + if bits == greatest { below - value(bits - 1) } else { above - below } / 2.0;
        assert_eq!(rounded(tie.next_down()), below.to_bits());
        assert_eq!(rounded(-tie), (-value(bits + bits % 2)).to_bits());
        assert_eq!(rounded(tie.next_up()), above.to_bits());
    }
}

#[test]
fn every_tie_of_f16_is_rounded_once() {
    assert_rounds_once(f16::from_bits, f16::MAX.to_bits());
}

#[test]
fn every_tie_of_bf16_is_rounded_once() {
    assert_rounds_once(bf16::from_bits, bf16::MAX.to_bits());
    assert_eq!(convert::<bf16>(&((1u128 << 100) + (1 << 92) + 1)).unwrap().to_f64(), 2f64.powi(100) + 2f64.powi(93));
}
