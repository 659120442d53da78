package pecan.runtime.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pecan.protocols.diameter.Diameter;
import pecan.protocols.gtpc.GtpcMessage;
import pecan.protocols.gtpprime.DataRecordTransferRequest;
import pecan.protocols.gtpprime.DataRecordTransferResponse;
import pecan.protocols.gtpu.GtpuMessage;
import pecan.protocols.layout.RecordShape;
import pecan.protocols.nas.NasMessageType;
import pecan.protocols.rrc.RrcMessage;
import pecan.protocols.s1ap.S1apMessage;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.Status;
import pecan.protocols.text.Literal;
import pecan.protocols.x2ap.X2apMessage;
import pecan.runtime.document.Names;
import pecan.runtime.document.Nearest;

/**
 * A message as a scenario names it: {@code AttachAccept}, or with its protocol, {@code rrc/SecurityModeCommand}. Letter
 * case, spaces and hyphens do not count.
 */
public record MessageName(String text) implements Literal {
    private static final List<String> OF_THE_RADIO_NETWORK = ofTheRadioNetwork();
    private static final List<String> KNOWN = known();

    public static MessageName parse(String text) {
        int slash = text.indexOf('/');
        List<String> protocols =
                Stream.of(Signal.Protocol.values()).map(Names::of).toList();
        if (slash >= 0 && !protocols.contains(plain(text.substring(0, slash)))) {
            throw new IllegalArgumentException(
                    "unknown protocol; " + Nearest.advice(text.substring(0, slash), protocols));
        }
        String name = text.substring(slash + 1);
        if (KNOWN.stream().noneMatch(known -> isCalled(known, name))) {
            throw new IllegalArgumentException("unknown message"
                    + Nearest.of(name, KNOWN)
                            .map(near -> "; did you mean \"" + near + "\"?")
                            .orElse("; name it as the call flow does"));
        }
        return new MessageName(text);
    }

    /** Whether only a core's nodes send it: it is of Diameter, or of any kind of GTP. */
    public boolean isOfTheCore() {
        int slash = text.indexOf('/');
        return slash >= 0
                ? text.matches("(?i)(diameter|gtp).*")
                : OF_THE_RADIO_NETWORK.stream().noneMatch(name -> plain(name).equals(plain(text)));
    }

    /** Whether this is the signal's name at that position. */
    public boolean matches(Signal signal, int position) {
        int slash = text.indexOf('/');
        return (slash < 0 || plain(text.substring(0, slash)).equals(Names.of(signal.protocol())))
                && isCalled(signal.names().get(position), text.substring(slash + 1));
    }

    public boolean matches(Signal signal) {
        return IntStream.range(0, signal.names().size()).anyMatch(position -> matches(signal, position));
    }

    @Override
    public String toString() {
        return text;
    }

    /** A SIP response may go by its number alone. */
    private static boolean isCalled(String message, String name) {
        return plain(message).equals(plain(name)) || message.startsWith(name + " ");
    }

    private static String plain(String name) {
        return name.replace("-", "").replace(" ", "").replace("_", "").toLowerCase(Locale.ROOT);
    }

    private static List<String> known() {
        List<String> names = new ArrayList<>(Diameter.names());
        names.addAll(OF_THE_RADIO_NETWORK);
        names.add(DataRecordTransferRequest.class.getSimpleName());
        names.add(DataRecordTransferResponse.class.getSimpleName());
        names.addAll(recordNames(GtpcMessage.class, GtpuMessage.class));
        return names;
    }

    private static List<String> ofTheRadioNetwork() {
        List<String> names = new ArrayList<>(recordNames(S1apMessage.class, X2apMessage.class, RrcMessage.class));
        names.add(NasSignals.SERVICE_REQUEST);
        names.addAll(SipRequest.METHODS);
        Stream.of(Status.values()).map(Status::toString).forEach(names::add);
        Stream.of(NasMessageType.values()).map(NasSignals::name).forEach(names::add);
        return names;
    }

    private static List<String> recordNames(Class<?>... types) {
        return Stream.of(types)
                .flatMap(type -> RecordShape.recordsOf(type).stream())
                // These records have a prefix only because another protocol has a message of the same name.
                .map(type -> type.getSimpleName().replaceFirst("^(Gtpu|Rrc(?=Security|Paging)|X2(?!Setup))", ""))
                .toList();
    }
}
