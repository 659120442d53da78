package pecan.protocols.diameter;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** Cuts a stream into Diameter messages. Each octet is copied a bounded number of times, however it is cut up. */
public final class Framer {
    private OctetWriter partial = new OctetWriter();

    /** Of the message in {@link #partial}, once its first octets have told it; else 0. */
    private int length;

    /** The messages that this data completes. After a {@link DiameterException} the stream is useless. */
    public List<Octets> add(Octets data) {
        List<Octets> messages = new ArrayList<>();
        for (OctetReader in = data.reader(); in.hasMore(); ) {
            int wanted = Math.max(length, DiameterPdu.LENGTH_PREFIX);
            partial.octets(in.octets(Math.min(wanted - partial.length(), in.remaining())));
            if (partial.length() == length) {
                messages.add(partial.toOctets());
                partial = new OctetWriter();
                length = 0;
            } else if (partial.length() == wanted) {
                length = DiameterPdu.frameLength(partial.toOctets());
            }
        }
        return messages;
    }
}
