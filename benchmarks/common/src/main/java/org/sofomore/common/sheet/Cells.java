package org.sofomore.common.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
        String[] fields = StringUtils.stripAll(fields(ascii(text), delimiter), " \t\u200B\uFEFF\"");
        int end = fields.length;
        while (end > 0 && fields[end - 1].isEmpty()) {
            end--;
        }
        return Arrays.asList(fields).subList(0, end);
    }

    /** Replaces the minus sign and the non-breaking spaces by the characters that they look like. */
    static String ascii(String text) {
        return StringUtils.replaceChars(text, "\u2212\u00A0\u202F", "-  ");
    }

    private static String[] fields(String text, char delimiter) {
        if (delimiter == BLANKS) {
            return StringUtils.split(text, " \t");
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
