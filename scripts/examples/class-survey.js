// A simulated class answers a form. Its circles of friends mostly share a subject, and where
// someone lives is the toss of a coin.
import { randomLcg } from "d3-random";
import { dataset } from "./dataset.js";

const NAMES =
  "Ada Ben Cleo Dev Eli Fay Gus Hana Ivo Jun Kai Lena Milo Nia Omar Pia Quin Rosa Sam Tess Uma Vic Wen Yara";
/** The usual subject of each circle. */
const CIRCLES = ["Biology", "Computing", "History", "Computing"];
/** So many students have another subject than their friends. */
const EXCEPTIONS = 2;
const OTHER_CIRCLE = 0.15;
const NAMED = 3;

/** @returns {{ name: string, subject: string, home: string, friends: string[] }[]} */
function answers() {
  const random = randomLcg(1);
  const pick = (/** @type {string[]} */ from) => from[Math.floor(from.length * random())];
  const names = NAMES.split(" ");
  const circleOf = (/** @type {string} */ name) => names.indexOf(name) % CIRCLES.length;
  return names.map((name, at) => {
    const usual = CIRCLES[circleOf(name)];
    const subject =
      at < names.length - EXCEPTIONS ? usual : pick(CIRCLES.filter((it) => it !== usual));
    /** @type {string[]} */
    const friends = [];
    while (friends.length < NAMED) {
      const inside = random() >= OTHER_CIRCLE;
      const free = names.filter((other) => other !== name && !friends.includes(other));
      friends.push(pick(free.filter((other) => (circleOf(other) === circleOf(name)) === inside)));
    }
    return { name, subject, home: pick(["campus", "town"]), friends };
  });
}

/** @returns {string} the sheet of answers, as CSV */
export function surveySheet() {
  const rows = answers().map(
    ({ name, subject, home, friends }) => `${name},${subject},${home},"${friends.join(", ")}"`,
  );
  return ["Name,Subject,Home,Friends", ...rows].join("\n");
}

/** @returns {object} what the readers make of that sheet */
export function classSurvey() {
  const rows = answers();
  const nodes = rows.map(({ name, subject, home }) => ({
    id: name,
    labels: { Subject: subject, Home: home },
  }));
  const links = rows.flatMap(({ name, friends }) =>
    friends.map((friend) => ({ source: name, target: friend })),
  );
  return dataset(nodes, { name: "Friends", links, directed: true });
}
