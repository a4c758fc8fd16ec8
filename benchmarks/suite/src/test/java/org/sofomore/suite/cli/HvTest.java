package org.sofomore.suite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.analysis.io.ResultFileWriter;
import org.moeaframework.analysis.series.ResultEntry;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.population.Population;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.Mutations;

class HvTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("points"), text.translateEscapes());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5 3\\n2 2.5\\n",
                "# a comment\\r\\n 1.5\\t3 # here too\\r\\n2e0 +2.5",
                "cost,mass\\n1.5,3\\n\\n,\\n2,2.5\\n",
                "Front of 2026\\nKosten;Masse\\n1,5;3\\n;\\n2;2,5;\\n",
                "sep=;\\n1,5;3\\n2;2,5",
                "\\\"1,5\\\",\\\"3\\\"\\n\\\"2\\\",\\\"2,5\\\"",
                "1,5 3\\n2 2,5",
                "1.5, 3\\n2, 2.5",
                "name,a,b,note\\nfirst,1.5,3,good\\nsecond,2,2.5,",
                ",a,b\\n0,1.5,3\\n1,2,2.5",
                "x1,f1,f2,violation\\nup,1.5,3,0.0\\ndown,2,2.5,0.0\\nup,0,0,0.1",
                "1.5 3\\n2 2.5\\n0 inf",
                "15D-1 3.0d0\\n2 2.5",
                "Größe;Maß\\n1,5;3\\n2;2,5"
            })
    void readsFilesAsPeopleSaveThem(String text) throws IOException {
        for (String encoding : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")) {
            Path file = Files.writeString(
                    folder.resolve("points"),
                    (encoding.equals("UTF-8") ? "\uFEFF" : "") + text.translateEscapes(),
                    Charset.forName(encoding));
            assertThat(Call.of("hv --reference 4,4", file).numbers()).containsExactly(3.5);
        }
    }

    @Test
    void printsPerSetPerPointOrPerQuery() throws IOException {
        Path queries = Files.writeString(folder.resolve("queries"), "2 2\n3.5 3\n");
        assertThat(Call.of("hv --reference 4,4", file("1 3\\n3 1\\n\\n\\n2 2\\n#\\n3 3\\n"))
                        .numbers())
                .containsExactly(5, 4, 1);
        assertThat(Call.of("hv --contributions --reference 4,4", file("3 1\\n5 0\\n1 2\\n"))
                        .numbers())
                .containsExactly(1, 0, 4);
        assertThat(Call.of("hv --reference 4,4", file("1 3\\n3 1\\n"), "--uhvi", queries)
                        .numbers())
                .containsExactly(1, -0.5);
        assertThat(Call.of("hv --reference 4,-1 --maximise 2", file("1 3\\n")).numbers())
                .containsExactly(12);
        Call beyond = Call.of("hv --reference 1,1", file("1 0\\n"));
        assertThat(beyond.numbers()).containsExactly(0);
        assertThat(beyond.messages()).contains("no point dominates");
    }

    private Path resultFile() throws IOException {
        Problem problem = ProblemFactory.getInstance().getProblem("Kita");
        Population population = new Population();
        for (double[] variables : new double[][] {{1, 2}, {0, 7}}) {
            Solution solution = problem.newSolution();
            RealVariable.setReal(solution, variables);
            problem.evaluate(solution);
            population.add(solution);
        }
        Path file = folder.resolve("result.set");
        try (ResultFileWriter writer = ResultFileWriter.open(problem, file.toFile())) {
            writer.write(new ResultEntry(population, TypedProperties.of("NFE", 2)));
            writer.write(new ResultEntry(new Population()));
        }
        return file;
    }

    /** Kita maximises y − x² and x/2 + y + 1; the second point is infeasible. */
    @Test
    void readsTheFrameworksResultFilesWithTheirDirectionsAndConstraints() throws IOException {
        assertThat(Call.of("hv --reference 0,0", resultFile()).numbers()).containsExactly(3.5, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2\\n3 4 5\\n | line 2: this row has 3 values
            a,b\\n1,2\\n3\\n | line 3: the column b is empty
            1 2\\n3 x\\n | line 2: 'x' is not a number
            1.5 x\\n3 1\\n | line 1: 'x' is not a number
            x 1.5\\n3 1\\n | line 1: 'x' is not a number
            a,b\\n1,x\\n2,1\\n | line 2: 'x' is not a number
            1,2\\n#N/A,1\\n | line 2: '#N/A'
            1 2\\nNaN 1\\n | line 2: NaN
            1 2\\n-inf 1\\n | line 2: an infinitely good
            \\n1 2 3\\n | line 2: this point has 3 values but --reference has 2
            1;2,5\\n1.5;2\\n | line 2: decimal points and decimal commas
            1.234;2\\n           | line 1: '1.234' may hold
            0,1\\n2,0.5\\n        | line 1: '0,1' may be a point or pandas' header
            1f,3f\\n2,1\\n        | line 1: '1f' is not a number
            a,b,status\\n1,1,meh | line 2: it is not known whether a row with the status 'meh' counts
            a,b,status\\n1,1,0   | line 2: it is not known
            a,b,con1\\n1,1,-2    | line 2: it is not clear whether '-2' meets the constraint con1
            """)
    void namesTheFileAndLineOfAMistake(String text, String phrase) throws IOException {
        Call.of("hv --reference 4,4", file(text)).wasRefused("points, " + phrase);
    }

    @Test
    void refusesASetPastTheLimit() throws IOException {
        Call.of("hv --reference " + "1,".repeat(9) + "1", file(("0 ".repeat(10) + "\\n").repeat(501)))
                .wasRefused("more than 500 points");
    }

    @Test
    void anyDamageGivesAResultOrAMessage() throws IOException {
        Random random = new Random(1);
        List<byte[]> samples = List.of(
                Files.readAllBytes(resultFile()),
                Files.readAllBytes(file("# c\\n1.5 3\\n2 2.5\\n\\n1 1\\n")),
                Files.readAllBytes(file("Title\\nx1;f1;f2\\n\\\"a\\\";1,5;3\\nb;2;2,5\\n")));
        for (int trial = 0; trial < 600; trial++) {
            Call call = Call.of(
                    "hv --reference 4,4",
                    Files.write(folder.resolve("fuzz"), Mutations.of(samples.get(trial % 3), random)));
            if (call.status() != 0) {
                call.wasRefused("fuzz");
            }
        }
    }

    /** In each table, only the point (0.5, 0.5) counts. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,0,1\\n0,0.5,0.5                                                    |
            0,1\\n0.5,0.5                                                       | --header
            0,1\\n0.5,0.5                                                       | --no-header
            Var1, Obj1, Obj2, Constr1\\n0, .5, .5, 0\\n0, .1, .1, 4              |
            f1,f2,g1\\n.5,.5,-3\\n.1,.1,4                                        |
            f1,f2,h1\\n.5,.5,1e-5\\n.1,.1,-4                                     |
            f1,f2,Constr1\\n.5,.5,3\\n.1,.1,-4                                   | --constraint-kind ge
            a,b,stress\\n.5,.5,-3\\n.1,.1,4                                      | --columns 1-2 --constraints stress
            a,b,stress\\n.5,.5,-3\\n.1,.1,4                                      | --constraints 3
            a;b;CV\\n0,5;0,5;0\\n0,1;0,1;0,4                                     |
            f1,f2,status\\nkg,m,-\\n.5,.5,ok\\n.1,.1,failed                       |
            a,b,feasible\\n.5,.5,1\\n.1,.1,0                                     |
            a,b,status\\n.5,.5,OK\\n.1,.1,error                                  |
            number,values_0,values_1,state\\n0,.5,.5,COMPLETE\\n1,,,FAIL         |
            a,b,system_attrs_constraints\\n.5,.5,"(np.float64(-1), 0)"\\n0,0,[1] |
            %eval_id obj_fn_1 obj_fn_2 nln_ineq_con_1\\n1 .5 .5 -1\\n2 0 0 3     |
            `# x1,x2,f1,f2\\n7,8,0.5,0.5`                                       |
            "V1" "V2"\\n"1" 0.5 0.5                                             |
            `//NFE=1\\n7 .5 .5\\n#`                                              | --columns 2-3
            cost,size,mass\\n.5,9,.5                                            | --columns cost,3
            """)
    void findsTheObjectivesAndTheRowsThatCount(String text, String flags) throws IOException {
        assertThat(Call.of("hv --reference 1,1 " + Objects.toString(flags, ""), file(text))
                        .numbers())
                .containsExactly(0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            run,cost\\n1,30.5                                             | --columns
            values_cost,values_mass\\n1,2                                 | Optuna sorts them
            [[0.1, 0.9], [0.5, 0.5]]                                     | no 2 columns of objectives
            nothing to see                                               | no 2 columns of objectives
            `# NumberOfVariables=0\\n# NumberOfObjectives=2\\n1 1\\n#\\n1 0.` | cut off
            """)
    void refusesWhatItWouldHaveToGuess(String text, String phrase) throws IOException {
        Call.of("hv --reference 4,4", file(text)).wasRefused(phrase);
    }

    @Test
    void readsSetsByColumnCompressedFilesAndEmptyOnes() throws IOException {
        Path sets = file("f1,f2,set\n.25,.75,1\n.5,.5,2\n.75,.25,1\n");
        assertThat(Call.of("hv --reference 1,1", sets).numbers()).containsExactly(0.3125, 0.25);
        assertThat(Call.of("hv --contributions --reference 1,1", sets).numbers())
                .containsExactly(0.125, 0.25, 0.125);
        for (String format : List.of("gz", "bzip2", "xz")) {
            try (OutputStream packed =
                    new CompressorStreamFactory().createCompressorOutputStream(format, Files.newOutputStream(sets))) {
                packed.write("0.5 0.5".getBytes(StandardCharsets.UTF_8));
            } catch (CompressorException e) {
                throw new IOException(e);
            }
            assertThat(Call.of("hv --reference 1,1", sets).numbers()).containsExactly(0.25);
        }
        assertThat(Call.of("hv --reference 1,1", file("")).messages())
                .contains("has no points")
                .doesNotContain("--reference");
        assertThat(Call.of("hv --reference 1,1", file("f1,f2\n")).numbers()).containsExactly(0);
        assertThat(Call.of("hv --reference 1,1", file("problem,f1,f2,state\nP,,,FAIL\nP,0.5,0.5,COMPLETE\n"))
                        .numbers())
                .containsExactly(0.25);
        Call.of("hv --reference 1,1", file("name,cost,mass\nalpha,,0.5\nbeta,0.5,0.5\n"))
                .wasRefused("line 2: the column cost is empty");
    }

    @Test
    void theSeedPartsTheSetsIfAnObjectiveIsHeadedLikeARun() throws IOException {
        Path table = file("seed,cost,rep\n1,1,3\n1,2,2\n2,3,1\n");
        assertThat(Call.of("hv --reference 4,4 --columns cost,rep", table).numbers())
                .containsExactly(5, 3);
    }

    /** The set of CF1 is 21 points at equal distances on a line. */
    @Test
    void readsTheFrameworksReferenceSets() throws IOException {
        Path file = Files.write(
                folder.resolve("set"),
                Problem.class.getResourceAsStream("/pf/CF1.pf").readAllBytes());
        assertThat(Call.of("hv --reference 1,1", file).numbers()[0]).isCloseTo(0.475, within(1e-15));
    }
}
