// A product is typed as a whole, not pair by pair: whether pi turns a frequency into an angular speed, or
// counts a turn twice, depends on all of its factors.
import { coherentUnit, ownUnit, turningUnit } from "../units/derive.js";
import { combineDimensions, dimensionless, isDimensionless, timePower } from "../units/dimension.js";
import { parseUnit } from "../units/parse.js";
import { expectScalable } from "./arithmetic.js";
import {
  at,
  broadcast,
  type Compiled,
  type Context,
  excerpt,
  finite,
  type Operand,
  operand,
} from "./context.js";
import { type Expression, type Syntax, ungrouped } from "./syntax.js";
import { describeType, isAngle, type NumberType, numberType, plainType } from "./types.js";

interface Factor extends Operand {
  type: NumberType;
  /** 1 above the line, -1 below it. */
  side: number;
}

function isProduct(node: Expression): node is Syntax<"binary"> {
  return node.kind === "binary" && (node.operator === "*" || node.operator === "/");
}

function leaves(root: Expression, side: number): { node: Expression; side: number }[] {
  const node = ungrouped(root);
  if (!isProduct(node)) return [{ node, side }];
  return [...leaves(node.left, side), ...leaves(node.right, node.operator === "/" ? -side : side)];
}

function isSpin({ type }: Factor): boolean {
  return type.unit.angle === 1 && timePower(type.unit.dimension) === -1;
}

function total(factors: Factor[], amount: (factor: Factor) => number): number {
  return factors.reduce((sum, factor) => sum + amount(factor) * factor.side, 0);
}

function piCount({ constant }: Factor): number {
  return constant === Math.PI ? 1 : 0;
}

/** Warns where a formula converts by hand what the units convert already. */
function doubtTurns(context: Context, node: Expression, factors: Factor[]): void {
  const spin = factors.find(isSpin);
  if (!spin || total(factors, ({ type }) => type.unit.angle) === 0) return;
  const pi = total(factors, piCount) * spin.side;
  const has = (value: number, side: number): boolean =>
    factors.some((factor) => factor.constant === value && factor.side === side * spin.side);
  const others = factors.filter((factor) => factor !== spin && factor.constant === undefined);
  const rim =
    others.length === 1 && others[0].side === spin.side && describeType(others[0].type) === "a length";
  const name = excerpt(context, spin.node);
  if ((pi > 0 && (has(2, 1) || rim)) || (pi !== 0 && (has(30, -pi) || has(60, -pi)))) {
    context.warn(
      `2π is counted twice: ${name} is a rotational speed, which enters a formula in rad/s already`,
      node,
    );
  } else if (
    pi === 0 &&
    spin.side < 0 &&
    factors.every((f) => f === spin || (isDimensionless(f.type.unit.dimension) && !isAngle(f.type)))
  ) {
    context.warn(
      `dividing by ${name} gives the time for radians, not turns; for turns, multiply by (1 rev)`,
      node,
    );
  }
}

function productType(factors: Factor[]): NumberType {
  const dimension = factors.reduce(
    (d, { type, side }) => combineDimensions(d, type.unit.dimension, side),
    dimensionless,
  );
  const rate = timePower(dimension) === -1;
  const pi = total(factors, piCount);
  const angle = total(factors, ({ type }) => type.unit.angle);
  const cycle = total(factors, ({ type }) => type.unit.cycle);
  // Only a written 2π converts: 2 * n / pi, the mean of a rectified sine, is still a speed in rpm.
  const byTurn = rate && factors.some(({ constant, side }) => constant === 2 && side === pi);
  if (byTurn && cycle === 1 && angle === 0 && pi === 1)
    return { ...numberType(parseUnit("rad/s")), counts: "by hand" };
  if (byTurn && cycle === 0 && angle === 1 && pi === -1)
    return { ...numberType(parseUnit("Hz")), counts: "by hand" };

  const measured = factors.filter(({ type }) => type.unit.text !== "" && type.unit.text !== "%");
  if (measured.length === 1 && measured[0].side === 1)
    return pi === 0
      ? measured[0].type
      : { ...measured[0].type, counts: rate && angle + cycle === 1 ? "by hand" : undefined };
  if (isDimensionless(dimension) && angle === 1 && factors.some(isSpin)) return numberType(parseUnit("rev"));
  if (angle === 1 && measured.every(({ type }) => type.unit.angle >= 0) && isDimensionless(dimension)) {
    return numberType(
      parseUnit(measured.some(({ type }) => type.unit.text.startsWith("deg")) ? "deg" : "rad"),
    );
  }
  const spin =
    rate && angle === 1 ? measured.find((factor) => isSpin(factor) && factor.side === 1) : undefined;
  const terms = measured.flatMap(({ type, side }) =>
    type.unit.terms.map(({ name, power }) => ({ name, power: power * side })),
  );
  const unit = spin?.type.unit ?? turningUnit(dimension, angle, cycle) ?? ownUnit(terms);
  if (unit?.text === "") return plainType;
  const derived =
    !unit || (unit.text === coherentUnit(dimension).text && measured.some(({ type }) => type.derived));
  const type: NumberType = { ...numberType(unit ?? coherentUnit(dimension)), derived: derived || undefined };
  if (rate && angle === 0 && cycle === 0) {
    if (pi === -1 || (pi === 0 && measured.length === 1)) type.counts = "cycles";
    else if (pi === 1 || measured.some(({ type }) => /N m+$/.test(type.unit.text))) type.counts = "radians";
  }
  return type;
}

/** The code of the product, in the order and grouping in which it is written. */
function productCode(root: Expression, codes: Iterator<string>): string {
  const node = ungrouped(root);
  if (!isProduct(node)) return codes.next().value;
  const left = productCode(node.left, codes);
  const right = productCode(node.right, codes);
  return node.operator === "*"
    ? `(${left}*${right})`
    : `(${left}/(${right}||rt.fail("division by zero",${at(node)})))`;
}

export function compileProduct(context: Context, node: Syntax<"binary">): Compiled {
  const parts = leaves(node, 1);
  return broadcast(
    context,
    node,
    parts.map((part) => operand(context, part.node)),
    (items) => {
      const factors = items.map((item, i) => ({
        ...item,
        type: expectScalable(context, item),
        side: parts[i].side,
      }));
      doubtTurns(context, node, factors);
      const known = factors.every(({ constant }) => constant !== undefined);
      const { zero, ...type } = productType(factors);
      return {
        type: zero ? plainType : type,
        code: finite(context, productCode(node, factors.map(({ code }) => code).values()), node),
        constant: known
          ? factors.reduce((x, { constant, side }) => (side > 0 ? x * constant! : x / constant!), 1)
          : undefined,
      };
    },
  );
}
