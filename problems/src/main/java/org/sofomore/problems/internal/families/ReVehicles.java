package org.sofomore.problems.internal.families;

import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;
import static org.sofomore.problems.internal.families.FormulaProblem.row;
import static org.sofomore.problems.internal.families.Re.violation;

import java.util.stream.DoubleStream;
import org.moeaframework.core.PRNG;

/** The {@link Re} problems that design a car or a ship. */
final class ReVehicles {
    private ReVehicles() {}

    static double[] frontalCrash(double[] x) {
        return row(
                1640.2823
                        + 2.3573285 * x[0]
                        + 2.3220035 * x[1]
                        + 4.5688768 * x[2]
                        + 7.7213633 * x[3]
                        + 4.4559504 * x[4],
                6.5856
                        + x[0] * (1.15 - 0.1106 * x[0] - 0.3695 * x[3] + 0.0861 * x[4])
                        + x[1] * (0.3628 * x[3] - 1.0427)
                        + x[2] * (0.9738 - 0.3437 * x[2])
                        + x[3] * (0.8364 + 0.1764 * x[3]),
                -0.0551
                        + x[0] * (0.0181 - 0.0073 * x[1])
                        + x[1] * (0.1024 - 0.0241 * x[1] + 0.024 * x[2] - 0.0118 * x[3])
                        + x[2] * (0.0421 - 0.0204 * x[3] - 0.008 * x[4])
                        + 0.0109 * x[3] * x[3]);
    }

    private static double weight(double[] x, double doorBeam) {
        return 1.98
                + 4.9 * x[0]
                + 6.67 * x[1]
                + 6.98 * x[2]
                + 4.01 * x[3]
                + doorBeam * x[4]
                + 1e-5 * x[5]
                + 2.73 * x[6];
    }

    static double[] sideImpact(double[] x) {
        double force = 4.72 - 0.5 * x[3] - 0.19 * x[1] * x[2];
        double pillar = 10.58 - x[1] * (0.674 * x[0] + 0.67275);
        double door = 16.45 - 0.489 * x[2] * x[6] - 0.843 * x[4] * x[5];
        return row(
                weight(x, 1.78),
                force,
                (pillar + door) / 2,
                violation(
                        1.16 - 0.3717 * x[1] * x[3] - 0.0092928 * x[2] - 1,
                        0.261
                                - x[0] * (0.0159 * x[1] + 0.06486)
                                - 0.019 * x[1] * x[6]
                                + 0.0144 * x[2] * x[4]
                                + 0.0154464 * x[5]
                                - 0.32,
                        0.214
                                - 0.0587118 * x[0]
                                + x[1] * (0.03099 * x[5] - 0.018 * (x[6] + x[1]))
                                + 0.030408 * x[2]
                                + x[4] * (0.00817 - 0.00364 * x[5])
                                - 0.32,
                        0.74 + x[1] * (0.227 * x[1] - 0.61) - 0.031296 * x[2] - 0.031872 * x[6] - 0.32,
                        28.98 + 3.818 * x[2] - 4.2 * x[0] * x[1] + 1.27296 * x[5] - 2.68065 * x[6] - 32,
                        35.31728 + 2.95 * x[2] - x[1] * (5.057 * x[0] + 3.795) - 3.4431 * x[6] - 32,
                        46.36 - 9.9 * x[1] - 4.4505 * x[0] - 32,
                        force - 4,
                        pillar - 9.9,
                        door - 15.7));
    }

