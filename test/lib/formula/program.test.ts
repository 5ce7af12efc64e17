import { describe, expect, it } from "vitest";
import { recordCode } from "../../../lib/formula/collections.js";
import { Program } from "../../../lib/formula/program.js";
import { valueOf } from "../../support/lines.js";

describe("statements that become a function apart", () => {
  it("are written once when they differ only in their temporaries", () => {
    const program = new Program();
    const doubled = (code) => {
      const x = program.temporary();
      return program.call([[x, code]], `return 2*${x}`);
    };
    const [a, b] = [doubled("3"), doubled("4")];
    expect(a.split("(")[0]).toBe(b.split("(")[0]);
    expect(program.build<() => number[]>([], `return [${a},${b}]`)()).toEqual([6, 8]);
  });

  it("keep a field's name that looks like a temporary", () => {
    const program = new Program();
    const [outer, inner] = [program.temporary(), program.temporary()];
    const names = [inner, `"const ${outer}`, `\\${outer}`];
    const record = recordCode(names.map((name) => [name, `${outer}+${inner}`]));
    const run = program.build<(x) => object>(
      [outer],
      `return ${program.call([[inner, "1"]], `return ${record}`)}`,
    );
    expect(run(10)).toEqual(Object.fromEntries(names.map((name) => [name, 11])));
  });

  it.each([
    ["[sum([10 * a + b * k for b in [1, 2]]) for a in [1, 2]]", [29, 49]],
    ["[{p = a + k, q = sum([p * b for b in [1, 2]])}.q for a in [1, 2]]", [12, 15]],
    ["[round(root(y => f(y, a) - 12, 0, 20), 6) for a in [1, 2]]", [9, 4.5]],
    ["[f(1, 2) - f(2, 1), f(f(1, 1), 2)]", [0, 11]],
  ])("read the names around them in %s", async (expression, value) =>
    expect((await valueOf(expression, "k = 3", "f(u, w) = u * w + k")).value).toEqual(value),
  );
});
