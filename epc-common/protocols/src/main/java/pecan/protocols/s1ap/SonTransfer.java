package pecan.protocols.s1ap;

import static pecan.protocols.per.Alternative.when;
import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.constant;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.optionalGroup;
import static pecan.protocols.per.Per.bits;
import static pecan.protocols.per.Per.enumerated;
import static pecan.protocols.per.Per.extensibleChoice;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.per.Variant.ALIGNED;
import static pecan.protocols.ran.CommonTypes.TRANSPORT_LAYER_ADDRESS;
import static pecan.protocols.ran.Containers.extensions;
import static pecan.protocols.ran.Containers.ieSequence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerType;
import pecan.protocols.per.UnknownValueException;

/**
 * One eNB asks another, through their MMEs, for its X2 address, or answers with its own. TS 36.413 §9.2.3.26.
 *
 * @param x2Address null in the request
 */
public record SonTransfer(
        HandoverTarget target,
        HandoverTarget source,
        @Nullable Ipv4Address x2Address) {
    private record Transfer(HandoverTarget target, HandoverTarget source, List<Ipv4Address> addresses) {}

    private record Reply(@Nullable List<Ipv4Address> addresses) {}

    private record Start(HandoverTarget target) {}

    /** The later requests, for time synchronisation and muting, are unknown to us. */
    private enum Request {
        X2_TNL_CONFIGURATION_INFO
    }

    private static final PerType<List<Ipv4Address>> REQUEST =
            enumerated(extensibleIndex(1), Request.values()).as(_ -> List.of(), _ -> Request.X2_TNL_CONFIGURATION_INFO);

    private static final PerType<List<Ipv4Address>> REPLY = ieSequence(
                    Reply.class,
                    optionalGroup(sequenceOf(size(1, 2), TRANSPORT_LAYER_ADDRESS), ignored(extensions()), ELLIPSIS))
            .as(SonTransfer::addresses, Reply::new);

    private static final PerType<Transfer> TYPE = ieSequence(
            Transfer.class,
            HandoverTarget.TYPE,
            HandoverTarget.AS_SOURCE,
            extensibleChoice(2, List.of(when(List::isEmpty, REQUEST), when(addresses -> !addresses.isEmpty(), REPLY))));

    /** The target comes first, after the sequence's extension bit and the bit for its one optional component. */
    private static final PerType<Start> START = sequence(Start.class, constant(bits(2), 0), HandoverTarget.TYPE);

    /** Throws {@link MalformedException} for a damaged transfer, and for one about anything but X2 addresses. */
    public static SonTransfer decode(Octets son) {
        Transfer transfer = ALIGNED.decode(TYPE, son);
        return new SonTransfer(
                transfer.target, transfer.source, transfer.addresses.isEmpty() ? null : transfer.addresses.getFirst());
    }

    /** All that an MME reads, whatever the transfer is about. Gives a value or throws {@link MalformedException}. */
    public static HandoverTarget targetOf(Octets son) {
        return ALIGNED.decode(START, son).target();
    }

    public Octets encode() {
        return ALIGNED.encode(TYPE, new Transfer(target, source, x2Address == null ? List.of() : List.of(x2Address)));
    }

    private static List<Ipv4Address> addresses(Reply reply) {
        if (reply.addresses() == null) {
            throw new UnknownValueException("a SON reply without an X2 address is not supported");
        }
        return reply.addresses();
    }
}
