import { counted } from "../../../controls/wording.ts";
import type { Option, Recording } from "./recording.ts";

const MOST_ROWS = 6;

interface Props {
  options: readonly Option[];
  columns: Recording["columns"];
}

/** What a step tries, with the chosen row marked. */
export function OptionsTable({ options, columns }: Props) {
  const rest = options.length - MOST_ROWS;
  return (
    <div class="options-tried">
      {options.length > 0 && (
        <table class="term-sum" data-testid="watch-options">
          <thead>
            <tr>
              <th scope="col">{columns[0]}</th>
              <th scope="col">{columns[1]}</th>
            </tr>
          </thead>
          <tbody>
            {options.slice(0, MOST_ROWS).map(({ name, value, chosen }, place) => (
              <tr key={place} class={chosen ? "chosen" : undefined}>
                <th scope="row">
                  {name}
                  {chosen && " (chosen)"}
                </th>
                <td>{value}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {rest > 0 && <p class="quiet">and {counted(rest, "more move")}, which would not be better</p>}
    </div>
  );
}
