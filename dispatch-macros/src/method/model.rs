//! What a method says.

use super::parameter::{self, Parameter};
use super::variables::Variables;
use crate::attributes::{self, LINT_LEVELS};
use crate::function::Function;
use crate::lists;
use crate::options::{Attribute, Options};
use proc_macro2::TokenStream;
use syn::{Error, Result};

pub struct Method {
    /// The body as it is compiled: without our attributes, listed parameters or variables.
    pub function: Function,
    pub parameters: Vec<Parameter>,
    /// For each copy that the lists make, its aliases.
    pub instances: Vec<TokenStream>,
}

impl Method {
    pub fn new(options: &Options, mut function: Function) -> Result<Self> {
        function.validate(Attribute::Method)?;
        if function.body.is_none() {
            return Err(Error::new_spanned(
                &function.signature.ident,
                "a method needs a body; to declare a function, use `#[dispatch]`",
            ));
        }
        let instances = lists::instances(&options.lists, &mut function.signature.generics)?;
        let variables = Variables::take(&mut function.signature.generics, &options.glue())?;
        let generics = function.signature.generics.clone();
        let parameters = parameter::parse_all(function.parameters_mut(), &variables, &generics)?;
        variables.validate_uses(&function, &parameters)?;
        Ok(Self { function, parameters, instances })
    }

    /// The method that the body of a declaration is. The other attributes are the declared function's.
    pub fn fallback(mut function: Function) -> Result<Self> {
        function.attributes.retain(|attribute| attributes::is(attribute, &LINT_LEVELS));
        Self::new(&Options::default(), function)
    }
}
