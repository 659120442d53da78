package pecan.runtime.capture;

import static java.time.Duration.ofMinutes;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.SequencedSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;

/**
 * Picks the messages of a few UEs out of all that a node sends and receives. A message is a UE's if it shares an
 * identifier with the UE's context, or with another of its messages. It costs nothing while no UE is traced.
 */
public final class Traces {
    private static final int MOST_TRACES = 16;
    private static final int MOST_MESSAGES = 200;
    private static final int MOST_MARKS = 128;
    private static final int MOST_UNCLAIMED = 2048;
    private static final Duration ABANDONED_AFTER = ofMinutes(2);

    /** @param time nanoseconds since 1970 */
    public record Message(
            long number, long time, Signal.Protocol protocol, Ipv4Address peer, boolean sent, Octets octets) {}

    private record Seen(Message message, Marks marks) {}

    private final java.util.function.LongSupplier clock;
    private final SequencedMap<Imsi, Trace> traces = new LinkedHashMap<>();

    /** A UE's first messages come before anything says whose they are. */
    private final Deque<Seen> unclaimed = new ArrayDeque<>();

    private final Map<Marks.EnbConnection, Seen> unanswered = new HashMap<>();
    private Function<Imsi, List<?>> contexts = _ -> List.of();
    private long lastNumber;

    Traces(java.util.function.LongSupplier clock) {
        this.clock = clock;
    }

    /** Says how to find a UE's present identifiers: MME UE S1AP ids, S-TMSIs, own TEIDs, peers' ends, Session-Ids, IMS identities and its addresses. */
    public void identifyBy(Function<Imsi, List<?>> identifiers) {
        contexts = identifiers;
    }

    /** A UE's latest messages. The first call starts its trace, which ends when nobody has asked for a while. */
    public List<Message> read(Imsi imsi) {
        Trace trace = traces.get(imsi);
        if (trace == null) {
            trace = new Trace();
            trace.learn(List.of(new Marks.Subscriber(imsi.digits())));
        }
        trace.readAt = clock.getAsLong();
        traces.putLast(imsi, trace);
        if (traces.size() > MOST_TRACES) {
            traces.pollFirstEntry();
        }
        return List.copyOf(trace.messages);
    }

    /** Ties an identifier to a UE whose context may not be the one that the node finds by its IMSI. */
    public void claim(Imsi imsi, Object identifier) {
        Trace trace = traces.get(imsi);
        if (trace != null) {
            trace.learn(List.of(identifier));
        }
    }

    /** Adds a message that is known to be this UE's. */
    public void add(Imsi imsi, Signal.Protocol protocol, Ipv4Address peer, boolean sent, Octets octets) {
        Trace trace = traces.get(imsi);
        if (trace != null) {
            trace.keep(new Message(++lastNumber, clock.getAsLong(), protocol, peer, sent, octets));
        }
    }

    public void sent(Signal.Protocol protocol, Ipv4Address peer, Octets octets) {
        note(protocol, peer, true, octets);
    }

    public void received(Signal.Protocol protocol, Ipv4Address peer, Octets octets) {
        note(protocol, peer, false, octets);
    }

    private void note(Signal.Protocol protocol, Ipv4Address peer, boolean sent, Octets octets) {
        if (traces.isEmpty()) {
            return;
        }
        long now = clock.getAsLong();
        traces.values().removeIf(trace -> now - trace.readAt > ABANDONED_AFTER.toNanos());
        if (traces.isEmpty()) {
            unclaimed.clear();
            unanswered.clear();
            return;
        }
        Seen seen = new Seen(
                new Message(++lastNumber, now, protocol, peer, sent, octets), new Marks(protocol, peer, sent, octets));
        Seen opening = link(seen);
        traces.forEach((imsi, trace) -> trace.follow(contexts.apply(imsi)));
        for (Trace trace : traces.values()) {
            if (trace.owns(seen)) {
                if (opening != null && unclaimed.remove(opening)) {
                    trace.keep(opening.message());
                }
                trace.take(seen);
                return;
            }
        }
        unclaimed.add(seen);
        if (unclaimed.size() > MOST_UNCLAIMED) {
            Seen oldest = unclaimed.remove();
            unanswered.remove(oldest.marks().connection(), oldest);
        }
    }

    /** An Initial UE Message has no id of the MME's, so it gets that of its first answer. Gives the one that this answers. */
    private @Nullable Seen link(Seen seen) {
        Marks.EnbConnection connection = seen.marks().connection();
        if (connection == null) {
            return null;
        }
        if (seen.marks().opensConnection()) {
            unanswered.put(connection, seen);
            return null;
        }
        Seen opening = unanswered.remove(connection);
        if (opening != null) {
            opening.marks().values().addAll(seen.marks().values());
        }
        return opening;
    }

    private final class Trace {
        private final SequencedSet<Object> marks = new LinkedHashSet<>();
        private final List<Message> messages = new ArrayList<>();
        private long readAt;

        /** An address passes to another UE, so it counts only while the context has it. */
        private List<?> addresses = List.of();

        boolean owns(Seen seen) {
            return seen.marks().values().stream().anyMatch(mark -> marks.contains(mark) || addresses.contains(mark));
        }

        void follow(List<?> context) {
            addresses = context.stream().filter(IpAddress.class::isInstance).toList();
            learn(context);
        }

        void take(Seen seen) {
            keep(seen.message());
            learn(seen.marks().values());
        }

        void keep(Message message) {
            messages.add(message);
            messages.sort(Comparator.comparingLong(Message::number));
            if (messages.size() > MOST_MESSAGES) {
                messages.removeFirst();
            }
        }

        void learn(Collection<?> found) {
            List<?> identifiers =
                    found.stream().filter(mark -> !(mark instanceof IpAddress)).toList();
            boolean news = !marks.containsAll(identifiers);
            identifiers.forEach(marks::addLast);
            while (marks.size() > MOST_MARKS) {
                marks.remove(marks.stream()
                        .filter(mark -> !(mark instanceof Marks.Subscriber))
                        .findFirst()
                        .orElse(marks.getFirst()));
            }
            if (news) {
                List<Seen> earlier = unclaimed.stream().filter(this::owns).toList();
                unclaimed.removeAll(earlier);
                earlier.forEach(this::take);
            }
        }
    }
}
