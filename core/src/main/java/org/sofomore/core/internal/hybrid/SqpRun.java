package org.sofomore.core.internal.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.sofomore.core.internal.math.Equilibration;
import org.sofomore.core.internal.math.QuadraticProgram;
import org.sofomore.core.internal.math.Vectors;
import org.sofomore.core.internal.models.Constraints;
import org.sofomore.core.internal.models.Linearisation;
import org.sofomore.core.internal.space.Coordinates;
import org.sofomore.core.internal.space.Point;
import org.sofomore.core.internal.state.Store;

/**
 * One run of sequential quadratic programming (SQP), with finite differences, a trust region and damped BFGS updates.
 *
 * <p>It minimises the largest scaled excess of the objectives over an anchor, which is Pascoletti and Serafini's
 * scalarisation. It ends with a projection onto the feasible set. Integers keep the values of its start.
 */
final class SqpRun {
    private enum Phase {
        OVER,
        START,
        DIFFERENCES,
        STEP,
        PROJECTION
    }

    private static final double FIRST_RADIUS = 0.1;
    private static final int MOST_PROJECTIONS = 6;

    /** The weight of the objectives' sum, which keeps a result from being only weakly non-dominated. */
    private static final double AUGMENTATION = 1e-3;

    /** Larger multipliers show that the linear constraints cannot be met within the radius. */
    private static final double LARGEST_MULTIPLIER = 1e3;

    private static final double LEAST_CURVATURE = 1e-4;

    private final Context context;
    private final Coordinates coordinates;
    private final int dimension;
    private final int objectives;
    private final Linearisation model;

    /** The variables that are no integers. */
    private final int[] real;

    private Phase phase = Phase.OVER;
    private double[] anchor = {};
    private double[] scales = {};
    private double difference;
    private double tolerance;

    /** Each variable's unit, as a share of the start region's width. */
    private double[] widths = {};

    /** In the units of {@link #widths}, as are all steps and slopes. */
    private double[] point = {};

    private double[] candidate = {};
    private double[] lastStep = {};

    /** The factor of each objective and constraint in the Lagrangian, and that of each constraint in the merit. */
    private double[] multipliers = {};

    private double[] penalties = {};
    private final List<double[]> hessian = new ArrayList<>();
    private final List<double[]> slopes = new ArrayList<>();
    private double radius;
    private int iterations;
    private int updates;
    private int handedOut;
    private int returned;

    SqpRun(Context context, Constraints constraints) {
        this.context = context;
        coordinates = context.coordinates();
        dimension = context.dimension();
        objectives = context.plan().objectives();
        model = new Linearisation(constraints, objectives);
        real = IntStream.range(0, dimension)
                .filter(i -> !coordinates.isInteger(i))
                .toArray();
    }

    /**
     * Begins a run.
     *
     * @param aim the anchor. NaN stands for the start's own value, and infinity leaves the objective free.
     * @param units the factor of each objective, or none for those that make their gradients equally long
     * @param least the scaled gain below which a step is not worth taking
     */
    void begin(double[] start, double[] aim, double[] units, double finiteDifference, double least) {
        scales = units;
        candidate = start;
        widths = Vectors.filled(dimension, 1);
        anchor = aim;
        difference = finiteDifference;
        tolerance = least;
        radius = FIRST_RADIUS;
        iterations = 0;
        lastStep = new double[0];
        hessian.clear();
        updates = 0;
        model.restart();
        enter(Phase.START);
    }

    private void enter(Phase next) {
        phase = next;
        handedOut = 0;
        returned = 0;
    }

    double rarity() {
        return model.rarity();
    }

    boolean isOver() {
        return phase == Phase.OVER;
    }

    boolean isDifferencing() {
        return phase == Phase.DIFFERENCES;
    }

    /** The points of the finite differences can be evaluated together. */
    boolean hasPoint() {
        return handedOut < (phase == Phase.DIFFERENCES ? real.length : 1);
    }

    private double inside(int i, double value) {
        double allowed = coordinates.inside(i, value * widths[i]);
        return allowed == value * widths[i] ? value : allowed / widths[i];
    }

    Proposal<Memo.Choice> propose() {
        double[] units = phase == Phase.DIFFERENCES ? point.clone() : candidate;
        if (phase == Phase.DIFFERENCES) {
            int i = real[handedOut];
            units[i] += inside(i, units[i] + difference) == units[i] + difference ? difference : -difference;
        }
        return context.proposal(MathArrays.ebeMultiply(units, widths), new Memo.Choice(handedOut++));
    }

