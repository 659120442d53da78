package pecan.runtime.capture;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Gre;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Key;
import pecan.protocols.sip.Sip;

/**
 * Where a node's packets and messages pass on their way out and in. It costs one volatile read while nobody records.
 * The node's thread calls everything; forwarding threads may call {@link #wantsUserPackets} and {@link #packet}.
 */
public final class Tap {
    private static final int GTPU_PORT = 2152;
    private static final int G_PDU = 255;
    private static final int PLAIN_IPV4 = 0x45;
    private static final int PROTOCOL_OFFSET = 9;

    private final Supplier<Instant> clock;
    private final Map<Signal.Protocol, Map<String, Long>> sent = new EnumMap<>(Signal.Protocol.class);
    private final List<Fault> faults = new ArrayList<>();
    private final List<Recording> recordings = new java.util.concurrent.CopyOnWriteArrayList<>();
    private volatile boolean wantsUserPackets;
    private final Traces traces = new Traces(this::time);
    private ObjIntConsumer<Key> keyWatcher = (_, _) -> {};

    /** Interferes with outgoing messages, to test what a late or lost one does. */
    public interface Fault {
        /** Returns true if it takes over the sending, which it may then do late, twice or never. */
        boolean strikes(Signal signal, Runnable send);
    }

    /** One recorder's hold on the tap. */
    public final class Recording {
        private final Scope scope;
        private final Recorder recorder;
        private final AtomicInteger userPacketsLeft;

        private Recording(Scope scope, Recorder recorder) {
            this.scope = scope;
            this.recorder = recorder;
            userPacketsLeft = new AtomicInteger(scope.wants(Scope.Extra.PACKETS) ? scope.userPackets() : 0);
        }

        private boolean takesUserPacket() {
            int left = userPacketsLeft.getAndUpdate(count -> Math.max(0, count - 1));
            if (left == 1) {
                review();
            }
            return left > 0;
        }

        private @Nullable Octets ifWanted(Supplier<@Nullable Octets> content) {
            return scope.wants(Scope.Extra.CONTENTS) ? content.get() : null;
        }

        public void stop() {
            recordings.remove(this);
            review();
        }
    }

    public Tap(Supplier<Instant> clock) {
        this.clock = clock;
    }

    public Recording record(Scope scope, Recorder recorder) {
        Recording recording = new Recording(scope, recorder);
        recordings.add(recording);
        review();
        return recording;
    }

    /** For a search for faults, in the node's own process. No key leaves it this way. */
    public void watchKeys(ObjIntConsumer<Key> watcher) {
        keyWatcher = watcher;
    }

    /** Notes that the node is about to protect a message with this key and COUNT. */
    public void spend(Key key, int count) {
        keyWatcher.accept(key, count);
    }

    public Traces traces() {
        return traces;
    }

    public void inject(Fault fault) {
        faults.add(fault);
    }

    public void withdraw(Fault fault) {
        faults.remove(fault);
    }

    /** Sends a signalling message, by running {@code transmit}, and notes it for call flows and metrics. */
    public void send(
            String from,
            String to,
            Signal.Protocol protocol,
            List<String> names,
            @Nullable Object cause,
            Supplier<@Nullable Octets> content,
            Runnable transmit) {
        sent.computeIfAbsent(protocol, _ -> new TreeMap<>()).merge(names.getFirst(), 1L, Long::sum);
        if (recordings.isEmpty() && faults.isEmpty()) {
            transmit.run();
            return;
        }
        String detail = cause == null ? null : cause.toString();
        Runnable send = () -> {
            long time = time();
            recordings.forEach(recording -> recording.recorder.add(
                    new Signal(time, from, to, protocol, names, detail, recording.ifWanted(content))));
            transmit.run();
        };
        Signal intended = new Signal(time(), from, to, protocol, names, detail, null);
        if (faults.stream().noneMatch(fault -> fault.strikes(intended, send))) {
            send.run();
        }
    }

