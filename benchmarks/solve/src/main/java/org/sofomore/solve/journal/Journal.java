package org.sofomore.solve.journal;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.sofomore.common.io.BadInput;
import org.sofomore.common.io.Csv;
import org.sofomore.common.io.Failures;
import org.sofomore.common.io.Lists;
import org.sofomore.common.io.SafeFiles;
import org.sofomore.common.io.Text;
import org.sofomore.common.sheet.Sheet;
import org.sofomore.common.simulator.BlackBox;

/**
 * The file evaluations.csv: a table of all designs with their values. It is read by its headings, however it was saved.
 */
public final class Journal implements AutoCloseable {
    public static final String NAME = "evaluations.csv";

    private static final int VERSION = 3;
    private static final Pattern FIRST_LINE = Pattern.compile("# Sofomore evaluations version (\\d{1,6}) job (\\w+)");
    private static final Pattern WHOLE_LINE =
            Pattern.compile("(?s).*(\n|,(ok|infeasible|invalid|failed|known|doubtful|screening|repeat)\r?)");
    private static final long SYNC_GAP = TimeUnit.SECONDS.toNanos(1);

    private final Path path;
    private final BlackBox problem;
    private final Identity identity;

    /** The columns of the outputs, as the file had them when it was last read. */
    private OutputColumns outputs = new OutputColumns(List.of(), Map.of(), List.of());

    private @Nullable RandomAccessFile file;
    private long length;
    private long lastSync = System.nanoTime();

    /** The first line of the file that is no design, and how many there are, as of the last reading. */
    private String firstDamage = "";

    private int damaged;

    /** Whether the file has the form in which this class writes it, so that rows can be appended. */
    private boolean ours;

    Journal(Path folder, BlackBox problem, Identity identity) {
        this.problem = problem;
        this.identity = identity;
        path = folder.resolve(NAME);
    }

    private String header() {
        return Csv.line(Lists.concat(
                List.of("evaluation"),
                Columns.names(problem),
                outputs.kept().keySet(),
                List.of("violation", "status")));
    }

    private static String job(String text) {
        return Long.toHexString(SafeFiles.hash(text.toLowerCase(Locale.ROOT)));
    }

    /** The bounds are no part of the journal's identity, so that its rows stay usable when they change. */
    private String essence() {
        return problem.description().isPresent()
                ? identity.seed() + ProblemOutline.of(problem).essence()
                : identity.ofJournal();
    }

    private String top() {
        return "# Sofomore evaluations version " + VERSION + " job " + job(essence()) + "\n" + header();
    }

    /**
     * Makes the file if there is none, and sets aside a last line that may be torn.
     *
     * @param problemIsVerified whether a checkpoint has shown that the folder belongs to this problem. If not, the
     * file's first line must show it.
     * @param orderIsVerified whether a checkpoint has shown that the problem's names have kept their order
     * @return what the user must be told, or nothing
     */
    String prepare(boolean problemIsVerified, boolean orderIsVerified) throws IOException {
        if (!Files.exists(path) || Files.size(path) == 0) {
            SafeFiles.write(path, top());
        }
        Sheet.withHeadings(path, headings()).ifPresent(this::findOutputs);
        String header = header();
        try (RandomAccessFile raw = new RandomAccessFile(path.toFile(), "rw")) {
            String head = text(raw, 0, top().getBytes(StandardCharsets.UTF_8).length + 200);
            Matcher first = FIRST_LINE.matcher(head);
            if (first.find()) {
                int version = Integer.parseInt(first.group(1));
                BadInput.require(
                        version <= VERSION, path + " has format version " + version + "; use a newer Sofomore");
                BadInput.require(
                        problemIsVerified
                                || first.group(2).equals(job(Migrations.journalSubject(version, identity, essence()))),
                        path
                                + " belongs to another problem or seed; choose another --out, and give it as --known if its values still hold");
            }
            ours = first.lookingAt() && head.startsWith("\n" + header, first.end()) && Text.isUtf8(path);
            List<String> written =
                    List.of(head.lines().skip(1).findFirst().orElse("").split(",", -1));
            List<String> wanted = List.of(header.strip().split(",", -1));
            BadInput.require(
                    ours
                            || orderIsVerified
                            || !first.lookingAt()
                            || problem.description().isEmpty()
                            || written.equals(wanted)
                            || !Set.copyOf(written).equals(Set.copyOf(wanted)),
                    "The names in " + path
                            + " have another order than the problem's; put them back in their places, or choose another --out");
            return ours ? mendEnd(raw) : "";
        }
    }

