package pecan.protocols.s1ap;

import static pecan.protocols.ran.Layout.layout;

import pecan.protocols.ran.Layout;

/** The eNB accepts an MME's update, TS 36.413 §9.1.8.11. */
public record MmeConfigurationUpdateAcknowledge() implements S1apMessage {
    static final Layout<MmeConfigurationUpdateAcknowledge> LAYOUT =
            layout(MmeConfigurationUpdateAcknowledge.class).unused(IeId.CRITICALITY_DIAGNOSTICS);
}
