package org.sofomore.algorithms;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmProvider;
import org.moeaframework.problem.Problem;
import org.sofomore.algorithms.internal.definitions.Definition;
import org.sofomore.algorithms.internal.definitions.Definitions;

/**
 * Makes every name mean what it means in {@code sofomore compare}: the published algorithm.
 *
 * <pre>{@code
 * AlgorithmFactory.getInstance().addProvider(new PublishedAlgorithms());
 * Algorithm algorithm = AlgorithmFactory.getInstance().getAlgorithm("SMS-EMOA", problem);
 * }</pre>
 *
 * <p>A name with the prefix {@code framework:} gives the framework's algorithm as it is shipped. This provider is not
 * registered by itself, so an experiment that does not add it keeps the framework's meanings.
 */
public final class PublishedAlgorithms extends AlgorithmProvider {
    /** Creates the provider. */
    public PublishedAlgorithms() {}

    @Override
    public @Nullable Algorithm getAlgorithm(String name, TypedProperties properties, Problem problem) {
        Definition definition = Definitions.find(name).orElse(null);
        if (definition == null) {
            return null;
        }
        definition.requireFit(name, problem);
        if (definition.source() == Definition.Source.CORE) {
            return definition.create(new SofomoreAlgorithms(), problem, properties);
        }
        return definition.shipped()
                ? PublishedRival.create(definition, problem, properties, 0)
                : new PublishedRival(definition.name(), problem, properties);
    }

    @Override
    public Set<String> getDiagnosticToolAlgorithms() {
        return Definitions.listed().stream().map(Definition::name).collect(Collectors.toCollection(TreeSet::new));
    }
}
