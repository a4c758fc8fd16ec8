package org.sofomore.algorithms.internal.definitions;

import java.util.function.IntUnaryOperator;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.util.weights.NormalBoundaryDivisions;
import org.sofomore.algorithms.internal.rivals.Lattice;

/** Sets the properties that give an algorithm a population of some size. */
public interface Sizing {
    Sizing POPULATION = (properties, size, objectives) -> properties.setInt("populationSize", size);

    /**
     * The framework would plan a swarm's iterations by populationSize, even if the user has given another swarmSize.
     */
    Sizing SWARM = (properties, size, objectives) -> properties.setInt("swarmSize", size);

    /** One member for each reference direction. */
    Sizing DIRECTIONS = (properties, size, objectives) ->
            properties.setInt("populationSize", directions(properties, size, objectives));

    /** Deb and Jain (2014) have up to three members more than directions, so that the population divides by 4. */
    Sizing DEB_AND_JAIN = (properties, size, objectives) -> {
        boolean given = NormalBoundaryDivisions.tryFromProperties(properties) != null;
        properties.setInt("populationSize", Math.max(given ? 0 : size, directions(properties, size, objectives)));
    };

    /** The properties hold the user's already. Those are set again afterwards. */
    void apply(TypedProperties properties, int size, int objectives);

    /** Also sets one more property, whose value follows from the size. */
    default Sizing and(String property, IntUnaryOperator value) {
        return (properties, size, objectives) -> {
            apply(properties, size, objectives);
            properties.setInt(property, value.applyAsInt(size));
        };
    }

    /** Sets the divisions, unless the user has, and returns the number of directions. */
    private static int directions(TypedProperties properties, int size, int objectives) {
        NormalBoundaryDivisions divisions = NormalBoundaryDivisions.tryFromProperties(properties);
        if (divisions == null) {
            divisions = Lattice.divisions(size, objectives);
            properties.addAll(divisions.toProperties());
        }
        return divisions.getNumberOfReferencePoints(objectives);
    }
}
