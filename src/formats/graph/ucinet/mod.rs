//! UCINET's DL: matrices, link lists and node lists. Each matrix of a stack is a network.

mod header;

use crate::formats::draft::Draft;
use crate::formats::error::Fault;
use crate::formats::symmetry::settle_matrix;
use crate::formats::text::lines::{count, every_line, lines};
use crate::formats::text::numbers::weight;
use crate::formats::two_mode;
use header::{Header, Layout};
use rustc_hash::FxHashMap;

pub(crate) fn is_dl(text: &str) -> bool {
    let mut words = lines(text).flat_map(|(_, line)| cells(line)).map(str::to_lowercase);
    words.next().is_some_and(|word| word == "dl")
        && words.next().is_some_and(|word| ["n", "nr", "nc", "nm", "format"].contains(&&*word))
}

/// Words between spaces, commas and equals signs. Text in quotes is one word.
fn cells(line: &str) -> impl Iterator<Item = &str> {
    line.split('"').enumerate().flat_map(|(index, part)| {
        let separates =
            move |c: char| index % 2 == 0 && (c.is_whitespace() || c == ',' || c == '=');
        part.split(separates).filter(|word| !word.is_empty())
    })
}

type Lines<'a, 'b> = &'b mut dyn Iterator<Item = (usize, &'a str)>;

pub(crate) fn read(text: &str, mut draft: Draft) -> Result<Draft, Fault> {
    // Labels may start with a comment's mark.
    let mut lines = every_line(text).skip_while(|(_, line)| line.starts_with(['#', '%']));
    let (mut header, first) = Header::read(&mut lines)?;
    let data = text[first.0..].split_once(':').filter(|_| header.layout == Layout::FullMatrix);
    header.two_mode |= header.has_two_sets_of_labels(data.map_or("", |(_, data)| data));
    let lines: Lines = &mut [first].into_iter().chain(lines);
    let [rows, columns] = header.sizes;
    draft.declare_nodes(if header.two_mode { rows.saturating_add(columns) } else { rows })?;
    let mut reader = Reader {
        draft,
        nodes: FxHashMap::default(),
        named: [0; 2],
        two_mode: header.two_mode,
        sizes: header.sizes,
    };
    if !header.two_mode && header.labels[0].is_empty() {
        header.labels.swap(0, 1);
    }
    for side in 0..=usize::from(header.two_mode) {
        let labels = &header.labels[side];
        if labels.len() as u64 != header.sizes[side] && !labels.is_empty() && !header.embedded[side]
        {
            return Err(
                Fault::new(format!("{} labels", header.sizes[side]), labels.len()).at(first.0)
            );
        }
        labels.iter().try_for_each(|label| reader.name_next(side, label).map(drop))?;
    }
    match header.layout {
        Layout::LinkList | Layout::NodeList => reader.read_lists(&header, lines)?,
        _ => reader.read_matrices(&header, lines)?,
    }
    reader.draft.make_declared_nodes();
    reader.draft.take_ids_from_names();
    if header.two_mode {
        two_mode::label_sides(&mut reader.draft, two_mode::IN_MATRIX, |node| {
            u64::from(node) >= rows
        })?;
    }
    Ok(reader.draft)
}

struct Reader<'a> {
    draft: Draft,
    /// The node of each label, on the side of rows or of columns.
    nodes: FxHashMap<(usize, &'a str), u32>,
    named: [u64; 2],
    two_mode: bool,
    sizes: [u64; 2],
}

impl<'a> Reader<'a> {
    fn node_at(&self, side: usize, position: u64) -> u32 {
        (position + if self.two_mode && side == 1 { self.sizes[0] } else { 0 }) as u32
    }

    fn name_next(&mut self, side: usize, label: &'a str) -> Result<u32, Fault> {
        if self.named[side] == self.sizes[side] {
            return Err(Fault::text(format!("{} different labels", self.sizes[side]), label));
        }
        let node = self.node_at(side, self.named[side]);
        self.named[side] += 1;
        self.nodes.insert((side, label), node);
        self.draft.data.set_name(node, label);
        Ok(node)
    }

