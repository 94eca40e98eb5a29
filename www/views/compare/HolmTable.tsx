import type { Subject } from "./compared-attributes.ts";
import type { Tests } from "./shuffle-test.ts";

export const pText = (p: number) => String(Number(p.toPrecision(2)));

interface Props extends Required<Tests> {
  tested: readonly Subject[];
  shuffles: number;
}

/** The p of each tested attribute, alone and corrected for the number of tests. */
export function HolmTable({ tested, tests, holm, shuffles }: Props) {
  const level = tests[0]?.level ?? 0;
  // No p is below 1 / (shuffles + 1), and the correction multiplies the least by the number of tests.
  const needed = Math.ceil(tested.length / level - 1e-9) - 1;
  return (
    <div class="holm" data-testid="holm">
      <p class="quiet">
        If you test many attributes, one of them may pass by luck. Holm’s p is corrected for that.{" "}
        {shuffles < needed &&
          `With ${shuffles} shuffles and ${tested.length} attributes, Holm’s p cannot be as low as ${level}. Set Shuffles to ${needed} or more.`}
      </p>
      <table>
        <thead>
          <tr>
            <th scope="col">Attribute</th>
            <th scope="col">p</th>
            <th scope="col">Holm’s p</th>
            <th scope="col">Related to the links?</th>
          </tr>
        </thead>
        <tbody>
          {tested.map(({ name, caption }, at) => (
            <tr key={name}>
              <th scope="row">{caption}</th>
              <td>{pText(tests[at]?.p ?? 1)}</td>
              <td>{pText(holm[at])}</td>
              <td>
                {holm[at] <= level + 1e-12
                  ? "Yes"
                  : tests[at]?.tied
                    ? "Only before the correction"
                    : "No evidence"}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
