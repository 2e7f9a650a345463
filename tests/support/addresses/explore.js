export default [
  "values=1&step=9",
  "tools=1&names=Ann,Bo,Cy&n=3&m=1&last=2&nth=200&reverse=1",
  "n=10^100&k=oops&from=10^17&to=100000000000000040&values=1&remain=3",
  "embed=1",
  "compare=4,10,1000&to=10^18&scale=ratio",
  "tools=1&n=7&k=20&held=3,-1,7,2,4,8,4&lives=2&step=3&values=1",
  "tools=1&n=13&rhyme=1%202%203%204%205&cards=1&saving=1&keep=3",
];
