package org.sofomore.suite;

import java.nio.charset.StandardCharsets;
import java.util.Random;

/** Seeded damage to a valid file, for fuzzing its reader. */
public final class Mutations {
    private static final String[] PIECES = {
        ",",
        ";",
        "\t",
        " ",
        "\n",
        "\r",
        "\"",
        "'",
        "#",
        "=",
        "[",
        "]",
        "{",
        "}",
        "\\",
        "-",
        ".",
        "e",
        "0",
        "1e999",
        "99999999999999999999",
        "null",
        "nan",
        "inf",
        "f1",
        "//",
        "\uFEFF",
        "\0",
        "é"
    };

    private Mutations() {}

    public static byte[] of(byte[] valid, Random random) {
        StringBuilder text = new StringBuilder(new String(valid, StandardCharsets.ISO_8859_1));
        for (int edits = random.nextInt(1, 5); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), at + random.nextInt(random.nextInt(8) == 0 ? 200 : 4));
            String piece = new String(
                    PIECES[random.nextInt(PIECES.length)].getBytes(StandardCharsets.UTF_8),
                    StandardCharsets.ISO_8859_1);
            text.replace(
                    at,
                    end,
                    switch (random.nextInt(5)) {
                        case 0 -> "";
                        case 1 -> text.substring(at, end).repeat(2);
                        case 2 -> String.valueOf((char) random.nextInt(256));
                        default -> piece;
                    });
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
