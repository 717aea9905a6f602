//! Every built-in type, with seeded samples and their exact values. It shares no code with the tower.

use multidispatch::number::Number;
use multidispatch::{Type, cast, type_of};
use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use std::cmp::Ordering;
use std::sync::LazyLock;

/// A real value. One that is not finite stays a float.
#[derive(Clone, Debug)]
pub enum Exact {
    Finite(BigRational),
    Special(f64),
}

impl Exact {
    fn whole(x: impl Into<BigInt>) -> Self {
        Self::Finite(BigRational::from_integer(x.into()))
    }

    pub fn float(x: f64) -> Self {
        BigRational::from_float(x).map_or(Self::Special(x), Self::Finite)
    }

    pub fn finite(&self) -> Option<&BigRational> {
        match self {
            Self::Finite(x) => Some(x),
            Self::Special(_) => None,
        }
    }

    pub fn is_zero(&self) -> bool {
        self.finite().is_some_and(|x| x.numer().sign() == Sign::NoSign)
    }

    pub fn compare(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Finite(a), Self::Finite(b)) => Some(a.cmp(b)),
            (Self::Finite(_), Self::Special(b)) => 0.0.partial_cmp(b),
            (Self::Special(a), Self::Finite(_)) => a.partial_cmp(&0.0),
            (Self::Special(a), Self::Special(b)) => a.partial_cmp(b),
        }
    }
}

impl PartialEq for Exact {
    fn eq(&self, other: &Self) -> bool {
        // NaN is the same as NaN.
        self.compare(other).map_or(self.compare(self).or(other.compare(other)).is_none(), Ordering::is_eq)
    }
}

/// What the parts of a type can be.
#[derive(Clone, Copy)]
pub enum Values {
    Exact { holds: fn(&BigRational) -> bool, ratio: bool },
    Float { precision: u64, greatest_exponent: i64 },
}

impl Values {
    /// The value itself, or for floats the nearest.
    pub fn admit(self, x: &Exact) -> Option<Exact> {
        match (self, x) {
            (Self::Exact { holds, .. }, x) => x.finite().is_some_and(holds).then(|| x.clone()),
            (Self::Float { precision, greatest_exponent }, Exact::Finite(value)) if !x.is_zero() => {
                Some(nearest(value, precision.cast_signed(), greatest_exponent))
            }
            (Self::Float { .. }, x) => Some(x.clone()),
        }
    }
}

/// Counts in the least unit that leaves the count below `2^precision`.
fn nearest(x: &BigRational, precision: i64, greatest_exponent: i64) -> Exact {
    let (numer, denom) = (x.numer().magnitude(), x.denom().magnitude());
    let estimate = numer.bits().cast_signed() - denom.bits().cast_signed() - precision - 1;
    let mut unit = estimate.max(2 - greatest_exponent - precision);
    let count = loop {
        let (numer, denom) = (numer << (-unit).max(0), denom << unit.max(0));
        let count = &numer / &denom;
        if count.bits().cast_signed() <= precision {
            let half = (numer % &denom * 2u8).cmp(&denom);
            break &count + u8::from(half.is_gt() || (half.is_eq() && count.bit(0)));
        }
        unit += 1;
    };
    if count.bits().cast_signed() + unit > greatest_exponent + 1 {
        return Exact::Special(if x.numer().sign() == Sign::Minus { f64::NEG_INFINITY } else { f64::INFINITY });
    }
    let count = BigInt::from_biguint(x.numer().sign(), count);
    Exact::Finite(BigRational::new_raw(count << unit.max(0), BigInt::from(1) << (-unit).max(0)))
}

trait Sample: Number + Sized {
    const VALUES: Values;

    fn random(rng: &mut StdRng) -> Self;

    fn exact(&self) -> Exact;
}

/// Often small, and often at or beside a power of two, where ranges end and ties lie.
fn interesting_integer(rng: &mut StdRng, bits: u32) -> BigInt {
    let power = |rng: &mut StdRng| BigInt::from(1) << rng.random_range(0..=bits);
    let centre = match rng.random_range(0..6) {
        0 => 0.into(),
        1 => BigInt::from(1) << (bits - rng.random_range(0..=1)),
        2 => power(rng),
        3 => power(rng) + power(rng),
        _ => (BigInt::from(rng.random::<u128>()) * power(rng)) >> 128,
    };
    (centre + rng.random_range(-2..=2)) * if rng.random() { 1 } else { -1 }
}

macro_rules! integers {
    ($($ty:ty: $bits:expr),*) => {$(
        impl Sample for $ty {
            const VALUES: Values =
                Values::Exact { holds: |x| x.is_integer() && <$ty>::try_from(x.to_integer()).is_ok(), ratio: false };

            fn random(rng: &mut StdRng) -> Self {
                (0..).find_map(|_| interesting_integer(rng, $bits).try_into().ok()).unwrap()
            }

            fn exact(&self) -> Exact {
                Exact::whole(self.clone())
            }
        }
    )*};
}
integers!(i8: 8, i16: 16, i32: 32, i64: 64, i128: 128, isize: isize::BITS);
integers!(u8: 8, u16: 16, u32: 32, u64: 64, u128: 128, usize: usize::BITS);
#[cfg(feature = "num-bigint")]
integers!(BigInt: 200, num_bigint::BigUint: 200);

impl Sample for bool {
    const VALUES: Values =
        Values::Exact { holds: |x| x.is_integer() && matches!(u8::try_from(x.to_integer()), Ok(0 | 1)), ratio: false };

