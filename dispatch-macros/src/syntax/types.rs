//! What the spelling of a type shows.

use proc_macro2::TokenStream;
use syn::visit_mut::{self, VisitMut};
use syn::{GenericArgument, Ident, Lifetime, PathArguments, Type};

/// Looks through parentheses, and through the invisible ones around a `macro_rules!` fragment.
pub fn peel(ty: &Type) -> &Type {
    match ty {
        Type::Group(syn::TypeGroup { elem, .. }) | Type::Paren(syn::TypeParen { elem, .. }) => peel(elem),
        _ => ty,
    }
}

fn peel_mut(ty: &mut Type) -> &mut Type {
    match ty {
        Type::Group(syn::TypeGroup { elem, .. }) | Type::Paren(syn::TypeParen { elem, .. }) => peel_mut(elem),
        _ => ty,
    }
}

pub fn as_ident(ty: &Type) -> Option<&Ident> {
    match peel(ty) {
        Type::Path(ty) if ty.qself.is_none() => ty.path.get_ident(),
        _ => None,
    }
}

pub fn is_primitive(name: &str) -> bool {
    "bool char str f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize".split(' ').any(|one| name == one)
}

/// The forms in which an argument can be dispatched.
#[derive(Clone, Copy, PartialEq)]
pub enum Carrier {
    Pointer,
    Type,
}

/// The `X` of `&X`, `&mut X`, `Box<X>`, `Rc<X>`, `Arc<X>` or `Type<X>`.
fn target_mut(ty: &mut Type) -> Option<(Carrier, &mut Type)> {
    let last = match peel_mut(ty) {
        Type::Reference(reference) => return Some((Carrier::Pointer, &mut reference.elem)),
        Type::Path(ty) if ty.qself.is_none() => ty.path.segments.last_mut()?,
        _ => return None,
    };
    let carrier = match last.ident.to_string().as_str() {
        "Box" | "Rc" | "Arc" => Carrier::Pointer,
        "Type" => Carrier::Type,
        _ => return None,
    };
    match &mut last.arguments {
        PathArguments::AngleBracketed(arguments) if arguments.args.len() == 1 => match arguments.args.first_mut()? {
            GenericArgument::Type(target) => Some((carrier, target)),
            _ => None,
        },
        _ => None,
    }
}

/// The `X` of `&X`, `&mut X`, `Box<X>`, `Rc<X>`, `Arc<X>` or `Type<X>`, without parentheses.
pub fn target(ty: &Type) -> Option<(Carrier, Type)> {
    target_mut(&mut ty.clone()).map(|(carrier, target)| (carrier, peel(target).clone()))
}

/// The same form around another target.
pub fn with_target(ty: &Type, target: TokenStream) -> Type {
    let mut ty = ty.clone();
    if let Some((_, old)) = target_mut(&mut ty) {
        *old = Type::Verbatim(target);
    }
    ty
}

/// The type of a `#[rest]` parameter: `&'slice [&'item X]`.
pub struct RestType {
    pub slice: Option<Lifetime>,
    pub item: syn::TypeReference,
}

impl RestType {
    pub fn of(ty: &Type) -> Option<Self> {
        let Type::Reference(outer @ syn::TypeReference { mutability: None, .. }) = peel(ty) else { return None };
        let Type::Slice(slice) = peel(&outer.elem) else { return None };
        let Type::Reference(item @ syn::TypeReference { mutability: None, .. }) = peel(&slice.elem) else {
            return None;
        };
        Some(Self { slice: outer.lifetime.clone(), item: item.clone() })
    }

    pub fn item(&self) -> Type {
        Type::Reference(self.item.clone())
    }
}

/// The types of a signature's parameters, less any `self`, and then that of its result.
pub fn types_in(signature: &syn::Signature) -> impl Iterator<Item = &Type> {
    let parameters = signature.inputs.iter().filter_map(|input| match input {
        syn::FnArg::Typed(typed) => Some(&*typed.ty),
        syn::FnArg::Receiver(_) => None,
    });
    let result = if let syn::ReturnType::Type(_, ty) = &signature.output { Some(&**ty) } else { None };
    parameters.chain(result)
}

/// The first type in `ty`, itself included, that passes the test.
pub fn find_type(ty: &Type, test: impl Fn(&Type) -> bool) -> Option<Type> {
    struct Finder<F>(F, Option<Type>);
    impl<F: Fn(&Type) -> bool> VisitMut for Finder<F> {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            if self.1.is_none() && self.0(ty) {
                self.1 = Some(ty.clone());
            }
            visit_mut::visit_type_mut(self, ty);
        }
    }
    let mut finder = Finder(test, None);
    finder.visit_type_mut(&mut ty.clone());
    finder.1
}
