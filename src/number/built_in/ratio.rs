//! `Ratio<T>`. Its own arithmetic can overflow or panic, so none of that is used on a `T`.

use super::float::Format;
use super::fraction::Fraction;
use super::int::Int;
use super::kind::Kind;
use super::scalar::Scalar;
use super::value::BuiltInReal;
use crate::number::operation::Operation;
use num_rational::Ratio;

impl<T: BuiltInReal> BuiltInReal for Ratio<T> {
    const KIND: Kind = Kind { ratio: true, ..T::KIND };

    fn to_scalar(&self) -> Scalar {
        quotient(&self.numer().to_scalar(), &self.denom().to_scalar())
    }

    fn from_scalar(scalar: &Scalar) -> Option<Self> {
        let [numer, denom] = &lowest_terms(scalar)?;
        Some(Self::new_raw(T::from_scalar(numer)?, T::from_scalar(denom)?))
    }
}

/// `Ratio::new_raw` allows a zero denominator, which reads as an infinity or NaN.
fn quotient(numer: &Scalar, denom: &Scalar) -> Scalar {
    Scalar::calculate_exactly(Operation::Div, numer, denom)
        .unwrap_or_else(|| Scalar::Float(numer.round(Format::Double) / 0.0))
}

/// The numerator and the positive denominator, if the value is finite.
fn lowest_terms(scalar: &Scalar) -> Option<[Scalar; 2]> {
    let fraction = scalar.to_fraction()?;
    // Most fractions are small, and those reduce many times faster as primitives.
    if let (Ok(numer), Ok(denom)) = (fraction.numer.magnitude().try_into(), (&fraction.denom).try_into()) {
        let (numer, denom) = Ratio::<u128>::new(numer, denom).into_raw();
        return Some([Int::new(fraction.is_negative(), numer), Int::from(denom)].map(Scalar::Int));
    }
    let Fraction { numer, denom } = fraction.into_owned();
    let (numer, denom) = Ratio::new(numer, denom).into_raw();
    Some([numer.into(), denom.into()])
}
