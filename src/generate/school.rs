//! A simulated middle and high school. Students join circles, and find most friends in them.
//! Both choices favour people like themselves.

use super::draws::Draws;
use super::numbered;
use super::ranges::{check_count, check_share};
use crate::network::{Attribute, Dataset, LinkList, OptionError};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

const GRADES: [&str; 6] = ["grade 7", "grade 8", "grade 9", "grade 10", "grade 11", "grade 12"];
const MIDDLE_SCHOOL_GRADES: u32 = 2;
const BACKGROUNDS: [&str; 5] = ["group A", "group B", "group C", "group D", "group E"];
/// Running totals of the backgrounds' shares: two large groups and three small ones.
const BACKGROUND_CUTS: [f64; 4] = [0.46, 0.82, 0.90, 0.96];
const MEAN_CIRCLE_SIZE: u32 = 28;
const SHARE_OF_FRIENDS_IN_CIRCLE: f64 = 0.85;
/// A student who has turned down this many stops looking.
const MOST_MEETINGS: u32 = 1_000;

/// The parameters of [`school`].
///
/// The four preferences run from 0 to 1. Each is the chance that a student turns down someone
/// who differs in that way, so 0 is indifference and 1 is never.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default)]
pub struct School {
    pub students: u32,
    /// How many friends a student has on average.
    pub friends: u32,
    /// The preference for one's own grade. It applies once for each year of difference.
    pub grade: f64,
    pub school: f64,
    pub background: f64,
    pub sex: f64,
    pub seed: u64,
}

impl Default for School {
    fn default() -> Self {
        Self {
            students: 795,
            friends: 6,
            grade: 0.85,
            school: 0.95,
            background: 0.95,
            sex: 0.05,
            seed: 1,
        }
    }
}

#[derive(Clone, Copy)]
struct Student {
    grade: u32,
    background: usize,
    female: bool,
}

impl Student {
    fn drawn(grade: u32, draws: &mut Draws) -> Self {
        let share = draws.share();
        let background = BACKGROUND_CUTS.partition_point(|&cut| cut <= share);
        Self { grade, background, female: draws.share() < 0.5 }
    }

    fn school(self) -> &'static str {
        if self.grade < MIDDLE_SCHOOL_GRADES { "middle" } else { "high" }
    }
}

impl School {
    /// Refuses what [`school`] would refuse, without making the network.
    pub fn check(&self) -> Result<(), OptionError> {
        check_count("students", self.students, 30, 20_000)?;
        check_count("friends", self.friends, 1, 20)?;
        check_share("grade", self.grade)?;
        check_share("school", self.school)?;
        check_share("background", self.background)?;
        check_share("sex", self.sex)
    }

    /// The chance that two students who meet take to each other.
    fn affinity(&self, a: Student, b: Student) -> f64 {
        let years = (0..a.grade.abs_diff(b.grade)).map(|_| (true, self.grade));
        let others = [
            (a.school() != b.school(), self.school),
            (a.background != b.background, self.background),
            (a.female != b.female, self.sex),
        ];
        years.chain(others).filter(|&(differs, _)| differs).map(|(_, no)| 1.0 - no).product()
    }
}

/// The students, as they meet each other at random.
struct Yard<'a> {
    parameters: &'a School,
    students: Vec<Student>,
    draws: Draws,
}

impl Yard<'_> {
    /// The first of `candidates` that `student` meets, may choose and takes to.
    fn choose(
        &mut self,
        student: u32,
        candidates: &[u32],
        allowed: impl Fn(u32) -> bool,
    ) -> Option<u32> {
        (0..MOST_MEETINGS).find_map(|_| {
            let other = candidates[self.draws.below(candidates.len() as u32) as usize];
            let [a, b] = [student, other].map(|index| self.students[index as usize]);
            (allowed(other) && self.draws.share() < self.parameters.affinity(a, b)).then_some(other)
        })
    }

    /// Founders are spread evenly over the grades, and each student joins one of them.
    fn circles(&mut self, everyone: &[u32]) -> Vec<Vec<u32>> {
        let founders: Vec<u32> =
            everyone.iter().copied().step_by(MEAN_CIRCLE_SIZE as usize).collect();
        let mut circles = vec![Vec::new(); founders.len()];
        for &student in everyone {
            let founder = self.choose(student, &founders, |_| true).unwrap_or(student);
            circles[(founder / MEAN_CIRCLE_SIZE) as usize].push(student);
        }
        circles
    }

    fn friendships(&mut self) -> BTreeSet<(u32, u32)> {
        let everyone: Vec<u32> = (0..self.parameters.students).collect();
        let circles = self.circles(&everyone);
        let mut friendships = BTreeSet::new();
        // A friendship serves two students, so each starts half of theirs.
        for turn in 0..self.parameters.friends {
            for circle in &circles {
                for &student in circle.iter().filter(|&student| student % 2 == turn % 2) {
                    let pair = |other: u32| (student.min(other), student.max(other));
                    let is_new = |other| other != student && !friendships.contains(&pair(other));
                    let near = self.draws.share() < SHARE_OF_FRIENDS_IN_CIRCLE;
                    let friend = self
                        .choose(student, if near { circle } else { &everyone }, is_new)
                        .or_else(|| self.choose(student, &everyone, is_new));
                    friendships.extend(friend.map(pair));
                }
            }
        }
        friendships
    }
}

/// A friendship network with the attributes `grade`, `school`, `sex` and `background`. No real
/// person is in it.
///
/// ```
/// use etascope::generate::{School, school};
/// let dataset = school(&School::default())?;
/// assert_eq!(dataset.ids.len(), 795);
/// assert_eq!(dataset.attribute("school")?.values, ["high", "middle"]);
/// # Ok::<(), etascope::network::OptionError>(())
/// ```
pub fn school(parameters: &School) -> Result<Dataset, OptionError> {
    parameters.check()?;
    let count = parameters.students;
    let mut draws = Draws::new(parameters.seed);
    let grades = (0..count).map(|student| student * GRADES.len() as u32 / count);
    let students = grades.map(|grade| Student::drawn(grade, &mut draws)).collect();
    let mut yard = Yard { parameters, students, draws };

    let (sources, targets) = yard.friendships().into_iter().unzip();
    let name = "simulated friendship".to_string();
    let column = |name, cell: fn(Student) -> &'static str| {
        Attribute::from_cells(name, yard.students.iter().copied().map(cell))
    };
    let attributes = vec![
        column("grade", |student| GRADES[student.grade as usize]),
        column("school", Student::school),
        column("sex", |student| if student.female { "female" } else { "male" }),
        column("background", |student| BACKGROUNDS[student.background]),
    ];
    Ok(numbered(
        count,
        attributes,
        LinkList { name, sources, targets, mutual: true, ..LinkList::default() },
    ))
}
