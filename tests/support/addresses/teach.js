export default [
  "predict=1&n=7&guess=2&shown=1,2&explain=1",
  "predict=1&n=7&votes=2,4,4&guess=7&step=6",
  "lesson=1",
  "lesson=4&names=Ann,Bo,Cy",
  "lesson=5",
  "lesson=9",
  "projector=1&step=40",
  "view=worksheet&key=1&held=3,-1&lives=2",
  "view=worksheet&key=1",
];
