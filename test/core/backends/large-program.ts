// A program past the limits of each language: methods of 64 KB, 255 parameters, 100 indentations, 20 nested loops.

const range = (count) => Array.from({ length: count }, (_, index) => index);
const lines = (count, line) => range(count).map(line).join("\n");

function test(name, declarations, definitions) {
  return `#[test] declaration scope ${name}:\n${declarations}\nscope ${name}:\n${definitions}\n`;
}

function computing(name, expression) {
  return test(
    name,
    "  internal seed content integer\n  output x content integer",
    `  definition seed equals 1990\n  definition x equals ${expression}`,
  );
}

const nested = (depth, innermost, wrap) => range(depth).reduce((inner, level) => wrap(inner, level), innermost);

export const LARGE_PROGRAM = [
  "```catala",
  test(
    "ManyVariables",
    `${lines(5000, (n) => `  ${n % 16 === 0 ? "output" : "internal"} v${n} content money`)}`,
    lines(5000, (n) => `  definition v${n} equals ${n === 0 ? "$1" : `v${n - 1} + v${n >> 1} * 1%`}`),
  ),
  `declaration scope Wide:\n${lines(300, (n) => `  input a${n} content integer`)}\n  output total content integer`,
  `scope Wide:\n  definition total equals ${range(300)
    .map((n) => `a${n}`)
    .join(" + ")}`,
  computing("ManyInputs", `(output of Wide with {\n${lines(300, (n) => `-- a${n}: seed + ${n}`)} }).total`),
  computing("ManyBranches", `${lines(2000, (n) => `if seed = ${n} then ${n * 7} else`)} 0`),
  `declaration enumeration Town:\n${lines(400, (n) => `  -- Town${n}`)}`,
  computing(
    "ManyCases",
    `match (if seed > 0 then Town333 else Town0) with pattern\n${lines(400, (n) => `-- Town${n} : seed * ${n}`)}`,
  ),
  computing("ManySearches", `${lines(150, (n) => `if [${n}; 2] contains (seed - 1850) then ${n} else`)} 0`),
  computing(
    "ManyBindings",
    `${lines(600, (n) => `let b${n} equals seed * ${n} in`)} ${range(600)
      .map((n) => `b${n}`)
      .join(" - ")}`,
  ),
  computing(
    "LongList",
    `Integer.sum of [${range(6000)
      .map((n) => (n % 100 === 0 ? "seed" : n))
      .join(";\n")}]`,
  ),
  test(
    "ManyDefinitions",
    "  internal seed content integer\n  output x content integer",
    `  definition seed equals 990\n${lines(1000, (n) => `  definition x under condition seed = ${n} consequence equals ${n}`)}`,
  ),
  computing(
    "DeepConditions",
    nested(150, "seed", (inner, n) => `(if seed > ${n} then 1 + ${inner} else ${n})`),
  ),
  computing(
    "DeepBrackets",
    nested(250, "seed", (inner, n) => `(${n} - ${inner})`),
  ),
  computing(
    "DeepLoops",
    nested(
      30,
      "seed",
      (inner, n) => `(combine all e${n} among [1] in a${n} initially 0 with a${n} + e${n} + ${inner})`,
    ),
  ),
  "```",
  "",
].join("\n");
