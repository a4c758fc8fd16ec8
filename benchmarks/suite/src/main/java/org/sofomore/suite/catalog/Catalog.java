package org.sofomore.suite.catalog;

import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.pso.OMOPSO;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.AlgorithmProvider;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.spi.ProviderNotFoundException;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Failures;
import org.sofomore.suite.io.Text;
import org.sofomore.suite.simulator.ProblemFile;
import org.sofomore.suite.simulator.Simulator;
import org.sofomore.suite.simulator.Variables;

/** Finds problems and algorithms by name: through the framework's providers, or as a class on the user's class path. */
public final class Catalog {
    public static final int DEFAULT_TIMEOUT = 60;

    private static final Pattern CLASS_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_$.]*");

    /** The problems that no provider lists. */
    private static final List<String> UNREGISTERED = List.of(
            "DTLZ1-7_3",
            "WFG1-9_3",
            "MaF1-15_3",
            "LSMOP1-9_3",
            "ZCAT1-20_3",
            "RE21-91",
            "Inverted_DTLZ1_3",
            "C1_DTLZ1-3_3",
            "C2_DTLZ2_3",
            "Convex_C2_DTLZ2_3",
            "C3_DTLZ1-4_3",
            "ZDT1-moved",
            "ZDT1-rotated",
            "DTLZ2_3-moved",
            "DTLZ2_3-rotated",
            "bbob-biobj_f01_i01_d10");

    private final Map<String, Path> files = new ConcurrentHashMap<>();

    private final URLClassLoader loader;
    private final ProblemFactory problems;
    private final AlgorithmFactory algorithms;

    private final int timeoutSeconds;

    public Catalog(List<Path> classpath) {
        this(classpath, DEFAULT_TIMEOUT);
    }

    /** The timeout is that of problem files which have none. */
    public Catalog(List<Path> classpath, int timeoutSeconds) {
        this.timeoutSeconds = timeoutSeconds;
        loader = new URLClassLoader(
                classpath.stream().map(Catalog::url).toArray(URL[]::new), Catalog.class.getClassLoader());
        // A factory looks for providers with the context class loader that it is created under.
        if (!classpath.isEmpty()) {
            Thread.currentThread().setContextClassLoader(loader);
        }
        problems = new ProblemFactory();
        algorithms = new AlgorithmFactory();
    }

    public int timeoutSeconds() {
        return timeoutSeconds;
    }

    private static URL url(Path entry) {
        BadInput.require(Files.exists(entry), "--classpath names " + entry + ", which does not exist");
        try {
            return entry.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new BadInput("--classpath cannot use " + entry + "; name a folder or a jar");
        }
    }

    public ClassLoader loader() {
        return loader;
    }

    public static boolean isFile(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".toml");
    }

    /** Says where the problem file of a name is. */
    public void locate(String name, String path) {
        files.put(name, Path.of(path));
    }

    public Problem problem(String name) {
        if (isFile(name)) {

            return new Simulator(ProblemFile.read(files.getOrDefault(name, Path.of(name)), timeoutSeconds));
        }
        try {
            return problems.getProblem(name);
        } catch (ProviderNotFoundException e) {
            Matcher sized = Sizes.SIZED.matcher(name);
            if (sized.matches()) {
                return Sizes.resized(problem(sized.group(1)), Integer.parseInt(sized.group(2)));
            }
            BadInput.require(
                    name.endsWith("_3") || !hasProblem(name + "_3"),
                    "The problem " + name + " needs its number of objectives; did you mean " + name + "_3?");
            Set<String> known = new TreeSet<>(problems.getAllRegisteredProblems());
            String suffix = name.replaceFirst("^[^_]*", "");
            problems.getAllDiagnosticToolProblems()
                    .forEach(other -> known.add(other.contains("-") ? other + suffix : other));
            known.add("bbob-biobj_f01_i01_d10");
            return instantiate(name, Problem.class).orElseThrow(() -> BadInput.unknown("problem", name, known));
        } catch (RuntimeException e) {
            throw new BadInput("Cannot create the problem " + name + ": " + Failures.describe(e));
        }
    }

    public boolean hasProblem(String name) {
        try {
            problem(name).close();
            return true;
        } catch (BadInput e) {
            return false;
        }
    }

    /** Those that can be named. A scalable one stands there once, with three objectives. */
    public List<String> problemNames() {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.addAll(problems.getAllRegisteredProblems());
        names.addAll(problems.getAllDiagnosticToolProblems());
        names.removeIf(name -> name.matches("(?i)(DTLZ|WFG|MaF|LSMOP|ZCAT)\\d+_\\d+"));
        UNREGISTERED.forEach(range -> Ranges.expand(range, this).forEach(names::add));
        return names.stream().filter(this::hasProblem).toList();
    }

    public Set<String> algorithmNames() {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.addAll(algorithms.getAllDiagnosticToolAlgorithms());
        names.addAll(List.of("NSGAII", "MO-CMA-ES"));
        return names;
    }

    /** The digests of the user's classes that make up a problem. */
    public Map<String, String> classesOf(Problem problem) {
        return ClassFiles.digests(loader, List.of(problem.getClass().getName()));
    }

    /** The same for an algorithm, which is a class or comes from one of the user's providers. */
    public Map<String, String> classesOf(String algorithm) {
        List<String> roots = new ArrayList<>(List.of(algorithm));
        for (AlgorithmProvider provider : algorithms) {
            if (provider.getClass().getClassLoader() == loader && provides(provider, algorithm)) {
                roots.add(provider.getClass().getName());
            }
        }
        return ClassFiles.digests(loader, roots);
    }

    private boolean provides(AlgorithmProvider provider, String name) {
        try {
            return provider.getAlgorithm(name, new TypedProperties(), problem("ZDT1")) != null;
        } catch (RuntimeException e) {
            // The provider knows the name, although it cannot build the algorithm for this problem.
            return true;
        }
    }

    /** What is wrong with the framework's algorithm of this name, if it is not the one of the literature. */
    public static Optional<String> flaw(String name) {
        return Optional.ofNullable(
                switch (name.toUpperCase(Locale.ROOT).replace("-", "")) {
                    case "SMSEMOA" ->
                        "the framework's SMS-EMOA computes wrong hypervolume contributions; Fixed-SMS-EMOA is the corrected one";
                    case "MOCMAES", "CMAES" ->
                        "the framework's MO-CMA-ES is a single Gaussian; Elitist-MO-CMA-ES is the algorithm that the literature means";
                    default -> null;
                });
    }

    /** The reference set that a user's own provider gives, for minimisation. The framework's sets are not trusted. */
    public List<double[]> providedFront(String name, Problem problem) {
        NondominatedPopulation set = isFile(name) || isBuiltIn(problem) ? null : problems.getReferenceSet(name);
        Solution probe = problem.newSolution();
        return set == null
                ? List.of()
                : set.asList().stream()
                        .map(point -> {
                            probe.setObjectiveValues(point.getObjectiveValues());
                            return probe.getCanonicalObjectiveValues();
                        })
                        .toList();
    }

    /** Whether the problem is the framework's or ours, and not a user's. */
    public static boolean isBuiltIn(Problem problem) {
        return problem.getClass().getName().matches("org\\.(moeaframework|sofomore\\.problems)\\..*");
    }

    /**
     * Creates an algorithm. It must know every one of the user's properties; the offered ones it may ignore.
     *
     * @param properties afterwards tells which properties the algorithm looked at
     */
    public Algorithm algorithm(String name, Problem problem, Map<String, String> given, TypedProperties properties) {
        given.forEach(properties::setString);
        Stream.of("initialLower", "initialUpper")
                .filter(properties::contains)
                .forEach(key -> translate(properties, key, problem));
        properties.clearAccessedProperties();
        Algorithm algorithm;
        try {
            algorithm = create(name, problem, properties);
        } catch (RuntimeException e) {
            throw e instanceof BadInput input
                    ? input
                    : new BadInput(name + " on " + problem.getName() + ": " + blame(name, problem, given, properties)
                            + Failures.describe(e));
        }
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        known.addAll(properties.getAccessedProperties());
        for (String key : given.keySet()) {
            if (!known.contains(key)) {
                throw BadInput.unknown("property of " + name, key, known);
            }
            boolean truncated = algorithm instanceof Configurable configurable
                    && configurable.getConfiguration().getString(key, "").matches("\\d+")
                    && given.get(key).matches("\\d*\\.\\d*[1-9]\\d*");
            BadInput.require(!truncated, key + " must be a whole number, not " + given.get(key));
        }
        if (algorithm instanceof OMOPSO swarm) {
            swarm.addExtension(new MutationSchedule(swarm));
        }
        return algorithm;
    }

    /** A start region is given in the user's units, and the algorithm must get it in those that it sees. */
    private static void translate(TypedProperties properties, String key, Problem problem) {
        String[] words = properties.getString(key).split(",", -1);
        Solution solution = problem.newSolution();
        int count = solution.getNumberOfVariables();
        if ((words.length == 1 || words.length == count)
                && Stream.of(words).map(String::strip).allMatch(NumberUtils::isCreatable)) {
            double[] given = IntStream.range(0, count)
                    .mapToDouble(i -> Double.parseDouble(words[i % words.length]))
                    .toArray();
            double[] seen = IntStream.range(0, count)
                    .mapToDouble(i -> Variables.seen(solution.getVariable(i), given[i]))
                    .toArray();
            if (!Arrays.equals(given, seen)) {
                properties.setDoubleArray(key, seen);
            }
        }
    }

    /** The framework's errors do not always name the property, so this finds the one without which all is well. */
    private String blame(String name, Problem problem, Map<String, String> given, TypedProperties properties) {
        return given.keySet().stream()
                .filter(key -> works(name, problem, properties, key))
                .findFirst()
                .map(key -> "correct " + key + "=" + Text.excerpt(properties.getString(key)) + ": ")
                .orElse("");
    }

    private boolean works(String name, Problem problem, TypedProperties properties, String without) {
        TypedProperties others = new TypedProperties();
        others.addAll(properties);
        others.remove(without);
        try {
            create(name, problem, others);
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }

    private Algorithm create(String name, Problem problem, TypedProperties properties) {
        try {
            return algorithms.getAlgorithm(name, properties, problem);
        } catch (ProviderNotFoundException e) {
            Set<String> known = algorithmNames();
            Algorithm algorithm = instantiate(name, Algorithm.class, problem)
                    .orElseThrow(() -> BadInput.unknown("algorithm", name, known));
            if (algorithm instanceof Configurable configurable) {
                configurable.applyConfiguration(properties);
            }
            return algorithm;
        }
    }

    private <T> Optional<T> instantiate(String name, Class<T> type, Problem... argument) {
        if (!CLASS_NAME.matcher(name).matches()) {
            return Optional.empty();
        }
        try {
            Class<? extends T> found = Class.forName(name, false, loader).asSubclass(type);
            return Optional.of(
                    argument.length == 0
                            ? found.getConstructor().newInstance()
                            : found.getConstructor(Problem.class).newInstance(argument[0]));
        } catch (ClassNotFoundException e) {
            BadInput.require(
                    !name.contains("."), "There is no class " + name + "; name its folder or jar with --classpath");
            return Optional.empty();
        } catch (InvocationTargetException | LinkageError e) {
            throw new BadInput("Cannot create " + name + ": " + Failures.describe(e));
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new BadInput(name + " must be a public " + type.getSimpleName()
                    + " with a public constructor that takes " + (argument.length == 0 ? "nothing" : "a Problem"));
        }
    }
}
