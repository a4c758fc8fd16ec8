package org.sofomore.suite.adapter;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.study.Region;
import org.sofomore.suite.study.Task;

/** The framework's CMAES, alias MO-CMA-ES. Its result is an unbounded archive, so its last λ points stand for it. */
final class SingleGaussian extends Adapter {
    private final Deque<Solution> recent = new ArrayDeque<>();
    private CMAES gaussian;

    SingleGaussian(CMAES gaussian) {
        super(gaussian);
        this.gaussian = gaussian;
    }

    /** It takes its start point in the constructor only. Its archive plays no part in its search and costs O(n) a point, so it gets one that stays empty. */
    @Override
    public void prepare(Task task, TypedProperties properties, String label) {
        NondominatedPopulation discarding = new NondominatedPopulation() {
            @Override
            public boolean add(Solution solution) {
                return false;
            }
        };
        Problem problem = gaussian.getProblem();
        double[] point = task.start().equals(Region.BOUNDS)
                ? null
                : RealVariable.getReal(task.start().sample(problem));
        gaussian = new CMAES(problem, task.population(), null, discarding, point, false, -1, -1, -1, -1, -1, -1, -1);
        gaussian.applyConfiguration(properties);
        algorithm = gaussian;
    }

    @Override
    public void observe(Solution solution) {
        recent.addLast(solution);
        if (recent.size() > gaussian.getLambda()) {
            recent.removeFirst();
        }
    }

    @Override
    public List<Solution> population() {
        return List.copyOf(recent);
    }

    /** It has divided by an eigenvalue that it set to zero, and its next step would resample for ever. */
    @Override
    public Optional<String> breakdown() {
        return Double.isFinite(gaussian.getSigma())
                ? Optional.empty()
                : Optional.of("its covariance matrix became singular and its step size infinite");
    }
}
