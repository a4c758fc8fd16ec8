package org.sofomore.problems.internal.fronts;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The values that one variable has on a disconnected front: closed intervals in rising order. */
public final class Intervals {
    public static final Intervals UNIT = new Intervals(0, 1);

    private static final int STEPS = 2000;

    /** The start of a later piece ties with the end of the piece before it, so it is moved in by this much. */
    private static final double INSET = 1e-9;

    private final double[] ends;
    private final double length;

    /** Takes the first and the last value of each interval. */
    public Intervals(double... ends) {
        this.ends = ends;
        length = IntStream.range(0, ends.length / 2)
                .mapToDouble(i -> ends[2 * i + 1] - ends[2 * i])
                .sum();
    }

    /** The places from 0 to 1 at which a function, which starts by falling, is below all its earlier values. */
    public static Intervals whereLowest(DoubleUnaryOperator function) {
        DoubleStream.Builder ends = DoubleStream.builder().add(0);
        double lowest = function.applyAsDouble(0);
        boolean inside = true;
        for (int i = 1; i <= STEPS; i++) {
            double x = i / (double) STEPS;
            double value = function.applyAsDouble(x);
            double level = lowest;
            if (inside && value > lowest) {
                double end = firstWhere(
                        at -> function.applyAsDouble(at + 1e-6) > function.applyAsDouble(at - 1e-6),
                        x - 2.0 / STEPS,
                        x);
                ends.add(end);
                lowest = function.applyAsDouble(end);
                inside = false;
            } else if (value < lowest) {
                if (!inside) {
                    ends.add(firstWhere(at -> function.applyAsDouble(at) < level, x - 1.0 / STEPS, x) + INSET);
                }
                lowest = value;
                inside = true;
            }
        }
        return new Intervals((inside ? ends.add(1) : ends).build().toArray());
    }

    /** Where cos(waves * pi * (x - shift)) is at least a level. */
    public static Intervals whereCosineReaches(int waves, double shift, double level) {
        double half = Math.acos(level) / (waves * Math.PI);
        return new Intervals(IntStream.rangeClosed(0, waves)
                .mapToDouble(k -> shift + 2.0 * k / waves)
                .filter(peak -> peak - half < 1)
                .flatMap(peak -> DoubleStream.of(Math.max(0, peak - half), Math.min(1, peak + half)))
                .toArray());
    }

    /** By bisection, for a condition that is false at the first bound and true at the second. */
    public static double firstWhere(DoublePredicate condition, double from, double to) {
        double before = from;
        double after = to;
        for (int i = 0; i < 50; i++) {
            double middle = (before + after) / 2;
            if (condition.test(middle)) {
                after = middle;
            } else {
                before = middle;
            }
        }
        return after;
    }

    /** The value that has a given share of the intervals' length below it. */
    public double at(double share) {
        double left = share * length;
        int i = 0;
        for (; i + 2 < ends.length && left > ends[i + 1] - ends[i]; i += 2) {
            left -= ends[i + 1] - ends[i];
        }
        return share == 1 ? ends[ends.length - 1] : Math.min(ends[i + 1], ends[i] + left);
    }

    public boolean contains(double value) {
        return IntStream.range(0, ends.length / 2).anyMatch(i -> value >= ends[2 * i] && value <= ends[2 * i + 1]);
    }

    /** About so many evenly spaced values, with both ends of every interval. */
    public DoubleStream grid(int count) {
        return IntStream.range(0, ends.length / 2).boxed().flatMapToDouble(i -> {
            double width = ends[2 * i + 1] - ends[2 * i];
            int steps = (int) Math.ceil((count - 1) * (width / length));
            return IntStream.rangeClosed(0, steps)
                    .mapToDouble(k -> k == steps ? ends[2 * i + 1] : ends[2 * i] + width * k / steps);
        });
    }
}
