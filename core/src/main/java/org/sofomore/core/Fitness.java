package org.sofomore.core;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sofomore.core.indicator.Front;
import org.sofomore.core.indicator.MovingPoints;

/** The fitness of equation (6): the UHVI of an objective vector with respect to all incumbents but one. */
final class Fitness {
    /** Scaled values are cut off here, so that products and differences of fitness stay finite. */
    private static final double HUGE = 1e100;

    private static final double LEAST_TRADE_OFF = 0.01;

    final Reference reference;
    private final List<Member> members;
    private final double[] scaled;
    /** Null when the reference point or the list of members has changed. */
    private @Nullable MovingPoints positions;

    Fitness(Settings settings, List<Member> members) {
        this.members = members;
        reference = settings.referencePoint.length > 0
                ? new GivenReference(settings.referencePoint)
                : new DerivedReference(settings.objectives);
        scaled = new double[settings.objectives];
    }

    /** To be called when a member has come or gone. */
    void invalidate() {
        positions = null;
    }

    void observe(double[] objectives) {
        reference.observe(objectives);
        if (reference.point.length == 0) {
            revise();
        }
    }

    void revise() {
        Supplier<Stream<Member>> placed = () -> members.stream().filter(Member::isPlaced);
        if (reference.revise(
                () -> placed.get().map(member -> member.position).toList(),
                () -> placed.get().noneMatch(this::isIdle))) {
            invalidate();
        }
    }

    /** Whether a placed member is dominated, or gains a hundred times less on some other member than it loses. */
    boolean isIdle(Member member) {
        double[] scales = reference.scales;
        for (Member other : members) {
            double gain = 0;
            double loss = 0;
            for (int j = 0; j < other.position.length; j++) {
                double lead = (other.position[j] - member.position[j]) * scales[j];
                gain = Math.max(gain, lead);
                loss = Math.max(loss, -lead);
            }
            if (other != member && other.isPlaced() && gain <= LEAST_TRADE_OFF * loss) {
                return true;
            }
        }
        return false;
    }

    /** Puts a member at an objective vector, as the other members see it. */
    void place(Member member, double[] objectives) {
        member.position = objectives;
        if (positions != null) {
            positions.move(member.index, scale(objectives));
        }
    }

    /** The fitness function of one member, valid until this method is called again. */
    ToDoubleFunction<double[]> of(Member member) {
        if (reference.point.length == 0) {
            return objectives -> 0;
        }
        Front others = positions().without(member.index);
        return objectives -> Math.min(HUGE, others.uhvi(scale(objectives)));
    }

    /** The fitness of a member's own position; below every other if it has none. */
    double standing(Member member) {
        return member.isPlaced() ? of(member).applyAsDouble(member.position) : -Double.MAX_VALUE;
    }

    /** A scaled copy of an objective vector. */
    double[] scaled(double[] objectives) {
        return scale(objectives).clone();
    }

    private MovingPoints positions() {
        if (positions == null) {
            positions = new MovingPoints(members.size(), scale(reference.point));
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
        double[] scales = reference.scales;
        for (int j = 0; j < scaled.length; j++) {
            double value = objectives[j] * scales[j];
            scaled[j] = Math.abs(value) < HUGE ? value : Math.copySign(HUGE, value);
        }
        return scaled;
    }
}
