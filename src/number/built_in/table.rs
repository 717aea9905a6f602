//! From a number or its type to its kind, and from a kind back to a type.

use super::kind::Kind;
use super::value::{BuiltIn, Value};
use crate::number::Number;
use crate::{Type, dispatch, type_of};
use std::any::Any;
use std::sync::LazyLock;

/// The value of a number, if its type is built in.
pub(super) fn read(x: &dyn Number) -> Option<Value> {
    Some((row(type_of(x))?.read)(x))
}

/// The row of a type, if it is built in.
#[dispatch]
pub(super) fn row(_ty: Type<dyn Number>) -> Option<Row> {
    None
}

/// What is known of one built-in type.
#[derive(Clone, Copy)]
pub(super) struct Row {
    pub(super) kind: Kind,
    pub(super) ty: Type<dyn Number>,
    /// [`BuiltIn::to_value`], for a number of this type.
    read: fn(&dyn Any) -> Value,
    /// [`BuiltIn::from_value`], boxed.
    pub(super) build: fn(&Value) -> Option<Box<dyn Number>>,
}

impl Row {
    pub(super) const fn of<T: BuiltIn + Number>() -> Self {
        Self {
            kind: T::KIND,
            ty: Type::of::<T>().widen(),
            read: |x| T::to_value(x.downcast_ref().expect("a number has the type of its row")),
            build: |value| Some(Box::new(T::from_value(value)?)),
        }
    }

    pub(super) fn for_kind(kind: Kind) -> &'static Self {
        static ROWS: LazyLock<[Option<Row>; Kind::COUNT]> = LazyLock::new(|| {
            let mut rows = [None; Kind::COUNT];
            for found in Type::of::<dyn Number>().concrete_subtypes().into_iter().filter_map(row) {
                rows[found.kind.index()] = Some(found);
            }
            rows
        });
        ROWS[kind.index()].as_ref().expect("built-in types promote to a built-in type")
    }
}

/// The text of a built-in complex number. Its own `Display` negates the parts, which panics on the least integer.
pub(in crate::number) fn complex_text(x: &dyn Number) -> Option<String> {
    let Value { kind, re, im } = read(x).filter(|value| value.kind.complex)?;
    let kind = Kind { complex: false, ..kind };
    let text = |part| (Row::for_kind(kind).build)(&Value::real(kind, part)).map(|part| part.to_string());
    Some(match (text(re), text(im)) {
        (Some(re), Some(im)) => format!("{re}{}{im}i", if im.starts_with('-') { "" } else { "+" }),
        _ => format!("{x:?}"),
    })
}
