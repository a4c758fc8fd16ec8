package org.sofomore.problems.internal.families;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;
import static org.sofomore.problems.internal.families.FormulaProblem.row;
import static org.sofomore.problems.internal.families.FormulaProblem.square;
import static org.sofomore.problems.internal.families.Re.violation;

/** The {@link Re} problems from civil and structural engineering. */
final class ReStructures {
    /** The suite's code has 3 and 10 where the design problem has 3.10. Published results rest on that, so it stays. */
    private static final double[] BAR_AREAS = {
        0.2, 0.31, 0.4, 0.44, 0.6, 0.62, 0.79, 0.8, 0.88, 0.93, 1, 1.2, 1.24, 1.32, 1.4, 1.55, 1.58, 1.6, 1.76, 1.8,
        1.86, 2, 2.17, 2.2, 2.37, 2.4, 2.48, 2.6, 2.64, 2.79, 2.8, 3, 3.08, 3.16, 3.41, 3.52, 3.6, 3.72, 3.95, 3.96, 4,
        4.03, 4.2, 4.34, 4.4, 4.65, 4.74, 4.8, 4.84, 5, 5.28, 5.4, 5.53, 5.72, 6, 6.16, 6.32, 6.6, 7.11, 7.2, 7.8, 7.9,
        8, 8.4, 8.69, 9, 9.48, 10, 10.27, 11, 11.06, 11.85, 12, 13, 14, 15
    };

    private ReStructures() {}

    static double[] fourBarTruss(double[] x) {
        return row(
                200 * (2 * x[0] + sqrt(2) * x[1] + sqrt(x[2]) + x[3]),
                0.02 * (1 / x[0] + sqrt(2) / x[1] - sqrt(2) / x[2] + 1 / x[3]));
    }

    static double[] concreteBeam(double[] x) {
        double area = Re.nearest(BAR_AREAS, x[0]);
        double width = x[1];
        double depth = x[2];
        return row(
                29.4 * area + 0.6 * width * depth,
                violation(180 + 7.735 * area * area / width - area * depth, depth / width - 4));
    }

    static double[] pressureVessel(double[] x) {
        double shell = Math.rint(x[0]) / 16;
        double head = Math.rint(x[1]) / 16;
        double radius = x[2];
        double length = x[3];
        return row(
                0.6224 * shell * radius * length
                        + 1.7781 * head * radius * radius
                        + shell * shell * (3.1661 * length + 19.84 * radius),
                violation(
                        0.0193 * radius - shell,
                        0.00954 * radius - head,
                        1_296_000 - PI * radius * radius * (length + 4 * radius / 3)));
    }

    static double[] hatchCover(double[] x) {
        double flange = x[0];
        double height = x[1];
        double bending = 4500 / (flange * height);
        double deflection = 562 / (700 * flange * height * height);
        return row(
                flange + 120 * height,
                violation(
                        bending / 700 - 1,
                        4 / height - 1,
                        deflection / 1.5 - 1,
                        bending / (7000 * flange * flange) - 1));
    }

    static double[] twoBarTruss(double[] x) {
        double longBar = sqrt(16 + x[2] * x[2]);
        double shortBar = sqrt(1 + x[2] * x[2]);
        double volume = x[0] * longBar + x[1] * shortBar;
        double stress = 20 * longBar / (x[0] * x[2]);
        return row(volume, stress, violation(volume - 0.1, stress - 1e5, 80 * shortBar / (x[1] * x[2]) - 1e5));
    }

    static double[] weldedBeam(double[] x) {
        double weld = x[0];
        double length = x[1];
        double height = x[2];
        double width = x[3];
        double arm = square((weld + height) / 2);
        double radius = sqrt(length * length / 4 + arm);
        double direct = 6000 / (sqrt(2) * weld * length);
        double twisting = direct * (14 + length / 2) * radius / (2 * (length * length / 12 + arm));
        double shear = sqrt(direct * direct + direct * twisting * length / radius + twisting * twisting);
        double buckling = 4.013 * 30e6 * height * pow(width, 3) / (6 * 196) * (1 - height / 28 * sqrt(0.625));
        return row(
                1.10471 * weld * weld * length + 0.04811 * height * width * (14 + length),
                2.1952 / (width * pow(height, 3)),
                violation(shear - 13_600, 504_000 / (width * height * height) - 30_000, weld - width, 6000 - buckling));
    }

    static double[] stormDrain(double[] x) {
        double storage = x[0] * x[1];
        double overflow = x[2];
        return row(
                106_780.37 * (x[1] + overflow) + 61_704.67,
                3000 * x[0],
                305_700 * 2289.0 * x[1] / pow(0.06 * 2289, 0.65),
                250 * 2289 * StrictMath.exp(2.74 - 39.75 * x[1] + 9.9 * overflow),
                25 * (1.39 / storage + 4940 * overflow - 80),
                violation(
                        0.00139 / storage + 4.94 * overflow - 0.08 - 1,
                        0.000306 / storage + 1.082 * overflow - 0.0986 - 1,
                        12.307 / storage + 49_408.24 * overflow + 4051.02 - 50_000,
                        2.098 / storage + 8046.33 * overflow - 696.71 - 16_000,
                        2.138 / storage + 7883.39 * overflow - 705.04 - 10_000,
                        0.417 * storage + 1721.26 * overflow - 136.54 - 2000,
                        0.164 / storage + 631.13 * overflow - 54.48 - 550));
    }
}
