package org.sofomore.common.io;

import com.glaforge.i18n.io.CharsetToolkit;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;

/** Reads text files in the usual encodings, also compressed ones, and words users' text for messages. */
public final class Text {
    private static final int MEGABYTE = 1 << 20;

    private static final int MOST_XZ_KILOBYTES = 300_000;

    /** The encoding of a file of any size is taken from so many of its first bytes. */
    private static final int HEAD = 8 * MEGABYTE;

    /** The byte-order mark, and the end-of-file mark of DOS. */
    private static final String MARKS = "\uFEFF\u001A";

    private static final String UNREADABLE = " is damaged, or no text in a known encoding; save it as CSV in UTF-8";

    private Text() {}

    public static String read(Path file, int maxMegabytes) {
        BadInput.require(!Files.isDirectory(file), file + " is a folder; name a file");
        try (InputStream input = Files.newInputStream(file)) {
            return read(input, file.toString(), maxMegabytes);
        } catch (IOException e) {
            throw BadInput.unreadable(e);
        }
    }

    public static String read(InputStream input, String name, int maxMegabytes) {
        try {
            byte[] bytes = unpacked(input).readNBytes(maxMegabytes * MEGABYTE + 1);
            BadInput.require(
                    bytes.length <= maxMegabytes * MEGABYTE,
                    name + " is larger than the limit of " + maxMegabytes + " MB; split it");
            String text = IOUtils.toString(reader(new ByteArrayInputStream(bytes), bytes.length + 1));
            BadInput.require(text.indexOf(0) < 0, name + UNREADABLE);
            return StringUtils.strip(text, MARKS);
        } catch (IOException e) {
            throw new BadInput(name + UNREADABLE);
        }
    }

    private static InputStream unpacked(InputStream raw) throws IOException {
        InputStream input = new BufferedInputStream(raw);
        try {
            return new BufferedInputStream(new CompressorStreamFactory(true, MOST_XZ_KILOBYTES)
                    .createCompressorInputStream(input, Set.of("gz", "bzip2", "xz")));
        } catch (CompressorException e) {
            // The library says in this way that the file is not compressed.
            input.reset();
            return input;
        }
    }

    /** Whether lines in UTF-8 can be appended to a file. */
    public static boolean isUtf8(Path file) throws IOException {
        try (InputStream input = new BufferedInputStream(Files.newInputStream(file))) {
            return reader(input, HEAD).getEncoding().matches("UTF8|ASCII");
        }
    }

    /** Takes the encoding from the first bytes. Bytes that it does not have are an error, and are never replaced. */
    private static InputStreamReader reader(InputStream input, int head) throws IOException {
        input.mark(head);
        byte[] start = input.readNBytes(head);
        input.reset();
        // The library does not look at the last 6 bytes of what it is given.
        CharsetToolkit toolkit = new CharsetToolkit(
                Arrays.copyOf(start, start.length < head ? start.length + 6 : head), Charset.forName("windows-1252"));
        toolkit.setEnforce8Bit(false);
        return new InputStreamReader(input, toolkit.guessEncoding().newDecoder());
    }

    /** The lines of a file of any size, read as they are needed. The stream must be closed. */
    public static Stream<String> lines(Path file) {
        try {
            BufferedReader reader = new BufferedReader(reader(unpacked(Files.newInputStream(file)), HEAD));
            return reader.lines()
                    .map(line -> StringUtils.strip(line, MARKS))
                    .onClose(() -> IOUtils.closeQuietly(reader));
        } catch (IOException e) {
            throw BadInput.unreadable(e);
        }
    }

    /** The first few of some names, for a sentence. */
    public static String listing(List<String> names) {
        int most = 8;
        return names.size() > most
                ? String.join(", ", names.subList(0, most - 1)) + " and " + (names.size() - most + 1) + " more"
                : enumeration(names);
    }

    /** All of some names, as in "a, b and c". */
    public static String enumeration(List<String> names) {
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    /** A name as it must be typed in a shell. */
    public static String shellWord(String text) {
        return text.matches("[\\w./:=+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    /** Enough of a user's text for a one-line message. */
    public static String excerpt(String text) {
        return StringUtils.abbreviate(text, 80).replaceAll("\\p{Cntrl}", " ");
    }
}
