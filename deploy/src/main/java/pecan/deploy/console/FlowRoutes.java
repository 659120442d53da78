package pecan.deploy.console;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pecan.deploy.core.LiveCore;
import pecan.deploy.decode.Decoder;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.capture.Signal;
import pecan.runtime.capture.Traces;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Json;
import tools.jackson.databind.JsonNode;

/** One UE's call flow. The MMEs and P-GWs see all of it between them. Only decoded messages leave, since those hide keys. */
record FlowRoutes(LiveCore core) {
    private static final Map<Signal.Protocol, String> DECODERS = Map.of(
            Signal.Protocol.S1AP,
            "s1ap",
            Signal.Protocol.NAS,
            "nas-eps",
            Signal.Protocol.GTPC,
            "gtpv2",
            Signal.Protocol.DIAMETER,
            "diameter");

    /** @param names the message, then those that ride in it */
    record Arrow(String id, long micros, String from, String to, Signal.Protocol protocol, List<String> names) {}

    record Flow(List<Arrow> messages) {}

    private record Seen(String node, Traces.Message message) {
        String id() {
            return node + "." + message.number();
        }
    }

    void addTo(Routes routes) {
        routes.add("GET /ues/{imsi}/flow", request -> flow(request.imsi()));
        routes.add(
                "GET /ues/{imsi}/flow/{id}",
                request -> read(request.imsi()).stream()
                        .filter(seen -> seen.id().equals(request.part("id")))
                        .findFirst()
                        .map(seen -> decode(seen.message()))
                        .orElseThrow(() -> Refusal.notFound("the trace does not have that message, or no longer")));
    }

    private Flow flow(Imsi imsi) {
        Map<Ipv4Address, String> names = core.deployment().names();
        List<Arrow> arrows = new ArrayList<>();
        for (Seen seen : read(imsi)) {
            Traces.Message message = seen.message();
            String peer = switch (message.protocol()) {
                case NAS -> Signal.UE;
                case S1AP -> "enb " + message.peer();
                default -> names.getOrDefault(message.peer(), message.peer().toString());
            };
            // On S10 both ends have it.
            if (message.sent()
                    || !core.deployment().runs(peer)
                    || core.deployment().node(peer).kind() != NodeKind.MME) {
                arrows.add(new Arrow(
                        seen.id(),
                        message.time() / 1000,
                        message.sent() ? seen.node() : peer,
                        message.sent() ? peer : seen.node(),
                        message.protocol(),
                        names(decode(message)).toList()));
            }
        }
        return new Flow(arrows);
    }

    private List<Seen> read(Imsi imsi) {
        List<NodeConfig> witnesses = core.deployment().nodes().stream()
                .filter(node -> node.kind() == NodeKind.MME || node.kind() == NodeKind.PGW)
                .toList();
        return Answers.of(
                        witnesses,
                        node -> core.client(node.name()).call(ProcessApi.READ_TRACE, new ProcessApi.Traced(imsi)))
                .entrySet()
                .stream()
                .flatMap(
                        trace -> trace.getValue().messages().stream().map(message -> new Seen(trace.getKey(), message)))
                .sorted(Comparator.comparingLong(seen -> seen.message().time()))
                .toList();
    }

    private static JsonNode decode(Traces.Message message) {
        Decoder<?> decoder = Decoder.of(requireNonNull(DECODERS.get(message.protocol())));
        try {
            return decoder.tree(message.octets());
        } catch (BadInputException e) {
            return Json.tree(Map.of(
                    "protocol",
                    decoder.protocol(),
                    "message",
                    "Malformed",
                    "fieldsError",
                    String.valueOf(e.getMessage())));
        }
    }

    private static Stream<String> names(JsonNode message) {
        Stream<JsonNode> carried = Stream.concat(
                message.path("nas").valueStream(), Stream.of(message.path("esm"), message.path("piggybacked")));
        return Stream.concat(
                Stream.of(message.path("message").asString()),
                carried.filter(JsonNode::isObject).flatMap(FlowRoutes::names));
    }
}
