import { useMemo } from "preact/hooks";
import { counted, etaText } from "../../controls/wording.ts";
import { describeModules, restingResult, shapes } from "../../state/page.ts";
import type { Result } from "../../state/scene/result.ts";
import { linksOnly } from "./in-lesson.ts";
import { labelMix } from "./modules/label-mix.ts";

const MOST_ROWS = 100;
const MOST_NAMES = 60;

function Table({ result }: { result: Result }) {
  const { scene, partition, eta, own } = result;
  const attribute = scene.model.attributes.find(({ name }) => name === shapes.value?.name);
  const { members, size, name } = describeModules(scene, partition);
  const rows = Array.from(
    { length: Math.min(MOST_ROWS, partition.moduleCount) },
    (_, at) => at + 1,
  );
  return (
    <table>
      <caption>
        {own ? "Your" : "The"} partition{!linksOnly.value && ` at η ${etaText(eta)}`}, with{" "}
        {counted(partition.moduleCount, "module")}.
        {rows.length < partition.moduleCount &&
          ` This table has the ${rows.length} modules that the walker visits most. Export lists all modules.`}
      </caption>
      <thead>
        <tr>
          <th scope="col">Module</th>
          <th scope="col">Size</th>
          {attribute && <th scope="col">Labels of {attribute.name}</th>}
          <th scope="col">Nodes, the most visited first</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((module) => (
          <tr key={module}>
            <th scope="row">{[module, name(module)].filter(Boolean).join(": ")}</th>
            <td>{size[module]}</td>
            {attribute && <td>{labelMix(members(module), attribute).text}</td>}
            <td>
              {Array.from(
                members(module).subarray(0, MOST_NAMES),
                (node) => scene.graph.names[node],
              ).join(", ")}
              {size[module] > MOST_NAMES && ` and ${size[module] - MOST_NAMES} more`}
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
