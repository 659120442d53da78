package pecan.deploy.console;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import pecan.deploy.core.LiveCore;
import pecan.deploy.decode.SignalView;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.capture.Signal;
import pecan.runtime.capture.Traces;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import tools.jackson.databind.JsonNode;

/**
 * One UE's call flow, from the traces of the nodes that see all of it between them. Only decoded messages leave, since those hide keys.
 *
 * @param traces reads a UE's trace at a node
 */
record FlowRoutes(Deployment core, BiFunction<String, Imsi, List<Traces.Message>> traces) {
    private static final Set<NodeKind> WITNESSES = Set.of(NodeKind.MME, NodeKind.PGW, NodeKind.PCRF, NodeKind.IMS);

    /** @param names the message, then those that ride in it */
    record Arrow(String id, long micros, String from, String to, Signal.Protocol protocol, List<String> names) {}

    record Flow(List<Arrow> messages) {}

    private record Seen(String node, Traces.Message message) {
        String id() {
            return node + "." + message.number();
        }
    }

    private record Hop(String from, String to, Octets octets) {}

    FlowRoutes(LiveCore live) {
        this(
                live.deployment(),
                (node, imsi) -> live.client(node)
                        .call(ProcessApi.READ_TRACE, new ProcessApi.Traced(imsi))
                        .messages());
    }

    void addTo(Routes routes) {
        routes.add("GET /ues/{imsi}/flow", request -> flow(request.imsi()));
        routes.add("GET /ues/{imsi}/flow/{id}", request -> message(request.imsi(), request.part("id")));
    }

    JsonNode message(Imsi imsi, String id) {
        return read(imsi).stream()
                .filter(seen -> seen.id().equals(id))
                .findFirst()
                .map(seen -> decode(seen.message()))
                .orElseThrow(() -> Refusal.notFound("the trace does not have that message, or no longer"));
    }

    Flow flow(Imsi imsi) {
        Map<Ipv4Address, String> names = core.names();
        Set<Hop> sent = new HashSet<>();
        List<Arrow> arrows = new ArrayList<>();
        for (Seen seen : read(imsi)) {
            Traces.Message message = seen.message();
            String peer = peerOf(message, names);
            Hop hop = message.sent()
                    ? new Hop(seen.node(), peer, message.octets())
                    : new Hop(peer, seen.node(), message.octets());
            if (message.sent()) {
                sent.add(hop);
            } else if (sent.contains(hop)) {
                // Both ends have traced it.
                continue;
            }
            arrows.add(new Arrow(
                    seen.id(),
                    message.time() / 1000,
                    hop.from(),
                    hop.to(),
                    message.protocol(),
                    names(decode(message)).toList()));
        }
        return new Flow(arrows);
    }

    private String peerOf(Traces.Message message, Map<Ipv4Address, String> names) {
        Ipv4Address peer = message.peer();
        return switch (message.protocol()) {
            case NAS -> Signal.UE;
            case S1AP -> "enb " + peer;
            case SIP -> names.getOrDefault(peer, core.networkOf(peer).isPresent() ? Signal.UE : peer.toString());
            default -> names.getOrDefault(peer, peer.toString());
        };
    }

    private List<Seen> read(Imsi imsi) {
        List<NodeConfig> witnesses = core.nodes().stream()
                .filter(node -> WITNESSES.contains(node.kind()))
                .toList();
        return Answers.of(witnesses, node -> traces.apply(node.name(), imsi)).entrySet().stream()
                .flatMap(trace -> trace.getValue().stream().map(message -> new Seen(trace.getKey(), message)))
                .sorted(Comparator.comparingLong(seen -> seen.message().time()))
                .toList();
    }

    private static JsonNode decode(Traces.Message message) {
        return SignalView.tree(message.protocol(), message.octets());
    }

    private static Stream<String> names(JsonNode message) {
        Stream<JsonNode> carried = Stream.concat(
                message.path("nas").valueStream(), Stream.of(message.path("esm"), message.path("piggybacked")));
        return Stream.concat(
                Stream.of(message.path("message").asString()),
                carried.filter(JsonNode::isObject).flatMap(FlowRoutes::names));
    }
}
