/** Places a forest: each subtree gets a band of its own, with its root centred above it. */

export interface TreeNode {
  row: number;
  /** A node whose parent is not among the nodes is drawn as a root. */
  parent: number;
  width: number;
}

export interface Place {
  /** The middle of the node. */
  x: number;
  depth: number;
}

const GAP = 8;

export function layOut(nodes: TreeNode[]): { places: Map<number, Place>; width: number } {
  const known = new Set(nodes.map((node) => node.row));
  const children = new Map<number, TreeNode[]>();
  for (const node of nodes) {
    const parent = known.has(node.parent) ? node.parent : -1;
    children.set(parent, [...(children.get(parent) ?? []), node]);
  }

  const bands = new Map<number, number>();
  const bandBelow = (row: number): number =>
    (children.get(row) ?? []).reduce((sum, child) => sum + bandOf(child), 0);
  const bandOf = ({ row, width }: TreeNode): number => {
    const band = bands.get(row) ?? Math.max(width + GAP, bandBelow(row));
    bands.set(row, band);
    return band;
  };

  const places = new Map<number, Place>();
  const placeBelow = (row: number, middle: number, depth: number): void => {
    let left = middle - bandBelow(row) / 2;
    for (const child of children.get(row) ?? []) {
      const x = left + bandOf(child) / 2;
      places.set(child.row, { x, depth });
      placeBelow(child.row, x, depth + 1);
      left += bandOf(child);
    }
  };
  const width = bandBelow(-1);
  placeBelow(-1, width / 2, 0);
  return { places, width };
}
