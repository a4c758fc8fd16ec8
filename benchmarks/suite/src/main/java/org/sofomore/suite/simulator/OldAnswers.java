package org.sofomore.suite.simulator;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.sofomore.suite.process.ProgramFailure;

/**
 * Keeps an old file from answering for a design. In "solve result.txt; cat result.txt", a solver that fails leaves the
 * file as it was, and the command still prints values.
 */
final class OldAnswers {
    private static final int LONGEST_ANSWER = 1 << 16;

    /** The words of the command that may name a file. */
    private final List<String> names;

    private final SimulatorDescription description;
    private final Consumer<String> warnings;

    /** The files that the program has written. */
    private final Set<String> written = ConcurrentHashMap.newKeySet();

    /** Those of them without which it has given a new answer, such as a log. */
    private final Set<String> incidental = ConcurrentHashMap.newKeySet();

    private final Map<Path, String> lastAnswers = new ConcurrentHashMap<>();

    /**
     * When a file was last written, and its size then.
     *
     * @param recent whether another write might still get the same time, since the file system's clock ticks slowly
     */
    record Stamp(FileTime time, long size, boolean recent) {
        static Stamp of(BasicFileAttributes file) {
            FileTime time = file.lastModifiedTime();
            return new Stamp(
                    time, file.size(), Math.abs(System.currentTimeMillis() - time.toMillis()) < tickMillis(time));
        }

        static long tickMillis(FileTime time) {
            return time.toMillis() % 1000 == 0 ? 2000 : 20;
        }
    }

    /** It is not clear whether a file was written. The design has to be evaluated again. */
    static final class Unclear extends RuntimeException {
        Unclear() {
            super("the file system's clock has not moved", null, false, false);
        }
    }

    OldAnswers(SimulatorDescription description, Consumer<String> warnings) {
        this.description = description;
        this.warnings = warnings;
        names = description.programFiles().words();
    }

    /** The named files that a folder has. */
    Map<String, Stamp> stamps(Path folder) throws IOException {
        Map<String, Stamp> stamps = new HashMap<>();
        for (String name : names) {
            File file = new File(name.startsWith("/") ? null : folder.toFile(), name);
            if (file.isFile()) {
                try {
                    stamps.put(name, Stamp.of(Files.readAttributes(file.toPath(), BasicFileAttributes.class)));
                } catch (NoSuchFileException e) {
                    stamps.remove(name);
                }
            }
        }
        return stamps;
    }

    /** Throws if the answer seems to come from a file that the evaluation has not written. */
    void requireNew(String answer, Path folder, Map<String, Stamp> before) throws IOException, InterruptedException {
        // A folder for one evaluation has a fresh copy, whose answer no earlier one shows.
        boolean fresh = description.workFolder() == SimulatorDescription.WorkFolder.EVALUATION;
        boolean repeated = fresh || answer.equals(lastAnswers.put(folder, answer));

        for (Map.Entry<String, Stamp> file : stamps(folder).entrySet()) {
            String name = file.getKey();
            Stamp old = before.get(name);
            if (old == null || !old.time.equals(file.getValue().time) || old.size != file.getValue().size) {
                if (written.add(name) && fresh && old != null) {
                    warnings.accept(
                            name
                                    + " is copied into each work folder, and the program writes it. If it is an old result, delete it");
                }
            } else if (holds(folder.resolve(name), file.getValue(), answer)
                    || (repeated && written.contains(name) && !incidental.contains(name))) {
                if (old.recent) {
                    Thread.sleep(Stamp.tickMillis(old.time));
                    throw new Unclear();
                }
                throw new ProgramFailure(
                        "the program has not written " + name
                                + " for this design, so its answer is an old one. Delete that file, and begin the command with its removal");
            } else if (written.contains(name) && !old.recent) {
                incidental.add(name);
            }
        }
    }

    private static boolean holds(Path file, Stamp stamp, String answer) throws IOException {
        return Math.abs(stamp.size - answer.length()) <= 2
                && stamp.size < LONGEST_ANSWER
                && Files.readString(file, StandardCharsets.ISO_8859_1).strip().equals(answer.strip());
    }
}