    /** Notes a message that has come, for the call flows in which its sender names nothing. */
    public void heard(
            Ipv4Address from,
            String to,
            Signal.Protocol protocol,
            Supplier<List<String>> names,
            @Nullable Object cause,
            Supplier<@Nullable Octets> content) {
        for (Recording recording : recordings) {
            if (!recording.scope.covers(from)) {
                recording.recorder.add(new Signal(
                        time(),
                        from.toString(),
                        to,
                        protocol,
                        names.get(),
                        cause == null ? null : cause.toString(),
                        recording.ifWanted(content)));
            }
        }
    }

    /** How many of each message this node has sent. */
    public Map<Signal.Protocol, Map<String, Long>> sentCounts() {
        return Collections.unmodifiableMap(sent);
    }

    /** Lets the fast path skip the copy that {@link #packet} needs. */
    public boolean wantsUserPackets() {
        return wantsUserPackets;
    }

    /** Call it before sending or after receiving, so that the times of all nodes keep cause before effect. */
    public void packet(Frame.Kind kind, Endpoint from, Endpoint to, Octets data, boolean received) {
        packet(kind, from, to, 0, data, received);
    }

    /** The same, for a sender that marks its datagram. */
    public void packet(Frame.Kind kind, Endpoint from, Endpoint to, int dscp, Octets data, boolean received) {
        for (Recording recording : recordings) {
            if (recording.scope.wants(Scope.Extra.PACKETS)
                    && !(received && kind != Frame.Kind.IP && recording.scope.covers(from.address()))
                    && (!isUserPacket(kind, from, to, data) || recording.takesUserPacket())) {
                recording.recorder.add(new Frame(time(), kind, from, to, dscp, data, null));
            }
        }
    }

    /** Records a message that has no packet of its own, for the named Wireshark dissector. */
    public void export(String dissector, Ipv4Address from, Ipv4Address to, Octets message) {
        export(dissector, from, to, message, false);
    }

    /** The same for its receiver, in case its sender records nothing. */
    public void exportReceived(String dissector, Ipv4Address from, Ipv4Address to, Octets message) {
        export(dissector, from, to, message, true);
    }

    private void export(String dissector, Ipv4Address from, Ipv4Address to, Octets message, boolean received) {
        for (Recording recording : recordings) {
            if (recording.scope.wants(Scope.Extra.PACKETS) && !(received && recording.scope.covers(from))) {
                recording.recorder.add(
                        new Frame(time(), Frame.Kind.EXPORTED, from.port(0), to.port(0), 0, message, dissector));
            }
        }
    }

    /** Now, in the unit of frames and signals. */
    public long time() {
        Instant now = clock.get();
        return now.getEpochSecond() * 1_000_000_000L + now.getNano();
    }

    /** SIP in a tunnel is signalling too, so a call's end is recorded however much media has come before. */
    private static boolean isUserPacket(Frame.Kind kind, Endpoint from, Endpoint to, Octets data) {
        if (kind != Frame.Kind.UDP) {
            return kind == Frame.Kind.IP;
        }
        if (to.port() == Gre.PORT) {
            return !isSipAt(Integer.BYTES, data);
        }
        return (to.port() == GTPU_PORT || from.port() == GTPU_PORT)
                && data.length() > 1
                && data.get(1) == G_PDU
                && !isSipAt(Long.BYTES, data);
    }

    private static boolean isSipAt(int at, Octets data) {
        int ports = at + IpPacket.IPV4_HEADER_LENGTH;
        return data.length() > ports + IpPacket.UDP_HEADER_LENGTH
                && data.get(at) == PLAIN_IPV4
                && data.get(at + PROTOCOL_OFFSET) == IpProtocol.UDP.number()
                && ((data.get(ports) << 8 | data.get(ports + 1)) == Sip.PORT
                        || (data.get(ports + 2) << 8 | data.get(ports + 3)) == Sip.PORT);
    }

    private synchronized void review() {
        wantsUserPackets = recordings.stream().anyMatch(recording -> recording.userPacketsLeft.get() > 0);
    }
}
