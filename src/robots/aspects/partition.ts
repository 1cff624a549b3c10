/** Disjoint sets of the numbers below a count, joined by size. */
export class Partition {
  private readonly parents: Int32Array;
  private readonly sizes: Int32Array;

  constructor(count: number) {
    this.parents = new Int32Array(count).map((_, member) => member);
    this.sizes = new Int32Array(count).fill(1);
  }

  rootOf(member: number): number {
    const { parents } = this;
    while (parents[member] !== member) {
      parents[member] = parents[parents[member]];
      member = parents[member];
    }
    return member;
  }

  sizeOf(member: number): number {
    return this.sizes[this.rootOf(member)];
  }

  together(a: number, b: number): boolean {
    return this.rootOf(a) === this.rootOf(b);
  }

  join(a: number, b: number): void {
    if (this.together(a, b)) return;
    const [small, large] = (this.sizeOf(a) < this.sizeOf(b) ? [a, b] : [b, a]).map((m) => this.rootOf(m));
    this.parents[small] = large;
    this.sizes[large] += this.sizes[small];
  }

  /** The sets, each as those of its members that count. */
  groups(counts: (member: number) => boolean): number[][] {
    const groups = new Map<number, number[]>();
    for (let member = 0; member < this.parents.length; member++) {
      if (!counts(member)) continue;
      const root = this.rootOf(member);
      const group = groups.get(root);
      if (group) group.push(member);
      else groups.set(root, [member]);
    }
    return [...groups.values()];
  }
}
