"""Gives SCIP the most reliable plan of a series of 1-of-n groups under the max rule, as a mixed-integer linear programme.

Reads the seconds allowed, the budget and the cost cap on one line, and then a line for each group with "c,b,x,y,z" for
each member, whose risk after t hours is c*exp(-b*t). Writes a bound on -ln R, the seconds taken and each module's hours.

Every curve is replaced by lines that are never less favourable, so SCIP's bound holds for the true system. On the plain
nonlinear model it proves far less in the same time.
"""
import math
import sys

from pyscipopt import Model, quicksum

# A module's risks at the knots of its polylines. More knots lower the error of the bound and slow the search.
KNOT_RISKS = [8, 5, 3.5, 2.6, 2, 1.6, 1.25, 1, 0.8, 0.62, 0.48, 0.36, 0.26, 0.18, 0.12, 0.08, 0.05, 0.025, 0.01, 0.003]
# A group's risks at its tangents.
TANGENT_RISKS = [5 * 0.93**k for k in range(130)]
SAMPLES = 16
WANTED_GAP = 1e-4


def flip(level):
    """Turns a risk -ln R into a safety -ln(1 - R), and back."""
    level = max(level, 1e-300)
    return -math.log(-math.expm1(-level)) if level < 1 else -math.log1p(-math.exp(-level))


class Module:
    def __init__(self, text):
        self.c, self.b, self.x, self.y, self.z = map(float, text.split(","))

    def risk(self, hours):
        return self.c * math.exp(-self.b * hours)

    def cost(self, hours):
        return self.x * math.exp(self.y * math.exp(-self.risk(hours)) - self.z)

    def knots(self, budget):
        inner = (math.log(self.c / risk) / self.b for risk in KNOT_RISKS)
        return [0, *(hours for hours in inner if 0 < hours < budget), budget]


def polyline(model, hours, knots):
    """The incremental model: a piece may fill only once the one before it is full. Returns values at knots -> a line."""
    fills = [model.addVar(ub=1) for _ in knots[1:]]
    for earlier, later in zip(fills, fills[1:]):
        passed = model.addVar(vtype="B")
        model.addCons(later <= passed)
        model.addCons(passed <= earlier)

    def line(values):
        return values[0] + quicksum((values[k + 1] - values[k]) * fill for k, fill in enumerate(fills))

    model.addCons(hours == line(knots))
    return line


def under(curve, knots):
    """The curve's values at the knots, lowered until no chord lies over it."""
    sags = [
        max(curve(a) + (curve(b) - curve(a)) * j / SAMPLES - curve(a + (b - a) * j / SAMPLES) for j in range(SAMPLES))
        for a, b in zip(knots, knots[1:])
    ]
    return [curve(hours) - 1.05 * max(sags[max(0, k - 1) : k + 1]) for k, hours in enumerate(knots)]


def bound_by_time(model, group, time, risk, budget):
    """Tangents under the group's risk when all members take its whole time. With no cap they are all that is needed."""

    def least(hours):
        return flip(sum(flip(module.risk(hours)) for module in group))

    grid = [(budget * (k / 1000) ** 2, least(budget * (k / 1000) ** 2)) for k in range(1001)]
    for wanted in TANGENT_RISKS:
        hours = min(grid, key=lambda point: abs(point[1] - wanted))[0]
        slope = least(hours + 1) - least(hours)
        model.addCons(risk >= slope * time + min(value - slope * at for at, value in grid))


def add_capped(model, group, time, risk, budget):
    """Lets each member take fewer hours than its group. Returns their hours and their costs."""
    hours, costs, safeties = [], [], []
    for module in group:
        hours.append(model.addVar(ub=budget) if len(group) > 1 else time)
        knots = module.knots(budget)
        line = polyline(model, hours[-1], knots)
        costs.append(line(under(module.cost, knots)))
        # A safety is convex in the hours, so it lies under its chords.
        safeties.append(line([flip(module.risk(knot)) for knot in knots]))
    if len(group) > 1:
        safety = model.addVar()
        model.addCons(safety == quicksum(safeties))
        for own in hours:
            model.addCons(own <= time)
        for level in TANGENT_RISKS[::2]:
            model.addCons(risk >= level - (safety - flip(level)) * math.expm1(level))
    return hours, costs


def main():
    head, *lines = sys.stdin.read().splitlines()
    seconds, budget, cap = map(float, head.split())
    model = Model()
    model.hideOutput()
    model.setParam("timing/clocktype", 1)
    model.setParam("limits/time", seconds)
    model.setParam("limits/gap", WANTED_GAP)
    times, risks, hours, costs = [], [], [], []
    for group in ([Module(text) for text in line.split()] for line in lines):
        times.append(model.addVar(ub=budget))
        risks.append(model.addVar())
        bound_by_time(model, group, times[-1], risks[-1], budget)
        own = add_capped(model, group, times[-1], risks[-1], budget) if cap < math.inf else (times[-1:] * len(group), [])
        hours += own[0]
        costs += own[1]
    model.addCons(quicksum(times) <= budget)
    if costs:
        model.addCons(quicksum(costs) <= cap)
    model.setObjective(quicksum(risks))
    model.optimize()
    plan = [model.getVal(own) if model.getNSols() else 0 for own in hours]
    print(max(0, model.getDualbound()), model.getSolvingTime(), *plan)


main()
