package pecan.protocols.cdr;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.ASN1TaggedObject;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.DLSequence;
import org.bouncycastle.asn1.DLTaggedObject;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;

/** The members of a constructed value in a module with implicit tags. A null value is an absent member. */
final class BerFields {
    private final List<ASN1Encodable> members = new ArrayList<>();

    /** The one value in the octets, as the only member. Bouncy Castle bounds nesting and lengths. */
    static BerFields parse(Octets ber) {
        try {
            return new BerFields().add(requireNonNull(ASN1Primitive.fromByteArray(ber.toArray())));
        } catch (Exception notBer) {
            throw new MalformedException("the record is not one value in BER");
        }
    }

    /** The only member. */
    Octets encode() {
        try {
            return Octets.wrap(members.getFirst().toASN1Primitive().getEncoded(ASN1Encoding.DL));
        } catch (Exception e) {
            throw new IllegalStateException("encoding into memory failed", e);
        }
    }

    BerFields add(ASN1Encodable member) {
        members.add(member);
        return this;
    }

    BerFields add(BerFields sequence) {
        return add(sequence.asSequence());
    }

    BerFields put(int tag, @Nullable Long number) {
        return number == null ? this : tagged(tag, new ASN1Integer(number));
    }

    BerFields put(int tag, long number) {
        return tagged(tag, new ASN1Integer(number));
    }

    <T> BerFields put(int tag, @Nullable T value, Function<T, Octets> encode) {
        return value == null ? this : put(tag, encode.apply(value));
    }

    BerFields put(int tag, Octets contents) {
        return tagged(tag, new DEROctetString(contents.toArray()));
    }

    /** Also for a CHOICE, whose tag is explicit: that is a constructed value with one member. */
    BerFields nest(int tag, @Nullable BerFields inner) {
        return inner == null ? this : tagged(tag, inner.asSequence());
    }

    @Nullable
    Long number(int tag) {
        ASN1TaggedObject member = find(tag);
        return member == null ? null : ASN1Integer.getInstance(member, false).longValueExact();
    }

    <T> @Nullable T get(int tag, Function<Octets, T> decode) {
        ASN1TaggedObject member = find(tag);
        return member == null
                ? null
                : decode.apply(
                        Octets.wrap(ASN1OctetString.getInstance(member, false).getOctets()));
    }

    boolean has(int tag) {
        return find(tag) != null;
    }

    /** Empty if the member is absent. */
    BerFields inner(int tag) {
        ASN1TaggedObject member = find(tag);
        return member == null ? new BerFields() : of(ASN1Sequence.getInstance(member, false));
    }

    /** The members of a SEQUENCE OF SEQUENCE. */
    List<BerFields> sequences() {
        return members.stream()
                .map(member -> of(ASN1Sequence.getInstance(member)))
                .toList();
    }

    private static BerFields of(ASN1Sequence sequence) {
        BerFields fields = new BerFields();
        sequence.forEach(fields.members::add);
        return fields;
    }

    private BerFields tagged(int tag, ASN1Encodable value) {
        return add(new DLTaggedObject(false, tag, value));
    }

    private ASN1Sequence asSequence() {
        return new DLSequence(members.toArray(ASN1Encodable[]::new));
    }

    private @Nullable ASN1TaggedObject find(int tag) {
        for (ASN1Encodable member : members) {
            if (member instanceof ASN1TaggedObject tagged && tagged.hasContextTag(tag)) {
                return tagged;
            }
        }
        return null;
    }
}
