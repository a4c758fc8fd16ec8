package org.sofomore.study.description;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.moeaframework.problem.Problem;
import org.sofomore.algorithms.HybridComoCmaEs;
import org.sofomore.algorithms.StrategyAlgorithm;
import org.sofomore.common.algorithm.Region;
import org.sofomore.common.catalog.Catalog;
import org.sofomore.common.catalog.Ranges;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Text;
import org.sofomore.common.simulator.Objectives;
import org.sofomore.problems.PaperProblem;
import org.sofomore.problems.internal.families.Name;
import org.sofomore.problems.internal.families.TestProblem;

/**
 * A study as the user describes it, on the command line or in a file, before any name has been looked up.  What is
 * empty or 0 has its default.
 *
 * @param file the study file, to whose folder all other files are relative
 */
@RecordBuilder
public record StudyRequest(
        long seed,
        int runs,
        String budget,
        List<Integer> populations,
        List<Contender> algorithms,
        List<Entry> problems,
        Presentation presentation,
        BestKnown bestKnown,
        @Nullable Path file,
        Preset preset,
        String result,
        boolean watchKernels)
        implements StudyRequestBuilder.With {
    /** So many points count of an algorithm that runs at its own size. */
    private static final int USUAL_POINTS = 100;

    private static final Pattern BUDGET = Pattern.compile("(\\d{1,10})(n?)");

    /** A problem, or a range of them. Whatever is empty has its default. */
    public record Entry(
            String name,
            List<Double> reference,
            Region start,
            String budget,
            List<Integer> variables,
            String referenceSet,
            List<Integer> populations,
            @Nullable String title) {
        public Entry(String name, List<Double> reference, Region start) {
            this(name, reference, start, "", List.of(), "", List.of(), null);
        }

        private Stream<String> names(Catalog catalog) {
            return Ranges.expand(name, catalog)
                    .flatMap(each -> variables.isEmpty()
                            ? Stream.of(each)
                            : variables.stream().map(size -> catalog.resized(each, size)));
        }
    }

    /** A request with nothing but names, and perhaps a reference point for all problems. */
    public static StudyRequest naming(List<String> algorithms, List<String> problems, List<Double> reference) {
        return new StudyRequest(
                1,
                0,
                "",
                List.of(),
                algorithms.stream()
                        .map(String::strip)
                        .map(name -> Contender.of(name, name, Map.of()))
                        .toList(),
                problems.stream()
                        .map(name -> new Entry(name.strip(), reference, Region.BOUNDS))
                        .toList(),
                Presentation.NONE,
                BestKnown.NONE,
                null,
                Preset.NONE,
                "",
                false);
    }

    private boolean followsPlatemo() {
        return preset == Preset.PLATEMO;
    }

    private Path folder() {
        return file == null ? Path.of("") : file.resolveSibling("");
    }

    public Study resolve(Catalog catalog) {
        return resolve(catalog, preset.population);
    }

    /**
     * Resolves the request as a part of a stored study, whose own settings stand in for those that the request
     * leaves out.
     */
    public Study resolve(Catalog catalog, Study stored) {
        Study study = withPreset(preset == Preset.NONE ? stored.preset() : preset)
                .withResult(StringUtils.defaultIfEmpty(result, stored.result()))
                .resolve(catalog, stored.defaultPopulation());
        return presentation.convention().isEmpty() ? study.withConvention(stored.convention()) : study;
    }

    /** The presets judge populations, as their sources do. */
    private String judged() {
        return !result.isEmpty() ? result : preset == Preset.NONE ? Study.ARCHIVE : Study.POPULATION;
    }

    private Study resolve(Catalog catalog, int defaultPopulation) {
        BadInput.require(
                !algorithms.isEmpty() && !problems.isEmpty(),
                "Name at least one algorithm and one problem, as in --algorithms COMO-CMA-ES,NSGAII --problems ZDT1");

        Map<String, String> files = new TreeMap<>();
        problems.stream().map(Entry::name).filter(Catalog::isFile).forEach(name -> files.put(name, absolute(name)));
        files.forEach(catalog::locate);
        if (file != null) {
            files.put(Study.FILE_KEY, file.toAbsolutePath().normalize().toString());
        }
        Map<String, String> titles = new TreeMap<>(presentation.titles());
        List<Task> tasks = new ArrayList<>();
        problems.forEach(entry -> entry.names(catalog).forEach(typed -> {
            Optional<String> difference =
                    followsPlatemo() ? catalog.known(typed).flatMap(TestProblem::platemoDifference) : Optional.empty();
            String name =
                    difference.isPresent() ? Name.of(typed).withPlatemo(true).toString() : typed;
            tasks.addAll(tasks(catalog, name, entry, defaultPopulation));
            Optional.ofNullable(entry.title)
                    .ifPresent(title -> titles.put(Study.problemKey(name), title.replace("{problem}", typed)));
            if (!entry.referenceSet.isEmpty()) {
                files.put(Study.referenceSetKey(name), absolute(entry.referenceSet.replace("{problem}", typed)));
            }
        }));
        requireDistinct(tasks.stream().map(Task::title), "; remove one");
        requireEffect(tasks, catalog);
        List<Contender> contenders = contenders(tasks, catalog);
        contenders.stream()
                .filter(contender -> contender.hasCommand()
                        || contender.isImported()
                        || !contender.origin().files().isEmpty())
                .forEach(contender -> files.put(Study.folderKey(contender), absolute("")));
        Map<String, Double> known =
                bestKnown.of(tasks.stream().map(Task::problem).toList(), catalog);
        BadInput.require(
                known.isEmpty()
                        || known.keySet().stream()
                                .anyMatch(name -> catalog.problem(name).getNumberOfObjectives() == 2),
                "bestKnown serves COCO's score, which needs a problem with two objectives; remove it");
        OptionalInt imported = contenders.stream()
                .flatMap(contender -> Stream.ofNullable(contender.origin().runs()))
                .mapToInt(List::size)
                .max();
        Study study = new Study(
                seed,
                runs > 0 ? runs : imported.orElse(preset.runs),
                contenders,
                tasks,
                watchKernels,
                "",
                known,
                files,
                followsPlatemo() ? Convention.PLATEMO : Convention.SOFOMORE,
                judged(),
                preset,
                defaultPopulation,
                titles,
                presentation.views());
        requireDistinct(
                study.problems().stream().map(study::titleOf),
                "; give each a title of its own, which may hold {problem}");
        return study.reported(presentation.baseline(), presentation.convention());
    }

    private List<Contender> contenders(List<Task> tasks, Catalog catalog) {
        List<Contender> contenders = algorithms.stream()
                .flatMap(contender -> contender.isImported()
                        ? ResultFiles.contenders(contender, tasks, folder(), runs)
                        : Stream.of(unbounded(contender, catalog)))
                .toList();
        for (Contender contender : contenders) {
            BadInput.require(
                    contender.label().matches("\\P{Cntrl}{1,100}")
                            && !contender.label().isBlank(),
                    "A label must be 1 to 100 characters on one line, not '" + Text.excerpt(contender.label()) + "'");
        }
        requireDistinct(contenders.stream().map(Contender::label), "; give each a label of its own");
        return contenders;
    }

    /** The paper's problems have no bounds, so under its preset an algorithm that needs none gets a very wide box. */
    private Contender unbounded(Contender contender, Catalog catalog) {
        if (preset != Preset.PAPER || contender.box() != 0) {
            return contender;
        }
        Class<?> type = catalog.classNamed(contender.algorithm()).orElse(Object.class);
        boolean strategy =
                StrategyAlgorithm.class.isAssignableFrom(type) && !HybridComoCmaEs.class.isAssignableFrom(type);
        return strategy || contender.definition().unbounded() ? contender.withBox(Preset.PAPERS_BOX) : contender;
    }

    private String absolute(String name) {
        return folder().resolve(name).toAbsolutePath().normalize().toString();
    }

    /** Refuses a key of an algorithm that no task would use. */
    private void requireEffect(List<Task> tasks, Catalog catalog) {
        for (Contender contender : algorithms) {
            BadInput.require(
                    contender.stopGap() == 0 || tasks.stream().anyMatch(task -> task.optimum() != null),
                    "The stopGap of " + contender.label()
                            + " needs one of the paper's problems at its own reference point; remove it");
            BadInput.require(
                    contender.box() <= 0
                            || tasks.stream()
                                    .map(task -> catalog.problem(task.problem()))
                                    .anyMatch(PaperProblem.class::isInstance),
                    "The box of " + contender.label()
                            + " applies to the paper's problems, and the study has none; remove it");
            BadInput.require(
                    contender.box() != Contender.START_BOX
                            || tasks.stream().anyMatch(task -> !task.start().equals(Region.BOUNDS)),
                    "The box of " + contender.label()
                            + " is the start region, and no problem has one; give initialLower and initialUpper");
        }
    }

    private static void requireDistinct(Stream<String> names, String remedy) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.forEach(name -> BadInput.require(seen.add(name), name + " appears twice" + remedy));
    }

    private List<Task> tasks(Catalog catalog, String name, Entry entry, int defaultPopulation) {
        try (Problem problem = catalog.problem(name)) {
            BadInput.between("The number of objectives of " + name, problem.getNumberOfObjectives(), 1, 16);
            Optional<TestProblem> known = catalog.known(name);
            double[] own = known.map(TestProblem::referencePoint).orElse(new double[0]);
            // Without one, the study's folder takes it from the front.
            double[] reference = entry.reference.isEmpty() ? own : Objectives.numbers(entry.reference);
            BadInput.require(
                    (reference.length == 0 || reference.length == problem.getNumberOfObjectives())
                            && Arrays.stream(reference).allMatch(Double::isFinite),
                    "The reference point of " + name + " must be " + problem.getNumberOfObjectives()
                            + " finite numbers");
            int evaluations = evaluations(StringUtils.firstNonEmpty(entry.budget, budget, preset.budget), problem);
            List<Integer> named = entry.populations.isEmpty() ? populations : entry.populations;
            Region start = !entry.start.equals(Region.BOUNDS)
                    ? entry.start
                    : preset == Preset.PAPER && problem instanceof PaperProblem
                            ? Preset.PAPERS_START
                            : Region.usualFor(problem);
            List<Double> shown = Arrays.stream(reference).boxed().toList();
            Optional<IntToDoubleFunction> best =
                    known.flatMap(TestProblem::optimum).filter(any -> Arrays.equals(reference, own));
            int ownPoints = named.isEmpty() || judged().equals(Study.ARCHIVE) ? USUAL_POINTS : Task.ALL;
            List<Task> tasks = new ArrayList<>();
            for (int size : named.isEmpty() ? List.of(defaultPopulation) : named) {
                BadInput.require(
                        evaluations >= size,
                        "A budget of " + evaluations + " cannot evaluate a population of " + size + "; raise it");
                BadInput.require(
                        size != Task.OWN || preset != Preset.PAPER,
                        "The paper counts evaluations per kernel, so its preset needs one population size for all; give a number in place of own");
                int points = size != Task.OWN ? size : ownPoints;
                Task.Optimum optimum = best.map(
                                of -> new Task.Optimum(of.applyAsDouble(points), of.applyAsDouble(Task.ALL)))
                        .orElse(null);
                tasks.add(new Task(name, size, points, evaluations, shown, !shown.isEmpty(), start, optimum));
            }
            return tasks;
        }
    }

    /** A population size as the user writes it. */
    public static int size(String text) {
        BadInput.require(
                text.matches("(?i)own|\\d{1,9}"),
                "A population must be a whole number or own, not '" + Text.excerpt(text) + "'");
        return text.equalsIgnoreCase("own")
                ? Task.OWN
                : BadInput.between("population", Integer.parseInt(text), 1, 100_000);
    }

    private static int evaluations(String budget, Problem problem) {
        Matcher parts = BUDGET.matcher(budget);
        BadInput.require(
                parts.matches(),
                "The budget must be a number of evaluations such as 20000, or 2000n for so many per variable, not '"
                        + Text.excerpt(budget) + "'");
        return BadInput.between(
                "The budget",
                Long.parseLong(parts.group(1)) * (parts.group(2).isEmpty() ? 1 : problem.getNumberOfVariables()),
                1,
                2_000_000_000);
    }
}
