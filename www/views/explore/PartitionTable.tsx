import { useMemo } from "preact/hooks";
import { counted, etaText } from "../../controls/wording.ts";
import { shapes } from "../../state/appearance.ts";
import { type Result, restingResult } from "../../state/result.ts";
import { labelMix, moduleRows } from "./module-rows.ts";

const MOST_ROWS = 100;
const MOST_NAMES = 60;

/** For each listed module, the names of its nodes with most flow. */
function namesByModule({ scene: { graph, model }, partition }: Result): string[][] {
  const members = Array.from({ length: MOST_ROWS + 1 }, (): number[] => []);
  partition.modules.forEach((module, node) => {
    members[module]?.push(node);
  });
  return members.map((nodes) =>
    nodes
      .sort((a, b) => model.flow[b] - model.flow[a])
      .slice(0, MOST_NAMES)
      .map((node) => graph.names[node]),
  );
}

function Table({ result }: { result: Result }) {
  const { scene, partition, eta, own } = result;
  const attribute = scene.model.attributes.find(({ name }) => name === shapes.value?.name);
  const names = namesByModule(result);
  const rows = moduleRows(partition, MOST_ROWS, scene.model.flow, attribute);
  return (
    <table>
      <caption>
        {own ? "Your" : "The"} partition at η {etaText(eta)}, with{" "}
        {counted(partition.moduleCount, "module")}.
        {rows.length < partition.moduleCount &&
          ` These ${rows.length} have most flow, and Export lists all.`}
      </caption>
      <thead>
        <tr>
          <th scope="col">Module</th>
          <th scope="col">Size</th>
          {attribute && <th scope="col">Labels of {attribute.name}</th>}
          <th scope="col">Nodes by falling flow</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.module}>
            <th scope="row">{row.module}</th>
            <td>{row.size}</td>
            {attribute && <td>{labelMix(row, attribute).text}</td>}
            <td>
              {names[row.module].join(", ")}
              {row.size > MOST_NAMES && ` and ${row.size - MOST_NAMES} more`}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** What the canvas shows, for a screen reader. */
export function PartitionTable() {
  const result = restingResult.value;
  // The stage renders at each step of a drag, and this must not.
  const table = useMemo(() => result && <Table result={result} />, [result]);
  return <div class="unseen">{table}</div>;
}
