//! GML: nested lists of keys and values.

use crate::formats::draft::{Draft, YAxis};
use crate::formats::error::Fault;
use crate::formats::graph::Graph;
use quick_xml::escape::{resolve_xml_entity, unescape_with};
use rustc_hash::FxHashMap;
use std::borrow::Cow;
use std::sync::LazyLock;

type Fields<'a> = Vec<(&'a str, Cow<'a, str>)>;

/// Whether the text has a few keys and values at most, and then `graph [`.
pub(crate) fn is_gml(text: &str) -> bool {
    let mut tokens = Tokens { text, at: 0, start: 0 };
    let pairs = std::iter::from_fn(|| Some((tokens.next().ok()??, tokens.next().ok()??)));
    pairs.take(10).any(|(key, value)| key.eq_ignore_ascii_case("graph") && value == "[")
}

pub(crate) fn read(text: &str, mut graph: Graph) -> Result<Draft, Fault> {
    let mut tokens = Tokens { text, at: 0, start: 0 };
    let outcome = tokens.list(0, &mut |tokens, key| match key {
        "graph" => read_graph(tokens, &mut graph),
        _ => tokens.skip(1),
    });
    outcome.map_err(|fault| fault.at(tokens.start))?;
    let mut draft = graph.finish(YAxis::Up)?;
    // The ids are only there for the links. igraph has the real ones in "name", networkx in "label".
    draft.take_ids_from(&["name", "label"]);
    draft.tidy_attributes();
    Ok(draft)
}

fn read_graph(tokens: &mut Tokens, graph: &mut Graph) -> Result<(), Fault> {
    graph.draft.start_network(None);
    let own = tokens.list(1, &mut |tokens, key| {
        let start = tokens.start;
        let mut drawn = [None, None];
        let mut fields = tokens.list(2, &mut |tokens, key| {
            let inner = tokens.list(3, &mut |tokens, _| tokens.skip(4))?;
            if key == "graphics" {
                let field = |name| inner.iter().find(|(key, _)| *key == name);
                drawn = ["x", "y"].map(|name| Some(field(name)?.1.to_string()));
            }
            Ok(())
        })?;
        let mut take = |name: &str| {
            let found = fields.iter().position(|(key, _)| key.eq_ignore_ascii_case(name));
            found.map(|at| fields.remove(at).1).ok_or_else(|| {
                Fault::new(format!("{key} with \"{name}\""), "one without").at(start)
            })
        };
        let outcome = match key {
            "node" => {
                let node = graph.node(&take("id")?);
                node.and_then(|node| {
                    graph.draft.position(node, drawn, YAxis::Down);
                    fields.iter().try_for_each(|(name, value)| graph.draft.label(node, name, value))
                })
            }
            "edge" => graph.link([&take("source")?, &take("target")?], None, &fields),
            _ => Ok(()),
        };
        outcome.map_err(|fault| fault.at(start))
    })?;
    graph
        .draft
        .declare_direction(own.iter().any(|(key, value)| *key == "directed" && value == "1"));
    Ok(())
}

struct Tokens<'a> {
    text: &'a str,
    at: usize,
    /// Where the last token starts.
    start: usize,
}

impl<'a> Tokens<'a> {
    /// A bracket, a word, or a string with its quotes.
    fn next(&mut self) -> Result<Option<&'a str>, Fault> {
        let mut rest = self.text[self.at..].trim_start();
        while rest.starts_with('#') {
            rest = rest.split_once('\n').unwrap_or_default().1.trim_start();
        }
        self.start = self.text.len() - rest.len();
        let length = match rest.as_bytes().first() {
            None => return Ok(None),
            Some(b'[' | b']') => 1,
            Some(b'"') => {
                rest[1..].find('"').ok_or_else(|| Fault::truncated("a closing quote"))? + 2
            }
            Some(_) => {
                rest.find(|c: char| c.is_whitespace() || "[]\"".contains(c)).unwrap_or(rest.len())
            }
        };
        self.at = self.start + length;
        Ok(Some(&rest[..length]))
    }

    /// Reads up to the end of a list, and returns its plain values. `inner` reads each list in it.
    fn list(
        &mut self,
        depth: usize,
        inner: &mut dyn FnMut(&mut Self, &str) -> Result<(), Fault>,
    ) -> Result<Fields<'a>, Fault> {
        Fault::check_nesting(depth)?;
        let mut fields = Vec::new();
        loop {
            let key = match self.next()? {
                None if depth == 0 => return Ok(fields),
                None => return Err(Fault::truncated("\"]\"")),
                Some("]") if depth > 0 => return Ok(fields),
                Some(key) if key.starts_with(|c: char| c.is_alphabetic() || c == '_') => key,
                Some(other) => return Err(Fault::text("a key", other)),
            };
            match self.next()?.ok_or_else(|| Fault::truncated("a value"))? {
                "[" => inner(self, &key.to_ascii_lowercase())?,
                "]" => return Err(Fault::text(format!("a value for \"{key}\""), "]")),
                "NAN" => fields.push((key, "NaN".into())),
                value => fields.push((key, without_entities(value.trim_matches('"')))),
            }
        }
    }

    fn skip(&mut self, depth: usize) -> Result<(), Fault> {
        self.list(depth, &mut |tokens, _| tokens.skip(depth + 1)).map(drop)
    }
}

/// GML spells the characters of Latin-1, from U+00A0 on, by their names in HTML.
const LATIN_1: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg \
    macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo \
    frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig \
    Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve \
    Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN \
    szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc \
    euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml \
    divide oslash ugrave uacute ucirc uuml yacute thorn yuml";

/// Spells out `&#233;`, `&eacute;` and `&amp;`, and leaves a lone `&` as it is.
fn without_entities(text: &str) -> Cow<'_, str> {
    static CHARACTERS: LazyLock<FxHashMap<&str, String>> =
        LazyLock::new(|| LATIN_1.split(' ').zip(('\u{a0}'..).map(String::from)).collect());
    fn unescape(text: &str) -> Result<Cow<'_, str>, quick_xml::escape::EscapeError> {
        unescape_with(text, |name| {
            resolve_xml_entity(name).or(CHARACTERS.get(name).map(|it| &**it))
        })
    }
    unescape(text).unwrap_or_else(|_| {
        let mut pieces = text.split('&');
        let first = pieces.next().unwrap_or_default().to_string();
        let spelled = |piece: String| unescape(&piece).map(Cow::into_owned).unwrap_or(piece);
        pieces.fold(first, |all, piece| all + &spelled(format!("&{piece}"))).into()
    })
}
