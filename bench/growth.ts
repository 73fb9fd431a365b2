// How the nodes of the stored searches grow with n: a least-squares line through their logarithms.
import { storedRecords } from '../src/results/sweep/records.js';

/** Node counts swing with n, so the fit takes several swings. */
const LARGEST_SIZES = 20;

const mean = (values: number[]): number => values.reduce((sum, x) => sum + x) / values.length;

for (const k of [1, 2, 3, 4]) {
  const rows = storedRecords()
    .filter((row) => row.k === k && row.w === 0)
    .slice(-LARGEST_SIZES);
  const middle = mean(rows.map(({ n }) => n));
  const slope =
    mean(rows.map(({ n, nodes }) => (n - middle) * Math.log(nodes))) /
    mean(rows.map(({ n }) => (n - middle) ** 2));
  const { n, nodes } = rows[rows.length - 1];
  console.log(
    `k = ${k}, n = ${rows[0].n}..${n}: ${Math.exp(slope).toFixed(2)} times a vertex, to ${nodes} nodes`,
  );
}
