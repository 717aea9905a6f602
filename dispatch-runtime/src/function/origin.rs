//! How a call selects its method: as an ordinary call, as `invoke` or as `next_method!`.

use crate::cache::automaton::SHORT_CUT;
use crate::cache::router::unique;
use crate::rules::method::Site;
use crate::types::info::TypeInfo;
use crate::types::reflect::Reflect;
use crate::types::value::isa;
use crate::types::wide::Raw;
use std::ptr;

/// How a call selects its method.
#[derive(Clone, Copy)]
pub struct Origin(pub(super) Via);

#[derive(Clone, Copy)]
pub(super) enum Via {
    Call,
    Invoke(&'static &'static [Supposed]),
    /// `next_method!` in the block's method with this index.
    AfterOwn(usize),
    AfterCompiled(&'static Site),
    /// `next_method!` in the run-time method with this site and serial.
    AfterAdded(&'static Site, usize),
}

/// One of the types that `invoke` is given.
pub struct Supposed {
    pub(crate) info: &'static TypeInfo,
    /// True only if the argument is under it.
    pub(crate) fits: unsafe fn(Raw) -> bool,
}

impl Supposed {
    /// A `T`, for a pointer to a `D`.
    pub const fn value<T: ?Sized + Reflect, D: ?Sized + Reflect>() -> Self {
        // SAFETY: the argument was passed for this parameter.
        Self { info: T::INFO, fits: |raw| isa::<T>(unsafe { raw.as_ref::<D>() }) }
    }

    /// A `T`, for a `Type<D>`.
    pub const fn of_type<T: ?Sized + Reflect, D: ?Sized + Reflect>() -> Self {
        Self {
            info: T::INFO,
            // SAFETY: the argument is a `Type`, whose key is its `&'static TypeInfo`.
            fits: |raw| unsafe { &*raw.key.cast::<TypeInfo>() }.is_under(T::INFO) || D::INFO.is_under(T::INFO),
        }
    }
}

impl Origin {
    /// An ordinary call.
    pub const CALL: Self = Self(Via::Call);

    /// `invoke` with these types. The outer reference identifies them: two slices may start at one address.
    ///
    /// # Safety
    /// There is one for each dispatched parameter, made for its form and its declared type.
    #[inline(always)]
    pub const unsafe fn invoke(types: &'static &'static [Supposed]) -> Self {
        Self(Via::Invoke(types))
    }

    /// `next_method!` in a method of the function's block.
    #[inline(always)]
    pub const fn after_own(index: usize) -> Self {
        Self(Via::AfterOwn(index))
    }

    /// `next_method!` in any other compiled method.
    #[inline(always)]
    pub const fn after(site: &'static Site) -> Self {
        Self(Via::AfterCompiled(site))
    }

    /// `next_method!` in a run-time method that is about to be added. It also identifies that method.
    pub fn after_new(site: &'static Site) -> Self {
        Self(Via::AfterAdded(site, unique()))
    }

    /// Where the call starts in the cache. The two lowest bits part numbers from addresses.
    #[inline(always)]
    pub(super) fn start(self, has_one_arity: bool) -> usize {
        match self.0 {
            Via::Call if has_one_arity => SHORT_CUT,
            Via::Call => 1 << 4 | 3,
            Via::Invoke(types) => ptr::from_ref(types).addr(),
            Via::AfterOwn(index) => (index + 2) << 4 | 2,
            Via::AfterCompiled(site) => ptr::from_ref(site).addr(),
            Via::AfterAdded(_, serial) => serial << 2 | 1,
        }
    }

    /// Whether the cache may answer. Its groups do not show that an argument is under the type that `invoke` names.
    ///
    /// # Safety
    /// The arguments are live, and of the declared forms and types.
    #[inline(always)]
    pub(super) unsafe fn admits(self, arguments: &[Raw]) -> bool {
        let Via::Invoke(types) = self.0 else { return true };
        // SAFETY: each type was made for its argument's parameter.
        types.iter().zip(arguments).all(|(ty, &raw)| unsafe { (ty.fits)(raw) })
    }
}
