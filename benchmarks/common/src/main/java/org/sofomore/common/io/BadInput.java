package org.sofomore.common.io;

import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** A mistake of the user's. The message is one line that names the cause and the remedy; the exit status is 2. */
public final class BadInput extends RuntimeException {
    public BadInput(String message) {
        super(message);
    }

    public static void require(boolean condition, String message) {
        if (!condition) {
            throw new BadInput(message);
        }
    }

    public static int between(String name, long value, int least, int greatest) {
        require(
                value >= least && value <= greatest,
                name + " must be between " + least + " and " + greatest + ", not " + value);
        return (int) value;
    }

    static BadInput unreadable(IOException cause) {
        return new BadInput("Cannot read " + Failures.describe(cause) + "; check the path");
    }

    /** For an unknown name, with the valid name that is nearest to it. */
    public static BadInput unknown(String what, String name, Collection<String> valid) {
        return new BadInput("Unknown " + what + " '" + Text.excerpt(name) + "'"
                + nearest(name, valid)
                        .map(near -> "; did you mean " + near + "?")
                        .orElse(""));
    }

    private static Optional<String> nearest(String name, Collection<String> valid) {
        String typed = Text.excerpt(name).toLowerCase(Locale.ROOT);
        return valid.stream()
                .sorted()
                .min(Comparator.comparing(candidate ->
                        LevenshteinDistance.getDefaultInstance().apply(typed, candidate.toLowerCase(Locale.ROOT))));
    }

    /** The same mistake, with the place where it was made. */
    public BadInput at(String place) {
        return new BadInput(place + ": " + getMessage());
    }
}
