package org.sofomore.suite.study;

import java.util.List;
import java.util.Optional;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Text;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One table of a TOML file, with typed access whose complaints name the line. */
record TomlSection(TomlTable table, String file, int line) {
    /** Refuses any other key. */
    TomlSection allowing(String... keys) {
        for (String key : table.keySet()) {
            if (!List.of(keys).contains(key)) {
                throw BadInput.unknown("key", key, List.of(keys)).at(place(key));
            }
        }
        return this;
    }

    String place(String key) {
        TomlPosition position = table.inputPositionOf(List.of(key));
        return file + ", line " + (position == null ? line : position.line());
    }

    BadInput invalid(String key, String expected) {
        return new BadInput(Text.excerpt(key) + " must be " + expected).at(place(key));
    }

    /** The elements of an array, a single value as one element, or none. */
    List<Object> values(String key) {
        Object value = table.get(List.of(key));
        return value == null ? List.of() : value instanceof TomlArray array ? array.toList() : List.of(value);
    }

    <T> List<T> list(String key, Class<T> type, String expected) {
        if (!values(key).stream().allMatch(type::isInstance)) {
            throw invalid(key, expected);
        }
        return values(key).stream().map(type::cast).toList();
    }

    <T> Optional<T> one(String key, Class<T> type, String expected) {
        if (table.isArray(List.of(key))) {
            throw invalid(key, expected);
        }
        return list(key, type, expected).stream().findFirst();
    }

    String text(String key, String absent) {
        return one(key, String.class, "text in quotes").orElse(absent);
    }

    long whole(String key, long absent, long least, long greatest) {
        String expected = "a whole number" + (least == Long.MIN_VALUE ? "" : " from " + least + " to " + greatest);
        long value = one(key, Long.class, expected).orElse(absent);
        if (value < least || value > greatest) {
            throw invalid(key, expected);
        }
        return value;
    }

    List<Double> numbers(String key) {
        List<Double> numbers = list(key, Number.class, "a list of numbers").stream()
                .map(Number::doubleValue)
                .toList();
        if (!numbers.stream().allMatch(Double::isFinite)) {
            throw invalid(key, "finite");
        }
        return numbers;
    }
}
