import { fixed } from "../../controls/wording.ts";
import type { Tally } from "../../engine/walk-records.ts";
import { ConvergenceChart } from "./ConvergenceChart.tsx";
import type { Code } from "./codes.ts";
import { equationOf } from "./convergence.ts";
import type { Part } from "./parts.ts";
import type { Moment } from "./player.ts";
import "./lengths.css";

interface Props {
  codes: readonly Code[];
  moment: Moment;
  parts: readonly Part[];
}

function Length({ code, bits, steps }: { code: Code; bits?: Tally; steps: number }) {
  if (!bits) return <td>–</td>;
  return (
    <td>
      <b>{fixed(code.of(bits) / steps, 2)}</b>
      <small>{code.terms.map((term) => fixed(term.of(bits) / steps, 2)).join(" + ")}</small>
    </td>
  );
}

function Table({ codes, moment, parts }: Props) {
  const [walked, equation] = [parts.includes("lengths"), parts.includes("equation")];
  // With one codebook the equation is a single entropy.
  const oneTerm = codes.every(({ terms }) => terms.length === 0);
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">
            <h2>Bits per step</h2>
          </th>
          {walked && (
            <th scope="col" class="walked">
              Walk
            </th>
          )}
          {equation && (
            <th scope="col" class="entropy">
              {oneTerm ? "Entropy" : "Equation"}
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {codes.map((code) => (
          <tr key={code.id} data-testid={`lengths-${code.id}`}>
            <th scope="row" style={{ "--curve": code.colour }}>
              {code.title}
              <small>{code.terms.map(({ name }) => name).join(" + ")}</small>
            </th>
            {walked && (
              <Length code={code} bits={moment.recent.at(-1)?.bits} steps={moment.taken} />
            )}
            {equation && <Length code={code} bits={equationOf(moment)} steps={1} />}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The walk's running bits per step beside the terms of equation (1). */
export function Lengths(props: Props) {
  const { codes, moment, parts } = props;
  const equation = parts.includes("equation");
  return (
    <div class="lengths">
      {(equation || parts.includes("lengths")) && <Table {...props} />}
      {parts.includes("chart") && (
        <ConvergenceChart codes={codes} moment={moment} equation={equation} />
      )}
    </div>
  );
}
