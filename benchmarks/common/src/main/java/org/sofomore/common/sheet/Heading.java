package org.sofomore.common.sheet;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column holds, as other programs head it. The first constant that matches a heading applies. */
public enum Heading {
    OBJECTIVE("(?:f|obj|objective|obj_fn|values)[ _]?\\d{1,4}"),
    /** Optuna sorts these by the alphabet, so their order says nothing. */
    NAMED_OBJECTIVE("values_.+"),
    VARIABLE("(?:x|var|variable)[ _]?\\d{1,6}"),
    /** Neither an objective nor a constraint. */
    OTHER("params_.*|index|id|%?eval_id|number|trial|evaluation|generation|iteration|nfe|rank.*"),
    /** A sum of violations, which is 0 for a feasible point. */
    VIOLATION("(?:(?:constraint|total|overall)[ _]?){0,2}violations?|cv"),
    /** A constraint that is met at 0 or below. */
    INEQUALITY("(?:g|nln_ineq_con)[ _]?\\d{0,6}|system_attrs_constraints"),
    EQUATION("(?:h|eq|nln_eq_con)[ _]?\\d{1,6}"),
    /** A constraint whose heading does not say when it is met. */
    CONSTRAINT("(?:c|con|cons|constr|ineq)[ _]?\\d{1,6}|.*(?:constraint|violation).*|constr.?viol"),
    STATUS("status|state"),
    FEASIBLE("(?:is[ _]?)?(?:feasible|valid|success)"),
    ALGORITHM("algorithm|algo|alg|method|optimi[sz]er|solver"),
    PROBLEM("problem|instance"),
    POPULATION("pop(?:ulation)?(?:[ _]?size)?"),
    RUN("set|run(?:[ _]?(?:id|no|number|index))?|rep(?:etition|licate|lication)?"),
    SEED("(?:random[ _]?)?seed"),
    UNKNOWN(".*");

    private final Pattern pattern;

    Heading(String pattern) {
        this.pattern = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    }

    static Heading of(String text) {
        return Stream.of(values())
                .filter(heading -> heading.pattern.matcher(text).matches())
                .findFirst()
                .orElseThrow();
    }
}
