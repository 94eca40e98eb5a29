import { listSetting } from "../../state/history/tab-settings.ts";
import { extras, setExtra } from "../../state/page.ts";
import type { Plan, Subject } from "./compared-attributes.ts";
import { jointGroups } from "./joint-groups.ts";
import type { Shuffling } from "./shuffle-test.ts";

const withinNames = listSetting("within");

/** What the address asks for. An attribute is never dealt within its own groups, nor then tested. */
export function shufflingOf(plan: Plan, focus: Subject, shuffles: number): Shuffling {
  const names = withinNames.now.value ?? [];
  const within = plan.candidates.filter((each) => each !== focus && names.includes(each.name));
  const others = extras.value["shuffle-all"] === "1" ? othersToTest(plan, focus, within) : [];
  return { tested: [focus, ...others], within, shuffles };
}

function othersToTest(plan: Plan, focus: Subject, within: readonly Subject[]): Subject[] {
  return plan.subjects.filter((each) => each !== focus && !within.includes(each));
}

/** Within which groups the labels are dealt, and whether the other attributes are tested too. */
export function ShuffleChoices({ plan, shuffling }: { plan: Plan; shuffling: Shuffling }) {
  const { tested, within } = shuffling;
  const [focus] = tested;
  const offered = plan.candidates.filter((each) => each !== focus);
  if (offered.length === 0) return null;
  const toggle = (subject: Subject) => {
    const next = offered.filter((each) => within.includes(each) !== (each === subject));
    withinNames.set(next.length > 0 ? next.map(({ name }) => name) : undefined);
  };
  const groups = jointGroups(within.map(({ attribute }) => attribute.labels));
  const testable = 1 + othersToTest(plan, focus, within).length;
  return (
    <>
      {testable > 1 && (
        <label>
          <input
            type="checkbox"
            checked={tested.length > 1}
            onChange={() => setExtra("shuffle-all", tested.length > 1 ? undefined : "1")}
          />
          Test {testable === 2 ? "both" : `all ${testable}`} attributes
        </label>
      )}
      <fieldset class="picks within">
        <legend>Shuffle only among nodes with the same</legend>
        {offered.map((subject) => (
          <label key={subject.name}>
            <input
              type="checkbox"
              checked={within.includes(subject)}
              onChange={() => toggle(subject)}
            />
            {subject.name}
          </label>
        ))}
      </fieldset>
      {groups && 2 * new Set(groups).size > groups.length && (
        <p role="status">
          Most of these groups have only one or two nodes. So a shuffle changes little, and the test
          may miss a real relation.
        </p>
      )}
    </>
  );
}
