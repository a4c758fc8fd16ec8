"""A small differential evolution that takes part in a study. It needs only the standard library."""
import json
import random

run = json.loads(input())
random.seed(run["seed"])
weight = run["properties"].get("f", 0.5)
rate = run["properties"].get("cr", 0.1)


def evaluate(points):
    """Returns (violation, objectives, point) for each point that the budget allows."""
    print(json.dumps({"evaluate": points}), flush=True)
    reply = json.loads(input())
    violations = [sum(max(0, g) for g in row) for row in reply["constraints"]]
    return list(zip(violations, reply["objectives"], points))


def child(parent):
    a, b, c = (member[2] for member in random.sample(population, 3))
    mixed = [a[i] + weight * (b[i] - c[i]) if random.random() < rate else x for i, x in enumerate(parent)]
    return allowed(mixed)


def allowed(point):
    limits = zip(point, run["lower"], run["upper"], run["integer"])
    return [min(high, max(low, round(x) if whole else x)) for x, low, high, whole in limits]


def beats(new, old):
    return new[0] < old[0] or (new[0] == old[0] and all(a <= b for a, b in zip(new[1], old[1])))


region = list(zip(run["initialLower"], run["initialUpper"]))
population = evaluate([allowed([random.uniform(*ends) for ends in region]) for _ in range(run["population"])])
for spent in range(len(population), run["budget"], len(population)):
    for i, offspring in enumerate(evaluate([child(member[2]) for member in population])):
        if beats(offspring, population[i]):
            population[i] = offspring
    print(json.dumps({"result": [member[2] for member in population]}), flush=True)
