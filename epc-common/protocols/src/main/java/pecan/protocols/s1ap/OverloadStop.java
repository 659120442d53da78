package pecan.protocols.s1ap;

import static pecan.protocols.ran.Layout.layout;

import pecan.protocols.ran.Layout;

/** Ends what {@link OverloadStart} began. TS 36.413 §9.1.8.14. */
public record OverloadStop() implements S1apMessage {
    static final Layout<OverloadStop> LAYOUT = layout(OverloadStop.class).unused(IeId.GUMMEI_LIST);
}
