package org.sofomore.suite.simulator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.sofomore.suite.io.BadInput;
import org.sofomore.suite.process.ProgramFiles;

/** Gives each process of a simulator the folder that it runs in. */
final class WorkFolders implements AutoCloseable {
    private final SimulatorDescription description;
    private final List<String> files;
    private final Set<Integer> prepared = ConcurrentHashMap.newKeySet();
    private final boolean temporary;
    private @Nullable Path root;

    /** Without a root, the folders are temporary. */
    WorkFolders(SimulatorDescription description, @Nullable Path root) {
        this.description = description;
        this.root = root;
        temporary = root == null;
        ProgramFiles program = description.programFiles();
        List<String> listed = program.listed();
        files = isShared()
                ? List.of()
                : Stream.concat(program.named().stream(), listed.stream())
                        .filter(name -> !Path.of(name).isAbsolute())
                        .distinct()
                        .toList();
        files.forEach(
                name -> BadInput.require(
                        !Path.of(name).normalize().startsWith(".."),
                        name
                                + " lies outside the problem file's folder, so it cannot be copied into a workFolder; give its absolute path"));
    }

    private boolean isShared() {
        return description.workFolder() == SimulatorDescription.WorkFolder.UNSTATED
                || description.workFolder() == SimulatorDescription.WorkFolder.SHARED;
    }

    private synchronized Path root() throws IOException {
        root = root != null ? root : Files.createTempDirectory("sofomore-work");
        return root;
    }

    /** A worker's folder gets fresh copies once in each call. An evaluation's earlier attempt is moved aside. */
    Path of(int worker, int evaluation) throws IOException {
        if (isShared()) {
            return description.folder();
        }
        boolean own = description.workFolder() == SimulatorDescription.WorkFolder.EVALUATION && !temporary;
        Path folder = root().resolve(own ? String.valueOf(evaluation) : "worker-" + worker);
        if (own && Files.exists(folder)) {
            Files.move(
                    folder,
                    IntStream.iterate(1, i -> i + 1)
                            .mapToObj(i -> folder.resolveSibling(evaluation + "-attempt-" + i))
                            .filter(name -> !Files.exists(name))
                            .findFirst()
                            .orElseThrow());
        } else if (description.workFolder() == SimulatorDescription.WorkFolder.EVALUATION) {
            FileUtils.deleteDirectory(folder.toFile());
        } else if (!prepared.add(worker)) {
            return folder;
        }
        fill(folder);
        return folder;
    }

    private void fill(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (String name : files) {
            Path copy = folder.resolve(name).normalize();
            Files.createDirectories(copy.getParent());
            Files.copy(
                    description.folder().resolve(name),
                    copy,
                    StandardCopyOption.REPLACE_EXISTING,
                    StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    @Override
    public synchronized void close() {
        if (temporary && root != null) {
            FileUtils.deleteQuietly(root.toFile());
        }
    }
}
