export default [
  "view=code",
  "view=code&program=ring&code=java&n=15&k=40&zero=1",
  "view=code&program=recursion&code=js&n=10^30&k=1000",
];
