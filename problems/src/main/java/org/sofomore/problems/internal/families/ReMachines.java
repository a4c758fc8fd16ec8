package org.sofomore.problems.internal.families;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;
import static org.sofomore.problems.internal.families.FormulaProblem.row;
import static org.sofomore.problems.internal.families.FormulaProblem.square;
import static org.sofomore.problems.internal.families.Re.violation;

import java.util.Arrays;

/** The {@link Re} problems that design a part of a machine. */
final class ReMachines {
    private static final double[] WIRES = {
        0.009, 0.0095, 0.0104, 0.0118, 0.0128, 0.0132, 0.014, 0.015, 0.0162, 0.0173, 0.018, 0.02, 0.023, 0.025, 0.028,
        0.032, 0.035, 0.041, 0.047, 0.054, 0.063, 0.072, 0.08, 0.092, 0.105, 0.12, 0.135, 0.148, 0.162, 0.177, 0.192,
        0.207, 0.225, 0.244, 0.263, 0.283, 0.307, 0.331, 0.362, 0.394, 0.4375, 0.5
    };

    private ReMachines() {}

    /** The definition has a sixth constraint, which is 0 for every design. */
    static double[] spring(double[] x) {
        double coils = Math.rint(x[0]);
        double diameter = x[1];
        double wire = Re.nearest(WIRES, x[2]);
        double index = diameter / wire;
        double wahl = (4 * index - 1) / (4 * index - 4) + 0.615 / index;
        double stiffness = 11.5e6 * wire / (8 * coils * pow(index, 3));
        return row(
                PI * PI * diameter * wire * wire * (coils + 2) / 4,
                violation(
                        8000 * wahl * diameter / (PI * pow(wire, 3)) - 189_000,
                        1000 / stiffness + 1.05 * (coils + 2) * wire - 14,
                        3 - index,
                        300 / stiffness - 6,
                        700 / stiffness - 1.25));
    }

    static double[] discBrake(double[] x) {
        double squares = x[1] * x[1] - x[0] * x[0];
        double cubes = x[1] * x[1] * x[1] - x[0] * x[0] * x[0];
        double force = x[2];
        double surfaces = x[3];
        return row(
                4.9e-5 * squares * (surfaces - 1),
                9.82e6 * squares / (force * surfaces * cubes),
                violation(
                        20 - (x[1] - x[0]),
                        force / (3.14 * squares) - 0.4,
                        2.22e-3 * force * cubes / square(squares) - 1,
                        900 - 2.66e-2 * force * surfaces * cubes / squares));
    }

    static double[] speedReducer(double[] x) {
        double face = x[0];
        double module = x[1];
        double teeth = Math.rint(x[2]);
        double pitch = module * teeth;
        double stress = sqrt(square(745 * x[3] / pitch) + 1.69e7) / (0.1 * pow(x[5], 3));
        return row(
                0.7854 * face * module * module * (10 * teeth * teeth / 3 + 14.933 * teeth - 43.0934)
                        - 1.508 * face * (x[5] * x[5] + x[6] * x[6])
                        + 7.477 * (pow(x[5], 3) + pow(x[6], 3))
                        + 0.7854 * (x[3] * x[5] * x[5] + x[4] * x[6] * x[6]),
                stress,
                violation(
                        1 / (face * module * pitch) - 1 / 27.0,
                        1 / (face * pitch * pitch) - 1 / 397.5,
                        pow(x[3], 3) / (pitch * pow(x[5], 4)) - 1 / 1.93,
                        pow(x[4], 3) / (pitch * pow(x[6], 4)) - 1 / 1.93,
                        pitch - 40,
                        face / module - 12,
                        5 - face / module,
                        1.9 + 1.5 * x[5] - x[3],
                        1.9 + 1.1 * x[6] - x[4],
                        stress - 1300,
                        sqrt(square(745 * x[4] / pitch) + 1.575e8) / (0.1 * pow(x[6], 3)) - 1100));
    }

    static double[] gearTrain(double[] x) {
        double[] teeth = Arrays.stream(x).map(Math::rint).toArray();
        double error = Math.abs(6.931 - teeth[2] / teeth[0] * (teeth[3] / teeth[1]));
        return row(error, Arrays.stream(teeth).max().orElseThrow(), violation(error / 6.931 - 0.5));
    }

    /** Response surfaces in the flow angle, the hydrogen and oxygen areas, and the tip's thickness. */
    static double[] rocketInjector(double[] x) {
        double a = x[0];
        double h = x[1];
        double o = x[2];
        double t = x[3];
        return row(
                0.692
                        + a * (0.477 - 0.167 * a - 0.0129 * h - 0.0634 * o - 0.0521 * t)
                        + h * (-0.687 + 0.0796 * h - 0.0257 * o + 0.00156 * t)
                        + o * (-0.08 + 0.0877 * o + 0.00198 * t)
                        + t * (-0.065 + 0.0184 * t),
                0.153
                        + a * (-0.322 + 0.175 * a + 0.0185 * h - 0.251 * o + 0.0134 * t)
                        + h * (0.396 - 0.0701 * h + 0.179 * o + 0.0296 * t)
                        + o * (0.424 + 0.015 * o + 0.0752 * t)
                        + t * (0.0226 + 0.0192 * t),
                0.37
                        + a * (-0.205 - 0.135 * a + 0.0141 * h + 0.208 * o + 0.353 * t)
                        + h * (0.0307 + 0.0998 * h - 0.0301 * o)
                        + o * (0.108 - 0.226 * o - 0.0497 * t)
                        + t * (1.019 - 0.423 * t)
                        + a * (0.202 * a * h - 0.281 * a * o - 0.342 * h * h - 0.184 * t * t - 0.281 * h * o)
                        + h * o * (0.281 * o - 0.245 * h));
    }
}
