const CELL = 3;

export type Box = readonly [left: number, top: number, width: number, height: number];

/** Stands for the owner of a cell that several have taken. */
const SHARED = -1;

/** Who has taken which parts of the picture, so that names can keep clear of them. */
export class Occupancy {
  private readonly columns: number;
  private readonly rows: number;
  /** 0 where free, and otherwise the owner plus 1. */
  private readonly owners: Int32Array;

  constructor(width: number, height: number) {
    this.columns = Math.ceil(width / CELL);
    this.rows = Math.ceil(height / CELL);
    this.owners = new Int32Array(this.columns * this.rows);
  }

  take(box: Box, owner: number): void {
    this.some(box, (cell) => {
      const before = this.owners[cell];
      this.owners[cell] = before === 0 || before === owner + 1 ? owner + 1 : SHARED;
      return false;
    });
  }

  /** Whether no one but `owner` has taken any of the box. */
  isFree(box: Box, owner: number): boolean {
    return !this.some(box, (cell) => this.owners[cell] !== 0 && this.owners[cell] !== owner + 1);
  }

  private some([left, top, width, height]: Box, test: (cell: number) => boolean): boolean {
    const first = Math.max(0, Math.floor(left / CELL));
    const end = Math.min(this.columns, (left + width) / CELL);
    const bottom = Math.min(this.rows, (top + height) / CELL);
    for (let row = Math.max(0, Math.floor(top / CELL)); row < bottom; row++) {
      for (let column = first; column < end; column++) {
        if (test(row * this.columns + column)) return true;
      }
    }
    return false;
  }
}
