package org.sofomore.suite.adapter;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.DBEA;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.problem.Problem;
import org.moeaframework.util.weights.NormalBoundaryDivisions;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.study.Region;

/**
 * NSGA-III, U-NSGA-III, RVEA and DBEA, whose size is that of a lattice of directions. They get the smallest lattice
 * with at least p, in two layers if one would have more than 2p, and as many members as directions.
 */
final class ReferenceDirections extends Adapter {
    private @Nullable NormalBoundaryDivisions divisions;

    ReferenceDirections(Algorithm specimen) {
        super(specimen);
    }

    @Override
    public void size(TypedProperties offered, int size, Problem problem, Map<String, String> given) {
        TypedProperties own = new TypedProperties();
        given.forEach(own::setString);
        NormalBoundaryDivisions chosen = NormalBoundaryDivisions.tryFromProperties(own);
        if (chosen == null) {
            chosen = lattice(size, problem.getNumberOfObjectives());
            offered.addAll(chosen.toProperties());
        }
        divisions = chosen;
        offered.setInt("populationSize", chosen.getNumberOfReferencePoints(problem));
    }

    private static NormalBoundaryDivisions lattice(int size, int objectives) {
        BadInput.require(objectives > 1, "Algorithms with reference directions need at least two objectives");
        NormalBoundaryDivisions best = new NormalBoundaryDivisions(1);
        while (best.getNumberOfReferencePoints(objectives) < size) {
            best = new NormalBoundaryDivisions(best.getOuterDivisions() + 1);
        }
        int outer = best.getOuterDivisions() - 1;
        for (int inner = 1; inner <= outer && best.getNumberOfReferencePoints(objectives) > 2 * size; inner++) {
            NormalBoundaryDivisions layered = new NormalBoundaryDivisions(outer, inner);
            best = layered.getNumberOfReferencePoints(objectives) >= size
                            && layered.getNumberOfReferencePoints(objectives)
                                    < best.getNumberOfReferencePoints(objectives)
                    ? layered
                    : best;
        }
        return best;
    }

    /** DBEA does not save its directions. */
    @Override
    public boolean canLoad() {
        return !DBEA.class.isAssignableFrom(type);
    }

    /** DBEA has no property for its directions. */
    @Override
    public Algorithm prepare(Algorithm algorithm, Region start, TypedProperties properties, String label) {
        if (algorithm instanceof DBEA fixed && divisions != null) {
            fixed.setDivisions(divisions);
        }
        return super.prepare(algorithm, start, properties, label);
    }
}
