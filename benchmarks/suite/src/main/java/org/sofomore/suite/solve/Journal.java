package org.sofomore.suite.solve;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Validate;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.external.Variables;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.io.Csv;
import org.sofomore.suite.io.Failures;
import org.sofomore.suite.io.SafeFiles;

/** The file evaluations.csv: a line with its version, a header, and then each evaluation as it finishes. */
final class Journal implements AutoCloseable {
    static final String NAME = "evaluations.csv";
    private static final int VERSION = 1;
    private static final Pattern FIRST_LINE = Pattern.compile("# Sofomore evaluations version (\\d{1,6}) job (\\w+)");
    private static final long SYNC_GAP = TimeUnit.SECONDS.toNanos(1);

    private final Path path;
    private final RandomAccessFile file;
    private final Problem problem;
    private final String job;
    private long lastSync = System.nanoTime();

    /** One evaluation. Its number is its place in the order of asking. */
    record Entry(long number, List<Object> variables, Values values) {}

    Journal(Path folder, Problem problem, String identity) throws IOException {
        this.problem = problem;
        path = folder.resolve(NAME);
        job = Long.toHexString(SafeFiles.hash(identity.toLowerCase(Locale.ROOT)));
        if (!Files.exists(path)) {
            SafeFiles.write(
                    path,
                    "# Sofomore evaluations version " + VERSION + " job " + job + "\n"
                            + Csv.line(Stream.of(
                                            List.of("evaluation"),
                                            Variables.names(problem),
                                            Variables.objectiveNames(problem),
                                            Variables.constraintNames(problem),
                                            List.of("violation", "status"))
                                    .flatMap(List::stream)
                                    .toList()));
        }
        file = new RandomAccessFile(path.toFile(), "rw");
        if (file.getChannel().tryLock() == null) {
            file.close();
            throw new BadInput("Another solve is at work in " + folder + "; wait for it, or choose another --out");
        }
    }

    /** Passes on what it holds, and drops a last line that was torn. It reads through the one open file, which keeps the lock. */
    void replay(Consumer<Entry> reader) throws IOException {
        long end = file.length();
        for (; end > 0; end--) {
            file.seek(end - 1);
            if (file.read() == '\n') {
                break;
            }
        }
        file.seek(0);
        BufferedReader lines = new BufferedReader(new InputStreamReader(
                BoundedInputStream.builder()
                        .setInputStream(Channels.newInputStream(file.getChannel()))
                        .setMaxCount(end)
                        .get(),
                StandardCharsets.UTF_8));
        Matcher first = FIRST_LINE.matcher(String.valueOf(lines.readLine()));
        BadInput.require(
                first.matches() && lines.readLine() != null,
                path + " is not ours, or was saved by another program; restore it, or choose another --out");
        BadInput.require(
                Integer.parseInt(first.group(1)) <= VERSION,
                path + " has format version " + first.group(1) + "; use a newer Sofomore");
        BadInput.require(first.group(2).equals(job), path + " belongs to other settings; use those, or another --out");
        List<Object> kinds = Variables.of(problem.newSolution());
        int number = 3;
        for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
            try {
                if (!line.isBlank()) {
                    reader.accept(parse(line, kinds));
                }
            } catch (IllegalArgumentException | UncheckedIOException e) {
                throw new BadInput(
                        path + ", line " + number + " is damaged; remove that line, and its point is evaluated again");
            }
        }
        file.setLength(end);
        file.seek(end);
    }

    private Entry parse(String line, List<Object> kinds) throws IOException {
        String[] cells = line.indexOf('"') < 0
                ? line.split(",", -1)
                : CSVParser.parse(line, CSVFormat.DEFAULT).getRecords().get(0).values();
        int from = 1 + kinds.size();
        int objectives = problem.getNumberOfObjectives();
        Validate.isTrue(cells.length == from + objectives + problem.getNumberOfConstraints() + 2
                && cells[cells.length - 1].matches("ok|infeasible|invalid|failed"));
        List<Object> variables = IntStream.range(0, kinds.size())
                .<Object>mapToObj(i -> kinds.get(i) instanceof Double
                        ? (Object) Double.valueOf(cells[1 + i])
                        : kinds.get(i) instanceof Integer
                                ? (Object) Integer.valueOf(cells[1 + i])
                                : cells[1 + i].replaceFirst("^'(?=\\s*[=+@-])", ""))
                .toList();
        double[] numbers = Arrays.stream(cells, from, cells.length - 1)
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Entry(
                Long.parseLong(cells[0]),
                variables,
                new Values(
                        Arrays.copyOf(numbers, objectives),
                        Arrays.copyOfRange(numbers, objectives, numbers.length - 1),
                        numbers[numbers.length - 1],
                        cells[cells.length - 1].equals("failed")));
    }

    /** A kill loses nothing that has been appended, and a power cut at most a second of fast evaluations. */
    void append(Entry entry) {
        StringBuilder line = new StringBuilder().append(entry.number).append(',');
        entry.variables.forEach(
                value -> line.append(value instanceof String text ? StringUtils.chop(Csv.line(List.of(text))) : value)
                        .append(','));
        for (double[] part : List.of(entry.values.objectives(), entry.values.constraints())) {
            for (double value : part) {
                line.append(value).append(',');
            }
        }
        write(line.append(entry.values.violation())
                .append(',')
                .append(entry.values.status())
                .append('\n')
                .toString()
                .getBytes(StandardCharsets.UTF_8));
    }

    private synchronized void write(byte[] line) {
        try {
            file.write(line);
            if (System.nanoTime() - lastSync > SYNC_GAP) {
                sync();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException("Cannot write " + path + " (" + Failures.describe(e) + ")"));
        }
    }

    synchronized void sync() throws IOException {
        file.getFD().sync();
        lastSync = System.nanoTime();
    }

    @Override
    public synchronized void close() throws IOException {
        file.close();
    }
}
