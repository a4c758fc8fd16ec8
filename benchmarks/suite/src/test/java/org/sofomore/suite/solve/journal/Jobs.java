package org.sofomore.suite.solve.journal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.moeaframework.problem.misc.Schaffer;
import org.sofomore.suite.simulator.BlackBox;

/** Small jobs on the framework's Schaffer problem, which has one variable and two objectives. */
public final class Jobs {
    public static final BlackBox PROBLEM = BlackBox.of(new Schaffer());

    private Jobs() {}

    public static Job in(Path folder, int patience) {
        return new Job(
                "NSGAII",
                new TreeMap<>(Map.of("populationSize", "4")),
                "Schaffer",
                100,
                -3,
                1,
                60,
                folder,
                List.of(),
                List.of(),
                false,
                -1,
                Duration.ofDays(1),
                false,
                patience);
    }

    public static Row row(int number, double... objectives) {
        return new Row(number, List.of(number / 1000.0), new Values(objectives, new double[0], 0, Values.Mark.PAID));
    }
}
