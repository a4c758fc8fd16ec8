package org.sofomore.problems.internal.families;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** ZDT and DTLZ with their optima moved, and perhaps rotated, as {@link MovedProblem} describes. */
final class Moved implements Family {
    @Override
    public Stream<String> names() {
        return Stream.of("ZDT1-moved", "ZDT1-rotated", "DTLZ2_3-moved", "DTLZ2_3-rotated");
    }

    @Override
    public Optional<TestProblem> find(Name name) {
        return name.match("(ZDT[12346]|DTLZ[1-7]_\\d{1,2})-(?:moved|(rotated))").map(parts -> {
            Name plain = Name.of(parts.match().group(1).toUpperCase(Locale.ROOT));
            TestProblem original =
                    new Zdt().find(plain).or(() -> new Dtlz().find(plain)).orElseThrow();
            return new TestProblem(name, "our form of " + plain + " of " + original.source())
                    .madeBy(() ->
                            new MovedProblem(plain.base(), original.create().orElseThrow(), parts.has(2)))
                    .frontOf(original::front)
                    .unchecked("only we have it");
        });
    }
}
