import { useMemo } from "preact/hooks";
import { encode } from "uqr";

/** The most bytes that a QR code holds. */
export const QR_CAPACITY = 2953;

/** Black on white in either theme, with the margin of four squares that scanners expect. */
export function QrCode({ text }: { text: string }) {
  const { size, squares } = useMemo(() => {
    const { size, data } = encode(text, { ecc: "L", boostEcc: true, border: 4 });
    const rows = data.map((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
    return { size, squares: rows.flat().join("") };
  }, [text]);
  return (
    <svg
      class="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR code of the link"
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares} fill="#000" />
    </svg>
  );
}
