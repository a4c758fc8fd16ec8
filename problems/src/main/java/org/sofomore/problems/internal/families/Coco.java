package org.sofomore.problems.internal.families;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** COCO's bbob-biobj suite. */
public final class Coco implements Family {
    private static final int FUNCTIONS = 55;
    private static final Pattern RANGE = Pattern.compile(
            "(?i)bbob-biobj(?:_f(\\d{1,3})(?:-(\\d{1,3}))?)?(?:_i(\\d{1,3})(?:-(\\d{1,3}))?)?(?:_d(\\d{1,9}))?(_b100)?");

    Coco() {}

    /** Whether COCO's score is defined for a problem, at the reference point (1, 1). */
    public static boolean has(String name) {
        return name.toLowerCase(Locale.ROOT).startsWith("bbob-biobj");
    }

    @Override
    public Stream<String> names() {
        return Stream.of("bbob-biobj_f01_i01_d10");
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return name.match("bbob-biobj_f\\d+_i\\d+_d\\d+(_b100)?")
                .map(parts -> new TestProblem(name, "Brockhoff, Auger, Hansen and Tušar 2022")
                        .resizedBy(count ->
                                name.base().replaceFirst("(?i)_d\\d+", String.format(Locale.ROOT, "_d%02d", count)))
                        .referencePoint(1, 1)
                        // The wide box is searched from COCO's region of interest.
                        .startsIn(parts.has(1) ? 5 : 0));
    }

    /** Expands a name such as bbob-biobj_f01-55_i01-05_d10. */
    static Optional<Stream<String>> range(String text) {
        return Optional.of(RANGE.matcher(text))
                .filter(Matcher::matches)
                .map(parts -> numbers(parts, 1, FUNCTIONS)
                        .flatMap(function -> numbers(parts, 3, 1)
                                .map(instance -> String.format(
                                        Locale.ROOT,
                                        "bbob-biobj_f%02d_i%02d_d%02d%s",
                                        function,
                                        instance,
                                        Integer.parseInt(Objects.requireNonNullElse(parts.group(5), "10")),
                                        Objects.requireNonNullElse(parts.group(6), "")))));
    }

    private static Stream<Integer> numbers(Matcher parts, int group, int usualLast) {
        String first = parts.group(group);
        int from = first == null ? 1 : Integer.parseInt(first);
        int to =
                first == null ? usualLast : Integer.parseInt(Objects.requireNonNullElse(parts.group(group + 1), first));
        Name.require(from <= to, "The range in " + parts.group() + " is empty; write the smaller number first");
        return IntStream.rangeClosed(from, to).boxed();
    }
}
