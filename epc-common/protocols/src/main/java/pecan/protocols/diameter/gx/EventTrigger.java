package pecan.protocols.diameter.gx;

import static pecan.protocols.diameter.AvpCode.tgpp;

import pecan.protocols.diameter.AvpType;

/** Event-Trigger, TS 29.212 §5.3.7: what the PCRF wants to hear of, and what the P-GW then reports. */
public record EventTrigger(int value) {
    public static final EventTrigger USER_LOCATION_CHANGE = new EventTrigger(13);
    public static final EventTrigger OUT_OF_CREDIT = new EventTrigger(15);
    public static final EventTrigger REALLOCATION_OF_CREDIT = new EventTrigger(16);
    public static final EventTrigger DEFAULT_EPS_BEARER_QOS_CHANGE = new EventTrigger(20);
    public static final EventTrigger AN_GW_CHANGE = new EventTrigger(21);
    public static final EventTrigger SUCCESSFUL_RESOURCE_ALLOCATION = new EventTrigger(22);
    public static final EventTrigger RESOURCE_MODIFICATION_REQUEST = new EventTrigger(23);
    public static final EventTrigger TAI_CHANGE = new EventTrigger(26);
    public static final EventTrigger ECGI_CHANGE = new EventTrigger(27);
    public static final EventTrigger APN_AMBR_MODIFICATION_FAILURE = new EventTrigger(29);
    public static final EventTrigger USAGE_REPORT = new EventTrigger(33);
    public static final EventTrigger DEFAULT_EPS_BEARER_QOS_MODIFICATION_FAILURE = new EventTrigger(34);

    /** In EPS, also a change of the subscribed APN-AMBR. */
    public static final EventTrigger QOS_CHANGE = new EventTrigger(1);

    static final AvpType<EventTrigger> AVP =
            tgpp("Event-Trigger", 1006).number().map(EventTrigger::new, EventTrigger::value);
}
