package org.sofomore.algorithms;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.FrameworkException;
import org.moeaframework.core.TypedProperties;

/**
 * The frame around an algorithm's saved state: a format version, the problem and the configuration.
 *
 * <p>A refusal is an unchecked exception on purpose. The framework answers an {@link IOException} by starting afresh
 * and overwriting the file.
 */
final class Checkpoint {
    private static final String MARK = "Sofomore checkpoint";

    /** The versions, from 1. */
    private static final List<Format> FORMATS = List.of(new FirstCheckpointFormat(), new Format() {});

    /** These properties only say how many points go to the workers at a time, so they may change. */
    private static final Set<String> BATCHING = Set.of("batchSize", "parallel");

    private Checkpoint() {}

    /** Reads the parts that not every version has. */
    interface Format {
        default Serializable[] readNotes(ObjectInputStream stream, int count)
                throws IOException, ClassNotFoundException {
            return (Serializable[]) stream.readObject();
        }

        default boolean readHasArchive(ObjectInputStream stream) throws IOException {
            return stream.readBoolean();
        }
    }

    /** Reads the rest of a checkpoint, after the frame has been accepted. */
    interface Content {
        /** The added properties are those that the checkpoint was written without. */
        void read(Format format, Set<String> added) throws IOException, ClassNotFoundException;
    }

    static void writeFrame(ObjectOutputStream stream, Encoding encoding, TypedProperties configuration)
            throws IOException {
        stream.writeUTF(MARK);
        stream.writeInt(FORMATS.size());
        stream.writeUTF(encoding.describe());
        stream.writeInt(configuration.size());
        for (String name : configuration.keySet()) {
            stream.writeUTF(name);
            stream.writeObject(configuration.getString(name));
        }
    }

    /** Reads a checkpoint. A property that has been added since is refused, unless it cannot change the run. */
    static void read(
            ObjectInputStream stream,
            Encoding encoding,
            TypedProperties configuration,
            Predicate<String> isHarmless,
            Content content) {
        try {
            require(stream.readUTF().equals(MARK), "it was written by another algorithm");
            int version = stream.readInt();
            require(
                    version >= 1 && version <= FORMATS.size(),
                    "it has format version " + version + " and needs a newer Sofomore");
            String problem = stream.readUTF();
            require(
                    problem.equals(encoding.describe()),
                    "it belongs to the problem " + problem + ", not to " + encoding.describe());
            Set<String> added = new TreeSet<>(configuration.keySet());
            for (int left = stream.readInt(); left > 0; left--) {
                String name = stream.readUTF();
                String value = (String) stream.readObject();
                added.removeIf(name::equalsIgnoreCase);
                require(
                        BATCHING.contains(name) || isSame(value, configuration.getString(name, "")),
                        "it was written with " + name + "=" + value);
            }
            added.forEach(name -> require(isHarmless.test(name), "it was written without " + name));
            content.read(FORMATS.get(version - 1), added);
        } catch (IllegalArgumentException e) {
            throw refusal(e.getMessage(), e);
        } catch (IOException | ClassNotFoundException | RuntimeException e) {
            throw refusal("it is truncated or damaged, or was written by another algorithm", e);
        }
    }

    /** Numbers are compared by value, since Java versions print some of them differently. */
    private static boolean isSame(String stored, String current) {
        try {
            return Arrays.equals(numbers(stored), numbers(current));
        } catch (NumberFormatException e) {
            return stored.equalsIgnoreCase(current);
        }
    }

    private static double[] numbers(String list) {
        return Arrays.stream(list.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static void require(boolean condition, String cause) {
        if (!condition) {
            throw new IllegalArgumentException(cause);
        }
    }

    private static FrameworkException refusal(@Nullable String reason, Exception cause) {
        return new FrameworkException(
                "Cannot resume from the checkpoint: " + reason
                        + ". Use the original settings, or move the file away to start afresh",
                cause);
    }
}
