package pecan.protocols.ran;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import pecan.protocols.per.Component;
import pecan.protocols.per.PerType;
import pecan.protocols.per.UnknownValueException;

/** The containers that hold IEs, TS 36.413 §9.3.7. */
public final class Containers {
    private record Message(List<RawIe> ies) {}

    /** Every message but the private one is SEQUENCE { protocolIEs ProtocolIE-Container, ... }. */
    public static final PerType<List<RawIe>> MESSAGE = sequence(
                    Message.class, sequenceOf(size(0, 65_535), RawIe.TYPE), ELLIPSIS)
            .as(Message::ies, Message::new);

    private Containers() {}

    /** A sequence that ends as nearly all do: with iE-Extensions, of which we use none, and an extension marker. */
    public static <R extends Record> PerType<R> ieSequence(Class<R> record, Component... components) {
        Component[] all = Arrays.copyOf(components, components.length + 2);
        all[components.length] = ignored(extensions());
        all[components.length + 1] = ELLIPSIS;
        return sequence(record, all);
    }

    /** A ProtocolExtensionContainer. Any extension but the defined ones is an error if its criticality is reject. */
    public static PerType<List<RawIe>> extensions(IeIdentity... defined) {
        BitSet known = idsOf(defined);
        return sequenceOf(size(1, 65_535), RawIe.TYPE)
                .as(
                        extensions -> {
                            for (RawIe extension : extensions) {
                                if (!known.get(extension.id())) {
                                    passOver(extension);
                                }
                            }
                            return extensions;
                        },
                        extensions -> extensions);
    }

    /** SEQUENCE (SIZE (1..most)) OF ProtocolIE-SingleContainer: a list whose items are each wrapped as an IE. */
    public static <T> PerType<List<T>> itemList(int most, Ie<T> item, Criticality criticality) {
        return sequenceOf(size(1, most), RawIe.TYPE).as(ies -> unwrap(item, ies), values -> {
            List<RawIe> ies = new ArrayList<>(values.size());
            for (T value : values) {
                ies.add(item.encode(criticality, value));
            }
            return ies;
        });
    }

    static BitSet idsOf(IeIdentity... identities) {
        BitSet ids = new BitSet();
        for (IeIdentity identity : identities) {
            ids.set(identity.id());
        }
        return ids;
    }

    private static <T> List<T> unwrap(Ie<T> item, List<RawIe> ies) {
        List<T> values = new ArrayList<>(ies.size());
        for (RawIe ie : ies) {
            if (ie.id() == item.id()) {
                values.add(item.decode(ie));
            } else {
                passOver(ie);
            }
        }
        if (values.isEmpty()) {
            throw new UnknownValueException("it lists no " + item.identity().asn1Name());
        }
        return List.copyOf(values);
    }

    private static void passOver(RawIe unknown) {
        if (unknown.criticality() == Criticality.REJECT) {
            throw new CriticalIeException(unknown.id());
        }
    }
}
