package org.sofomore.suite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.sofomore.core.indicator.Hypervolume;

/** The journal is a table of facts: however it is saved or edited, no row is false and none is paid for again. */
class JournalTest {
    @TempDir
    Path folder;

    /** A bi-sphere that notes every design, and fails or waits when told to. */
    public static class Spheres extends AbstractProblem {
        static final List<List<Double>> ASKED = Collections.synchronizedList(new ArrayList<>());
        static volatile Runnable onCall = () -> {};

        public Spheres() {
            super(2, 2);
        }

        static double[] truth(double a, double b) {
            return new double[] {a * a + b * b, (a - 1) * (a - 1) + b * b};
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(2, 2);
            solution.setVariable(0, new RealVariable(-2, 2));
            solution.setVariable(1, new RealVariable(-2, 2));
            return solution;
        }

        @Override
        public void evaluate(Solution solution) {
            onCall.run();
            double[] x = RealVariable.getReal(solution);
            ASKED.add(List.of(x[0], x[1]));
            solution.setObjectiveValues(truth(x[0], x[1]));
        }
    }

    private Call solve(String algorithm, String out, int budget, Object... more) {
        Spheres.ASKED.clear();
        return Call.of(
                "solve --problem " + Spheres.class.getName() + " --algorithm " + algorithm + " --budget " + budget
                        + " --no-verify --out",
                Stream.concat(Stream.of(folder.resolve(out)), Stream.of(more)).toArray());
    }

