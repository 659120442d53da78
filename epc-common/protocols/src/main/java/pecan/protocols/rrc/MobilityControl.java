package pecan.protocols.rrc;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.optionalGroup;
import static pecan.protocols.per.Components.refused;
import static pecan.protocols.per.Per.bits;
import static pecan.protocols.per.Per.index;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.rrc.RrcTypes.ALGORITHMS;
import static pecan.protocols.rrc.RrcTypes.CHAINING_COUNT;
import static pecan.protocols.rrc.RrcTypes.C_RNTI;
import static pecan.protocols.rrc.RrcTypes.PCI;
import static pecan.protocols.rrc.RrcTypes.oneOf;
import static pecan.protocols.rrc.RrcTypes.only;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.per.PerType;
import pecan.protocols.per.UnknownValueException;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;

/**
 * What makes a reconfiguration a handover: MobilityControlInfo and SecurityConfigHO, TS 36.331 §5.3.5.4.
 *
 * @param crnti the UE's identity in the target cell
 * @param t304 how long the UE may take to get there, one of {@link #T304_VALUES}
 * @param chainingCount the NCC, from 0 to 7, that tells the UE how to derive its next KeNB
 */
public record MobilityControl(
        int targetPci, int crnti, Duration t304, Ciphering ciphering, Integrity integrity, int chainingCount) {
    public static final List<Duration> T304_VALUES = RrcTypes.millis(50, 100, 150, 200, 500, 1000, 2000, 10_000);

    record Target(int pci, Duration t304, int crnti) {}

    record Security(@Nullable Ciphering ciphering, @Nullable Integrity integrity, int chainingCount) {}

    static final PerType<Target> TARGET = sequence(
            Target.class,
            PCI,
            refused("carrierFreq"),
            refused("carrierBandwidth"),
            ignored(integer(1, 32)), // additionalSpectrumEmission
            oneOf(T304_VALUES),
            C_RNTI,
            RadioResources.COMMON,
            ignored(bits(10)), // rach-ConfigDedicated
            ELLIPSIS);

    static final PerType<Security> SECURITY = sequence(
            Security.class,
            only(index(2), 0), // intraLTE
            group(
                    optionalGroup(ALGORITHMS),
                    only(index(2), 0), // keyChangeIndicator: false
                    CHAINING_COUNT),
            ELLIPSIS);

    /** Null if the reconfiguration has neither part. */
    static @Nullable MobilityControl of(@Nullable Target target, @Nullable Security security) {
        if (target == null && security == null) {
            return null;
        }
        if (target == null || security == null || security.ciphering == null || security.integrity == null) {
            throw new UnknownValueException(
                    "a handover that does not name its cell and its algorithms is not supported");
        }
        return new MobilityControl(
                target.pci, target.crnti, target.t304, security.ciphering, security.integrity, security.chainingCount);
    }

    Target target() {
        return new Target(targetPci, t304, crnti);
    }

    Security security() {
        return new Security(ciphering, integrity, chainingCount);
    }
}
