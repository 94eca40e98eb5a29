import { counted } from "../../../controls/wording.ts";
import { leavesOf } from "../../../engine/envelope.ts";
import { select, selection } from "../../../state/page.ts";
import { percent } from "../modules/label-mix.ts";
import { Swatch } from "../modules/ModuleRow.tsx";
import { listed } from "../panel-state.ts";
import "../editing/editor.css";
import "./layers.css";

/** The selected node's module in each layer. It stands where a single network has the node's moves. */
export function NodeLayers() {
  const [now, [node, ...others]] = [listed.value, selection.value];
  const states = now?.scene.model.states;
  if (!now || !states || node === undefined || others.length > 0) return null;
  const { graph, model } = now.scene;
  const own = new Map<number, number>();
  for (let state = states.nodes.indexOf(node); states.nodes[state] === node; state++) {
    if (states.layers[state] < states.names.length) own.set(states.layers[state], state);
  }
  const modules = leavesOf(now.partition);
  const lacking = states.names.length - own.size;
  return (
    <section class="editor node-layers" aria-label="The node’s layers" data-testid="node-layers">
      <header>
        <h2>{graph.names[node]} in each layer</h2>
        <button type="button" class="plain" aria-label="Select nothing" onClick={() => select([])}>
          ×
        </button>
      </header>
      <table>
        <thead>
          <tr>
            <th scope="col">Layer</th>
            <th scope="col">Module</th>
            <th scope="col">Its visits</th>
          </tr>
        </thead>
        <tbody>
          {[...own].map(([layer, state]) => (
            <tr key={layer}>
              <th scope="row">{states.names[layer]}</th>
              <td>
                <Swatch listed={now} module={modules[state]} /> {now.modules.title(modules[state])}
              </td>
              <td>{percent(states.flow[state] / (model.flow[node] || 1))}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="quiet">
        {lacking > 0 && `This node has no link in ${counted(lacking, "layer")}. `}
        To see what moving a node costs, choose a single network in place of the layers.
      </p>
    </section>
  );
}
