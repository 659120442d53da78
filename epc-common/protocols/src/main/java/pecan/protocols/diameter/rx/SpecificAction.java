package pecan.protocols.diameter.rx;

import static pecan.protocols.diameter.AvpCode.tgpp;

import pecan.protocols.diameter.AvpType;

/** Specific-Action, TS 29.214 §5.3.13: what an application function wants to hear of, and what the PCRF then reports. */
public record SpecificAction(int value) {
    public static final SpecificAction LOSS_OF_BEARER = new SpecificAction(2);
    public static final SpecificAction RELEASE_OF_BEARER = new SpecificAction(4);
    public static final SpecificAction SUCCESSFUL_RESOURCES_ALLOCATION = new SpecificAction(8);
    public static final SpecificAction FAILED_RESOURCES_ALLOCATION = new SpecificAction(9);

    static final AvpType<SpecificAction> AVP =
            tgpp("Specific-Action", 513).number().map(SpecificAction::new, SpecificAction::value);
}
