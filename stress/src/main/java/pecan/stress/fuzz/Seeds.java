package pecan.stress.fuzz;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.runtime.document.Names;

/** Writes the inputs that targets start from: {@code Seeds FOLDER TARGET...}, at the top of the checkout. */
public final class Seeds {
    /** Messages that are alike in length and in so many first octets are taken to teach the same. */
    private static final int TELLING_OCTETS = 2;

    private static final int LONGEST = 4096;

    private Seeds() {}

    public static void main(String[] args) throws IOException {
        Target.silenceLogs();
        Map<String, List<Octets>> accepted = sort(Traffic.all());
        for (Target target : Stream.of(args).skip(1).map(Target::named).toList()) {
            Path folder = Files.createDirectories(Path.of(args[0], Names.of(target)));
            List<Parser> parsers = target.parsers();
            for (int i = 0; i < parsers.size(); i++) {
                Parser parser = parsers.get(i);
                int number = 0;
                for (Octets seed :
                        accepted.getOrDefault(parser.name(), parser.samples().get())) {
                    Files.write(
                            folder.resolve(parser.name() + "-" + number++),
                            Octets.of(i).concat(seed).toArray());
                }
            }
        }
    }

    /** Gives each parser without samples the messages that it accepts, those inside other messages too. */
    private static Map<String, List<Octets>> sort(Set<Octets> messages) {
        List<Parser> parsers = Target.MIXED.parsers().stream()
                .filter(parser -> parser.samples().get().isEmpty())
                .toList();
        Map<String, List<Octets>> accepted = new HashMap<>();
        Set<Octets> seen = new HashSet<>();
        for (Deque<Octets> left = new ArrayDeque<>(messages); !left.isEmpty(); ) {
            Octets message = left.remove();
            if (message.length() <= LONGEST && seen.add(likeness(message))) {
                for (Parser parser : parsers) {
                    Object value = offer(parser, message);
                    if (value != null) {
                        accepted.computeIfAbsent(parser.name(), _ -> new ArrayList<>())
                                .add(message);
                        addCarried(value, left);
                    }
                }
            }
        }
        return accepted;
    }

    /** A seed that is a finding already is kept, for the fuzzer to report. */
    private static @Nullable Object offer(Parser parser, Octets message) {
        try {
            return parser.offer(message);
        } catch (RuntimeException | AssertionError finding) {
            return finding;
        }
    }

    private static Octets likeness(Octets message) {
        Octets start = message.slice(0, Math.min(TELLING_OCTETS, message.length()));
        return new OctetWriter().u16(message.length()).octets(start).toOctets();
    }

    private static void addCarried(@Nullable Object value, Collection<Octets> into) {
        switch (value) {
            case Octets octets -> into.add(octets);
            case Collection<?> values -> values.forEach(member -> addCarried(member, into));
            case Record record -> {
                for (RecordComponent component : record.getClass().getRecordComponents()) {
                    addCarried(valueOf(record, component), into);
                }
            }
            case null, default -> {}
        }
    }

    private static @Nullable Object valueOf(Record record, RecordComponent component) {
        try {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(component + " cannot be read", e);
        }
    }
}
