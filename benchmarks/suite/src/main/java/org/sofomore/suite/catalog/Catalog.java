package org.sofomore.suite.catalog;

import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.AlgorithmProvider;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.spi.ProviderNotFoundException;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Failures;
import org.sofomore.suite.simulator.ProblemFile;
import org.sofomore.suite.simulator.Simulator;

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

    public AlgorithmFactory algorithms() {
        return algorithms;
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

    /** An instance of a class on the user's class path, if the name can be one. */
    public <T> Optional<T> instantiate(String name, Class<T> type, Problem... argument) {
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
