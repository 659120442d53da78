package pecan.protocols.x2ap;

import static pecan.protocols.ran.Layout.layout;

import pecan.protocols.ran.Layout;

/** The neighbour has taken the changes in, TS 36.423 §9.1.2.9. */
public record X2EnbConfigurationUpdateAcknowledge() implements X2apMessage {
    static final Layout<X2EnbConfigurationUpdateAcknowledge> LAYOUT = layout(X2EnbConfigurationUpdateAcknowledge.class);
}
