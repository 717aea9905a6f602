//! `BigInt` and `BigUint`.

use super::kind::{Base, Kind};
use super::scalar::Scalar;
use super::value::BuiltInReal;
use num_bigint::{BigInt, BigUint};

impl BuiltInReal for BigInt {
    const KIND: Kind = Kind::plain(Base::BigInt);

    fn to_scalar(&self) -> Scalar {
        self.clone().into()
    }

    fn from_scalar(scalar: &Scalar) -> Option<Self> {
        scalar.to_fraction()?.to_big_int()
    }
}

impl BuiltInReal for BigUint {
    const KIND: Kind = Kind::plain(Base::BigUint);

    fn to_scalar(&self) -> Scalar {
        BigInt::from(self.clone()).into()
    }

    fn from_scalar(scalar: &Scalar) -> Option<Self> {
        BigInt::from_scalar(scalar)?.try_into().ok()
    }
}
