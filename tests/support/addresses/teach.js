export default [
  "view=teach&names=Ann,Bo,Cy",
  "predict=1&n=7&guess=2&shown=1,2&explain=1",
  "lesson=4&names=Ann,Bo,Cy",
  "lesson=5",
  "lesson=9",
  "lesson=10",
  "projector=1&step=40",
  "view=worksheet&key=1&held=3,-1&lives=2",
  "view=notes",
];
