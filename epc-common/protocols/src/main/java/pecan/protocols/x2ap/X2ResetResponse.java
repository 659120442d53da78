package pecan.protocols.x2ap;

import static pecan.protocols.ran.Layout.layout;

import pecan.protocols.ran.Layout;

/** The reset is done, TS 36.423 §9.1.2.7. */
public record X2ResetResponse() implements X2apMessage {
    static final Layout<X2ResetResponse> LAYOUT = layout(X2ResetResponse.class);
}
