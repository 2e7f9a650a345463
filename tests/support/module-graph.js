// Which of a crate's modules import which, read from its source text.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The source of each file by its module, which is a path such as `crate::draw::plot`. */
export function readModules(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".rs"));
  const moduleOf = (file) =>
    `crate/${file}`.replace(/(\/mod|\/lib)?\.rs$/, "").replaceAll("/", "::");
  return new Map(files.map((file) => [moduleOf(file), readFileSync(join(folder, file), "utf8")]));
}

/** Comments and a file's own tests import nothing into the product. */
const productCode = (source) => source.split(/^mod tests \{/m)[0].replace(/\/\/.*/g, "");

/** Every path from `crate`, `super` or `self`, with `a::{b, c}` written out as `a::b a::c`. */
function pathsIn(source) {
  const innermostGroup = /((?:\w+::)+)\{([^{}]*)\}/;
  let code = productCode(source);
  while (innermostGroup.test(code))
    code = code.replace(innermostGroup, (_, prefix, items) =>
      items.replace(/\w[\w:]*/g, (item) => prefix + item),
    );
  return code.match(/\b(crate|super|self)(::\w+)+/g) ?? [];
}

/** The file that holds what the path names. */
function resolve(path, from, modules) {
  let steps = from.split("::");
  for (const step of path.split("::")) {
    if (step === "crate") steps = [step];
    else if (step === "super") steps.pop();
    else if (step !== "self") steps.push(step);
  }
  while (!modules.has(steps.join("::"))) steps.pop();
  return steps.join("::");
}

/** For each module, those that it imports. A child may use its parents, so those are left out. */
function importsOf(modules) {
  const imports = ([module, source]) => {
    const used = pathsIn(source).map((path) => resolve(path, module, modules));
    return [module, new Set(used.filter((other) => !`${module}::`.startsWith(`${other}::`)))];
  };
  return new Map([...modules].map(imports));
}

/** Chains of imports that end where they began, as `a → b → a`. */
export function importCircles(modules) {
  const imports = importsOf(modules);
  const circles = [];
  const finished = new Set();
  function follow(module, chain) {
    if (chain.includes(module)) {
      circles.push([...chain.slice(chain.indexOf(module)), module].join(" → "));
    } else if (!finished.has(module)) {
      for (const next of imports.get(module)) follow(next, [...chain, module]);
      finished.add(module);
    }
  }
  for (const module of imports.keys()) follow(module, []);
  return circles;
}
