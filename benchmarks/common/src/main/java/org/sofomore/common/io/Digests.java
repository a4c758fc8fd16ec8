package org.sofomore.common.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.codec.digest.DigestUtils;

/** SHA-256 digests of texts and files. */
public final class Digests {
    /** A large file is read again only if its size or its time has changed. */
    private static final long LARGE = 1 << 20;

    private static final Map<List<Object>, String> OF_LARGE_FILES = new ConcurrentHashMap<>();

    private Digests() {}

    public static String of(byte[] bytes) {
        return DigestUtils.sha256Hex(bytes);
    }

    public static String of(String text) {
        return DigestUtils.sha256Hex(text);
    }

    /** Of a TOML file only the values count, not its comments or layout. */
    public static String of(Path file) {
        try {
            long size = Files.size(file);
            if (size > LARGE) {
                return OF_LARGE_FILES.computeIfAbsent(
                        List.of(file, size, Files.getLastModifiedTime(file)), absent -> ofBytes(file));
            }
            return file.toString().toLowerCase(Locale.ROOT).endsWith(".toml") ? ofToml(file) : ofBytes(file);
        } catch (IOException e) {
            throw BadInput.unreadable(e);
        }
    }

    private static String ofToml(Path file) {
        try {
            return of(Json.of(TomlSection.toml(Text.read(file, 1), file.toString())));
        } catch (BadInput e) {
            return ofBytes(file);
        }
    }

    private static String ofBytes(Path file) {
        try (InputStream input = Files.newInputStream(file)) {
            return DigestUtils.sha256Hex(input);
        } catch (IOException e) {
            throw BadInput.unreadable(e);
        }
    }
}
