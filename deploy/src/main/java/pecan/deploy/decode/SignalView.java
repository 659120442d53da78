package pecan.deploy.decode;

import java.util.Map;
import pecan.protocols.octets.Octets;
import pecan.runtime.capture.Signal;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Json;
import tools.jackson.databind.JsonNode;

/** A call flow's message as the console and reports show it: decoded, without keys or passwords. */
public final class SignalView {
    private SignalView() {}

    public static JsonNode tree(Signal.Protocol protocol, Octets message) {
        return switch (protocol) {
            case NAS -> tree("nas-eps", Logins.masked(message));
            case S1AP -> tree("s1ap", Logins.masked(message));
            case GTPC -> tree("gtpv2", Logins.masked(message));
            case X2AP -> tree("x2ap", message);
            case GTPU -> tree("gtpu", message);
            case GTPPRIME -> tree("gtpprime", message);
            case DIAMETER -> tree("diameter", message);
            case SIP -> SipView.tree(message);
            case RRC -> throw new IllegalArgumentException("RRC cannot be decoded without its channel");
        };
    }

    private static JsonNode tree(String protocol, Octets message) {
        try {
            return Decoder.of(protocol).tree(message);
        } catch (BadInputException e) {
            return Json.tree(Map.of(
                    "protocol", protocol, "message", "Malformed", "fieldsError", String.valueOf(e.getMessage())));
        }
    }
}
