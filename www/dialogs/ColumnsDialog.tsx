import { useState } from "preact/hooks";
import { Select } from "../controls/Select.tsx";
import type { Role } from "../engine/reader-records.ts";
import { closeDialog } from "../state/dialog.ts";
import { type Question, question } from "../state/reading.ts";
import { Dialog } from "./Dialog.tsx";

const ROLES = {
  links: ["source", "target", "weight", "ignore"],
  nodes: ["id", "name", "attribute", "ignore"],
} as const satisfies Record<string, readonly Role[]>;
const NEEDED = { links: ["source", "target"], nodes: ["id"] } as const;
const MOST_CHARACTERS = 60;

type Kind = keyof typeof ROLES;

const short = (cell = "") =>
  cell.length > MOST_CHARACTERS ? `${cell.slice(0, MOST_CHARACTERS)}…` : cell;

/** A role that only one column can have moves to the column that it is given to. */
function assigned(roles: readonly Role[], column: number, role: Role): Role[] {
  const single = role !== "attribute" && role !== "ignore";
  return roles.map((old, at) => (at === column ? role : single && old === role ? "ignore" : old));
}

function Columns({ preview, earlier, refusal, reply }: Question) {
  const start = earlier ?? { roles: preview.roles, header: preview.header !== undefined };
  const [roles, setRoles] = useState(start.roles);
  const [header, setHeader] = useState(start.header);
  const [kind, setKind] = useState<Kind>(start.roles.includes("id") ? "nodes" : "links");
  const all = preview.header ? [preview.header, ...preview.rows] : preview.rows;
  const names = roles.map((_, at) => (header && short(all[0]?.[at])) || `column ${at + 1}`);
  const lacking = NEEDED[kind].filter((role) => !roles.includes(role));
  const turnTo = (next: Kind) => {
    setKind(next);
    setRoles(roles.map((_, at) => NEEDED[next][at] ?? (next === "nodes" ? "attribute" : "ignore")));
  };
  // On the click, which Enter makes too, since a sandboxed frame may not submit a form.
  const submit = (event: Event) => {
    event.preventDefault();
    reply({ file: preview.file, header, roles });
  };
  return (
    <Dialog title="What does each column hold?" class="columns" holdsInput>
      <form>
        {refusal ? (
          <p role="alert" class="fault">
            {refusal}
          </p>
        ) : (
          <p class="quiet">{`${preview.file}: ${preview.reason}.`}</p>
        )}
        <div class="row">
          <Select<Kind>
            label="What a row is"
            value={kind}
            options={[
              ["links", "Each row is a link"],
              ["nodes", "Each row is a node"],
            ]}
            onPick={turnTo}
          />
          <label>
            <input type="checkbox" checked={header} onChange={() => setHeader(!header)} /> The first
            row names the columns
          </label>
        </div>
        <div class="cells">
          <table>
            <thead>
              <tr>
                {names.map((name, at) => (
                  <th key={at} scope="col">
                    <div>{name}</div>
                    <Select<Role>
                      label={`Role of ${name}`}
                      value={roles[at]}
                      options={ROLES[kind].map((role) => [role, role] as const)}
                      onPick={(role) => setRoles(assigned(roles, at, role))}
                    />
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {all.slice(header ? 1 : 0).map((cells, row) => (
                <tr key={row}>
                  {roles.map((role, at) => (
                    <td key={at} class={role === "ignore" ? "quiet" : "used"}>
                      {short(cells[at])}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <div class="row end">
          <p role="status" class="quiet">
            {lacking.length > 0 && `Choose a column for ${lacking.join(" and ")}.`}
          </p>
          <button type="button" class="button" onClick={closeDialog}>
            Cancel
          </button>
          <button
            type="submit"
            onClick={submit}
            class="button primary"
            disabled={lacking.length > 0}
          >
            Open
          </button>
        </div>
      </form>
    </Dialog>
  );
}

export function ColumnsDialog() {
  return question.value ? <Columns key={question.value} {...question.value} /> : null;
}
