package pecan.runtime.live;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.octets.Octets;
import pecan.runtime.store.FolderStorage;
import pecan.runtime.store.StoreFailure;
import pecan.runtime.world.Incarnation;

/** Keeps each node's {@link Incarnation} in the state folder, as one line: the format, the counter and the state id. */
final class Restarts {
    private static final Logger LOG = LoggerFactory.getLogger(Restarts.class);
    private static final String FOLDER = "restarts";
    private static final Pattern FORMAT_1 = Pattern.compile("1 (\\d{1,3}) (\\d{1,10})\\s*");

    private static final Pattern LATER = Pattern.compile("([2-9]|[1-9]\\d{1,3})\\s");

    private Restarts() {}

    /** It is on the disk before any peer can hear of it. */
    static Incarnation count(Path state, String node) {
        Instant now = Instant.now();
        Incarnation next = last(state.resolve(FOLDER).resolve(node))
                .map(last -> last.next(now))
                .orElse(Incarnation.first(now));
        String line = "1 " + next.restartCounter() + " " + Integer.toUnsignedString(next.stateId()) + "\n";
        new FolderStorage(state).publish(FOLDER, node, Octets.wrap(line.getBytes(US_ASCII)));
        return next;
    }

    private static Optional<Incarnation> last(Path file) {
        try {
            String text = Files.readString(file);
            Matcher later = LATER.matcher(text);
            if (later.lookingAt()) {
                throw StoreFailure.laterFormat("the restart counter " + file, Integer.parseInt(later.group(1)), 1);
            }
            Matcher line = FORMAT_1.matcher(text);
            if (line.matches()) {
                return Optional.of(
                        new Incarnation(Integer.parseInt(line.group(1)), (int) Long.parseLong(line.group(2))));
            }
            LOG.warn("{} is not as Pecan writes it, so the restart counter starts afresh", file);
        } catch (NoSuchFileException firstStart) {
            // There is nothing to count on from.
        } catch (IOException e) {
            LOG.warn("{} cannot be read, so the restart counter starts afresh: {}", file, e.getMessage());
        }
        return Optional.empty();
    }
}
