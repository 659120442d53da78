package pecan.deploy.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import pecan.runtime.store.OwnerOnly;

/**
 * A log of bounded size: when it is full it becomes {@code NAME.1}, in place of the one before. Lines that the disk
 * refuses wait in memory, so that the log tells of a full disk afterwards. Any thread may use it.
 */
public final class LogFile {
    private static final long LARGEST = 10_000_000;

    /** In octets. The first lines of an outage are the ones that explain it, so later ones are dropped. */
    static final int MOST_WAITING = 1_000_000;

    private final Path path;
    private final long largest;
    private final Deque<ByteBuffer> waiting = new ArrayDeque<>();
    private int waitingOctets;
    private long dropped;

    public LogFile(Path path) {
        this(path, LARGEST);
    }

    LogFile(Path path, long largest) {
        this.path = path;
        this.largest = largest;
    }

    public synchronized void add(String line) {
        if (waitingOctets >= MOST_WAITING) {
            flush();
        }
        if (waitingOctets >= MOST_WAITING) {
            dropped++;
            return;
        }
        if (dropped > 0) {
            enqueue("epc: " + dropped + " lines are missing here, since this log could not be written");
            dropped = 0;
        }
        enqueue(line);
        flush();
    }

    /** Writes the lines that wait, if the disk now takes them. */
    public synchronized void flush() {
        try {
            while (!waiting.isEmpty()) {
                ByteBuffer line = waiting.getFirst();
                if (append(line) >= largest) {
                    startAfresh();
                }
                waitingOctets -= waiting.removeFirst().capacity();
            }
        } catch (IOException refused) {
            // The rest of the line is still first in the queue.
        }
    }

    /** Puts what has been written aside, as {@code NAME.1}. */
    public synchronized void startAfresh() throws IOException {
        if (Files.exists(path) && Files.size(path) > 0) {
            Files.move(path, path.resolveSibling(path.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private void enqueue(String line) {
        waiting.add(ByteBuffer.wrap((line + "\n").getBytes(UTF_8)));
        waitingOctets += waiting.getLast().capacity();
    }

    /** Gives the file's size. It is opened each time, so that someone may delete it to make room. */
    private long append(ByteBuffer line) throws IOException {
        try (FileChannel file =
                FileChannel.open(Files.exists(path) ? path : OwnerOnly.file(path), StandardOpenOption.APPEND)) {
            while (line.hasRemaining()) {
                file.write(line);
            }
            return file.size();
        }
    }
}
