package org.sofomore.suite.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sofomore.suite.algorithm.Definitions;
import org.sofomore.suite.catalog.Catalog;
import org.sofomore.suite.measure.Cell;
import org.sofomore.suite.study.Contender;
import org.sofomore.suite.study.Region;
import org.sofomore.suite.study.Study;
import org.sofomore.suite.study.StudyRequest;

/** The two studies of section 5 of the paper, and three that look for the causes of what differs, at three sizes. */
public enum Experiments {
    /** The convergence experiment once, and one of the comparison's 16 settings twice. */
    QUICK(1, 2),
    /** The paper's 4 runs. The framework's own SMS-EMOA is slow and no rival of the paper's, and is left out. */
    PAPER(4, 4),
    /** Everything 15 times, with the framework's own SMS-EMOA at p = 11. */
    FULL(15, 15);

    public static final String CONVERGENCE_FOLDER = "convergence";
    public static final String COMPARISON_FOLDER = "comparison";

    public static final String PHASES_FOLDER = "phases";
    public static final String PLATEAU_FOLDER = "plateau";
    public static final String LARGER_BUDGET_FOLDER = "larger-budget";

    static final String COMO = "COMO-CMA-ES";
    static final String ELITIST = "Elitist-MO-CMA-ES";
    static final String FIXED_SMS = "Fixed-SMS-EMOA";
    static final String NSGA = "NSGAII";
    static final String SHIPPED_SMS = "SMS-EMOA";
    static final String SHIPPED_CMA = "MO-CMA-ES";
    static final String FAST = "Fast-COMO-CMA-ES";

    // The labels of the other readings of the paper's rivals.
    static final String UNIT_BOX = " in [0, 1]";
    static final String UNBOUNDED_NSGA = "NSGAII unbounded";
    static final String GENERATIONAL = "Elitist generational";
    static final String ADAPTIVE = "Elitist, own reference";

    // The labels of the changes to COMO-CMA-ES that might delay its phases.
    static final String PASSIVE = "No negative weights";
    static final String LARGE_STEP = "A first step size 3 times as large";

    static final String PLATEAU_PROBLEM = "cigtab-sep-1_10";

    /** First step sizes for the plateau. The paper has 0.2. */
    static final List<String> STEP_SIZES = List.of("0.002", "0.02", "0.2", "2");

    static final int KERNELS = 31;

    /** The paper's step size of sqrt(10), as a fraction of the start region's width. */
    private static final double ROOT_OF_TEN = 0.31622776601683794;

    /** The evaluations per variable of a whole run in the comparison. */
    private static final int BUDGET = 17_500;

    private static final Map<String, String> STEP_SIZE = Map.of("sigma", "0.2");
    private static final Map<String, String> OPERATORS =
            Map.of("sbx.rate", "0.7", "sbx.distributionIndex", "10", "pm.rate", "0.1", "pm.distributionIndex", "10");

    /** These runs are short, so the plateau has many at every size. */
    private static final int PLATEAU_RUNS = 15;

    /** No evolution strategy comes near these bounds, so it sees the paper's unbounded problem. */
    private static final long WIDE_BOX = 1_000_000;

    private final int convergenceRuns;
    private final int comparisonRuns;

    Experiments(int convergenceRuns, int comparisonRuns) {
        this.convergenceRuns = convergenceRuns;
        this.comparisonRuns = comparisonRuns;
    }

    public Study convergence(long seed, Catalog catalog) {
        return convergence(
                seed, catalog, List.of(strategy(COMO, Map.of("sigma", String.valueOf(ROOT_OF_TEN)), Cell.RESOLUTION)));
    }

    /** The convergence experiment with two changes, each of which might explain the paper's later phases. */
    public Study phases(long seed, Catalog catalog) {
        return convergence(
                seed,
                catalog,
                List.of(como(PASSIVE, ROOT_OF_TEN, "passive"), como(LARGE_STEP, 3 * ROOT_OF_TEN, "full")));
    }

    /** The setting of the plateau with the same two changes, and with several first step sizes. */
    public static Study plateau(long seed, Catalog catalog) {
        List<Contender> contenders =
                new ArrayList<>(List.of(como(PASSIVE, 0.2, "passive"), como(LARGE_STEP, 0.6, "full")));
        STEP_SIZES.forEach(sigma -> contenders.add(como(stepSizeLabel(sigma), Double.parseDouble(sigma), "full")));
        return new StudyRequest(
                        seed,
                        PLATEAU_RUNS,
                        BUDGET + "n",
                        List.of(11),
                        contenders,
                        entries(Stream.of(PLATEAU_PROBLEM), 0, 1))
                .resolve(catalog, false);
    }

