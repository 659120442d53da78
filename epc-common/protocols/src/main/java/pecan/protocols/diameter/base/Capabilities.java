package pecan.protocols.diameter.base;

import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.BaseAvps.ACCT_APPLICATION_ID;
import static pecan.protocols.diameter.BaseAvps.AUTH_APPLICATION_ID;
import static pecan.protocols.diameter.BaseAvps.ORIGIN_STATE_ID;
import static pecan.protocols.diameter.BaseAvps.VENDOR_ID;
import static pecan.protocols.diameter.BaseAvps.VENDOR_SPECIFIC_APPLICATION_ID;
import static pecan.protocols.diameter.Field.oneOrMore;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.Field;
import pecan.protocols.diameter.Layout;
import pecan.protocols.ip.Ipv4Address;

/**
 * What a peer says of itself when a connection opens, RFC 6733 §5.3.
 *
 * @param addresses its IPv4 addresses
 * @param originStateId grows each time the peer loses its state
 * @param applicationIds its applications, with or without a vendor
 */
public record Capabilities(
        List<Ipv4Address> addresses,
        String productName,
        @Nullable Integer originStateId,
        List<Integer> applicationIds) {
    /** Stands in for what a refusal left out. */
    public static final Capabilities NONE = new Capabilities(List.of(), "", null, List.of());

    /** A relay agent carries every application (§2.4). */
    private static final int RELAY = 0xffff_ffff;
    /** 3GPP's applications are numbered from here, and are advertised under its vendor id (TS 29.272 §7.1.7). */
    private static final int FIRST_VENDOR_APPLICATION = 0x0100_0000;

    private static final int NO_VENDOR = 0;

    static final Layout<Capabilities> LAYOUT = Layout.of(
            Capabilities.class,
            oneOrMore(ietf("Host-IP-Address", 257).ipv4Address()),
            required(ietf("Product-Name", 269).ignorable().text()).behind(VENDOR_ID.avp(NO_VENDOR)),
            optional(ORIGIN_STATE_ID),
            new Field<>(Capabilities::readApplications, Capabilities::writeApplications)
                    .behind(ietf("Supported-Vendor-Id", 265).number().avp(AvpCode.VENDOR_3GPP)));

    public static Capabilities of(
            Ipv4Address address, String productName, int originStateId, Collection<Application> applications) {
        List<Integer> ids = applications.stream()
                .filter(application -> application != Application.BASE)
                .sorted()
                .map(Application::id)
                .toList();
        return new Capabilities(List.of(address), productName, originStateId, ids);
    }

    public static Capabilities ofRelay(Ipv4Address address, String productName, int originStateId) {
        return new Capabilities(List.of(address), productName, originStateId, List.of(RELAY));
    }

    public boolean supports(int applicationId) {
        return applicationIds.contains(applicationId) || isRelay();
    }

    public boolean isRelay() {
        return applicationIds.contains(RELAY);
    }

    private static List<Integer> readApplications(List<Avp> avps) {
        Set<Integer> ids = new LinkedHashSet<>(AUTH_APPLICATION_ID.readAll(avps));
        ids.addAll(VENDOR_SPECIFIC_APPLICATION_ID.readAll(avps));
        ids.addAll(ACCT_APPLICATION_ID.readAll(avps));
        return List.copyOf(ids);
    }

    private static void writeApplications(List<Integer> ids, List<Avp> avps) {
        for (int id : ids) {
            if (id == Application.RF.id()) {
                avps.add(ACCT_APPLICATION_ID.avp(id));
            } else {
                avps.add((id >= FIRST_VENDOR_APPLICATION ? VENDOR_SPECIFIC_APPLICATION_ID : AUTH_APPLICATION_ID)
                        .avp(id));
            }
        }
    }
}
