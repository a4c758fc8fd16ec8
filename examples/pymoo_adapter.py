"""Runs pymoo's NSGA-II in a study. For another of its algorithms, change the line that makes it."""
import json
import sys

import numpy as np
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.core.evaluator import Evaluator
from pymoo.core.problem import Problem
from pymoo.problems.static import StaticProblem

suite, sys.stdout = sys.stdout, sys.stderr  # pymoo's own messages must not reach the suite
run = json.loads(input())
problem = Problem(n_var=len(run["lower"]), n_obj=run["objectives"], n_ieq_constr=run["constraints"],
                  xl=np.array(run["lower"]), xu=np.array(run["upper"]))
algorithm = NSGA2(pop_size=run["population"], **run["properties"])
algorithm.setup(problem, termination=("n_eval", run["budget"]), seed=run["seed"])
while algorithm.has_next():
    points = algorithm.ask()
    print(json.dumps({"evaluate": points.get("X").tolist()}), file=suite, flush=True)
    reply = json.loads(input())
    points = points[:len(reply["objectives"])]
    Evaluator().eval(StaticProblem(problem, F=np.array(reply["objectives"]), G=np.array(reply["constraints"])), points)
    algorithm.evaluator.n_eval += len(points)
    algorithm.tell(infills=points)
    print(json.dumps({"result": algorithm.opt.get("X").tolist()}), file=suite, flush=True)
