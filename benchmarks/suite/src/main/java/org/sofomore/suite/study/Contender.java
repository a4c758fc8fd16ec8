package org.sofomore.suite.study;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sofomore.suite.protocol.Pymoo;

/**
 * An algorithm with its settings, under the label that tables and figures show.
 *
 * @param box the half-width of the box that it gets on the paper's problems, 0 for their own, or {@link #START_BOX}
 * @param populations the population sizes at which it runs, or none for all
 * @param stopGap the convergence gap at which its runs end early, or 0
 * @param properties for an algorithm with a command, as JSON
 */
public record Contender(
        String label,
        String algorithm,
        SortedMap<String, String> properties,
        long box,
        List<Integer> populations,
        double stopGap,
        Origin origin) {
    /** The box that is the start region. */
    public static final long START_BOX = -1;

    public Contender {
        origin = Objects.requireNonNullElse(origin, Origin.PLAIN);
    }

    public Contender(
            String label,
            String algorithm,
            SortedMap<String, String> properties,
            long box,
            List<Integer> populations,
            double stopGap) {
        this(label, algorithm, properties, box, populations, stopGap, Origin.PLAIN);
    }

    @JsonIgnore
    public boolean isImported() {
        return !origin.results().isEmpty();
    }

    /** The label of its sweep, or else its own. */
    public String familyLabel() {
        return origin.family().isEmpty() ? label : origin.family();
    }

    public boolean hasCommand() {
        return !origin.command().isEmpty() || Pymoo.names(algorithm);
    }

    public static Contender of(String label, String algorithm, Map<String, String> properties) {
        return new Contender(label, algorithm, new TreeMap<>(properties), 0, List.of(), 0);
    }

    /** What decides its results, apart from the content of files. Where those lie may change. */
    public Contender settings() {
        return new Contender(
                label,
                algorithm,
                properties,
                box,
                populations,
                stopGap,
                new Origin(
                        Pymoo.names(algorithm) ? "" : origin.command(),
                        "",
                        origin.family(),
                        origin.swept(),
                        List.of()));
    }

    Contender countingFromZero(boolean fromZero) {
        return new Contender(
                label,
                algorithm,
                properties,
                box,
                populations,
                stopGap,
                new Origin(
                        origin.command(),
                        origin.results(),
                        origin.family(),
                        origin.swept(),
                        origin.files(),
                        fromZero ? true : null));
    }

    Contender labelled(String other) {
        return new Contender(other, algorithm, properties, box, populations, stopGap, origin);
    }

    public boolean enters(Task task) {
        return populations.isEmpty() || populations.contains(task.population());
    }
}
