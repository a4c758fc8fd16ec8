package org.sofomore.suite.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.catalog.Catalog;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.solve.ExternalProgram;
import org.sofomore.suite.solve.Job;
import org.sofomore.suite.solve.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description =
                "Run one algorithm on one problem and write its front. Repeat the command to resume, also with a larger budget.")
final class Solve extends Subcommand {
    @Option(names = "--problem", paramLabel = "P", description = "The name or class of a problem.")
    private String problemName = "";

    @Option(
            names = "--command",
            paramLabel = "COMMAND",
            description =
                    "Instead: your program. It reads a line of variables and prints a line of objectives and constraints.")
    private String command = "";

    @Option(names = "--algorithm", paramLabel = "A", description = "Default: COMO-CMA-ES.")
    private String algorithm = "COMO-CMA-ES";

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A property of the algorithm. Repeatable.")
    private Map<String, String> properties = new TreeMap<>();

    @Option(names = "--budget", paramLabel = "N", description = "The most evaluations to spend. Default: 25000.")
    private int budget = 25_000;

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    private long seed = 1;

    @Option(names = "--out", paramLabel = "DIR", description = "Default: results/solve.")
    private Path out = Path.of("results", "solve");

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "Evaluations at a time: processes of --command, or threads. Default: 1.")
    private int workers = 1;

    @Mixin
    private UserCode userCode = new UserCode();

    @Option(
            names = "--lower",
            split = ",",
            paramLabel = "X",
            description = "With --command: the lower bounds, one for all variables or one each.")
    private List<Double> lower = new ArrayList<>();

    @Option(names = "--upper", split = ",", paramLabel = "X", description = "With --command: the upper bounds.")
    private List<Double> upper = new ArrayList<>();

    @Option(
            names = "--variables",
            paramLabel = "N",
            description = "With --command: their number. Default: that of the bounds.")
    private int variables;

    @Option(
            names = "--integers",
            split = ",",
            paramLabel = "I",
            description = "With --command: the variables that are whole numbers, counted from 1.")
    private List<Integer> integers = new ArrayList<>();

    @Option(names = "--objectives", paramLabel = "K", description = "With --command: their number. Default: 2.")
    private int objectives = 2;

    @Option(
            names = "--maximise",
            split = ",",
            paramLabel = "J",
            description = "With --command: the objectives to maximise, counted from 1.")
    private List<Integer> maximised = new ArrayList<>();

    @Option(
            names = "--constraints",
            paramLabel = "C",
            description = "With --command: their number. A constraint is met if its value is 0.")
    private int constraints;

    @Override
    public Integer call() throws IOException, InterruptedException {
        BadInput.require(
                problemName.isEmpty() != command.isBlank(), "Give either --problem or --command, as in --problem ZDT1");
        Job job = new Job(
                algorithm,
                new TreeMap<>(properties),
                problemName.isEmpty() ? "an external program" : problemName,
                BadInput.between("--budget", budget, 1, 2_000_000_000),
                seed,
                BadInput.between("--workers", workers, 1, 4096),
                userCode.timeoutSeconds(),
                out);
        Catalog catalog = userCode.catalog();
        if (command.isBlank()) {
            forbid(
                    "with --problem",
                    "--lower",
                    "--upper",
                    "--variables",
                    "--integers",
                    "--objectives",
                    "--maximise",
                    "--constraints");
        }
        try (Problem problem = command.isBlank()
                ? catalog.problem(problemName)
                : new ExternalProgram(command, shape(), job.timeoutSeconds())) {
            return new Solver(job, problem, catalog, messages()).solve(out()) ? 0 : Main.FAILED;
        }
    }

    private ExternalProgram.Shape shape() {
        BadInput.require(
                !lower.isEmpty() && !upper.isEmpty(),
                "--command needs the bounds, as in --lower 0 --upper 1 --variables 5");
        int count = BadInput.between(
                "--variables", isGiven("--variables") ? variables : Math.max(lower.size(), upper.size()), 1, 100_000);
        ExternalProgram.Shape shape = new ExternalProgram.Shape(
                perVariable("--lower", lower, count),
                perVariable("--upper", upper, count),
                positions("--integers", integers, count),
                BadInput.between("--objectives", objectives, 1, 16),
                positions("--maximise", maximised, objectives),
                BadInput.between("--constraints", constraints, 0, 1000));
        for (int i = 0; i < count; i++) {
            double from = shape.lower().get(i);
            double to = shape.upper().get(i);
            BadInput.require(from <= to, "--lower must not exceed --upper, but does for variable " + (i + 1));
            BadInput.require(
                    !shape.integers().contains(i + 1)
                            || (from == (int) from && to == (int) to && to - from <= Integer.MAX_VALUE),
                    "Variable " + (i + 1) + " is an integer; give it whole bounds less than 2^31 apart");
        }
        return shape;
    }

    private static List<Double> perVariable(String option, List<Double> bounds, int count) {
        BadInput.require(
                bounds.size() == 1 || bounds.size() == count,
                option + " has " + bounds.size() + " numbers; give 1 or " + count);
        return bounds.size() == 1 ? Collections.nCopies(count, bounds.get(0)) : bounds;
    }
}
