import { findRoot, fixedPoint } from "../../numerics/roots.js";
import { alike } from "../collections.js";
import { type Context, expectNumber, type Operand, operand, spend } from "../context.js";
import { CalcError } from "../errors.js";
import { functionCode } from "../program.js";
import type { Syntax } from "../syntax.js";
import type { Type } from "../types.js";
import { withWarnings } from "../warnings.js";
import { type Builtin, calling } from "./builtin.js";

/** Compiles the `x => …` that a call starts with, for an x of this type. Its type is that of its body. */
function lambda(context: Context, node: Syntax<"call">, type: Type): Operand {
  const first = node.arguments[0].value;
  if (first.kind !== "lambda")
    throw new CalcError(`${node.name} starts with a function, as in x => x^2 - 2`, first);
  const code = context.temporary();
  const body = operand(context.with(new Map([[first.name, { type, code }]])), first.value);
  return {
    type: expectNumber(context, body),
    code: functionCode([code], `${spend(context, "4", node)}return ${body.code}`),
    node: body.node,
  };
}

/** Trial values may leave a formula's range of validity: only the answer's warnings count. */
function searching(search: (f: (x: number) => number, a: number, b: number) => number): typeof search {
  return (f, a, b) => {
    const { value } = withWarnings(() => search(f, a, b));
    f(value);
    return value;
  };
}

export const iteration: Builtin[] = [
  {
    usage: "root(x => f, low, high)",
    summary: "the x between two bounds at which f is zero",
    takes: [3, 3],
    compile(context, node) {
      const bounds = node.arguments.slice(1).map(({ value }) => operand(context, value));
      const type = { ...alike(context, bounds, (bound) => expectNumber(context, bound)), zero: undefined };
      return calling(context, node, type, searching(findRoot), [lambda(context, node, type), ...bounds]);
    },
  },
  {
    usage: "iterate(x => next, start)",
    summary: "repeats x = next until it settles",
    takes: [2, 2],
    compile(context, node) {
      const start = operand(context, node.arguments[1].value);
      const type = { ...expectNumber(context, start), zero: undefined };
      const next = lambda(context, node, type);
      alike(context, [start, next], (value) => (value === start ? type : value.type));
      return calling(context, node, type, searching(fixedPoint), [next, start]);
    },
  },
];
