package pecan.runtime.diameter;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.octets.Octets;

/** Cuts a TCP stream into Diameter messages. */
final class Framer {
    private Octets unread = Octets.EMPTY;

    /** The messages that this data completes. After a {@link DiameterException} the stream is useless. */
    List<Octets> add(Octets data) {
        Octets stream = unread.isEmpty() ? data : unread.concat(data);
        List<Octets> messages = new ArrayList<>();
        int at = 0;
        while (stream.length() - at >= DiameterPdu.LENGTH_PREFIX) {
            int length = DiameterPdu.frameLength(stream.slice(at, at + DiameterPdu.LENGTH_PREFIX));
            if (stream.length() - at < length) {
                break;
            }
            messages.add(stream.slice(at, at + length));
            at += length;
        }
        unread = stream.slice(at, stream.length());
        return messages;
    }
}
