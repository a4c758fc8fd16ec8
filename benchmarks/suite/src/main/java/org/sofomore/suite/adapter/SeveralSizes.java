package org.sofomore.suite.adapter;

import java.util.Map;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.EpsilonNSGAII;
import org.moeaframework.algorithm.MOEAD;
import org.moeaframework.algorithm.MSOPS;
import org.moeaframework.algorithm.PAES;
import org.moeaframework.algorithm.PESA2;
import org.moeaframework.algorithm.SPEA2;
import org.moeaframework.algorithm.pso.OMOPSO;
import org.moeaframework.algorithm.sa.AMOSA;
import org.moeaframework.algorithm.single.RepeatedSingleObjective;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.problem.Problem;

/** Algorithms with further sizes beside their population's. Those keep the proportions of the framework's defaults,
 * but for MOEA/D's neighbourhood: that is 20 at every size in the papers of its authors.
 * The swarms keep their 100 leaders, since the property for those has no effect. */
final class SeveralSizes extends Adapter {
    private final Algorithm specimen;

    SeveralSizes(Algorithm specimen) {
        super(specimen);
        this.specimen = specimen;
    }

    @Override
    public void size(TypedProperties offered, int size, Problem problem, Map<String, String> given) {
        super.size(offered, size, problem, given);
        offered.setInt("swarmSize", size);
        if (specimen instanceof MOEAD decomposition) {
            offered.setInt("neighborhoodSize", Math.min(size, decomposition.getNeighborhoodSize()));
        } else if (specimen instanceof OMOPSO) {
            // The framework would plan the iterations by this size, although the user has given another swarmSize.
            offered.remove("populationSize");
        } else if (specimen instanceof SPEA2) {
            offered.setInt("offspringSize", size);
        } else if (specimen instanceof MSOPS) {
            offered.setInt("numberOfWeights", Math.max(problem.getNumberOfObjectives(), size / 2));
        } else if (specimen instanceof PAES || specimen instanceof PESA2) {
            offered.setInt("archiveSize", size);
        } else if (specimen instanceof AMOSA annealing) {
            offered.setInt("hardLimit", size);
            offered.setInt("softLimit", Math.max(annealing.getSoftLimit(), 2 * size));
        } else if (specimen instanceof EpsilonNSGAII) {
            offered.setInt("minimumPopulationSize", size);
        } else if (specimen instanceof RepeatedSingleObjective) {
            offered.setInt("instances", size);
        }
    }
}