    /** Takes the point that was handed out at this place in its phase. */
    void learn(Point told, int place) {
        double[] values =
                model.constraints() == 0 ? told.objectives : MathArrays.concatenate(told.objectives, told.constraints);
        boolean valid = values.length == objectives + model.constraints() && Vectors.isFinite(values);
        double[] units = MathArrays.ebeDivide(context.units(told), widths);
        if (phase == Phase.DIFFERENCES) {
            int i = real[place];
            for (int k = 0; k < slopes.size() && valid && units[i] != point[i]; k++) {
                slopes.get(k)[i] = (values[k] - model.values[k]) / (units[i] - point[i]);
            }
            if (++returned == real.length) {
                takeGradients(slopes.toArray(double[][]::new));
            }
        } else if (phase == Phase.STEP) {
            judge(units, valid ? values : new double[0]);
        } else if (!valid || (phase == Phase.PROJECTION && (told.isFeasible() || ++iterations == MOST_PROJECTIONS))) {
            enter(Phase.OVER);
        } else if (phase == Phase.START) {
            Arrays.setAll(anchor, j -> Double.isNaN(anchor[j]) ? values[j] : anchor[j]);
            moveTo(units, values);
        } else {
            point = units;
            model.moveByProjection(values);
            project();
        }
    }

    private void moveTo(double[] units, double[] values) {
        point = units;
        model.values = values;
        slopes.clear();
        Stream.generate(() -> new double[dimension]).limit(values.length).forEach(slopes::add);
        enter(Phase.DIFFERENCES);
    }

    private void takeGradients(double[][] gradients) {
        if (iterations++ == 0) {
            widths = Equilibration.widths(gradients);
            point = MathArrays.ebeDivide(point, widths);
            Arrays.setAll(gradients, k -> MathArrays.ebeMultiply(gradients[k], widths));
        }
        if (scales.length == 0) {
            scales = IntStream.range(0, objectives)
                    .mapToDouble(j -> Vectors.length(gradients[j]))
                    .map(length -> length > 0 ? 1 / length : 1)
                    .toArray();
        } else if (lastStep.length > 0) {
            updateHessian(gradients);
        }
        slopes.clear();
        model.setGradients(gradients);
        step();
    }

    /** Powell's damping keeps the matrix positive definite. */
    private void updateHessian(double[][] gradients) {
        double[] change = new double[dimension];
        for (int k = 0; k < gradients.length; k++) {
            boolean turned = k >= objectives
                    && model.mayHaveKink(k - objectives)
                    && Vectors.dot(gradients[k], model.gradients[k]) < 0;
            Vectors.addRow(change, 0, dimension, gradients[k], turned ? -multipliers[k] : multipliers[k]);
            Vectors.addRow(change, 0, dimension, model.gradients[k], -multipliers[k]);
        }
        double along = Vectors.dot(change, lastStep);
        if (updates++ == 0 && along > 0) {
            // Shanno and Phua's scaling. In many variables, updates alone would take too long to find the scale.
            double scale = Vectors.dot(change, change) / along;
            IntStream.range(0, dimension).forEach(i -> hessian.get(i)[i] = scale);
        }
        double[] expected = new double[dimension];
        Vectors.addRows(expected, 0, dimension, hessian.toArray(double[][]::new), lastStep, dimension);
        double before = Vectors.dot(expected, lastStep);
        double found = Vectors.dot(change, lastStep);
        double share = found < 0.2 * before ? 0.8 * before / (before - found) : 1;
        Arrays.setAll(change, i -> share * change[i] + (1 - share) * expected[i]);
        double after = Vectors.dot(change, lastStep);
        for (int i = 0; i < dimension && before > 0 && after > 0; i++) {
            Vectors.addRow(hessian.get(i), 0, dimension, change, change[i] / after);
            Vectors.addRow(hessian.get(i), 0, dimension, expected, -expected[i] / before);
        }
    }

    /** The steepest slope of a scaled objective. The quadratic program is divided by it. */
    private double steepness() {
        return IntStream.range(0, objectives)
                .mapToDouble(j -> (Double.isFinite(anchor[j]) ? 1 : AUGMENTATION)
                        * scales[j]
                        * Vectors.length(model.gradients[j]))
                .reduce(1e-6, Math::max);
    }

    private double excess(double[] values) {
        return IntStream.range(0, objectives)
                .mapToDouble(j -> (values[j] - anchor[j]) * scales[j])
                .max()
                .orElseThrow();
    }

    private double merit(double[] values) {
        double merit = excess(values) + Vectors.dot(penalties, model.distances(values, difference));
        for (int j = 0; j < objectives; j++) {
            merit += AUGMENTATION * scales[j] * (values[j] - model.values[j]);
        }
        return merit;
    }

