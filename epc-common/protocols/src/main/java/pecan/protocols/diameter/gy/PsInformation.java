package pecan.protocols.diameter.gy;

import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.credit.CreditAvps.CALLED_STATION_ID;
import static pecan.protocols.diameter.credit.CreditAvps.USER_LOCATION;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;
import pecan.protocols.gtpc.ChargingId;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.UeAddress;

/** The PDN connection that a session charges for, TS 32.299 §7.2.158. */
public record PsInformation(
        @Nullable Apn apn,
        @Nullable UeAddress ueAddress,
        @Nullable ChargingId chargingId,
        @Nullable Ipv4Address gateway,
        @Nullable UserLocation location) {
    /** Within Service-Information. */
    static final AvpType<PsInformation> AVP =
            PsAvps.SERVICE_INFORMATION.grouped(optional(PsAvps.PS_INFORMATION.grouped(Layout.of(
                    PsInformation.class,
                    optional(CALLED_STATION_ID),
                    PsAvps.UE_ADDRESS,
                    optional(PsAvps.CHARGING_ID),
                    optional(PsAvps.GGSN_ADDRESS),
                    optional(USER_LOCATION)))));

    /** A location in another kind of radio network cannot be sent. */
    public PsInformation {
        location = location == null || (location.tai() == null && location.ecgi() == null) ? null : location;
    }
}
