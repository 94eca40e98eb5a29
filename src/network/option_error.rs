/// An option with a value that is not allowed.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[error("{option} must be {allowed}, but is {found}")]
pub struct OptionError {
    /// The option's name, as the command line and the address spell it.
    pub option: &'static str,
    pub allowed: String,
    pub found: String,
}

impl OptionError {
    pub fn new(option: &'static str, allowed: impl Into<String>, found: impl ToString) -> Self {
        Self { option, allowed: allowed.into(), found: found.to_string() }
    }

    /// A name that is not among the `known` ones.
    pub fn unknown<'a>(
        option: &'static str,
        known: impl IntoIterator<Item = &'a str>,
        found: &str,
    ) -> Self {
        let known: Vec<String> = known.into_iter().map(|name| format!("\"{name}\"")).collect();
        let allowed = if known.is_empty() {
            "left out, since the data has none".to_string()
        } else {
            format!("one of {}", known.join(", "))
        };
        Self::new(option, allowed, format!("\"{found}\""))
    }
}
