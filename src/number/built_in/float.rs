//! Rounding to each float format, once: by way of a wider format, a value just past a tie would round the wrong way.

/// A binary float format. An `f64` holds every value of each.
#[derive(Clone, Copy)]
pub(super) enum Format {
    Half,
    Brain,
    Single,
    Double,
}

impl Format {
    /// The number of significant bits, and the exponent of the greatest power of two.
    fn limits(self) -> (i64, i64) {
        match self {
            Self::Half => (11, 15),
            Self::Brain => (8, 127),
            Self::Single => (24, 127),
            Self::Double => (53, 1023),
        }
    }

    /// The value nearest to `x * 2^scale`.
    pub(super) fn round_scaled(self, x: f64, scale: i64) -> f64 {
        decompose(x).map_or(x, |(magnitude, exponent)| self.round(x.is_sign_negative(), magnitude, exponent + scale))
    }

    /// The value nearest to `±magnitude * 2^exponent`. A tie goes to the even one.
    pub(super) fn round(self, negative: bool, magnitude: u128, exponent: i64) -> f64 {
        let sign = if negative { -1.0 } else { 1.0 };
        let (precision, greatest) = self.limits();
        let Some(length) = magnitude.checked_ilog2() else { return sign * 0.0 };
        let leading = exponent + i64::from(length);
        // Subnormal values have the spacing of the least normal ones.
        let unit = leading.max(1 - greatest) - (precision - 1);
        let units = shift_to_nearest(magnitude, unit - exponent);
        if unit + i64::from(units.checked_ilog2().unwrap_or(0)) > greatest {
            return sign * f64::INFINITY;
        }
        sign * units as f64 * power_of_two(unit)
    }
}

/// The `(magnitude, exponent)` for which `|x| = magnitude * 2^exponent`, if `x` is finite.
pub(super) fn decompose(x: f64) -> Option<(u128, i64)> {
    let bits = x.abs().to_bits();
    let fraction = u128::from(bits & ((1 << 52) - 1));
    match (bits >> 52).cast_signed() {
        0 => Some((fraction, -1074)),
        0x7ff => None,
        biased => Some((fraction | 1 << 52, biased - 1075)),
    }
}

/// The integer nearest to `x / 2^shift`, which must fit.
fn shift_to_nearest(x: u128, shift: i64) -> u128 {
    match shift {
        ..=0 => x << -shift,
        1..=128 => {
            let (halves, has_more) = (x >> (shift - 1), i64::from(x.trailing_zeros()) < shift - 1);
            let whole = halves >> 1;
            whole + u128::from(halves & 1 == 1 && (has_more || whole & 1 == 1))
        }
        _ => 0,
    }
}

/// For an exponent from -1074 to 1023.
fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(if exponent < -1022 { 1 << (exponent + 1074) } else { (exponent + 1023).cast_unsigned() << 52 })
}
