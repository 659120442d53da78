package pecan.protocols.gtpc;

/** TS 29.274 §7.3.3: the UE has arrived at the target eNB. */
public record ForwardRelocationCompleteNotification() implements GtpcRequest<ForwardRelocationCompleteAcknowledge> {
    static final Layout<ForwardRelocationCompleteNotification> LAYOUT =
            Layout.of(ForwardRelocationCompleteNotification.class);

    @Override
    public Class<ForwardRelocationCompleteAcknowledge> responseType() {
        return ForwardRelocationCompleteAcknowledge.class;
    }
}
