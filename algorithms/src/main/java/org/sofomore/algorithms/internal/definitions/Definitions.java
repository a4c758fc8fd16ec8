package org.sofomore.algorithms.internal.definitions;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.moeaframework.core.configuration.ConfigurationException;

/** Finds the definition of an algorithm. */
public final class Definitions {
    /** Before a name, this asks for the framework's algorithm as it is shipped. */
    public static final String SHIPPED = "framework:";

    private static final List<Definition> PUBLISHED = Stream.of(ProviderAlgorithms.all(), FrameworkAlgorithms.all())
            .flatMap(List::stream)
            .sorted(Comparator.comparing(Definition::name, String.CASE_INSENSITIVE_ORDER))
            .toList();

    private static final List<Definition> AS_SHIPPED = FrameworkAlgorithms.shipped();

    private Definitions() {}

    /** The algorithms that run as published. */
    public static List<Definition> listed() {
        return PUBLISHED;
    }

    public static List<Definition> shipped() {
        return AS_SHIPPED;
    }

    /** None for a name that is neither ours nor the framework's. */
    public static Optional<Definition> find(String name) {
        Optional<Definition> found = among(PUBLISHED, name).or(() -> among(AS_SHIPPED, name));
        if (found.isEmpty() && among(AS_SHIPPED, SHIPPED + name).isPresent()) {
            throw new ConfigurationException(
                    "The framework's " + name + " is not the published algorithm, and there is no corrected one; name "
                            + SHIPPED + name + " to run it as it is shipped");
        }
        return found;
    }

    private static Optional<Definition> among(List<Definition> definitions, String name) {
        return definitions.stream()
                .filter(definition -> definition.names().stream().anyMatch(name::equalsIgnoreCase))
                .findFirst();
    }

    /** Any other name is taken for an algorithm of the user's. */
    public static Definition named(String name) {
        return find(name)
                .orElseGet(() ->
                        Definition.of(name).withSource(Definition.Source.USER).withRevision(2));
    }

    /** An algorithm that is another process, or whose results are imported. */
    public static Definition ofProgram(String name) {
        return Definition.of(name).withSource(Definition.Source.PROGRAM);
    }

    /** One of pymoo's, by the name of its class. */
    public static Definition ofPymoo(String name) {
        Definition definition = ofProgram(name);
        return switch (name.toUpperCase(Locale.ROOT)) {
            case "NSGA3", "UNSGA3", "NSDER", "RVEA" ->
                definition.withOnLattice(true).withRevision(2);
            case "MOEAD", "PARALLELMOEAD", "CTAEA" ->
                definition
                        .withOnLattice(true)
                        .dependsOn(Definition.Dependence.UNITS)
                        .withRevision(2);
            case "MOPSO_CD" -> definition.takes(Definition.Limit.NO_CONSTRAINTS).withRevision(2);
            default -> definition;
        };
    }

    /** The definition of the framework's class that a user's class extends most directly. */
    public static Optional<Definition> extendedBy(Class<?> type) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(ancestor -> Stream.concat(PUBLISHED.stream(), AS_SHIPPED.stream())
                        .filter(definition -> definition.type() == ancestor))
                .findFirst();
    }
}
