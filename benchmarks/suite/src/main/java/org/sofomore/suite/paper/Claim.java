package org.sofomore.suite.paper;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.sofomore.suite.report.Table;

/**
 * A statement of the paper, what one reading of some runs measures, and the rule that decides between them.
 *
 * @param value the number behind the measurement, or for a claim about all settings in how many it is true
 */
record Claim(String statement, String measured, double value, String rule, Verdict verdict) {
    /** A stated number that is missed is still close within this factor, and so is a claim that is true in this share of the settings. */
    private static final double CLOSE_FACTOR = 3;

    private static final double CLOSE_SHARE = 0.8;

    enum Verdict {
        HOLDS,
        CLOSE,
        DEPENDS,
        FAILS,
        NOT_RUN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** A claim about one number, which is absent if the runs for it are, and infinite if it was never reached. */
    static Claim about(String statement, Optional<Double> value, String pattern, String rule, DoublePredicate test) {
        return value.map(number -> new Claim(
                        statement,
                        new Table.Value(number, pattern, "never reached").toString(),
                        number,
                        rule,
                        test.test(number) ? Verdict.HOLDS : Verdict.FAILS))
                .orElse(new Claim(statement, "", Double.NaN, rule, Verdict.NOT_RUN));
    }

    /** A claim that the paper's number is about right. */
    static Claim near(String statement, Optional<Double> value, String pattern, double stated, double factor) {
        return about(
                        statement,
                        value,
                        pattern,
                        String.format(Locale.ROOT, "Within a factor %s of %.0f", factor, stated),
                        number -> number >= stated / factor && number <= stated * factor)
                .closeTo(stated);
    }

    Claim closeTo(double stated) {
        return closeIf(value >= stated / CLOSE_FACTOR && value <= stated * CLOSE_FACTOR);
    }

    private Claim closeIf(boolean close) {
        return verdict == Verdict.FAILS && close ? new Claim(statement, measured, value, rule, Verdict.CLOSE) : this;
    }

    /** A claim about every setting that was run. */
    static Claim always(String statement, Map<String, Boolean> outcomes, String rule) {
        List<String> exceptions = outcomes.keySet().stream()
                .filter(setting -> Objects.equals(outcomes.get(setting), false))
                .toList();
        int count = outcomes.size() - exceptions.size();
        String measured = "True in " + count + " of " + outcomes.size() + " settings"
                + (exceptions.isEmpty() ? "" : "; not on " + String.join("; ", exceptions));
        return outcomes.isEmpty()
                ? new Claim(statement, "", Double.NaN, rule, Verdict.NOT_RUN)
                : new Claim(statement, measured, count, rule, exceptions.isEmpty() ? Verdict.HOLDS : Verdict.FAILS)
                        .closeIf(count >= CLOSE_SHARE * outcomes.size());
    }

    boolean holds() {
        return verdict == Verdict.HOLDS;
    }
}
