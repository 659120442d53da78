package pecan.runtime.config;

import java.util.Map;
import pecan.protocols.diameter.s13.EquipmentStatus;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;

/** The section {@code hss}. */
public record HssConfig(
        @Doc("The HSS's address.") @Default("127.0.0.8") Ipv4Address address,

        @Doc(
                "Its equipment register: permitted, prohibited or tracked, by type allocation code, IMEI or IMEISV. The longest match counts.")
        Map<DevicePattern, EquipmentStatus> devices) {}
