package org.sofomore.common.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Text;

/** Reads the numbers of one file, with a decimal point or a decimal comma, and notices if that is ambiguous. */
final class Numbers {
    private static final Pattern PLAIN =
            Pattern.compile("[+-]?+(?:\\d++(?:[.,]\\d*+)?+|[.,]\\d++)(?:[eEdD][+-]?+\\d++)?+(?<!,)");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?+[1-9]\\d{0,2}+([.,' ])\\d{3}+(?:\\1\\d{3}+){0,8}+(?:(?!\\1)[.,]\\d++)?+");
    private static final Pattern SPECIAL = Pattern.compile("(?i)[+-]?+(?:inf(?:inity)?+|nan|∞)");

    /** The mark that, in this file's layout, may as well separate thousands. */
    private final char doubtful;

    private char mark;
    private String doubt = "";

    Numbers(char delimiter) {
        doubtful = delimiter == ';' ? '.' : ',';
    }

    static boolean isNumber(String field) {
        return Stream.of(PLAIN, GROUPED, SPECIAL)
                .anyMatch(form -> form.matcher(field).matches());
    }

    double parse(String field, int line) {
        Matcher grouped = GROUPED.matcher(field);
        if (!PLAIN.matcher(field).matches()) {
            if (grouped.matches()) {
                return Double.parseDouble(field.replace(grouped.group(1), "").replace(',', '.'));
            }
            BadInput.require(!field.isEmpty(), "a cell is empty; fill it or remove the row");
            BadInput.require(
                    isNumber(field),
                    "'" + Text.excerpt(field) + "' is not a number; correct it, or start the line with #");
            BadInput.require(!field.matches("(?i).?nan"), "NaN has no place in a front; remove the row");
            return field.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        char used = field.indexOf(',') >= 0 ? ',' : field.indexOf('.') >= 0 ? '.' : 0;
        if (used != 0) {
            BadInput.require(
                    mark == 0 || mark == used,
                    "decimal points and decimal commas are mixed; use one of them, without thousands separators");
            boolean unclear = used == doubtful && grouped.matches();
            doubt = !unclear ? "" : mark == 0 ? "line " + line + ": '" + field + "'" : doubt;
            mark = used;
        }
        double value = Double.parseDouble(StringUtils.replaceChars(field, ",dD", ".ee"));
        if (Double.isInfinite(value)) {
            throw new BadInput("'" + Text.excerpt(field) + "' is too large for a double; rescale the objective");
        }
        return value;
    }

    /** To be called at the end of the file. */
    void requireClarity(String file) {
        BadInput.require(
                doubt.isEmpty(),
                file + ", " + doubt
                        + " may hold a decimal mark or a thousands separator; save the file with commas between columns, decimal points and no separators");
    }
}
