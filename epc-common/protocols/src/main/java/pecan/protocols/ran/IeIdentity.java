package pecan.protocols.ran;

/** An entry in a protocol's list of ProtocolIE-IDs. */
public interface IeIdentity {
    int id();

    /** The name in the ASN.1, without its "id-". */
    String asn1Name();
}
