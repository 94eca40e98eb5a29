import { fixed } from "../../controls/wording.ts";
import { total } from "../../engine/envelope.ts";
import type { Tally } from "../../engine/walk-records.ts";
import { type Code, lengthOf } from "./codes.ts";
import type { Moment } from "./player.ts";

/** The chart reaches at least this many bits above and below equation (1). */
const LEAST_SPAN = 0.6;

function equationOf({ scene, partition }: Moment): Tally {
  return { plain: total(scene.model.oneModule, 0), modular: partition.codelength };
}

/** Bits per step as the walk grows, on a logarithmic axis, around the equation's value. */
function Convergence({ code, moment }: { code: Code; moment: Moment }) {
  const { taken, recent, walk } = moment;
  const entropy = lengthOf(code, equationOf(moment));
  const now = recent.slice(-1).map(({ bits }) => ({ steps: taken, bits }));
  const span = Math.max(LEAST_SPAN, 1.5 * (lengthOf(code, walk.expected) - entropy));
  const last = Math.max(taken, 100);
  const end = Math.log(last);
  const points = [...walk.marks.filter(({ steps }) => steps < taken), ...now].map(
    ({ steps, bits }) => [(100 * Math.log(steps)) / end, entropy - lengthOf(code, bits) / steps],
  );
  return (
    <div class="convergence" aria-hidden="true">
      <svg viewBox={`0 ${-span} 100 ${2 * span}`} preserveAspectRatio="none" aria-hidden="true">
        <line x2="100" />
        <polyline points={points.join(" ")} />
      </svg>
      <span>steps 1 to {last.toLocaleString("en")}, log scale</span>
    </div>
  );
}

/** The walk's running bits per step beside the terms of equation (1). */
export function Lengths({ code, moment }: { code: Code; moment: Moment }) {
  const bits = moment.recent.at(-1)?.bits;
  const equation = equationOf(moment);
  return (
    <div class="lengths">
      <table>
        <thead>
          <tr>
            <th scope="col">Bits per step</th>
            <th scope="col" class="walked">
              Walk
            </th>
            <th scope="col" class="entropy">
              Equation
            </th>
          </tr>
        </thead>
        <tbody data-testid={`lengths-${code.id}`}>
          {code.terms.map((term) => (
            <tr key={term.name}>
              <th scope="row">{term.name}</th>
              <td>{bits ? fixed(term.of(bits) / moment.taken, 2) : "–"}</td>
              <td>{fixed(term.of(equation), 2)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Convergence code={code} moment={moment} />
    </div>
  );
}
