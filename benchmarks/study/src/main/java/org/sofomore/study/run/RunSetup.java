package org.sofomore.study.run;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemWrapper;
import org.sofomore.algorithms.internal.definitions.ObjectiveTransform;
import org.sofomore.algorithms.internal.rivals.ClippingSbx;
import org.sofomore.common.algorithm.AlgorithmBuilder;
import org.sofomore.common.algorithm.AlgorithmInstance;
import org.sofomore.common.algorithm.Region;
import org.sofomore.common.catalog.Catalog;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Failures;
import org.sofomore.common.protocol.ExternalAlgorithm;
import org.sofomore.common.protocol.Pymoo;
import org.sofomore.common.simulator.BlackBox;
import org.sofomore.common.simulator.Objectives;
import org.sofomore.problems.internal.families.TestProblem;
import org.sofomore.study.description.Contender;
import org.sofomore.study.description.Study;
import org.sofomore.study.description.Task;

/** Sets a contender's run up so that all contenders meet the same conditions. */
final class RunSetup {
    /** The population that a program is told if each algorithm is to have its own. */
    private static final int USUAL_SIZE = 100;

    /** Larger populations are not tried out: what fails does so at a small size. */
    private static final int MOST_TRIED = 40;

    private RunSetup() {}

    static Problem problem(Catalog catalog, Contender contender, Task task) {
        Problem problem = catalog.problem(
                contender.box() <= 0
                        ? task.problem()
                        : catalog.known(task.problem())
                                .flatMap(known -> known.boxed(contender.box()))
                                .orElse(task.problem()));
        return contender.box() == Contender.START_BOX && !task.start().equals(Region.BOUNDS)
                ? task.start().reshape(problem, (part, whole) -> part)
                : problem;
    }

    static AlgorithmInstance algorithm(
            Catalog catalog, Study study, Contender contender, Task task, Problem problem, long seed) {
        Map<String, String> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        given.putAll(contender.properties());
        TypedProperties offered = new TypedProperties();
        offered.setInt("maxEvaluations", task.budget());
        if (!given.remove("referencePoint", "none") && task.referenceShown()) {
            offered.setDoubleArray("referencePoint", Objectives.numbers(task.reference()));
        }
        task.start().offer(offered);
        if (Catalog.isFile(task.problem())) {
            try (Problem program = catalog.problem(task.problem())) {
                BlackBox.of(program).description().ifPresent(stated -> offered.setBoolean("noisy", stated.noisy()));
            }
        }
        if (catalog.known(task.problem()).filter(TestProblem::isNoisy).isPresent()) {
            offered.setBoolean("noisy", true);
        }
        int size = study.followsPlatemo()
                ? contender.definition().platemoSize(task.population(), problem.getNumberOfObjectives())
                : task.population();
        if (contender.hasCommand()) {
            offered.setInt("populationSize", size == Task.OWN ? USUAL_SIZE : size);
            return AlgorithmInstance.ofProgram(
                    contender.definition(),
                    contender.label(),
                    problem,
                    offered,
                    seen -> program(study, contender, seen, offered, seed));
        }
        study.preset().properties().forEach(offered::setString);
        if (study.followsPlatemo()) {
            Optional.ofNullable(contender.definition().platemoProperties())
                    .ifPresent(own -> own.forEach(given::putIfAbsent));
            TypedProperties copy = new TypedProperties();
            copy.addAll(offered);
            String operator = build(catalog, contender, given, problem, copy, size, task, seed)
                    .settings()
                    .getOrDefault("operator", "");
            if (operator.matches("(.*\\+)?sbx(\\+.*)?")
                    && !contender.definition().shipped()) {
                given.putIfAbsent("operator", operator.replace("sbx", ClippingSbx.NAME));
            }
        }
        return build(catalog, contender, given, problem, offered, size, task, seed);
    }

    private static AlgorithmInstance build(
            Catalog catalog,
            Contender contender,
            Map<String, String> given,
            Problem problem,
            TypedProperties offered,
            int size,
            Task task,
            long seed) {
        AlgorithmBuilder builder = new AlgorithmBuilder(catalog, contender.algorithm(), given, problem);
        ObjectiveTransform transform = builder.newTransform();
        return builder.build(transform.around(problem), transform, offered, size, task.start(), seed);
    }

    private static ExternalAlgorithm program(
            Study study, Contender contender, Problem problem, TypedProperties offered, long seed) {
        Optional<Pymoo> pymoo = study.pymoo(contender);
        pymoo.ifPresent(python -> python.check(contender.algorithm(), problem, contender.properties(), offered));
        return pymoo.map(python ->
                        python.algorithm(contender.algorithm(), problem, contender.properties(), offered, seed))
                .orElseGet(() -> new ExternalAlgorithm(
                        problem, study.programOf(contender), Map.of(), contender.properties(), offered, seed));
    }

    /** Refuses what cannot be created, or cannot run at its size. The problem is not evaluated. */
    static void check(Catalog catalog, Study study, Contender contender, Task task, Problem problem) {
        Problem madeUp = new ProblemWrapper(problem) {
            @Override
            public void evaluate(Solution solution) {
                for (int j = 0; j < getNumberOfObjectives(); j++) {
                    solution.setObjectiveValue(j, PRNG.nextDouble());
                }
                solution.setConstraintValues(new double[getNumberOfConstraints()]);
            }
        };
        AlgorithmInstance instance = algorithm(catalog, study, contender, task, madeUp, 1);
        boolean tried = instance.canBeTried() && task.population() != Task.OWN && task.population() <= MOST_TRIED;
        try {
            for (int step = 0; tried && step < 3; step++) {
                instance.algorithm().step();
            }
        } catch (RuntimeException e) {
            throw new BadInput(contender.label() + " cannot run on " + task.title() + " (" + Failures.describe(e)
                    + "); choose a larger population, or own");
        }
    }
}
