package org.sofomore.suite.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.problem.Problem;
import org.sofomore.problems.BbobBiobj;
import org.sofomore.problems.PaperProblem;
import org.sofomore.suite.catalog.Catalog;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Text;

/** A study as the user describes it, on the command line or in a file, before any name has been looked up. Problem files are relative to the folder. */
public record Request(
        long seed,
        int runs,
        String budget,
        List<Integer> populations,
        List<Contender> algorithms,
        List<Entry> problems,
        String baseline,
        Map<String, Double> bestKnown,
        Path folder) {
    private static final Pattern BUDGET = Pattern.compile("(\\d{1,10})(n?)");
    private static final Pattern SUITE = Pattern.compile(
            "(?i)bbob-biobj(?:_f(\\d{1,3})(?:-(\\d{1,3}))?)?(?:_i(\\d{1,3})(?:-(\\d{1,3}))?)?(?:_d(\\d{1,9}))?(_b100)?");
    private static final double REFERENCE_MARGIN = 0.1;

    /** A problem, or a range of the bbob-biobj suite. An empty reference or budget means the default. */
    public record Entry(String name, List<Double> reference, Region start, String budget) {}

    public Request(
            long seed,
            int runs,
            String budget,
            List<Integer> populations,
            List<Contender> algorithms,
            List<Entry> problems) {
        this(seed, runs, budget, populations, algorithms, problems, "", Map.of(), Path.of(""));
    }

    public Study resolve(Catalog catalog, boolean watchKernels) {
        BadInput.require(
                !algorithms.isEmpty() && !problems.isEmpty() && !populations.isEmpty(),
                "Name at least one algorithm, one problem and one population size, as in --algorithms COMO-CMA-ES,NSGAII --problems ZDT1");

        for (Contender contender : algorithms) {
            BadInput.require(
                    contender.label().matches("\\P{Cntrl}{1,100}")
                            && !contender.label().isBlank(),
                    "A label must be 1 to 100 characters on one line, not '" + Text.excerpt(contender.label()) + "'");
        }
        requireDistinct(algorithms.stream().map(Contender::label), "; give each a label of its own");
        Map<String, String> files = problems.stream()
                .map(Entry::name)
                .filter(Catalog::isFile)
                .distinct()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> folder.resolve(name)
                                .toAbsolutePath()
                                .normalize()
                                .toString()));
        files.forEach(catalog::locate);
        List<Task> tasks = problems.stream()
                .flatMap(entry -> expand(entry.name).flatMap(name -> tasks(catalog, name, entry).stream()))
                .toList();
        requireDistinct(tasks.stream().map(Task::title), "; remove one");
        Map<String, Double> known = new TreeMap<>();
        for (Task task : tasks) {
            Optional.ofNullable(bestKnown.get(
                            task.problem().toLowerCase(Locale.ROOT).replaceFirst("_b100$", "")))
                    .ifPresent(value -> known.put(task.problem(), value));
        }
        BadInput.require(
                bestKnown.isEmpty() || !known.isEmpty(),
                "The file of bestKnown names none of the study's problems; correct its first column");
        return new Study(seed, runs, algorithms, tasks, watchKernels, baseline, known, files);
    }

    private static void requireDistinct(Stream<String> names, String remedy) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.forEach(name -> BadInput.require(seen.add(name), name + " appears twice" + remedy));
    }

    private static Stream<String> expand(String name) {
        Matcher suite = SUITE.matcher(name);
        if (!suite.matches()) {
            return Stream.of(name);
        }
        int dimension = Integer.parseInt(Objects.requireNonNullElse(suite.group(5), "10"));
        return range(suite, 1, 55)
                .flatMap(function -> range(suite, 3, 1)
                        .map(instance -> String.format(
                                Locale.ROOT,
                                "bbob-biobj_f%02d_i%02d_d%02d%s",
                                function,
                                instance,
                                dimension,
                                suite.group(6) == null ? "" : "_b100")));
    }

    private static Stream<Integer> range(Matcher suite, int group, int defaultLast) {
        String first = suite.group(group);
        int from = first == null ? 1 : Integer.parseInt(first);
        int to = first == null
                ? defaultLast
                : Integer.parseInt(Objects.requireNonNullElse(suite.group(group + 1), first));
        BadInput.require(from <= to, "The range in " + suite.group() + " is empty; write the smaller number first");
        return IntStream.rangeClosed(from, to).boxed();
    }

    private List<Task> tasks(Catalog catalog, String name, Entry entry) {
        try (Problem problem = catalog.problem(name)) {
            BadInput.between("The number of objectives of " + name, problem.getNumberOfObjectives(), 1, 16);
            double[] own = problem instanceof PaperProblem paper
                    ? paper.referencePoint()
                    : problem instanceof BbobBiobj ? new double[] {1, 1} : new double[0];
            double[] stated = entry.reference.isEmpty() ? own : Objectives.numbers(entry.reference);
            double[] reference = stated.length > 0 ? stated : beyondReferenceSet(catalog, name);
            BadInput.require(
                    reference.length == problem.getNumberOfObjectives()
                            && Arrays.stream(reference).allMatch(Double::isFinite),
                    "The reference point of " + name + " must be " + problem.getNumberOfObjectives()
                            + " finite numbers");
            int evaluations = evaluations(entry.budget.isEmpty() ? budget : entry.budget, problem);
            return populations.stream()
                    .map(size -> {
                        BadInput.require(
                                evaluations >= size,
                                "A budget of " + evaluations + " cannot evaluate a population of " + size
                                        + "; raise it");
                        Task.Optimum optimum = problem instanceof PaperProblem paper && Arrays.equals(reference, own)
                                ? new Task.Optimum(
                                        size == Task.OWN ? paper.frontHypervolume() : paper.optimalHypervolume(size),
                                        paper.frontHypervolume())
                                : null;
                        return new Task(
                                name,
                                size,
                                evaluations,
                                Arrays.stream(reference).boxed().toList(),
                                stated.length > 0,
                                entry.start.equals(Region.BOUNDS) ? Region.usualFor(problem) : entry.start,
                                optimum);
                    })
                    .toList();
        }
    }

    private static double[] beyondReferenceSet(Catalog catalog, String name) {
        ProblemFacts facts = ProblemFacts.of(catalog, name);
        BadInput.require(
                facts.referenceSet().length > 0,
                name
                        + " has no reference set to take a reference point from; give one with --reference, or as reference in a study file");
        return facts.flip(IntStream.range(0, facts.signs().length)
                .mapToObj(facts::range)
                .mapToDouble(range -> range.getMax()
                        + REFERENCE_MARGIN * (range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1))
                .toArray());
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
