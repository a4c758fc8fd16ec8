package org.sofomore.suite.solve;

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
 * The checkpoint of solve. On disk it is gzip, whose checksum reveals damage, around the fields in this order.
 *
 * @param identity the algorithm, problem, properties and seed
 * @param evaluations those that the saved state has taken in
 * @param archive the non-dominated points of the unrecorded evaluations
 * @param unrecorded the evaluations that release 1.0.0 made, which are in no journal; this and the next three are new in version 2
 * @param firstBudget the budget that the algorithm was told at the start, or 0 if that is not known
 * @param width the number of workers that it was told then
 * @param algorithmState what the algorithm's saveState wrote, or nothing if it is to be replayed from the start
 */
record SavedRun(
        String identity,
        int evaluations,
        int largestStep,
        List<Found> archive,
        int unrecorded,
        int firstBudget,
        int width,
        int repeats,
        byte[] algorithmState) {
    private static final String MARK = "Sofomore solve";
    private static final int VERSION = 2;

    SavedRun at(int reached, int largest, int repeated, byte[] state) {
        return new SavedRun(identity, reached, largest, archive, unrecorded, firstBudget, width, repeated, state);
    }

    void write(Path file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            out.writeUTF(MARK);
            out.writeInt(VERSION);
            writeText(out, identity);
            out.writeInt(evaluations);
            out.writeInt(largestStep);
            out.writeInt(archive.size());
            for (Found point : archive) {
                writeText(out, StringUtils.join(point.variables(), '\0'));
                out.writeInt(point.objectives().length);
                for (int j = 0; j < point.objectives().length; j++) {
                    out.writeDouble(point.objectives()[j]);
                    out.writeDouble(point.minimised()[j]);
                }
            }
            for (int number : new int[] {unrecorded, firstBudget, width, repeats}) {
                out.writeInt(number);
            }
            out.write(algorithmState);
        }
        SafeFiles.write(file, bytes.toByteArray());
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static SavedRun read(Path file) {
        String remedy = "; move it away to start afresh, or choose another --out";
        // Unpacking all of it first verifies the checksum before any length is believed.
        try (InputStream packed = Files.newInputStream(file);
                InputStream unpacked = new GZIPInputStream(packed)) {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(unpacked.readAllBytes()));
            BadInput.require(in.readUTF().equals(MARK), file + " is not a checkpoint of solve" + remedy);
            int version = in.readInt();
            BadInput.require(version <= VERSION, file + " has format version " + version + "; use a newer Sofomore");
            String identity = readText(in);
            int evaluations = in.readInt();
            int largestStep = in.readInt();
            List<Found> archive = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                List<Object> variables = Stream.of(readText(in).split("\0", -1))
                        .map(Found::fromText)
                        .toList();
                double[] objectives = new double[in.readInt()];
                double[] minimised = new double[objectives.length];
                for (int j = 0; j < objectives.length; j++) {
                    objectives[j] = in.readDouble();
                    minimised[j] = in.readDouble();
                }
                archive.add(new Found(variables, objectives, minimised, 0));
            }
            return version == 1
                    ? new SavedRun(identity, evaluations, largestStep, archive, evaluations, 0, 1, 0, in.readAllBytes())
                    : new SavedRun(
                            identity,
                            evaluations,
                            largestStep,
                            archive,
                            in.readInt(),
                            in.readInt(),
                            in.readInt(),
                            in.readInt(),
                            in.readAllBytes());
        } catch (IOException e) {
            throw new BadInput(file + " is truncated or damaged" + remedy);
        }
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }
}
