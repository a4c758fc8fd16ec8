package org.sofomore.common.sheet;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.Failable;

/** Cuts a line of a table into cells. */
final class Cells {
    /** Stands for any run of blanks and tabs. */
    static final char BLANKS = ' ';

    /**
     * All that comes before a comment. A # starts one after bare numbers, or before a blank. It is text in quotes, in a
     * label such as Run #1, and in a spreadsheet's error value.
     */
    private static final Pattern CONTENT = Pattern.compile(
            "[\\s\\d.eEdD+-]*+(?=#(?!N/A|NV|DIV/0!|VALUE!|NUM!|REF!|NAME\\?))|(?:[^#\"]++|\"[^\"]*+\"?|#(?=[^\\s#]))*+");

    private Cells() {}

    /** A line without its comment. Borg starts a comment with //, and a spreadsheet may put one in quotes. */
    static String content(String line) {
        Matcher content = CONTENT.matcher(line);
        return StringUtils.startsWithAny(line, "//", "\"# ") || !content.lookingAt() ? "" : content.group();
    }

    /** The fields, trimmed, without empty ones at the end. */
    static List<String> split(String text, char delimiter) {
        List<String> fields = Stream.of(fields(text.replace('\u2212', '-'), delimiter))
                .map(field -> StringUtils.strip(field, " \t\u00A0\u200B\uFEFF\""))
                .toList();
        int end = fields.size();
        while (end > 0 && fields.get(end - 1).isEmpty()) {
            end--;
        }
        return fields.subList(0, end);
    }

    private static String[] fields(String text, char delimiter) {
        if (delimiter == BLANKS) {
            return StringUtils.split(text, " \t\u00A0\u202F");
        } else if (text.indexOf('"') < 0) {
            return StringUtils.splitPreserveAllTokens(text, delimiter);
        }
        CSVFormat.Builder lenient =
                CSVFormat.DEFAULT.builder().setTrailingData(true).setLenientEof(true);
        CSVFormat format =
                lenient.setIgnoreSurroundingSpaces(true).setDelimiter(delimiter).get();
        return Failable.get(
                () -> CSVParser.parse(text, format).iterator().next().values());
    }
}