    /** Two materials and the barrier's height and place are random, drawn from the framework's generator. */
    static double[] carCab(double[] x) {
        double inner = 0.345 + 0.006 * PRNG.nextGaussian();
        double floor = 0.192 + 0.006 * PRNG.nextGaussian();
        double height = 10 * PRNG.nextGaussian();
        double place = 10 * PRNG.nextGaussian();
        double upperRib = 28.98
                + 3.818 * x[2]
                - 4.2 * x[0] * x[1]
                + height * (0.0207 * x[4] + 0.32 * floor)
                + 6.63 * x[5] * floor
                - 7.77 * x[6] * inner;
        double middleRib = 33.86
                + 2.95 * x[2]
                - 5.057 * x[0] * x[1]
                + height * (0.1792 - 0.0215 * x[4])
                + inner * (22 * floor - 11 * x[1] - 9.98 * x[6]);
        double lowerRib = 46.36 - 9.9 * x[1] - 12.9 * x[0] * inner + 0.1107 * x[2] * height;
        double upperChest = 0.261
                - x[0] * (0.0159 * x[1] + 0.188 * inner)
                - 0.019 * x[1] * x[6]
                + x[4] * (0.0144 * x[2] + 0.87570001 * height)
                + 0.08045 * x[5] * floor
                + place * (0.00139 * inner + 0.00001575 * height);
        double middleChest = 0.214
                + x[4] * (0.00817 - 0.00364 * x[5])
                + x[1] * (0.03099 * x[5] - 0.018 * (x[6] + x[1]))
                + inner * (0.0208 * x[2] - 0.131 * x[0] + 0.00121 * place)
                + floor * (0.121 * x[2] - 0.0704 * x[0])
                + height * (0.0007715 * x[4] - 0.0005354 * x[5] + 0.00184 * floor);
        double lowerChest =
                0.74 + x[1] * (0.227 * x[1] - 0.61) + x[2] * (0.001232 * height - 0.163 * inner) - 0.166 * x[6] * floor;
        double abdomen =
                1.16 - 0.3717 * x[1] * x[3] - 0.484 * x[2] * floor + height * (0.01343 * x[5] - 0.00931 * x[1]);
        double force = 4.72
                - 0.5 * x[3]
                - 0.19 * x[1] * x[2]
                + height * (0.009325 * x[5] - 0.0122 * x[3])
                + 0.000191 * place * place;
        double pillar =
                10.58 - x[1] * (0.674 * x[0] + 1.95 * inner) + height * (0.02054 * x[2] - 0.0198 * x[3] + 0.028 * x[5]);
        double door = 16.45
                - 0.489 * x[2] * x[6]
                - 0.843 * x[4] * x[5]
                + floor * (0.0432 * height - 0.0556 * place)
                - 0.000786 * place * place;
        return DoubleStream.of(
                        weight(x, 1.75),
                        abdomen,
                        upperChest / 0.32,
                        middleChest / 0.32,
                        lowerChest / 0.32,
                        (upperRib + middleRib + lowerRib) / 96,
                        force / 4,
                        pillar / 9.9,
                        door / 15.7)
                .map(value -> Math.max(0, value))
                .toArray();
    }

    static double[] bulkCarrier(double[] x) {
        double length = x[0];
        double beam = x[1];
        double depth = x[2];
        double draft = x[3];
        double knots = x[4];
        double block = x[5];
        double displacement = 1.025 * length * beam * draft * block;
        double froude = 0.5144 * knots / sqrt(9.8065 * length);
        double admiralty = 4456.51
                + block * (4977.06 * block - 8105.61)
                + froude * (block * (12_817 - 10_847.2 * block) - 6960.32);
        double power = pow(displacement, 2.0 / 3) * pow(knots, 3) / admiralty;
        double outfit = pow(length, 0.8) * pow(beam, 0.6) * pow(depth, 0.3) * pow(block, 0.1);
        double steel = 0.034 * pow(length, 1.7) * pow(beam, 0.7) * pow(depth, 0.4) * sqrt(block);
        double empty = steel + outfit + 0.17 * pow(power, 0.9);
        double deadweight = displacement - empty;
        // The suite multiplies by the speed here, where a ship would divide.
        double seaDays = 5000 / 24.0 * knots;
        double dailyFuel = 0.00456 * power + 0.2;
        double cargo = deadweight - dailyFuel * (seaDays + 5) - 2 * sqrt(deadweight);
        double trips = 350 / (seaDays + cargo / 4000 + 1);
        double costs = 0.26 * (2000 * pow(steel, 0.85) + 3500 * outfit + 2400 * pow(power, 0.8))
                + 40_000 * pow(deadweight, 0.3)
                + trips * (105 * dailyFuel * seaDays + 6.3 * pow(deadweight, 0.8));
        double metacentre = 0.53 * draft + (0.085 * block - 0.002) * beam * beam / (draft * block) - 1 - 0.52 * depth;
        return row(
                costs / (cargo * trips),
                empty,
                -cargo * trips,
                violation(
                        6 - length / beam,
                        length / depth - 15,
                        length / draft - 19,
                        draft - 0.45 * pow(deadweight, 0.31),
                        draft - 0.7 * depth - 0.7,
                        deadweight - 500_000,
                        3000 - deadweight,
                        froude - 0.32,
                        0.07 * beam - metacentre));
    }
}
