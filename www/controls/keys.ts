// Which keys belong to the control that has the focus. Short cuts of the whole page get the others.

const TEXT_BOX = "textarea, input:not([type=range], [type=checkbox], [type=radio], [readonly])";
const NUMBER_BOX = "input[inputmode=decimal]";
/** What can be reached by Tab and is not a button is a table, a picture or a part that scrolls. */
const TAKES_ARROWS =
  "textarea, select, input:not([type=checkbox]), [tabindex='0']:not([role=button], [data-leaves-arrows]), [data-takes-arrows]";

export const isFrom = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && target.matches(selector);

/** Page Up and Page Down are left to a clicker, since a teacher has often just clicked a control. */
export function belongsToControl(event: KeyboardEvent): boolean {
  const { key } = event;
  if (key.startsWith("Page")) return isFrom(event, "textarea");
  if (key.startsWith("Arrow")) return isFrom(event, TAKES_ARROWS);
  // A number has no letters but those of "1e3" and "infinity".
  const isInNoNumber = /^[a-z]$/i.test(key) && !/[einfty]/i.test(key);
  return isFrom(event, TEXT_BOX) && !(isInNoNumber && isFrom(event, NUMBER_BOX));
}