    fn node(&mut self, side: usize, word: &'a str, embedded: bool) -> Result<u32, Fault> {
        let side = if self.two_mode { side } else { 0 };
        if embedded {
            return self
                .nodes
                .get(&(side, word))
                .copied()
                .map_or_else(|| self.name_next(side, word), Ok);
        }
        let expected = || format!("a node's number from 1 to {}", self.sizes[side]);
        let number = count(word, "").ok().filter(|number| (1..=self.sizes[side]).contains(number));
        number
            .map(|number| self.node_at(side, number - 1))
            .ok_or_else(|| Fault::text(expected(), word))
    }

    fn start_matrix(&mut self, header: &Header) {
        self.draft.start_network(header.matrix_labels.get(self.draft.data.networks.len()).copied());
    }

    fn read_lists(&mut self, header: &Header, lines: Lines<'a, '_>) -> Result<(), Fault> {
        self.start_matrix(header);
        for (place, line) in lines {
            if line == "!" || line == "|" {
                self.start_matrix(header);
            } else {
                self.read_list_line(header, line).map_err(|fault| fault.at(place))?;
            }
        }
        self.draft.data.networks.pop_if(|list| list.sources.is_empty());
        match self.draft.data.networks.len() as u64 {
            found if found < header.matrices => Err(Fault::truncated("more links").at(usize::MAX)),
            _ => Ok(()),
        }
    }

    fn read_list_line(&mut self, header: &Header, line: &'a str) -> Result<(), Fault> {
        let mut words = cells(line);
        let Some(first) = words.next() else { return Ok(()) };
        let source = self.node(0, first, header.embedded[0])?;
        while let Some(word) = words.next() {
            let target = self.node(1, word, header.embedded[1])?;
            if header.layout == Layout::LinkList {
                return self.draft.link(source, target, words.next().map(weight).transpose()?);
            }
            self.draft.link(source, target, None)?;
        }
        Ok(())
    }

    fn read_matrices(&mut self, header: &Header, lines: Lines<'a, '_>) -> Result<(), Fault> {
        let mut words = lines.flat_map(|(place, line)| cells(line).map(move |word| (place, word)));
        for _ in 0..header.matrices {
            self.start_matrix(header);
            let mut place = usize::MAX;
            let outcome = self.read_matrix(header, &mut || {
                let next = words.next();
                place = next.map_or(usize::MAX, |(place, _)| place);
                next.map(|(_, word)| word).ok_or_else(|| Fault::truncated("the rest of the matrix"))
            });
            outcome.map_err(|fault| fault.at(place))?;
            // A matrix of one node can have no entries at all, however many are declared.
            if place == usize::MAX {
                break;
            }
        }
        words.next().map_or(Ok(()), |(place, word)| {
            Err(Fault::text("the end of the matrix", word).at(place))
        })
    }

    fn read_matrix(
        &mut self,
        header: &Header,
        next: &mut dyn FnMut() -> Result<&'a str, Fault>,
    ) -> Result<(), Fault> {
        let end = |reader: &mut Self,
                   side: usize,
                   position: u64,
                   next: &mut dyn FnMut() -> Result<&'a str, Fault>| {
            if header.embedded[side] {
                reader.node(side, next()?, true)
            } else {
                Ok(reader.node_at(side, position))
            }
        };
        let labelled = if header.embedded[1] { self.sizes[1] } else { 0 };
        let targets: Result<Vec<u32>, Fault> =
            (0..labelled).map(|column| end(self, 1, column, next)).collect();
        let targets = targets?;
        for row in 0..self.sizes[0] {
            let source = end(self, 0, row, next)?;
            let columns = match header.layout {
                Layout::UpperHalf => row..self.sizes[1],
                Layout::LowerHalf => 0..self.sizes[1].min(row + 1),
                _ => 0..self.sizes[1],
            };
            for column in columns.filter(|&column| column != row || !header.no_diagonal) {
                let value = weight(next()?)?;
                if value != 0.0 {
                    let target = targets.get(column as usize).copied();
                    self.draft.link(
                        source,
                        target.unwrap_or(self.node_at(1, column)),
                        Some(value),
                    )?;
                }
            }
        }
        settle_matrix(&mut self.draft);
        if header.layout != Layout::FullMatrix || self.two_mode {
            self.draft.declare_direction(false);
        }
        Ok(())
    }
}
