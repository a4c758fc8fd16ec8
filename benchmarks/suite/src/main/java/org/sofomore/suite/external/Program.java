package org.sofomore.suite.external;

import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.SystemUtils;
import org.jspecify.annotations.Nullable;
import org.sofomore.suite.io.Text;

/**
 * One process of the user's program: it reads a line of variables and answers with a line of values.
 *
 * <p>Where setsid exists, the program gets a process group of its own and a guard: a shell that kills the whole group
 * as soon as its standard input closes. That happens however this JVM ends, so not even kill -9 leaves a child behind.
 */
final class Program implements AutoCloseable {
    private static final int MAX_LINE = 1 << 16;
    private static final boolean HAS_SETSID =
            Stream.of("/usr/bin/setsid", "/bin/setsid").anyMatch(path -> Files.isExecutable(Path.of(path)));

    private final Process process;
    private final @Nullable Process guard;
    private final Writer input;
    private final Reader output;
    /** Reads and writes happen here, because a pipe cannot be given a timeout. */
    private final ExecutorService pipe = Executors.newSingleThreadExecutor(job -> {
        Thread thread = new Thread(job, "program");
        thread.setDaemon(true);
        return thread;
    });

    Program(String command, Path folder) throws IOException {
        List<String> shell = SystemUtils.IS_OS_WINDOWS
                ? List.of("cmd", "/c", command)
                : HAS_SETSID ? List.of("setsid", "sh", "-c", command) : List.of("sh", "-c", command);
        process = new ProcessBuilder(shell)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        guard = HAS_SETSID
                ? new ProcessBuilder("setsid", "sh", "-c", "read line; kill -s KILL -- -" + process.pid())
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start()
                : null;
        input = process.outputWriter(StandardCharsets.UTF_8);
        output = process.inputReader(StandardCharsets.UTF_8);
    }

    String exchange(String request, int timeoutSeconds) throws InterruptedException {
        try {
            return pipe.submit(() -> talk(request)).get(timeoutSeconds, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            throw new ProgramFailure(
                    process.isAlive()
                            ? "the program gave no answer within " + timeoutSeconds
                                    + " s; flush its output after each line, or raise --timeout"
                            : ending());
        } catch (ExecutionException e) {
            if (e.getCause() instanceof ProgramFailure failure) {
                throw failure;
            }
            throw new ProgramFailure(
                    process.waitFor(1, TimeUnit.SECONDS)
                            ? ending()
                            : "the program closed its input or output; it must answer every line until its input ends");
        }
    }

    private String ending() {
        return "the program ended with status " + process.exitValue()
                + " before it answered; it must answer every line until its input ends";
    }

    private String talk(String request) throws IOException {
        // A line too many would pair every later point with the values of an earlier one.
        if (output.ready()) {
            throw new ProgramFailure("the program printed '" + Text.excerpt(readLine())
                    + "' unasked; print one line per point, and all else to standard error");
        }
        input.write(request + "\n");
        input.flush();
        return readLine();
    }

    private String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = output.read(); c != '\n' && line.length() < MAX_LINE; c = output.read()) {
            if (c < 0) {
                throw new EOFException();
            }
            line.append((char) c);
        }
        return line.toString();
    }

    /** Ends the input, which is the protocol's way to say goodbye, and after a moment kills whatever is left. */
    @Override
    public synchronized void close() {
        List<ProcessHandle> family = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        if (!pipe.isShutdown()) {
            pipe.execute(() -> IOUtils.closeQuietly(input));
            pipe.shutdown();
        }
        awaitEnd(process);
        family.forEach(ProcessHandle::destroyForcibly);
        if (guard != null) {
            IOUtils.closeQuietly(guard.getOutputStream());
            awaitEnd(guard);
        }
    }

    private static void awaitEnd(Process ending) {
        ending.onExit().completeOnTimeout(ending, 1, TimeUnit.SECONDS).join();
    }
}
