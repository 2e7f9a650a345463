export default [
  "view=theory&counts=primes",
  "view=theory&proof=hop&beat=99&n=10^17&k=999999",
  "view=theory&beat=4",
  "view=theory&proof=climb&beat=5",
  "view=theory&proof=laps&beat=6&n=20",
  "view=theory&proof=binary&beat=6",
  "view=theory&proof=halve&beat=7&k=2",
];
