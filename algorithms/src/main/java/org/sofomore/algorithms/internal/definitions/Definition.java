package org.sofomore.algorithms.internal.definitions;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.DefaultAlgorithms;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.configuration.ConfigurationException;
import org.moeaframework.core.spi.AlgorithmProvider;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.sofomore.algorithms.internal.rivals.Lattice;

/**
 * All that is known of an algorithm. {@link Definitions} finds one by name.
 *
 * @param check how it was checked against its paper
 * @param revision any change to its runs raises this, so that a study never mixes them with earlier ones
 * @param providedAs its name in its provider, where the framework has taken the published one
 * @param shipped whether it is the framework's own, with none of our corrections
 * @param type the framework's class of this name. A user's subclass of it is sized in the same way.
 * @param published its paper's values of properties, where the class has other defaults
 * @param onLattice whether it has a member for each direction of a lattice
 * @param unbounded whether it takes its steps from its start region, so that it needs no bounds
 * @param platemoProperties those that make it PlatEMO's algorithm of this name, or null if it cannot be that
 * @param unconstrainedInPlatemo whether PlatEMO's ignores constraints, although ours does not
 */
@RecordBuilder
public record Definition(
        List<String> names,
        String paper,
        String check,
        int revision,
        Source source,
        String providedAs,
        boolean shipped,
        @Nullable Class<?> type,
        @Nullable Constructor constructor,
        Map<String, String> published,
        Sizing sizing,
        boolean onLattice,
        boolean unbounded,
        Result result,
        List<Dependence> dependences,
        List<Limit> limits,
        @Nullable Map<String, String> platemoProperties,
        boolean unconstrainedInPlatemo)
        implements DefinitionBuilder.With {
    /** Whose code it is. */
    public enum Source {
        /** The framework's. Its saved state leaves parts out. */
        FRAMEWORK,
        /** A rival that is written here. */
        RIVAL,
        /** Built on our core, which copes with maximised objectives, tiny ones and NaN by itself. */
        CORE,
        /** A class of the user's. */
        USER,
        /** Another process. */
        PROGRAM
    }

    /** How it chooses its result. */
    public enum Result {
        POPULATION("its population, or an archive of that size"),
        ALL_POINTS("the best of all points that it evaluated"),
        EPSILON_BOXES("one point in each box of width epsilon"),
        LAST_GENERATION("its last generation"),
        FEW("a few points, since it does not keep a front");

        public final String words;

        Result(String words) {
            this.words = words;
        }
    }

    /** What its results depend on, although the problem stays the same. */
    public enum Dependence {
        /** It adds or compares values of different objectives, or has a grid in absolute units. */
        UNITS("the objectives' units"),
        /** It normalises, but gives up on an objective whose extent is tiny beside the others'. */
        TINY_UNITS("the objectives' units, if one is tiny"),
        /** It measures from the point at which all objectives are 0. */
        ORIGIN("the objectives' origin");

        public final String words;

        Dependence(String words) {
            this.words = words;
        }
    }

    /** The problems that it is refused on. */
    public enum Limit {
        REAL_VARIABLES("real variables only", problem -> problem.isType(RealVariable.class)),
        NO_CONSTRAINTS("no constraints", problem -> problem.getNumberOfConstraints() == 0);

        public final String words;

        @SuppressWarnings("ImmutableEnumChecker")
        private final Predicate<Problem> allows;

        Limit(String words, Predicate<Problem> allows) {
            this.words = words;
            this.allows = allows;
        }
    }

    /** Makes and configures it, where no provider's algorithm will do. */
    public interface Constructor {
        Algorithm create(Problem problem, TypedProperties properties);
    }

    /** One of the framework's, with the usual values. */
    static Definition of(String... names) {
        return DefinitionBuilder.builder()
                .names(List.of(names))
                .paper("")
                .check("")
                .revision(1)
                .source(Source.FRAMEWORK)
                .providedAs(names[0])
                .published(Map.of())
                .sizing(Sizing.POPULATION)
                .result(Result.POPULATION)
                .dependences(List.of())
                .limits(List.of())
                .build();
    }

    <T extends Algorithm & Configurable> Definition builtBy(Function<Problem, T> own) {
        return withConstructor((problem, properties) -> {
            T algorithm = own.apply(problem);
            algorithm.applyConfiguration(properties);
            return algorithm;
        });
    }

    Definition dependsOn(Dependence... kinds) {
        return withDependences(List.of(kinds));
    }

    Definition takes(Limit limit) {
        return withLimits(List.of(limit));
    }

    /** The framework's own algorithm of this name. Only its size is set as ours is. */
    Definition asShipped() {
        return withNames(names.stream().map(name -> Definitions.SHIPPED + name).toList())
                .withShipped(true)
                .withSource(Source.FRAMEWORK)
                .withConstructor(null)
                .withPublished(Map.of())
                .withOnLattice(false)
                .withPlatemoProperties(null)
                .withPaper(paper + ", as the MOEA Framework ships it")
                .withCheck("in no way, since nothing in it is corrected");
    }

    public String name() {
        return names.get(0);
    }

    /** Whether it can be PlatEMO's on a problem with or without constraints. */
    public boolean isPlatemos(boolean constrained) {
        return platemoProperties != null && !(constrained && unconstrainedInPlatemo);
    }

    /** The population that PlatEMO makes of a size: it rounds a lattice down. */
    public int platemoSize(int size, int objectives) {
        return onLattice && size > 0 && objectives > 1
                ? Lattice.atMost(size, objectives).getNumberOfReferencePoints(objectives)
                : size;
    }

    /** Whether it is one of the three COMO algorithms, and so no rival. */
    public boolean isOurs() {
        return source == Source.CORE && name().endsWith("COMO-CMA-ES");
    }

    public void requireFit(String name, Problem problem) {
        for (Limit limit : limits) {
            if (!limit.allows.test(problem)) {
                throw new ConfigurationException(name + " takes " + limit.words + ", so it cannot run on "
                        + problem.getName() + "; choose another algorithm");
            }
        }
    }

    /** Sets the properties that give it so many members. Those that the user has given stay. */
    public void size(TypedProperties properties, Predicate<String> isGiven, int members, int objectives) {
        TypedProperties sized = new TypedProperties();
        sized.addAll(properties);
        sizing.apply(sized, members, objectives);
        sized.keySet().stream()
                .filter(isGiven.negate())
                .forEach(key -> properties.setString(key, sized.getString(key)));
    }

    /**
     * Each run needs its own transform. It does not scale the objectives if the user has given a property in their
     * units.
     */
    public ObjectiveTransform newTransform(Problem problem, Predicate<String> isGiven) {
        return new ObjectiveTransform(
                problem,
                source != Source.CORE && !shipped,
                !isGiven.test("epsilon") && !isGiven.test("referencePoint"));
    }

    /**
     * Makes and configures it.
     *
     * @param ours the provider of the algorithms that are written here
     */
    public Algorithm create(AlgorithmProvider ours, Problem problem, TypedProperties properties) {
        if (constructor != null) {
            return constructor.create(problem, properties);
        }
        AlgorithmProvider provider = source == Source.FRAMEWORK ? new DefaultAlgorithms() : ours;
        return Objects.requireNonNull(provider.getAlgorithm(providedAs, properties, problem));
    }
}
