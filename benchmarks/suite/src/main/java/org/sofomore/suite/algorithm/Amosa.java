package org.sofomore.suite.algorithm;

import org.moeaframework.algorithm.sa.AMOSA;
import org.moeaframework.problem.Problem;

/** The framework's AMOSA, which goes on to the end of its budget however cold it has become. */
public final class Amosa extends AMOSA {
    Amosa(Problem problem) {
        super(problem);
    }

    @Override
    protected void iterate() {
        iterate(temperature);
        temperature = coolingSchedule.nextTemperature(temperature);
    }
}
