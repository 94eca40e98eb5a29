const CELL = 3;

export type Box = readonly [left: number, top: number, width: number, height: number];

/** Which parts of the picture are taken, so that names can keep clear of them. */
export class Occupancy {
  private readonly columns: number;
  private readonly rows: number;
  private readonly taken: Uint8Array;

  constructor(width: number, height: number) {
    this.columns = Math.floor(width / CELL);
    this.rows = Math.floor(height / CELL);
    this.taken = new Uint8Array(this.columns * this.rows);
  }

  take(box: Box): void {
    const [left, top, right, bottom] = cellsOf(box);
    const [from, to] = [Math.max(0, left), Math.min(this.columns, right)];
    if (from >= to) return;
    for (let row = Math.max(0, top); row < Math.min(this.rows, bottom); row++) {
      this.taken.fill(1, row * this.columns + from, row * this.columns + to);
    }
  }

  /** Takes the box if it is inside the picture and free. */
  claim(box: Box): boolean {
    const [left, top, right, bottom] = cellsOf(box);
    if (left < 0 || top < 0 || right > this.columns || bottom > this.rows) return false;
    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) {
        if (this.taken[row * this.columns + column]) return false;
      }
    }
    this.take(box);
    return true;
  }
}

function cellsOf([left, top, width, height]: Box): number[] {
  return [
    Math.floor(left / CELL),
    Math.floor(top / CELL),
    Math.ceil((left + width) / CELL),
    Math.ceil((top + height) / CELL),
  ];
}
