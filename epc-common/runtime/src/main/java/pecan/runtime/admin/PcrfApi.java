package pecan.runtime.admin;

import pecan.protocols.ip.UeAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Ipv4Address;

/** The PCRF's state. */
public final class PcrfApi {
    public static final Operation<Operation.Nothing, State> STATE = Operation.query("state", State.class);

    private PcrfApi() {}

    public record State(List<Session> sessions) {}

    /** @param gateway the Diameter identity of the P-GW that holds it */
    public record Session(
            String id,
            String gateway,
            Imsi imsi,
            Apn apn,
            @Nullable UeAddress address) {}
}
