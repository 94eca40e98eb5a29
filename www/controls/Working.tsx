/** Work that is going on, as the whole page shows it: what it is, and a bar for the share that is done. */
export function Working({ text, share }: { text: string; share?: number }) {
  return (
    <label class="working">
      {text} <progress key={share === undefined} value={share} />
    </label>
  );
}
