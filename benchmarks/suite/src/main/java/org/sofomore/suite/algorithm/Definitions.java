package org.sofomore.suite.algorithm;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sofomore.algorithms.internal.rivals.Lattice;
import org.sofomore.suite.protocol.Pymoo;
import org.sofomore.suite.study.Contender;

/** Finds the definition of an algorithm. */
public final class Definitions {
    /** The framework's crowding distance skips a maximised objective, and other parts read it with the wrong sign. */
    static final Definition.Correction MAXIMISED =
            new Definition.Correction("it mishandled maximised objectives", Definition.Conditions::maximised);

    static final Definition.Correction LATTICE = new Definition.Correction(
            "it had more reference directions than its population asks for",
            run -> run.population() > 0
                    && run.objectives() > 1
                    && Lattice.atLeast(run.population(), run.objectives()).getNumberOfReferencePoints(run.objectives())
                            != Lattice.divisions(run.population(), run.objectives())
                                    .getNumberOfReferencePoints(run.objectives()));

    private static final List<Definition> LISTED = Stream.of(ProviderAlgorithms.all(), FrameworkAlgorithms.all())
            .flatMap(List::stream)
            .sorted(Comparator.comparing(Definition::name, String.CASE_INSENSITIVE_ORDER))
            .toList();

    /** One reading of the paper's NSGA-II. Stored studies know it by the name that its class once had. */
    public static final Definition UNBOUNDED_NSGA2 = new Definition("org.sofomore.suite.adapter.UnboundedNsga2")
            .builtBy(UnboundedNsga2::new)
            .corrected(MAXIMISED);

    private Definitions() {}

    public static List<Definition> listed() {
        return LISTED;
    }

    /** Any other name is taken for an algorithm of the user's. */
    public static Definition named(String name) {
        return Stream.concat(LISTED.stream(), Stream.of(UNBOUNDED_NSGA2))
                .filter(definition -> definition.names().stream().anyMatch(name::equalsIgnoreCase))
                .findFirst()
                .orElseGet(
                        () -> new Definition(name).from(Definition.Source.USER).corrected(MAXIMISED));
    }

    public static Definition of(Contender contender) {
        String name = contender.algorithm();
        return Pymoo.names(name)
                ? pymoo(name)
                : contender.hasCommand() || contender.isImported()
                        ? new Definition(name).from(Definition.Source.PROGRAM)
                        : named(name);
    }

    private static Definition pymoo(String name) {
        Definition definition = new Definition(name).from(Definition.Source.PROGRAM);
        return switch (name.substring(Pymoo.PREFIX.length()).toUpperCase(Locale.ROOT)) {
            case "NSGA3", "UNSGA3", "NSDER", "RVEA" -> definition.onLattice().corrected(LATTICE);
            case "MOEAD", "PARALLELMOEAD", "CTAEA" ->
                definition.onLattice().dependsOn(Definition.Dependence.UNITS).corrected(LATTICE);
            case "MOPSO_CD" ->
                definition.takes(Definition.Limit.NO_CONSTRAINTS).corrected("its swarm was taken for its result");
            default -> definition;
        };
    }

    /** The definition of the framework's class that a user's class extends most directly. */
    static Optional<Definition> extendedBy(Class<?> type) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(ancestor ->
                        LISTED.stream().filter(definition -> definition.type().equals(Optional.of(ancestor))))
                .findFirst();
    }
}