    static String stepSizeLabel(String sigma) {
        return "sigma " + sigma;
    }

    private static Contender como(String label, double sigma, String kernel) {
        return new Contender(
                label,
                COMO,
                new TreeMap<>(Map.of("sigma", String.valueOf(sigma), "kernel", kernel)),
                WIDE_BOX,
                List.of(),
                1e-13);
    }

    private Study convergence(long seed, Catalog catalog, List<Contender> contenders) {
        List<StudyRequest.Entry> problems =
                entries(Stream.of("sphere-sep-1_10", "elli-sep-1_10", "cigtab-sep-1_10", "elli-two_10"), -5, 5);
        return new StudyRequest(
                        seed, convergenceRuns, String.valueOf(40_000 * KERNELS), List.of(KERNELS), contenders, problems)
                .resolve(catalog, true);
    }

    /**
     * The named problems with 31 kernels, each of which gets as many evaluations as one of 11 has in the comparison.
     */
    public Study largerBudget(long seed, Catalog catalog) {
        return new StudyRequest(
                        seed,
                        comparisonRuns,
                        BUDGET * KERNELS / 11 + "n",
                        List.of(KERNELS),
                        papersAlgorithms(),
                        entries(ComparisonClaims.NAMED.stream(), 0, 1))
                .resolve(catalog, false);
    }

    /** Each genetic algorithm is there in both boxes. */
    private static List<Contender> papersAlgorithms() {
        List<Contender> contenders = new ArrayList<>(List.of(
                strategy(COMO, STEP_SIZE, 0),
                strategy(ELITIST, STEP_SIZE, 0),
                Contender.of(FIXED_SMS, FIXED_SMS, OPERATORS),
                Contender.of(NSGA, NSGA, OPERATORS)));
        for (String genetic : List.of(FIXED_SMS, NSGA)) {
            contenders.add(new Contender(
                    genetic + UNIT_BOX, genetic, new TreeMap<>(OPERATORS), Contender.START_BOX, List.of(), 0));
        }
        return contenders;
    }

    /** With the readings it has three more forms of the rivals. */
    public Study comparison(long seed, Catalog catalog, boolean readings) {
        List<Contender> contenders = papersAlgorithms();
        contenders.add(strategy(FAST, STEP_SIZE, Cell.RESOLUTION));
        contenders.add(strategy(SHIPPED_CMA, STEP_SIZE, 0));
        if (this != PAPER) {
            contenders.add(new Contender(
                    SHIPPED_SMS, SHIPPED_SMS, new TreeMap<>(OPERATORS), 0, this == FULL ? List.of(11) : List.of(), 0));
        }
        if (readings) {
            contenders.add(new Contender(
                    UNBOUNDED_NSGA, Definitions.UNBOUNDED_NSGA2.name(), new TreeMap<>(), WIDE_BOX, List.of(), 0));
            contenders.add(new Contender(
                    GENERATIONAL,
                    ELITIST,
                    new TreeMap<>(Map.of("sigma", "0.2", "steadyState", "false")),
                    WIDE_BOX,
                    List.of(),
                    0));
            contenders.add(new Contender(
                    ADAPTIVE,
                    ELITIST,
                    new TreeMap<>(Map.of("sigma", "0.2", "referencePoint", "none")),
                    WIDE_BOX,
                    List.of(),
                    0));
        }
        Stream<String> names = this == QUICK
                ? Stream.of("bi-sphere_5")
                : Stream.of("bi-sphere", "elli-one", "cigtab-sep-1", "elli-two")
                        .flatMap(name -> Stream.of(name + "_5", name + "_10"));
        return new StudyRequest(
                        seed,
                        comparisonRuns,
                        BUDGET + "n",
                        this == QUICK ? List.of(11) : List.of(11, KERNELS),
                        contenders,
                        entries(names, 0, 1))
                .resolve(catalog, false);
    }

    private static Contender strategy(String name, Map<String, String> properties, double stopGap) {
        return new Contender(name, name, new TreeMap<>(properties), WIDE_BOX, List.of(), stopGap);
    }

    private static List<StudyRequest.Entry> entries(Stream<String> names, double lower, double upper) {
        return names.map(name -> new StudyRequest.Entry(name, List.of(), new Region(List.of(lower), List.of(upper))))
                .toList();
    }
}
