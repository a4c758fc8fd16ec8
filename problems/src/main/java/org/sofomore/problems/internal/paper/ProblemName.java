package org.sofomore.problems.internal.paper;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A parsed name of one of the paper's problems: {@code elli-two_10_i3}, {@code cigtab-sep-1-warped_5_b100}. */
public record ProblemName(
        String shape, String family, int axis, boolean warped, int dimension, int instance, double box) {
    static final int MAX_DIMENSION = 100_000;
    static final int MAX_ROTATED_DIMENSION = 1000;

    private static final Pattern FORM = Pattern.compile(
            "(?:bi-sphere|(?<shape>sphere|elli|cigtab)-(?:sep-(?<axis>\\d{1,9})|(?<!sphere-)(?<family>one|two)))(?<warped>-warped)?"
                    + "(?:_(?<dimension>\\d{1,9}))?(?:_i(?<instance>\\d{1,9}))?(?:_b(?<box>\\d{1,15}))?");

    /** Empty for a name of another form; an exception for an impossible number in a name of this form. */
    public static Optional<ProblemName> parse(String name) {
        Matcher parts = FORM.matcher(name.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        boolean separable = parts.group("axis") != null;
        ProblemName parsed = new ProblemName(
                part(parts, "shape", "sphere"),
                part(parts, "family", separable ? "sep" : "one"),
                Integer.parseInt(part(parts, "axis", "1")),
                parts.group("warped") != null,
                Integer.parseInt(part(parts, "dimension", "10")),
                Integer.parseInt(part(parts, "instance", "1")),
                Double.parseDouble(part(parts, "box", "5")));
        int limit = parsed.isRotated() ? MAX_ROTATED_DIMENSION : MAX_DIMENSION;
        require(
                parsed.dimension >= 2 && parsed.dimension <= limit,
                name,
                "the dimension must be between 2 and " + limit);
        require(
                parsed.axis >= 1 && parsed.axis <= parsed.dimension,
                name,
                "K in sep-K must be between 1 and the dimension");
        require(parsed.instance >= 1, name, "instances are numbered from 1");
        require(parsed.box >= 1, name, "the box must be at least 1");
        return Optional.of(parsed);
    }

    private static String part(Matcher parts, String group, String absent) {
        return Objects.requireNonNullElse(parts.group(group), absent);
    }

    private static void require(boolean condition, String name, String remedy) {
        if (!condition) {
            throw new IllegalArgumentException("There is no problem " + name + ": " + remedy);
        }
    }

    boolean isRotated() {
        return !family.equals("sep") && !shape.equals("sphere");
    }

    /** The diagonal of Δ. */
    double[] spectrum() {
        double[] spectrum = new double[dimension];
        Arrays.setAll(spectrum, i -> switch (shape) {
            case "elli" -> StrictMath.pow(10, 6.0 * i / (dimension - 1));
            case "cigtab" -> i == 0 ? 1e-4 : i == 1 ? 1e4 : 1;
            default -> 1;
        });
        return spectrum;
    }

    /** The optimum of the second objective. */
    double[] secondCentre() {
        double[] centre = new double[dimension];
        Arrays.setAll(centre, i -> !family.equals("sep") || i + 1 == axis ? 1 : 0);
        return centre;
    }

    double[][] rotation(int objective) {
        return isRotated()
                ? Instances.rotation(dimension, Instances.random(dimension, instance, objective))
                : new double[0][];
    }

    /** The canonical name, without the box, which is no part of the paper's problem. */
    @Override
    public String toString() {
        String base = family.equals("sep") ? shape + "-sep-" + axis : isRotated() ? shape + "-" + family : "bi-sphere";
        return base + (warped ? "-warped" : "") + "_" + dimension + (instance == 1 ? "" : "_i" + instance);
    }
}
