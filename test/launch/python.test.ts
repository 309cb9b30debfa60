import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluatePython } from "../../packages/expressions/src/index.ts";
import { describeWith, python } from "../support/index.ts";

/** Reads a JSON list of expressions, and prints the text of each result, or null where Python raises. */
const EVALUATE_IN_PYTHON = `
import json, math, sys, warnings
warnings.simplefilter("ignore")
def show(source):
    try:
        return str(eval(source, {}, {**vars(math), "math": math}))
    except Exception:
        return None
print(json.dumps([show(source) for source in json.load(sys.stdin)]))`;

const EXAMPLES = String.raw`
'sim' == 'sim' and 'a' != ''
'true'.lower() in ('true', '1') or not True
'/' + 'ns'.strip('/') if 'ns' else ''
'a/b/c.yaml'.split('/')[-1][:-5].upper()
{'a': 1, 'b': [2, None]}['b'], {'a': 1}.get('c', 'x'), {1: 2, 1.0: 3}
'_'.join(['a', "b's"]).replace('_', '-').startswith(('x', 'a-'))
["it's", 'a\n\\', 'x' 'y', r'\d', (1,), ()]
' a  b '.split(), ' a '.lstrip(), 'left_arm'.title(), 'aB'.capitalize(), '12'.isdigit(), 'abc'.find('c')
int('007'), int(-2.9), float('1e3'), float(' -inf'), str(1.0), bool('False'), len('é😀'), list('ab')
round(0.5), round(1.5), round(-2.5), round(2.675, 2), round(0.125, 2), round(1250, -2), round(7, 1)
1e16, 1e15, 0.0001, 0.00001, 1.5e-7, -0.0, 0.1 + 0.2, 1_000, 0x1F, 0b11, .5, 5.
-2 ** 2, 2 ** -1, 2 ** 3 ** 2, -7 % 3, 7.5 % -2, -7.5 // 2, True + True, abs(-3), abs(-0.5)
pi / 2, math.radians(90), degrees(pi), sqrt(16), floor(-0.5), ceil(1.2), pow(2, 3), atan2(1, 1), log(e), hypot(3, 4)
min(1, 0.5), max([1, 2]), sum([1, 2.5]), any([0, '']), all([]), [1, 2] < [1, 3], 'a' * 2, [0] * 3 + [1]
None is None, 1 is not None, 'b' not in 'abc', 1 == 1.0 == True, nan == nan, 1 < 3 > 2
sqrt(-1)
int('1.5')
[1][2]
01
1 2`
  .trim()
  .split("\n");

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      "0",
      "1",
      "3",
      "-2",
      "0.5",
      "-1.5",
      "0.0",
      "True",
      "False",
      "None",
      "''",
      "'a'",
      "'ab'",
      "[1]",
      "()",
    ),
    fc
      .tuple(
        tie("expression"),
        fc.constantFrom(..."+ - * / // == != < >= and or in".split(" ")),
        tie("expression"),
      )
      .map((parts) => parts.join(" ")),
    fc
      .tuple(fc.constantFrom("", "not ", "-", "abs", "int", "str", "bool", "round"), tie("expression"))
      .map(([name, inside]) => `${name}(${inside})`),
    fc
      .tuple(tie("expression"), tie("expression"), tie("expression"))
      .map(([a, b, c]) => `(${a} if ${b} else ${c})`),
  ),
}));

function ours(source) {
  try {
    return evaluatePython(source);
  } catch {
    return null;
  }
}

describeWith("python", "$(eval)", () => {
  test("gives what Python gives, and fails where it fails", () => {
    const sources = [...EXAMPLES, ...fc.sample(expression, { seed: 8, numRuns: 3000 })];
    const theirs = JSON.parse(
      execFileSync(python(), ["-c", EVALUATE_IN_PYTHON], {
        input: JSON.stringify(sources),
        encoding: "utf8",
      }),
    );
    expect(theirs.filter((result) => result !== null).length).toBeGreaterThan(1500);
    const results = sources.map((source, index) => ({ source, ours: ours(source), theirs: theirs[index] }));
    expect(results.filter((result) => result.ours !== result.theirs)).toEqual([]);
  });
});
