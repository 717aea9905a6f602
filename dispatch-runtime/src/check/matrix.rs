//! The outcome of every call of a function, as a grid.

use super::space::types_at;
use crate::rules::argument::Argument;
use crate::rules::method::Method;
use crate::rules::select::Verdict;
use crate::rules::table::Table;
use crate::types::info::TypeInfo;
use crate::types::name::Names;
use std::fmt;

/// Which method runs for each known concrete type, or pair of them: from `play::matrix()`.
///
/// It displays as a grid, with the first argument down the side and the second along the top. A
/// cell holds the winner's number, `none` or `ambiguous`, and the numbered methods follow. For a
/// `dyn Any` parameter, the types that no method singles out share the line `(other)`. The layout
/// may improve between releases.
///
/// It leaves out [what a check cannot see](crate::check#what-it-cannot-see).
///
/// ```
/// use multidispatch::{abstract_type, dispatch, method, subtype};
///
/// #[abstract_type] trait Animal {}
/// #[subtype(Animal)] struct Cat;
/// #[subtype(Animal)] struct Dog;
///
/// #[dispatch] fn chase(hunter: &dyn Animal, prey: &dyn Animal);
/// #[method] fn chase(_: &Dog, _: &Cat) {}
///
/// assert!(chase::matrix().to_string().starts_with("\
/// chase  Cat   Dog
/// Cat    none  none
/// Dog    #1    none"));
/// ```
#[derive(Clone, Debug)]
pub struct Matrix {
    /// The headings are the first row and the first column.
    cells: Vec<Vec<String>>,
    methods: Vec<String>,
}

impl Matrix {
    pub(crate) fn new(table: &Table<'_>, known: &[&'static TypeInfo]) -> Self {
        let methods = table.methods();
        let axes: Vec<_> = (0..table.declaration.fixed()).map(|position| axis(table, known, position)).collect();
        let types = axes.iter().flatten().map(|argument| argument.info);
        let names = Names::new(types.chain(methods.iter().flat_map(Method::types)));

        let heading =
            |argument: &Argument| if argument.stranger == 0 { names.of(argument.info) } else { "(other)".into() };
        let outcome = |arguments: &[Argument]| match table.verdict(arguments) {
            Verdict::Winner(winner) => {
                let earlier = methods.iter().take_while(|&method| *method != table.entries[winner.index].method);
                format!("#{}", earlier.count() + 1)
            }
            Verdict::NoMethod => "none".into(),
            Verdict::Ambiguous { .. } => "ambiguous".into(),
        };
        let row = |first: &Argument| match axes.get(1) {
            Some(seconds) => seconds.iter().map(|second| outcome(&[first.clone(), second.clone()])).collect(),
            None => vec![outcome(std::slice::from_ref(first))],
        };

        let top = axes.get(1).map_or_else(|| vec!["method".into()], |seconds| seconds.iter().map(heading).collect());
        let mut cells = vec![[vec![table.declaration.name.into()], top].concat()];
        cells.extend(axes[0].iter().map(|first| [vec![heading(first)], row(first)].concat()));
        Self { cells, methods: methods.iter().map(|method| method.display_with(&names)).collect() }
    }
}

fn axis(table: &Table<'_>, known: &[&'static TypeInfo], position: usize) -> Vec<Argument> {
    let declared = table.declaration.at(position).info;
    let concrete = types_at(table, known, position).into_iter().filter(|info| !info.is_abstract());
    let mut arguments: Vec<_> = concrete.map(|info| Argument::supposed(info, declared, 0)).collect();
    if declared.is_any() {
        let named: Vec<_> =
            table.entries.iter().flat_map(|entry| entry.method.types()).filter(|info| !info.is_any()).collect();
        arguments.retain(|argument| named.iter().any(|info| argument.is_under(info)));
        arguments.push(Argument::supposed(declared, declared, position + 1));
    }
    arguments
}

impl fmt::Display for Matrix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width = |column: usize| self.cells.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
        let widths: Vec<_> = (0..self.cells[0].len()).map(width).collect();
        let grid = self.cells.iter().map(|row| {
            let padded: Vec<_> = row.iter().zip(&widths).map(|(cell, width)| format!("{cell:width$}")).collect();
            padded.join("  ").trim_end().to_owned()
        });
        let gap = self.methods.first().map(|_| String::new());
        let legend = self.methods.iter().enumerate().map(|(index, method)| format!("#{} {method}", index + 1));
        f.write_str(&grid.chain(gap).chain(legend).collect::<Vec<_>>().join("\n"))
    }
}
