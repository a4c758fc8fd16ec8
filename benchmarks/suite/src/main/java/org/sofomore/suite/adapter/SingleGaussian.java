package org.sofomore.suite.adapter;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.study.Region;

/** The framework's CMAES, alias MO-CMA-ES. Its result is an unbounded archive, so its last λ points stand for it. */
final class SingleGaussian extends Adapter {
    private final Deque<Solution> recent = new ArrayDeque<>();
    private int lambda;

    SingleGaussian(Algorithm specimen) {
        super(specimen);
    }

    @Override
    public void size(TypedProperties offered, int size, Problem problem, Map<String, String> given) {
        offered.setInt("lambda", size);
    }

    @Override
    boolean startsByVariables() {
        return false;
    }

    /**
     * It takes its start point in the constructor only, so the stock class is made anew, and a user's cannot have one.
     * Its archive plays no part in its search and costs O(n) a point, so it gets one that stays empty.
     */
    @Override
    public Algorithm prepare(Algorithm algorithm, Region start, TypedProperties properties, String label) {
        lambda = ((CMAES) algorithm).getLambda();
        if (!isStock()) {
            if (!start.equals(Region.BOUNDS)) {
                throw noRegion(label);
            }
            return algorithm;
        }
        NondominatedPopulation discarding = new NondominatedPopulation() {
            @Override
            public boolean add(Solution solution) {
                return false;
            }
        };
        Problem problem = algorithm.getProblem();
        double[] point = start.equals(Region.BOUNDS) ? null : RealVariable.getReal(start.sample(problem));
        CMAES gaussian = new CMAES(problem, lambda, null, discarding, point, false, -1, -1, -1, -1, -1, -1, -1);
        gaussian.applyConfiguration(properties);
        return gaussian;
    }

    /** It may resample for ever. */
    @Override
    public boolean canBeTried() {
        return false;
    }

    @Override
    public void observe(Solution solution) {
        recent.addLast(solution);
        if (recent.size() > lambda) {
            recent.removeFirst();
        }
    }

    @Override
    public List<Solution> population(Algorithm algorithm) {
        return List.copyOf(recent);
    }

    /** It has divided by an eigenvalue that it set to zero, and its next step would resample for ever. */
    @Override
    public Optional<String> breakdown(Algorithm algorithm) {
        return Double.isFinite(((CMAES) algorithm).getSigma())
                ? Optional.empty()
                : Optional.of("its covariance matrix became singular and its step size infinite");
    }
}
