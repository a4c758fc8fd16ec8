package org.sofomore.suite.paper;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.sofomore.suite.report.Table;

/** A statement of the paper, what we measured, and the rule that decides between them. */
record Claim(String statement, String measured, String rule, Verdict verdict) {
    enum Verdict {
        HOLDS,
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
                        rule,
                        test.test(number) ? Verdict.HOLDS : Verdict.FAILS))
                .orElse(new Claim(statement, "", rule, Verdict.NOT_RUN));
    }

    /** A claim that the paper's number is about right. */
    static Claim near(String statement, Optional<Double> value, String pattern, double stated, double factor) {
        return about(
                statement,
                value,
                pattern,
                String.format(Locale.ROOT, "Within a factor %s of %.0f", factor, stated),
                number -> number >= stated / factor && number <= stated * factor);
    }

    /** A claim about every setting that was run. */
    static Claim always(String statement, Map<String, Boolean> outcomes, String rule) {
        List<String> exceptions = outcomes.keySet().stream()
                .filter(setting -> Objects.equals(outcomes.get(setting), false))
                .toList();
        String measured = "True in " + (outcomes.size() - exceptions.size()) + " of " + outcomes.size() + " settings"
                + (exceptions.isEmpty() ? "" : "; not on " + String.join("; ", exceptions));
        return outcomes.isEmpty()
                ? new Claim(statement, "", rule, Verdict.NOT_RUN)
                : new Claim(statement, measured, rule, exceptions.isEmpty() ? Verdict.HOLDS : Verdict.FAILS);
    }
}
