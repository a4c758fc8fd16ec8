package org.sofomore.problems;

import static org.sofomore.problems.FormulaProblem.filled;
import static org.sofomore.problems.FormulaProblem.row;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.moeaframework.problem.Problem;

/**
 * The RE suite of real-world problems (Tanabe and Ishibuchi 2020), with its authors' later corrections. Where the
 * original design problem has constraints, their summed violation is the last objective.
 */
enum Re {
    RE21(row(1, Math.sqrt(2), Math.sqrt(2), 1), filled(4, 3), Structures::fourBarTruss),
    RE22(row(0.2, 0, 0), row(15, 20, 40), Structures::concreteBeam),
    RE23(row(1, 1, 10, 10), row(100, 100, 200, 240), Structures::pressureVessel),
    RE24(row(0.5, 0.5), row(4, 50), Structures::hatchCover),
    RE25(row(1, 0.6, 0.09), row(70, 3, 0.5), Machines::spring),
    RE31(row(1e-5, 1e-5, 1), row(100, 100, 3), Structures::twoBarTruss),
    RE32(row(0.125, 0.1, 0.1, 0.125), row(5, 10, 10, 5), Structures::weldedBeam),
    RE33(row(55, 75, 1000, 11), row(80, 110, 3000, 20), Machines::discBrake),
    RE34(filled(5, 1), filled(5, 3), Vehicles::frontalCrash),
    RE35(row(2.6, 0.7, 17, 7.3, 7.3, 2.9, 5), row(3.6, 0.8, 28, 8.3, 8.3, 3.9, 5.5), Machines::speedReducer),
    RE36(filled(4, 12), filled(4, 60), Machines::gearTrain),
    RE37(filled(4, 0), filled(4, 1), Machines::rocketInjector),
    RE41(row(0.5, 0.45, 0.5, 0.5, 0.875, 0.4, 0.4), row(1.5, 1.35, 1.5, 1.5, 2.625, 1.2, 1.2), Vehicles::sideImpact),
    RE42(row(150, 20, 13, 10, 14, 0.63), row(274.32, 32.31, 25, 11.71, 18, 0.75), Vehicles::bulkCarrier),
    RE61(filled(3, 0.01), row(0.45, 0.1, 0.1), Structures::stormDrain),
    RE91(row(0.5, 0.45, 0.5, 0.5, 0.875, 0.4, 0.4), row(1.5, 1.35, 1.5, 1.5, 2.625, 1.2, 1.2), Vehicles::carCab);

    @SuppressWarnings("ImmutableEnumChecker")
    private final Supplier<Problem> maker;

    Re(double[] lower, double[] upper, UnaryOperator<double[]> formula) {
        // The first digit of a name is the number of objectives.
        maker = () -> new FormulaProblem(name(), lower, upper, name().charAt(2) - '0', 0, formula);
    }

    Problem problem() {
        return maker.get();
    }

    /** The sum of the excesses that are above 0. */
    static double violation(double... excesses) {
        double sum = 0;
        for (double excess : excesses) {
            sum += excess > 0 ? excess : 0;
        }
        return sum;
    }

    /** The nearest of some stock sizes. */
    static double nearest(double[] sizes, double value) {
        return Arrays.stream(sizes)
                .reduce((a, b) -> Math.abs(b - value) < Math.abs(a - value) ? b : a)
                .orElseThrow();
    }
}
