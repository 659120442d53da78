package pecan.deploy.core;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.capture.Frame;
import pecan.runtime.capture.PcapngWriter;
import pecan.runtime.capture.Recorder;
import pecan.runtime.capture.Scope;
import pecan.runtime.capture.Signal;
import pecan.runtime.document.BadInputException;
import pecan.runtime.step.Failure;

/** The pcapng file of one command, or none. A disk that fails ends the capture, and nothing else. */
public final class CaptureFile implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(CaptureFile.class);

    private final @Nullable Path path;
    private @Nullable OutputStream file;
    private @Nullable PcapngWriter writer;
    private @Nullable String problem;

    public CaptureFile(@Nullable Path path) {
        this.path = path;
        if (path != null) {
            try {
                file = Files.newOutputStream(path);
                writer = new PcapngWriter(file);
            } catch (IOException e) {
                throw new BadInputException("the capture " + path + " cannot be written: " + FileErrors.describe(e));
            }
        }
    }

    /** What a recording for this file needs, together with the others. */
    public Set<Scope.Extra> extras(Set<Scope.Extra> others) {
        Set<Scope.Extra> all = EnumSet.noneOf(Scope.Extra.class);
        all.addAll(others);
        if (path != null) {
            all.add(Scope.Extra.PACKETS);
        }
        return all;
    }

    /** Writes frames here, and hands signals on. */
    public Recorder recorder(Map<Ipv4Address, String> names, Consumer<Signal> signals) {
        write(file -> file.name(names));
        return new Recorder() {
            @Override
            public void add(Frame frame) {
                write(file -> file.write(frame));
            }

            @Override
            public void add(Signal signal) {
                signals.accept(signal);
            }
        };
    }

    public void flush() {
        write(PcapngWriter::flush);
    }

    /** Throws a {@link Failure} if the file is incomplete. */
    @Override
    public synchronized void close() {
        write(PcapngWriter::close);
        writer = null;
        String reason = problem;
        problem = null;
        if (reason != null) {
            throw new Failure("the capture " + path + " is incomplete: " + reason);
        }
    }

    private synchronized void write(Consumer<PcapngWriter> action) {
        try {
            if (writer != null) {
                action.accept(writer);
            }
        } catch (UncheckedIOException e) {
            problem = FileErrors.describe(requireNonNull(e.getCause()));
            abandon();
        }
    }

    private void abandon() {
        writer = null;
        LOG.error("the capture {} ends here: {}", path, problem);
        try {
            requireNonNull(file).close();
        } catch (IOException again) {
            // The first error is the one to tell.
        }
    }
}
