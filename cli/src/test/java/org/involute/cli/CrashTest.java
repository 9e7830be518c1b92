package org.involute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Counts in real processes that are killed, or run out of disk. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class CrashTest {
    private static final List<String> COUNT = List.of("count", "4231", "-n", "32");
    private static final String TERMS = Run.of(COUNT.toArray(String[]::new)).out();

    @TempDir
    Path folder;

    private String[] arguments() {
        List<String> arguments = new ArrayList<>(COUNT);
        arguments.addAll(
                List.of("--memory", "1m", "--work-dir", folder.resolve("work").toString()));
        return arguments.toArray(String[]::new);
    }

    /** Starts the count from a shell that first runs a command of its own. */
    private Process start(String first) throws IOException {
        List<String> command = new ArrayList<>(List.of("bash", "-c", first + " && exec \"$@\"", "bash"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments()));
        return new ProcessBuilder(command)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
    }

    /** Waits until the process has committed a checkpoint of its own, or has ended. */
    private void awaitCheckpoint(Process process) throws IOException, InterruptedException {
        Path checkpoint = folder.resolve("work/involute.checkpoint");
        Object before = Files.exists(checkpoint) ? Files.getLastModifiedTime(checkpoint) : null;
        while (!process.waitFor(2, TimeUnit.MILLISECONDS)) {
            if (Files.exists(checkpoint)
                    && !Files.getLastModifiedTime(checkpoint).equals(before)) {
                return;
            }
        }
    }

    @Test
    void survivesBeingKilledAtRandomMoments() throws IOException, InterruptedException {
        Random random = new Random(1);
        for (int round = 0; round < 8; round++) {
            Process process = start("true");
            awaitCheckpoint(process);
            Thread.sleep(random.nextInt(150));
            process.destroyForcibly().waitFor();
            assertThat(TERMS).startsWith(Files.readString(folder.resolve("out")));
            assertThat(folder.resolve("err")).content().doesNotContain("involute:");
        }
        assertThat(Run.of(arguments()).out()).isEqualTo(TERMS);
    }

    /** A limit on the size of a file fails a write part of the way through, as a full disk does. */
    @Test
    void resumesAfterTheDiskWasFull() throws IOException, InterruptedException {
        for (int kibibytes : new int[] {8, 40}) {
            assertThat(start("ulimit -f " + kibibytes).waitFor()).isEqualTo(1);
            assertThat(folder.resolve("err")).content().contains("cannot write in", "same command to resume");
            assertThat(TERMS).startsWith(Files.readString(folder.resolve("out")));
        }
        Run resumed = Run.of(arguments());
        assertThat(resumed.err()).contains("resuming from layer");
        assertThat(resumed.out()).isEqualTo(TERMS);
    }

    @Test
    void refusesAFolderThatAnotherProcessIsUsing() throws IOException, InterruptedException {
        Files.createDirectories(folder.resolve("work"));
        try (var channel = FileChannel.open(
                        folder.resolve("work/involute.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                var lock = channel.lock()) {
            assertThat(start("true").waitFor()).isEqualTo(2);
            assertThat(lock.isValid()).isTrue();
        }
        assertThat(folder.resolve("err")).content().contains("in use by another command");
        assertThat(folder.resolve("work/involute.checkpoint")).doesNotExist();
    }
}