    /** The columns x1, x2, f1 and f2. */
    private List<double[]> rows(String file, int first) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream()
                .filter(line -> line.matches("[-\\d].*"))
                .map(line -> Stream.of(line.split(","))
                        .skip(first)
                        .limit(4)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static double volume(List<double[]> rows) {
        return Hypervolume.of(
                rows.stream().map(row -> new double[] {row[2], row[3]}).toArray(double[][]::new),
                new double[] {1.1, 1.1});
    }

    /** Whether a spreadsheet's 15 digits may have made the one number of the other. */
    private static boolean isSaved(double value, double saved) {
        return Math.abs(value - saved) <= 1e-14 * Math.abs(value);
    }

    /** Ways 0 to 2 lose nothing; 3 rounds, and 4 drops rows. */
    private void resave(Path file, int way, Random random) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        List<String> rows = lines.subList(2, lines.size());
        Charset charset = way == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        switch (way) {
            case 0 -> lines.replaceAll(line -> line.replace(',', ';').replace('.', ',') + "\r");
            case 1 ->
                lines.subList(1, lines.size())
                        .replaceAll(line -> line.replaceFirst("^([^,]*),([^,]*),([^,]*),([^,]*)", "$4,$3,$1,$2"));
            case 2 -> Collections.shuffle(rows, random);
            case 3 ->
                rows.replaceAll(line -> Pattern.compile("-?\\d+\\.\\d+(E-?\\d+)?")
                        .matcher(line)
                        .replaceAll(number ->
                                new BigDecimal(Double.parseDouble(number.group()), new MathContext(15)).toString()));
            default -> rows.removeIf(line -> random.nextInt(10) == 0);
        }
        Files.write(file, lines, charset);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hybrid-COMO-CMA-ES", "NSGAII"})
    void anotherWayOfSavingChangesNothing(String algorithm) throws IOException {
        solve(algorithm, "whole", 700).succeeded();
        for (int way = 0; way < 3; way++) {
            solve(algorithm, "cut", 200 + 100 * way).succeeded();
            resave(folder.resolve("cut/evaluations.csv"), way, new Random(way));
        }
        solve(algorithm, "cut", 700).succeeded();
        assertThat(folder.resolve("cut/front.csv")).hasSameTextualContentAs(folder.resolve("whole/front.csv"));
        assertThat(folder.resolve("cut/evaluations-before-1.csv"))
                .content(StandardCharsets.UTF_16)
                .contains(";");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void survivesKillsEditsAndOtherAlgorithmsAtRandom(int seed) throws IOException {
        Random random = new Random(seed);
        List<String> algorithms = List.of("Hybrid-COMO-CMA-ES", "Hybrid-COMO-CMA-ES", "NSGAII", "COMO-CMA-ES", "SMPSO");
        String algorithm = algorithms.get(0);
        Path journal = folder.resolve("run/evaluations.csv");
        List<double[]> before = List.of();
        for (int call = 1; call <= 9; call++) {
            algorithm = random.nextInt(3) == 0 ? algorithms.get(random.nextInt(algorithms.size())) : algorithm;
            AtomicInteger left = new AtomicInteger(random.nextBoolean() ? 20 + random.nextInt(100) : Integer.MAX_VALUE);
            Spheres.onCall = () -> Validate.isTrue(left.decrementAndGet() >= 0, "killed");
            Path checkpoint = folder.resolve("run/checkpoint");
            byte[] old = Files.exists(checkpoint) ? Files.readAllBytes(checkpoint) : new byte[0];
            Call done = solve(algorithm, "run", 150 * call, "--workers", 1 + 3 * random.nextInt(2));
            Spheres.onCall = () -> {};
            assertThat(done.status()).as(done.messages()).isEqualTo(left.get() < 0 ? Main.FAILED : 0);
            List<double[]> rows = rows("run/evaluations.csv", 1);
            assertThat(rows).hasSize(before.size() + Spheres.ASKED.size()).hasSizeLessThanOrEqualTo(150 * call);
            assertThat(Stream.concat(rows.stream(), rows("run/front.csv", 0).stream()))
                    .allSatisfy(row -> assertThat(Spheres.truth(row[0], row[1]))
                            .containsExactly(new double[] {row[2], row[3]}, within(1e-12)));
            assertThat(before.stream().map(row -> List.of(row[0], row[1]))).noneMatch(Spheres.ASKED::contains);
            if (done.messages().contains("goes on from") && !algorithm.startsWith("COMO")) {
                assertThat(volume(rows("run/front.csv", 0))).isGreaterThan(0.995 * volume(before));
            }
            // A kill leaves an older checkpoint and a torn line.
            if (old.length > 0 && random.nextInt(4) == 0) {
                Files.write(checkpoint, old);
                Files.writeString(journal, "99999,0.12", StandardOpenOption.APPEND);
                before = rows;
            } else {
                int way = random.nextInt(6);
                before = rows;
                if (way < 5) {
                    resave(journal, way, random);
                    before = way < 3 ? rows : rows("run/evaluations.csv", 1);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hybrid-COMO-CMA-ES", "NSGAII"})
    void knownDesignsAreNotPaidForAndCountInTheFront(String algorithm) throws IOException {
        solve("Hybrid-COMO-CMA-ES", "first", 300).succeeded();
        resave(folder.resolve("first/evaluations.csv"), 3, new Random(1));
        List<double[]> known = rows("first/evaluations.csv", 1);
        Path start = Files.write(
                folder.resolve("start.csv"),
                Files.readAllLines(folder.resolve("first/front.csv")).subList(0, 9));
        Call call = solve(
                        algorithm, "second", 100, "--known", folder.resolve("first/evaluations.csv"), "--start", start)
                .succeeded();
        assertThat(call.out()).contains("known beforehand");
        assertThat(Spheres.ASKED)
                .hasSizeBetween(50, 100)
                .noneMatch(x -> known.stream().anyMatch(row -> isSaved(x.get(0), row[0]) && isSaved(x.get(1), row[1])));
        assertThat(volume(rows("second/front.csv", 0)))
                .isGreaterThanOrEqualTo(volume(rows("first/front.csv", 0)) - 1e-5);
    }

    @Test
    void aSecondCallOnTheSameFolderIsRefused() throws IOException {
        List<Call> second = new ArrayList<>();
        Spheres.onCall = () -> {
            Spheres.onCall = () -> {};
            second.add(solve("NSGAII", "run", 100));
        };
        solve("NSGAII", "run", 100).succeeded();
        second.get(0).wasRefused("Another solve is at work");
        assertThat(rows("run/evaluations.csv", 1)).hasSize(100);
    }

    @Test
    void aJournalThatIsMostlyUnreadableIsRefusedAndLeftAsItIs() throws IOException {
        solve("NSGAII", "run", 100).succeeded();
        Path journal = folder.resolve("run/evaluations.csv");
        String spoilt = Files.readString(journal).replaceAll("(?m)^(\\d+,)", "$1EUR ");
        Files.writeString(journal, spoilt);

        solve("NSGAII", "run", 200).wasRefused("line 3");

        assertThat(Spheres.ASKED).isEmpty();
        assertThat(journal).hasContent(spoilt);
    }
}
