package org.sofomore.common.algorithm;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.moeaframework.algorithm.AbstractEvolutionaryAlgorithm;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.DefaultAlgorithms;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.configuration.ConfigurationException;
import org.moeaframework.core.spi.ProviderNotFoundException;
import org.moeaframework.problem.Problem;
import org.sofomore.algorithms.SofomoreAlgorithms;
import org.sofomore.algorithms.internal.definitions.Definition;
import org.sofomore.algorithms.internal.definitions.Definitions;
import org.sofomore.algorithms.internal.definitions.ObjectiveTransform;
import org.sofomore.common.catalog.Catalog;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Failures;
import org.sofomore.common.io.Text;
import org.sofomore.common.simulator.Variables;

/** Builds an algorithm as its definition says, with the user's properties. Studies and solve both use it. */
public final class AlgorithmBuilder {
    /** The population size that leaves an algorithm its own. */
    public static final int OWN_SIZE = 0;

    private final Catalog catalog;
    private final String name;
    private final Problem problem;
    private final Definition definition;
    private final Map<String, String> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The algorithm must know every one of the given properties. The problem is never evaluated. */
    public AlgorithmBuilder(Catalog catalog, String name, Map<String, String> given, Problem problem) {
        this.catalog = catalog;
        this.name = name;
        this.problem = problem;
        this.given.putAll(given);
        definition = definitionOf(name);
        requireFit(definition, name, problem);
    }

    /** The definition of a name that the user has given. */
    public static Definition definitionOf(String algorithm) {
        try {
            return Definitions.named(algorithm);
        } catch (ConfigurationException e) {
            throw new BadInput(Failures.describe(e));
        }
    }

    static void requireFit(Definition definition, String name, Problem problem) {
        try {
            definition.requireFit(name, problem);
        } catch (ConfigurationException e) {
            throw new BadInput(Failures.describe(e));
        }
    }

