package org.sofomore.suite.algorithm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.sofomore.algorithms.internal.rivals.Lattice;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.study.Region;

/**
 * All that the suite knows of an algorithm. {@link Definitions} finds one by name. The methods that return the
 * definition itself state its parts, and whatever is not stated has the usual value.
 */
public final class Definition {
    /** The defaults of PlatEMO's operators. An algorithm takes those that it knows. */
    public static final Map<String, String> PLATEMO_OPERATORS = Map.of(
            "sbx.rate",
            "1",
            "sbx.distributionIndex",
            "20",
            "sbx.swap",
            "true",
            "pm.distributionIndex",
            "20",
            "de.crossoverRate",
            "1",
            "de.stepSize",
            "0.5");

    private final List<String> names;
    private final List<Correction> corrections = new ArrayList<>();
    private final Set<Dependence> dependences = EnumSet.noneOf(Dependence.class);
    private final Set<Limit> limits = EnumSet.noneOf(Limit.class);
    private final Map<String, String> published = new TreeMap<>();
    private String paper = "";
    private String check = "";
    private String flaw = "";
    private Source source = Source.FRAMEWORK;
    private Result result = Result.POPULATION;
    private Sizing sizing = Sizing.POPULATION;
    private boolean onLattice;
    private @Nullable Map<String, String> inPlatemo;
    private @Nullable Class<?> type;
    private @Nullable Constructor constructor;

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

    /**
     * What decides whether a correction changes a run.
     *
     * @param population 0 if the algorithm has its own
     */
    public record Conditions(int objectives, int population, boolean maximised) {}

    /** A change to some of its runs, which raises its revision by one. The fault is that of the runs before it. */
    public record Correction(String fault, Predicate<Conditions> touches) {}

    /** Makes and configures it, where no provider's algorithm will do. */
    interface Constructor {
        Algorithm create(Problem problem, TypedProperties properties, Region start);
    }

    Definition(String... names) {
        this.names = List.of(names);
    }

    Definition from(Source whose) {
        source = whose;
        return this;
    }

    Definition paper(String reference) {
        paper = reference;
        return this;
    }

    Definition checked(String how) {
        check = how;
        return this;
    }

    Definition flawed(String why) {
        flaw = why;
        return this;
    }

    /** The framework's class of this name. A user's subclass of it is sized in the same way. */
    Definition type(Class<?> stock) {
        type = stock;
        return this;
    }

    Definition builtBy(Constructor own) {
        constructor = own;
        return this;
    }

    <T extends Algorithm & Configurable> Definition builtBy(Function<Problem, T> own) {
        return builtBy((problem, properties, start) -> {
            T algorithm = own.apply(problem);
            algorithm.applyConfiguration(properties);
            return algorithm;
        });
    }

    /** Its paper's value of a property, which the user may override. */
    Definition published(String property, Object value) {
        published.put(property, value.toString());
        return this;
    }

    Definition sizedBy(Sizing other) {
        sizing = other;
        return this;
    }

    /** It has a member for each direction of a lattice. */
    Definition onLattice() {
        onLattice = true;
        return this;
    }

    /** With these properties and PlatEMO's operators, it is PlatEMO's algorithm of this name. */
    Definition asInPlatemo(Map<String, String> properties) {
        inPlatemo = properties;
        return this;
    }

    Definition asInPlatemo() {
        return asInPlatemo(Map.of());
    }

    Definition returns(Result kind) {
        result = kind;
        return this;
    }

    Definition dependsOn(Dependence... kinds) {
        Collections.addAll(dependences, kinds);
        return this;
    }

    Definition takes(Limit limit) {
        limits.add(limit);
        return this;
    }

    /** Corrections are stated in the order of their releases. */
    Definition corrected(Correction correction) {
        corrections.add(correction);
        return this;
    }

    Definition corrected(String fault) {
        return corrected(new Correction(fault, conditions -> true));
    }

    public String name() {
        return names.get(0);
    }

    public List<String> names() {
        return names;
    }

    public String paper() {
        return paper;
    }

    /** How it was checked against its paper. */
    public String check() {
        return check;
    }

    /** Why it is not the algorithm that the literature means by its name. */
    public Optional<String> flaw() {
        return Optional.of(flaw).filter(text -> !text.isEmpty());
    }

    public Source source() {
        return source;
    }

    public Result result() {
        return result;
    }

    public Set<Dependence> dependences() {
        return Collections.unmodifiableSet(dependences);
    }

    public Set<Limit> limits() {
        return Collections.unmodifiableSet(limits);
    }

    /** The properties that make it PlatEMO's algorithm of this name. None if it cannot be that. */
    public Optional<Map<String, String>> platemoProperties() {
        return Optional.ofNullable(inPlatemo);
    }

    /** The population that PlatEMO makes of a size: it rounds a lattice down. */
    public int platemoSize(int size, int objectives) {
        return onLattice && size > 0 && objectives > 1
                ? Lattice.atMost(size, objectives).getNumberOfReferencePoints(objectives)
                : size;
    }

    /** Starts at 1. */
    public int revision() {
        return 1 + corrections.size();
    }

    /** What is wrong with a run of some revision. Nothing is, if it would be the same today. */
    public List<String> faultsOf(int revision, Conditions conditions) {
        return corrections.stream()
                .skip(Math.max(0, revision - 1))
                .filter(correction -> correction.touches.test(conditions))
                .map(Correction::fault)
                .toList();
    }

    void requireFit(String name, Problem problem) {
        limits.forEach(limit -> BadInput.require(
                limit.allows.test(problem),
                name + " takes " + limit.words + ", so it cannot run on " + problem.getName()
                        + "; choose another algorithm"));
    }

    Map<String, String> published() {
        return published;
    }

    Sizing sizing() {
        return sizing;
    }

    Optional<Class<?>> type() {
        return Optional.ofNullable(type);
    }

    Optional<Constructor> constructor() {
        return Optional.ofNullable(constructor);
    }
}
