package org.sofomore.suite.adapter;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.Solution;
import org.sofomore.algorithms.HybridComoCmaEs;
import org.sofomore.core.indicator.Archive;
import org.sofomore.core.indicator.Subset;
import org.sofomore.suite.study.Objectives;

/** Hybrid-COMO-CMA-ES. Its steps differ widely in length, and choosing its result is dear. */
final class Hybrid extends Adapter {
    Hybrid(Algorithm specimen) {
        super(specimen);
    }

    @Override
    public boolean survivesCutStep() {
        return true;
    }

    /** What has been paid for must count, although the algorithm has not seen it. */
    @Override
    public List<Solution> resultWith(Algorithm algorithm, List<Solution> cut) {
        HybridComoCmaEs hybrid = (HybridComoCmaEs) algorithm;
        Archive<Solution> best = Archive.of(new double[algorithm.getProblem().getNumberOfObjectives()]);
        List<Solution> own = hybrid.getResult().asList();
        Stream.concat(own.stream(), cut.stream())
                .filter(solution -> solution.isFeasible()
                        && Arrays.stream(solution.getObjectiveValues()).allMatch(Double::isFinite)
                        && Arrays.stream(solution.getConstraintValues()).noneMatch(Double::isNaN))
                .forEach(solution -> best.add(solution.getCanonicalObjectiveValues(), solution));
        List<Solution> all = best.values();
        if (all.isEmpty() || cut.isEmpty()) {
            return own;
        }
        return hybrid.getReferencePoint()
                .filter(point -> !hybrid.getResultType().equals("archive"))
                .map(point -> Arrays.stream(Subset.best(
                                all.stream()
                                        .map(Solution::getCanonicalObjectiveValues)
                                        .toArray(double[][]::new),
                                hybrid.getInitialPopulationSize(),
                                Objectives.flip(algorithm.getProblem(), point)))
                        .mapToObj(all::get)
                        .toList())
                .orElse(all);
    }
}
