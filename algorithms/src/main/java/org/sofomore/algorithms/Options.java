package org.sofomore.algorithms;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.ConfigurationException;

/**
 * The properties that an algorithm was given, read strictly: where the framework would turn 7.9 into 7 or wrap an
 * error three deep, this gives one message that names the property.
 */
final class Options {
    private final TypedProperties given;

    Options() {
        this(new TypedProperties());
    }

    private Options(TypedProperties given) {
        this.given = given;
    }

    /** These options, overridden by those of the named properties that are set. */
    Options with(TypedProperties properties, List<String> names) {
        TypedProperties merged = properties();
        names.stream().filter(properties::contains).forEach(name -> merged.setString(name, properties.getString(name)));
        return new Options(merged);
    }

    Options with(String name, Object value) {
        TypedProperties merged = properties();
        if (value instanceof double[] numbers) {
            merged.setDoubleArray(name, numbers);
        } else {
            merged.setString(name, value.toString());
        }
        return new Options(merged);
    }

    TypedProperties properties() {
        TypedProperties copy = new TypedProperties();
        copy.addAll(given);
        return copy;
    }

    boolean has(String name) {
        return given.contains(name);
    }

    int integer(String name, int absent, int least, int greatest) {
        double value = number(name, absent);
        if (value != Math.rint(value) || value < least || value > greatest) {
            throw invalid(name, "a whole number from " + least + " to " + greatest);
        }
        return (int) value;
    }

    double number(String name, double absent) {
        double[] values = has(name) ? numbers(name) : new double[] {absent};
        if (values.length != 1) {
            throw invalid(name, "one number, with a decimal point");
        }
        return values[0];
    }

    double[] numbers(String name) {
        String expected = "made of finite numbers, separated by commas";
        try {
            double[] values = Arrays.stream(given.getString(name).split(",", -1))
                    .mapToDouble(text -> new BigDecimal(text.strip()).doubleValue())
                    .toArray();
            if (Arrays.stream(values).allMatch(Double::isFinite)) {
                return values;
            }
        } catch (NumberFormatException e) {
            throw invalid(name, expected);
        }
        throw invalid(name, expected);
    }

    /** One of the given words, of which the first is the default. */
    String choice(String name, String... words) {
        String word = given.getString(name, words[0]).strip();
        return Arrays.stream(words)
                .filter(word::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> invalid(name, "one of " + String.join(", ", words)));
    }

    boolean flag(String name, boolean absent) {
        return Boolean.parseBoolean(choice(name, String.valueOf(absent), String.valueOf(!absent)));
    }

    ConfigurationException invalid(String name, String expected) {
        return new ConfigurationException(name + " must be " + expected + ", not '" + given.getString(name) + "'");
    }

    /** Runs code of the core, whose messages already name the property. */
    static <T> T checked(Supplier<T> construction) {
        try {
            return construction.get();
        } catch (IllegalArgumentException e) {
            throw new ConfigurationException(e.getMessage());
        }
    }
}
