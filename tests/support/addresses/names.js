export default [
  "tools=1&n=3&names=1001%0A1002%0A1003%0A1004&names.format=3&names.absent=2&names.shuffle=1",
];
