package org.sofomore.suite.store;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.moeaframework.problem.Problem;
import org.sofomore.suite.catalog.Catalog;
import org.sofomore.suite.io.Digests;
import org.sofomore.suite.process.ProgramFiles;
import org.sofomore.suite.protocol.Pymoo;
import org.sofomore.suite.simulator.BlackBox;
import org.sofomore.suite.study.Contender;
import org.sofomore.suite.study.Study;

/**
 * The digests of what decides the results of one algorithm or one problem, by the names that the user knows.
 *
 * @param named the files that a command names. One that appears later is taken for the program's output.
 * @param others all other inputs
 * @param files those of all inputs that are files of a program
 */
record Inputs(Map<String, String> named, Map<String, String> others, List<String> files) {
    private Inputs(Map<String, String> others) {
        this(Map.of(), others, List.of());
    }

    static String nameIn(String key) {
        return StringUtils.substringAfter(key, " ");
    }

    /** Imported fronts are added apart, since they depend on the runs. */
    static Inputs of(Study study, Contender contender, Map<String, String> classes) {
        Optional<Pymoo> pymoo = study.pymoo(contender);
        if (pymoo.isPresent()) {
            return new Inputs(Map.of("the version of pymoo", pymoo.get().version()));
        }
        return of(
                new ProgramFiles(
                        study.folderOf(contender),
                        contender.origin().command(),
                        contender.origin().files()),
                classes);
    }

    static Inputs of(Study study, String name, Catalog catalog) {
        try (Problem problem = catalog.problem(name)) {
            Inputs inputs = BlackBox.of(problem)
                    .description()
                    .map(program -> of(program.programFiles(), Map.of(name, Digests.of(program.meaning()))))
                    .orElseGet(() -> new Inputs(new TreeMap<>(catalog.classesOf(problem))));
            study.referenceSet(name)
                    .filter(Files::exists)
                    .ifPresent(file -> inputs.others.put(file.getFileName().toString(), Digests.of(file)));
            return inputs;
        }
    }

    private static Inputs of(ProgramFiles files, Map<String, String> more) {
        List<String> listed = files.listed();
        Inputs inputs = new Inputs(
                new TreeMap<>(),
                new TreeMap<>(),
                Stream.concat(files.named().stream(), listed.stream())
                        .distinct()
                        .toList());
        files.named()
                .forEach(
                        name -> inputs.named.put(name, Digests.of(files.folder().resolve(name))));
        listed.forEach(name -> inputs.others.put(name, Digests.of(files.folder().resolve(name))));
        // A file that is added to a declared folder is a change too.
        files.declared().stream()
                .filter(name -> Files.isDirectory(files.folder().resolve(name)))
                .forEach(name -> inputs.others.put(
                        name,
                        Digests.of(String.join("\n", new ProgramFiles(files.folder(), "", List.of(name)).listed()))));
        inputs.others.putAll(more);
        return inputs;
    }

    /** What to store, given what was stored before, if anything. */
    Map<String, String> digests(@Nullable Map<String, String> stored) {
        Map<String, String> all = new TreeMap<>(named);
        all.keySet().removeIf(name -> stored != null && !stored.containsKey(name));
        all.putAll(others);
        return all;
    }

    /** The stored inputs that are different now, or gone. */
    List<String> changedFrom(Map<String, String> stored) {
        Map<String, String> now = digests(stored);
        return stored.keySet().stream()
                .filter(name -> !Objects.equals(stored.get(name), now.get(name)))
                .toList();
    }
}
