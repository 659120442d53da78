package pecan.protocols.gtpc;

/** TS 29.274 §7.1.3: a bare header, which shows the latest version that its sender speaks. */
public record VersionNotSupportedIndication() implements GtpcMessage {
    static final Layout<VersionNotSupportedIndication> LAYOUT = Layout.of(VersionNotSupportedIndication.class);
}
