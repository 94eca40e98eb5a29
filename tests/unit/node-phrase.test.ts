import { expect, test } from "vitest";
import { singleNodePhrase } from "../../www/state/modules/titles.ts";

const LONG = "Department of Mathematics and Statistics, North Campus, Building 2";

test.each([
  ["I", "node I"],
  ["30", "node 30"],
  ["Valjean", "Valjean"],
  [LONG, LONG],
])("a heading calls the node %s “%s”", (name, phrase) => {
  expect(singleNodePhrase(name)).toBe(phrase);
});
