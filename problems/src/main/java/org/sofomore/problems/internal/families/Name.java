package org.sofomore.problems.internal.families;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A problem's name, with the suffixes that all families share, as in {@code WFG4_3_k4_n24-platemo}.
 *
 * @param positions the number after _k, or 0
 * @param variables the number after _n, or 0
 */
public record Name(String base, int positions, int variables, boolean platemo) {
    /** The suffix of PlatEMO's forms. */
    public static final String PLATEMO = "-platemo";

    /** Matches the number of objectives, as a group. */
    static final String OBJECTIVES = "_(\\d{1,4})";

    private static final int MOST_VARIABLES = 100_000;
    private static final Pattern FORM =
            Pattern.compile("(?is)(.*?)(?:_k(0*[1-9]\\d{0,5}))?(?:_n(0*[1-9]\\d{0,5}))?(-platemo)?");

    /** The groups of a pattern that a base has matched. */
    record Parts(MatchResult match) {
        int number(int group) {
            return Integer.parseInt(match.group(group));
        }

        boolean has(int group) {
            return match.group(group) != null;
        }

        /** The framework's names without a number have two. */
        int objectives(int group) {
            int objectives = has(group) ? number(group) : 2;
            require(objectives >= 2, "it needs at least 2 objectives");
            return objectives;
        }
    }

    public static Name of(String text) {
        Matcher whole = FORM.matcher(text);
        return whole.matches()
                ? new Name(whole.group(1), number(whole.group(2)), number(whole.group(3)), whole.group(4) != null)
                : new Name(text, 0, 0, false);
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    static void require(boolean condition, String remedy) {
        if (!condition) {
            throw new IllegalArgumentException(remedy);
        }
    }

    Optional<Parts> match(String pattern) {
        return Optional.of(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(base))
                .filter(Matcher::matches)
                .map(Parts::new);
    }

    /** The number of variables that it asks for, or else the usual one. */
    int variables(int usual, int least) {
        require(
                variables == 0 || (variables >= least && variables <= MOST_VARIABLES),
                "it needs at least " + least + " variables, and at most " + MOST_VARIABLES);
        return variables == 0 ? usual : variables;
    }

    public Name withVariables(int count) {
        return new Name(base, positions, count, platemo);
    }

    public Name withPlatemo(boolean form) {
        return new Name(base, positions, variables, form);
    }

    @Override
    public String toString() {
        return base
                + (positions > 0 ? "_k" + positions : "")
                + (variables > 0 ? "_n" + variables : "")
                + (platemo ? PLATEMO : "");
    }
}
