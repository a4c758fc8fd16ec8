package org.sofomore.core;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sofomore.core.internal.space.Point;

/** A point together with the values that were told for it. Immutable. */
public final class Evaluation {
    private final Point point;

    Evaluation(Point point) {
        this.point = point;
    }

    /** Returns the point. */
    public double[] variables() {
        return point.variables.clone();
    }

    /** Returns the objective values. */
    public double[] objectives() {
        return point.objectives.clone();
    }

    /** Returns the constraint values, which are none for a problem without constraints. */
    public double[] constraints() {
        return point.constraints.clone();
    }

    /** Tells whether the point meets all constraints. */
    public boolean isFeasible() {
        return point.isFeasible();
    }

    /** Returns the note that was told with it, if any. */
    public Optional<Serializable> note() {
        return Optional.ofNullable(point.note);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Evaluation same && same.point == point;
    }

    @Override
    public int hashCode() {
        return point.hashCode();
    }

    @Override
    public String toString() {
        return Arrays.toString(point.variables) + " -> " + Arrays.toString(point.objectives);
    }
}
