import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { Select } from "../../../controls/Select.tsx";
import { counted, etaText, fixed } from "../../../controls/wording.ts";
import { lengthAt } from "../../../engine/envelope.ts";
import type { Partition } from "../../../engine/records.ts";
import { changedNodes } from "../../../network/matching.ts";
import { describeModules, setExtra } from "../../../state/page.ts";
import { isOnlyInThisTab } from "../../../state/picture/compared-file.ts";
import { compareWith } from "../../../state/picture/compared-with.ts";
import { canBeWatched, watch } from "../../../state/picture/watched.ts";
import { moduleColumn } from "../nodes/columns.ts";
import { NodeTable } from "../nodes/NodeTable.tsx";
import { PageFrame } from "../PageFrame.tsx";
import { type Listed, listedEta } from "../panel-state.ts";
import {
  answer,
  answers,
  fileProblem,
  GIRVAN_NEWMAN,
  openPartition,
  other,
  picksOut,
} from "./other-answer.ts";
import "../pages.css";
import "./answers.css";

interface Props {
  listed: Listed;
  second: Partition;
}

function Scores({ listed: { scene, partition }, second }: Props) {
  const eta = listedEta.value;
  const [label] = scene.model.attributes;
  const rows: [
    name: string,
    value: (of: Partition) => number,
    digits: number,
    best?: typeof Math.min,
  ][] = [
    [`L at η ${etaText(eta)}`, (of) => lengthAt(of, eta), 3, Math.min],
    ["inter", (of) => of.codelength.inter, 3],
    ["intra", (of) => of.codelength.intra, 3],
    ["label mixing", (of) => of.codelength.metadata, 3],
    ["Modularity", (of) => of.modularity, 3, Math.max],
    ["Modules", (of) => of.moduleCount, 0],
  ];
  if (label?.numbers) rows.push([`Share of variance of ${label.name}`, (of) => of.explained[0], 2]);
  else if (label) rows.push([`Agreement (AMI) with ${label.name}`, (of) => of.ami[0], 2]);
  return (
    <table class="answers" data-testid="answers">
      <thead>
        <tr>
          <td />
          <th scope="col">Etascope</th>
          <th scope="col">{answer.value[0] === "louvain" ? "Louvain" : "Other"}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, value, digits, best]) => {
          const values = [partition, second].map(value);
          const texts = values.map((each) => fixed(each, digits));
          const wins = (at: number) => texts[0] !== texts[1] && best?.(...values) === values[at];
          return (
            <tr key={name}>
              <th scope="row">{name}</th>
              {texts.map((text, at) => (
                <td key={at}>{wins(at) ? <b>{text}</b> : text}</td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Difference({ listed, second }: Props) {
  const { scene, partition } = listed;
  const nodes = useMemo(
    () => changedNodes(second.modules, partition.modules, scene.model.flow),
    [partition, second],
  );
  const column = useMemo(
    () => moduleColumn("other", "Other", describeModules(scene, second)),
    [second],
  );
  const [ami, setAmi] = useState<number>();
  useEffect(() => {
    const [first, last] = [partition, second].map(({ modules }) => [
      { eta_from: 0, groups: modules },
    ]);
    // A call fails only with its worker, and the explorer reports that.
    scene.explorer
      .call((engine) => engine.agreement(first, last))
      .then(
        ([step]) => setAmi(step.ami),
        () => {},
      );
  }, [partition, second]);
  if (nodes.length === 0) return <p>The two are the same.</p>;
  const toggle = () => setExtra("differing", picksOut.value ? undefined : "1");
  return (
    <>
      <p class="aside">
        {answer.value[0] === "louvain" &&
          "Etascope searches for a short code length L. Louvain’s method searches for a high modularity. "}
        {answer.value[0] === "girvan-newman" &&
          "Girvan and Newman’s method splits the network step by step. You see the step with the highest modularity. "}
        {ami !== undefined && `The agreement (AMI) between the two partitions is ${fixed(ami, 2)}.`}
      </p>
      <label>
        <input type="checkbox" checked={picksOut.value} onChange={toggle} /> Pick out the{" "}
        {counted(nodes.length, "node")} on which they differ
      </label>
      {picksOut.value && (
        <NodeTable
          listed={listed}
          nodes={nodes}
          name="nodes on which they differ"
          earlier={column}
          moduleHeading="Etascope"
        />
      )}
    </>
  );
}

/** Leads to the player, if an algorithm made the other partition. */
function WatchLink({ scene }: Pick<Listed, "scene">) {
  const [value] = answer.value;
  const algorithm = GIRVAN_NEWMAN.test(value) ? "girvan-newman" : value === "louvain" && value;
  if (!algorithm || !canBeWatched(scene.graph)) return null;
  return (
    <button type="button" class="link" onClick={() => watch(algorithm)}>
      Watch it work
    </button>
  );
}

/** The numbers of the two partitions that the stage shows. */
export function AnswersPage({ listed }: { listed: Listed }) {
  const picker = useRef<HTMLInputElement>(null);
  const second = other.value;
  const open = ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    if (input.files?.[0]) void openPartition(input.files[0], listed.scene);
    input.value = "";
  };
  return (
    <PageFrame heading="Compare with" testId="answers-page" onBack={() => compareWith(undefined)}>
      <div class="answer-choice">
        <Select
          label="Compare with"
          value={answer.value[0]}
          options={answers.value}
          onPick={compareWith}
        />
        <WatchLink scene={listed.scene} />
        <button
          type="button"
          class="link"
          title="A .clu file, a .tree file, or a table with the id and the module of each node"
          onClick={() => picker.current?.click()}
        >
          Open a file…
        </button>
        <input ref={picker} type="file" hidden data-testid="open-partition" onChange={open} />
      </div>
      {fileProblem.value && (
        <p role="alert">
          {fileProblem.value} You see Louvain’s method until you open the file again.
        </p>
      )}
      {isOnlyInThisTab(answer.value[0]) && (
        <p class="aside">
          This file is too large for the address. It stays when you reload this tab. In another tab,
          after a restart or from a link, you must open the file again.
        </p>
      )}
      {typeof second === "object" ? (
        <>
          <Scores listed={listed} second={second} />
          <Difference listed={listed} second={second} />
        </>
      ) : (
        <p role="status">
          {second === undefined
            ? "Calculating…"
            : `That partition could not be calculated: ${second}`}
        </p>
      )}
    </PageFrame>
  );
}