    fn random(rng: &mut StdRng) -> Self {
        rng.random()
    }

    fn exact(&self) -> Exact {
        Exact::whole(*self)
    }
}

macro_rules! floats {
    ($($ty:ty: $narrow:expr),*) => {$(
        impl Sample for $ty {
            const VALUES: Values =
                Values::Float { precision: <$ty>::MANTISSA_DIGITS as u64, greatest_exponent: <$ty>::MAX_EXP as i64 - 1 };

            fn random(rng: &mut StdRng) -> Self {
                const SPECIAL: [f64; 5] = [0.0, -0.0, f64::INFINITY, f64::NEG_INFINITY, f64::NAN];
                let whole: f64 = interesting_integer(rng, 129).to_string().parse().unwrap();
                match rng.random_range(0..8) {
                    0 => $narrow(SPECIAL[rng.random_range(0..SPECIAL.len())]),
                    1 => Self::from_bits(rng.random()),
                    2..=4 => $narrow(whole),
                    _ => $narrow(whole / 2f64.powi(rng.random_range(0..160))),
                }
            }

            fn exact(&self) -> Exact {
                Exact::float(f64::from(*self))
            }
        }
    )*};
}
floats!(f32: |x| x as f32, f64: std::convert::identity);
#[cfg(feature = "half")]
floats!(half::f16: half::f16::from_f64, half::bf16: half::bf16::from_f64);

#[cfg(feature = "num-rational")]
impl<T: Sample> Sample for num_rational::Ratio<T>
where
    Self: Number,
{
    const VALUES: Values = Values::Exact {
        holds: |x| {
            let (numer, denom) = x.reduced().into_raw();
            [numer, denom].into_iter().all(|part| T::VALUES.admit(&Exact::whole(part)).is_some())
        },
        ratio: true,
    };

    /// Not always in lowest terms, and the denominator may be negative; but the type holds it in that form too.
    fn random(rng: &mut StdRng) -> Self {
        let is_held = |x: &Self| !x.denom().exact().is_zero() && Self::VALUES.admit(&x.exact()).is_some();
        std::iter::repeat_with(|| Self::new_raw(T::random(rng), T::random(rng))).find(is_held).unwrap()
    }

    fn exact(&self) -> Exact {
        let [numer, denom] = [self.numer(), self.denom()].map(|part| part.exact().finite().unwrap().to_integer());
        Exact::Finite(BigRational::new(numer, denom))
    }
}

/// One built-in type.
pub struct Case {
    pub ty: Type<dyn Number>,
    pub values: Values,
    pub complex: bool,
    random: fn(&mut StdRng) -> Box<dyn Number>,
    parts: fn(&dyn Number) -> [Exact; 2],
}

impl Case {
    pub fn of(ty: Type<dyn Number>) -> &'static Self {
        CASES.iter().find(|case| case.ty == ty).unwrap()
    }

    fn real<T: Sample>() -> Self {
        Self {
            ty: Type::of::<T>().widen(),
            values: T::VALUES,
            complex: false,
            random: |rng| Box::new(T::random(rng)),
            parts: |x| [cast::<T>(x).unwrap().exact(), Exact::whole(0)],
        }
    }

    #[cfg(feature = "num-complex")]
    fn complex<T: Sample>() -> Self
    where
        num_complex::Complex<T>: Number,
    {
        use num_complex::Complex;
        Self {
            ty: Type::of::<Complex<T>>().widen(),
            values: T::VALUES,
            complex: true,
            random: |rng| Box::new(Complex::new(T::random(rng), T::random(rng))),
            parts: |x| cast::<Complex<T>>(x).map(|z| [z.re.exact(), z.im.exact()]).unwrap(),
        }
    }

    /// What a value becomes in this type, if anything.
    pub fn admit(&self, [re, im]: &[Exact; 2]) -> Option<[Exact; 2]> {
        (self.complex || im.is_zero()).then_some([self.values.admit(re)?, self.values.admit(im)?])
    }
}

pub static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let mut cases = vec![Case::real::<bool>()];
    macro_rules! add_reals {
        ($($ty:ty),*) => {$(
            cases.push(Case::real::<$ty>());
            #[cfg(feature = "num-complex")]
            cases.push(Case::complex::<$ty>());
        )*};
    }
    macro_rules! add_integers {
        ($($ty:ty),*) => {
            add_reals!($($ty),*);
            #[cfg(feature = "num-rational")]
            add_reals!($(num_rational::Ratio<$ty>),*);
        };
    }
    add_integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
    add_reals!(f32, f64);
    #[cfg(feature = "num-bigint")]
    add_integers!(BigInt, num_bigint::BigUint);
    #[cfg(feature = "half")]
    add_reals!(half::f16, half::bf16);
    cases
});

/// The real and the imaginary part.
pub fn parts(x: &dyn Number) -> [Exact; 2] {
    (Case::of(type_of(x)).parts)(x)
}

/// Tries this many samples of each pair of types, and twenty times as many where both are real and of fixed size.
pub fn for_pairs(seed: u64, samples: usize, mut test: impl FnMut(&dyn Number, &dyn Number)) {
    let mut rng = StdRng::seed_from_u64(seed);
    let is_simple = |case: &Case| case.ty.name().starts_with(char::is_lowercase);
    for (a, b) in CASES.iter().flat_map(|a| CASES.iter().map(move |b| (a, b))) {
        for _ in 0..if is_simple(a) && is_simple(b) { 20 * samples } else { samples } {
            test(&*(a.random)(&mut rng), &*(b.random)(&mut rng));
        }
    }
}
