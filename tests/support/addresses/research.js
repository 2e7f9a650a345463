export default [
  "view=atlas",
  "view=atlas&left=10^17&bottom=990000&up=2000&reverse=1",
  "view=fixed-points&link=40&compare=2,10,1000",
  "view=fixed-points&k=12&link=35",
  "view=fixed-points&k=999999&n=5&terms=5&series=low&index=10^8&rows=9&link=1",
  "view=algorithms&n=10^18&k=1000",
  "view=algorithms",
];
