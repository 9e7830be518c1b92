package org.involute.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: to a sibling first, which is flushed to the disk and then renamed. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Refuses a path that cannot be written, so that a command can say so before it computes. */
    public static void requireWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file)) {
            throw new BadInputException("cannot write " + file + ": it is a folder; name a file");
        }
        if (folder == null || !Files.isDirectory(folder)) {
            throw new BadInputException("cannot write " + file + ": the folder " + folder + " does not exist");
        }
        if (!isDevice(file) && !Files.isWritable(folder)) {
            throw new BadInputException("cannot write " + file + ": no permission to write in " + folder);
        }
    }

    /** Writes text as UTF-8. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(UTF_8));
    }

    /** Writes bytes, following a symbolic link. On failure an existing file stays as it was. */
    public static void write(Path file, byte[] bytes) {
        requireWritable(file);
        try {
            if (isDevice(file)) {
                Files.write(file, bytes);
            } else {
                Path real = Files.exists(file) ? file.toRealPath() : file;
                String suffix = Long.toHexString(ThreadLocalRandom.current().nextLong());
                replace(real, real.resolveSibling(".involute-" + suffix + ".tmp"), bytes);
            }
        } catch (IOException e) {
            throw new NoResultException("cannot write " + file + ": " + reason(e), e);
        }
    }

    /** The cause of a failed file operation, in words. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason == null ? e.getClass().getSimpleName() : reason;
    }

    /** A pipe or a device, which renaming would destroy. */
    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    /** Replaces a file by way of a draft, which must not exist and must be in the same folder. */
    public static void replace(Path file, Path draft, byte[] bytes) throws IOException {
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                ByteBuffer buffer = ByteBuffer.wrap(bytes);
                while (buffer.hasRemaining()) {
                    channel.write(buffer);
                }
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
