package org.sofomore.problems;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.problem.Problem;

/** The problems of the RE, MW and LIR-CMOP suites by name. The last two take a number of variables, as in MW1_n30. */
final class Suites {
    private static final Pattern CONSTRAINED = Pattern.compile("(MW|LIRCMOP)([1-9]|1[0-4])(?:_N(\\d{1,6}))?");
    private static final int LEAST_VARIABLES = 4;

    private Suites() {}

    static Stream<String> names() {
        return Stream.concat(
                Stream.of(Re.values()).map(Re::name),
                Stream.of("MW", "LIRCMOP")
                        .flatMap(family -> IntStream.rangeClosed(1, 14).mapToObj(i -> family + i)));
    }

    static Optional<Problem> problem(String typed) {
        String name = typed.toUpperCase(Locale.ROOT);
        Matcher parts = CONSTRAINED.matcher(name);
        if (!parts.matches()) {
            return Stream.of(Re.values())
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .map(Re::problem);
        }
        boolean mw = parts.group(1).equals("MW");
        int number = Integer.parseInt(parts.group(2));
        int variables =
                parts.group(3) != null ? Integer.parseInt(parts.group(3)) : mw ? Mw.VARIABLES : LirCmop.VARIABLES;
        if (variables < LEAST_VARIABLES) {
            throw new IllegalArgumentException("it needs at least " + LEAST_VARIABLES + " variables");
        }
        String shown = name.replace("_N", "_n");
        return Optional.of(
                mw ? new Mw(number).problem(shown, variables) : new LirCmop(number).problem(shown, variables));
    }

    /** RE's fronts are not known. */
    static Optional<List<double[]>> front(String name) {
        return Optional.of(CONSTRAINED.matcher(name.toUpperCase(Locale.ROOT)))
                .filter(Matcher::matches)
                .map(parts -> {
                    int number = Integer.parseInt(parts.group(2));
                    return parts.group(1).equals("MW") ? new Mw(number).front() : new LirCmop(number).front();
                });
    }
}
