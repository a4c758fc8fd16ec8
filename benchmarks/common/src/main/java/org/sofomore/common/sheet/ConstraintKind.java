package org.sofomore.common.sheet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Text;

/** When a constraint's value is met: at most, at least or about its threshold, within a tolerance. */
public record ConstraintKind(String relation, double tolerance, double threshold) {
    private static final Pattern FORM = Pattern.compile("(le|ge|eq)(?::(\\d*\\.?\\d+(?:e[+-]?\\d{1,2})?))?");

    /** No search meets an equation exactly. */
    private static final double EQUATION_TOLERANCE = 1e-4;

    public static ConstraintKind parse(String text) {
        Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        BadInput.require(
                parts.matches(),
                "A constraint's kind must be le, ge or eq, perhaps with a tolerance as in eq:0.001, not '"
                        + Text.excerpt(text) + "'");
        double usual = parts.group(1).equals("eq") ? EQUATION_TOLERANCE : 0;
        return new ConstraintKind(parts.group(1), NumberUtils.toDouble(parts.group(2), usual), 0);
    }

    /** One kind for each constraint, from one for all or one each; none if none is given. */
    public static List<ConstraintKind> parse(List<String> texts, int count) {
        BadInput.require(
                texts.isEmpty() || (count > 0 && (texts.size() == 1 || texts.size() == count)),
                "--constraint-kind has " + texts.size() + " kinds for " + count
                        + " constraints; give one for all, or one each");
        return IntStream.range(0, texts.isEmpty() ? 0 : count)
                .mapToObj(i -> parse(texts.get(i % texts.size())))
                .toList();
    }

    public Constraint create() {
        return switch (relation) {
            case "le" -> new LessThanOrEqual(threshold, tolerance);
            case "ge" -> new GreaterThanOrEqual(threshold, tolerance);
            default -> new Equal(threshold, tolerance);
        };
    }

    @Override
    public String toString() {
        return relation + ":" + text(tolerance) + (threshold == 0 ? "" : " at " + text(threshold));
    }

    private static String text(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
