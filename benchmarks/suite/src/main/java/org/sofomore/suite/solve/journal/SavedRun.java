package org.sofomore.suite.solve.journal;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.SafeFiles;

/**
 * The checkpoint of solve. On disk it is gzip, whose checksum reveals damage.
 *
 * @param identity the algorithm, properties, seed and problem
 * @param revision that of the algorithm's definition
 * @param command the user's program, or empty if there is none or that is not known
 * @param oldArchive the non-dominated points of the unrecorded evaluations
 * @param unrecorded the evaluations that release 1.0.0 made, which are in no journal
 * @param firstBudget the budget that the algorithm was told at its start, or 0 if that is not known
 * @param width the batch size that it was told then
 * @param base the number of the last row that was there at its start
 */
public record SavedRun(
        Identity identity,
        int revision,
        ProblemOutline outline,
        String command,
        List<Row> oldArchive,
        int unrecorded,
        int firstBudget,
        int width,
        int base,
        Place place) {
    private static final String MARK = "Sofomore solve";
    private static final int VERSION = 5;

    /**
     * Where the algorithm stands.
     *
     * @param digest of the journal's first rows; it has -1 rows in a checkpoint from before version 3
     * @param reached the number of the last row that the state has asked for
     * @param repeatable whether the run so far depends on nothing but its settings
     * @param underWay the open trials of a state of version 3, as the algorithm sees them. Later states hold their own.
     * @param state what the algorithm's saveState wrote, or nothing if it is to be replayed from its start
     */
    public record Place(
            JournalIndex.Digest digest,
            int reached,
            int largestStep,
            int repeats,
            boolean repeatable,
            List<double[]> underWay,
            byte[] state) {
        public Place with(JournalIndex.Digest later, boolean stillRepeatable) {
            return new Place(later, reached, largestStep, repeats, stillRepeatable, underWay, state);
        }

        static Place start(JournalIndex.Digest digest, int base) {
            return new Place(digest, base, 0, 0, true, List.of(), new byte[0]);
        }
    }

    SavedRun at(Place other) {
        return new SavedRun(
                identity, revision, outline, command, oldArchive, unrecorded, firstBudget, width, base, other);
    }

    void write(Path file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            out.writeUTF(MARK);
            out.writeInt(VERSION);
            write(out, identity);
            out.writeInt(revision);
            out.writeInt(place.reached);
            out.writeInt(place.largestStep);
            out.writeInt(oldArchive.size());
            for (Row row : oldArchive) {
                writeText(out, StringUtils.join(row.variables(), '\0'));
                writeNumbers(out, row.values().objectives());
            }
            for (int number : new int[] {unrecorded, firstBudget, width, place.repeats, base, place.digest.rows()}) {
                out.writeInt(number);
            }
            out.writeLong(place.digest.sum());
            out.writeBoolean(place.repeatable);
            writeText(out, command);
            out.writeInt(outline.parts().size());
            for (ProblemOutline.Part part : outline.parts()) {
                writeText(out, part.name());
                writeText(out, part.role());
                writeText(out, part.domain());
            }
            out.writeInt(place.underWay.size());
            for (double[] design : place.underWay) {
                writeNumbers(out, design);
            }
            out.write(place.state);
        }
        SafeFiles.write(file, bytes.toByteArray());
    }

    private static void write(DataOutputStream out, Identity identity) throws IOException {
        writeText(out, identity.algorithm());
        writeText(out, identity.properties());
        out.writeLong(identity.seed());
        writeText(out, identity.problem());
        writeText(out, identity.signature());
        writeText(out, identity.kinds());
        writeText(out, identity.starts());
        out.writeBoolean(identity.noisy());
        writeText(out, identity.logarithmic());
    }

    private static Identity readIdentity(DataInputStream in) throws IOException {
        return new Identity(
                readText(in),
                readText(in),
                in.readLong(),
                readText(in),
                readText(in),
                readText(in),
                readText(in),
                in.readBoolean(),
                readText(in));
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static void writeNumbers(DataOutputStream out, double[] numbers) throws IOException {
        out.writeInt(numbers.length);
        for (double number : numbers) {
            out.writeDouble(number);
        }
    }

    static SavedRun read(Path file) {
        String remedy = "; move it away, and the run goes on from " + Journal.NAME;
        // Unpacking all of it first verifies the checksum before any length is believed.
        try (InputStream packed = Files.newInputStream(file);
                InputStream unpacked = new GZIPInputStream(packed)) {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(unpacked.readAllBytes()));
            BadInput.require(in.readUTF().equals(MARK), file + " is not a checkpoint of solve" + remedy);
            int version = in.readInt();
            BadInput.require(version <= VERSION, file + " has format version " + version + "; use a newer Sofomore");
            return read(in, version);
        } catch (IOException e) {
            throw new BadInput(file + " is truncated or damaged" + remedy);
        }
    }

    private static SavedRun read(DataInputStream in, int version) throws IOException {
        Identity identity = version < 5 ? Identity.ofSentence(readText(in)) : readIdentity(in);
        int revision = version < 5 ? 1 : in.readInt();
        int reached = in.readInt();
        int largestStep = in.readInt();
        List<Row> archive = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            List<Object> variables = Stream.of(readText(in).split("\0", -1))
                    .map(SavedRun::variable)
                    .toList();
            // Before version 3 each objective is followed by its value for minimisation.
            archive.add(new Row(
                    0, variables, new Values(readNumbers(in, version < 3), new double[0], 0, Values.Mark.KNOWN)));
        }
        int unrecorded = version < 2 ? reached : in.readInt();
        int firstBudget = version < 2 ? 0 : in.readInt();
        int width = version < 2 ? 1 : in.readInt();
        int repeats = version < 2 ? 0 : in.readInt();
        int base = version < 3 ? 0 : in.readInt();
        JournalIndex.Digest digest =
                new JournalIndex.Digest(version < 3 ? -1 : in.readInt(), version < 3 ? 0 : in.readLong());
        boolean repeatable = version < 3 || in.readBoolean();
        String command = version < 3 ? "" : readText(in);
        List<ProblemOutline.Part> parts = new ArrayList<>();
        for (int left = version < 4 ? 0 : in.readInt(); left > 0; left--) {
            parts.add(new ProblemOutline.Part(readText(in), readText(in), readText(in)));
        }
        List<double[]> underWay = new ArrayList<>();
        for (int left = version < 3 ? 0 : in.readInt(); left > 0; left--) {
            underWay.add(readNumbers(in, false));
        }
        return new SavedRun(
                identity,
                revision,
                new ProblemOutline(parts),
                command,
                archive,
                unrecorded,
                firstBudget,
                width,
                base,
                new Place(digest, reached, largestStep, repeats, repeatable, underWay, in.readAllBytes()));
    }

    private static Object variable(String text) {
        return text.matches("-?\\d{1,9}")
                ? (Object) Integer.valueOf(text)
                : text.matches("-?\\d+\\.\\d+(E-?\\d+)?") ? (Object) Double.valueOf(text) : text;
    }

    private static double[] readNumbers(DataInputStream in, boolean paired) throws IOException {
        double[] numbers = new double[in.readInt()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.readDouble();
            in.skipNBytes(paired ? Double.BYTES : 0);
        }
        return numbers;
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }
}
