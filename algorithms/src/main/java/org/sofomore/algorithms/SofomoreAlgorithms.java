package org.sofomore.algorithms;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.spi.AlgorithmProvider;
import org.moeaframework.problem.Problem;
import org.sofomore.algorithms.internal.rivals.ArMoea;
import org.sofomore.algorithms.internal.rivals.Ccmo;
import org.sofomore.algorithms.internal.rivals.Emcmo;
import org.sofomore.algorithms.internal.rivals.Imtcmo;
import org.sofomore.algorithms.internal.rivals.Pps;
import org.sofomore.algorithms.internal.rivals.ThetaDea;

/** Lets the MOEA Framework find the algorithms of this package by name. */
public final class SofomoreAlgorithms extends AlgorithmProvider {

    private final Map<String, Function<Problem, Configurable>> constructors =
            new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** Called by the framework's service loader. */
    public SofomoreAlgorithms() {
        constructors.put(ComoCmaEs.NAME, ComoCmaEs::new);
        constructors.put(FastComoCmaEs.FAST_NAME, FastComoCmaEs::new);
        constructors.put(HybridComoCmaEs.HYBRID_NAME, HybridComoCmaEs::new);
        constructors.put(ElitistMoCmaEs.NAME, ElitistMoCmaEs::new);
        constructors.put(FixedSmsEmoa.NAME, FixedSmsEmoa::new);
        constructors.put("CCMO", Ccmo::new);
        constructors.put("EMCMO", Emcmo::new);
        constructors.put("IMTCMO", Imtcmo::new);
        constructors.put("PPS", Pps::new);
        constructors.put("theta-DEA", ThetaDea::new);
        constructors.put("AR-MOEA", ArMoea::new);
    }

    /** Not a {@code RegisteredAlgorithmProvider}, which would bury the message that names a wrong property. */
    @Override
    public @Nullable Algorithm getAlgorithm(String name, TypedProperties properties, Problem problem) {
        Function<Problem, Configurable> constructor = constructors.get(name);
        if (constructor == null) {
            return null;
        }
        Configurable algorithm = constructor.apply(problem);
        // The framework's SampleGenerator writes fractions, which its own algorithms cut off.
        // A copy is read, since a property that has been read counts as one that the algorithm knows.
        TypedProperties copy = new TypedProperties();
        copy.addAll(properties);
        Stream.of("populationSize", "lambda", "iterations", "batchSize")
                .filter(key -> copy.getString(key, "").matches("\\d+\\.\\d*(E\\d)?"))
                .forEach(key -> properties.setInt(key, copy.getTruncatedInt(key)));
        algorithm.applyConfiguration(properties);
        return (Algorithm) algorithm;
    }

    @Override
    public Set<String> getDiagnosticToolAlgorithms() {
        return new TreeSet<>(constructors.keySet());
    }
}
