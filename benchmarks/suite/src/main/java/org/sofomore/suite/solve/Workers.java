package org.sofomore.suite.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.moeaframework.core.Solution;
import org.moeaframework.parallel.DistributedProblem;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemWrapper;

/** Spreads the evaluations of a step over several threads, by way of the framework's {@link DistributedProblem}. */
final class Workers extends ProblemWrapper {
    private final ExecutorService pool;
    private final List<Solution> underWay = new ArrayList<>();

    private Workers(Problem problem, ExecutorService pool) {
        super(new DistributedProblem(new Detached(problem), pool));
        this.pool = pool;
    }

    static Workers of(Problem problem, int count) {
        return new Workers(problem, Executors.newFixedThreadPool(count));
    }

    @Override
    public void evaluate(Solution solution) {
        problem.evaluate(solution);
        underWay.add(solution);
    }

    /** Waits for the evaluations whose values the algorithm has not asked for yet. */
    void finishStep() {
        underWay.forEach(Solution::getObjectiveValues);
        underWay.clear();
    }

    /** Leaves the problem open. */
    @Override
    public void close() {
        pool.shutdownNow();
    }

    /** A worker that reads a value of a distributed solution waits for itself for ever, so it gets a plain one. */
    private static final class Detached extends ProblemWrapper {
        Detached(Problem problem) {
            super(problem);
        }

        @Override
        public void evaluate(Solution solution) {
            Solution plain = problem.newSolution();
            for (int i = 0; i < plain.getNumberOfVariables(); i++) {
                plain.setVariable(i, solution.getVariable(i));
            }
            problem.evaluate(plain);
            solution.setObjectiveValues(plain.getObjectiveValues());
            solution.setConstraintValues(plain.getConstraintValues());
        }
    }
}