    /** The program's last variable is the change of the largest excess. */
    private void step() {
        double steepness = steepness();
        for (int i = hessian.size(); i < dimension; i++) {
            hessian.add(new double[dimension]);
            hessian.get(i)[i] = steepness;
        }
        double[][] curvature = new double[dimension + 1][];
        for (int i = 0; i <= dimension; i++) {
            curvature[i] = i < dimension ? Arrays.copyOf(hessian.get(i), dimension + 1) : new double[dimension + 1];
            Vectors.scale(curvature[i], 0, dimension, 1 / steepness);
            curvature[i][i] += LEAST_CURVATURE;
        }
        double[] slope = new double[dimension + 1];
        slope[dimension] = 1;
        IntStream.range(0, objectives)
                .forEach(j ->
                        Vectors.addRow(slope, 0, dimension, model.gradients[j], AUGMENTATION * scales[j] / steepness));
        QuadraticProgram program = program(curvature, slope, radius);
        for (int j = 0; j < objectives; j++) {
            double[] form = Arrays.copyOf(model.gradients[j], dimension + 1);
            Vectors.scale(form, 0, dimension, scales[j] / steepness);
            form[dimension] = -1;
            program.limit(
                    form,
                    Double.NEGATIVE_INFINITY,
                    (excess(model.values) - (model.values[j] - anchor[j]) * scales[j]) / steepness);
        }
        model.limitStep(program, dimension + 1, difference);
        double[] step = program.solve();
        boolean consistent = takeMultipliers(program.multipliers(step), steepness);
        aimAt(step);
        double gain = merit(model.values) - merit(model.predict(Vectors.difference(candidate, point)));
        if (gain > (consistent ? tolerance : 1e-3 * merit(model.values))
                && radius > difference
                && iterations < 30 + 2 * dimension) {
            enter(Phase.STEP);
        } else {
            iterations = 0;
            project();
        }
    }

    /** Tells whether the step meets the linear constraints. If not, its multipliers say nothing of the Lagrangian. */
    private boolean takeMultipliers(double[] found, double steepness) {
        boolean consistent = Arrays.stream(found).allMatch(value -> Math.abs(value) < LARGEST_MULTIPLIER);
        multipliers = IntStream.range(0, consistent ? found.length : 0)
                .mapToDouble(k -> k < objectives
                        ? (found[k] + AUGMENTATION) * scales[k]
                        : found[k] == 0 ? 0 : found[k] * steepness / model.length(k - objectives))
                .toArray();
        double largest = Arrays.stream(found, objectives, found.length)
                .map(Math::abs)
                .max()
                .orElse(0);
        penalties = Arrays.stream(found, objectives, found.length)
                .map(value -> steepness * Math.max(1.5 * Math.abs(value), 0.1 * Math.max(1, largest)))
                .toArray();
        return consistent;
    }

    /** Its bounds are those of the problem and of a cube around the point. */
    private QuadraticProgram program(double[][] curvature, double[] slope, double reach) {
        double[] lower = Vectors.filled(slope.length, Double.NEGATIVE_INFINITY);
        double[] upper = Vectors.filled(slope.length, Double.POSITIVE_INFINITY);
        for (int i = 0; i < dimension; i++) {
            lower[i] = inside(i, point[i] - reach) - point[i];
            upper[i] = inside(i, point[i] + reach) - point[i];
        }
        return new QuadraticProgram(curvature, slope, lower, upper);
    }

    private void aimAt(double[] step) {
        candidate = point.clone();
        for (int i : real) {
            candidate[i] = Double.isFinite(step[i]) ? inside(i, point[i] + step[i]) : point[i];
        }
    }

    /** The values are empty if the evaluation has failed. */
    private void judge(double[] units, double[] values) {
        double[] step = Vectors.difference(units, point);
        double before = merit(model.values);
        double ratio = values.length == 0
                ? 0
                : (before - merit(values)) / (before - merit(model.predict(Vectors.difference(candidate, point))));
        double length =
                Math.min(radius, Arrays.stream(step).map(Math::abs).max().orElseThrow());
        boolean learnt = values.length > 0 && model.findEquations(step, values, difference);
        if (ratio > 0.01 && length > 0) {
            radius = ratio > 0.5 ? Math.min(1, Math.max(radius, 2.5 * length)) : radius;
            lastStep = multipliers.length > 0 ? step : new double[0];
            moveTo(units, values);
        } else {
            radius = learnt ? radius : 0.4 * length;
            step();
        }
    }

    private void project() {
        if (model.constraints() == 0) {
            enter(Phase.OVER);
            return;
        }
        double[][] identity = new double[dimension][dimension];
        IntStream.range(0, dimension).forEach(i -> identity[i][i] = 1);
        QuadraticProgram program = program(identity, new double[dimension], 1);
        model.limitProjection(program, dimension, iterations == 0);
        aimAt(program.solve());
        enter(Phase.PROJECTION);
    }

    void transfer(Store state) {
        phase = List.of(Phase.values()).get(state.of(List.of(Phase.values()).indexOf(phase)));
        model.transfer(state);
        anchor = state.of(anchor);
        scales = state.of(scales);
        difference = state.of(difference);
        tolerance = state.of(tolerance);
        point = state.of(point);
        candidate = state.of(candidate);
        lastStep = state.of(lastStep);
        multipliers = state.of(multipliers);
        penalties = state.of(penalties);
        state.arrays(hessian);
        state.arrays(slopes);
        radius = state.of(radius);
        iterations = state.of(iterations);
        updates = state.of(updates);
        widths = state.of(widths);
        handedOut = state.of(handedOut);
        returned = state.of(returned);
    }
}
