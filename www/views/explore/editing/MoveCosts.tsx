import { useResult } from "../../../controls/use-result.ts";
import { counted, etaText } from "../../../controls/wording.ts";
import type { Move } from "../../../engine/walk-records.ts";
import { clipped, singleNodePhrase } from "../../../state/modules/titles.ts";
import type { Shown } from "../../../state/own-partition/shown.ts";
import { eta } from "../../../state/page.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { linksOnly } from "../in-lesson.ts";
import { MoveButton } from "./MoveButton.tsx";
import { paysText, signed } from "./verdict.ts";

interface Props {
  scene: Scene;
  shown: Shown;
  names: readonly string[];
  node: number;
}

function paysAt({ pays }: Move, at: number): boolean {
  if (!("eta" in pays)) return pays.when === "always";
  return pays.when === "above" ? at > pays.eta : at < pays.eta;
}

/** What moving one node to each neighbouring module would cost, and the η at which it would pay. */
export function MoveCosts({ scene, shown, names, node }: Props) {
  const { value: result, fault } = useResult([shown.partition, node], () =>
    scene.explorer.call((engine) => engine.moves(shown.partition.modules, node)),
  );
  if (shown.partition.modules[node] === 0)
    return <p>This node has no links, so it is in no module.</p>;
  if (!result) return <p class="pending">{fault ?? "Computing what each move would cost…"}</p>;
  if (result.moves.length === 0) return <p>This node has no link to another module.</p>;
  const paying = result.moves.some((move) => paysAt(move, eta.value));
  const withLabels = !linksOnly.value;
  const name = clipped(singleNodePhrase(scene.graph.names[node]));
  const moving = withLabels ? `At η = ${etaText(eta.value)}, moving` : "Moving";
  return (
    <>
      <p aria-live="polite">
        {moving} only {name} {paying ? "can" : "cannot"} make the code shorter. The table shows how
        each move changes the bits.
      </p>
      <table data-testid="moves">
        <thead>
          <tr>
            <th scope="col">Move it to</th>
            <th scope="col">{withLabels ? "Structure bits" : "Bits per step"}</th>
            {withLabels && <th scope="col">Label mixing</th>}
            {withLabels && <th scope="col">Saves bits at</th>}
          </tr>
        </thead>
        <tbody>
          {result.moves.map((move) => (
            <tr key={move.module ?? 0} class={paysAt(move, eta.value) ? "pays" : undefined}>
              <th scope="row">
                <MoveButton module={move.module} names={names} shown={shown} />
              </th>
              <td>{signed(move.structure)}</td>
              {withLabels && <td>{signed(move.metadata)}</td>}
              {withLabels && <td>{paysText(move)}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {result.omitted > 0 && (
        <p class="quiet">
          This network is large, so the table leaves out {counted(result.omitted, "module")} with
          weaker links to this node.
        </p>
      )}
    </>
  );
}
