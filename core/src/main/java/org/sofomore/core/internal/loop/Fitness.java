package org.sofomore.core.internal.loop;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sofomore.core.indicator.Front;
import org.sofomore.core.indicator.MovingPoints;

/** The fitness of equation (6): the UHVI of an objective vector with respect to all incumbents but one. */
public final class Fitness {
    /** Scaled values are cut off here, so that products and differences of fitness stay finite. */
    private static final double HUGE = 1e100;

    /** The reference in the problem's units; empty until it is known. */
    public double[] reference = {};

    /** The units in which distances are taken: one power of two per objective, so that scaling is exact. */
    public double[] scales;

    private final List<Member> members;
    private final double[] scaled;
    /** Null when the reference or the list of members has changed. */
    private @Nullable MovingPoints positions;

    Fitness(Plan plan, List<Member> members) {
        this.members = members;
        scales = new double[plan.objectives()];
        Arrays.fill(scales, 1);
        scaled = new double[plan.objectives()];
    }

    /** To be called when the reference or the units have changed, or a member has come or gone. */
    public void invalidate() {
        positions = null;
    }

    /** Puts a member at an objective vector, as the other members see it. */
    void place(Member member, double[] objectives) {
        member.position = objectives;
        if (positions != null) {
            positions.move(member.index, scale(objectives));
        }
    }

    /** The fitness function of one member, valid until this method is called again. */
    public ToDoubleFunction<double[]> of(Member member) {
        if (reference.length == 0) {
            return objectives -> 0;
        }
        Front others = positions().without(member.index);
        return objectives -> Math.min(HUGE, others.uhvi(scale(objectives)));
    }

    /** The fitness of a member's own position; below every other if it has none. */
    public double standing(Member member) {
        return member.isPlaced() ? of(member).applyAsDouble(member.position) : -Double.MAX_VALUE;
    }

    /** A scaled copy of an objective vector. */
    public double[] scaled(double[] objectives) {
        return scale(objectives).clone();
    }

    /** The sum of the differences of two objective vectors, in its units. */
    public double distance(double[] first, double[] second) {
        double sum = 0;
        for (int j = 0; j < scales.length; j++) {
            sum += Math.abs(first[j] - second[j]) * scales[j];
        }
        return sum;
    }

    private MovingPoints positions() {
        if (positions == null) {
            positions = new MovingPoints(members.size(), scale(reference));
            for (int i = 0; i < members.size(); i++) {
                members.get(i).index = i;
            }
            // From left to right, each point finds its place at once.
            List<Member> placed = members.stream()
                    .filter(Member::isPlaced)
                    .sorted(Comparator.comparingDouble(member -> member.position[0]))
                    .toList();
            for (Member member : placed) {
                positions.move(member.index, scale(member.position));
            }
        }
        return positions;
    }

    private double[] scale(double[] objectives) {

        for (int j = 0; j < scaled.length; j++) {
            double value = objectives[j] * scales[j];
            scaled[j] = Math.abs(value) < HUGE ? value : Math.copySign(HUGE, value);
        }
        return scaled;
    }
}