    /** The names that can be given without a prefix, with those of the user's providers. */
    public static Set<String> names(Catalog catalog) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.addAll(catalog.algorithms().getAllDiagnosticToolAlgorithms());
        names.removeAll(new DefaultAlgorithms().getRegisteredAlgorithms());
        Definitions.listed().forEach(definition -> names.addAll(definition.names()));
        return names;
    }

    /** A transform has a state, so each run needs its own. */
    public ObjectiveTransform newTransform() {
        return definition.newTransform(problem, given::containsKey);
    }

    /**
     * Builds it with the framework's generator at the seed.
     *
     * @param seen the problem behind the transform
     * @param offered properties that it may ignore. Afterwards they hold all that it got, and tell which it looked at.
     * @param size its population, or {@link #OWN_SIZE}; the user's populationSize comes first
     */
    public AlgorithmInstance build(
            Problem seen, ObjectiveTransform transform, TypedProperties offered, int size, Region start, long seed) {
        definition.published().forEach(offered::setString);
        given.forEach(offered::setString);
        Stream.of("initialLower", "initialUpper").filter(offered::contains).forEach(key -> translate(offered, key));
        transform.convert(offered);
        // A first instance refuses wrong properties, and shows what a user's class extends.
        Algorithm specimen = create(seen, offered, Region.BOUNDS);
        requireKnown(specimen, offered);
        Definition kind = definition.source() == Definition.Source.USER
                ? Definitions.extendedBy(specimen.getClass()).orElse(definition)
                : definition;
        int members = given.containsKey("populationSize") ? offered.getTruncatedInt("populationSize") : size;
        if (members != OWN_SIZE) {
            kind.size(offered, given::containsKey, members, problem.getNumberOfObjectives());
        }
        PRNG.setSeed(seed);
        AlgorithmInstance instance = new AlgorithmInstance(
                started(seen, specimen, kind, offered, start), definition.source(), kind.result(), transform);
        Set<String> read = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        read.addAll(offered.getAccessedProperties());
        if (read.contains("referencePoint") && offered.contains("referencePoint")) {
            instance.takenReference = offered.getString("referencePoint");
        }
        instance.ownSize = definition.source() == Definition.Source.USER
                && members != OWN_SIZE
                && instance.populationSize() != members
                && Stream.of("populationSize", "swarmSize", "lambda")
                        .noneMatch(key -> read.contains(key) && offered.contains(key));
        return instance;
    }

    /**
     * An algorithm learns of a start region by its properties, its constructor, its initialization or its variables.
     */
    private Algorithm started(
            Problem seen, Algorithm specimen, Definition kind, TypedProperties properties, Region start) {
        if (start.equals(Region.BOUNDS)
                || properties.getAccessedProperties().contains("initialLower")
                || definition.result() == Definition.Result.LAST_GENERATION) {
            return create(seen, properties, start);
        }
        if (specimen instanceof AbstractEvolutionaryAlgorithm) {
            AbstractEvolutionaryAlgorithm algorithm = (AbstractEvolutionaryAlgorithm) create(seen, properties, start);
            start.sample(seen);
            algorithm.setInitialization(size ->
                    Stream.generate(() -> start.sample(seen)).limit(size).toArray(Solution[]::new));
            return algorithm;
        }
        BadInput.require(
                definition.source() == Definition.Source.FRAMEWORK
                        || (kind.type() == specimen.getClass() && kind.result() != Definition.Result.LAST_GENERATION),
                name
                        + " takes no start region; give its class the properties initialLower and initialUpper, or remove the region");
        return create(start.reshape(seen, StartingVariable::new), properties, start);
    }

    private void requireKnown(Algorithm specimen, TypedProperties properties) {
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        known.addAll(properties.getAccessedProperties());
        given.forEach((key, value) -> {
            if (!known.contains(key)) {
                throw BadInput.unknown("property of " + name, key, known);
            }
            boolean truncated = specimen instanceof Configurable configurable
                    && configurable.getConfiguration().getString(key, "").matches("\\d+")
                    && value.matches("\\d*\\.\\d*[1-9]\\d*");
            BadInput.require(!truncated, key + " must be a whole number, not " + value);
        });
    }

    /** A start region is given in the user's units, and the algorithm must get it in those that it sees. */
    private void translate(TypedProperties properties, String key) {
        String[] words = properties.getString(key).split(",", -1);
        Solution solution = problem.newSolution();
        int count = solution.getNumberOfVariables();
        if ((words.length == 1 || words.length == count)
                && Stream.of(words).map(String::strip).allMatch(NumberUtils::isCreatable)) {
            double[] natural = IntStream.range(0, count)
                    .mapToDouble(i -> Double.parseDouble(words[i % words.length]))
                    .toArray();
            double[] seen = IntStream.range(0, count)
                    .mapToDouble(i -> Variables.seen(solution.getVariable(i), natural[i]))
                    .toArray();
            if (!Arrays.equals(natural, seen)) {
                properties.setDoubleArray(key, seen);
            }
        }
    }

    private Algorithm create(Problem seen, TypedProperties properties, Region start) {
        properties.clearAccessedProperties();
        try {
            return construct(seen, properties, start);
        } catch (BadInput e) {
            throw e;
        } catch (RuntimeException e) {
            // The framework's errors do not always name the property, so this finds the one without which all is well.
            String blamed = given.keySet().stream()
                    .filter(key -> worksWithout(key, seen, properties))
                    .findFirst()
                    .map(key -> "correct " + key + "=" + Text.excerpt(properties.getString(key)) + ": ")
                    .orElse("");
            throw new BadInput(name + " on " + problem.getName() + ": " + blamed + Failures.describe(e));
        }
    }

    private boolean worksWithout(String key, Problem seen, TypedProperties properties) {
        TypedProperties others = new TypedProperties();
        others.addAll(properties);
        others.remove(key);
        try {
            construct(seen, others, Region.BOUNDS);
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }

    private Algorithm construct(Problem seen, TypedProperties properties, Region start) {
        if (definition.result() == Definition.Result.LAST_GENERATION) {
            return SingleGaussian.create(seen, properties, start);
        }
        if (definition.source() != Definition.Source.USER) {
            return definition.create(new SofomoreAlgorithms(), seen, properties);
        }
        try {
            return catalog.algorithms().getAlgorithm(name, properties, seen);
        } catch (ProviderNotFoundException e) {
            Algorithm algorithm =
                    catalog.instantiate(name, Algorithm.class, seen).orElseThrow(this::unknown);
            if (algorithm instanceof Configurable configurable) {
                configurable.applyConfiguration(properties);
            }
            return algorithm;
        }
    }

    private BadInput unknown() {
        boolean shipped = StringUtils.startsWithIgnoreCase(name, Definitions.SHIPPED);
        return BadInput.unknown(
                "algorithm",
                name,
                shipped ? Definitions.shipped().stream().map(Definition::name).toList() : names(catalog));
    }
}
