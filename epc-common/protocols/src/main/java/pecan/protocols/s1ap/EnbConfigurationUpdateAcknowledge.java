package pecan.protocols.s1ap;

import static pecan.protocols.ran.Layout.layout;

import pecan.protocols.ran.Layout;

/** The MME accepts an eNB's update, TS 36.413 §9.1.8.8. */
public record EnbConfigurationUpdateAcknowledge() implements S1apMessage {
    static final Layout<EnbConfigurationUpdateAcknowledge> LAYOUT =
            layout(EnbConfigurationUpdateAcknowledge.class).unused(IeId.CRITICALITY_DIAGNOSTICS);
}