    private static String text(RandomAccessFile raw, long from, int most) throws IOException {
        byte[] bytes = new byte[(int) Math.min(most, raw.length() - from)];
        raw.seek(from);
        raw.readFully(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** A row that was cut off within its last number cannot be told from a typed one, so neither is used. */
    private String mendEnd(RandomAccessFile raw) throws IOException {
        String tail = text(raw, Math.max(0, raw.length() - 16), 16);
        if (!WHOLE_LINE.matcher(tail).matches()) {
            long end = raw.length();
            while (!text(raw, end - 1, 1).equals("\n")) {
                end--;
            }
            Path kept = Files.copy(path, spareName());
            raw.setLength(end);
            return "The last line of " + NAME
                    + " has no status and no line end, so it may be cut off and is left out. The file as it was is now "
                    + kept + ".";
        } else if (!tail.endsWith("\n")) {
            raw.write('\n');
        }
        return "";
    }

    /** Passes on every row that can be read, in the order of the file. */
    public void read(Consumer<Row> reader) {
        read((row, kept) -> reader.accept(row));
    }

    /** All headings but those of the outputs. */
    private List<String> headings() {
        return Lists.concat(Columns.required(problem), List.of("evaluation", "violation", "status"));
    }

    private void findOutputs(Sheet sheet) {
        outputs = OutputColumns.of(sheet, headings(), problem.outputNames());
    }

    /** How the outputs differ from those of the file as it was last read, or nothing. */
    String changedOutputs() {
        return String.join(". ", outputs.changes());
    }

    private synchronized void read(BiConsumer<Row, List<Object>> reader) {
        List<String> names = Columns.required(problem);
        Optional<Sheet> found = Sheet.withHeadings(path, headings());
        List<String> missing = names.stream()
                .filter(name -> found.isEmpty() || found.get().column(name).isEmpty())
                .toList();
        BadInput.require(
                missing.isEmpty(),
                path + " has no column " + Text.excerpt(String.join(", ", missing))
                        + ". If this is another problem, choose another --out; if not, give the columns these headings");
        Sheet sheet = found.orElseThrow();
        BadInput.require(
                names.stream().map(sheet::column).distinct().count() == names.size(),
                path + " has one column for two names that differ in case; give each its own, or choose another --out");
        findOutputs(sheet);
        List<Integer> required =
                names.stream().map(name -> sheet.column(name).orElseThrow()).toList();
        Columns columns = new Columns(sheet, Lists.concat(required, outputs.outputs()), problem);
        damaged = 0;
        int[] lines = {0};
        sheet.forEach(line -> {
            lines[0]++;
            Row row;
            try {
                row = columns.read(line);
            } catch (BadInput e) {
                firstDamage = damaged++ == 0 ? StringUtils.substringBefore(e.getMessage(), ";") : firstDamage;
                return;
            }
            List<Object> kept = outputs.keptCells(sheet, line);
            // A decimal comma in quotes would clash with the rows that are added.
            ours &= row.number() > 0
                    && (line.text().indexOf('"') < 0 || line(row, kept).equals(line.text() + "\n"));
            reader.accept(row, kept);
        });
        BadInput.require(
                damaged < 2 || 2 * damaged < lines[0],
                "Half or more of the journal's rows cannot be read, the first at " + firstDamage
                        + "; correct or remove them");
    }

    /** Whether rows can be added to the file as it was last read. */
    boolean isAsWritten() {
        return ours && damaged == 0;
    }

    /** What the last reading left out, or nothing. */
    String damage() {
        return damaged == 0 ? "" : " " + damaged + " row(s) are left out, the first at " + firstDamage + ".";
    }

    /** Writes the file anew, and returns the name under which it is kept as it was. */
    synchronized String rewrite(UnaryOperator<Row> change) throws IOException {
        close();
        Path part = path.resolveSibling("." + NAME + ".part");
        try (FileOutputStream bytes = new FileOutputStream(part.toFile());
                PrintWriter out = new PrintWriter(bytes, false, StandardCharsets.UTF_8)) {
            out.print(top());
            read((row, kept) -> out.print(line(change.apply(row), kept)));
            if (out.checkError()) {
                throw new IOException("Cannot write " + part + "; make room on the disk and repeat the command");
            }
            bytes.getFD().sync();
        }
        Path kept = Files.copy(path, spareName());
        Files.move(part, path, StandardCopyOption.ATOMIC_MOVE);
        ours = true;
        return kept.toString();
    }

    private Path spareName() {
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> path.resolveSibling("evaluations-before-" + i + ".csv"))
                .filter(name -> !Files.exists(name))
                .findFirst()
                .orElseThrow();
    }

    private static String line(Row row, List<Object> kept) {
        List<Object> cells = new ArrayList<>(List.of(row.number()));
        cells.addAll(row.variables());
        cells.addAll(row.values().cells());
        // The violation and the status come last.
        cells.addAll(cells.size() - 2, kept);
        return Csv.line(cells);
    }

    /** A kill loses nothing that has been appended, and a power cut at most a second of fast evaluations. */
    public synchronized void append(Row row) {
        try {
            if (file == null) {
                file = new RandomAccessFile(path.toFile(), "rw");
                length = file.length();
            }
            byte[] bytes =
                    line(row, Collections.nCopies(outputs.kept().size(), "")).getBytes(StandardCharsets.UTF_8);
            file.seek(file.length());
            file.write(bytes);
            length += bytes.length;
            if (System.nanoTime() - lastSync > SYNC_GAP) {
                sync();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException("Cannot write " + path + " (" + Failures.describe(e) + ")"));
        }
    }

    /** A program that saves the file meanwhile may put another in its place, and later rows would then be lost. */
    synchronized void sync() throws IOException {
        lastSync = System.nanoTime();
        RandomAccessFile open = file;
        if (open != null) {
            open.getFD().sync();
            if (!Files.exists(path) || Files.size(path) != length) {
                Path kept = spareName();
                Files.copy(Channels.newInputStream(open.getChannel().position(0)), kept);
                close();
                throw new IOException(
                        "another program changed it during the run; what solve had written is in " + kept);
            }
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (file != null) {
            file.close();
            file = null;
        }
    }
}
