package org.sofomore.problems.internal.families;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Problems from one source, with their names, sizes, definitions and fronts. {@link Families} lists all. */
interface Family {
    /** Each problem once. One that can have any number of objectives has three. */
    Stream<String> names();

    /** Empty for a name of another family. An impossible size is an {@link IllegalArgumentException}. */
    Optional<TestProblem> find(Name name);

    /** The names that the pattern gives for the numbers from 1, such as MW%d. */
    static Stream<String> numbered(String pattern, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> String.format(Locale.ROOT, pattern, i));
    }
}
